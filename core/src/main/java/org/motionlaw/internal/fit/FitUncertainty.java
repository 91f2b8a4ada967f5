package org.motionlaw.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Statistics;

/** How far a derivative of a curve that was fitted to measured rows may be off. */
final class FitUncertainty {
    /** A fit that smooths less has a bias of its own, so the whole bias is about so many times the difference from it. */
    private static final double BIAS = 1.5;

    /** Acceleration dips where it is less than this share of its peaks on both sides. */
    private static final double DIP = 0.6;

    private FitUncertainty() {}

    /**
     * The half-widths of the band about the {@linkplain SmoothingSpline#compact compact} curve: two standard errors of a fit that
     * smooths less and has the likeliest ends, the difference from that fit, which shows the bias, and what an error in
     * the end of a dwell would do.
     */
    static double[] of(SmoothingSpline smooth, BSpline compact, SplineSpace likeliest, double[] at, int order) {
        SplineSpace space = smooth.space();
        double bandwidth = smooth.bandwidth();
        PSpline rougher = smooth.rougher(likeliest);
        double[] differences = rougher.values(at, order);
        double[] values = PSpline.values(compact, at, order);
        double[] slopes = PSpline.values(compact, at, order + 1);
        double[] smoothed =
                smooth.replaced().map(plain -> plain.values(at, order)).orElse(values);
        Arrays.setAll(
                differences,
                i -> Math.max(BIAS * Math.abs(smoothed[i] - differences[i]), Math.abs(values[i] - differences[i])));
        if (space.quantity() == 0) {
            dips(PSpline.values(compact, at, 0), values, (int) Math.ceil(4 * at.length * bandwidth / space.length()))
                    .forEach(i -> differences[i] = Math.max(differences[i], BIAS * Math.abs(values[i])));
        }
        double[] bias = Statistics.runningMax(differences, (int) (2 * at.length * bandwidth / space.length()));
        Arrays.setAll(
                bias,
                i -> Math.hypot(
                        Math.hypot(2 * rougher.standardError(at[i], order), bias[i]),
                        (1 - space.taper(at[i], bandwidth / 2)) * slopes[i] * bandwidth / 7));
        // Where the rows leave a control point undetermined, its variance overflows.
        // The derivative is then wholly uncertain.
        double whole = Numbers.largest(values);
        return Arrays.stream(bias).map(width -> width < 1e50 ? width : whole).toArray();
    }

    /**
     * The reversals at which acceleration dips below its peaks within {@code reach} samples. The motion may come to rest there, with a cusp in its acceleration that no
     * smoothing spline follows.
     */
    private static IntStream dips(double[] positions, double[] accelerations, int reach) {
        return Arrays.stream(Rows.reversals(positions)).filter(i -> {
            double before = Numbers.largest(Arrays.copyOfRange(accelerations, Math.max(0, i - reach), i + 1));
            double after = Numbers.largest(
                    Arrays.copyOfRange(accelerations, i, Math.min(accelerations.length, i + reach + 1)));
            return Math.abs(accelerations[i]) < DIP * Math.min(before, after);
        });
    }
}
