package org.motionlaw.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.motionlaw.internal.model.segment.LawShape;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Side;

/** Fits a standard law between two levels to rows, by weighted least squares of displacement (Gauss-Newton). */
public final class StandardLawFit {
    private static final int MOST_ITERATIONS = 5;

    /** The step of the difference quotients, which is also the step at which the iteration stops. */
    private static final double STEP = 1e-4;

    /** What a fit may change. */
    public enum Parameter {
        START,
        END,
        LAMBDA,
        STRAIGHT,
        FROM,
        TO
    }

    private final double[] xs;
    private final double[] ys;
    private final double[] weights;
    private final Interval starts;
    private final Interval ends;

    /** The law starts within {@code starts} and ends within {@code ends}. Beyond its ends, it rests. */
    public StandardLawFit(double[] xs, double[] ys, double[] weights, Interval starts, Interval ends) {
        this.xs = xs;
        this.ys = ys;
        this.weights = weights;
        this.starts = starts;
        this.ends = ends;
    }

    public static double[] values(StandardSegment law, double[] xs) {
        double[] values = new double[xs.length];
        Arrays.setAll(values, i -> law.value(Math.max(law.start(), Math.min(law.end(), xs[i])), 0, Side.RIGHT));
        return values;
    }

    public double[] residuals(StandardSegment law) {
        double[] residuals = values(law, xs);
        Arrays.setAll(residuals, i -> ys[i] - residuals[i]);
        return residuals;
    }

    /** The nearest law that differs from the guess only in the free parameters. */
    public StandardSegment fitted(StandardSegment guess, List<Parameter> free) {
        StandardSegment law = guess;
        for (int iteration = 0; iteration < MOST_ITERATIONS && !free.isEmpty(); iteration++) {
            RealVector base = weighted(law);
            List<RealVector> slopes = new ArrayList<>();
            for (Parameter parameter : free) {
                RealVector downhill = base.subtract(weighted(moved(law, parameter, STEP, false)))
                        .mapDivide(STEP);
                // A parameter that presses against its bound stays there.
                boolean bound = moved(law, parameter, Math.copySign(STEP, downhill.dotProduct(base)), true)
                        .equals(law);
                slopes.add(bound ? downhill.mapMultiply(0) : downhill);
            }
            RealMatrix normal = MatrixUtils.createRealMatrix(slopes.stream()
                    .map(row -> slopes.stream().mapToDouble(row::dotProduct).toArray())
                    .toArray(double[][]::new));
            RealVector step = new SingularValueDecomposition(normal)
                    .getSolver()
                    .solve(new ArrayRealVector(
                            slopes.stream().mapToDouble(base::dotProduct).toArray()));
            for (int k = 0; k < free.size(); k++) {
                law = moved(law, free.get(k), step.getEntry(k), true);
            }
            if (step.getLInfNorm() < STEP) {
                break;
            }
        }
        return law;
    }

    private RealVector weighted(StandardSegment law) {
        double[] residuals = residuals(law);
        Arrays.setAll(residuals, i -> residuals[i] * Math.sqrt(weights[i]));
        return new ArrayRealVector(residuals, false);
    }

    /** An end moves by a fraction of the length. */
    private StandardSegment moved(StandardSegment law, Parameter parameter, double step, boolean bounded) {
        LawShape shape = law.shape();
        double start = law.start() + step * law.length();
        double end = law.end() + step * law.length();
        double lambda = shape.lambda() + step;
        double straight = bounded ? Math.min(0.9, shape.straight() + step) : shape.straight() + step;
        return switch (parameter) {
            case START -> law.transformed(bounded ? starts.clamp(start) : start, law.end(), 1, 0);
            case END -> law.transformed(law.start(), bounded ? ends.clamp(end) : end, 1, 0);
            case FROM -> law.withLevels(law.from() + step * law.stroke(), law.to());
            case TO -> law.withLevels(law.from(), law.to() + step * law.stroke());
            case LAMBDA -> law.withShape(shape.withLambda(bounded ? Math.max(0.1, Math.min(0.9, lambda)) : lambda));
            case STRAIGHT ->
                law.withShape(shape.withStraight(shape.law() == StandardLaw.MCV50 || straight < 1e-6 ? 0 : straight));
        };
    }
}
