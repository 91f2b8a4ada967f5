package org.motionlaw.internal.edit.segment;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motionlaw.error.BadInputException;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.segment.DwellSegment;
import org.motionlaw.internal.model.segment.LineSegment;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.SegmentRule;
import org.motionlaw.internal.model.segment.SplineSegment;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.spline.Knots;
import org.motionlaw.internal.spline.Refinement;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Require;

/** What a segment can be made as. {@code name} is the word for the command line, {@code title} for the window. */
public record SegmentKind(
        String name, String title, @Nullable StandardLaw law) {
    public static final SegmentKind SPLINE = new SegmentKind("spline", "Editable spline", null);
    public static final SegmentKind DWELL = new SegmentKind("dwell", "Dwell", null);
    public static final SegmentKind LINE = new SegmentKind("line", "Constant velocity", null);
    public static final SegmentKind TRANSITION = new SegmentKind("transition", "Automatic transition", null);

    public static final SegmentKind MONOTONE_TRANSITION =
            new SegmentKind("monotone-transition", "Monotone transition", null);
    /** It needs its formula, so only {@link ChangeLaw} can make it. */
    public static final SegmentKind FORMULA = new SegmentKind("formula", "Formula", null);

    /** A new spline has this many spans, which leaves three points free between two C² joins. */
    static final int SPLINE_SPANS = 4;

    public static List<SegmentKind> all() {
        return Lists.concat(
                List.of(SPLINE, DWELL, LINE, TRANSITION, MONOTONE_TRANSITION),
                Arrays.stream(StandardLaw.values()).map(SegmentKind::of).toList());
    }

    public static SegmentKind of(StandardLaw law) {
        return new SegmentKind(Names.of(law), law.title(), law);
    }

    public static SegmentKind of(Segment segment) {
        return switch (segment.type()) {
            case SPLINE -> SPLINE;
            case DWELL -> DWELL;
            case LINE -> LINE;
            case FORMULA -> FORMULA;
            case STANDARD -> of(((StandardSegment) segment).law());
        };
    }

    /** The kind of a segment of an axis, which for a spline depends on its rule. */
    public static SegmentKind of(Axis axis, int index) {
        return axis.rule(index) instanceof SegmentRule.AutomaticTransition rule
                ? (rule.monotone() ? MONOTONE_TRANSITION : TRANSITION)
                : of(axis.segments().get(index));
    }

    /** "-combination" may be left out of a name. */
    public static SegmentKind parse(String name) {
        List<SegmentKind> known = Lists.plus(all(), FORMULA);
        return known.stream()
                .filter(kind -> kind.name.equals(name) || kind.name.equals(name + "-combination"))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Names.unknown(
                        "law", name, known.stream().map(SegmentKind::name).toList())));
    }

    public boolean isTransition() {
        return equals(TRANSITION) || equals(MONOTONE_TRANSITION);
    }

    /** The edit that makes a segment a transition of this kind. */
    Transition transition(int segment) {
        return new Transition(segment, equals(MONOTONE_TRANSITION));
    }

    /** A segment of this kind on its own. A dwell stays at {@code from}; a spline starts as the 3-4-5 polynomial. */
    Segment create(double start, double end, double from, double to) {
        Require.that(
                !equals(FORMULA),
                "a formula segment needs its formula; make it with another law, and then change its type");
        int continuity = Segment.DEFAULT_CONTINUITY;
        if (law != null) {
            return new StandardSegment(start, end, continuity, law, from, to, false);
        }
        if (equals(DWELL)) {
            return new DwellSegment(start, end, continuity, from);
        }
        if (equals(LINE)) {
            return new LineSegment(start, end, continuity, from, to);
        }
        BSpline quintic = BSpline.bezier(start, end, from, from, from, to, to, to);
        return SplineSegment.of(continuity, equals(SPLINE) ? withKnots(quintic) : quintic);
    }

    static BSpline withKnots(BSpline bezier) {
        return Refinement.insert(
                bezier,
                Knots.even(0, bezier.knots().start(), bezier.knots().end(), SPLINE_SPANS)
                        .interior());
    }

    @Override
    public String toString() {
        return title;
    }
}
