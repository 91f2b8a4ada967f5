package org.motionlaw.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.motionlaw.internal.analysis.BackwardMotion;
import org.motionlaw.internal.analysis.Discontinuity;
import org.motionlaw.internal.analysis.LocalExtrema;
import org.motionlaw.internal.analysis.RowDistance;
import org.motionlaw.internal.model.Attachments;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.OutOfReach;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.drive.WorkingLoad;
import org.motionlaw.internal.model.linkage.LinkageSide;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Intervals;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Numbers;

/** Compares a law before and after any edit, and says what else changed. No edit writes such a note for itself. */
public final class SideEffects {
    /** A change of a level counts from this fraction of the travel. */
    private static final double NOTABLE = 1e-3;

    private final Law before;
    private final Law after;
    private final double notable;
    private final List<String> notes = new ArrayList<>();

    private SideEffects(Law before, Law after) {
        this.before = before;
        this.after = after;
        notable =
                Math.max(NOTABLE * (before.extrema(0).max() - before.extrema(0).min()), Law.TOLERANCE * after.scale(0));
    }

    /** The sentences for every axis that both projects have. A change of units has no side effects. */
    public static List<String> of(Project before, Project after) {
        List<String> notes = new ArrayList<>();
        for (int index = 0; index < after.axes().size(); index++) {
            Axis now = after.axes().get(index);
            Law changed = after.unshifted(index);
            before.axes().stream()
                    .filter(old -> old != now
                            && old.name().equals(now.name())
                            && old.unit() == now.unit()
                            && before.master().unit() == after.master().unit())
                    .flatMap(old -> of(new Law(before.master(), old), changed).stream())
                    .forEach(note -> notes.add(
                            after.axes().size() == 1 ? Names.capitalized(note) + "." : now.name() + ": " + note + "."));
        }
        return notes;
    }

    /** Phrases, for two unshifted laws in the same units. */
    public static List<String> of(Law before, Law after) {
        SideEffects comparison = new SideEffects(before, after);
        if (!before.segments().equals(after.segments())) {
            comparison.comparePeaks();
            comparison.compareTravel();
            comparison.compareReversals();
            comparison.compareEnds();
            comparison.compareRows();
            comparison.compareAttachments();
        }
        return comparison.notes;
    }

    private void comparePeaks() {
        for (int order = Quantity.VELOCITY; order <= Quantity.JERK; order++) {
            double old = before.withoutRounding(before.extrema(order).peak(), order);
            Extrema now = after.extrema(order);
            if (Discontinuity.hasImpulse(after, order) && !Discontinuity.hasImpulse(before, order)) {
                notes.add(Quantity.name(order - 1) + " now jumps, so " + Quantity.name(order) + " is infinite there");
                return;
            }
            if (old > 0 && now.peak() > 2 * old * (1 + 1e-6) && !Discontinuity.hasImpulse(before, order)) {
                notes.add(
                        "peak " + Quantity.name(order) + " grew " + Numbers.format(now.peak() / old, 3) + " times, to "
                                + after.formatValue(now.peak(), order) + " at " + after.formatPosition(now.peakAt()));
            }
        }
    }

    private void compareTravel() {
        Extrema old = before.extrema(0);
        Extrema now = after.extrema(0);
        if (Math.max(Math.abs(now.max() - old.max()), Math.abs(now.min() - old.min())) > notable) {
            notes.add("displacement now runs from " + level(now.min()) + " to " + level(now.max()) + "; the stroke was "
                    + level(old.max() - old.min()) + " and is " + level(now.max() - now.min()));
            return;
        }
        compareLoadedTravel();
        Map<Integer, Segment> known = byId(before);
        for (int index = 0; index < after.segments().size(); index++) {
            Segment segment = after.segment(index);
            Segment was = known.get(after.axis().properties().get(index).id());
            if (was != null
                    && before.segments().size() == after.segments().size()
                    && segment.isStraight()
                    && was.type() == segment.type()) {
                if (segment.isDwell() && Math.abs(segment.startValue(0) - was.startValue(0)) > notable) {
                    notes.add("segment " + (index + 1) + " now dwells at " + level(segment.startValue(0)));
                } else if (Math.abs(segment.startValue(1) - was.startValue(1)) > 1e-6 * before.scale(1)) {
                    notes.add("the velocity of segment " + (index + 1) + " went from "
                            + after.formatValue(was.startValue(1), 1) + " to "
                            + after.formatValue(segment.startValue(1), 1));
                }
            }
        }
    }

    /** A working load stays at its master positions, so another law may meet it on another part of the tool's travel. */
    private void compareLoadedTravel() {
        List<WorkingLoad> loads = after.axis().attachments().loads();
        if (loads.isEmpty()
                || !loads.equals(before.axis().attachments().loads())
                || OutOfReach.of(before).isPresent()
                || OutOfReach.of(after).isPresent()) {
            return;
        }
        Law old = before.on(LinkageSide.TOOL);
        Law now = after.on(LinkageSide.TOOL);
        double stroke = now.extrema(0).max() - now.extrema(0).min();
        for (int index = 0; index < loads.size(); index++) {
            Interval range = loads.get(index).range(now.axis().extent());
            if (DoubleStream.of(range.from(), range.to())
                    .anyMatch(x -> old.axis().extent().contains(x)
                            && Math.abs(now.value(x, 0) - old.value(x, 0)) > 0.01 * stroke)) {
                notes.add("working load " + (index + 1) + " now acts on the travel from " + travel(now, range, stroke)
                        + ", not " + travel(old, range, stroke)
                        + "; if it belongs to the workpiece, pin the displacement at its ends");
            }
        }
    }

    private static String travel(Law tool, Interval range, double stroke) {
        return Numbers.format(Numbers.round(tool.value(range.from(), 0), 4, stroke)) + " to "
                + tool.formatValue(Numbers.round(tool.value(range.to(), 0), 4, stroke), 0);
    }

    private static Map<Integer, Segment> byId(Law law) {
        return IntStream.range(0, law.segments().size())
                .boxed()
                .collect(Collectors.toMap(
                        index -> law.axis().properties().get(index).id(), law::segment));
    }

    private String level(double value) {
        return after.formatValue(after.withoutRounding(value, 0), 0);
    }

    private void compareReversals() {
        List<LocalExtrema.Point> old = reversals(before);
        List<LocalExtrema.Point> now = reversals(after);
        if (now.size() > old.size()) {
            LocalExtrema.Point added =
                    Collections.max(now, Comparator.comparingDouble(point -> distance(old, point.at())));
            notes.add("there is a new reversal: the axis turns back at " + after.formatPosition(added.at()) + ", at "
                    + level(added.value()));
        } else {
            List<BackwardMotion> overshoots = BackwardMotion.of(after);
            if (overshoots.size() > BackwardMotion.of(before).size()) {
                notes.add("there is a new overshoot: "
                        + Collections.max(overshoots, Comparator.comparingDouble(BackwardMotion::travel))
                                .describe(after));
            }
        }
    }

    /** A cycle is followed through its neighbours, so that a reversal counts once wherever the seam is. */
    private List<LocalExtrema.Point> reversals(Law law) {
        List<Bezier> curve = new ArrayList<>();
        for (int turn : law.master().cyclic() ? new int[] {-1, 0, 1} : new int[] {0}) {
            double shift = turn * law.length();
            law.pieces(0)
                    .forEach(piece -> curve.add(Bezier.of(piece.start() + shift, piece.end() + shift, piece.points())
                            .affine(1, turn * law.axis().advance())));
        }
        // The window is set off a little, so that rounding cannot move a reversal on the seam in or out.
        double margin = 1e-4 * law.length();
        return LocalExtrema.of(curve, notable).stream()
                .filter(point -> point.at() > law.start() + margin && point.at() <= law.end() + margin)
                .toList();
    }

    /** From a position to the nearest of some ascending points. With none, the earliest position counts as farthest. */
    private static double distance(List<LocalExtrema.Point> points, double x) {
        int left = Intervals.indexAt(points.size(), index -> points.get(index).at(), x, Side.RIGHT);
        return points.subList(left, Math.min(points.size(), left + 2)).stream()
                .mapToDouble(point -> Math.abs(point.at() - x))
                .min()
                .orElse(-x);
    }

    private void compareEnds() {
        for (int order = 0;
                order <= Quantity.ACCELERATION
                        && !after.master().cyclic()
                        && !before.master().cyclic();
                order++) {
            compareEnd("starts", before.value(before.start(), order), after.value(after.start(), order), order);
            compareEnd("ends", before.value(before.end(), order), after.value(after.end(), order), order);
        }
    }

    private void compareEnd(String verb, double old, double now, int order) {
        if (Math.abs(now - old) > NOTABLE * before.scale(order)) {
            notes.add("the law now " + verb + " with " + Quantity.name(order) + " "
                    + after.formatValue(after.withoutRounding(now, order), order) + ", not "
                    + after.formatValue(before.withoutRounding(old, order), order));
        }
    }

    private void compareRows() {
        double old = RowDistance.of(before).map(RowDistance::largest).orElse(Double.POSITIVE_INFINITY);
        RowDistance.of(after)
                .filter(now -> now.largest() > 1.1 * old + 1e-6 * after.scale(now.order()))
                .ifPresent(now -> notes.add("the distance from the measured rows grew to " + now.describe(after)));
    }

    private void compareAttachments() {
        Axis old = before.axis();
        Axis now = after.axis();
        if (now.locks().size() < old.locks().size()) {
            notes.add("locks on the reshaped segments were released");
        }
        if (now.limits().size() < old.limits().size()
                || now.attachments().linkedLimits().size()
                        < old.attachments().linkedLimits().size()) {
            notes.add("limits that lay on the deleted segment went with it");
        }
        if (now.conditions().size() < old.conditions().size()) {
            notes.add("conditions that lay on the deleted segment went with it");
        }
        Attachments was = old.attachments();
        if (now.attachments().loads().size() < was.loads().size()) {
            notes.add("working loads that lay on the deleted segment went with it");
        }
        if (was.cam() != null
                && now.attachments().cam() != null
                && was.cam().has(CamValue.WORKING_FORCE)
                && !now.attachments().cam().has(CamValue.WORKING_FORCE)) {
            notes.add("the working force went with its segment");
        }
    }
}
