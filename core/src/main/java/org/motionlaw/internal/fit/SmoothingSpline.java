package org.motionlaw.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.util.Capacity;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;
import org.motionlaw.internal.util.Statistics;

/**
 * A robust smoothing spline through measured rows, with the smoothing chosen from the rows. {@link #open} and
 * {@link #periodic} serve any (x, y) rows. Time and memory are linear in their number.
 *
 * <p>The bandwidth minimises Akaike's criterion, corrected for few rows, which for many rows is generalised cross-validation. Each degree of freedom
 * counts three times, because acceleration needs more smoothing than displacement does.
 */
public final class SmoothingSpline {
    private static final double FREEDOM_COST = 3;

    /** The errors of rows that lie closer are seldom independent, so only so many choose the bandwidth. */
    static final int ROWS_PER_STROKE = 200;

    /** The ratio of one bandwidth that is tried to the next. */
    private static final double RATIO = Math.pow(2, 0.25);

    /** A corner of the L-curve is near if the squared residuals grow by less than this factor. */
    private static final double NEAR_CORNER = 8;

    /** Rows that together lie so many times their noise off the curve show motion. */
    private static final double SYSTEMATIC = 12;

    private final double[] xs;
    private final double[] ys;
    private final double[] floors;

    /** With few rows to a stroke, residuals cannot tell noise from motion, so the noise is that of the quietest rows. */
    private final boolean coarse;

    /** The noise from row to row. */
    private final double deviation;

    private double vibration;
    private RobustFit fit;
    private double bandwidth;
    private PSpline curve;

    /** The smoothing spline itself, once another curve has been adopted. */
    private @Nullable PSpline plain;

    /** Chooses the bandwidth on a sample of the rows. {@link #finish} then fits them all. */
    SmoothingSpline(SplineSpace space, Rows rows, double[] floors, Noise noise, int rowsPerStroke, Progress progress) {
        xs = rows.xs();
        ys = rows.ys();
        this.floors = floors;
        double own = rows.size() < Noise.FEWEST_ROWS ? noise.deviation() : Noise.deviation(rows);
        int strokes = Rows.strokes(
                ys,
                Math.max(
                        SYSTEMATIC * Math.max(Numbers.largest(floors), Math.min(own, noise.deviation())),
                        Rows.LEAST_STROKE * rows.range()));
        coarse = rows.size() < Noise.FEWEST_ROWS * strokes;
        deviation = Math.max(noise.floor(), coarse ? noise.quiet() : own);
        int stride = Math.max(1, rows.size() / (rowsPerStroke * strokes));
        int[] sample = IntStream.range(0, xs.length)
                .filter(row -> row % stride == 0
                        || row == xs.length - 1
                        || Math.max(rows.step(row - 1), rows.step(row)) > stride * space.length() / xs.length)
                .toArray();
        fit = new RobustFit(
                Statistics.at(xs, sample),
                Statistics.at(ys, sample),
                Statistics.at(floors, sample),
                deviation,
                coarse,
                progress);
        bandwidth = fit.step;
        curve = fit.solve(space, bandwidth, 1);
        scan(fit.step / (sample.length < 4 * Noise.FEWEST_ROWS ? 4 : 1), RATIO * RATIO, 4);
    }

    /** The quintic through two or more rows at strictly ascending positions, from the first to the last. */
    public static SmoothingSpline open(double[] xs, double[] ys, Progress progress) {
        return of(new Rows(xs, ys, null), progress);
    }

    /** The periodic quintic from the first position to one period later. The rows ascend strictly, and end before that. */
    public static SmoothingSpline periodic(double[] xs, double[] ys, double period, Progress progress) {
        return of(new Rows(xs, ys, new Cycle(xs[0], xs[0] + period, 0)), progress);
    }

    private static SmoothingSpline of(Rows rows, Progress progress) {
        Noise noise = Noise.of(rows);
        SmoothingSpline smooth = new SmoothingSpline(
                rows.space(0), rows, rows.each(row -> noise.floor()), noise, ROWS_PER_STROKE, progress);
        smooth.moveEnds(smooth.space(), true);
        smooth.smoothOn(0);
        smooth.finish(1, null);
        return smooth;
    }

    public BSpline spline() {
        return curve.spline();
    }

    /** The typical standard deviation of a row. */
    public double deviation() {
        return fit.deviation();
    }

    PSpline curve() {
        return curve;
    }

    /** The smoothing spline itself, if another curve has been {@linkplain #adopt adopted} in its place. */
    Optional<PSpline> replaced() {
        return Optional.ofNullable(plain);
    }

    /** Until the fit is {@linkplain #finish finished}, a sample of the rows. */
    RobustFit rows() {
        return fit;
    }

    SplineSpace space() {
        return curve.space();
    }

    /** Tries ever wider bandwidths, each with the noise that its residuals show, until {@code patience} in a row do worse. */
    private void scan(double from, double ratio, int patience) {
        SplineSpace space = space();
        double cost = 2 * Math.min(FREEDOM_COST, 1 + fit.xs.length / 40.0);
        double least = Double.POSITIVE_INFINITY;
        RobustFit trial = fit;
        int worse = 0;
        for (double width = from; worse < patience && (width == from || width < space.length() / 3); width *= ratio) {
            trial = trial.copy();
            trial.learn(trial.solve(space, width, 1));
            PSpline tried = trial.solve(space, width, 1);
            trial.learn(tried);
            double criterion = width > from && coarse && trial.deviation() > 2 * deviation
                    ? least
                    : trial.deviance(tried)
                            + cost * tried.freedom() / Math.max(0.05, 1 - tried.freedom() / fit.xs.length);
            worse = criterion < least ? 0 : worse + 1;
            if (criterion < least) {
                least = criterion;
                fit = trial;
                bandwidth = width;
                curve = tried;
            }
        }
    }

    /**
     * The penalised deviance of the fit with other ends, which is least for the likeliest ends.
     */
    double misfit(SplineSpace space) {
        // The penalty is scaled so that a stretched curve costs the same, or else it would pull the ends apart.
        // It is also weaker, because what is smooth enough for acceleration is stiffer than the likeliest curve.
        double width = bandwidth / RATIO * Math.pow(space.length() / space().length(), 1 - 0.5 / space.penalized());
        PSpline trial = fit.solve(space, width, 1);
        return fit.deviance(trial) + 0.25 * fit.penalty(space, width) * trial.roughness();
    }

    /** Takes other ends, and if wanted chooses the bandwidth again near the present one. */
    void moveEnds(SplineSpace space, boolean rescan) {
        for (int pass = 0; pass < (rescan ? 1 : 3); pass++) {
            curve = fit.solve(space, bandwidth, 1);
            fit.learn(curve);
        }
        if (rescan) {
            scan(bandwidth / RATIO, RATIO, 2);
        }
    }

    /** Takes another curve in place of the {@linkplain #finish finished} one if it is as near to all rows, and says whether it did. */
    boolean adopt(PSpline other, double @Nullable [] allowed) {
        boolean near = Numbers.largest(misses(other, allowed)) <= 1;
        if (near) {
            plain = curve;
            curve = other;
        }
        return near;
    }

    /**
     * Fits all rows, and says whether the spline is within what is allowed.
     *
     * @param smoothing a factor on the bandwidth
     * @param allowed how far the spline may miss each row, or null
     */
    boolean finish(double smoothing, double @Nullable [] allowed) {
        double sampleStep = fit.step;
        fit = fit.on(xs, ys, floors, curve);
        bandwidth = Math.min(smoothing * bandwidth, Math.max(bandwidth, space().length()));
        double spansPerRow = Math.min(1, 2 * fit.step / sampleStep);
        curve = fit.solve(space(), bandwidth, spansPerRow);
        // Lawson's method: a row that is missed weighs more. Where that does not help, the smoothing must give way.
        for (int pass = 1; allowed != null || (smoothing <= 1 && pass <= 24); pass++) {
            double[] misses = misses(curve, allowed);
            if (Numbers.largest(misses) <= 1) {
                break;
            }
            if (pass % 6 == 0) {
                if (bandwidth < fit.step / 8 || spline().size() >= Capacity.POINTS_PER_AXIS) {
                    return allowed == null;
                }
                bandwidth /= 1.5;
            }
            fit.leanToward(misses);
            curve = fit.solve(space(), bandwidth, 2);
        }
        return true;
    }

    /**
     * Smooths on, to leave out errors that are alike from row to row: to a near corner of the L-curve if jerk ripples
     * (Regińska), and while acceleration oscillates and no row is missed by as much as {@code largestVibration}.
     */
    void smoothOn(double largestVibration) {
        vibration = largestVibration;
        double near = coarse || surplusSwings(curve, Quantity.JERK) <= 2 ? 0 : NEAR_CORNER * fit.squares(curve);
        for (double width = bandwidth * RATIO; width < space().length() / 3; width *= RATIO) {
            PSpline next = fit.solve(space(), width, 1);
            double squares = fit.squares(next);
            if (near > 0
                    && squares * Math.sqrt(next.roughness()) >= fit.squares(curve) * Math.sqrt(curve.roughness())) {
                near = 0;
            }
            if (squares >= near
                    && (surplusSwings(curve, Quantity.ACCELERATION) <= 0
                            || Numbers.largest(fit.residuals(next)) >= vibration)) {
                break;
            }
            if (squares < near
                    || surplusSwings(next, Quantity.ACCELERATION) < surplusSwings(curve, Quantity.ACCELERATION)) {
                curve = next;
                bandwidth = width;
            }
        }
        moveEnds(space(), false);
    }

    /** How much more often a derivative swings than the strokes call for. */
    private int surplusSwings(PSpline trial, int order) {
        double[] values = trial.values(fit.xs, 0);
        double[] bends = trial.values(fit.xs, order);
        return space().quantity() > 0
                ? 0
                : Rows.strokes(bends, 0.1 * Statistics.range(bends)) - order * (Rows.reversals(values).length + 1) - 1;
    }

    /** A fit that smooths less, and so has less bias. */
    PSpline rougher(SplineSpace space) {
        return fit.solve(space, bandwidth / RATIO / RATIO, 1);
    }

    /** Whether the residuals are about as small as the noise from row to row. A vibration or a slow error makes them larger. */
    boolean hasIndependentErrors() {
        return fit.deviation() < 2 * deviation;
    }

    boolean oscillates() {
        return surplusSwings(curve, Quantity.ACCELERATION) > 3;
    }

    double bandwidth() {
        return bandwidth;
    }

    /** How far the curve misses the rows, as a multiple of what noise and vibration explain. Outliers come singly, and do not count. */
    private double[] systematicMisses(PSpline trial) {
        double[] residuals = fit.residuals(trial);
        // A derivative has corners, which a smooth curve always cuts a little.
        double negligible = (space().quantity() == 0 ? 1e-4 : 3e-3) * Statistics.range(ys);
        double[] misses = new double[xs.length];
        Arrays.setAll(misses, i -> {
            int reach = coarse || xs.length < 3 * Noise.FEWEST_ROWS ? 0 : Math.min(2, Math.min(i, xs.length - 1 - i));
            double explained =
                    (coarse ? SYSTEMATIC / 2 : SYSTEMATIC) * Math.max(deviation, floors[i]) + vibration + negligible;
            return Math.abs(residuals[i]) < explained / 2
                    ? 0
                    : Math.abs(Statistics.median(Arrays.stream(residuals, i - reach, i + reach + 1))) / explained;
        });
        return misses;
    }

    private double[] misses(PSpline trial, double @Nullable [] allowed) {
        return allowed == null ? systematicMisses(trial) : misses(trial.spline(), allowed);
    }

    private double[] misses(BSpline trial, double[] allowed) {
        double[] values = PSpline.values(trial, xs, 0);
        Arrays.setAll(values, i -> Math.abs(ys[i] - values[i]) / allowed[i]);
        return values;
    }

    /** Nearly the same curve on few knots. */
    BSpline compact(double @Nullable [] allowed) {
        for (double share = 1; share > 0.01; share /= 3) {
            Optional<BSpline> coarse = new KnotReduction(
                            curve, share * Math.min(deviation(), 3 * deviation + vibration))
                    .reduce(fit.progress);
            if (coarse.isEmpty() || allowed == null || Numbers.largest(misses(coarse.get(), allowed)) <= 1) {
                return coarse.orElse(spline());
            }
        }
        return spline();
    }
}
