package org.motionlaw.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Numbers;

/** Finds where a measured move leaves the dwell before it and reaches the one after it. */
final class MoveEnds {
    /** Designers end dwells on multiples of 5° in a turn, or else of 0.5°. */
    private static final int[] ROUND_POSITIONS = {72, 720};

    /** So much more deviance is no evidence against a round end. */
    private static final double PLAUSIBLE = 3;

    /** Motion starts too gently to see, so the likeliest spline is too short, and a longer one is more plausible. */
    private static final double PLAUSIBLE_OUTWARD = 12;

    /** Most cycles start or end with a move, and hardly any with a sliver of a dwell. */
    private static final double PLAUSIBLE_AT_SEAM = 50;

    /** Where a move may leave a dwell, where it probably does, the outermost row that bears on it, and the direction of the dwell. */
    record End(Interval range, double guess, int row, int outward) {}

    /** Chooses an end of a move, from its present position and the misfit at any other. */
    private interface EndChoice {
        double choose(End end, DoubleUnaryOperator misfit, double from);
    }

    private final Rows rows;
    private final Noise noise;
    private final boolean hasTolerance;
    private final boolean hasRunOut;
    private final End left;
    private final End right;

    /** Where there is no dwell, the move ends with the rows. */
    MoveEnds(
            Rows rows,
            Noise noise,
            boolean hasTolerance,
            boolean hasRunOut,
            Dwells.@Nullable Dwell before,
            Dwells.@Nullable Dwell after) {
        this.rows = rows;
        this.noise = noise;
        this.hasTolerance = hasTolerance;
        this.hasRunOut = hasRunOut;
        int inner = (after == null ? rows.size() : after.first()) - (before == null ? 0 : before.last());
        left = before == null
                ? new End(new Interval(rows.start(), rows.start()), rows.start(), 0, -1)
                : end(before, 1, inner);
        right = after == null
                ? new End(new Interval(rows.end(), rows.end()), rows.end(), rows.size() - 1, 1)
                : end(after, -1, inner);
    }

    End left() {
        return left;
    }

    End right() {
        return right;
    }

    /** The ends of least misfit. The search's first and finest steps are fractions of each end's range. */
    SplineSpace likeliest(SmoothingSpline smooth, double first, double finest) {
        return chooseEnds(smooth, (end, misfit, from) -> descend(misfit, from, end.range, first, finest));
    }

    /** The present ends, each moved to a round position if that fits as well. */
    SplineSpace rounded(SmoothingSpline smooth) {
        return chooseEnds(smooth, (end, misfit, from) -> roundedEnd(misfit, from, end, smooth.bandwidth()));
    }

    /**
     * Round ends for a move of a fixed shape, if they fit as well. The rows fix its middle far more closely than its length, so
     * either both ends are round, or the other moves the opposite way.
     */
    SplineSpace roundedTogether(SplineSpace space, ToDoubleFunction<SplineSpace> misfit) {
        double sum = space.start() + space.end();
        List<SplineSpace> choices = new ArrayList<>(List.of(space));
        roundPositions(right, space.end()).forEach(end -> choices.add(space.between(left.range.clamp(sum - end), end)));
        roundPositions(left, space.start())
                .forEach(start -> DoubleStream.concat(
                                roundPositions(right, space.end()), DoubleStream.of(right.range.clamp(sum - start)))
                        .forEach(end -> choices.add(space.between(start, end))));
        double[] costs = choices.stream()
                .mapToDouble(each -> misfit.applyAsDouble(each) - roundness(each.start()) - roundness(each.end()))
                .toArray();
        return choices.get(IntStream.range(0, costs.length)
                .reduce((a, b) -> costs[b] < costs[a] ? b : a)
                .orElseThrow());
    }

    /** Each end at the roundest position that is no further away than {@code near}. */
    SplineSpace snapped(SplineSpace space, double near) {
        return space.between(snapped(left, space.start(), near), snapped(right, space.end(), near));
    }

    private double snapped(End end, double x, double near) {
        return roundPositions(end, x)
                .filter(round -> Math.abs(round - x) <= near)
                .findFirst()
                .orElse(end.range.clamp(Numbers.round(x, 1, near)));
    }

    /** How much more deviance is no evidence against an end. */
    private double roundness(double x) {
        return isMultiple(x, 1)
                ? PLAUSIBLE_AT_SEAM
                : PLAUSIBLE
                        * Arrays.stream(ROUND_POSITIONS)
                                .filter(parts -> isMultiple(x, parts))
                                .count();
    }

    /** The end of a dwell that the motion lies beyond: after it for direction 1, and before it for -1. */
    private End end(Dwells.Dwell dwell, int direction, int innerRows) {
        int edge = direction > 0 ? dwell.last() : dwell.first();
        int next = edge + direction;
        double step = Math.abs(rows.x(next) - rows.x(edge));
        double blur = direction > 0 ? dwell.after() : dwell.before();
        double most = 0.45 * (rows.x(dwell.last()) - rows.x(dwell.first()));
        // Where a ramp was cut off, the dwell's rows hide it. It is continued as a cube.
        double ramp = 3 * (rows.y(next) - dwell.level()) / rows.slope(direction > 0 ? next : next - 1) * direction;
        boolean cut = !hasTolerance
                && innerRows > Noise.FEWEST_ROWS / 2
                && ramp > step
                && ramp < most
                && Outliers.jumpsAfter(rows, Math.min(edge, next), noise);
        double guess = Math.min(most, cut ? ramp - step : blur);
        double reach = Math.min(
                most,
                cut
                        ? 1.5 * ramp
                        : (hasRunOut ? 1.5 : 4) * blur
                                + Math.max(step / 4, rows.extent().length() / 720));
        int row = edge;
        while (Math.abs(rows.x(row) - rows.x(edge)) < Math.min(most, reach + step)) {
            row -= direction;
        }
        double outer = rows.x(edge) - direction * (innerRows > 2 ? reach : 0);
        double inner = rows.x(edge)
                + direction
                        * (!hasTolerance && innerRows > 2
                                ? Math.max(
                                        0.9 * step,
                                        Math.min(
                                                blur,
                                                Math.abs(rows.x(edge + direction * innerRows) - rows.x(edge)) / 4))
                                : 0);
        return new End(
                new Interval(Math.min(outer, inner), Math.max(outer, inner)),
                rows.x(edge) - direction * (innerRows > 2 ? guess : 0),
                cut ? next : row,
                -direction);
    }

    /** The start and then the end, each with the other held. */
    private SplineSpace chooseEnds(SmoothingSpline smooth, EndChoice choice) {
        SplineSpace space = smooth.space();
        double start = left.range.length() == 0
                ? space.start()
                : choice.choose(left, x -> smooth.misfit(space.between(x, space.end())), space.start());
        double end = right.range.length() == 0
                ? space.end()
                : choice.choose(right, x -> smooth.misfit(space.between(start, x)), space.end());
        return space.between(start, end);
    }

    /** Compass search for a minimum. The steps are fractions of the range, and are halved from the first to the finest. */
    private static double descend(
            DoubleUnaryOperator function, double start, Interval within, double first, double finest) {
        double best = start;
        double least = function.applyAsDouble(best);
        for (double share = first; share >= finest; share /= 2) {
            double from = best;
            for (int direction = 1; direction >= -1 && best == from; direction -= 2) {
                double step = direction * share * within.length();
                for (double next = best + step; within.contains(next); next += step) {
                    double value = function.applyAsDouble(next);
                    if (!(value < least)) {
                        break;
                    }
                    least = value;
                    best = next;
                }
            }
        }
        return best;
    }

    /** The rows hardly tell 119° from 120° as the end of a dwell, so a round one is taken if it does as well. */
    private double roundedEnd(DoubleUnaryOperator misfit, double start, End end, double bandwidth) {
        double least = misfit.applyAsDouble(start);
        double unseen = Math.min(bandwidth / 4, rows.extent().length() / 720);
        return roundPositions(end, start)
                .filter(x -> Math.abs(x - start) < unseen
                        || misfit.applyAsDouble(x) - least
                                <= (end.outward * (x - start) < 0
                                        ? PLAUSIBLE
                                        : isMultiple(x, 1) ? PLAUSIBLE_AT_SEAM : PLAUSIBLE_OUTWARD))
                .findFirst()
                .orElse(start);
    }

    /** Those on both sides of a position: the rounder first, and then the nearer. */
    private DoubleStream roundPositions(End end, double near) {
        double length = rows.extent().length();
        return Arrays.stream(ROUND_POSITIONS)
                .mapToDouble(parts -> length / parts)
                .flatMap(unit -> DoubleStream.of(
                                Math.floor((near - rows.start()) / unit), Math.ceil((near - rows.start()) / unit))
                        .mapToObj(count -> Numbers.tidy(rows.start() + count * unit, length))
                        .filter(end.range::contains)
                        .sorted(Comparator.comparingDouble(x -> Math.abs(x - near)))
                        .mapToDouble(x -> x));
    }

    private boolean isMultiple(double x, int parts) {
        double length = rows.extent().length();
        return Math.abs(Math.IEEEremainder(x - rows.start(), length / parts)) < 1e-9 * length;
    }
}
