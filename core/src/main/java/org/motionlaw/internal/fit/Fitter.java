package org.motionlaw.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.error.BadInputException;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.model.Attachments;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.MeasuredRows;
import org.motionlaw.internal.model.UncertaintyBand;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.solve.LeastChange;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.util.Capacity;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;

/** Fits a C² law to rows: smooths measured ones, interpolates exact ones, and verifies the finished law against each. */
public final class Fitter {
    /** What arithmetic may miss a row by, as a fraction of the largest value. */
    private static final double ROUNDING = 1e-10;

    private final FitRequest request;
    private final FitReport report;
    private final Points points;
    private final @Nullable Cycle cycle;
    private final Repeats repeats;
    private final Noise noise;
    private final double rounding;
    private final Optional<String> reasonForExact;

    /** The points that the tolerance does not apply to. */
    private final BitSet aside = new BitSet();

    /** The rows that the curve follows, each with its index among all rows. */
    private final Rows rows;

    private final int[] used;
    private SortedMap<Double, Double> band = new TreeMap<>();

    private Fitter(Points given, FitRequest request, double leastDeviation) {
        this.request = request;
        report = new FitReport(request);
        points = given.prepared(request, report.notes::add);
        cycle = request.cyclic() ? Cycle.of(points, request) : null;
        repeats = new Repeats(points, cycle);
        Rows all = repeats.rows();
        rounding = ROUNDING * (Numbers.largest(all.ys()) + all.range());
        repeats.requireAgreement(request, rounding, report.notes::add);
        noise = Noise.of(all).atLeast(leastDeviation);
        Double tolerance = request.tolerance();
        reasonForExact = request.kind() == RowKind.EXACT
                        || request.method() == FitRequest.Method.LAGRANGE
                        || Objects.equals(tolerance, 0.0)
                ? Optional.of("")
                : request.kind() == RowKind.MEASURED || request.smoothing() != null
                        ? Optional.empty()
                        : RowKind.reasonForExact(all, noise, points.hasDerivatives(), tolerance != null)
                                .map(reason -> ", because " + reason);
        boolean setAside = request.method() == FitRequest.Method.SPLINE_WITHOUT_OUTLIERS;
        BitSet outliers = reasonForExact.isPresent() && !setAside && tolerance == null
                ? new BitSet()
                : Outliers.of(all, Math.max(1.5 * noise.bound(), tolerance == null ? 0 : tolerance / 1.5));
        int[] listed = IntStream.range(0, points.size())
                .filter(i -> outliers.get(repeats.rowOf(i)))
                .toArray();
        report.outliers(Arrays.stream(listed).map(points::line), setAside);
        Arrays.stream(listed).filter(i -> setAside).forEach(aside::set);
        used = IntStream.range(0, all.size())
                .filter(row ->
                        !outliers.get(row) || !(setAside || (tolerance == null && all.size() >= 3 * Noise.FEWEST_ROWS)))
                .toArray();
        rows = all.select(used);
    }

    /**
     * The law, whose axis is called "Axis".
     *
     * @throws BadInputException naming the line, if the rows are no function of their position
     * @throws RefusalException if no law within the stated limits keeps the tolerance
     */
    public static Fit fit(Points points, FitRequest request, Progress progress) {
        return fit(points, request, 0, progress);
    }

    /** The same for rows that are known to have at least some standard deviation, even if neighbours agree better. */
    public static Fit fit(Points points, FitRequest request, double leastDeviation, Progress progress) {
        return new Fitter(points, request, leastDeviation).fit(progress);
    }

    /** Rows to compare a law with, to which nothing is fitted. They lie within its master's range. */
    public static MeasuredRows compare(Points given, FitRequest request, Law law, Consumer<String> notes) {
        Points points = given.prepared(request, notes);
        double[] residuals = points.residuals(law, request.quantity());
        return Overlay.of(
                points,
                residuals,
                new BitSet(),
                request.quantity(),
                Objects.requireNonNullElse(request.tolerance(), FitReport.roundedUp(Numbers.largest(residuals), 2)));
    }

    private Fit fit(Progress progress) {
        progress.report(0.1);
        Progress stage = progress.stage(0.15, 1);
        Law law = LeastChange.enforce(request.method() == FitRequest.Method.LAGRANGE ? polynomial() : spline(stage));
        double[] residuals = points.residuals(law, request.quantity());
        int worst = worst(residuals);
        double deviation = Math.abs(residuals[worst]) <= rounding ? 0 : Math.abs(residuals[worst]);
        double tolerance = request.tolerance() != null
                ? request.tolerance()
                : FitReport.roundedUp(Math.max(deviation, reasonForExact.isEmpty() ? noise.bound() : 0), 2);
        if (!(deviation <= tolerance * (1 + 1e-11) + rounding)) {
            throw new RefusalException(
                    "line " + points.line(worst) + ": the nearest law that was found misses this row by "
                            + request.format(deviation) + ", more than the tolerance of " + request.format(tolerance)
                            + (request.quantity() > 1 && request.cyclic()
                                    ? "; in a cycle, " + Quantity.name(request.quantity()) + " must add up to zero"
                                    : ""));
        }
        Law held = held(law);
        UncertaintyBand uncertainty = UncertaintyBand.of(band);
        if (reasonForExact.isEmpty()) {
            report.uncertainty(law, rows, uncertainty);
            if (request.tolerance() == null
                    && deviation > Math.max(0.02 * rows.range(), 3 * noise.bound())
                    && Arrays.binarySearch(used, repeats.rowOf(worst)) >= 0) {
                report.warnings.add("the law misses line " + points.line(worst) + " by " + request.format(deviation)
                        + ", far more than the noise; look at the residual, or give a tolerance");
            }
        }
        report.law(held, points.x(0) == law.start() && points.x(points.size() - 1) == law.end());
        MeasuredRows measured = Overlay.of(points, residuals, aside, request.quantity(), tolerance)
                .withBand(uncertainty);
        if (measured.size() < points.size()) {
            report.notes.add("the project keeps the " + Numbers.count(measured.size())
                    + " rows that outline the residual, for the overlay");
        }
        return new Fit(
                held.with(held.axis().withAttachments(Attachments.NONE.withMeasured(measured))),
                reasonForExact.isPresent() ? RowKind.EXACT : RowKind.MEASURED,
                tolerance,
                deviation,
                report.summary(held, deviation, points.line(worst)),
                report.notes,
                report.warnings);
    }

    private int worst(double[] residuals) {
        return IntStream.range(0, residuals.length)
                .filter(i -> !aside.get(i))
                .reduce((a, b) -> Math.abs(residuals[b]) <= Math.abs(residuals[a]) ? a : b)
                .orElseThrow();
    }

    private Law held(Law law) {
        boolean holdsRows = reasonForExact.isPresent()
                && rows.size() <= ExactCurve.MOST_SHAPED
                && request.method() != FitRequest.Method.LAGRANGE;
        reasonForExact.ifPresent(reason -> report.notes.add("took the rows as exact" + reason
                + (holdsRows
                        ? "; conditions hold them through later edits"
                        : "; only the strokes are held through later edits")));
        return holdsRows
                ? LeastChange.enforce(HeldValues.rows(law, rows, derivatives(), request.quantity()))
                : HeldValues.strokes(law);
    }

    private double[] derivatives() {
        double[] all = repeats.derivatives();
        return IntStream.range(0, 2 * used.length)
                .mapToDouble(i -> reasonForExact.isPresent() ? all[2 * used[i / 2] + i % 2] : Double.NaN)
                .toArray();
    }

    private Law polynomial() {
        BSpline polynomial = Lagrange.through(rows);
        Lagrange.oscillation(rows, polynomial, request).ifPresent(report.warnings::add);
        Integration integration = new Integration(List.of(polynomial), request);
        return request.quantity() == 0 ? integration.ofDisplacement(0) : integration.ofDerivative(false);
    }

    private Law spline(Progress progress) {
        Double tolerance = request.tolerance();
        if (reasonForExact.isEmpty()
                && tolerance != null
                && tolerance < 0.45 * noise.bound()
                && noise.bound() > 1e-5 * rows.range()) {
            report.warnings.add(
                    "the tolerance is below the noise of the rows, so the law follows some of that noise; look at its acceleration, or give no tolerance");
        }
        // Taking the drift out of a derivative moves the curve, so the fit leaves room for that.
        Integration integration = new Integration(curve(request.quantity() == 0 ? 1 - 1e-6 : 0.8, progress), request);
        if (request.quantity() == 0) {
            return integration.ofDisplacement(cycle == null ? 0 : cycle.advance());
        }
        try {
            Law steady = integration.ofDerivative(true);
            double[] residuals = points.residuals(steady, request.quantity());
            return tolerance == null || Math.abs(residuals[worst(residuals)]) <= tolerance + rounding
                    ? steady
                    : integration.ofDerivative(false);
        } catch (RefusalException noFreedom) {
            return integration.ofDerivative(false);
        }
    }

    private List<BSpline> curve(double shareOfTolerance, Progress progress) {
        Double tolerance = request.tolerance();
        Optional<List<BSpline>> smoothed = Optional.empty();
        if (reasonForExact.isEmpty()) {
            double[] allowed = tolerance == null
                    ? null
                    : rows.each(
                            row -> shareOfTolerance * Math.max(rounding / 10, tolerance - repeats.spread(used[row])));
            MeasuredCurve curve = new MeasuredCurve(rows, noise, request, allowed);
            smoothed = curve.fit(progress);
            report.measured(rows, noise, curve);
            band = smoothed.isPresent() ? curve.band() : band;
        }
        requireCapacity(
                smoothed.isPresent()
                        ? 0
                        : IntStream.range(0, rows.steps())
                                .filter(step -> rows.rise(step) != 0)
                                .count());
        List<BSpline> curve = smoothed.orElseGet(() -> interpolated(progress));
        requireCapacity(curve.stream().mapToLong(BSpline::size).sum());
        return curve;
    }

    private List<BSpline> interpolated(Progress progress) {
        ExactCurve exact = new ExactCurve(rows, derivatives(), request.quantity());
        List<BSpline> curve = exact.fit(progress);
        exact.backwards()
                .ifPresent(x -> report.warnings.add("the law overshoots between many rows, first after "
                        + request.masterUnit().format(x)
                        + "; if the rows are rounded or noisy, import them as measured"));
        return curve;
    }

    private static void requireCapacity(long points) {
        if (points > Capacity.POINTS_PER_AXIS) {
            throw new RefusalException("within this tolerance the law needs more than the limit of "
                    + Numbers.count(Capacity.POINTS_PER_AXIS) + " control points; give a larger tolerance, or none");
        }
    }
}
