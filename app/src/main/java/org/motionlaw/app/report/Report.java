package org.motionlaw.app.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Plane;
import org.motionlaw.app.draw.PlotFrame;
import org.motionlaw.app.draw.PlotSheet;
import org.motionlaw.app.draw.QuantityTrack;
import org.motionlaw.app.draw.TextStyle;
import org.motionlaw.app.draw.Track;
import org.motionlaw.app.draw.Viewport;
import org.motionlaw.app.draw.cam.CamPlot;
import org.motionlaw.app.draw.linkage.LinkagePicture;
import org.motionlaw.app.draw.linkage.LinkageTracks;
import org.motionlaw.app.draw.path.DrawnPath;
import org.motionlaw.app.draw.path.PathPainter;
import org.motionlaw.app.system.Installation;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.cam.CamCheck;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.check.Checks;
import org.motionlaw.internal.check.Findings;
import org.motionlaw.internal.check.Summary;
import org.motionlaw.internal.dynamics.DynamicsCheck;
import org.motionlaw.internal.io.AtomicFile;
import org.motionlaw.internal.linkage.LinkageCheck;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.Trajectory;
import org.motionlaw.internal.model.path.PlanarPath;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;

/** The design report: a PDF to file with the drawing. Its numbers have the units and the digits of the window. */
public final class Report {
    /** The steps of a lift table, unless their length is given. */
    public static final int LIFT_STEPS = 72;

    private static final TextStyle MUTED = TextStyle.of(Pages.PALETTE.muted()).sized(11.5);
    private static final double PLOT_HEIGHT = 116;
    private static final double SHEET_MARGINS = 50;
    private static final double PICTURE_HEIGHT = 340;
    private static final double LINKAGE_HEIGHT = 260;
    private static final double TITLE = 16;

    private final Project project;
    private final List<Law> laws;
    private final DerivativeBasis basis;
    private final double liftStep;
    private final Pages pages = new Pages();

    private Report(Project project, DerivativeBasis basis, @Nullable Double liftStep) {
        this.project = project;
        this.basis = basis.forReading();
        this.liftStep = liftStep == null
                ? project.extent().length() / LIFT_STEPS
                : LiftTable.requireStep(liftStep, project.extent());
        laws = project.laws();
    }

    /**
     * The report on some of a project's axes. It lists the problems of all, because one axis may collide with another.
     *
     * @param liftStep between the rows of a cam's lift table, in master units; null for the default
     * @param source names the project's file
     */
    static AtomicFile.Content of(
            Project project,
            List<Integer> axes,
            DerivativeBasis basis,
            @Nullable Double liftStep,
            String source,
            Progress progress) {
        Report report = new Report(project, basis, liftStep);
        String title = project.name().isBlank() ? source : project.name();
        String date = LocalDate.now(ZoneId.systemDefault()).toString();
        TitleBlock.add(report.pages, title, project, source, date);
        report.addSummary();
        if (axes.size() > 1) {
            report.addTimingDiagram(axes);
        }
        PagedTable.add(report.pages, ReportTables.clearances(project, report.laws));
        report.addPath(axes);
        for (int i = 0; i < axes.size(); i++) {
            progress.report(0.3 * i / axes.size());
            if (axes.size() > 1) {
                report.pages.newPage();
            }
            report.addAxis(report.laws.get(axes.get(i)));
        }
        String revision = project.deliverables().revision();
        String footer = date + "  ·  MotionLaw " + Installation.version()
                + (revision.isBlank() ? "" : "  ·  Revision " + Names.shortened(revision)) + "  ·  "
                + Names.shortened(source);
        return out -> out.write(report.pages.pdf(title, footer, progress.stage(0.3, 1)));
    }

    private void addSummary() {
        pages.skip(8);
        pages.paragraph(project.description(), Pages.BODY);
        pages.skip(6);
        Findings findings = Checks.findings(project, laws, basis);
        String warnings = counted(findings.warnings(), "warning");
        if (findings.isClean()) {
            pages.paragraph("Every requirement is met.", Pages.BODY.inBold());
        } else if (findings.problems().isEmpty()) {
            pages.paragraph(
                    "Every requirement is met. The design has " + warnings + ".",
                    TextStyle.of(Pages.PALETTE.curve(2)).sized(13).inBold());
        } else {
            pages.paragraph(
                    "The design has " + counted(findings.problems(), "problem") + "."
                            + (findings.warnings().isEmpty() ? "" : " It also has " + warnings + "."),
                    TextStyle.of(Pages.PALETTE.danger()).sized(13).inBold());
        }
        PagedTable.add(pages, ReportTables.findings("Problem", findings.problems()));
        PagedTable.add(pages, ReportTables.findings("Warning", findings.warnings()));
        PagedTable.add(pages, ReportTables.parameters(project.parameters()));
        PagedTable.add(pages, ReportTables.formulas(project.parameters()));
    }

    private static String counted(List<Problem> found, String noun) {
        return found.size() == 1 ? "a " + noun : Numbers.count(found.size()) + " " + noun + "s";
    }

    private void addTimingDiagram(List<Integer> axes) {
        pages.heading("Timing diagram", TITLE, 2 * PLOT_HEIGHT);
        for (int axis : axes) {
            Law law = laws.get(axis);
            addPlots(
                    law.axis().name(),
                    13,
                    law,
                    QuantityTrack.standard(law, basis).subList(0, 1));
        }
    }

    private void addPath(List<Integer> axes) {
        PlanarPath path = project.path();
        if (path == null
                || axes.stream()
                        .noneMatch(axis -> path.uses(laws.get(axis).axis().name()))) {
            return;
        }
        Trajectory trajectory = Trajectory.of(project, laws);
        DrawnPath drawn = DrawnPath.of(trajectory);
        pages.heading("Path: " + path.y() + " against " + path.x(), TITLE, PICTURE_HEIGHT + 20);
        pages.paragraph(
                "The dots are at even steps of the master. Obstacles are where they stand at its start."
                        + (path.radius() > 0
                                ? " The tool's radius is " + trajectory.unit().format(path.radius()) + "."
                                : ""),
                MUTED);
        pages.block(PICTURE_HEIGHT, (surface, box) -> {
            Box area = new Box(box.left() + 48, box.top() + 6, box.right() - 14, box.bottom() - 20);
            PlotFrame frame =
                    Viewport.fitting(drawn.bounds(List.of()), area.grown(-22)).frame(area, Pages.PALETTE);
            frame.paintGrid(surface);
            frame.paintRuler(surface, box.bottom() - 10, trajectory.unit().toString());
            surface.clipped(
                    area,
                    () -> new PathPainter(new Plane(surface, frame), Pages.PALETTE, drawn)
                            .paint(trajectory.start(), List.of(), null));
        });
        PagedTable.add(pages, ReportTables.obstacles(trajectory, basis));
    }

    private void addAxis(Law law) {
        Axis axis = law.axis();
        double phase = law.unshifted().axis().phase();
        String advance = axis.advance() == 0 ? "" : ", advancing " + axis.unit().format(axis.advance()) + " a cycle";
        addPlots(
                axis.name()
                        + advance
                        + (phase == 0
                                ? ""
                                : ", with a phase of " + law.master().unit().format(phase)),
                TITLE,
                law,
                QuantityTrack.standard(law, basis));
        // The mechanism's figures go with the parts that they describe.
        Summary.tables(law, basis, ShownUnit::text).stream()
                .filter(table -> !table.title().equals("Mechanism"))
                .forEach(table -> PagedTable.add(pages, table));
        PagedTable.add(pages, ReportTables.keepOuts(law));
        addLinkage(law);
        Optional<CamMechanism> mechanism = CamMechanism.find(law);
        mechanism.ifPresent(this::addCamDrawing);
        PagedTable.add(pages, MechanismTables.cam(law));
        PagedTable.add(pages, ReportTables.figures("Working loads", DynamicsCheck.workingLoads(law)));
        PagedTable.add(pages, MechanismTables.dynamics(law));
        PagedTable.add(pages, ReportTables.figures("Follower and drive figures", DynamicsCheck.figures(law)));
        PagedTable.add(pages, Assumptions.of(law));
        mechanism.ifPresent(found -> addPlots(
                "Cam plots",
                13,
                found.law(),
                Arrays.stream(CamPlot.values())
                        .flatMap(plot -> plot.track(found).stream())
                        .toList()));
        mechanism.ifPresent(found -> LiftTable.add(pages, found, liftStep));
    }

    private void addLinkage(Law law) {
        Optional<LinkagePicture> picture = LinkagePicture.of(law);
        picture.ifPresent(found -> {
            pages.heading("Linkage of " + law.axis().name(), TITLE, LINKAGE_HEIGHT + PLOT_HEIGHT);
            pages.paragraph(
                    "At " + found.check().law().formatPosition(found.stillPosition()) + " of the master. Not to scale.",
                    MUTED);
            pages.block(LINKAGE_HEIGHT, (surface, box) -> found.paint(surface, box, Pages.PALETTE));
        });
        PagedTable.add(pages, ReportTables.figures("Linkage data", LinkageCheck.data(law.axis())));
        PagedTable.add(
                pages,
                ReportTables.figures("Linkage figures", LinkageCheck.figures(law, DerivativeBasis.TIME_IN_METRES)));
        picture.map(LinkagePicture::check)
                .ifPresent(check -> addPlots(
                        "Linkage plots",
                        13,
                        check.law(),
                        Stream.concat(
                                        IntStream.rangeClosed(0, Quantity.JERK)
                                                .mapToObj(order -> LinkageTracks.linked(check, order, basis)),
                                        Stream.of(check)
                                                .filter(LinkageCheck::angleVaries)
                                                .map(LinkageTracks::transmissionAngle))
                                .toList()));
    }

    private void addCamDrawing(CamMechanism mechanism) {
        Law law = mechanism.law();
        CamDrawing drawing = new CamDrawing(mechanism, pages.width());
        pages.heading("Cam of " + law.axis().name(), TITLE, drawing.height() + PLOT_HEIGHT);
        pages.paragraph(drawing.caption(), MUTED);
        pages.block(drawing.height(), drawing::paint);
        PagedTable.add(pages, ReportTables.figures("Cam figures", CamCheck.figures(law)));
    }

    private void addPlots(String title, double size, Law law, List<Track> tracks) {
        double height = SHEET_MARGINS + PLOT_HEIGHT * tracks.size();
        pages.heading(title, size, height);
        pages.block(
                height,
                (surface, box) -> PlotSheet.fitted(law, tracks, project.extent(), box, Pages.PALETTE)
                        .paint(surface, -1));
    }
}
