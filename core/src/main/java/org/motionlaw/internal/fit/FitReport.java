package org.motionlaw.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.UncertaintyBand;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Statistics;

/** Says in words what a fit chose, what came of it, and what the rows cannot support. */
final class FitReport {
    private static final int LISTED = 8;

    /** An uncertainty above this fraction of the peak acceleration is a warning. */
    private static final double UNCERTAIN = 0.2;

    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    private final FitRequest request;

    FitReport(FitRequest request) {
        this.request = request;
    }

    static double roundedUp(double value, int digits) {
        return BigDecimal.valueOf(value * (1 - 1e-12))
                .round(new MathContext(digits, RoundingMode.UP))
                .doubleValue();
    }

    void measured(Rows rows, Noise noise, MeasuredCurve curve) {
        notes.add("took the rows as measured, and smoothed them: "
                + (noise.resolution() > 2 * noise.deviation()
                        ? "the values are rounded to " + request.format(noise.resolution())
                        : noise.floor() > noise.deviation()
                                ? "they show hardly any noise"
                                : "the noise from row to row is about "
                                        + request.format(roundedUp(noise.deviation(), 2))));
        if (curve.averaged()) {
            notes.add(
                    "standard laws that fit the rows as well as the smoothed curve have a share in it; a smoothing other than 1 leaves them out");
        }
        if (curve.oscillates()) {
            warnings.add(
                    "acceleration swings to and fro within the strokes; if that is a vibration of the rig, raise the smoothing"
                            + (request.tolerance() == null ? "" : " and the tolerance"));
        }
        if (curve.runOut() > 0) {
            notes.add("took out " + request.format(roundedUp(curve.runOut(), 2)) + " of run-out along the dwells");
        }
        List<String> jumps = IntStream.range(0, rows.steps())
                .filter(row -> Outliers.jumpsAfter(rows, row, noise))
                .mapToObj(row -> request.masterUnit().format(rows.x(rows.own(rows.rise(row + 1) == 0 ? row + 1 : row))))
                .toList();
        if (!jumps.isEmpty()) {
            warnings.add("the rows jump at " + Lists.prose(jumps, LISTED)
                    + ", as they do where a ramp is cut off or a gauge slips; the law there is an estimate");
        }
    }

    /** Gaps in the motion, and the stretches over which the band of uncertainty is wide. */
    void uncertainty(Law law, Rows rows, UncertaintyBand band) {
        double usual = Statistics.median(IntStream.range(0, rows.steps()).mapToDouble(rows::step));
        List<String> gaps = IntStream.range(0, rows.steps())
                .filter(row -> rows.step(row) > Math.max(RobustFit.GAP * usual, 0.02 * law.length())
                        && rows.step(row) > 3 * Math.min(rows.step(row - 1), rows.step(row + 1)))
                .filter(row -> !law.segment(law.segmentAt(wrapped(law, rows.x(row) + rows.step(row) / 2), Side.RIGHT))
                        .isDwell())
                .mapToObj(
                        row -> law.formatPosition(rows.x(row)) + " to " + law.formatPosition(rows.x(rows.own(row + 1))))
                .toList();
        if (!gaps.isEmpty()) {
            warnings.add("there are no rows from " + Lists.prose(gaps, LISTED) + "; the law there is an estimate");
        }

        double peak = law.extrema(Quantity.ACCELERATION).peak();
        band.widest().filter(widest -> peak > 0).ifPresent(widest -> {
            String phrase = "acceleration is uncertain by up to ±"
                    + law.formatValue(roundedUp(widest.max(), 2), Quantity.ACCELERATION) + " ("
                    + Math.round(100 * widest.max() / peak) + "% of its peak), most at "
                    + law.formatPosition(Numbers.round(widest.maxAt(), 3, law.length()));
            if (widest.max() > UNCERTAIN * peak) {
                warnings.add(phrase + "; the rows do not support a figure there");
            } else {
                notes.add(phrase);
            }
        });
    }

    private static double wrapped(Law law, double x) {
        return x > law.end() ? x - law.length() : x;
    }

    void outliers(IntStream lines, boolean setAside) {
        List<String> listed = lines.sorted().mapToObj(String::valueOf).toList();
        String prose = (listed.size() == 1 ? "line " : "lines ") + Lists.prose(listed, 200);
        if (setAside) {
            notes.add(
                    listed.isEmpty()
                            ? "found no outliers"
                            : "set aside " + Numbers.count(listed.size())
                                    + (listed.size() == 1 ? " outlier: " : " outliers: ") + prose);
        } else if (!listed.isEmpty()) {
            warnings.add("the rows seem to have outliers, which can be set aside: " + prose);
        }
    }

    /** {@code closed} says that a closing row gives the end of the cycle. */
    void law(Law law, boolean closed) {
        if (law.master().cyclic()) {
            notes.add("the cycle runs from " + law.formatPosition(law.start()) + " to " + law.formatPosition(law.end())
                    + (closed || request.cycle() != null ? "" : " (inferred)")
                    + (law.axis().advance() == 0
                            ? ""
                            : " and advances by " + law.formatValue(law.axis().advance(), 0)
                                    + (closed || request.advance() != null ? "" : " (inferred)")));
        }
        if (request.quantity() > 0) {
            notes.add("integrated the " + Quantity.name(request.quantity()) + ", starting at displacement 0"
                    + (request.quantity() > 1
                            ? " and velocity " + law.formatValue(law.withoutRounding(law.value(law.start(), 1), 1), 1)
                            : ""));
        }
        List<String> dwells = law.segments().stream()
                .filter(Segment::isDwell)
                .map(dwell -> law.formatPosition(dwell.start()) + " to " + law.formatPosition(dwell.end()))
                .toList();
        if (!dwells.isEmpty()) {
            notes.add((dwells.size() == 1 ? "dwell from " : "dwells from ") + Lists.prose(dwells, LISTED));
        }
    }

    String summary(Law law, double deviation, int worstLine) {
        int points = law.segments().stream()
                .mapToInt(segment -> segment.isSpline() ? segment.authored().size() : 0)
                .sum();
        return "fitted " + Numbers.count(points) + " control points in "
                + law.segments().size() + (law.segments().size() == 1 ? " segment, " : " segments, ")
                + (deviation == 0
                        ? "through every row"
                        : "at most " + request.format(deviation) + " from a row (line " + worstLine + ")");
    }
}
