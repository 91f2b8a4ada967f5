package org.motionlaw.internal.cam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Vec;

/**
 * Finds where a disc hits its follower elsewhere than at the contact. The pivot is checked exactly. A straight arm or stem
 * in the disc's plane is tried against the outline at every half degree of the turn.
 */
final class Interference {
    private static final int STEPS = 720;

    /** A stem begins this far above a knife's edge, as a fraction of the cam. */
    private static final double KNIFE_LENGTH = 0.01;

    private final CamMechanism mechanism;
    private final Cam cam;
    private final Law law;
    private final Flank flank;

    Interference(CamMechanism mechanism, Flank flank) {
        this.mechanism = mechanism;
        this.flank = flank;
        cam = mechanism.cam();
        law = mechanism.law();
    }

    /** A disc passes beside the follower of a groove, so it hits nothing. */
    Optional<CamDefect> find() {
        return cam.kind().hasGroove() ? Optional.empty() : pivot().or(this::rod);
    }

    private Optional<CamDefect> pivot() {
        double reach = mechanism.extremeRadii(flank).max().orElseThrow();
        double needed = reach + cam.get(CamValue.HUB_DIAMETER) / 2;
        if (!cam.oscillates() || cam.get(CamValue.PIVOT_DISTANCE) > needed) {
            return Optional.empty();
        }
        Unit unit = mechanism.unit();
        double highest =
                flank == Flank.LOWER ? law.extrema(0).maxAt() : law.extrema(0).minAt();
        String message = mechanism.name(flank) + " hits the arm's " + (needed > reach ? "hub" : "pivot")
                + ": it reaches " + unit.format(reach) + " from its centre, so the pivot distance must be more than "
                + unit.format(needed) + ", not " + unit.format(cam.get(CamValue.PIVOT_DISTANCE));
        return Optional.of(new CamDefect(CamDefect.Kind.INTERFERENCE, highest, flank, List.of(), message));
    }

    /** The arm or the stem. A flat face keeps the cam away from both, and the arm of a knife edge cannot be straight. */
    private Optional<CamDefect> rod() {
        CamValue width = cam.oscillates() ? CamValue.ARM_WIDTH : CamValue.STEM_WIDTH;
        boolean beside = cam.has(width) && cam.get(width) == 0;
        // The pitch curve crosses a stem's axis only at the follower, and the cam stays the roller's radius inside it.
        boolean slender = !cam.oscillates() && cam.get(width) / 2 <= cam.followerRadius();
        if (beside || slender || cam.follower() == Cam.Follower.FLAT || (cam.oscillates() && !cam.uses(width))) {
            return Optional.empty();
        }
        List<Interval> stretches = hits(cam.get(width) / 2);
        if (stretches.isEmpty()) {
            return Optional.empty();
        }
        String rod = cam.oscillates() ? "arm" : "stem";
        String message = mechanism.name(flank) + " hits the " + (cam.oscillates() ? "straight " : "") + rod + " "
                + CamDefects.where(law, stretches)
                + (cam.uses(width)
                        ? "; if the " + rod + " is bent or runs beside the cam, give it a width of 0 (" + width.field()
                                + ")"
                        : "");
        Interval first = stretches.get(0);
        return Optional.of(new CamDefect(
                CamDefect.Kind.INTERFERENCE, first.from() + first.length() / 2, flank, stretches, message));
    }

    private List<Interval> hits(double halfWidth) {
        List<Vec> outline =
                EnvelopeTracer.parallel(mechanism, flank, 0).sketch().points();
        double spacing = IntStream.range(1, outline.size())
                .mapToDouble(i -> outline.get(i).distance(outline.get(i - 1)))
                .max()
                .orElseThrow();
        double extent = mechanism.extent();
        double knife = cam.followerRadius() == 0 ? KNIFE_LENGTH * extent : 0;
        List<Interval> stretches = new ArrayList<>();
        boolean before = false;
        for (int step = 0; step <= STEPS; step++) {
            double x = step == STEPS ? law.end() : law.start() + law.length() * step / STEPS;
            Vec from = mechanism.pose(flank, x).centre().plus(new Vec(0, knife));
            Vec to =
                    cam.oscillates() ? new Vec(cam.get(CamValue.PIVOT_DISTANCE), 0) : from.plus(new Vec(0, 2 * extent));
            Vec turn = Vec.polar(1, -mechanism.travel(x));
            boolean hit = touches(outline, spacing, from.rotated(turn), to.rotated(turn), halfWidth);
            if (hit) {
                stretches.add(new Interval(
                        before ? stretches.remove(stretches.size() - 1).from() : x, x));
            }
            before = hit;
        }
        return stretches;
    }

    /**
     * Whether an outline crosses a line segment, or has a point in the rectangle about it.
     *
     * @param spacing the longest chord of the outline, which tells how many points after a distant one can be skipped
     */
    private static boolean touches(List<Vec> outline, double spacing, Vec from, Vec to, double halfWidth) {
        double length = from.distance(to);
        Vec along = to.minus(from).unit();
        double lastSide = along.cross(outline.get(0).minus(from));
        int i = 0;
        while (i < outline.size()) {
            Vec point = outline.get(i).minus(from);
            double side = along.cross(point);
            boolean near = Math.abs(side) < halfWidth || (side > 0) != (lastSide > 0);
            if (near && along.dot(point) > 0 && along.dot(point) < length) {
                return true;
            }
            lastSide = side;
            i += (int) Math.max(1, (Math.abs(side) - halfWidth) / spacing);
        }
        return false;
    }
}
