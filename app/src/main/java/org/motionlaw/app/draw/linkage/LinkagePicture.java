package org.motionlaw.app.draw.linkage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Colour;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.Pen;
import org.motionlaw.app.draw.Plane;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.TextStyle;
import org.motionlaw.app.draw.Viewport;
import org.motionlaw.app.draw.cam.CamPicture;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.cam.Flank;
import org.motionlaw.internal.linkage.LinkageCheck;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.linkage.Joint;
import org.motionlaw.internal.model.linkage.Kinematics;
import org.motionlaw.internal.model.linkage.LinkageKind;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.BoundingBox;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Vec;

/** A linkage with its dimensions, joined to its cam if it has one. What is the same at every position is worked out once. */
public final class LinkagePicture {
    /** In pixels. It leaves room for the labels. */
    public static final double MARGIN = 26;

    private static final int STEPS = 72;
    /** In pixels. */
    private static final double PIN = 3.5;

    private static final double SLIDER = 9;

    private final LinkageCheck check;
    private final Kinematics kinematics;
    private final Law drive;
    /** The paths of the links' moving ends, and last that of the tool. */
    private final List<List<Vec>> paths = new ArrayList<>();

    private final @Nullable CamPicture cam;
    /** The cam's frame in that of the linkage. It is mirrored, because there its follower rises clockwise. */
    private final Vec camX;

    private final Vec camOrigin;

    private LinkagePicture(LinkageCheck check) {
        this.check = check;
        kinematics = check.kinematics();
        drive = check.law().onDrive();
        Extrema travel = drive.extrema(0);
        double sweep = Math.min(
                travel.max() - travel.min(), 2 * Math.PI / drive.axis().unit().si());
        List<LinkageKind.Pose> poses = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> kinematics.pose(travel.min() + sweep * step / STEPS, 0))
                .toList();
        IntStream.range(0, poses.get(0).links().size())
                .forEach(link -> paths.add(poses.stream()
                        .map(pose -> point(pose.links().get(link).to()))
                        .toList()));
        paths.add(poses.stream().map(pose -> point(pose.tool())).toList());
        cam = CamMechanism.find(drive).map(CamPicture::new).orElse(null);
        camX = cam == null ? new Vec(1, 0) : camAxis(cam.mechanism());
        camOrigin = camX.times(cam == null ? 0 : -cam.mechanism().cam().get(CamValue.PIVOT_DISTANCE));
    }

    /** Empty if the axis has no linkage, or the linkage cannot follow the law. */
    public static Optional<LinkagePicture> of(Law law) {
        return LinkageCheck.of(law).map(LinkagePicture::new);
    }

    /** The angle between the follower's arm and the drive is free. The arm is drawn pointing away from the tool. */
    private Vec camAxis(CamMechanism mechanism) {
        Vec arm = mechanism
                .pose(drive.start())
                .centre()
                .minus(new Vec(mechanism.cam().get(CamValue.PIVOT_DISTANCE), 0));
        Vec away = BoundingBox.around(toolPath()).centre().times(-1);
        return Vec.polar(mechanism.unit().in(kinematics.lengthUnit()), new Vec(arm.x(), -arm.y()).angleTo(away));
    }

    private static Vec point(Joint joint) {
        return joint.derivative(0);
    }

    private List<Vec> toolPath() {
        return paths.get(paths.size() - 1);
    }

    public LinkageCheck check() {
        return check;
    }

    /** What the picture covers during a cycle. */
    public BoundingBox bounds() {
        List<Vec> points = new ArrayList<>(paths.stream().flatMap(List::stream).toList());
        kinematics.pose(0, 0).pivots().forEach(pivot -> points.add(point(pivot)));
        if (cam != null) {
            CamMechanism mechanism = cam.mechanism();
            double radius = Math.max(-cam.bounds().low().x(), mechanism.greatestRadius());
            points.addAll(BoundingBox.corners(camOrigin, radius * camX.length()));
            for (Flank flank : mechanism.followers()) {
                Vec centre = mechanism.pose(flank, drive.extrema(0).maxAt()).centre();
                points.addAll(BoundingBox.corners(
                        camOrigin.plus(centre.x(), camX).plus(-centre.y(), camX.left()),
                        mechanism.cam().get(CamValue.ROLLER_RADIUS) * camX.length()));
            }
        }
        return BoundingBox.around(points);
    }

    /** The master position for a still picture: of those that are tried, the farthest from a dead centre. */
    public double stillPosition() {
        return IntStream.range(0, STEPS)
                .mapToObj(step -> drive.start() + drive.length() * step / STEPS)
                .max(Comparator.comparingDouble(x -> kinematics
                        .pose(drive.value(x, 0), 1)
                        .tool()
                        .derivative(1)
                        .length()))
                .orElseThrow();
    }

    /** Draws the linkage at its {@link #stillPosition}, as large as the box allows. */
    public void paint(Surface surface, Box box, Palette palette) {
        paint(new Plane(surface, Viewport.fitting(bounds(), box.grown(-MARGIN)).frame(box, palette)), stillPosition());
    }

    /** Draws the linkage at a master position. */
    public void paint(Plane plane, double x) {
        Palette palette = plane.frame().palette();
        if (cam != null) {
            cam.paint(
                    new Plane(
                            plane.surface(),
                            plane.frame(),
                            camOrigin,
                            camX,
                            camX.left().times(-1)),
                    x);
        }
        LinkageKind.Pose pose = kinematics.pose(drive.value(x, 0), 0);
        Pen edge = palette.text().pen(1.2);
        plane.surface().clipped(plane.frame().box(), () -> {
            paths.forEach(
                    path -> plane.shape(path, null, palette.border().pen(1).dashed(3)));
            pose.frame()
                    .forEach(dimension -> plane.line(
                            point(dimension.from()),
                            point(dimension.to()),
                            palette.muted().pen(1).dashed(6)));
            pose.pivots().forEach(pivot -> paintBearing(plane, point(pivot), palette));
            paintTool(plane, pose, palette);
            boolean poor = check.angle(x, Side.RIGHT) < check.angleLimit();
            for (int i = pose.links().size() - 1; i >= 0; i--) {
                LinkageKind.Link link = pose.links().get(i);
                Colour colour = i == 0 ? palette.accent() : poor ? palette.curve(2) : palette.muted();
                plane.line(point(link.from()), point(link.to()), colour.pen(4));
            }
            pose.links()
                    .forEach(link -> Stream.of(link.from(), link.to())
                            .forEach(joint -> plane.dot(point(joint), PIN, palette.background(), edge)));
            paintLabels(plane, pose, palette);
        });
    }

    private static void paintBearing(Plane plane, Vec pivot, Palette palette) {
        double size = 8 * plane.perPixel();
        plane.shape(
                List.of(pivot, pivot.plus(size, new Vec(-1, -1.6)), pivot.plus(size, new Vec(1, -1.6)), pivot),
                palette.panel(),
                palette.muted().pen(1));
        plane.line(
                pivot.plus(size, new Vec(-1.5, -1.6)),
                pivot.plus(size, new Vec(1.5, -1.6)),
                palette.muted().pen(1.6));
    }

    /** A slider between the rails of its guide, or a ring on the rocker's pin. */
    private void paintTool(Plane plane, LinkageKind.Pose pose, Palette palette) {
        Colour colour = palette.curve(1);
        Vec tool = point(pose.tool());
        Vec guide = pose.guide();
        if (guide == null) {
            plane.shape(toolPath(), null, colour.pen(1.5));
            plane.dot(tool, 2 * PIN, colour.faded(0.25), colour.pen(1.5));
            return;
        }
        Vec along = guide.times(1.4 * SLIDER * plane.perPixel());
        Vec across = guide.left().times(SLIDER * plane.perPixel());
        Comparator<Vec> byTravel = Comparator.comparingDouble(guide::dot);
        for (double side : new double[] {-1.2, 1.2}) {
            plane.line(
                    Collections.min(toolPath(), byTravel).minus(along).plus(side, across),
                    Collections.max(toolPath(), byTravel).plus(along).plus(side, across),
                    palette.muted().pen(1.2));
        }
        Vec corner = tool.minus(along).minus(across);
        plane.shape(
                List.of(
                        corner,
                        corner.plus(2, along),
                        corner.plus(2, along).plus(2, across),
                        corner.plus(2, across),
                        corner),
                colour.faded(0.25),
                colour.pen(1.5));
        plane.line(point(pose.links().get(pose.links().size() - 1).to()), tool, colour.pen(3));
    }

    /** Each label stands on the side of its dimension that faces away from the middle of the linkage. */
    private void paintLabels(Plane plane, LinkageKind.Pose pose, Palette palette) {
        List<LinkageKind.Link> dimensions = Lists.concat(pose.links(), pose.frame()).stream()
                .filter(link -> kinematics.linkage().get(link.size()) != 0)
                .toList();
        Vec middle = dimensions.stream()
                .map(link -> point(link.from()).plus(point(link.to())))
                .reduce(Vec.ORIGIN, Vec::plus)
                .times(0.5 / dimensions.size());
        for (LinkageKind.Link link : dimensions) {
            Vec from = point(link.from());
            Vec along = point(link.to()).minus(from);
            // Where the links lie in one line, the labels stand above them, clear of the bearings.
            Vec normal = along.left().unit().times(along.x() < 0 ? -1 : 1);
            Vec outward = normal.dot(from.minus(middle)) < -1e-9 * along.length() ? normal.times(-1) : normal;
            Vec at = plane.pixel(from.plus(0.5, along).plus(11 * plane.perPixel(), outward));
            String text = link.size().label() + " "
                    + Numbers.format(kinematics.linkage().get(link.size()));
            TextStyle style = TextStyle.of(palette.text());
            double width = plane.surface().textWidth(text, style);
            double left = at.x() - width * (0.5 - Math.max(-0.5, Math.min(0.5, 1.5 * outward.x())));
            Box box = plane.frame().box();
            plane.surface()
                    .text(text, Math.max(box.left() + 2, Math.min(box.right() - width - 2, left)), at.y(), style);
        }
    }
}
