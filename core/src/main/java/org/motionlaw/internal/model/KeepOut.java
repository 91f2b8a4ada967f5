package org.motionlaw.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.motionlaw.internal.model.units.Scaling;
import org.motionlaw.internal.util.Capacity;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Require;

/**
 * A box on the displacement plot that the curve must stay out of. It stands at master positions, whatever the axis's
 * phase. On a cycle it crosses the seam if it reaches past an end of the master, or if {@code from} is after {@code to}.
 */
public record KeepOut(double from, double to, double min, double max) {
    public KeepOut {
        Require.interval(Math.min(from, to), Math.max(from, to));
        Require.that(
                Require.finite(min, "min") < Require.finite(max, "max"),
                "the box's min (%s) must be below its max (%s)",
                min,
                max);
    }

    /** The parts that lie within the master. In the next cycle, the box is one advance lower. */
    public List<KeepOut> parts(Law law) {
        double end = to < from ? to + law.length() : to;
        List<KeepOut> parts = new ArrayList<>();
        for (int turn : law.master().cyclic() ? new int[] {0, 1, -1} : new int[] {0}) {
            double left = Math.max(law.start(), from - turn * law.length());
            double right = Math.min(law.end(), to < from && turn == 1 ? to : end - turn * law.length());
            if (right - left >= Capacity.GAP) {
                parts.add(new KeepOut(
                        left,
                        right,
                        min - turn * law.axis().advance(),
                        max - turn * law.axis().advance()));
            }
        }
        return parts;
    }

    /** The whole box in each cycle from which it reaches into the master. Each ends after it starts. */
    public List<KeepOut> repetitions(Law law) {
        KeepOut ascending = to < from ? new KeepOut(from, to + law.length(), min, max) : this;
        return (law.master().cyclic() ? Stream.of(0, 1, -1) : Stream.of(0))
                .map(turns -> ascending.earlier(law, turns))
                .filter(box -> box.to > law.start() && box.from < law.end())
                .toList();
    }

    /** One of the {@link #repetitions} in the form that users type: it starts within the master, and may wrap. */
    public KeepOut wrapped(Law law) {
        if (!law.master().cyclic() || to - from >= law.length()) {
            return this;
        }
        KeepOut box = earlier(law, law.axis().extent().turns(from));
        return box.to > law.end() ? new KeepOut(box.from, box.earlier(law, 1).to, box.min, box.max) : box;
    }

    private KeepOut earlier(Law law, double turns) {
        return turns == 0
                ? this
                : new KeepOut(
                        less(from, turns * law.length()), less(to, turns * law.length()),
                        less(min, turns * law.axis().advance()),
                                less(max, turns * law.axis().advance()));
    }

    private static double less(double value, double by) {
        return Numbers.tidy(value - by, Math.abs(value) + Math.abs(by));
    }

    /** The same size, with its lower left corner at another place. */
    public KeepOut movedTo(double x, double y) {
        double width = to - from;
        double height = max - min;
        return new KeepOut(
                x,
                Numbers.tidy(x + width, Math.abs(x) + Math.abs(width)),
                y,
                Numbers.tidy(y + height, Math.abs(y) + height));
    }

    KeepOut rescaled(Scaling scaling) {
        return new KeepOut(scaling.position(from), scaling.position(to), scaling.value(min, 0), scaling.value(max, 0));
    }
}
