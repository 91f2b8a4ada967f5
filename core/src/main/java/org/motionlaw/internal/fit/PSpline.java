package org.motionlaw.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.linear.BandMatrix;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.spline.Basis;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Intervals;
import org.motionlaw.internal.spline.Knots;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.spline.Refinement;
import org.motionlaw.internal.spline.Side;

/** One solution of weighted least squares with a roughness penalty (a P-spline, after O'Sullivan, and Eilers and Marx). */
final class PSpline {
    private final SplineSpace space;
    private final Knots knots;
    private final int[] unknowns;
    private final double[] points;
    private final double[] force;
    private final BandMatrix matrix;
    private final BandMatrix ofRows;
    private final BandMatrix.Factors factors;
    private final BSpline spline;
    private @Nullable BandMatrix covariance;

    /** Weighted values of one derivative. */
    record Targets(int order, double[] xs, double[] ys, double[] weights) {}

    /** Minimises the weighted squared residuals plus {@code penalty} times the {@link #roughness}. */
    PSpline(SplineSpace space, double[] breaks, double penalty, Targets... targets) {
        this.space = space;
        knots = space.knots(breaks);
        unknowns = space.unknowns(knots.size());
        points = space.origin(knots, targets[0].ys[0]);
        force = new double[Arrays.stream(unknowns).max().orElseThrow() + 1];
        matrix = new BandMatrix(force.length, (space.advance() == null ? 1 : 2) * space.degree());
        for (Targets rows : targets) {
            for (int row = 0; row < rows.xs.length; row++) {
                add(rows.xs[row], rows.order, rows.ys[row], rows.weights[row]);
            }
        }
        ofRows = matrix.copy();
        for (int i = 1; i < breaks.length; i++) {
            double middle = (breaks[i - 1] + breaks[i]) / 2;
            double half = (breaks[i] - breaks[i - 1]) / 2;
            double weight = penalty * half * space.taper(middle, breaks[1] - breaks[0]);
            // The penalised derivative is linear in a span, so Gauss's rule of two points is exact.
            add(middle - half / Math.sqrt(3), space.penalized(), 0, weight);
            add(middle + half / Math.sqrt(3), space.penalized(), 0, weight);
        }
        factors = matrix.factor();
        double[] solution = factors.solve(force);
        Arrays.setAll(points, i -> points[i] + (unknowns[i] < 0 ? 0 : solution[unknowns[i]]));
        BSpline whole = BSpline.of(knots, points);
        spline = space.advance() == null ? whole : Refinement.restrict(whole, space.start(), space.end());
    }

    private void add(double x, int order, double target, double weight) {
        if (space.restsAt(x) && order == 0) {
            return;
        }
        Basis basis = basis(x, order);
        matrix.addSquare(unknowns, basis.first(), basis.weights(), weight);
        double pull = weight * (target - basis.dot(points));
        for (int i = 0; i < basis.weights().length; i++) {
            if (unknowns[basis.first() + i] >= 0) {
                force[unknowns[basis.first() + i]] += pull * basis.weights()[i];
            }
        }
    }

    /** Beyond its ends, the spline rests. */
    private Basis basis(double x, int order) {
        return knots.basis(
                Math.max(space.start(), Math.min(space.end(), x)), order, x < space.end() ? Side.RIGHT : Side.LEFT);
    }

    SplineSpace space() {
        return space;
    }

    BSpline spline() {
        return spline;
    }

    /** A derivative at ascending positions. A periodic spline goes on beyond its end. */
    double[] values(double[] xs, int order) {
        Double advance = space.advance();
        double[] values = values(spline, xs, order);
        int beyond = Intervals.firstFrom(xs, 0, xs.length, Math.nextUp(space.end()));
        if (advance != null && beyond < xs.length) {
            double[] next = values(
                    spline, Arrays.stream(xs).map(x -> x - space.length()).toArray(), order);
            Arrays.setAll(values, i -> i < beyond ? values[i] : next[i] + (order == 0 ? advance : 0));
        }
        return values;
    }

    static double[] values(BSpline spline, double[] xs, int order) {
        double[] values = new double[xs.length];
        Arrays.setAll(
                values,
                i -> Math.max(spline.knots().start(), Math.min(spline.knots().end(), xs[i])));
        Pieces.sample(spline.derivative(order).pieces(), values.clone(), 0, xs.length, values);
        return values;
    }

    /** The integral of the square of the penalised derivative, with the {@link SplineSpace#taper}. */
    double roughness() {
        List<Bezier> pieces = spline.derivative(space.penalized()).pieces();
        double span = pieces.get(0).end() - pieces.get(0).start();
        double sum = 0;
        for (Bezier line : pieces) {
            double from = line.point(0);
            double to = line.point(line.degree());
            sum += space.taper(line.middle(), span)
                    * (line.end() - line.start())
                    * (from * from + from * to + to * to)
                    / 3;
        }
        return sum;
    }

    /** The effective degrees of freedom: the trace of the hat matrix. */
    double freedom() {
        return covariance().traceOfProduct(ofRows);
    }

    /** The Bayesian standard error of a derivative (Wahba), if the weights are the inverse variances of the rows. */
    double standardError(double x, int order) {
        Basis basis = basis(x, order);
        return Math.sqrt(Math.max(0, covariance().form(unknowns, basis.first(), basis.weights())));
    }

    private BandMatrix covariance() {
        if (covariance == null) {
            covariance = factors.inverse();
        }
        return covariance;
    }
}
