package org.motionlaw.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Limit;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;

/**
 * Where a law violates one bound of a limit.
 *
 * @param worst the value farthest beyond the bound; infinite for an impulse
 * @param stretches all the intervals that are beyond it; an impulse's has no length
 */
public record LimitViolation(Limit limit, double bound, double at, double worst, List<Interval> stretches) {
    public static List<LimitViolation> of(Law law) {
        return law.axis().limits().stream()
                .flatMap(limit -> of(law, limit).stream())
                .toList();
    }

    /** Exact: from the roots of the pieces, and from the jumps of the lower derivatives. Only a limit on a derivative is checked here. */
    public static List<LimitViolation> of(Law law, Limit limit) {
        return limit.parts(law.axis()).stream()
                .filter(part -> part.quantity() == null)
                .flatMap(part -> ofPart(law, part).stream())
                .toList();
    }

    private static List<LimitViolation> ofPart(Law law, Limit limit) {
        Interval extent = limit.extent(law.axis().extent());
        boolean whole = extent.length() == law.length();
        List<Bezier> pieces = whole
                ? law.pieces(limit.order(), spline -> spline.piecesLeaving(limit.lower(), limit.upper()))
                : Pieces.between(law.pieces(limit.order()), extent.from(), extent.to());
        Extrema extrema = whole ? law.extrema(limit.order()) : Extrema.of(pieces);
        List<LimitViolation> violations = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            double bound = sign > 0 ? limit.upper() : limit.lower();
            if (Double.isInfinite(bound)) {
                continue;
            }
            double worst = sign > 0 ? extrema.max() : extrema.min();
            double allowed = sign * bound + Law.TOLERANCE * law.scale(limit.order());
            List<Interval> impulses = impulses(law, limit.order(), extent, sign);
            List<Interval> stretches = sign * worst > allowed
                    ? Pieces.wherePositive(pieces.stream()
                            .filter(piece -> (sign > 0 ? piece.upperBound() : -piece.lowerBound()) > allowed)
                            .map(piece -> piece.affine(sign, -allowed))
                            .toList())
                    : List.of();
            if (!impulses.isEmpty()) {
                violations.add(new LimitViolation(
                        limit,
                        bound,
                        impulses.get(0).from(),
                        sign * Double.POSITIVE_INFINITY,
                        Lists.concat(impulses, stretches)));
            } else if (sign * worst > allowed) {
                violations.add(new LimitViolation(
                        limit, bound, sign > 0 ? extrema.maxAt() : extrema.minAt(), worst, stretches));
            }
        }
        return violations;
    }

    /** A jump one order down is an impulse of its own sign. A jump further down is unbounded in both directions. */
    private static List<Interval> impulses(Law law, int order, Interval extent, int sign) {
        List<Interval> places = new ArrayList<>();
        for (int lower = 0; lower < order; lower++) {
            for (Discontinuity jump : Discontinuity.of(law, lower)) {
                boolean atSeam = jump.at() == law.start() && extent.to() == law.end();
                if ((extent.contains(jump.at()) || atSeam) && (lower < order - 1 || sign * jump.size() > 0)) {
                    places.add(new Interval(jump.at(), jump.at()));
                }
            }
        }
        return places;
    }

    /** A sentence with the numbers per master unit, or per radian or second. */
    public String describe(Law law, DerivativeBasis per) {
        int order = limit.order();
        ShownUnit shown = per.shown(law.master(), law.axis().unit(), order);
        double factor = shown.factor();
        String unit = " " + shown.symbol();
        int digits = Numbers.format(worst * factor).equals(Numbers.format(bound * factor)) ? 12 : 6;
        return Quantity.name(order)
                + (Double.isInfinite(worst)
                        ? " has an impulse"
                        : " reaches " + Numbers.format(worst * factor, digits) + unit)
                + " at " + law.formatPosition(at) + (worst > bound ? ", above" : ", below") + " its limit of "
                + Numbers.format(bound * factor, digits) + unit;
    }

    /** " (26 m/s² against 20 m/s²)". Empty without a speed, or where it would say nothing new. */
    public String perSecond(Law law) {
        DerivativeBasis basis = DerivativeBasis.TIME_IN_METRES;
        if (!basis.suits(law.master()) || Double.isInfinite(worst)) {
            return "";
        }
        ShownUnit unit = basis.shown(law.master(), law.axis().unit(), limit.order());
        return unit.equals(DerivativeBasis.MASTER.shown(law.master(), law.axis().unit(), limit.order()))
                ? ""
                : " (" + unit.format(worst) + " against " + unit.format(bound) + ")";
    }
}
