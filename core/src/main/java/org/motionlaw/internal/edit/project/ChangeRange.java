package org.motionlaw.internal.edit.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.LawEdit;
import org.motionlaw.internal.edit.Lookup;
import org.motionlaw.internal.edit.segment.TimingChange;
import org.motionlaw.internal.model.Attachments;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Clearance;
import org.motionlaw.internal.model.KeepOut;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.SegmentRule;
import org.motionlaw.internal.solve.LeastChange;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Require;

/**
 * Gives the master another range. Strokes stay.
 *
 * @param receivers the segments of the present axis that share the gain or loss of time. The other axes, the clearances
 *     and the boxes stay in step with that axis. If there are none, all segments stretch, except lines that hold their slope.
 */
public record ChangeRange(double start, double end, List<Integer> receivers) implements Edit {
    @Override
    public Outcome apply(Project project, int axis) {
        Require.interval(start, end);
        Project uniform = MasterEdits.stretch(start, end).apply(project, axis).project();
        Law chosen = project.unshifted(axis);
        receivers.forEach(index -> Lookup.segment(chosen, index));
        DoubleUnaryOperator warp = receivers.isEmpty() ? x -> x : warp(chosen, shared(chosen, receivers::contains));
        List<Axis> axes = new ArrayList<>(uniform.axes());
        List<String> notes = new ArrayList<>();
        for (int index = 0; index < axes.size(); index++) {
            Law law = project.unshifted(index);
            IntPredicate free = segment -> !(law.axis().rule(segment) instanceof SegmentRule.HeldSlope);
            if (!receivers.isEmpty()
                    || !IntStream.range(0, law.segments().size()).allMatch(free)) {
                double phase = receivers.isEmpty()
                        ? axes.get(index).phase()
                        : tidy(warp.applyAsDouble(law.start() + law.axis().phase()) - start);
                LawEdit.Result result = retimed(
                        law,
                        receivers.isEmpty()
                                ? shared(law, free)
                                : Arrays.stream(law.axis().boundaries())
                                        .map(x -> tidy(warp.applyAsDouble(
                                                        x + law.axis().phase())
                                                - phase))
                                        .toArray());
                Attachments stretched = axes.get(index).attachments();
                Axis retimed = result.law().axis().withPhase(phase);
                axes.set(
                        index,
                        retimed.withAttachments(retimed.attachments()
                                .withReference(stretched.reference())
                                .withKeepOuts(
                                        receivers.isEmpty()
                                                ? stretched.keepOuts()
                                                : law.axis().attachments().keepOuts().stream()
                                                        .map(box -> new KeepOut(
                                                                warp.applyAsDouble(box.from()),
                                                                warp.applyAsDouble(box.to()),
                                                                box.min(),
                                                                box.max()))
                                                        .toList())));
                notes.add(result.note());
            }
        }
        List<Clearance> clearances = receivers.isEmpty()
                ? uniform.clearances()
                : project.clearances().stream()
                        .map(clearance -> clearance.between(moved(clearance.from(), warp), moved(clearance.to(), warp)))
                        .toList();
        return new Outcome(
                uniform.withLayout(uniform.master(), axes, clearances),
                String.join(" ", notes).strip());
    }

    private static @Nullable Double moved(@Nullable Double x, DoubleUnaryOperator warp) {
        return x == null ? null : warp.applyAsDouble(x);
    }

    private double tidy(double x) {
        return Numbers.tidy(x, 4 * (Math.abs(start) + Math.abs(end)));
    }

    private LawEdit.Result retimed(Law law, double[] boundaries) {
        TimingChange change = new TimingChange(LeastChange.enforce(law));
        IntStream.range(1, boundaries.length - 1).forEach(index -> change.boundary(index, boundaries[index]));
        return change.boundary(0, start).boundary(boundaries.length - 1, end).solve();
    }

    /** The new boundaries, when some segments share the change of length in proportion to their own lengths. */
    private double[] shared(Law law, IntPredicate receives) {
        double time = IntStream.range(0, law.segments().size())
                .filter(receives)
                .mapToDouble(index -> law.segment(index).length())
                .sum();
        double factor = (time + (end - start) - law.length()) / time;
        if (!(factor > 1e-6 && time > 0)) {
            throw new RefusalException("the segments of \"" + law.axis().name() + "\" that keep their length take "
                    + law.master().unit().format(law.length() - time) + ", which leaves no time for others");
        }
        double[] boundaries = new double[law.segments().size() + 1];
        Arrays.setAll(
                boundaries,
                index -> index == 0
                        ? start
                        : tidy(boundaries[index - 1]
                                + law.segment(index - 1).length() * (receives.test(index - 1) ? factor : 1)));
        return boundaries;
    }

    /** The new master position of an old one, as the given law is retimed. It repeats with each cycle. */
    private DoubleUnaryOperator warp(Law law, double[] boundaries) {
        DoubleUnaryOperator unshifted = x -> {
            double turns = law.master().cyclic() ? law.axis().extent().turns(x) : 0;
            int index = law.segmentAt(x - turns * law.length(), Side.RIGHT);
            Segment segment = law.segment(index);
            return turns * (end - start)
                    + boundaries[index]
                    + (x - turns * law.length() - segment.start())
                            / segment.length()
                            * (boundaries[index + 1] - boundaries[index]);
        };
        double phase = start - unshifted.applyAsDouble(law.start() - law.axis().phase());
        return x -> x == law.end()
                ? end
                : tidy(unshifted.applyAsDouble(x - law.axis().phase()) + phase);
    }
}
