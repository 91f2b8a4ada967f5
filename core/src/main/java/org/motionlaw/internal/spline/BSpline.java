package org.motionlaw.internal.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.util.Require;

/** A non-parametric B-spline y(x), whose control points stand at the Greville abscissae. */
public final class BSpline {

    private final Knots knots;
    private final double[] points;

    // Derived on first use. All are immutable, so a race only repeats the work.
    private @Nullable BSpline derivative;
    private @Nullable List<Bezier> pieces;
    private @Nullable Extrema extrema;

    private BSpline(Knots knots, double[] points) {
        this.knots = knots;
        this.points = points;
    }

    public static BSpline of(Knots knots, double... points) {
        if (points.length != knots.size()) {
            Require.that(
                    false,
                    "degree %s with %s interior knots needs %s points (knots + degree + 1), but there are %s",
                    knots.degree(),
                    knots.interior().length,
                    knots.size(),
                    points.length);
        }
        double[] copy = new double[points.length];
        Arrays.setAll(copy, i -> points[i] + 0.0); // Adding zero turns -0.0 into 0.0.
        return new BSpline(knots, copy);
    }

    /** The spline with no interior knots. */
    public static BSpline bezier(double start, double end, double... points) {
        return of(Knots.of(points.length - 1, start, end), points);
    }

    /** The spline whose control points lie on {@code function}: a smooth first guess, exact for a straight line. */
    public static BSpline following(Knots knots, DoubleUnaryOperator function) {
        double[] points = new double[knots.size()];
        Arrays.setAll(points, i -> function.applyAsDouble(knots.greville(i)));
        return of(knots, points);
    }

    /**
     * The spline on given knots that consists of these pieces, which must be as smooth as the knots say. Each control point
     * is a blossom of a piece in its support: of a constant one if there is one, so that a dwell stays exactly flat.
     */
    public static BSpline joining(Knots knots, List<Bezier> pieces) {
        double[] points = new double[knots.size()];
        for (int index = 0; index < points.length; index++) {
            double[] arguments = IntStream.rangeClosed(index + 1, index + knots.degree())
                    .mapToDouble(knots::get)
                    .toArray();
            Interval support = knots.support(index);
            double centre = knots.greville(index);
            Bezier source = Collections.min(
                    pieces.subList(
                            Pieces.indexAt(pieces, support.from(), Side.RIGHT),
                            Pieces.indexAt(pieces, support.to(), Side.LEFT) + 1),
                    Comparator.comparingDouble(piece -> piece.lowerBound() == piece.upperBound()
                            ? -1
                            : Math.abs(piece.middle() - centre) / (piece.end() - piece.start())));
            points[index] = source.lowerBound() == source.upperBound()
                    ? source.first()
                    : source.elevated(knots.degree()).blossom(arguments);
        }
        return of(knots, points);
    }

    public Knots knots() {
        return knots;
    }

    public int degree() {
        return knots.degree();
    }

    public int size() {
        return points.length;
    }

    public double point(int index) {
        return points[index];
    }

    public double[] points() {
        return points.clone();
    }

    public double value(double x) {
        return value(x, Side.RIGHT);
    }

    public double value(double x, Side side) {
        return value(x, knots.span(x, side));
    }

    /** The polynomial of a span that is not empty. */
    double value(double x, int span) {
        double[] work = localPoints(span);
        for (int level = 1; level <= degree(); level++) {
            cutCorners(work, span, level, x);
        }
        return work[0];
    }

    /**
     * De Boor's construction at {@code x}, which is de Casteljau's for a Bézier curve. The first polygon is the live
     * control points, each later one has a point less, and the last is the point on the curve.
     */
    public List<Polygon> construction(double x) {
        int span = knots.span(x, Side.RIGHT);
        double[] ys = localPoints(span);
        double[] xs = new double[ys.length];
        Arrays.setAll(xs, i -> knots.greville(span - degree() + i));
        List<Polygon> polygons = new ArrayList<>(List.of(new Polygon(xs.clone(), ys.clone())));
        for (int level = 1; level <= degree(); level++) {
            cutCorners(xs, span, level, x);
            cutCorners(ys, span, level, x);
            polygons.add(new Polygon(Arrays.copyOf(xs, xs.length - level), Arrays.copyOf(ys, ys.length - level)));
        }
        return polygons;
    }

    public Polygon polygon() {
        double[] xs = new double[size()];
        Arrays.setAll(xs, knots::greville);
        return new Polygon(xs, points());
    }

    private double[] localPoints(int span) {
        return Arrays.copyOfRange(points, span - degree(), span + 1);
    }

    private void cutCorners(double[] work, int span, int level, double x) {
        for (int j = 0; j <= degree() - level; j++) {
            double left = knots.get(span - degree() + level + j);
            work[j] = Bezier.mix(work[j], work[j + 1], (x - left) / (knots.get(span + 1 + j) - left));
        }
    }

    /** The exact derivative. Where this curve jumps, the impulse is left out. */
    public BSpline derivative() {
        BSpline result = derivative;
        if (result == null) {
            Knots lower = knots.derivative();
            double[] slopes = new double[lower.size()];
            int count = 0;
            for (int i = 0; i + 1 < size(); i++) {
                double leg = knots.leg(i);
                if (leg > 0) {
                    slopes[count++] = (points[i + 1] - points[i]) / leg;
                }
            }
            result = new BSpline(lower, slopes);
            derivative = result;
        }
        return result;
    }

    public BSpline derivative(int order) {
        return order == 0 ? this : derivative().derivative(order - 1);
    }

    /** The exact integral that starts at {@code initial}. Its derivative is this very spline. */
    public BSpline integral(double initial) {
        double[] sums = new double[size() + 1];
        sums[0] = initial;
        for (int i = 0; i < size(); i++) {
            sums[i + 1] = sums[i] + points[i] * knots.mass(i);
        }
        BSpline integral = new BSpline(knots.integral(), sums);
        integral.derivative = this;
        return integral;
    }

    public double area(double from, double to) {
        return knots.area(from, to).dot(points);
    }

    /** A bound on how much the rounding of the control points can change a derivative at {@code x}. */
    public double roundingError(double x, int order, Side side) {
        return roundingError(knots.basis(x, order, side));
    }

    /** A bound on how much the rounding of the control points can change a combination of them. */
    public double roundingError(Basis basis) {
        double error = 0;
        for (int i = 0; i < basis.weights().length; i++) {
            error += Math.abs(basis.weights()[i]) * Math.ulp(points[basis.first() + i]);
        }
        return 16 * error;
    }

    /** One Bézier curve for each non-empty knot span. */
    public List<Bezier> pieces() {
        List<Bezier> result = pieces;
        if (result == null) {
            List<Bezier> found = Pieces.list(size() - degree());
            for (int span = degree(); span < size(); span++) {
                addPiece(span, found);
            }
            result = Collections.unmodifiableList(found);
            pieces = result;
        }
        return result;
    }

    /** The pieces for drawing: where they are shorter than {@code length}, straight lines may stand for them. No peak or jump is lost. */
    public List<Bezier> coarsePieces(double length) {
        return size() > Pieces.LONG ? ControlHull.coarsened(this, length) : pieces();
    }

    /** At least the pieces that reach one of two bounds, in order. */
    public List<Bezier> piecesLeaving(double low, double high) {
        return size() > Pieces.LONG ? ControlHull.leaving(this, low, high) : pieces();
    }

    /** An empty span adds nothing. */
    void addPiece(int span, List<Bezier> list) {
        if (knots.get(span + 1) > knots.get(span)) {
            list.add(piece(span));
        }
    }

    /** Inserts first the span's start and then its end until both have full multiplicity. */
    private Bezier piece(int span) {
        double start = knots.get(span);
        double end = knots.get(span + 1);
        double[] work = localPoints(span);
        for (int level = 1; level < degree(); level++) {
            cutCorners(work, span, level, start);
        }
        for (int level = 1; level < degree(); level++) {
            for (int j = degree(); j > level; j--) {
                work[j] = Bezier.mix(work[j - 1], work[j], (end - start) / (knots.get(span + j - level + 1) - start));
            }
        }
        return new Bezier(start, end, work);
    }

    public Extrema extrema() {
        Extrema result = extrema == null
                ? Extrema.of(size() > Pieces.LONG ? ControlHull.extremePieces(this) : pieces())
                : extrema;
        extrema = result;
        return result;
    }

    /** The curve run backwards over the same interval. */
    public BSpline reversed() {
        double[] interior = knots.interior();
        double[] mirrored = new double[interior.length];
        Arrays.setAll(mirrored, i -> knots.start() + (knots.end() - interior[interior.length - 1 - i]));
        return of(
                Knots.of(degree(), knots.start(), knots.end(), mirrored),
                IntStream.range(0, size())
                        .mapToDouble(i -> points[size() - 1 - i])
                        .toArray());
    }

    /** The curve {@code factor * y + offset}, stretched onto another interval. */
    public BSpline transformed(double start, double end, double factor, double offset) {
        return of(
                knots.retimed(start, end),
                Arrays.stream(points).map(y -> factor * y + offset).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BSpline spline && knots.equals(spline.knots) && Arrays.equals(points, spline.points);
    }

    @Override
    public int hashCode() {
        return 31 * knots.hashCode() + Arrays.hashCode(points);
    }

    @Override
    public String toString() {
        return Arrays.toString(points) + " of " + knots;
    }
}
