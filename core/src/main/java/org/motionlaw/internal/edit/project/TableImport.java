package org.motionlaw.internal.edit.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.analysis.NearestLaw;
import org.motionlaw.internal.analysis.RowDistance;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.segment.UseNearestLaws;
import org.motionlaw.internal.fit.Fit;
import org.motionlaw.internal.fit.FitRequest;
import org.motionlaw.internal.fit.Fitter;
import org.motionlaw.internal.fit.RowKind;
import org.motionlaw.internal.io.table.ColumnRoles;
import org.motionlaw.internal.io.table.ImportOptions;
import org.motionlaw.internal.io.table.ImportTarget;
import org.motionlaw.internal.io.table.Table;
import org.motionlaw.internal.io.table.TableReader;
import org.motionlaw.internal.io.table.TableRows;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.MeasuredRows;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;

/**
 * A project that a table has been imported into.
 *
 * @param axis the index of the axis that holds the rows
 * @param kind what the rows were taken for; null if nothing was fitted to them
 * @param summary how large the law is and how near the rows
 * @param notes what was detected, skipped and chosen, from reading the table to fitting it
 */
public record TableImport(
        Project project, int axis, @Nullable RowKind kind, String summary, List<String> notes, List<String> warnings) {
    /** Strokes outside these, in metres, suggest that the unit is wrong. */
    private static final Interval PLAUSIBLE = new Interval(5e-5, 3);

    private static final int NAMED_STROKES = 8;

    public TableImport {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** {@code target} is null for a new project. */
    public static TableImport of(Table table, ImportOptions given, @Nullable ImportTarget target, Progress progress) {
        ImportOptions options = target == null ? given : target.completed(given, ColumnRoles.of(table, given));
        TableRows rows = new TableRows(table, options, target);
        TableImport made = TableReader.naming(
                table.source(),
                () -> target != null && target.compare()
                        ? compared(rows, target)
                        : fitted(rows, options, target, progress));
        return new TableImport(
                made.project,
                made.axis,
                made.kind,
                made.summary,
                made.notes,
                Lists.concat(table.warnings(), made.warnings));
    }

    private static TableImport fitted(
            TableRows rows, ImportOptions options, @Nullable ImportTarget target, Progress progress) {
        Fit fit = Fitter.fit(rows.points(), rows.request(), progress);
        List<String> notes = new ArrayList<>(fit.notes());
        Law law = withStandardLaws(fit, options.fitting().standardLaws(), notes::add);
        String name = rows.axisName().orElse(law.axis().name());
        Axis axis = law.axis()
                .withName(
                        target != null
                                        && target.project().axes().stream()
                                                .anyMatch(other -> other.name().equals(name))
                                ? AxisEdits.freeName(target.project(), name)
                                : name);
        List<String> warnings = new ArrayList<>(fit.warnings());
        Double tolerance = rows.request().tolerance();
        if (law != fit.law()
                && tolerance != null
                && RowDistance.of(law).orElseThrow().largest() > tolerance) {
            throw new RefusalException("the standard laws miss the rows by "
                    + RowDistance.of(law).orElseThrow().describe(law) + ", more than the tolerance");
        }
        if (options.unit() == null) {
            warnings.addAll(doubtsAboutUnit(law));
        }
        Project project = target != null
                ? target.with(axis, warnings::add)
                : Project.of(
                        rows.fileName().replaceFirst("(?<=.)\\.\\w{1,4}$", ""),
                        law.master().withSpeed(options.rpm()),
                        axis);
        boolean derivativesUsed =
                fit.kind() == RowKind.EXACT && options.fitting().method() != FitRequest.Method.LAGRANGE;
        return new TableImport(
                project,
                project.axes().size() - 1,
                fit.kind(),
                law == fit.law()
                        ? fit.summary()
                        : "fitted standard laws, which miss the rows by up to "
                                + RowDistance.of(law).orElseThrow().describe(law),
                Lists.concat(rows.notes(derivativesUsed), notes),
                warnings);
    }

    /** Names the nearest standard law of each stroke of measured rows, and uses it if that is wanted. */
    private static Law withStandardLaws(Fit fit, boolean wanted, Consumer<String> notes) {
        Law law = fit.law();
        if (wanted) {
            Edit.Outcome outcome = new UseNearestLaws(null).apply(Project.of("", law.master(), law.axis()), 0);
            notes.accept(outcome.note().substring(0, 1).toLowerCase(Locale.ROOT)
                    + outcome.note().substring(1).replaceFirst("\\.$", ""));
            return outcome.project().unshifted(0);
        }
        if (fit.kind() == RowKind.MEASURED) {
            NearestLaw.of(law, stroke -> true)
                    .limit(NAMED_STROKES)
                    .forEach(nearest -> notes.accept(nearest.describe(law)));
        }
        return law;
    }

    private static TableImport compared(TableRows rows, ImportTarget target) {
        Law law = target.project().law(target.axis());

        List<String> notes = new ArrayList<>(rows.notes(false));
        MeasuredRows measured = Fitter.compare(rows.points(), rows.request(), law, notes::add);
        Axis stored = target.project().axes().get(target.axis());
        Axis axis = stored.withAttachments(stored.attachments()
                .withMeasured(
                        stored.phase() == 0
                                ? measured
                                : measured.moved(law.unshifted().phase().fromMaster())));
        String summary = "the rows lie at most "
                + law.formatValue(
                        Numbers.round(
                                Numbers.largest(measured.residuals(law)), 3, Numbers.largest(measured.residuals(law))),
                        measured.origin().quantity())
                + " from the law of \"" + axis.name() + "\"";
        return new TableImport(
                target.project().withAxis(target.axis(), axis),
                target.axis(),
                null,
                summary,
                notes,
                law.axis().attachments().measured() == null
                        ? List.of()
                        : List.of("they replace the rows that the axis had"));
    }

    private static List<String> doubtsAboutUnit(Law law) {
        Unit unit = law.axis().unit();
        double stroke = law.extrema(0).max() - law.extrema(0).min();
        if (unit.dimension() != Unit.Dimension.LENGTH
                || !law.master().isAngle()
                || stroke == 0
                || PLAUSIBLE.contains(stroke * unit.si())) {
            return List.of();
        }
        return List.of("the stroke is " + Numbers.format(stroke, 3) + " " + unit + "; if the values are in "
                + (stroke < 1 ? "metres" : "a smaller unit") + ", set the unit");
    }
}
