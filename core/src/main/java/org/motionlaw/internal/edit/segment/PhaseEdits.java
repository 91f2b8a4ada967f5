package org.motionlaw.internal.edit.segment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.edit.ConstraintRepair;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.LawEdit;
import org.motionlaw.internal.edit.Lookup;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Condition;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.Relocation;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.solve.Constraints;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Require;

/** The edits that make a cyclic axis move earlier or later. All that is attached to its segments goes with them. */
public final class PhaseEdits {
    private PhaseEdits() {}

    /** Sets the phase. Nothing is cut and no stored number changes, so it can be taken back exactly. */
    public static Edit phase(double to) {
        return (project, axis) -> Edit.ofAxis(old -> old.withPhase(to)).apply(cyclic(project), axis);
    }

    private static Project cyclic(Project project) {
        if (!project.master().cyclic()) {
            throw new RefusalException("only a cyclic law has a phase to shift");
        }
        return project;
    }

    /** Makes the axis move later by a distance, and cuts it at the seam, so that it has no phase. */
    public static Edit shift(double by) {
        return (project, axis) -> {
            double cycle = cyclic(project).extent().length();
            LawEdit edit = law -> {
                double phase = law.axis().phase() + Require.finite(by, "the shift") - cycle * Math.floor(by / cycle);
                LawEdit.Result cut = cutAtSeam(law.with(law.axis().withPhase(phase)));
                Axis shifted = cut.law().axis();
                return new LawEdit.Result(
                        law.with(shifted.withAttachments(shifted.attachments()
                                .withReference(reference(law, law.axis().phase())))),
                        shifted.segments().equals(law.segments())
                                ? "That is a whole number of cycles, so nothing changed."
                                : cut.note());
            };
            return edit.apply(project, axis);
        };
    }

    /** Cuts an axis that has a phase at the seam. The motion stays, and the phase becomes 0. */
    public static Edit removePhase() {
        return (project, axis) -> project.axes().get(axis).phase() == 0
                ? new Edit.Outcome(project, "")
                : shift(0).apply(project, axis)
                        .noting("\"" + project.axes().get(axis).name()
                                + "\" was cut at the seam, and has no phase now.");
    }

    /** The same motion, stored from another position on. The phase makes up for that. */
    static Law startingAt(Law law, double x) {
        double later = x - law.start();
        Axis cut = cutAtSeam(law.with(law.axis().withPhase(-later))).law().axis();
        return law.with(
                cut.withPhase(Numbers.tidy(law.axis().phase() + later, Math.abs(law.start()) + Math.abs(law.end())))
                        .withAttachments(cut.attachments().withReference(reference(law, -later))));
    }

    private static LawEdit.Result cutAtSeam(Law law) {
        double seam = Lookup.snapped(
                law, law.phase().fromMaster(law.start(), Side.RIGHT), law.axis().boundaries());
        LawEdit.Result split = Arrays.stream(law.axis().boundaries()).anyMatch(x -> x == seam)
                ? new LawEdit.Result(law, "")
                : new Split(seam).apply(law);
        // The cut may have snapped to a knot or a boundary.
        double cut = Lookup.snapped(law, seam, split.law().axis().boundaries());
        Law parts = law.with(split.law()
                .axis()
                .withPhase(law.axis().phase() + law.phase().fromMaster(law.start(), Side.RIGHT) - cut));
        for (Condition condition : law.axis().conditions()) {
            Interval extent = condition.extent();
            if (extent.from() < cut && extent.to() > cut && extent.length() < law.length()) {
                throw new RefusalException(
                        "the condition " + Constraints.describe(law, condition) + " would be cut by the cycle's end");
            }
        }
        Axis moved = parts.onMaster().axis();
        Law shifted = law.with(moved.withLimits(moved.allLimitParts()));
        int oldSeam = shifted.segmentAt(parts.phase().toMaster(law.start(), Side.RIGHT), Side.RIGHT);
        boolean oneDwell = oldSeam > 0
                && shifted.segment(oldSeam).isDwell()
                && shifted.segment(oldSeam - 1).isDwell();
        Law joined = oneDwell
                ? new Merge(shifted.segment(oldSeam).start()).apply(shifted).law()
                : shifted;
        return ConstraintRepair.of(joined, List.of()).noting(split.note());
    }

    /** The reference trace, later by a distance. */
    private static List<Segment> reference(Law law, double later) {
        List<Segment> reference = law.axis().attachments().reference();
        if (reference.isEmpty() || later == 0) {
            return reference;
        }
        Axis trace = Axis.of(
                "reference",
                law.axis().unit(),
                reference.stream().map(segment -> segment.withContinuity(0)).toList());
        double advance = reference.get(reference.size() - 1).endValue(0)
                - reference.get(0).startValue(0);
        return cutAtSeam(law.with(trace.withAdvance(advance).withPhase(later)))
                .law()
                .segments();
    }

    /** Moves the boundary between the last segment and the first, while all others keep their master positions. */
    static LawEdit.Result moveSeam(Law law, double later) {
        double[] boundaries = law.axis().boundaries();
        double size = Math.abs(law.start()) + Math.abs(law.end());
        LawEdit.Result retimed = new TimingChange(law)
                .boundary(0, law.start() + later)
                .boundary(boundaries.length - 1, law.end() + later)
                .solve();
        Axis back = retimed.law()
                .axis()
                .withAttachments(retimed.law().axis().attachments().withReference(List.of()));
        double[] stored = back.boundaries();
        Arrays.setAll(
                stored, i -> i == 0 || i == stored.length - 1 ? boundaries[i] : Numbers.tidy(stored[i] - later, size));
        Axis moved = Relocation.retimed(
                        law.with(back),
                        IntStream.range(0, stored.length - 1)
                                .mapToObj(i -> back.segments().get(i).transformed(stored[i], stored[i + 1], 1, 0))
                                .toList())
                .axis();
        return new LawEdit.Result(
                law.with(moved.withPhase(Numbers.tidy(law.axis().phase() + later, size))
                        .withAttachments(moved.attachments().withReference(reference(law, -later)))),
                retimed.note());
    }
}
