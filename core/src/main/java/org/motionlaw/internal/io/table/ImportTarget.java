package org.motionlaw.internal.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.segment.DwellSegment;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Require;
import org.motionlaw.internal.util.Statistics;

/**
 * An open project that takes a table in. The table's positions are then those of its master.
 *
 * @param axis the axis that the user is working on
 * @param compare whether that axis only gets the rows, to compare its law with; otherwise a new axis is fitted to them
 */
public record ImportTarget(Project project, int axis, boolean compare) {
    /** The options, with the project's units where neither the user nor the header names any. */
    public ImportOptions completed(ImportOptions options, ColumnRoles roles) {
        Master master = project.master();
        return new ImportOptions(
                options.columns(),
                options.step(),
                options.quantity(),
                options.masterUnit() == null && roles.master().unit().isEmpty() ? master.unit() : options.masterUnit(),
                options.unit() == null && roles.value().unit().isEmpty() && compare
                        ? project.axes().get(axis).unit()
                        : options.unit(),
                options.rpm() == null && master.isAngle() ? master.speed() : options.rpm(),
                new ImportOptions.Repetition(
                        master.cyclic(),
                        master.cyclic() ? project.extent().length() : null,
                        options.repetition().advance()),
                options.fitting());
    }

    /** The positions within the master's range. Those of a cycle that starts elsewhere are wrapped into it. */
    double[] placed(double[] xs, double[] ys) {
        Interval extent = project.extent();
        double rounding = 1e-9 * extent.length();
        double[] placed = Arrays.stream(xs)
                .map(x -> Math.abs(x - extent.to()) < rounding
                        ? extent.to()
                        : Math.abs(x - extent.from()) < rounding ? extent.from() : x)
                .toArray();
        if (Arrays.stream(placed).allMatch(extent::contains)) {
            return placed;
        }
        boolean returns = Math.abs(ys[ys.length - 1] - ys[0]) <= Statistics.range(ys) / 2;
        Require.that(
                project.master().cyclic() && returns && Statistics.range(xs) <= extent.length() + rounding,
                "the rows run from %s to %s, beyond the master's range of %s to %s",
                Arrays.stream(xs).min().orElseThrow(),
                Arrays.stream(xs).max().orElseThrow(),
                extent.from(),
                extent.to());
        return Arrays.stream(placed)
                .map(x -> Numbers.tidy(extent.wrap(x), Math.abs(x) + extent.length()))
                .toArray();
    }

    /** The project with the axis added. Where an open master is longer than the rows, the axis rests. */
    public Project with(Axis fitted, Consumer<String> warnings) {
        Interval extent = project.extent();
        List<Segment> segments = new ArrayList<>(fitted.segments());
        Segment first = segments.get(0);
        Segment last = segments.get(segments.size() - 1);
        if (last.end() < extent.to()) {
            segments.add(new DwellSegment(
                    last.end(), extent.to(), last.isDwell() ? Segment.DEFAULT_CONTINUITY : 0, last.endValue(0)));
        }
        if (first.start() > extent.from()) {
            segments.set(0, first.isDwell() ? first : first.withContinuity(0));
            segments.add(
                    0, new DwellSegment(extent.from(), first.start(), Segment.DEFAULT_CONTINUITY, first.startValue(0)));
        }
        if (segments.size() > fitted.segments().size()) {
            warnings.accept("the rows cover only " + project.master().unit().format(first.start()) + " to "
                    + project.master().unit().format(last.end()) + "; elsewhere the axis rests");
        }
        return project.withAxes(Lists.plus(project.axes(), fitted.withSegments(segments)));
    }
}
