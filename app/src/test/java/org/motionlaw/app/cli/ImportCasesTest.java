package org.motionlaw.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motionlaw.internal.analysis.LawWarnings;
import org.motionlaw.internal.analysis.RowDistance;
import org.motionlaw.internal.io.project.ProjectFile;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.segment.DwellSegment;
import org.motionlaw.internal.model.segment.LineSegment;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.SegmentType;
import org.motionlaw.internal.model.segment.SplineSegment;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.samples.Samples;
import org.motionlaw.internal.solve.SplineApproximation;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.util.Lists;

/** Tables as people have them. The lobe in the scans is 448 z³(1 − z)³ from 95° to 245°. */
class ImportCasesTest {
    private static final Law LOBE = new Law(
            new Master(Unit.DEG, 0, true, null),
            Axis.of(
                    "Lobe",
                    Unit.MM,
                    List.of(
                            new DwellSegment(0, 95, 2, 0),
                            SplineSegment.of(2, BSpline.bezier(95, 245, 0, 0, 0, 22.4, 0, 0, 0)),
                            new DwellSegment(245, 360, 2, 0))));

    @TempDir
    Path folder;

    private Run run(String name, Object... options) throws IOException {
        try (InputStream table = Objects.requireNonNull(getClass().getResourceAsStream("/tables/" + name))) {
            return read(Files.write(folder.resolve(name), table.readAllBytes()), options);
        }
    }

    private static Run read(Path table, Object... options) {
        return Run.of(
                Stream.concat(Stream.of("import", table), Stream.of(options)).toArray());
    }

    private Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    /** The law, which must pass the check without a warning. */
    private static Law sound(Run run) {
        Law law = run.project().law(0);
        assertThat(LawWarnings.of(law)).isEmpty();
        return law;
    }

    private static double accelerationError(Law law, Law truth) {
        return Pieces.difference(law.pieces(2), truth.pieces(2)).peak()
                / truth.extrema(2).peak();
    }

    @ParameterizedTest
    @CsvSource({"fast-scan.csv,--cyclic", "dial-gauge.csv,--cyclic", "cut-ramps.csv,--cyclic", "one-column.txt,--step=2"
    })
    void aScanGivesTheTrueAccelerationAndOneDwell(String name, String option) throws IOException {
        Run run = run(name, option);
        Law law = sound(run);
        assertThat(accelerationError(law, LOBE)).isLessThan(0.12);
        assertThat(law.segments()).extracting(Segment::isDwell).containsExactly(true, false, true);
        assertThat(run.err()).contains("took the rows as measured", "acceleration is uncertain by");
        assertThat(run.err().contains("warning: the rows jump at 109° and 231°"))
                .isEqualTo(name.startsWith("cut"));
    }

    @Test
    void oneColumnNeedsItsStepAndMayHaveAHeaderAndDecimalCommas() throws IOException {
        assertThat(run("one-column.txt").err()).contains("give the step");
        Law law = read(save("t.txt", "Hub [in]~0~1,5~4,25~"), "--step", 10)
                .project()
                .law(0);
        assertThat(law.value(10, 0)).isCloseTo(1.5, within(1e-12));
        assertThat(law.axis().unit()).isEqualTo(Unit.IN);
        assertThat(read(save("t.txt", "0~1~x~4~5"), "--step", 10).err())
                .contains("line 3: \"x\" in column 1 is not a number");
    }

    @Test
    void roundedAnglesStayOutOfTheAcceleration() throws IOException {
        assertThat(sound(run("rounded-angles.csv", "--cyclic")).extrema(2).peak())
                .isCloseTo(2 * Math.PI * 20 / (120 * 120), withinPercentage(2));
    }

    @Test
    void aGapKeepsItsNoseAndIsReported() throws IOException {
        Run run = run("gap.csv", "--cyclic");
        assertThat(sound(run).value(90, 0)).isCloseTo(12, within(0.005));
        assertThat(sound(run).extrema(2).peak()).isCloseTo(6 * Math.pow(Math.PI / 180, 2), withinPercentage(1));
        assertThat(run.err()).contains("warning: there are no rows from 60° to 130°");
    }

    @Test
    void aCamCardHasOneHumpOnEachFlank() throws IOException {
        Law law = run("cam-card.csv", "--cycle", 720).project().law(0);
        assertThat(Pieces.wherePositive(law.pieces(2)))
                .filteredOn(hump -> hump.length() > 1e-3)
                .hasSize(2)
                .allMatch(hump -> hump.length() <= 10);
        assertThat(law.extrema(0).max()).isCloseTo(8, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--unit=mm", "--tolerance=0"})
    void aStaircaseKeepsItsDwells(String option) throws IOException {
        Run run = run("staircase.csv", option);
        Law law = sound(run);
        assertThat(run.err()).contains("took the rows as exact", "through every row");
        assertThat(law.segments())
                .filteredOn(segment -> segment.isDwell() && segment.end() < 300)
                .hasSize(15);
        assertThat(Extrema.of(Pieces.between(law.pieces(1), 0, 294)).min()).isZero();
    }

    @Test
    void nodesKeepTheirDerivativesOrSayThatTheyAreLeftOut() throws IOException {
        Law law = sound(run("nodes-xyva.csv", "--cyclic"));
        assertThat(law.segment(1)).isEqualTo(new LineSegment(40, 120, 2, 30, 110));
        assertThat(run("nodes-xyva.csv", "--columns", "1,2").err())
                .contains("left out column 3 (velocity) and column 4 (acceleration)");
    }

    @Test
    void waypointsHoldThroughAnEdit() throws IOException {
        Path project = folder.resolve("p.json");
        run("waypoints.csv", "-o", project);
        Law law = Run.of("edit", project, "pin", "--at", 0, "--quantity", "velocity", "--to", 4)
                .project()
                .law(0);
        assertThat(law.value(0, 1)).isCloseTo(4, within(1e-9));
        assertThat(DoubleStream.of(0, 3, 4, 6, 10).map(x -> law.value(x, 0)).toArray())
                .containsExactly(new double[] {0, 4, 9, 7, 1}, within(1e-9));
        assertThat(Run.of("edit", project, "release-rows")
                        .project()
                        .axes()
                        .get(0)
                        .conditions())
                .extracting(condition -> condition.extent().from())
                .containsExactly(0.0, 4.0, 10.0);
    }

    @Test
    void anInferredCycleOrAdvanceIsRoundAndSaysSo() throws IOException {
        assertThat(run("knife-counts.csv", "--cyclic").err()).contains("advances by 4096 count (inferred)");
        assertThat(run("master-4096.csv", "--cyclic").err()).contains("to 4096 count (inferred)");
        assertThat(run("knife-counts.csv", "--advance", 4095)
                        .project()
                        .law(0)
                        .axis()
                        .advance())
                .isEqualTo(4095);
    }

    @Test
    void aColumnLoggedModuloATurnIsUnwrapped() throws IOException {
        Law law = sound(run("knife-modulo.csv", "--cyclic"));
        assertThat(law.axis().advance()).isEqualTo(360);
        assertThat(law.extrema(1).min()).isCloseTo(0.564, within(0.002));
        assertThat(law.extrema(1).max()).isCloseTo(1.436, within(0.002));
        String log = IntStream.range(0, 60)
                .mapToObj(i -> (200 + 15 * i) % 360 + "," + i)
                .collect(Collectors.joining("~"));
        assertThat(read(save("t.csv", log)).project().extent()).isEqualTo(new Interval(200, 200 + 15 * 59));
    }

    @Test
    void headersInOtherFormsAreRead() throws IOException {
        Law law = sound(run("fullwidth-units.csv", "--cyclic"));
        assertThat(law.master().unit()).isEqualTo(Unit.RAD);
        assertThat(law.axis().unit()).isEqualTo(Unit.IN);
        assertThat(law.end()).isCloseTo(2 * Math.PI, within(1e-9));
        assertThat(run("commented-header.txt", "--columns", "shaft,lifter").err())
                .contains("column 2 (shaft) is the master", "column 3 (lifter) is displacement");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {"1,2@37", "crank,valve@73"})
    void tablesOfUnequalLengthStandSideBySide(String columns, int rows) throws IOException {
        Law law = run("side-by-side.csv", "--columns", columns).project().law(0);
        assertThat(Objects.requireNonNull(law.axis().attachments().measured()).size())
                .isEqualTo(rows);
    }

    /** Straight lines are within their tolerance of the law, 5e-5 of the stroke, and so is a curve through their nodes. */
    @ParameterizedTest
    @CsvSource({
        "codesys,1e-9",
        "twincat,1e-9",
        "xyva,1e-9",
        "siemens,1e-9",
        "siemens-tia,1e-9",
        "schneider,1e-9",
        "siemens-points,0.003",
        "polynomials,1e-9",
        "l5x,0.003",
        "xy,0.003",
        "sew,0.003",
        "lenze,0.003"
    })
    void aControllersTableComesBack(String format, double distance) throws IOException {
        Law law = Samples.open("servo-indexer.json").law(0);
        Path table = folder.resolve("table");
        Run.of("export", Run.sample("servo-indexer.json", folder), "--format", format, "-o", table);
        Law back = read(table, "--cyclic", "--unit", "deg").project().law(0);
        assertThat(SplineApproximation.deviation(back, law)).isLessThan(distance);
        assertThat(accelerationError(back, law)).isLessThan(0.05);
        assertThat(back.axis().advance()).isEqualTo(60);
    }

    @Test
    void aProjectIsNoTable() throws IOException {
        Run run = read(Run.sample("cam-roller.json", folder));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("this is a project, not a table");
    }

    @Test
    void theUserSwitchesTheKindOfRowsAndTheSmoothing() throws IOException {
        assertThat(run("gap.csv", "--rows", "exact").err()).contains("through every row");
        assertThat(run("staircase.csv", "--rows", "measured").err()).contains("took the rows as measured");
        assertThat(run("dial-gauge.csv", "--cyclic", "--smoothing", 0.25)
                        .project()
                        .law(0)
                        .extrema(3)
                        .peak())
                .isGreaterThan(3 * LOBE.extrema(3).peak());
        assertThat(run("gap.csv", "--rows", "exact", "--smoothing", 2).status()).isEqualTo(2);
    }

    @Test
    void aTableBecomesANewAxisOrRowsToCompareWith() throws IOException {
        Path project = Run.sample("cam-double-dwell.json", folder);
        Project before = ProjectFile.read(project);
        Path table = save("t.csv", "angle [rad],lift [in]~-1.5707963267949,0~0,1~1.5707963267949,0~3.14159265358979,0");
        Project added = read(table, "--into", project).project();
        assertThat(added.axes()).hasSize(2).startsWith(before.axes().get(0));
        assertThat(DoubleStream.of(0, 90, 180, 270)
                        .map(x -> added.law(1).value(x, 0))
                        .toArray())
                .containsExactly(new double[] {1, 0, 0, 0}, within(1e-9));
        Law compared = read(
                        table,
                        "--into",
                        project,
                        "--compare",
                        before.axes().get(0).name())
                .project()
                .law(0);
        assertThat(compared.segments()).isEqualTo(before.law(0).segments());
        assertThat(Objects.requireNonNull(compared.axis().attachments().measured())
                        .ys())
                .containsExactly(25.4, 0, 0, 0);
    }

    @Test
    void theNearestStandardLawsAreNamedAndTakenOnRequest() throws IOException {
        Path project = folder.resolve("p.json");
        assertThat(run("rounded-angles.csv", "--cyclic", "-o", project).err())
                .contains("the rise from 0° to 120° is nearest to: cycloidal, within");
        assertThat(Run.of("edit", project, "nearest-law", "--at", 200)
                        .project()
                        .law(0)
                        .segments())
                .extracting(Segment::type)
                .containsExactly(SegmentType.SPLINE, SegmentType.DWELL, SegmentType.STANDARD, SegmentType.DWELL);
        assertThat(run("rounded-angles.csv", "--cyclic", "--standard-laws")
                        .project()
                        .law(0)
                        .segment(0))
                .isEqualTo(new StandardSegment(0, 120, 2, StandardLaw.CYCLOIDAL, 0, 20, false));
    }

    /** The rows start in the middle of a cycloidal rise, which is followed by a dwell or at once by the return. */
    @ParameterizedTest
    @ValueSource(ints = {0, 60})
    void aStrokeThroughTheSeamIsReplacedToo(int dwell) throws IOException {
        List<Segment> segments = Stream.<Segment>of(
                        new StandardSegment(0, 120, 2, StandardLaw.CYCLOIDAL, 0, 20, false),
                        new StandardSegment(120 + dwell, 270, 2, StandardLaw.POLY_345, 20, 0, false),
                        new DwellSegment(270, 360, 2, 0))
                .toList();
        Law truth = Project.of(
                        "",
                        LOBE.master(),
                        Axis.of(
                                        "Axis",
                                        Unit.MM,
                                        dwell == 0
                                                ? segments
                                                : Lists.replaced(
                                                        segments,
                                                        1,
                                                        1,
                                                        List.of(new DwellSegment(120, 120 + dwell, 2, 20))))
                                .withPhase(310))
                .law(0);
        Path table = save(
                "t.csv",
                IntStream.range(0, 360)
                        .mapToObj(x -> x + "," + Math.rint(1000 * truth.value(x, 0)) / 1000)
                        .collect(Collectors.joining("~")));
        Project replaced = read(table, "--cyclic", "--standard-laws").project();
        assertThat(replaced.unshifted(0).segments())
                .filteredOn(segment -> !segment.isDwell())
                .extracting(Segment::describe)
                .containsExactlyInAnyOrder("cycloidal", "3-4-5 polynomial");
        assertThat(SplineApproximation.deviation(replaced.law(0), truth)).isLessThan(0.01);
        assertThat(RowDistance.of(replaced.unshifted(0)).orElseThrow().largest())
                .isLessThan(0.01);
        Path project = folder.resolve("p.json");
        read(table, "--cyclic", "-o", project);
        Project one = Run.of("edit", project, "nearest-law", "--at", 10).project();
        assertThat(one.unshifted(0).segments())
                .filteredOn(segment -> segment.type() == SegmentType.STANDARD)
                .extracting(Segment::describe)
                .containsExactly("cycloidal");
        assertThat(Pieces.difference(
                                Pieces.between(one.law(0).pieces(0), 0, 70), Pieces.between(truth.pieces(0), 0, 70))
                        .peak())
                .isLessThan(0.01);
    }
}
