package org.motionlaw.internal.spline;

import java.util.List;
import java.util.stream.Stream;

/** A closed interval of the master. */
public record Interval(double from, double to) {
    public double length() {
        return to - from;
    }

    public boolean contains(double x) {
        return x >= from && x <= to;
    }

    /** The point of the interval that is nearest to a position. */
    public double clamp(double x) {
        return Math.max(from, Math.min(to, x));
    }

    /** How many whole lengths a position lies beyond the start, rounded down. */
    public double turns(double x) {
        return Math.floor((x - from) / length());
    }

    /** The position, moved by whole lengths to the start or after it, and before the end. */
    public double wrap(double x) {
        return x - length() * turns(x);
    }

    /** Whether it runs over the seam of a cycle: from {@code from} to the cycle's end, and on from its start. */
    public boolean wraps() {
        return from > to;
    }

    /** The interval itself, or if it wraps its parts before and after the seam. */
    public List<Interval> parts(Interval cycle) {
        return wraps()
                ? Stream.of(new Interval(from, cycle.to), new Interval(cycle.from, to))
                        .filter(part -> part.length() > 0)
                        .toList()
                : List.of(this);
    }
}
