package org.motionlaw.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.drive.DisplacementTable;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.spline.SplineInterpolation;
import org.motionlaw.internal.util.Numbers;

/**
 * A table over displacement as a cubic spline with the not-a-knot condition, so that its slope is accurate up to its
 * ends. A table over a whole turn repeats.
 */
final class TableCurve {
    /** A law may pass an end by this fraction of the table, which allows for rounded rows. */
    private static final double OVERHANG = 1e-3;
    /** The rows that a repeating table borrows from its other end. An end's effect falls by 3.7 times with each. */
    private static final int BORROWED = 28;

    private static final int MOST_TURNS = 100;

    private final String name;
    private final Interval extent;
    /** One turn, or 0 if the table does not repeat. */
    private final double period;

    private final List<Bezier> pieces;
    private final List<Bezier> slopes;

    private TableCurve(String name, DisplacementTable table, Unit unit, boolean monotone) {
        this.name = name;
        extent = table.extent();
        double[] xs =
                table.displacements().stream().mapToDouble(Double::doubleValue).toArray();
        double[] ys = table.values().stream().mapToDouble(Double::doubleValue).toArray();
        double turn = unit.dimension() == Unit.Dimension.ANGLE ? 360 * Unit.DEG.in(unit) : 0;
        int rows = rowsOfTurn(xs, ys, turn);
        period = rows == 0 ? 0 : turn;
        double[] knots = rows == 0 ? xs : repeated(xs, rows, turn);
        double[] values = rows == 0 ? ys : repeated(ys, rows, 0);
        pieces = monotone
                ? SplineInterpolation.monotone(knots, values)
                : SplineInterpolation.withinRounding(knots, values);
        slopes = pieces.stream().map(Bezier::derivative).toList();
    }

    /** Twice differentiable, and without the noise of rounded rows, because the torque needs its slope. */
    static TableCurve ofInertia(DisplacementTable table, Unit unit) {
        return new TableCurve("inertia", table, unit, false);
    }

    /** It does not overshoot at a step. */
    static TableCurve ofLoad(DisplacementTable table, Unit unit) {
        return new TableCurve("load", table, unit, true);
    }

    /** How many rows make one turn, without a closing row that repeats the first. It is 0 unless the table is one turn. */
    private static int rowsOfTurn(double[] xs, double[] ys, double turn) {
        int last = xs.length - 1;
        double gap = turn - (xs[last] - xs[0]);
        if (last < 3 || turn == 0) {
            return 0;
        }
        if (Math.abs(gap) <= 1e-5 * turn) {
            return Math.abs(ys[last] - ys[0]) <= 1e-4 * Numbers.largest(ys) ? last : 0;
        }
        return gap > 0 && gap <= 1.01 * (xs[last] - xs[last - 1]) ? last + 1 : 0;
    }

    private static double[] repeated(double[] numbers, int rows, double perTurn) {
        return IntStream.rangeClosed(-BORROWED, rows + BORROWED)
                .mapToDouble(i -> numbers[Math.floorMod(i, rows)] + perTurn * Math.floorDiv(i, rows))
                .toArray();
    }

    private double wrapped(double displacement) {
        return period == 0 ? displacement : displacement - period * Math.floor((displacement - extent.from()) / period);
    }

    double value(double displacement) {
        return Pieces.value(pieces, wrapped(displacement), Side.RIGHT);
    }

    /** Per unit of displacement. */
    double slope(double displacement) {
        return Pieces.value(slopes, wrapped(displacement), Side.RIGHT);
    }

    /** @throws RefusalException if the law leaves the table */
    void requireCovers(Law law) {
        Extrema travel = law.extrema(0);
        if (period > 0) {
            if (travel.max() - travel.min() > MOST_TURNS * period) {
                throw new RefusalException("the " + name + " table repeats for " + MOST_TURNS + " turns at most");
            }
            return;
        }
        double allowed = OVERHANG * extent.length();
        boolean below = travel.min() < extent.from() - allowed;
        if (below || travel.max() > extent.to() + allowed) {
            throw new RefusalException("the " + name + " table runs from " + law.formatValue(extent.from(), 0) + " to "
                    + law.formatValue(extent.to(), 0) + ", but the drive goes to "
                    + law.formatValue(below ? travel.min() : travel.max(), 0) + " at "
                    + law.formatPosition(below ? travel.minAt() : travel.maxAt()));
        }
    }

    /** The positions at which a piece of displacement passes a knot. */
    DoubleStream crossings(Bezier displacement) {
        double low = displacement.lowerBound();
        double high = displacement.upperBound();
        double first = low - wrapped(low);
        DoubleStream shifts = period == 0
                ? DoubleStream.of(0)
                : DoubleStream.iterate(first, shift -> extent.from() + shift < high, shift -> shift + period);
        return shifts.flatMap(shift -> {
                    double from = Math.max(low - shift, extent.from());
                    double to = period == 0 ? high : Math.min(high - shift, extent.from() + period);
                    return IntStream.rangeClosed(
                                    Pieces.indexAt(pieces, from, Side.RIGHT), Pieces.indexAt(pieces, to, Side.RIGHT))
                            .mapToDouble(i -> pieces.get(i).start() + shift);
                })
                .filter(knot -> knot > low && knot < high)
                .flatMap(knot -> Arrays.stream(displacement.affine(1, -knot).roots()));
    }
}
