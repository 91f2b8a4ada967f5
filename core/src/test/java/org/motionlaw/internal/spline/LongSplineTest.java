package org.motionlaw.internal.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A long spline takes short cuts through its control points. They must agree with de Boor's algorithm. */
class LongSplineTest {
    /** A wave with a flat stretch, a spike, multiple knots and one jump. */
    private static BSpline spline(int degree) {
        Random random = new Random(degree);
        double[] interior = IntStream.range(1, 3000)
                .flatMap(i -> IntStream.generate(() -> i)
                        .limit(i == 1234 ? degree + 1 : i % 7 == 0 ? 1 + random.nextInt(degree + 1) * 2 / 3 : 1))
                .asDoubleStream()
                .toArray();
        Knots knots = Knots.of(degree, 0, 3000, interior);
        double[] points =
                BSpline.following(knots, x -> Math.max(-0.5, Math.sin(x / 200))).points();
        points[2000] += 3;
        for (int i = knots.span(1234, Side.RIGHT) - degree; i < points.length; i++) {
            points[i] -= 0.25;
        }
        return BSpline.of(knots, points);
    }

    private static DoubleStream positions() {
        return IntStream.range(0, 30_000).mapToDouble(i -> i / 10.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 5})
    void itsPiecesAndExtremaAreExact(int degree) {
        BSpline spline = spline(degree);
        assertThat(spline.pieces()).hasSize(3000);
        assertThat(positions()
                        .map(x -> Math.abs(Pieces.value(spline.pieces(), x, Side.RIGHT) - spline.value(x)))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-13);
        assertThat(spline.extrema()).isEqualTo(Extrema.of(spline.pieces()));
        assertThat(spline.extrema().max())
                .isCloseTo(positions().map(spline::value).max().orElseThrow(), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 5})
    void noPieceBeyondABoundIsLeftOut(int degree) {
        BSpline spline = spline(degree);
        List<Bezier> leaving = spline.piecesLeaving(-0.6, 0.9);
        assertThat(leaving).hasSizeLessThan(1500);
        assertThat(positions().filter(x -> spline.value(x) < -0.6 || spline.value(x) > 0.9))
                .isNotEmpty()
                .allMatch(
                        x -> leaving.get(Pieces.indexAt(leaving, x, Side.RIGHT)).start() == Math.floor(x));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5})
    void coarsePiecesKeepThePeaksAndTheJump(int degree) {
        BSpline spline = spline(degree);
        List<Bezier> coarse = spline.coarsePieces(10);
        assertThat(coarse).hasSizeLessThan(1000).allMatch(piece -> piece.end() - piece.start() <= 10);
        assertThat(Extrema.of(coarse).max()).isCloseTo(spline.extrema().max(), within(1e-13));
        assertThat(Pieces.value(coarse, 1234, Side.RIGHT) - Pieces.value(coarse, 1234, Side.LEFT))
                .isCloseTo(-0.25, within(0.01));
        assertThat(IntStream.range(1, coarse.size()))
                .allMatch(i -> coarse.get(i).start() == coarse.get(i - 1).end());
        assertThat(coarse)
                .allMatch(piece -> Math.abs(piece.first() - spline.value(piece.start())) < 1e-13
                        && Math.abs(piece.last() - spline.value(piece.end(), Side.LEFT)) < 1e-13);
    }
}
