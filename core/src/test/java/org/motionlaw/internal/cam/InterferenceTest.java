package org.motionlaw.internal.cam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Laws;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.segment.DwellSegment;
import org.motionlaw.internal.util.Progress;

class InterferenceTest {
    private static List<String> hits(Law law) {
        return CamCheck.problems(law).stream()
                .filter(problem -> problem.kind().equals("interference"))
                .map(Problem::message)
                .toList();
    }

    private static Cam arm(double base, double roller, double pivot, double length) {
        return Cam.disc(
                Cam.Follower.ROLLER,
                Cam.Motion.OSCILLATING,
                Map.of(
                        CamValue.BASE_RADIUS,
                        base,
                        CamValue.ROLLER_RADIUS,
                        roller,
                        CamValue.PIVOT_DISTANCE,
                        pivot,
                        CamValue.ARM_LENGTH,
                        length));
    }

    @Test
    void aPivotInsideTheCamIsAProblem() {
        Law law = Cams.cycloidal(5.509, 60);
        assertThat(hits(Cams.on(law, arm(153.4, 12, 152, 70))))
                .singleElement()
                .asString()
                .startsWith("the cam hits the arm's pivot");
        assertThat(hits(Cams.on(law, arm(153.4, 12, 320, 260)))).isEmpty();
    }

    @Test
    void aHubMustClearTheGreatestRadiusOfBothDiscs() {
        Cam cam = Cams.conjugate(Cam.Rotation.CCW)
                .with(CamValue.CONJUGATE_ANGLE, 95.0)
                .with(CamValue.ARM_WIDTH, 0.0);
        double second = Math.toRadians(95) - Math.acos((110 * 110 + 85 * 85 - 60 * 60) / (2.0 * 110 * 85));
        double room = 2 * (110 - (Math.sqrt(110 * 110 + 80 * 80 - 2 * 110 * 80 * Math.cos(second)) - 12));
        assertThat(hits(Cams.doubleDwell(cam.with(CamValue.HUB_DIAMETER, room - 1e-6))))
                .isEmpty();
        assertThat(hits(Cams.doubleDwell(cam.with(CamValue.HUB_DIAMETER, room + 1e-6))))
                .singleElement()
                .asString()
                .startsWith("disc 2 hits the arm's hub");
    }

    /** On a circle, an arm clears the cam by its distance from the centre, less the radius. */
    @Test
    void anArmIsHitExactlyWhereItsSideReachesTheCam() {
        Law circle = Laws.cyclic(new DwellSegment(0, 360, 2, 0));
        Cam cam = arm(40, 10, 100, 100);
        double clearance = 50 * Math.sqrt(1 - 0.25 * 0.25) - 40;
        assertThat(hits(Cams.on(circle, cam.with(CamValue.ARM_WIDTH, 2 * clearance - 0.01))))
                .isEmpty();
        assertThat(hits(Cams.on(circle, cam.with(CamValue.ARM_WIDTH, 2 * clearance + 0.01))))
                .hasSize(1);
        Cam through = arm(40, 10, 100, 135);
        assertThat(hits(Cams.on(circle, through)))
                .singleElement()
                .asString()
                .startsWith("the cam hits the straight arm from 0° to 360°");
        assertThat(hits(Cams.on(circle, through.with(CamValue.ARM_WIDTH, 0.0)))).isEmpty();
    }

    @Test
    void aSteepFlankHitsAWideStemButNeverAThinOne() {
        Law law = Cams.cycloidal(40, 80);
        assertThat(hits(Cams.on(law, Cams.roller(40, 5).with(CamValue.STEM_WIDTH, 8.0))))
                .isEmpty();
        assertThat(hits(Cams.on(law, Cams.roller(40, 5).with(CamValue.STEM_WIDTH, 24.0))))
                .singleElement()
                .asString()
                .startsWith("the cam hits the stem");
        // At each radius the outline has one point on the stem's line, which is the knife's, however far the flank
        // overhangs.
        assertThat(hits(Cams.on(Cams.cycloidal(100, 40), Cams.knife(20).with(CamValue.OFFSET, -19.0))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource({"org.motionlaw.internal.cam.Cams#discs", "org.motionlaw.internal.cam.Cams#formClosedDiscs"})
    void soundDesignsRaiseNoAlarm(Cam cam) {
        assertThat(CamCheck.problems(Cams.doubleDwell(cam))).isEmpty();
    }

    @Test
    void aSteepCamWithoutALimitIsAWarning() {
        Law law = Cams.cycloidal(20, 60);
        Cam steep = Cams.roller(30, 6);
        assertThat(CamCheck.warnings(Cams.on(law, steep))).singleElement().returns("pressure-angle", Problem::kind);
        assertThat(CamCheck.warnings(Cams.on(law, steep.with(CamValue.PRESSURE_ANGLE_LIMIT, 45.0))))
                .isEmpty();
        assertThat(CamCheck.warnings(Cams.on(
                        law,
                        new CamSizing(Cams.on(law, steep))
                                .smallest(new CamSizing.Goal(30.0, 0, false), Progress.NONE))))
                .isEmpty();
    }
}
