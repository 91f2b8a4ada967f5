package org.motionlaw.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.model.Condition;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.MeasuredRows;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;

/** The conditions of a fitted law, so that later edits reshape it without moving its levels or its exact rows. */
public final class HeldValues {
    private HeldValues() {}

    /** Displacement is held on each dwell, at the ends of an open law, and at a highest or lowest point elsewhere. */
    static Law strokes(Law law) {
        SortedSet<Double> places = new TreeSet<>();
        List<Segment> segments = law.segments();
        int last = segments.size() - 1;
        for (int i = 0; i <= last; i++) {
            boolean continuesFirst = law.master().cyclic()
                    && i == last
                    && i > 0
                    && segments.get(0).isDwell();
            if (segments.get(i).isDwell() && !continuesFirst) {
                places.add(segments.get(i).start());
            }
        }
        if (!law.master().cyclic() || (places.isEmpty() && law.axis().advance() != 0)) {
            places.add(law.start());
        }
        if (!law.master().cyclic() && !segments.get(last).isDwell()) {
            places.add(law.end());
        }
        Extrema extrema = law.extrema(0);
        for (double x : law.axis().advance() == 0 ? new double[] {extrema.minAt(), extrema.maxAt()} : new double[0]) {
            double near = 0.05 * (extrema.max() - extrema.min());
            if (places.stream().allMatch(place -> Math.abs(law.value(place, 0) - law.value(x, 0)) > near)) {
                places.add(law.axis().extent().clamp(Numbers.round(x, 4, law.length())));
            }
        }
        return law.with(law.axis()
                .withConditions(places.stream()
                        .<Condition>map(x -> new Condition.Point(x, 0, law.value(x, 0)))
                        .toList()));
    }

    /** Each exact row is held, with the derivatives that it gives. A dwell or a line needs no more than its levels. */
    static Law rows(Law law, Rows rows, double[] derivatives, int quantity) {
        List<Condition> held =
                new ArrayList<>(quantity == 0 ? List.of() : strokes(law).axis().conditions());
        for (int row = 0; row < rows.size(); row++) {
            double x = rows.x(row);
            Segment before = law.segment(
                    x == law.start() && law.master().cyclic() ? law.before(0) : law.segmentAt(x, Side.LEFT));
            boolean straight = before.isStraight()
                    || law.segment(law.segmentAt(x, Side.RIGHT)).isStraight();
            if (quantity == 0
                    ? !before.isDwell()
                            || (row == 0
                                    && (!law.master().cyclic() || law.segments().size() == 1))
                    : !straight) {
                held.add(new Condition.Point(x, quantity, quantity == 0 ? rows.y(row) : law.value(x, quantity)));
            }
            for (int order = 1; order <= Quantity.ACCELERATION && !straight; order++) {
                if (!Double.isNaN(derivatives[2 * row + order - 1])) {
                    held.add(new Condition.Point(x, order, derivatives[2 * row + order - 1]));
                }
            }
        }
        return law.with(law.axis().withConditions(held));
    }

    /** The law without the conditions that stand on its measured rows, and with its strokes held instead. */
    public static Law released(Law law) {
        MeasuredRows rows = law.axis().attachments().measured();
        double[] xs = rows == null ? new double[0] : rows.xs();
        List<Condition> own = law.axis().conditions().stream()
                .filter(condition ->
                        !(condition instanceof Condition.Point point) || Arrays.binarySearch(xs, point.at()) < 0)
                .toList();
        if (own.size() == law.axis().conditions().size()) {
            throw new RefusalException("no condition of this axis stands on an imported row");
        }
        return law.with(law.axis()
                .withConditions(Lists.concat(strokes(law).axis().conditions(), own).stream()
                        .distinct()
                        .toList()));
    }
}
