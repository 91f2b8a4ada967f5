package org.motionlaw.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.MeasuredRows;
import org.motionlaw.internal.model.segment.LawShape;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Numbers;

/**
 * The standard law that comes nearest to one stroke of a spline.
 *
 * @param stroke from one rest or reversal to the next; it ends beyond the law's end if it runs through the seam
 * @param standard the law; where the stroke meets a dwell, it may start or end a little elsewhere
 * @param deviation the largest difference in displacement
 */
public record NearestLaw(Interval stroke, StandardSegment standard, double deviation) {
    private static final int SAMPLES = 48;

    /** Each pair of free parameters must bring the law nearer by this factor. */
    private static final double PARSIMONY = 2;

    /** Smaller strokes, as a fraction of the range, are left alone. */
    private static final double SMALLEST = 0.01;

    /** The strokes that lie in splines, in order. The law must be {@linkplain Law#unshifted unshifted}. */
    public static List<Interval> strokes(Law law) {
        double least = SMALLEST * (law.extrema(0).max() - law.extrema(0).min());
        DoubleStream reversals =
                law.pieces(Quantity.VELOCITY).stream().flatMapToDouble(piece -> Arrays.stream(piece.roots()));
        DoubleStream ends = DoubleStream.concat(
                        DoubleStream.of(law.start()), law.segments().stream().mapToDouble(Segment::end))
                .filter(x -> rests(law, x));
        TreeSet<Double> stops = ends.boxed().collect(Collectors.toCollection(TreeSet::new));
        Set<Double> boundaries = Set.copyOf(stops);
        reversals
                .filter(x -> Stream.of(stops.floor(x), stops.ceiling(x))
                        .allMatch(stop -> stop == null || Math.abs(value(law, stop) - value(law, x)) > least))
                .forEachOrdered(stops::add);
        if (law.master().cyclic() && !stops.isEmpty() && !boundaries.contains(law.start())) {
            stops.add(stops.first() + law.length());
        }
        List<Double> all = List.copyOf(stops);
        return IntStream.range(1, all.size())
                .mapToObj(i -> new Interval(all.get(i - 1), all.get(i)))
                .filter(stroke -> Math.abs(value(law, stroke.to()) - value(law, stroke.from())) > least)
                .filter(stroke -> IntStream.rangeClosed(
                                law.segmentAt(stroke.from(), Side.RIGHT), law.segmentAt(stroke.to(), Side.LEFT))
                        .allMatch(i -> law.segment(i).isSpline()))
                .toList();
    }

    private static boolean rests(Law law, double x) {
        return Math.abs(law.value(x, Quantity.VELOCITY)) <= Law.TOLERANCE * law.scale(Quantity.VELOCITY);
    }

    private static double value(Law law, double x) {
        double turns = x > law.end() ? 1 : x < law.start() ? -1 : 0;
        return law.master().cyclic()
                ? law.value(x - turns * law.length(), 0) + turns * law.axis().advance()
                : law.value(law.axis().extent().clamp(x), 0);
    }

    /** The law for each wanted stroke, in order. Each is found only when the stream reaches it. */
    public static Stream<NearestLaw> of(Law law, Predicate<Interval> wanted) {
        List<Interval> strokes = strokes(law);
        return IntStream.range(0, strokes.size())
                .filter(i -> wanted.test(strokes.get(i)))
                .mapToObj(i -> {
                    Interval own = strokes.get(i);
                    Interval stroke = new Interval(
                            i == 0 ? own.from() : stop(law, strokes.get(i - 1), own, own.from()),
                            i == strokes.size() - 1 ? own.to() : stop(law, own, strokes.get(i + 1), own.to()));
                    return of(
                            law,
                            stroke,
                            room(law, stroke, stroke.from(), Side.LEFT),
                            room(law, stroke, stroke.to(), Side.RIGHT));
                });
    }

    /** A spline hardly shows where it reverses if it has no acceleration there, so the laws on both sides settle that. */
    private static double stop(Law law, Interval before, Interval after, double x) {
        if (before.to() != after.from() || reverses(law, x)) {
            return x;
        }
        double room = 0.04 * Math.min(before.length(), after.length());
        Interval near = new Interval(x - room, x + room);
        double end = of(law, before, room(law, before, before.from(), Side.LEFT), near)
                .standard
                .end();
        double start = of(law, after, near, room(law, after, after.to(), Side.RIGHT))
                .standard
                .start();
        return end == x && start == x ? x : Numbers.round((end + start) / 2, 4, 2 * before.length());
    }

    private static NearestLaw of(Law law, Interval stroke, Interval starts, Interval ends) {
        double[] xs = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> starts.from() + (ends.to() - starts.from()) * i / SAMPLES)
                .toArray();
        StandardLawFit fit = new StandardLawFit(
                xs,
                Arrays.stream(xs).map(x -> value(law, x)).toArray(),
                Arrays.stream(xs).map(x -> 1).toArray(),
                starts,
                ends);
        boolean fromReversal = starts.length() == 0 && reverses(law, stroke.from());
        boolean toReversal =
                ends.length() == 0 && reverses(law, stroke.to() > law.end() ? stroke.to() - law.length() : stroke.to());
        double from = value(law, stroke.from());
        double to = value(law, stroke.to());
        MeasuredRows rows = law.axis().attachments().measured();
        double unseen = 1e-4 * Math.abs(to - from)
                + (rows == null || rows.origin().quantity() > 0
                        ? 0
                        : rows.origin().residual() / 2);
        NearestLaw best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int pairs = 0; pairs <= 2 && least > unseen * Math.pow(PARSIMONY, pairs); pairs++) {
            for (StandardLaw kind : StandardLaw.values()) {
                LawShape shape = LawShape.of(kind, false).suiting(fromReversal, toReversal);
                StandardSegment guess = new StandardSegment(
                        stroke.from(), stroke.to(), Segment.DEFAULT_CONTINUITY, shape, from, to, null);
                StandardSegment standard = rounded(
                        fit.fitted(
                                guess,
                                List.of(StandardLawFit.Parameter.values()).subList(0, 2 * pairs)),
                        guess);
                double deviation = Numbers.largest(fit.residuals(standard));
                double score = (deviation + unseen) * Math.pow(PARSIMONY, pairs);
                if (score < least) {
                    least = score;
                    best = new NearestLaw(stroke, standard, deviation);
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Whether it turns with an acceleration, and not from rest. */
    private static boolean reverses(Law law, double x) {
        return Math.abs(law.value(x, Quantity.ACCELERATION)) > 0.1 * law.scale(Quantity.ACCELERATION);
    }

    /** "the rise from 0° to 120° is nearest to: cycloidal, within 0.004 mm". */
    public String describe(Law law) {
        return "the " + (standard.stroke() > 0 ? "rise" : "return") + " from " + law.formatPosition(standard.start())
                + " to "
                + law.formatEnd(standard.end() > law.end() ? standard.end() - law.length() : standard.end())
                + " is nearest to: " + standard.describe()
                + ", within " + law.formatValue(Numbers.round(deviation, 2, deviation), 0);
    }

    /** How far an end of a stroke may move: a little, if it meets a dwell inside the master's range. */
    private static Interval room(Law law, Interval stroke, double x, Side side) {
        Segment beside = law.segment(law.segmentAt(x, side));
        double room = x > law.start() && x < law.end() && beside.isDwell()
                ? Math.min(0.08 * stroke.length(), 0.4 * beside.length())
                : 0;
        return new Interval(x - room, x + room);
    }

    /** The law with round values for the parameters that were fitted. */
    private static StandardSegment rounded(StandardSegment found, StandardSegment guess) {
        LawShape shape = found.shape();
        double size = 2 * guess.length();
        return found.withShape(shape.withLambda(
                                shape.hasUsualLambda() ? shape.lambda() : Math.rint(200 * shape.lambda()) / 200)
                        .withStraight(Math.rint(200 * shape.straight()) / 200))
                .transformed(
                        found.start() == guess.start() ? found.start() : Numbers.round(found.start(), 4, size),
                        found.end() == guess.end() ? found.end() : Numbers.round(found.end(), 4, size),
                        1,
                        0);
    }
}
