package org.motionlaw.app.editor.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import org.junit.jupiter.api.Test;
import org.motionlaw.app.cli.Run;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.Plane;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.TextStyle;
import org.motionlaw.app.draw.Viewport;
import org.motionlaw.app.draw.cam.CamPicture;
import org.motionlaw.app.draw.linkage.LinkagePicture;
import org.motionlaw.app.editor.WindowDriver;
import org.motionlaw.app.editor.ui.CanvasSurface;
import org.motionlaw.internal.cam.CamBody;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.cam.Flank;
import org.motionlaw.internal.cam.FollowerPose;
import org.motionlaw.internal.cam.contour.Arc;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.linkage.LinkageKind;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Vec;

/**
 * Draws the frames, signs and dimensions of cams and linkages for the manual. The product draws each mechanism, and each
 * annotation is checked against it.
 */
class ConventionPicturesTest extends WindowDriver {
    private static final int WIDTH = 800;
    private static final Vec X = new Vec(1, 0);
    private static final Vec Y = new Vec(0, 1);

    /** The master position that is drawn, in the rise. */
    private static final double AT = 58;

    @Test
    void cams() {
        draw("cam-conventions", 670, surface -> {
            translating(panel(surface, "Translating roller", new Box(0, 0, 380, 420), new Vec(0, 22), 0.5));
            oscillating(panel(surface, "Oscillating roller", new Box(380, 0, WIDTH, 420), new Vec(24, 22), 0.5));
            track(panel(
                    surface, "Barrel or linear cam, developed", new Box(0, 420, WIDTH, 670), new Vec(150, 22), 0.5));
        });
    }

    @Test
    void flatFollowers() {
        draw("cam-flat-followers", 290, surface -> {
            flatTranslating(panel(surface, "Translating flat face", new Box(0, 0, 380, 290), new Vec(0, 12), 0.6));
            flatOscillating(panel(surface, "Oscillating flat face", new Box(380, 0, WIDTH, 290), new Vec(24, 12), 0.6));
        });
    }

    @Test
    void camsThatHoldBothWays() {
        draw("cam-form-closed", 330, surface -> {
            groove(panel(surface, "Face groove", new Box(0, 0, 400, 330), new Vec(0, 8), 0.68));
            conjugate(panel(surface, "Conjugate discs", new Box(400, 0, WIDTH, 330), new Vec(34, 8), 0.68));
        });
    }

    @Test
    void keyway() {
        draw(
                "cam-keyway",
                250,
                surface -> keyway(panel(
                        surface,
                        "Keyway and timing mark, at the master's start",
                        new Box(0, 0, WIDTH, 250),
                        new Vec(0, 14),
                        0.26)));
    }

    private static void flatTranslating(Annotations notes) {
        CamMechanism cam = cam(notes, "mm", 14, "follower=flat baseRadius=46", AT);
        FollowerPose pose = cam.pose(AT);
        double lift = cam.law().value(AT, 0);
        assertSame(pose.contact(), new Vec(Math.toDegrees(cam.law().value(AT, 1)), 46 + lift));
        notes.axes(76, 88);
        notes.construction(new Vec(0, 46), new Vec(-44, 46));
        notes.construction(pose.centre(), pose.centre().plus(-44, X));
        notes.arrow("displacement", new Vec(-40, 46), new Vec(-40, 46 + lift), -8, -4);
        notes.arrow(
                "contact on the face", pose.centre().plus(14, Y), pose.contact().plus(14, Y), 6, 0);
        notes.arrow("", Vec.ORIGIN, Vec.polar(46, -0.5), 0, 0);
        notes.leader("baseRadius", Vec.polar(46, -0.5), 36, -50);
    }

    private static void flatOscillating(Annotations notes) {
        CamMechanism cam = cam(
                notes, "deg", 9, "follower=flat motion=oscillating rotation=cw baseRadius=42 pivotDistance=110", AT);
        Vec pivot = new Vec(110, 0);
        Vec home = Vec.polar(1, Math.PI - Math.asin(42.0 / 110));
        Vec face = cam.pose(AT).contact().minus(pivot);
        assertSame(face.unit(), home.rotated(-Math.toRadians(cam.law().value(AT, 0))));
        notes.axes(128, 88);
        notes.construction(pivot, pivot.plus(125, home));
        notes.angle("", pivot, home, face, 120, 0, 0);
        notes.leader("displacement", pivot.plus(72, home.rotated(-0.04)), 44, -74);
        notes.leader("the face passes", pivot.plus(56, face.unit()), 8, 62);
        notes.label("through the pivot", pivot.plus(56, face.unit()), 11, 48);
        notes.dimension("pivotDistance", Vec.ORIGIN, pivot, -100, 0, -11);
    }

    private static void groove(Annotations notes) {
        CamMechanism cam =
                cam(notes, "mm", 20, "kind=groove follower=roller baseRadius=36 rollerRadius=9 outerDiameter=170", 0);
        assertSame(cam.poseOnCam(Flank.LOWER, 0).contact(), new Vec(0, 36));
        assertSame(cam.poseOnCam(Flank.UPPER, 0).contact(), new Vec(0, 54));
        notes.axes(96, 96);
        notes.leader("upper flank", cam.poseOnCam(Flank.UPPER, 325).contact(), -22, 56);
        notes.leader("lower flank", cam.poseOnCam(Flank.LOWER, 210).contact(), -32, -66);
        notes.arrow("", Vec.ORIGIN, Vec.polar(36, 0.7), 0, 0);
        notes.leader("baseRadius", Vec.polar(36, 0.7), 62, 62);
        notes.leader("outerDiameter", Vec.polar(85, -0.9), 20, -26);
    }

    private static void conjugate(Annotations notes) {
        CamMechanism cam = cam(
                notes,
                "deg",
                14,
                "follower=roller motion=oscillating rotation=cw baseRadius=44 rollerRadius=10 pivotDistance=110"
                        + " armLength=90 conjugateArmLength=80 conjugateAngle=74 armWidth=0",
                AT);
        Vec pivot = new Vec(110, 0);
        Vec first = cam.pose(Flank.LOWER, AT).centre();
        Vec second = cam.pose(Flank.UPPER, AT).centre();
        assertThat(second.y()).isNegative();
        assertSame(second, pivot.plus(80, first.minus(pivot).unit().rotated(Math.toRadians(74))));
        notes.axes(132, 96);
        notes.angle("", pivot, first.minus(pivot), second.minus(pivot), 40, 0, 0);
        notes.leader("conjugateAngle", pivot.plus(Vec.polar(27, 2.8)), 14, 42);
        notes.dimension("", second, pivot, -22, 0, 0);
        notes.leader(
                "conjugateArmLength",
                second.plus(pivot)
                        .times(0.5)
                        .plus(15, second.minus(pivot).unit().left()),
                0,
                -50);
        notes.leader("disc 1", cam.poseOnCam(Flank.LOWER, 110).contact().rotated(cam.travel(AT)), -50, 22);
        notes.leader("disc 2", cam.poseOnCam(Flank.UPPER, 355).contact().rotated(cam.travel(AT)), -44, -20);
    }

    private static void keyway(Annotations notes) {
        CamBody body = new CamBody(mechanism(
                "mm",
                14,
                "follower=roller baseRadius=44 rollerRadius=8 boreDiameter=30 keywayWidth=8 keywayDepth=5"
                        + " keywayAngle=50 timingMarkDiameter=5"));
        Stream.of(body.bore(), body.timingMark())
                .forEach(hole -> notes.plane()
                        .shape(
                                Arc.polyline(hole, 0.01),
                                null,
                                Palette.LIGHT.accent().pen(1.8)));
        Vec along = Y.rotated(Math.toRadians(50));
        Vec across = along.left();
        Vec mark = body.timingMarkCentre().orElseThrow();
        assertSame(mark, along.times((20 + 44) / 2.0));
        notes.axes(26, 40);
        notes.construction(Vec.ORIGIN, along.times(40));
        notes.angle("keywayAngle", Vec.ORIGIN, Y, along, 144, -8, 6);
        notes.leader("timingMarkDiameter", mark.plus(-2.5, X), -40, 0);
        notes.dimension("", along.times(20).plus(4, across), along.times(20).plus(-4, across), 14, 0, 0);
        notes.leader("keywayWidth", along.times(23.6).plus(2, across), -44, -26);
        notes.dimension("", along.times(15), along.times(20), -36, 0, 0);
        notes.leader("keywayDepth", along.times(17.5).plus(-9.4, across), 60, 24);
        notes.leader("boreDiameter", Vec.polar(15, -0.5), 50, -10);
    }

    @Test
    void linkages() {
        draw("linkage-conventions", 540, surface -> {
            lever(panel(surface, "lever", new Box(0, 0, 300, 270), new Vec(55, 48), 0.65));
            sliderCrank(panel(surface, "slider-crank", new Box(300, 0, WIDTH, 270), new Vec(105, 32), 0.65));
            fourBar(panel(surface, "four-bar", new Box(0, 270, WIDTH, 540), new Vec(85, 45), 0.55));
        });
    }

    private static void translating(Annotations notes) {
        CamMechanism cam = rollerCam(notes, "mm", 26, "follower=roller baseRadius=36 rollerRadius=10 offset=10");
        FollowerPose pose = cam.pose(AT);
        Vec start = cam.pose(0).centre();
        assertSame(
                pose.centre(),
                new Vec(10, Math.sqrt(46 * 46 - 10 * 10) + cam.law().value(AT, 0)));
        notes.axes(84, 108);
        notes.construction(new Vec(10, 8), new Vec(10, 104));
        notes.arrow("offset", new Vec(0, 12), new Vec(10, 12), 4, 0);
        notes.construction(start, start.plus(36, X));
        notes.construction(pose.centre(), pose.centre().plus(36, X));
        notes.arrow("displacement", start.plus(32, X), pose.centre().plus(32, X), 1, 10);
        notes.construction(pose.centre(), pose.centre().plus(44, pose.normal()));
        notes.leader("pressure angle", pose.centre().plus(19, Y.plus(pose.normal())), -62, 0);
        notes.angle("", pose.centre(), Y, pose.normal(), 76, 0, 0);
        notes.leader("rollerRadius", pose.centre().plus(Vec.polar(10, 2.9)), -52, 16);
        notes.arrow("", Vec.ORIGIN, Vec.polar(36, -0.5), 0, 0);
        notes.leader("baseRadius", Vec.polar(36, -0.5), 46, -56);
        notes.leader("rotation=ccw", Vec.polar(24, -Math.PI / 2), -50, -62);
    }

    private static void oscillating(Annotations notes) {
        CamMechanism cam = rollerCam(
                notes,
                "deg",
                18,
                "follower=roller motion=oscillating rotation=cw baseRadius=36 rollerRadius=10 pivotDistance=100"
                        + " armLength=92 armWidth=0");
        Vec pivot = new Vec(100, 0);
        Vec home = cam.pose(0).centre().minus(pivot);
        Vec centre = cam.pose(AT).centre();
        assertThat(home.y()).isPositive();
        assertSame(
                centre,
                pivot.plus(
                        home.unit().times(92).rotated(-Math.toRadians(cam.law().value(AT, 0)))));
        notes.axes(116, 108);
        notes.dimension("pivotDistance", Vec.ORIGIN, pivot, -160, 0, -11);
        notes.dimension("armLength", centre, pivot, 34, 6, 8);
        notes.construction(pivot, pivot.plus(home));
        notes.angle("", pivot, home, centre.minus(pivot), 104, 0, 0);
        notes.leader("displacement", pivot.plus(52, home.unit().rotated(-0.08)), 1, -76);
        notes.leader("rotation=cw", Vec.polar(24, -Math.PI / 2), -30, -100);
    }

    private static void track(Annotations notes) {
        CamMechanism cam = rollerCam(notes, "mm", 36, "kind=barrel follower=roller baseRadius=50 rollerRadius=10");
        assertSame(
                cam.poseOnCam(AT).centre(),
                new Vec(50 * Math.toRadians(AT), cam.law().value(AT, 0)));
        notes.axes(330, 62);
        notes.label("displacement", new Vec(0, 62), 10, 8);
        notes.leader("upper flank", cam.poseOnCam(Flank.UPPER, 260).contact(), 40, 30);
        notes.leader("lower flank", cam.poseOnCam(Flank.LOWER, 240).contact(), -40, -36);
        notes.dimension("2π · baseRadius, or length", new Vec(0, -20), new Vec(100 * Math.PI, -20), -14, 0, -11);
    }

    private static void lever(Annotations notes) {
        LinkageKind.Pose pose = linkage(notes, "kind=lever arm=100", 15, 28, 85);
        Vec tool = pose.tool().derivative(0);
        Vec home = new Vec(tool.x(), 100 * Math.sin(Math.toRadians(15)));
        assertThat(tool.y()).isCloseTo(100 * Math.sin(Math.toRadians(15 + 28)), within(1e-9));
        notes.axes(130, 100);
        notes.construction(home, home.plus(20, X));
        notes.arrow("tool", home.plus(16, X), tool.plus(16, X), 6, -10);
    }

    private static void sliderCrank(Annotations notes) {
        LinkageKind.Pose pose = linkage(notes, "kind=slider-crank crank=100 rod=135 offset=-22", 16, 24, 80);
        Vec tool = pose.tool().derivative(0);
        Vec pin = Vec.polar(100, Math.toRadians(16));
        Vec home = new Vec(pin.x() + Math.sqrt(135 * 135 - Math.pow(pin.y() + 22, 2)), -22);
        assertThat(tool.y()).isEqualTo(-22);
        notes.axes(240, 88);
        notes.construction(new Vec(0, -22), home);
        notes.construction(home, home.plus(-20, Y));
        notes.arrow("tool, here negative", home.plus(-16, Y), tool.plus(-16, Y), -6, 0);
        notes.construction(tool, tool.plus(50, Y));
        notes.angle(
                "transmission angle",
                tool,
                Y,
                pose.links().get(1).from().derivative(0).minus(tool),
                70,
                4,
                22);
    }

    private static void fourBar(Annotations notes) {
        LinkageKind.Pose pose = linkage(notes, "kind=four-bar crank=60 coupler=160 rocker=95 frame=170", 45, 62, 62);
        Vec pivot = new Vec(170, 0);
        Vec pin = pose.links().get(0).to().derivative(0);
        Vec tool = pose.tool().derivative(0);
        Vec diagonal = Vec.polar(60, Math.toRadians(45)).minus(pivot);
        double opening = Math.acos((diagonal.dot(diagonal) + 95 * 95 - 160 * 160) / (2 * 95 * diagonal.length()));
        Vec home = diagonal.unit().rotated(-opening);
        assertThat(pivot.minus(pin).cross(tool.minus(pin)))
                .as("left of the line")
                .isPositive();
        notes.axes(235, 105);
        notes.construction(pivot, pivot.plus(95, home));
        notes.angle("tool", pivot, home, tool.minus(pivot), 140, 0, 12);
        notes.angle("transmission angle", tool, pin.minus(tool), pivot.minus(tool), 40, -6, -12);
    }

    private static Run riseAndReturn(String unit, double stroke) {
        return Run.line("new --cyclic --unit %s 110:%s:cycloidal 180:%2$s:dwell 310:0:cycloidal 360:0:dwell"
                .formatted(unit, stroke));
    }

    private static CamMechanism rollerCam(Annotations notes, String unit, double stroke, String fields) {
        CamMechanism cam = cam(notes, unit, stroke, fields, AT);
        assertThat(cam.pressureAngle(AT, Side.RIGHT)).as("in a rise").isPositive();
        return cam;
    }

    private static CamMechanism cam(Annotations notes, String unit, double stroke, String fields, double at) {
        CamMechanism cam = mechanism(unit, stroke, fields);
        new CamPicture(cam).paint(notes.plane(), at);
        return cam;
    }

    private static CamMechanism mechanism(String unit, double stroke, String fields) {
        return CamMechanism.of(riseAndReturn(unit, stroke)
                .edit("cam pressureAngleLimit=60 " + fields)
                .project()
                .law(0));
    }

    /** Draws a linkage whose drive has turned by q degrees from home, with both angles at a radius in pixels. */
    private static LinkageKind.Pose linkage(Annotations notes, String fields, int home, double q, double radius) {
        Law law = riseAndReturn("deg", q)
                .edit("linkage law=drive home=" + home + " " + fields)
                .project()
                .law(0);
        LinkagePicture picture = LinkagePicture.of(law).orElseThrow();
        picture.paint(notes.plane(), 150);
        LinkageKind.Pose pose = picture.check().kinematics().pose(q, 0);
        Vec pin = pose.links().get(0).to().derivative(0);
        Vec atHome = Vec.polar(pin.length(), Math.toRadians(home));
        assertSame(pin, atHome.rotated(Math.toRadians(q)));
        notes.construction(Vec.ORIGIN, atHome);
        notes.angle("home", Vec.ORIGIN, X, atHome, radius, 5, 0);
        notes.angle("q", Vec.ORIGIN, atHome, pin, radius, 5, 7);
        return pose;
    }

    private static void assertSame(Vec actual, Vec expected) {
        assertThat(actual.distance(expected))
                .as("%s against %s", actual, expected)
                .isLessThan(1e-9);
    }

    private static Annotations panel(Surface surface, String title, Box box, Vec middle, double perPixel) {
        surface.text(
                title,
                box.left() + 12,
                box.top() + 16,
                TextStyle.of(Palette.LIGHT.text()).sized(13).inBold());
        return new Annotations(new Plane(surface, new Viewport(middle, perPixel).frame(box, Palette.LIGHT)));
    }

    private static void draw(String name, int height, Consumer<Surface> painter) {
        interact(() -> {
            Canvas canvas = new Canvas(WIDTH, height);
            painter.accept(new CanvasSurface(canvas.getGraphicsContext2D()));
            PictureFiles.write(name, () -> canvas.snapshot(null, null));
        });
    }
}
