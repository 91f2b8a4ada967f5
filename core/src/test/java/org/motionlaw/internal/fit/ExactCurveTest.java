package org.motionlaw.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.util.Progress;

class ExactCurveTest {
    @Test
    void exactRowsNeverRunBackwards() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            double[] xs = new double[3 + random.nextInt(15)];
            double[] ys = new double[xs.length];
            for (int i = 1; i < xs.length; i++) {
                xs[i] = xs[i - 1] + Math.pow(100, random.nextDouble());
                ys[i] = ys[i - 1] + (random.nextInt(5) == 0 ? 0 : Math.pow(1000, random.nextDouble()));
            }
            Law law = fit(xs, ys).law();
            assertThat(law.extrema(1).min()).as("seed %d", seed).isGreaterThanOrEqualTo(-1e-9 * law.scale(1));
        }
    }

    /** The slope falls to a hundredth at 3000, where a plain spline rings. */
    @Test
    void aLongTableKeepsItsShapeOrSaysThatItCannot() {
        double[] xs = IntStream.range(0, 6000).asDoubleStream().toArray();
        double[] ys =
                Arrays.stream(xs).map(x -> Math.min(x, 3000 + (x - 3000) / 100)).toArray();
        Fit kinked = fit(xs, ys);
        assertThat(kinked.law().extrema(1).min()).isGreaterThanOrEqualTo(-1e-9);
        assertThat(kinked.deviation()).isZero();
        assertThat(kinked.warnings()).isEmpty();
        assertThat(kinked.law().segment(0).controlPolygon().size()).isLessThan(6100);
        Random random = new Random(1);
        assertThat(fit(
                                xs,
                                Arrays.stream(xs)
                                        .map(x -> x - x % 2 * (0.9 + 0.09 * random.nextDouble()))
                                        .toArray())
                        .warnings())
                .anyMatch(warning -> warning.contains("overshoots between many rows"));
    }

    private static Fit fit(double[] xs, double[] ys) {
        return Fitter.fit(
                Points.of(xs, ys),
                new FitRequest(
                        Unit.DEG,
                        Unit.MM,
                        0,
                        false,
                        null,
                        null,
                        null,
                        null,
                        FitRequest.Method.SPLINE,
                        RowKind.EXACT,
                        null),
                Progress.NONE);
    }
}
