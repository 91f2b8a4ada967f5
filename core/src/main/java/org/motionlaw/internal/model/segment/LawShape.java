package org.motionlaw.internal.model.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.spline.Knots;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Require;

/**
 * A standard law with its parameters.
 *
 * @param reversed whether an asymmetric law runs from its other end
 * @param reversal whether it is the law's form that ends at a reversal (or starts at one, if reversed)
 * @param lambda where the inflection point lies, from 0 to 1
 * @param straight the share of constant velocity, which lies around the inflection point
 */
public record LawShape(StandardLaw law, boolean reversed, boolean reversal, double lambda, double straight) {
    public static final double LEAST_LAMBDA = 0.01;
    public static final double MOST_STRAIGHT = 0.98;

    private static final int MOST_CACHED = 256;
    private static final Map<LawShape, Functions> CACHE = new ConcurrentHashMap<>();

    /**
     * The functions of which the law is a linear combination.
     *
     * @param plain from rest to rest, with a stroke of 1
     * @param rise the same curve, with the breakpoints of {@code speedUp}
     * @param speedUp from rest to a velocity of 1
     */
    record Functions(NormalizedLaw plain, NormalizedLaw rise, NormalizedLaw speedUp) {}

    public LawShape {
        Require.that(
                lambda >= LEAST_LAMBDA && lambda <= 1 - LEAST_LAMBDA,
                "the inflection point must be from 0.01 to 0.99, not %s",
                lambda);
        Require.that(
                straight == 0 || (straight >= 1e-6 && straight <= MOST_STRAIGHT),
                "the share of constant velocity must be 0, or from 1e-6 to 0.98, not %s",
                straight);
        Require.that(
                straight == 0 || law != StandardLaw.MCV50,
                "MCV50 has its own constant velocity; give a modified sine that share instead");
        Require.that(!reversal || law.hasReversalForm(), "the %s has no form for a reversal", law.title());
    }

    /** The law with its usual parameters. */
    public static LawShape of(StandardLaw law, boolean reversed) {
        return new LawShape(
                law, reversed, false, reversed ? 1 - law.inflection() : law.inflection(), law.usualStraight());
    }

    public LawShape withLambda(double changed) {
        return new LawShape(law, reversed, reversal, changed, straight);
    }

    public LawShape withStraight(double changed) {
        return new LawShape(law, reversed, reversal, lambda, changed);
    }

    public boolean hasUsualLambda() {
        return lambda == of(law, reversed).lambda;
    }

    public boolean hasUsualStraight() {
        return straight == law.usualStraight();
    }

    /** Whether it is the same when run from its other end. */
    public boolean symmetric() {
        return law.symmetric() && !reversal && lambda == 0.5;
    }

    /** The shape run from its other end. */
    public LawShape mirrored() {
        boolean flipped = (!law.symmetric() || reversal) && !reversed;
        return new LawShape(
                law,
                flipped,
                reversal,
                hasUsualLambda() ? of(law, flipped).lambda : Numbers.tidy(1 - lambda, 1),
                straight);
    }

    /** The form of this law that best suits reversals at its ends. */
    public LawShape suiting(boolean reversalAtStart, boolean reversalAtEnd) {
        boolean oneEnd = reversalAtStart != reversalAtEnd;
        if (law.hasReversalForm() && (reversal != oneEnd || (oneEnd && reversed != reversalAtStart))) {
            return new LawShape(law, oneEnd && reversalAtStart, oneEnd, lambda, straight);
        }
        return oneEnd && !law.symmetric() && reversed != reversalAtStart ? mirrored() : this;
    }

    public String describe() {
        return law.title().toLowerCase(Locale.ROOT).replace("mcv", "MCV")
                + (reversal ? (reversed ? ", from a reversal" : ", to a reversal") : reversed ? ", reversed" : "")
                + (hasUsualLambda() ? "" : ", λ " + Numbers.format(lambda, 4))
                + (hasUsualStraight() ? "" : ", " + Numbers.format(100 * straight, 4) + "% constant velocity");
    }

    /** Written out, because generating it would cost a tenth of a short command's time. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LawShape shape
                && law == shape.law
                && reversed == shape.reversed
                && reversal == shape.reversal
                && Double.compare(lambda, shape.lambda) == 0
                && Double.compare(straight, shape.straight) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * law.ordinal() + Double.hashCode(lambda)) + Double.hashCode(straight);
    }

    Functions functions() {
        if (CACHE.size() > MOST_CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(this, LawShape::derive);
    }

    private Functions derive() {
        List<TrigonometricPolynomial> whole = law.acceleration(reversal);
        boolean backwards = reversed && (!law.symmetric() || reversal);
        double middle = law.inflection();
        double firstEnd = lambda * (1 - straight);
        double secondStart = straight == 0 ? firstEnd : firstEnd + straight;
        List<TrigonometricPolynomial> first = stretched(whole, backwards ? 1 : 0, middle, 0, firstEnd);
        List<TrigonometricPolynomial> second = stretched(whole, middle, backwards ? 0 : 1, secondStart, 1);
        List<TrigonometricPolynomial> start =
                straight == 0 ? first : Lists.plus(first, TrigonometricPolynomial.polynomial(firstEnd, secondStart, 0));
        NormalizedLaw rise =
                NormalizedLaw.of(Lists.concat(start, times(second, -integral(first) / integral(second))), 0);
        NormalizedLaw speedUp = NormalizedLaw.of(Lists.concat(times(start, 0), second), 1);
        if (!hasUsualLambda() || straight > 0 || reversal) {
            return new Functions(rise, rise, speedUp);
        }
        NormalizedLaw plain = NormalizedLaw.of(backwards ? stretched(whole, 1, 0, 0, 1) : whole, 0);
        TrigonometricPolynomial change = law.velocityChange();
        return change == null
                ? new Functions(plain, rise, speedUp)
                : new Functions(plain, plain, NormalizedLaw.of(List.of(change), 1));
    }

    /** The parts between {@code from} and {@code to}, on another interval. They run backwards if from > to. */
    private static List<TrigonometricPolynomial> stretched(
            List<TrigonometricPolynomial> parts, double from, double to, double start, double end) {
        DoubleUnaryOperator place = z -> z == to ? end : start + (z - from) * (end - start) / (to - from);
        List<TrigonometricPolynomial> result = new ArrayList<>();
        for (TrigonometricPolynomial part : parts) {
            double lower = Math.max(part.start(), Math.min(from, to));
            double upper = Math.min(part.end(), Math.max(from, to));
            if (lower < upper) {
                double first = from < to ? lower : upper;
                double last = from < to ? upper : lower;
                result.add(
                        from < to ? result.size() : 0,
                        part.mapped(first, last, place.applyAsDouble(first), place.applyAsDouble(last)));
            }
        }
        return result;
    }

    private static List<TrigonometricPolynomial> times(List<TrigonometricPolynomial> parts, double factor) {
        return parts.stream().map(part -> part.times(factor)).toList();
    }

    private static double integral(List<TrigonometricPolynomial> parts) {
        return parts.stream()
                .mapToDouble(part -> part.integral(0).value(part.end(), 0))
                .sum();
    }

    /** The knots, from 0 to 1, of a spline of about {@code spans} spans that approximates a function of this shape. */
    Knots approximationKnots(NormalizedLaw function, int spans, int continuity) {
        List<TrigonometricPolynomial> parts = function.parts();
        int degree = law == StandardLaw.PARABOLIC ? 2 : law == StandardLaw.POLY_4567 || continuity > 2 ? 7 : 5;
        // The law is no smoother than this where its formula changes.
        int smoothness =
                law == StandardLaw.PARABOLIC ? 1 : law == StandardLaw.MCV50 || function == functions().rise ? 2 : 3;
        DoubleStream.Builder knots = DoubleStream.builder();
        for (TrigonometricPolynomial part : parts) {
            Collections.nCopies(part.start() == 0 ? 0 : degree - smoothness, part.start())
                    .forEach(knots::add);
            Arrays.stream(Knots.even(0, part.start(), part.end(), (int) Math.ceil(spans * (part.end() - part.start())))
                            .interior())
                    .forEach(knots);
        }
        return Knots.of(degree, 0, 1, knots.build().toArray());
    }
}
