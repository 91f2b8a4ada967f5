package org.motionlaw.internal.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Statistics;

/** One value at each of ascending positions. In a cycle the rows repeat, so every whole number is the index of one. */
final class Rows {
    /** A rise or fall counts as a stroke from this share of the range. */
    static final double LEAST_STROKE = 0.02;

    private final double[] xs;
    private final double[] ys;
    private final @Nullable Cycle cycle;
    private final double range;

    Rows(double[] xs, double[] ys, @Nullable Cycle cycle) {
        this.xs = xs;
        this.ys = ys;
        this.cycle = cycle;
        range = Math.max(Statistics.range(ys), cycle == null ? 0 : Math.abs(cycle.advance()));
    }

    int size() {
        return xs.length;
    }

    /** The number of steps from one row to the next. */
    int steps() {
        return cycle == null ? size() - 1 : size();
    }

    double[] xs() {
        return xs;
    }

    double[] ys() {
        return ys;
    }

    @Nullable
    Cycle cycle() {
        return cycle;
    }

    double range() {
        return range;
    }

    double start() {
        return cycle == null ? xs[0] : cycle.start();
    }

    double end() {
        return cycle == null ? xs[size() - 1] : cycle.end();
    }

    Interval extent() {
        return new Interval(start(), end());
    }

    /** The splines over all rows, with free or periodic ends. */
    SplineSpace space(int quantity) {
        return new SplineSpace(quantity, start(), end(), null, null, cycle == null ? null : cycle.advance());
    }

    boolean has(int row) {
        return cycle != null || (row >= 0 && row < size());
    }

    /** The index within the first cycle; of open rows, the nearest index that there is. */
    int own(int row) {
        return cycle == null ? Math.max(0, Math.min(size() - 1, row)) : Math.floorMod(row, size());
    }

    double x(int row) {
        double x = xs[own(row)];
        return cycle == null
                ? x
                : row == size() && x == cycle.start() ? cycle.end() : x + Math.floorDiv(row, size()) * cycle.length();
    }

    double y(int row) {
        return ys[own(row)] + (cycle == null ? 0 : Math.floorDiv(row, size()) * cycle.advance());
    }

    /** The distance to the next row; 0 beyond the ends. */
    double step(int row) {
        return x(row + 1) - x(row);
    }

    double rise(int row) {
        return y(row + 1) - y(row);
    }

    /** The slope toward the next row; NaN beyond the ends. */
    double slope(int row) {
        return rise(row) / step(row);
    }

    /** The second divided difference at a row; NaN at the ends. */
    double bend(int row) {
        return (slope(row) - slope(row - 1)) / (x(row + 1) - x(row - 1));
    }

    /** Whether the rows from {@code first} to {@code last} bend one way and about equally, as on the nose of a lobe. */
    boolean isArc(int first, int last) {
        DoubleSummaryStatistics bends = IntStream.rangeClosed(first, last)
                .mapToDouble(row -> bend(row) / bend((first + last) / 2))
                .summaryStatistics();
        return bends.getMin() > 0.3 && bends.getMax() < 3;
    }

    /** The number of rises and falls that are larger than {@code least}, and at least 1. */
    static int strokes(double[] values, double least) {
        return reversals(values, least).length + 1;
    }

    /** The indices of the peaks and troughs between the strokes of a smooth curve. */
    static int[] reversals(double[] values) {
        return reversals(values, LEAST_STROKE * Statistics.range(values));
    }

    private static int[] reversals(double[] values, double least) {
        IntStream.Builder found = IntStream.builder();
        double direction = Math.signum(Arrays.stream(values)
                        .filter(y -> Math.abs(y - values[0]) > least)
                        .findFirst()
                        .orElse(values[0])
                - values[0]);
        int extreme = 0;
        for (int i = 0; i < values.length; i++) {
            if (direction * (values[extreme] - values[i]) > least) {
                found.add(extreme);
                direction = -direction;
            }
            extreme = direction * (values[i] - values[extreme]) > 0 ? i : extreme;
        }
        return found.build().toArray();
    }

    /** So many indices in order from {@code from}, without a run of {@code skipped} that starts at {@code gap}. */
    static int[] around(int from, int count, int gap, int skipped) {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            indices[i] = from + i < gap ? from + i : from + i + skipped;
        }
        return indices;
    }

    /** How far a row lies from the polynomial through others, scaled so that independent noise keeps its size. */
    double pseudoResidual(int row, int[] others) {
        double[] offsets = new double[others.length];
        double position = x(row);
        for (int i = 0; i < others.length; i++) {
            offsets[i] = x(others[i]) - position;
        }
        double miss = 0;
        double squares = 1;
        for (int i = 0; i < others.length; i++) {
            double weight = 1;
            for (int j = 0; j < others.length; j++) {
                weight *= j == i ? 1 : offsets[j] / (offsets[j] - offsets[i]);
            }
            miss += weight * (y(row) - y(others[i]));
            squares += weight * weight;
        }
        return Math.abs(miss) / Math.sqrt(squares);
    }

    double[] each(IntToDoubleFunction ofRow) {
        return IntStream.range(0, size()).mapToDouble(ofRow).toArray();
    }

    Rows withValues(IntToDoubleFunction ofRow) {
        return new Rows(xs, each(ofRow), cycle);
    }

    Rows select(int[] rows) {
        return new Rows(Statistics.at(xs, rows), Statistics.at(ys, rows), cycle);
    }

    /** The rows from one to another, as open rows. */
    Rows between(int first, int last) {
        return new Rows(
                IntStream.rangeClosed(first, last).mapToDouble(this::x).toArray(),
                IntStream.rangeClosed(first, last).mapToDouble(this::y).toArray(),
                null);
    }
}
