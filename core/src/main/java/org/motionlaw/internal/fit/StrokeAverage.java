package org.motionlaw.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.motionlaw.internal.analysis.StandardLawFit;
import org.motionlaw.internal.analysis.StandardLawFit.Parameter;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Lists;

/**
 * The standard laws that fit one stroke, each with its Akaike weight. Their ends, levels and shapes are averaged separately.
 *
 * @param criterion Akaike's criterion of all the laws together
 */
record StrokeAverage(Map<StandardSegment, Double> weights, double criterion) {
    /** A criterion that is so much above the least gives less than 2% of its weight. */
    static final double NEGLIGIBLE = 8;

    /** The laws that leave a rest without a jump of acceleration. */
    private static final List<StandardLaw> LAWS = List.of(
            StandardLaw.CYCLOIDAL,
            StandardLaw.POLY_345,
            StandardLaw.POLY_4567,
            StandardLaw.MODIFIED_SINE,
            StandardLaw.MODIFIED_TRAPEZOID,
            StandardLaw.MCV50);

    /** The levels are fitted too, because the rounded rows of a dwell all have the same error. */
    private static final List<Parameter> PLACE = List.of(Parameter.START, Parameter.END, Parameter.FROM, Parameter.TO);

    private static final List<Parameter> SHAPE = List.of(Parameter.LAMBDA, Parameter.STRAIGHT);

    /** Most laws have their usual λ and no constant velocity, so freeing either costs as much as three degrees of freedom. */
    private static final double SHAPE_COST = 6;

    /** A law may start or end this share of its stroke away from where the spline does. */
    private static final double REACH = 0.15;

    /** The laws are fitted to so many means of rows, and then judged on the rows themselves. */
    private static final int BINS = 40;

    /** The search starts from the spline over {@code stroke}. */
    static StrokeAverage of(RobustFit rows, PSpline spline, Interval stroke) {
        double reach = REACH * stroke.length();
        PSpline.Targets bins = rows.binned(spline, BINS);
        StandardLawFit fit = new StandardLawFit(
                bins.xs(),
                bins.ys(),
                bins.weights(),
                new Interval(stroke.from() - reach, stroke.from() + reach),
                new Interval(stroke.to() - reach, stroke.to() + reach));
        ToDoubleFunction<StandardSegment> deviance = law -> rows.deviance(StandardLawFit.values(law, rows.xs));
        double[] levels = spline.values(new double[] {stroke.from(), stroke.to()}, 0);
        Map<StandardSegment, Double> laws = new LinkedHashMap<>();
        LAWS.stream()
                .map(kind -> new StandardSegment(
                        stroke.from(), stroke.to(), Segment.DEFAULT_CONTINUITY, kind, levels[0], levels[1], false))
                .map(guess -> fit.fitted(guess, PLACE))
                .forEach(law -> laws.put(law, deviance.applyAsDouble(law)));
        List<StandardSegment> ranked =
                laws.keySet().stream().sorted(Comparator.comparing(laws::get)).toList();
        double best = Collections.min(laws.values());
        for (StandardSegment usual : ranked) {
            StandardSegment free = fit.fitted(usual, Lists.concat(PLACE, SHAPE));
            // With one of the two parameters a law fits no better than with both, so its criterion is at least this.
            double bound = deviance.applyAsDouble(free) + SHAPE_COST;
            if (usual.equals(ranked.get(0)) && best < Math.min(bound, rows.deviance(spline) + NEGLIGIBLE)) {
                // The best law leaves nothing to explain.
                break;
            }
            laws.putIfAbsent(free, bound + SHAPE_COST);
            for (Parameter parameter : bound < best + NEGLIGIBLE ? SHAPE : List.<Parameter>of()) {
                StandardSegment law = fit.fitted(usual, Lists.plus(PLACE, parameter));
                laws.putIfAbsent(law, deviance.applyAsDouble(law) + SHAPE_COST);
            }
        }
        double least = Collections.min(laws.values());
        laws.values().removeIf(criterion -> criterion > least + NEGLIGIBLE);
        double total = laws.values().stream()
                .mapToDouble(criterion -> Math.exp((least - criterion) / 2))
                .sum();
        laws.replaceAll((law, criterion) -> Math.exp((least - criterion) / 2) / total);
        return new StrokeAverage(laws, least - 2 * Math.log(total));
    }

    double mean(ToDoubleFunction<StandardSegment> property) {
        return weights.entrySet().stream()
                .mapToDouble(law -> law.getValue() * property.applyAsDouble(law.getKey()))
                .sum();
    }

    /** Adds the mean shape, from 0 before the stroke to {@code rise} after it, to the values at ascending positions. */
    void addTo(double[] values, double[] xs, double shift, double rise) {
        double start = mean(StandardSegment::start) + shift;
        double end = mean(StandardSegment::end) + shift;
        weights.forEach((law, weight) -> {
            double[] own =
                    StandardLawFit.values(law.transformed(start, end, 1, 0).withLevels(0, rise * weight), xs);
            Arrays.setAll(values, i -> values[i] + own[i]);
        });
    }
}
