package org.motionlaw.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motionlaw.internal.analysis.LawWarnings;
import org.motionlaw.internal.analysis.NearestLaw;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Laws;
import org.motionlaw.internal.model.UncertaintyBand;
import org.motionlaw.internal.model.segment.DwellSegment;
import org.motionlaw.internal.model.segment.LawShape;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.util.Progress;

/** Known laws, measured with each kind of noise, must come back with their acceleration. */
class AccelerationRecoveryTest {
    private static final double MOST_ERROR = 0.12;
    private static final Law LOBE = Laws.cyclic(
            new DwellSegment(0, 95, 2, 0),
            Laws.bezier(95, 245, 2, 0, 0, 0, 22.4, 0, 0, 0),
            new DwellSegment(245, 360, 2, 0));

    /** The noise of a scan with a stroke of 7 mm and a row at each degree. */
    enum Scan {
        /** 0.002 mm. */
        GAUSSIAN,
        /** Student's t with 3 degrees of freedom, scaled by 0.001 mm. */
        HEAVY_TAILED,
        /** Steps of 0.01 mm. */
        QUANTIZED,
        /** 0.3° in the master, and steps of 0.01 mm. */
        ANGULAR;

        double read(Law law, double x, double zero, Random random) {
            double value = zero + law.value(x, 0);
            return switch (this) {
                case GAUSSIAN -> value + 0.002 * random.nextGaussian();
                case HEAVY_TAILED ->
                    value
                            + 0.001
                                    * random.nextGaussian()
                                    / Math.sqrt(DoubleStream.generate(random::nextGaussian)
                                            .limit(3)
                                            .map(z -> z * z / 3)
                                            .sum());
                case QUANTIZED -> Math.rint(100 * value) / 100;
                case ANGULAR -> Math.rint(100 * (value + 0.3 * law.value(x, 1) * random.nextGaussian())) / 100;
            };
        }
    }

    private static Law law(LawShape shape) {
        return Laws.cyclic(
                new DwellSegment(0, 13.3, 2, 0),
                new StandardSegment(13.3, 132, 2, shape, 0, 7, null),
                new DwellSegment(132, 190, 2, 7),
                new StandardSegment(190, 295, 2, shape, 7, 0, null),
                new DwellSegment(295, 360, 2, 0));
    }

    private static Fit fit(Law law, Scan scan, int seed) {
        Random random = new Random(seed);
        double zero = random.nextDouble();
        double[] xs = IntStream.range(0, 360).asDoubleStream().toArray();
        return fit(
                xs, Arrays.stream(xs).map(x -> scan.read(law, x, zero, random)).toArray());
    }

    private static Fit fit(double[] xs, double[] ys) {
        return Fitter.fit(
                Points.of(xs, ys),
                new FitRequest(
                        Unit.DEG, Unit.MM, 0, true, null, null, null, null, FitRequest.Method.SPLINE, null, null),
                Progress.NONE);
    }

    @ParameterizedTest
    @EnumSource(
            value = StandardLaw.class,
            names = {"CYCLOIDAL", "POLY_345", "POLY_4567", "MODIFIED_SINE", "MODIFIED_TRAPEZOID"})
    void accelerationIsRecoveredEverywhere(StandardLaw kind) {
        LawShape shape = LawShape.of(kind, false);
        Law oneDwell = Laws.cyclic(
                new DwellSegment(0, 21.7, 2, 0),
                new StandardSegment(21.7, 140, 2, shape, 0, 7, null),
                new StandardSegment(140, 250, 2, shape, 7, 0, null),
                new DwellSegment(250, 360, 2, 0));
        Law noDwell = Laws.cyclic(
                new StandardSegment(0, 163, 2, shape, 0, 7, null), new StandardSegment(163, 360, 2, shape, 7, 0, null));
        for (Law law : List.of(law(shape), oneDwell, noDwell)) {
            assertRecovered(law);
        }
    }

    /** No standard law is near this lobe, so the smoothing spline must do it alone. */
    @Test
    void aFreeCurveIsNotTakenForStandardLaws() {
        assertRecovered(LOBE);
        assertThat(fit(LOBE, Scan.GAUSSIAN, 1).notes()).noneMatch(note -> note.contains("standard laws"));
        assertThat(fit(law(LawShape.of(StandardLaw.CYCLOIDAL, false)), Scan.GAUSSIAN, 1)
                        .notes())
                .anyMatch(note -> note.contains("standard laws"));
    }

    @Test
    void aTableOfOneStandardRiseStartsAndEndsAtRest() {
        Law rise = Laws.open(new StandardSegment(0, 120, 2, StandardLaw.MODIFIED_SINE, 0, 7, false));
        Random random = new Random(1);
        double[] xs = IntStream.rangeClosed(0, 120).asDoubleStream().toArray();
        Law fitted = Fitter.fit(
                        Points.of(
                                xs,
                                Arrays.stream(xs)
                                        .map(x -> Scan.GAUSSIAN.read(rise, x, 0, random))
                                        .toArray()),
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
                                null,
                                null),
                        Progress.NONE)
                .law();
        assertThat(accelerationError(fitted, rise)).isLessThan(MOST_ERROR);
        assertThat(DoubleStream.of(0, 120).flatMap(x -> DoubleStream.of(fitted.value(x, 1), fitted.value(x, 2))))
                .allMatch(value -> Math.abs(value) < 1e-12);
    }

    /** A tolerance within the noise, on rows that nearly coincide, leaves some control points undetermined. */
    @ParameterizedTest
    @ValueSource(ints = {2, 35})
    void aFitThatTheRowsDoNotDetermineWarns(int seed) {
        Random random = new Random(seed);
        double[] xs = random.doubles(381, 0, 360).sorted().toArray();
        double[] ys = Arrays.stream(xs)
                .map(x -> Math.pow(Math.sin(Math.PI * Math.max(0, Math.min(1, (x - 53) / 13))), 3))
                .map(y -> Math.rint(1e4 * y + 0.2 * random.nextGaussian()) / 1e4)
                .toArray();
        Fit fit = Fitter.fit(
                Points.of(xs, ys),
                new FitRequest(
                        Unit.DEG,
                        Unit.MM,
                        0,
                        true,
                        null,
                        null,
                        null,
                        1e-4,
                        FitRequest.Method.SPLINE,
                        RowKind.MEASURED,
                        null),
                Progress.NONE);
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("the rows do not support a figure"));
    }

    /** The return is no standard law, so the spline must take the cusp at the top, and rounds it off. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aRestAtAReversalLiesWithinTheBand(int seed) {
        Law law = Laws.cyclic(
                new DwellSegment(0, 20, 2, 0),
                new StandardSegment(20, 130, 2, StandardLaw.MODIFIED_TRAPEZOID, 0, 7, false),
                Laws.bezier(130, 240, 2, 7, 7, 7, 1, 6, 0, 0, 0),
                new DwellSegment(240, 360, 2, 0));
        Law fitted = fit(law, Scan.GAUSSIAN, seed).law();
        assertThat(Math.abs(fitted.value(130, 2)))
                .isGreaterThan(MOST_ERROR * law.extrema(2).peak())
                .isLessThanOrEqualTo(
                        Objects.requireNonNull(fitted.axis().attachments().measured())
                                .band()
                                .halfWidth(130));
    }

    private static void assertRecovered(Law law) {
        SoftAssertions.assertSoftly(softly -> {
            for (Scan scan : Scan.values()) {
                for (int seed = 1; seed <= 2; seed++) {
                    Law fitted = fit(law, scan, seed).law();
                    softly.assertThat(accelerationError(fitted, law))
                            .as("%d segments, %s, seed %d", law.segments().size(), scan, seed)
                            .isLessThan(MOST_ERROR);
                    softly.assertThat(LawWarnings.of(fitted)).isEmpty();
                }
            }
        });
    }

    private static double accelerationError(Law fitted, Law law) {
        return Pieces.difference(fitted.pieces(2), law.pieces(2)).peak()
                / law.extrema(2).peak();
    }

    /** The trapezoid reverses its acceleration at full speed, just where an error of the angle hides most. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void aReversalThatTheNoiseHidesGivesAWarningAndLiesWithinTheBand(int seed) {
        Law law = law(LawShape.of(StandardLaw.MODIFIED_TRAPEZOID, false));
        Fit fit = fit(law, Scan.ANGULAR, seed);
        UncertaintyBand band = Objects.requireNonNull(
                        fit.law().axis().attachments().measured())
                .band();
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("the rows do not support a figure"));
        assertThat(LawWarnings.of(fit.law())).isEmpty();
        assertThat(accelerationError(fit.law(), law)).isLessThan(MOST_ERROR);
        // Two standard errors cover 95%, so they may miss 11° of the 224° of motion.
        assertThat(IntStream.range(0, 360)
                        .filter(x -> Math.abs(fit.law().value(x, 2) - law.value(x, 2)) > band.halfWidth(x) + 1e-12)
                        .count())
                .isLessThanOrEqualTo(11);
    }

    @Test
    void theBandCoversTheTrueAccelerationNearlyEverywhere() {
        Law law = law(LawShape.of(StandardLaw.CYCLOIDAL, false));
        Law fitted = fit(law, Scan.GAUSSIAN, 3).law();
        UncertaintyBand band =
                Objects.requireNonNull(fitted.axis().attachments().measured()).band();
        assertThat(IntStream.range(20, 125)
                        .filter(x -> Math.abs(fitted.value(x, 2) - law.value(x, 2)) <= band.halfWidth(x))
                        .count())
                .isGreaterThan(90);
        assertThat(band.halfWidth(70)).isLessThan(0.05 * law.extrema(2).peak());
    }

    @ParameterizedTest
    @CsvSource({
        "CYCLOIDAL,0.5,0",
        "POLY_345,0.5,0",
        "MODIFIED_TRAPEZOID,0.5,0",
        "MODIFIED_SINE,0.35,0",
        "MODIFIED_TRAPEZOID,0.6,0.2"
    })
    void theNearestStandardLawIsTheOneThatWasMeasured(StandardLaw kind, double lambda, double straight) {
        Law fitted = fit(law(LawShape.of(kind, false).withLambda(lambda).withStraight(straight)), Scan.GAUSSIAN, 1)
                .law();
        assertThat(NearestLaw.of(fitted, stroke -> true)).hasSize(2).allSatisfy(nearest -> {
            assertThat(nearest.standard().law()).isEqualTo(kind);
            assertThat(nearest.standard().shape().lambda()).isCloseTo(lambda, within(0.011));
            assertThat(nearest.standard().shape().straight()).isCloseTo(straight, within(0.021));
            assertThat(nearest.deviation()).isLessThan(0.01);
        });
    }

    /** Few rows to a stroke must not be taken for noise or for outliers. */
    @ParameterizedTest
    @ValueSource(ints = {25, 37, 73, 181})
    void aQuickStrokeAmongSlowOnesIsFollowed(int rows) {
        Law law = Laws.cyclic(
                new StandardSegment(0, 101, 2, StandardLaw.POLY_345, 0, 19, false),
                new DwellSegment(101, 220, 2, 19),
                new StandardSegment(220, 325, 2, StandardLaw.CYCLOIDAL, 19, 14, false),
                new StandardSegment(325, 360, 2, StandardLaw.MODIFIED_SINE, 14, 0, false));
        double[] xs = IntStream.range(0, rows)
                .mapToDouble(i -> 360.0 * i / (rows - 1))
                .toArray();
        assertThat(fit(
                                xs,
                                Arrays.stream(xs)
                                        .map(x -> Math.rint(1000 * law.value(x, 0)) / 1000)
                                        .toArray())
                        .deviation())
                .isLessThan(0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 5})
    void aBaseCircleWithRunOutIsOneDwell(double phase) {
        Random random = new Random(1);

        double[] xs = IntStream.range(0, 360).asDoubleStream().toArray();
        Law fitted = fit(
                        xs,
                        Arrays.stream(xs)
                                .map(x -> LOBE.value(x, 0)
                                        + 0.03 * Math.cos(Math.toRadians(x) + phase)
                                        + 0.002 * random.nextGaussian())
                                .toArray())
                .law();
        assertThat(fitted.axis().boundaries()).containsExactly(LOBE.axis().boundaries(), within(5.0));
        assertThat(accelerationError(fitted, LOBE)).isLessThan(MOST_ERROR);
    }

    @Test
    void anyPeriodicRowsCanBeSmoothed() {
        Random random = new Random(1);
        double[] xs = random.doubles(300, 0, 2 * Math.PI).sorted().toArray();
        SmoothingSpline smooth = SmoothingSpline.periodic(
                xs,
                Arrays.stream(xs)
                        .map(x -> 40 + Math.cos(2 * x) + 0.002 * random.nextGaussian())
                        .toArray(),
                2 * Math.PI,
                Progress.NONE);
        assertThat(smooth.deviation()).isCloseTo(0.002, withinPercentage(30));
        assertThat(smooth.spline().derivative(2).value(xs[0]))
                .isCloseTo(smooth.spline().derivative(2).value(xs[0] + 2 * Math.PI), within(1e-9))
                .isCloseTo(-4 * Math.cos(2 * xs[0]), within(0.1));
    }
}
