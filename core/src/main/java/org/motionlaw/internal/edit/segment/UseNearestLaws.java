package org.motionlaw.internal.edit.segment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.analysis.NearestLaw;
import org.motionlaw.internal.edit.ConstraintRepair;
import org.motionlaw.internal.edit.LawEdit;
import org.motionlaw.internal.model.Condition;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.segment.PolynomialSegment;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;

/**
 * Replaces strokes of splines by their nearest standard laws. The dwells beside them follow, and measured rows stay.
 *
 * @param at a position in the one stroke to replace; null replaces all
 */
public record UseNearestLaws(@Nullable Double at) implements LawEdit {
    /** The strokes that are meant, each with its law. */
    public List<NearestLaw> choices(Law law) {
        List<NearestLaw> choices = NearestLaw.of(
                        law, stroke -> at == null || stroke.contains(at) || stroke.contains(at + law.length()))
                .limit(at == null ? Long.MAX_VALUE : 1)
                .toList();
        if (choices.isEmpty()) {
            throw new RefusalException("no spline runs from one rest or reversal to the next"
                    + (at == null ? "" : " at " + law.formatPosition(at)));
        }
        return choices;
    }

    @Override
    public Result apply(Law law) {
        List<NearestLaw> choices = choices(law);
        if (choices.get(choices.size() - 1).stroke().to() > law.end()) {
            // A segment cannot run through the stored seam, so that moves into a dwell, or else to a reversal.
            double seam = law.segments().stream()
                    .filter(Segment::isDwell)
                    .mapToDouble(dwell -> Numbers.round(dwell.start() + dwell.length() / 2, 3, dwell.length()))
                    .findFirst()
                    .orElseGet(() -> NearestLaw.strokes(law).get(0).from());
            Law turned = PhaseEdits.startingAt(law, seam);
            UseNearestLaws same =
                    new UseNearestLaws(at == null ? null : law.axis().extent().wrap(at - (seam - law.start())));
            return replace(turned, same.choices(turned))
                    .noting("A stroke runs through the end of the cycle, so the axis now has a phase of "
                            + law.master().unit().format(turned.axis().phase()) + ".");
        }
        return replace(law, choices);
    }

    private static Result replace(Law law, List<NearestLaw> choices) {
        Law changed = law;
        for (NearestLaw choice : choices) {
            changed = replaced(changed, choice);
        }
        Law relaxed = ConstraintRepair.withAchievableJoins(changed);
        return ConstraintRepair.of(relaxed, List.of())
                .noting("Replaced by "
                        + Lists.prose(
                                choices.stream()
                                        .map(choice -> choice.standard().describe() + " (within "
                                                + law.formatValue(
                                                        Numbers.round(choice.deviation(), 2, choice.deviation()), 0)
                                                + ")")
                                        .toList(),
                                8)
                        + ".")
                .noting(
                        relaxed.segments().equals(changed.segments())
                                ? ""
                                : "The joins were lowered to what the laws achieve.");
    }

    private static Law replaced(Law law, NearestLaw choice) {
        Interval stroke = choice.stroke();
        StandardSegment standard = choice.standard();
        List<Segment> before = new ArrayList<>();
        List<Segment> after = new ArrayList<>();
        for (Segment segment : law.segments()) {
            if (segment.start() < stroke.from()) {
                before.add(
                        segment.end() < stroke.from()
                                ? segment
                                : resized(law, segment, segment.start(), standard.start()));
            }
            if (segment.end() > stroke.to()) {
                after.add(
                        segment.start() > stroke.to() ? segment : resized(law, segment, standard.end(), segment.end()));
            }
        }
        // A condition on the edge of a dwell stays on it, and one inside the stroke would bend the standard law.
        List<Condition> conditions = new ArrayList<>();
        Interval taken = new Interval(Math.min(stroke.from(), standard.start()), Math.max(stroke.to(), standard.end()));
        for (Condition condition : law.axis().conditions()) {
            Interval extent = condition.extent();
            if (condition instanceof Condition.Point point
                    && point.order() == 0
                    && (point.at() == stroke.from() || point.at() == stroke.to())) {
                conditions.add(new Condition.Point(
                        point.at() == stroke.from() ? standard.start() : standard.end(), 0, point.value()));
            } else if (extent.to() < taken.from() || extent.from() > taken.to()) {
                conditions.add(condition);
            }
        }
        return law.with(
                law.axis().withConditions(conditions).withSegments(Lists.concat(Lists.plus(before, standard), after)));
    }

    private static Segment resized(Law law, Segment segment, double from, double to) {
        if (from == segment.start() && to == segment.end()) {
            return segment;
        }
        return segment.isDwell()
                ? segment.retimed(from, to)
                : Split.part(
                        law,
                        (PolynomialSegment) segment,
                        from,
                        to,
                        from == segment.start() ? segment.continuity() : Segment.DEFAULT_CONTINUITY);
    }
}
