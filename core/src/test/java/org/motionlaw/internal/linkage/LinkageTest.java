package org.motionlaw.internal.linkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.motionlaw.internal.model.linkage.LinkageSide.DRIVE;
import static org.motionlaw.internal.model.linkage.LinkageSide.TOOL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.analysis.Discontinuity;
import org.motionlaw.internal.analysis.Figure;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.cam.CamDraft;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.check.Checks;
import org.motionlaw.internal.dynamics.DutyCycle;
import org.motionlaw.internal.dynamics.ServoSizing;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.mechanism.LinkageEdits;
import org.motionlaw.internal.edit.mechanism.MechanismEdits;
import org.motionlaw.internal.edit.project.MasterEdits;
import org.motionlaw.internal.edit.segment.PhaseEdits;
import org.motionlaw.internal.edit.transaction.Designs;
import org.motionlaw.internal.io.cam.CamFormat;
import org.motionlaw.internal.io.export.ExportFormat;
import org.motionlaw.internal.io.export.ExportOption;
import org.motionlaw.internal.io.export.ExportRequest;
import org.motionlaw.internal.io.export.TableFormat;
import org.motionlaw.internal.io.servo.ServoFormat;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Limit;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.drive.Drive;
import org.motionlaw.internal.model.drive.DriveValue;
import org.motionlaw.internal.model.linkage.Kinematics;
import org.motionlaw.internal.model.linkage.Linkage;
import org.motionlaw.internal.model.linkage.LinkageField;
import org.motionlaw.internal.model.linkage.LinkageSide;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Progress;
import org.motionlaw.internal.util.Vec;

class LinkageTest {
    private static final String FOUR_BAR = "crank=40 coupler=120 rocker=80 frame=100";
    private static final String MOVES = "100:%s:modified-sine 140:%<s:dwell 300:0:spline 360:0:dwell";

    @Test
    void aCrankThatTurnsTooOftenIsAProblem() {
        Project press = Linkages.design(
                Linkages.of("slider-crank", DRIVE, "crank=50 rod=250"), "300:360000:cycloidal 360:360000:dwell");
        assertThat(Checks.problems(press))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("limit of 100 turns"));
    }

    private static List<String> kinds(Project project) {
        return Checks.problems(project).stream().map(Problem::kind).toList();
    }

    private static List<double[]> exported(Project project, ExportRequest request) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        request.prepare(project, Progress.NONE).content().writeTo(out);
        return out.toString(StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void positionsAndRatiosAreThoseFoundWithSciPy() {
        Kinematics fourBar = Kinematics.of(Linkages.of("four-bar", DRIVE, FOUR_BAR + " home=40"), Unit.DEG);
        Vec rocker = fourBar.pose(0, 0).tool().derivative(0).minus(new Vec(100, 0));
        assertThat(Math.toDegrees(Math.atan2(rocker.y(), rocker.x()))).isCloseTo(57.32488, within(5e-6));
        assertThat(fourBar.other(0, 1)[1]).isCloseTo(0.279919, within(5e-7));
        double[] slider = Kinematics.of(Linkages.of("slider-crank", DRIVE, "crank=50 rod=250"), Unit.RAD)
                .other(Math.PI / 6, 1);
        assertThat(slider).containsExactly(new double[] {-7.95187, -29.35194}, within(5e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "lever, arm=40 home=-10, 12",
        "lever, arm=40 home=190, 30",
        "slider-crank, crank=50 rod=150 offset=20 home=-120, 55",
        "slider-crank, crank=50 rod=150 home=470, 60",
        "slider-crank, crank=80 rod=50 offset=10 home=170, -5",
        "four-bar, " + FOUR_BAR + " home=40, 60",
        "four-bar, " + FOUR_BAR + " home=40 crossed=1, 20",
        "four-bar, " + FOUR_BAR + " home=-30, 30",
        "four-bar, crank=90 coupler=100 rocker=80 frame=30 home=10, 170"
    })
    void theExportedDriveReturnsTheToolsLawThroughIndependentKinematics(String kind, String fields, double stroke)
            throws IOException {
        Linkage linkage = Linkages.of(kind, TOOL, fields);
        Project project = Designs.edited(Linkages.design(linkage, String.format(MOVES, stroke)), PhaseEdits.phase(95));
        Law tool = project.law(0);
        List<double[]> rows = exported(
                project,
                new ExportRequest(TableFormat.CSV, null)
                        .with(ExportOption.SIDE, DRIVE)
                        .with(ExportOption.POINTS, 721));
        List<double[]> nodes =
                exported(project, new ExportRequest(ServoFormat.XYVA, null).with(ExportOption.TOLERANCE, 1e-4));
        assertThat(rows).hasSize(721);
        assertThat(nodes).hasSizeGreaterThan(4);
        for (double[] row : Lists.concat(rows, nodes)) {
            assertThat(Linkages.forward(linkage, row[1]))
                    .isCloseTo(tool.value(row[0], 0), within(1e-9 * Math.abs(stroke)));
        }
        assertThat(Discontinuity.of(tool.onDrive(), Quantity.ACCELERATION)).isEmpty();
        assertThat(tool.onDrive().extrema(0).peak()).isLessThan(360);
    }

    /** Walking the drive from home in small steps tells which way the tool can go, and how far. */
    @Test
    void randomLinkagesReachWhatAWalkOfTheDriveReaches() {
        Random random = new Random(15);
        int tried = 0;
        for (int run = 0; run < 120; run++) {
            DoubleSupplier size = () -> 10 + 90 * random.nextDouble();
            String home = " home=" + (720 * random.nextDouble() - 360);
            Linkage linkage = run % 3 == 0
                    ? Linkages.of(
                            "slider-crank",
                            TOOL,
                            "crank=" + size.getAsDouble() + " rod=" + size.getAsDouble() + " offset="
                                    + (size.getAsDouble() - 55) + home)
                    : Linkages.of(
                            "four-bar",
                            TOOL,
                            "crank=" + size.getAsDouble() + " coupler=" + size.getAsDouble() + " rocker="
                                    + size.getAsDouble() + " frame=" + size.getAsDouble() + home
                                    + (run % 2 == 0 ? " crossed=1" : ""));
            Kinematics kinematics = Kinematics.of(linkage, linkage.axisSlides() ? Unit.MM : Unit.DEG);
            assertThat(kinematics.reach().isEmpty()).isEqualTo(Double.isNaN(Linkages.forward(linkage, 0)));
            for (double step : kinematics.reach().isEmpty() ? new double[0] : new double[] {0.7, -0.7}) {
                double sign = Math.signum(Linkages.forward(linkage, step / 100));
                Kinematics.Reach reach = kinematics.reach().orElseThrow();
                for (double q = step;
                        sign * (Linkages.forward(linkage, q + step) - Linkages.forward(linkage, q)) > 0
                                && Math.abs(q) < 360;
                        q += step) {
                    double tool = Linkages.forward(linkage, q);
                    assertThat(tool)
                            .isStrictlyBetween(
                                    reach.low().displacement(), reach.high().displacement());
                    assertThat(kinematics.other(tool)[0]).isCloseTo(q, within(1e-7));
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(5000);
    }

    @Test
    void derivativesUpToJerkAreThoseOfTheClosedForm() {
        Law tool = Linkages.design(Linkages.of("lever", TOOL, "arm=40"), String.format(MOVES, 39.9))
                .law(0);
        Law drive = tool.onDrive();
        for (double x = 0.3; x < 360; x += 1.7) {
            double s = tool.value(x, 0);
            double v = tool.value(x, 1);
            double a = tool.value(x, 2);
            double root = Math.sqrt((40 - s) * (40 + s));
            double[] expected = {
                Math.asin(s / 40),
                v / root,
                a / root + s * v * v / Math.pow(root, 3),
                tool.value(x, 3) / root
                        + (3 * s * v * a + v * v * v) / Math.pow(root, 3)
                        + 3 * s * s * v * v * v / Math.pow(root, 5)
            };
            for (int order = 0; order <= Quantity.JERK; order++) {
                assertThat(new double[] {drive.value(x, order), Pieces.value(drive.pieces(order), x, Side.RIGHT)})
                        .containsExactly(
                                new double[] {Math.toDegrees(expected[order]), Math.toDegrees(expected[order])},
                                within(1e-11 * drive.scale(order)));
            }
        }
    }

    @Test
    void theDrivesPolynomialsReturnTheToolsLaw() throws IOException {
        Linkage linkage = Linkages.of("four-bar", TOOL, FOUR_BAR + " home=40");
        Project project = Linkages.design(linkage, String.format(MOVES, 60));
        List<double[]> rows = exported(project, new ExportRequest(ServoFormat.POLYNOMIALS, null));
        assertThat(rows).hasSizeGreaterThan(4);
        for (double[] row : rows) {
            double q = new PolynomialFunction(Arrays.copyOfRange(row, 2, row.length)).value(0.95 * (row[1] - row[0]));
            assertThat(Linkages.forward(linkage, q))
                    .isCloseTo(project.law(0).value(0.05 * row[0] + 0.95 * row[1], 0), within(60e-9));
        }
    }

    @Test
    void aControllersTableKeepsItsToleranceOnTheDrive() throws IOException {
        Project project = Linkages.design(Linkages.of("lever", TOOL, "arm=40"), String.format(MOVES, 30));
        List<double[]> nodes =
                exported(project, new ExportRequest(ServoFormat.XY, null).with(ExportOption.TOLERANCE, 0.01));
        Law tool = project.law(0);
        double worst = 0;
        for (int i = 1; i < nodes.size(); i++) {
            for (double t = 0.05; t < 1; t += 0.05) {
                double x = nodes.get(i - 1)[0] * (1 - t) + nodes.get(i)[0] * t;
                worst = Math.max(
                        worst,
                        Math.abs(nodes.get(i - 1)[1] * (1 - t)
                                + nodes.get(i)[1] * t
                                - Math.toDegrees(Math.asin(tool.value(x, 0) / 40))));
            }
        }
        assertThat(worst).isBetween(0.005, 0.01);
        assertThatThrownBy(
                        () -> exported(project, new ExportRequest(ServoFormat.XY, null).with(ExportOption.SIDE, TOOL)))
                .hasMessageContaining("always the drive's");
    }

    @ParameterizedTest
    @CsvSource({
        "slider-crank, crank=50 rod=250 offset=30, 0",
        "lever, arm=50, 0",
        "four-bar, " + FOUR_BAR + ", 0",
        "four-bar, crank=90 coupler=100 rocker=80 frame=30, 360"
    })
    void aCrankTurnsThroughItsDeadCentres(String kind, String fields, double advance) {
        Linkage linkage = Linkages.of(kind, DRIVE, fields);
        Project project =
                Designs.edited(Linkages.design(linkage, "300:360:cycloidal 360:360:dwell"), PhaseEdits.phase(200));
        Law drive = project.law(0);
        Law tool = drive.on(TOOL);
        assertThat(kinds(project)).isEmpty();
        assertThat(tool.axis().advance()).isEqualTo(advance);
        assertThat(tool.onDrive()).isSameAs(drive);
        assertThat(Discontinuity.hasImpulse(tool, Quantity.JERK)).isFalse();
        for (double x = 0; x <= 360; x += 7.5) {
            assertThat(Math.IEEEremainder(tool.value(x, 0) - Linkages.forward(linkage, drive.value(x, 0)), 360))
                    .isCloseTo(0, within(1e-10));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "lever, TOOL, arm=40, 41, out-of-reach, it goes to 41 mm at 100°",
        "lever, TOOL, arm=40, 40, dead-centre, at 100°",
        "slider-crank, TOOL, crank=50 rod=250, -20, dead-centre, at 0°",
        "slider-crank, TOOL, crank=50 rod=250 home=90, 60, out-of-reach, dead centre at 55.051 mm",
        "slider-crank, DRIVE, crank=50 rod=25, 40, out-of-reach, toggle position at 30 deg",
        "slider-crank, DRIVE, crank=50 rod=25 home=90, 1, out-of-reach, home angle of 90°",
        "four-bar, DRIVE, crank=40 coupler=100 rocker=40 frame=100 home=90, 100, out-of-reach, toggle position at 89.99"
    })
    void whatCannotBeReachedIsAProblemAndNeverANumber(
            String kind, LinkageSide side, String fields, double stroke, String problem, String words) {
        Project project = Designs.edited(
                Linkages.design(Linkages.of(kind, side, fields), String.format(MOVES, stroke)),
                MechanismEdits.setDynamics(none -> none.withDrive(new Drive(Map.of(DriveValue.PEAK_TORQUE, 1.0)))),
                MechanismEdits.setCam(Cam.disc(
                        Cam.Follower.FLAT,
                        Cam.Motion.OSCILLATING,
                        Map.of(CamValue.BASE_RADIUS, 30.0, CamValue.PIVOT_DISTANCE, 90.0))));
        assertThat(kinds(project)).containsExactly(problem);
        assertThat(Checks.problems(project).get(0).message()).contains(words);
        assertThat(Checks.figures(project.law(0), DerivativeBasis.TIME, 4)).isEmpty();
        for (ExportFormat format : List.<ExportFormat>of(TableFormat.CSV, ServoFormat.XY, CamFormat.OUTLINE)) {
            assertThatThrownBy(() -> exported(project, new ExportRequest(format, null).with(ExportOption.SIDE, DRIVE)))
                    .isInstanceOf(RefusalException.class)
                    .hasMessageContaining(words);
        }
    }

    @Test
    void aSmallTransmissionAngleIsAWarningOrUnderItsLimitAProblem() {
        Linkage linkage = Linkages.of("four-bar", DRIVE, FOUR_BAR + " home=-90");
        Project project = Linkages.design(linkage, "360:360:line");
        LinkageCheck check = LinkageCheck.of(project.law(0)).orElseThrow();
        assertThat(check.leastAngle())
                .isCloseTo(
                        Math.toDegrees(Math.acos((120.0 * 120 + 80 * 80 - 60 * 60) / (2 * 120 * 80))), within(1e-10));
        assertThat(check.leastAngleAt()).isCloseTo(90, within(1e-5));
        assertThat(Checks.findings(project).warnings())
                .extracting(Problem::kind)
                .containsExactly("transmission-angle");
        assertThat(kinds(Designs.edited(
                        project, LinkageEdits.setLinkage(linkage.with(LinkageField.TRANSMISSION_ANGLE_LIMIT, 27)))))
                .containsExactly("transmission-angle");
        Designs.assertClean(Designs.edited(
                project, LinkageEdits.setLinkage(linkage.with(LinkageField.TRANSMISSION_ANGLE_LIMIT, 26))));
    }

    @Test
    void theOtherSideIsLimitedAndKeepsItsMotionInOtherUnits() {
        Project project = Designs.edited(
                Linkages.design(Linkages.of("lever", TOOL, "arm=40"), String.format(MOVES, 20)),
                LinkageEdits.addLinkedLimit(new Limit(0, null, 29.0, 110.0, 130.0)),
                PhaseEdits.phase(240),
                MasterEdits.axisUnit(Unit.IN, null));
        assertThat(Checks.problems(project))
                .extracting(Problem::message)
                .containsExactly("the drive's displacement reaches 30 deg at 350°, above its limit of 29 deg");
        assertThat(Checks.figures(project.law(0), DerivativeBasis.TIME, 4))
                .contains(new Figure("Drive's limit 1", "displacement at most 29 deg from 350° to 10°: BROKEN"));
    }

    @Test
    void aCamBehindALinkageIsTheCamOfTheDrivesLaw() {
        Linkage lever = Linkages.of("lever", TOOL, "arm=40 home=-5");
        Project project = Linkages.design(lever, String.format(MOVES, 10));
        Project withCam = Designs.edited(project, MechanismEdits.mountCam(CamDraft.of(project.law(0))));
        CamMechanism cam = CamMechanism.of(withCam.law(0));
        double pivot = cam.cam().get(CamValue.PIVOT_DISTANCE);
        double arm = cam.cam().get(CamValue.ARM_LENGTH);
        DoubleUnaryOperator armAngle = x -> Math.toDegrees(Math.acos(
                (pivot * pivot + arm * arm - Math.pow(cam.poseOnCam(x).centre().length(), 2)) / (2 * pivot * arm)));
        for (double x = 0; x < 360; x += 10) {
            assertThat(Linkages.forward(lever, armAngle.applyAsDouble(x) - armAngle.applyAsDouble(0)))
                    .isCloseTo(project.law(0).value(x, 0), within(1e-9));
        }
    }

    @Test
    void whatAMotorMovedBecomesTheToolOfANewLinkage() {
        Project direct = Designs.edited(
                Designs.doubleDwell(),
                MechanismEdits.setDynamics(none -> none.withDrive(
                        new Drive(Map.of(DriveValue.LEAD, 10.0, DriveValue.INERTIA, 4.0, DriveValue.LOAD, 30.0)))));
        Edit mount = LinkageEdits.setLinkage(Linkages.of("lever", TOOL, "arm=40"));
        assertThat(Designs.note(direct, mount))
                .contains("became the tool mass", "became a working load", "lost its lead");
        Function<Project, DutyCycle> duty = project ->
                new ServoSizing(project.law(0), project.axes().get(0).dynamics().drive()).at(300);
        assertThat(duty.apply(Designs.edited(direct, mount)).peakPower())
                .isCloseTo(duty.apply(direct).peakPower(), withinPercentage(1e-8));
    }
}
