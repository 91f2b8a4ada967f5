package org.motionlaw.internal.io.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.io.dxf.Drawing;
import org.motionlaw.internal.io.table.Table;
import org.motionlaw.internal.io.table.WrittenUnit;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.outline.LongestArc;
import org.motionlaw.internal.outline.Outline;
import org.motionlaw.internal.outline.OutlineDefect;
import org.motionlaw.internal.outline.RecoveredCam;
import org.motionlaw.internal.outline.RecoveryRequest;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.BoundingBox;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;
import org.motionlaw.internal.util.Require;
import org.motionlaw.internal.util.Vec;

/** One import: finds the curve in the file, converts its unit, places it on its centre, and recovers the law. */
final class OutlineImporter {
    private static final double MICROMETRE = 1e-6;

    /** A base circle that is off centre by less than this fraction of its radius was not meant to be. */
    private static final double MISALIGNED = 0.02;

    private final OutlineFile file;
    private final OutlineOptions options;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** That of the cam, and how many of it make one of the file's. */
    private Unit unit = Unit.MM;

    private double factor = 1;

    OutlineImporter(OutlineFile file, OutlineOptions options) {
        this.file = file;
        this.options = options;
    }

    OutlineImport run(Progress progress) {
        FileCurve curve = curve(progress.stage(0, 0.1));
        Cam cam = options.cam(unit);
        List<Vec> points = curve.points();
        double size = Require.positive(factor * Outline.size(points), "the outline's size");
        double precision = Math.max(1e-6 * size, Math.min(5e-4 * size, MICROMETRE / unit.si()));
        boolean sized = options.mechanism().values().containsKey(cam.size());
        Vec period = period(cam, sized, points, curve.lineOfPoint() == null, precision / factor);
        Outline outline = centred(
                curve.lineOfPoint() == null
                        ? Outline.exact(points, period)
                        : Outline.measured(
                                points, curve.lineOfPoint(), period, warnings::add, progress.stage(0.1, 0.4)),
                cam,
                precision);
        boolean linear = !cam.kind().rotates();
        RecoveredCam found = RecoveredCam.of(
                outline,
                new RecoveryRequest(
                        cam,
                        !sized || linear,
                        options.flank(),
                        options.probeRadius(),
                        precision,
                        Unit.DEG,
                        new Interval(0, Objects.requireNonNullElse(options.cycle(), 360.0)),
                        cam.oscillates() ? Unit.DEG : unit,
                        options.fitting(),
                        file.name()),
                progress.stage(0.4, 1));
        Law law = linear && sized ? withGivenLength(found.law(), cam) : found.law();
        return new OutlineImport(
                Project.of(file.name().replaceFirst("(?<=.)\\.\\w{1,6}$", ""), law.master(), law.axis()),
                outline,
                found.bridged(),
                summary(found, CamMechanism.camOf(law)),
                Lists.concat(notes, found.notes()),
                Lists.concat(warnings, found.warnings()));
    }

    private Law withGivenLength(Law law, Cam given) {
        double found = CamMechanism.camOf(law).get(CamValue.LENGTH);
        if (Math.abs(found / given.get(CamValue.LENGTH) - 1) > 1e-3) {
            throw new RefusalException(
                    "the track is " + unit.format(found) + " long, not " + unit.format(given.get(CamValue.LENGTH)));
        }
        return law.withCam(given);
    }

    private FileCurve curve(Progress progress) {
        Optional<Drawing> drawing = file.drawing();
        if (drawing.isPresent()) {
            chooseUnit(drawing.get().unit());
            return new DrawnFlank(options, notes::add, warnings::add)
                    .find(
                            drawing.get(),
                            Unit.MM.in(unit) / factor,
                            options.cam(unit).get(CamValue.ROLLER_RADIUS) / factor,
                            progress);
        }
        Table table = file.table().orElseThrow();
        notes.addAll(table.notes());
        FileCurve curve = FileCurve.of(table, options.source(), options.flank(), notes::add);
        chooseUnit(curve.unit());
        return curve;
    }

    private void chooseUnit(String written) {
        Unit given = options.source().unit();
        WrittenUnit found = WrittenUnit.parse(written)
                .filter(known -> known.order() == 0 && known.unit().dimension() == Unit.Dimension.LENGTH)
                .orElse(null);
        Require.that(
                given != null || found != null || written.isEmpty(),
                "the lengths are in \"%s\", which cannot be converted; give the unit",
                Names.shortened(written));
        Unit own = given != null
                ? given
                : found != null ? found.unit() : Objects.requireNonNullElse(options.camUnit(), Unit.MM);
        unit = Objects.requireNonNullElse(options.camUnit(), own);
        factor = own.in(unit) * (given == null && found != null ? found.factor() : 1);
        notes.add(
                given == null && found == null
                        ? "the file names no unit, so lengths are taken as " + unit
                        : "lengths are in " + (given != null ? given : written)
                                + (factor == 1 ? "" : ", and were converted to " + unit));
    }

    /** A barrel's track repeats after its own length, unless the base radius is given. */
    private @Nullable Vec period(Cam cam, boolean sized, List<Vec> points, boolean exact, double precision) {
        Vec first = points.get(0);
        Vec last = points.get(points.size() - 1);
        double length = Math.abs(last.x() - first.x());
        double width = BoundingBox.around(points).size().x();
        if (cam.kind().isRadial()) {
            if (!exact && file.table().isPresent() && !options.source().polar() && length > 0.99 * width) {
                throw OutlineDefect.open(last, first, "; if the rows are angle and radius, say so (--polar)");
            }
            return Vec.ORIGIN;
        }
        if (length <= 0.8 * width) {
            throw new RefusalException(
                    "a " + Names.of(cam.kind()) + " cam needs one flank of its track, developed along the x axis");
        }
        if (!cam.kind().rotates()) {
            return null;
        }
        Vec period = new Vec(sized ? 2 * Math.PI * cam.get(CamValue.BASE_RADIUS) / factor : length, 0);
        Vec repeat = first.plus(Math.signum(last.x() - first.x()), period);
        if (exact ? last.distance(repeat) > 10 * precision : !sized && last.distance(repeat) > 1e-3 * length) {
            throw OutlineDefect.open(last, repeat, "; a barrel's track must end as it starts, one circumference on");
        }
        if (!exact && !sized) {
            (last.y() == first.y() ? notes : warnings)
                    .add("took the last point for the first one, a turn later; if it is not, give the base radius");
        }
        return period;
    }

    /** From the file's coordinates to the cam's frame. */
    private Outline centred(Outline outline, Cam cam, double precision) {
        Vec given = options.centre();
        if (!cam.kind().isRadial()) {
            Require.that(given != null, "a track has no base circle to find its origin from");
            return outline.placed(Objects.requireNonNull(given), factor);
        }
        double place = 1.001 * precision / factor;
        Optional<LongestArc> arc = LongestArc.of(outline, place);
        Vec centre = given != null
                ? given
                : arc.orElseThrow(() -> new RefusalException(
                                "the outline has no circular arc to find the centre from; give the centre"))
                        .centre();
        if (Math.abs(Outline.sweep(outline.points(), centre)) < Math.PI) {
            throw new RefusalException(offCentre(outline.points(), centre));
        }
        arc.ifPresent(found -> {
            double off = found.centre().distance(centre);
            String circle = "a circular arc of " + Math.round(Math.toDegrees(found.sweep())) + "° about "
                    + Outline.format(new Vec(
                            Numbers.round(found.centre().x(), 1, place),
                            Numbers.round(found.centre().y(), 1, place)));
            if (given == null) {
                double doubt = factor * found.uncertainty();
                (found.uncertainty() > 10 * place ? warnings : notes)
                        .add("took the centre from " + circle + "; it may be off by "
                                + unit.format(Numbers.round(doubt, 1, doubt)) + ", and the law by twice as much");
            } else if (off < MISALIGNED * found.radius()
                    && off > 3 * place + found.uncertainty()
                    && found.sweep() > Math.PI / 4) {
                warnings.add("the outline has " + circle + ", which is "
                        + unit.format(Numbers.round(factor * off, 2, factor * off))
                        + " from the centre. If that is a dwell, the centre is wrong and the law is off by as much;"
                        + " give the centre, or have it found");
            }
        });
        return outline.placed(centre, factor);
    }

    static String offCentre(List<Vec> outline, Vec centre) {
        return "the outline does not go round the centre " + Outline.format(centre) + ", but lies about "
                + Outline.format(BoundingBox.around(outline).centre()) + "; give the centre, or have it found";
    }

    private String summary(RecoveredCam found, Cam cam) {
        Law law = found.law();
        double stroke = law.extrema(0).max() - law.extrema(0).min();
        return cam.size().label() + " " + unit.format(cam.get(cam.size())) + ", stroke "
                + law.formatValue(Numbers.round(stroke, 5, stroke), 0)
                + "; the law is within " + law.formatValue(Numbers.round(found.deviation(), 2, found.deviation()), 0)
                + " of the follower's position on the outline";
    }
}
