package org.motionlaw.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;
import org.motionlaw.internal.util.Statistics;

/** Fits measured rows: finds the dwells, and then a smoothing spline for each move, with its likeliest ends. */
final class MeasuredCurve {
    private static final int BASELINE_BLOCKS = 6;
    private static final int BAND_POINTS = 400;

    /** In a log of more moves, half as many rows of each choose its smoothing, which takes most of the time. */
    private static final int MANY_MOVES = 50;

    private final FitRequest request;
    private final Noise noise;
    private final double @Nullable [] allowed;
    private final double[] floors;
    private List<Dwells.Dwell> dwells;
    private final Rows rows;
    private final SortedMap<Double, Double> band = new TreeMap<>();

    /** A vibration up to this size is no part of the law: the tolerance, or what the rig shows elsewhere. */
    private final double vibration;

    private double runOut;
    private boolean oscillates;
    private boolean averaged;

    /** {@code allowed} is how far the curve may miss each row, or null. */
    MeasuredCurve(Rows measured, Noise noise, FitRequest request, double @Nullable [] allowed) {
        this.request = request;
        this.noise = noise;
        this.allowed = allowed;
        double[] ringing = request.quantity() == 0 ? RigVibration.of(measured) : new double[measured.size()];
        double rounding = Noise.masterRounding(measured);
        floors = measured.each(row -> Math.max(
                rounding == 0
                        ? noise.floor()
                        : Math.hypot(noise.floor(), rounding * measured.slope(Math.min(row, measured.steps() - 1))),
                ringing[row] > 2.5 * noise.bound() ? ringing[row] / 2 : 0));
        vibration = allowed != null
                ? Numbers.largest(allowed)
                : Arrays.stream(ringing)
                        .filter(swing -> swing > 2.5 * noise.bound())
                        .max()
                        .orElse(0);
        boolean cam = request.quantity() == 0 && request.masterUnit().dimension() == Unit.Dimension.ANGLE;
        dwells = Dwells.of(measured, noise, allowed, cam);
        rows = allowed == null && cam ? withoutRunOut(measured) : measured;
        // Without their run-out, the rows show the ends of the same dwells more sharply.
        List<Dwells.Dwell> sharper = runOut > 0 ? Dwells.of(rows, noise, null, false) : dwells;
        if (sharper.size() == dwells.size() && rowsIn(sharper) > 0.8 * rowsIn(dwells)) {
            dwells = sharper;
        }
    }

    private static int rowsIn(List<Dwells.Dwell> found) {
        return found.stream().mapToInt(dwell -> dwell.last() - dwell.first()).sum();
    }

    /** The largest drift along a dwell that was taken out of the rows, from peak to peak. */
    double runOut() {
        return runOut;
    }

    /** Whether standard laws have a share in a move. */
    boolean averaged() {
        return averaged;
    }

    boolean oscillates() {
        return oscillates;
    }

    /** The half width of the band of uncertainty around the acceleration, by position. */
    SortedMap<Double, Double> band() {
        return band;
    }

    /** Baseline correction: the drift along the dwells is interpolated across the moves, and subtracted. */
    private Rows withoutRunOut(Rows measured) {
        SortedMap<Double, Double> baseline = new TreeMap<>();
        for (Dwells.Dwell dwell : dwells) {
            int[] core = IntStream.rangeClosed(dwell.first(), dwell.last())
                    .filter(row -> measured.x(row) >= measured.x(dwell.first()) + 1.5 * dwell.before()
                            && measured.x(row) <= measured.x(dwell.last()) - 1.5 * dwell.after())
                    .toArray();
            int block = core.length / BASELINE_BLOCKS;
            double[] drifts = new double[block < 3 ? 0 : BASELINE_BLOCKS];
            Arrays.setAll(
                    drifts, i -> Dwells.median(measured, core[i * block], core[(i + 1) * block - 1]) - dwell.level());
            boolean drifting = Statistics.range(drifts)
                    > Math.max(noise.floor(), noise.deviation() * Math.max(1, 8 / Math.sqrt(block)));
            runOut = Math.max(runOut, drifting ? Statistics.range(drifts) : 0);
            for (int i = 0; i < drifts.length; i++) {
                for (int turn = -2; turn <= 2; turn++) {
                    int row = core[i * block + block / 2] + (measured.cycle() == null ? 0 : turn * measured.size());
                    baseline.put(measured.x(row), drifting ? drifts[i] : 0);
                }
            }
        }
        if (runOut == 0) {
            return measured;
        }
        double[] at = baseline.keySet().stream().mapToDouble(x -> x).toArray();
        double[] drifts = baseline.values().stream().mapToDouble(x -> x).toArray();
        PolynomialSplineFunction drift = new SplineInterpolator().interpolate(at, drifts);
        return measured.withValues(row ->
                measured.y(row) - drift.value(Math.max(at[0], Math.min(at[at.length - 1], measured.x(row)))));
    }

    /** Consecutive splines over the master, of which a dwell has degree 0; or nothing if only interpolation is near enough. */
    Optional<List<BSpline>> fit(Progress progress) {
        Cycle cycle = rows.cycle();
        if (dwells.size() == 1
                && dwells.get(0).last() - dwells.get(0).first() == rows.size() - 1
                && (cycle == null || cycle.advance() == 0)) {
            return Optional.of(List.of(BSpline.bezier(rows.start(), rows.end(), level(dwells.get(0)))));
        }
        List<BSpline> parts = new ArrayList<>();
        for (int i = cycle == null || dwells.isEmpty() ? 0 : 1; i <= dwells.size(); i++) {
            Dwells.Dwell before = i == 0 ? null : dwells.get(i - 1);
            Dwells.Dwell after = i < dwells.size()
                    ? dwells.get(i)
                    : cycle == null || i == 0 ? null : nextCycle(dwells.get(0), cycle);
            if ((after != null && !rows.has(after.first() - 1)) || (before != null && !rows.has(before.last() + 1))) {
                continue;
            }
            double done = i / (dwells.size() + 1.0);
            BSpline move = move(before, after, progress.stage(done, done));
            if (move == null) {
                return Optional.empty();
            }
            if (!parts.isEmpty() || cycle == null) {
                restUntil(parts, move.knots().start(), move.point(0));
            }
            parts.add(move);
        }
        BSpline last = parts.get(parts.size() - 1);
        boolean shifted = cycle != null && !dwells.isEmpty();
        restUntil(
                parts,
                shifted ? parts.get(0).knots().start() + rows.end() - rows.start() : rows.end(),
                last.point(last.size() - 1));
        return Optional.of(cycle != null && shifted ? Seam.cut(parts, cycle) : parts);
    }

    private Dwells.Dwell nextCycle(Dwells.Dwell dwell, Cycle cycle) {
        return new Dwells.Dwell(
                dwell.first() + rows.size(),
                dwell.last() + rows.size(),
                dwell.level() + cycle.advance(),
                dwell.before(),
                dwell.after());
    }

    private void restUntil(List<BSpline> parts, double end, double level) {
        double reached = parts.isEmpty()
                ? rows.start()
                : parts.get(parts.size() - 1).knots().end();
        if (end > reached) {
            parts.add(BSpline.bezier(reached, end, level));
        }
    }

    /** A derivative that is zero within its noise is zero. */
    private double level(Dwells.Dwell dwell) {
        boolean zero = request.quantity() > 0
                && Math.abs(dwell.level()) <= Math.max(noise.floor(), noise.deviation())
                && (allowed == null
                        || IntStream.rangeClosed(dwell.first(), dwell.last())
                                .allMatch(row -> Math.abs(rows.y(row)) <= allowed[rows.own(row)]));
        return zero ? 0 : dwell.level();
    }

    private @Nullable BSpline move(Dwells.@Nullable Dwell before, Dwells.@Nullable Dwell after, Progress progress) {
        MoveEnds ends = new MoveEnds(rows, noise, allowed != null, runOut > 0, before, after);
        MoveEnds.End left = ends.left();
        MoveEnds.End right = ends.right();
        SplineSpace space = before == null && after == null
                ? rows.space(request.quantity())
                : new SplineSpace(
                        request.quantity(),
                        left.guess(),
                        right.guess(),
                        before == null ? null : level(before),
                        after == null ? null : level(after),
                        null);
        int[] own =
                IntStream.rangeClosed(left.row(), right.row()).map(rows::own).toArray();
        SmoothingSpline smooth = new SmoothingSpline(
                space,
                rows.between(left.row(), right.row()),
                Statistics.at(floors, own),
                noise,
                SmoothingSpline.ROWS_PER_STROKE / (dwells.size() > MANY_MOVES ? 2 : 1),
                progress);
        for (int pass = 0; pass < 3; pass++) {
            // Each pass starts nearer to the likeliest ends, and so with a shorter step.
            double first = 1.0 / (pass == 0 ? 8 : 32 * pass);
            double finest = Math.max(first / 2, 1.0 / 64);
            smooth.moveEnds(ends.likeliest(smooth, first, finest), pass < 2);
            if (pass == 1) {
                smooth.smoothOn(vibration + largestJump(left.row(), right.row()));
            }
        }
        PSpline likeliest = smooth.curve();
        smooth.moveEnds(ends.rounded(smooth), false);

        double smoothing = Objects.requireNonNullElse(request.smoothing(), 1.0);
        Optional<PSpline> mean = smoothing == 1 && smooth.hasIndependentErrors()
                ? ModelAverage.of(smooth.rows(), likeliest, smooth.curve(), ends)
                : Optional.empty();

        double[] limits = allowed == null ? null : Statistics.at(allowed, own);
        if (!smooth.finish(smoothing, limits)) {
            return null;
        }
        mean.ifPresent(curve -> averaged |= smooth.adopt(curve, limits));
        oscillates |= smooth.oscillates();
        BSpline compact = smooth.compact(limits);
        if (request.quantity() <= Quantity.ACCELERATION) {
            addBand(smooth, compact, likeliest.space());
        }
        return compact;
    }

    /** A jump is an error of the rows, so the law may miss them by as much. */
    private double largestJump(int first, int last) {
        return allowed != null
                ? 0
                : IntStream.range(first, last)
                        .filter(row -> Outliers.jumpsAfter(rows, row, noise))
                        .mapToDouble(row -> Math.abs(rows.rise(row)))
                        .max()
                        .orElse(0);
    }

    private void addBand(SmoothingSpline smooth, BSpline compact, SplineSpace likeliest) {
        SplineSpace space = smooth.space();
        double length = rows.end() - rows.start();
        int count = 4 + (int) (BAND_POINTS * space.length() / length);
        double[] at = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> space.start() + space.length() * i / count)
                .toArray();
        double[] widths = FitUncertainty.of(smooth, compact, likeliest, at, Quantity.ACCELERATION - request.quantity());
        for (int i = 0; i <= count; i++) {
            band.put(wrapped(at[i]), widths[i]);
        }
        // The band closes in the dwells.
        DoubleStream.of(
                        space.left() == null ? Double.NaN : space.start() - smooth.bandwidth() / 2,
                        space.right() == null ? Double.NaN : space.end() + smooth.bandwidth() / 2)
                .filter(Double::isFinite)
                .forEach(x -> band.put(wrapped(x), 0.0));
    }

    private double wrapped(double x) {
        return rows.cycle() == null || rows.extent().contains(x)
                ? x
                : rows.extent().wrap(x);
    }
}
