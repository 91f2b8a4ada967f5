package org.motionlaw.app.cli;

import java.util.Objects;
import java.util.function.Function;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.Lookup;
import org.motionlaw.internal.model.ControlPoint;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.spline.Side;

/** Turns what users type, which is at master positions, into what an axis with a phase stores. */
final class MasterPositions {
    private MasterPositions() {}

    /** The edit that {@code verb} makes for the unshifted law. */
    static Edit edit(Function<Law, Edit> verb) {
        return (project, axis) -> verb.apply(project.unshifted(axis)).apply(project, axis);
    }

    /** Where something is moved to. That may lie over the master's seam, and be typed as 370 or as 10. */
    static double target(Law law, double x) {
        double cycles = law.axis().phase() == 0 ? 0 : law.axis().extent().turns(x);
        return law.phase().fromMaster(x - cycles * law.length(), Side.RIGHT);
    }

    /** What is added to a control point's stored value where users see it, at its Greville abscissa. */
    static double offset(Law law, ControlPoint point) {
        BSpline polygon = Objects.requireNonNull(
                law.segment(Lookup.point(law, point).segment()).polygon(point.order()));
        return law.phase().offset(polygon.knots().greville(point.index()), point.order());
    }
}
