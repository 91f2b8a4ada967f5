package org.motionlaw.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Knots;
import org.motionlaw.internal.util.Statistics;

/**
 * The mean of a move's smoothing spline and of standard laws for its strokes, by Akaike weights (Burnham and Anderson). Where
 * noise hides a feature from the spline, laws that explain the rows with far fewer parameters supply it. Laws that the rows
 * contradict have no weight. Taking only the best model would often take a standard law for a free curve.
 */
final class ModelAverage {
    /** It keeps the time linear in the rows. */
    private static final int MOST_STROKES = 16;

    private static final int SPANS_PER_STROKE = 64;

    /** Two laws may overlap at a reversal by this share of a stroke. */
    private static final double MOST_OVERLAP = 0.04;

    /** Over this share of its stroke from rest, a law reaches about 1% of its acceleration. */
    private static final double UNSEEN = 1e-3;

    private final RobustFit rows;
    private final PSpline spline;
    private final SplineSpace space;
    private final MoveEnds ends;
    private final boolean periodic;

    /** Where the strokes start and end. In a periodic move, the last lies beyond its end. */
    private final double[] stops;

    private ModelAverage(RobustFit all, PSpline spline, MoveEnds ends) {
        this.ends = ends;
        this.spline = spline;
        space = spline.space();
        periodic = space.advance() != null;
        int last = all.xs.length - 1;
        // The rounded rows of a dwell all have the same error, so they count as one.
        IntPredicate counts = row -> row == 0
                || row == last
                || !(Objects.equals(all.ys[row], space.left()) || Objects.equals(all.ys[row], space.right()));
        rows = all.select(
                periodic
                        ? IntStream.range(0, 2 * all.xs.length)
                        : IntStream.rangeClosed(0, last).filter(counts),
                spline);
        double[] values = spline.values(rows.xs, 0);
        double[] reversals = Statistics.at(rows.xs, Rows.reversals(values));
        stops = periodic
                ? Arrays.stream(reversals)
                        .filter(x -> x < reversals[0] + space.length() + all.step / 2)
                        .toArray()
                : DoubleStream.concat(DoubleStream.of(space.start(), space.end()), Arrays.stream(reversals))
                        .sorted()
                        .toArray();
    }

    /**
     * The mean, between round ends if they fit as well; nothing if the standard laws have no weight.
     *
     * @param likeliest the spline that the laws are compared with
     * @param rounded the same spline between round ends, which is averaged with them
     */
    static Optional<PSpline> of(RobustFit rows, PSpline likeliest, PSpline rounded, MoveEnds ends) {
        return likeliest.space().quantity() > 0
                ? Optional.empty()
                : new ModelAverage(rows, likeliest, ends).mean(rounded);
    }

    private Optional<PSpline> mean(PSpline rounded) {
        int count = stops.length - 1;
        List<StrokeAverage> strokes = new ArrayList<>();
        // How far the criterion of the laws is above the spline's. At a reversal they have two ends and two levels
        // more.
        double excess = 2 * (4 * (periodic ? count : count - 1) - spline.freedom());
        for (int i = 0; i < count && count <= MOST_STROKES && excess < StrokeAverage.NEGLIGIBLE; i++) {
            Interval stroke = new Interval(stops[i], stops[i + 1]);

            int from = i == 0 && !periodic ? 0 : Arrays.binarySearch(rows.xs, stroke.from());
            int to = i == count - 1 && !periodic ? rows.xs.length : Arrays.binarySearch(rows.xs, stroke.to());
            if (to - from < Noise.FEWEST_ROWS) {
                return Optional.empty();
            }
            RobustFit part = rows.select(IntStream.range(from, to), spline);
            strokes.add(StrokeAverage.of(part, spline, stroke));
            excess += strokes.get(i).criterion() - part.deviance(spline);
        }
        return count > 0 && strokes.size() == count && meet(strokes) && excess < StrokeAverage.NEGLIGIBLE
                ? Optional.of(
                        mean(strokes, excess < -StrokeAverage.NEGLIGIBLE ? 1 : 1 / (1 + Math.exp(excess / 2)), rounded))
                : Optional.empty();
    }

    /** {@code weight} is the share of the laws. The ends and the shapes are averaged separately. */
    private PSpline mean(List<StrokeAverage> strokes, double weight, PSpline rounded) {
        double start = space.left() == null ? space.start() : strokes.get(0).mean(StandardSegment::start);
        double end = space.right() == null
                ? space.end()
                : strokes.get(strokes.size() - 1).mean(StandardSegment::end);
        double[] laws = superposed(strokes, grid(space.between(start, end), 3));
        SplineSpace ofLaws = rounded(
                space.between(
                        ends.left().range().clamp(start), ends.right().range().clamp(end)),
                laws);
        SplineSpace own = rounded.space();
        double[] values = rounded.values(grid(own, 3), 0);
        Arrays.setAll(values, i -> values[i] + weight * (laws[i] - values[i]));
        SplineSpace mean = weight == 1
                ? ofLaws
                : rounded(
                        space.between(
                                own.start() + weight * (ofLaws.start() - own.start()),
                                own.end() + weight * (ofLaws.end() - own.end())),
                        values);
        return periodic ? through(mean, values) : tidied(through(mean, values), weight == 1 ? strokes : List.of());
    }

    /** The same curve, extended or cut to round ends that are very near. At a free end it rests, if {@code laws} that make it up do. */
    private PSpline tidied(PSpline mean, List<StrokeAverage> laws) {
        double near = UNSEEN * space.length() / (stops.length - 1);
        SplineSpace extent = ends.snapped(mean.space(), near);
        double[] values = mean.values(grid(extent, 3), 0);
        boolean startsAtRest = !laws.isEmpty() && laws.get(0).mean(StandardSegment::start) > extent.start() - near;
        boolean endsAtRest =
                !laws.isEmpty() && laws.get(laws.size() - 1).mean(StandardSegment::end) < extent.end() + near;
        return through(
                new SplineSpace(
                        0,
                        extent.start(),
                        extent.end(),
                        space.left() == null && startsAtRest ? Double.valueOf(values[0]) : space.left(),
                        space.right() == null && endsAtRest ? Double.valueOf(values[values.length - 1]) : space.right(),
                        null),
                values);
    }

    /** Over a nose, laws fit each side only by running far beyond it. Their sum would have a notch there. */
    private boolean meet(List<StrokeAverage> strokes) {
        return IntStream.range(1, strokes.size() + (periodic ? 1 : 0))
                .allMatch(i -> strokes.get(i - 1).mean(StandardSegment::end)
                                - strokes.get(i % strokes.size()).mean(StandardSegment::start)
                                - (i == strokes.size() ? space.length() : 0)
                        < MOST_OVERLAP * (stops[i] - stops[i - 1]));
    }

    private SplineSpace rounded(SplineSpace found, double[] values) {
        if (periodic) {
            return found;
        }
        BSpline shape = through(found, values).spline();
        return ends.roundedTogether(
                found,
                other ->
                        rows.deviance(PSpline.values(shape.transformed(other.start(), other.end(), 1, 0), rows.xs, 0)));
    }

    /** The sum of the strokes. It is C² also where they overlap a little at a reversal. */
    private double[] superposed(List<StrokeAverage> strokes, double[] at) {
        int count = strokes.size();
        double[] levels = new double[count + 1];
        Arrays.setAll(
                levels,
                i -> (strokes.get(Math.max(0, i - 1)).mean(i == 0 ? StandardSegment::from : StandardSegment::to)
                                + strokes.get(Math.min(count - 1, i))
                                        .mean(i == count ? StandardSegment::to : StandardSegment::from))
                        / 2);
        double advance = Objects.requireNonNullElse(space.advance(), 0.0);
        levels[0] = Objects.requireNonNullElse(space.left(), levels[0]);
        levels[count] = periodic ? levels[0] + advance : Objects.requireNonNullElse(space.right(), levels[count]);
        int turns = periodic ? 2 : 0;
        double[] values = new double[at.length];
        Arrays.fill(values, levels[0] - turns * advance);
        for (int turn = -turns; turn <= 0; turn++) {
            for (int i = 0; i < count; i++) {
                strokes.get(i).addTo(values, at, turn * space.length(), levels[i + 1] - levels[i]);
            }
        }
        return values;
    }

    private double[] grid(SplineSpace extent, int perSpan) {
        return Knots.even(0, extent.start(), extent.end(), perSpan * SPANS_PER_STROKE * (stops.length - 1))
                .breaks();
    }

    /** The spline through values on the grid, which have no noise. */
    private PSpline through(SplineSpace extent, double[] values) {
        double[] weights = new double[values.length];
        Arrays.fill(weights, Math.pow(1e-9 * Statistics.range(values), -2));
        return new PSpline(extent, grid(extent, 1), 0, new PSpline.Targets(0, grid(extent, 3), values, weights));
    }
}
