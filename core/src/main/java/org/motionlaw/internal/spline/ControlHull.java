package org.motionlaw.internal.spline;

import java.util.ArrayList;
import java.util.List;

/** Answers questions about a long spline from its control points, within whose convex hull each piece lies. Few pieces are made. */
final class ControlHull {
    private ControlHull() {}

    /** The pieces that may hold the least or the greatest value, in order. */
    static List<Bezier> extremePieces(BSpline spline) {
        int lowest = 0;
        int highest = 0;
        for (int i = 1; i < spline.size(); i++) {
            lowest = spline.point(i) < spline.point(lowest) ? i : lowest;
            highest = spline.point(i) > spline.point(highest) ? i : highest;
        }
        double rounding = 64 * Math.ulp(Math.max(-spline.point(lowest), spline.point(highest)));
        return leaving(
                spline,
                spline.value(spline.knots().greville(lowest)) + rounding,
                spline.value(spline.knots().greville(highest)) - rounding);
    }

    /** The pieces that may reach one of two bounds, in order. */
    static List<Bezier> leaving(BSpline spline, double low, double high) {
        List<Bezier> pieces = new ArrayList<>();
        int lastBeyond = -spline.size();
        for (int i = 0; i < spline.size(); i++) {
            lastBeyond = spline.point(i) > low && spline.point(i) < high ? lastBeyond : i;
            if (i >= spline.degree() && i - lastBeyond <= spline.degree()) {
                spline.addPiece(i, pieces);
            }
        }
        return pieces;
    }

    /** The pieces, with a straight one for each run of them that is no longer than {@code length}, has no jump and is monotone. */
    static List<Bezier> coarsened(BSpline spline, double length) {
        Knots knots = spline.knots();
        List<Bezier> pieces = new ArrayList<>();
        int first = spline.degree();
        while (first < spline.size()) {
            int end = first + 1;
            while (end < spline.size()
                    && knots.get(end + 1) - knots.get(first) <= length
                    && knots.get(end + spline.degree()) > knots.get(end)) {
                end++;
            }
            if (end - first > 1
                    && knots.get(first + 1) > knots.get(first)
                    && knots.get(end) > knots.get(end - 1)
                    && isMonotone(spline, first - spline.degree(), end)) {
                pieces.add(new Bezier(knots.get(first), knots.get(end), new double[] {
                    spline.value(knots.get(first), first), spline.value(knots.get(end), end - 1)
                }));
            } else {
                for (int span = first; span < end; span++) {
                    spline.addPiece(span, pieces);
                }
            }
            first = end;
        }
        return pieces;
    }

    /** A spline turns no more often than its control polygon. */
    private static boolean isMonotone(BSpline spline, int from, int to) {
        boolean rises = false;
        boolean falls = false;
        for (int i = from + 1; i < to; i++) {
            rises |= spline.point(i) > spline.point(i - 1);
            falls |= spline.point(i) < spline.point(i - 1);
        }
        return !(rises && falls);
    }
}
