package org.motionlaw.internal.fit;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.motionlaw.internal.spline.Intervals;
import org.motionlaw.internal.util.Capacity;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;
import org.motionlaw.internal.util.Statistics;

/**
 * Iteratively reweighted P-splines through some rows. The errors follow Student's t, with the variance a + b·velocity²:
 * an error of the master shows as one of the value, in proportion to the slope.
 *
 * <p>Smoothing is measured by the bandwidth, the length of the master over which the fit averages.
 */
final class RobustFit {
    private static final double T_FREEDOM = 4;

    /** A step of so many usual ones is a gap. */
    static final double GAP = 8;

    private static final double SPANS_PER_BANDWIDTH = 1.25;

    final double[] xs;
    final double[] ys;
    private final double[] weights;
    final double step;
    private final double[] floors;
    private final double[] variances;
    private final double range;

    /** Too few rows to a stroke cannot show outliers or an error of the master, so their errors are normal and alike. */
    private final boolean coarse;

    final Progress progress;
    private double constant;
    private double perSlope;
    /** NaN until it is needed. */
    private double information;

    /** {@code floors} holds the least standard deviation of each row, and {@code deviation} is a first guess for all. */
    RobustFit(double[] xs, double[] ys, double[] floors, double deviation, boolean coarse, Progress progress) {
        this.coarse = coarse;
        this.xs = xs;
        this.ys = ys;
        this.floors = floors;
        this.progress = progress;
        range = Statistics.range(ys);
        step = Math.max(
                (xs[xs.length - 1] - xs[0]) / xs.length / 20,
                Statistics.median(IntStream.range(1, xs.length).mapToDouble(i -> xs[i] - xs[i - 1])));
        constant = deviation * deviation;
        variances = new double[xs.length];
        weights = new double[xs.length];
        weigh(ys, new double[xs.length]);
    }

    private RobustFit(RobustFit other) {
        xs = other.xs;
        ys = other.ys;
        floors = other.floors;
        progress = other.progress;
        range = other.range;
        coarse = other.coarse;
        step = other.step;
        constant = other.constant;
        perSlope = other.perSlope;
        information = other.information;
        variances = other.variances.clone();
        weights = other.weights.clone();
    }

    RobustFit copy() {
        return new RobustFit(this);
    }

    /** A fit of other rows that starts from what this one has learnt. */
    RobustFit on(double[] otherXs, double[] otherYs, double[] otherFloors, PSpline curve) {
        RobustFit other = new RobustFit(otherXs, otherYs, otherFloors, Math.sqrt(constant), coarse, progress);
        other.perSlope = perSlope;
        other.weigh(curve.values(otherXs, 0), curve.values(otherXs, 1));
        return other;
    }

    /** Some of the rows. Under a periodic curve, they are counted on through a second cycle. */
    RobustFit select(IntStream wanted, PSpline curve) {
        int[] rows = wanted.toArray();
        double advance = Objects.requireNonNullElse(curve.space().advance(), 0.0);
        return on(
                Arrays.stream(rows)
                        .mapToDouble(row -> xs[row % xs.length]
                                + (row < xs.length ? 0 : curve.space().length()))
                        .toArray(),
                Arrays.stream(rows)
                        .mapToDouble(row -> ys[row % xs.length] + (row < xs.length ? 0 : advance))
                        .toArray(),
                Arrays.stream(rows).mapToDouble(row -> floors[row % xs.length]).toArray(),
                curve);
    }

    /** The weighted means of the rows in even bins. Their residuals are averaged, so that the bend of the curve is no error. */
    PSpline.Targets binned(PSpline curve, int bins) {
        double[] residuals = residuals(curve);
        double[] sums = new double[bins];
        double[] positions = new double[bins];
        double[] misses = new double[bins];
        for (int i = 0; i < xs.length; i++) {
            int bin = (int) Math.min(bins - 1, bins * (xs[i] - xs[0]) / (xs[xs.length - 1] - xs[0]));
            sums[bin] += weights[i];
            positions[bin] += weights[i] * xs[i];
            misses[bin] += weights[i] * residuals[i];
        }
        int[] filled = IntStream.range(0, bins).filter(bin -> sums[bin] > 0).toArray();
        double[] at = Arrays.stream(filled)
                .mapToDouble(bin -> positions[bin] / sums[bin])
                .toArray();
        double[] values = curve.values(at, 0);
        Arrays.setAll(values, i -> values[i] + misses[filled[i]] / sums[filled[i]]);
        return new PSpline.Targets(0, at, values, Statistics.at(sums, filled));
    }

    /** The typical standard deviation of a row. */
    double deviation() {
        return Math.sqrt(1 / information());
    }

    /** The inverse of the geometric mean of the variances. */
    private double information() {
        if (Double.isNaN(information)) {
            information = Math.exp(-Arrays.stream(variances).map(Math::log).sum() / xs.length);
        }
        return information;
    }

    double penalty(SplineSpace space, double bandwidth) {
        return information() / step * Math.pow(bandwidth, 2 * space.penalized());
    }

    /** The fit with the present weights. In a gap, a weak pull toward the chord keeps it from swinging far out. */
    PSpline solve(SplineSpace space, double bandwidth, double spansPerRow) {
        progress.report(0);
        double[] breaks = breaks(space, Math.max(bandwidth / SPANS_PER_BANDWIDTH, step / spansPerRow));
        double[] inGaps = Arrays.stream(breaks)
                .filter(x -> {
                    int next = Intervals.firstFrom(xs, 0, xs.length, x);
                    return next < xs.length && Math.min(xs[next] - x, x - xs[next - 1]) > GAP / 2 * step && range > 0;
                })
                .toArray();
        return new PSpline(
                space,
                breaks,
                penalty(space, bandwidth),
                new PSpline.Targets(0, xs, ys, weights),
                new PSpline.Targets(
                        0,
                        inGaps,
                        Arrays.stream(inGaps)
                                .map(x -> Statistics.interpolate(xs, ys, x))
                                .toArray(),
                        Arrays.stream(inGaps).map(x -> Math.pow(4 / range, 2)).toArray()));
    }

    /** Even breaks, except that a long step counts only as its square root, so that a gap gets few. */
    private double[] breaks(SplineSpace space, double spacing) {
        int first = xs[0] > space.start() ? 0 : Intervals.firstFrom(xs, 0, xs.length, Math.nextUp(space.start()));
        double[] at = new double[Math.max(first, Intervals.firstFrom(xs, 0, xs.length, space.end())) - first + 2];
        System.arraycopy(xs, first, at, 1, at.length - 2);
        at[0] = space.start();
        at[at.length - 1] = space.end();
        double[] measure = new double[at.length];
        for (int i = 1; i < at.length; i++) {
            double run = at[i] - at[i - 1];
            measure[i] = measure[i - 1] + Math.min(run, Math.sqrt(run * spacing));
        }
        double total = measure[at.length - 1];
        int spans = (int) Math.max(space.fewestSpans(), Math.min(Capacity.POINTS_PER_AXIS, Math.ceil(total / spacing)));
        double[] breaks = new double[spans + 1];
        Arrays.setAll(breaks, i -> i == spans ? space.end() : Statistics.interpolate(measure, at, total * i / spans));
        return breaks;
    }

    double[] residuals(PSpline curve) {
        double[] residuals = curve.values(xs, 0);
        Arrays.setAll(residuals, i -> ys[i] - residuals[i]);
        return residuals;
    }

    /** The sum of the weighted squared residuals. */
    double squares(PSpline curve) {
        double[] residuals = residuals(curve);
        return IntStream.range(0, xs.length)
                .mapToDouble(i -> weights[i] * residuals[i] * residuals[i])
                .sum();
    }

    double deviance(PSpline curve) {
        return deviance(curve.values(xs, 0));
    }

    /** Twice the negative log-likelihood of the rows, if these are the true values. */
    double deviance(double[] values) {
        double sum = 0;
        for (int i = 0; i < xs.length; i++) {
            double square = (ys[i] - values[i]) * (ys[i] - values[i]) / variances[i];
            sum += coarse ? square : (T_FREEDOM + 1) * Math.log(1 + square / T_FREEDOM);
        }
        return sum - xs.length * Math.log(information());
    }

    /** Estimates a and b from the residuals of the rows under the curve, by the EM algorithm, and weighs the rows anew. */
    void learn(PSpline curve) {
        double[] values = curve.values(xs, 0);
        double[] slopes = curve.values(xs, 1);
        int first = Intervals.firstFrom(xs, 0, xs.length, curve.space().start());
        int end =
                Intervals.firstFrom(xs, 0, xs.length, Math.nextUp(curve.space().end()));
        double spare = end - first - curve.freedom();
        double lowestFloor = Arrays.stream(floors).min().orElseThrow();
        for (int pass = 0; pass < 3 && spare > 3; pass++) {
            double[] observed = new double[2];
            double[] expected = new double[2];
            weigh(values, slopes);
            for (int i = first; i < end; i++) {
                double ratio = weights[i] * (ys[i] - values[i]) * (ys[i] - values[i]) * (end - first) / spare;
                double[] shares = {1 / variances[i], slopes[i] * slopes[i] / variances[i]};
                for (int k = 0; k < 2; k++) {
                    observed[k] += shares[k] * ratio;
                    expected[k] += shares[k];
                }
            }
            constant = Math.max(constant, lowestFloor * lowestFloor) * observed[0] / expected[0];
            // The update multiplies, so b must not stay at zero.
            perSlope = expected[1] == 0 || coarse
                    ? 0
                    : Math.max(perSlope, 0.2 * constant / Math.pow(Numbers.largest(slopes), 2))
                            * observed[1]
                            / expected[1];
        }
        weigh(values, slopes);
    }

    /** A step of Lawson's method: a row whose miss is near 1 or above weighs more, and is no longer taken for an outlier. */
    void leanToward(double[] misses) {
        Arrays.setAll(
                weights,
                i -> misses[i] < 0.85
                        ? weights[i]
                        : Math.max(weights[i], 0.25 / variances[i]) * Math.min(4, Math.pow(misses[i] / 0.85, 4)));
    }

    private void weigh(double[] values, double[] slopes) {

        for (int i = 0; i < xs.length; i++) {
            variances[i] = Math.max(floors[i] * floors[i], constant) + perSlope * slopes[i] * slopes[i];
            weights[i] = coarse
                    ? 1 / variances[i]
                    : (T_FREEDOM + 1) / (T_FREEDOM * variances[i] + (ys[i] - values[i]) * (ys[i] - values[i]));
        }
        information = Double.NaN;
    }
}
