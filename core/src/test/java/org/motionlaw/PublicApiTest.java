package org.motionlaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motionlaw.error.BadInputException;
import org.motionlaw.internal.edit.segment.SegmentKind;
import org.motionlaw.internal.io.formats.ExportFormats;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.optimize.Objective;
import org.motionlaw.internal.util.Names;

class PublicApiTest {
    private static final Timing RISE = Timing.cyclic(Units.DEG, Units.MM)
            .parameter("h", 20)
            .row("120", "h", SegmentLaw.CYCLOIDAL)
            .row("180", "h", SegmentLaw.DWELL)
            .row(360, 0, SegmentLaw.SPLINE);
    private static final String AXIS = "Axis 1";

    @TempDir
    Path folder;

    @Test
    void theSurfaceIsSmallAndNamesNoInternalType() {
        List<Class<?>> types = new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .withImportOption(location -> !location.matches(
                                Pattern.compile(".*/motionlaw/(internal|app|benchmarks)/[\\w/$-]+\\.class")))
                        .importPackages("org.motionlaw")
                        .stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .toList();
        assertThat(types)
                .extracting(Class::getSimpleName)
                .containsExactlyInAnyOrder(
                        "Design",
                        "Timing",
                        "SegmentLaw",
                        "Units",
                        "CheckResult",
                        "Finding",
                        "Measurement",
                        "Export",
                        "Format",
                        "Optimization",
                        "Goal",
                        "FitOptions",
                        "BadInputException",
                        "RefusalException");
        assertThat(types.stream()
                        .flatMap(type -> Stream.of(
                                        Stream.of(type.getMethods()).map(Method::toGenericString),
                                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                                        Stream.of(type.getFields()).map(Field::toGenericString),
                                        Stream.concat(
                                                        Stream.of(type.getGenericInterfaces()),
                                                        Stream.of(type.getGenericSuperclass()))
                                                .map(Type::getTypeName))
                                .flatMap(names -> names)))
                .isNotEmpty()
                .noneMatch(signature -> signature.matches(".*(\\.internal\\.|org\\.apache|com\\.).*"));
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Names::of).toList();
    }

    @Test
    void theEnumsOfferAllThatTheProductHas() {
        assertThat(names(Units.values())).hasSameElementsAs(names(Unit.values()));
        assertThat(names(Optimization.Goal.values())).hasSameElementsAs(names(Objective.values()));
        assertThat(names(Export.Format.values())).hasSameElementsAs(ExportFormats.ids());
        assertThat(Arrays.stream(SegmentLaw.values()).map(SegmentLaw::internal)).hasSameElementsAs(SegmentKind.all());
    }

    @Test
    void samplesFollowTheirParameter() {
        Design design = Design.of(RISE).set("h", 30);
        double[] xs = design.positions(361);
        double[] values = design.sample(AXIS, 0, xs);
        for (int x = 0; x <= 120; x++) {
            assertThat(values[x])
                    .isCloseTo(30 * (x / 120.0 - Math.sin(Math.PI * x / 60) / (2 * Math.PI)), within(1e-12));
        }
        assertThat(design.sample(AXIS, 0, new double[] {150, 60}))
                .containsExactly(new double[] {30, 15}, within(1e-12));
        assertThat(design.parameters()).isEqualTo(Map.of("h", 30.0));
        Stream.<ThrowingCallable>of(
                        () -> design.sample(AXIS, 0, new double[] {0, 361}),
                        () -> design.sample(AXIS, 0, new double[] {Double.NaN}),
                        () -> design.set("H", 1),
                        () -> design.set("h", Double.NaN),
                        () -> design.limit(AXIS, 1, Double.NaN, 1),
                        () -> Design.fit(xs, new double[3], FitOptions.of(Units.DEG, Units.MM)),
                        () -> Design.fit(new double[0], new double[0], FitOptions.of(Units.DEG, Units.MM)),
                        () -> Design.fit(
                                new double[] {0, 1, 2},
                                new double[] {0, Double.NaN, 2},
                                FitOptions.of(Units.DEG, Units.MM)),
                        () -> Export.of(Export.Format.CSV).maxNodes(5),
                        () -> Design.recipe("knife"))
                .forEach(call -> assertThatThrownBy(call).isInstanceOf(BadInputException.class));
    }

    @Test
    void aCheckHasUnitsProblemsAndWarnings() {
        CheckResult check = Design.of(RISE)
                .speed(100)
                .limit(AXIS, 1, Double.NEGATIVE_INFINITY, 0.25)
                .check();
        assertThat(check.ok()).isFalse();
        assertThat(check.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.kind()).isEqualTo("limit");
            assertThat(problem.position().value()).isCloseTo(60, within(1e-6));
            assertThat(problem.position().unit()).isEqualTo("deg");
        });
        assertThat(check.peak(AXIS, 1).value()).isCloseTo(200, within(1e-9));
        assertThat(check.peak(AXIS, 2).unit()).isEqualTo("mm/s^2");
        assertThat(check.highestSpeed().orElseThrow().value()).isCloseTo(75, within(1e-9));

        Design jumping = Design.of(
                Timing.cyclic(Units.DEG, Units.MM).row(180, 10, SegmentLaw.LINE).row(360, 10, SegmentLaw.DWELL));
        assertThat(jumping.notes()).hasSize(2);
        assertThat(jumping.check().warnings())
                .extracting(CheckResult.Finding::kind)
                .contains("jump");
        assertThat(jumping.check().peak(AXIS, 2).value()).isInfinite();
        assertThat(jumping.export(
                        folder.resolve("rows.csv"), Export.of(Export.Format.CSV).step(90)))
                .anyMatch(line -> line.contains("jumps"));
    }

    @Test
    void theLeastJerkOfAMoveIsThatOfBangBangControl() {
        Design move = Design.of(Timing.open(Units.S, Units.MM).row(1, 1, SegmentLaw.SPLINE));
        assertThat(move.optimize(AXIS, Optimization.of(Optimization.Goal.JERK).segments(1))
                        .peak(AXIS, 3))
                .isCloseTo(32, withinPercentage(1));
    }

    @Test
    void aPeakThatIsKeptDoesNotGrow() {
        Design move = Design.of(Timing.open(Units.S, Units.MM).row(1, 1, SegmentLaw.MODIFIED_SINE));
        Optimization least = Optimization.of(Optimization.Goal.ACCELERATION);
        double velocity = 4 * Math.PI / (Math.PI + 4);
        assertThat(move.optimize(AXIS, least).peak(AXIS, 1)).isGreaterThan(1.05 * velocity);

        Design kept = move.optimize(AXIS, least.keepPeak(1));
        assertThat(kept.peak(AXIS, 1)).isLessThan(velocity * (1 + 1e-6));
        // No law beats the trapezoid of velocity, whose acceleration is v² / (v − 1).
        assertThat(kept.peak(AXIS, 2)).isBetween(velocity * velocity / (velocity - 1), move.peak(AXIS, 2) * 0.9);
    }

    @Test
    void aFitRecoversTheAccelerationOfANoisySine() {
        Random random = new Random(3);
        double[] xs = IntStream.range(0, 180).mapToDouble(i -> 2 * i).toArray();
        double[] ys = Arrays.stream(xs)
                .map(x -> 10 * Math.sin(Math.toRadians(x)) + 0.002 * random.nextGaussian())
                .toArray();
        Design fitted =
                Design.fit(xs, ys, FitOptions.of(Units.DEG, Units.MM).cycle(360).measured());
        assertThat(fitted.peak("Axis", 2)).isCloseTo(10 * Math.pow(Math.PI / 180, 2), withinPercentage(2));
    }
}
