package org.motionlaw.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.motionlaw.internal.linear.EqualityQp;
import org.motionlaw.internal.linear.QuadraticForm;
import org.motionlaw.internal.linear.QuadraticProgram;
import org.motionlaw.internal.linear.Row;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Blossoms;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Knots;
import org.motionlaw.internal.spline.Quadrature;
import org.motionlaw.internal.util.Capacity;
import org.motionlaw.internal.util.Progress;

/**
 * Shape-preserving C² interpolation by quintic Hermite pieces. The slopes and curvatures at the rows that are not given
 * minimise the squared third derivative, while each piece rises, falls and bends as its rows do.
 */
final class ExactCurve {
    /** A longer table samples a curve so densely that the plain spline serves, except around steps where it runs backwards. */
    static final int MOST_SHAPED = 2000;

    /** So many rows to each side of such a step may change. */
    private static final int REACH = 4;

    /** How much more a piece that bends the wrong way costs than the roughness around it. */
    private static final double WRONG_BEND = 300;

    /** A linear function of the unknowns. */
    private record Form(Row row, double offset) {
        double at(double[] unknowns) {
            return row.dot(unknowns) + offset;
        }
    }

    private final Rows rows;
    private final BitSet straight = new BitSet();
    private final BitSet given = new BitSet();

    /** The slope and the curvature of each row in turn; NaN where it is an unknown. */
    private final double[] fixed;

    private final int[] unknown;
    private int size;

    /** The rows at which jerk may jump, because a derivative is fixed or bounded there. */
    private final BitSet corners = new BitSet();

    private OptionalDouble backwards = OptionalDouble.empty();

    /** {@code derivatives} is laid out as {@link #fixed}. */
    ExactCurve(Rows rows, double[] derivatives, int quantity) {
        this.rows = rows;
        fixed = derivatives.clone();
        IntStream.range(0, fixed.length).filter(i -> !Double.isNaN(fixed[i])).forEach(i -> given.set(i / 2));
        IntStream.range(0, rows.steps()).filter(this::isStraight).forEach(straight::set);
        for (int row = 0; row < rows.size(); row++) {
            boolean before = rows.has(row - 1) && straight.get(rows.own(row - 1));
            boolean after = straight.get(row);
            if (before || after) {
                boolean inside = (before || !rows.has(row - 1)) && (after || !rows.has(row + 1));
                fix(
                        row,
                        quantity < 2 || inside ? rows.slope(after ? row : row - 1) : Double.NaN,
                        quantity < 1 || inside ? 0 : Double.NaN);
            } else if (turnsAt(row) && rows.size() <= MOST_SHAPED) {
                fix(row, 0, Double.NaN);
            }
        }
        for (int step = 0; step < rows.steps(); step++) {
            if (!straight.get(step) && !isCurved(step - 1) && !isCurved(step + 1)) {
                // One step beside a dwell ends at rest too, and a step on its own is straight.
                double slope = rows.size() > 2 && quantity < 2 ? 0 : Double.NaN;
                double curvature = quantity == 1 && rows.size() > 2 ? Double.NaN : 0;
                fix(step, slope, curvature);
                fix(step + 1, slope, curvature);
            }
        }
        unknown = new int[fixed.length];
        numberUnknowns();
        IntStream.range(0, rows.size()).filter(row -> unknown[2 * row] < 0).forEach(corners::set);
    }

    private void numberUnknowns() {
        size = 0;
        for (int i = 0; i < fixed.length; i++) {
            unknown[i] = Double.isNaN(fixed[i]) ? size++ : -1;
        }
    }

    private boolean turnsAt(int row) {
        return rows.slope(row - 1) * rows.slope(row) < 0 && !isNose(row);
    }

    private void fix(int row, double slope, double curvature) {
        int at = 2 * rows.own(row);
        fixed[at] = Double.isNaN(fixed[at]) ? slope : fixed[at];
        fixed[at + 1] = Double.isNaN(fixed[at + 1]) ? curvature : fixed[at + 1];
    }

    private boolean isCurved(int step) {
        return rows.step(step) > 0 && !straight.get(rows.own(step));
    }

    /** A dwell, or a step whose ends are given on one line with it. */
    private boolean isStraight(int step) {
        if (given.get(step)) {
            return IntStream.of(step, rows.own(step + 1))
                    .allMatch(row -> Math.abs(fixed[2 * row] - rows.slope(step)) <= 1e-11 * Math.abs(rows.slope(step))
                            && !(Math.abs(fixed[2 * row + 1]) > 0));
        }
        boolean byChance = rows.size() > MOST_SHAPED
                && rows.rise(step - 1) * rows.rise(step + 1) != 0
                && Math.abs(rows.step(step) / rows.step(step + 1) - 1) < 0.1;
        return rows.rise(step) == 0 && !rows.isArc(step - 1, step + 2) && !byChance;
    }

    /** Where rows turn as smoothly as samples of a curve do, its peak may lie between them. */
    private boolean isNose(int row) {
        return rows.size() > 6 && rows.slope(row - 1) * rows.slope(row) <= 0 && rows.isArc(row - 1, row + 1);
    }

    /** Consecutive splines over the master. A dwell has degree 0, and a line degree 1. */
    List<BSpline> fit(Progress progress) {
        double[] solution = solve(progress);
        int origin = rows.cycle() == null
                ? 0
                : IntStream.range(0, rows.steps())
                        .filter(step -> straight.get(step) != straight.get(rows.own(step - 1)))
                        .findFirst()
                        .orElse(0);
        List<BSpline> parts = new ArrayList<>();
        int first = origin;
        for (int row = origin + 1; row <= origin + rows.steps(); row++) {
            if (row == origin + rows.steps() || isCurved(row) != isCurved(row - 1)) {
                parts.add(
                        isCurved(first)
                                ? spline(first, row, solution)
                                : rows.y(first) == rows.y(row)
                                        ? BSpline.bezier(rows.x(first), rows.x(row), rows.y(first))
                                        : BSpline.bezier(rows.x(first), rows.x(row), rows.y(first), rows.y(row)));
                first = row;
            }
        }
        Cycle cycle = rows.cycle();
        return cycle == null ? parts : Seam.cut(parts, cycle);
    }

    private double[] solve(Progress progress) {
        double[] plain = smoothest();
        boolean bending = rows.size() <= MOST_SHAPED;
        int[] wrong = curved().filter(step -> !keepsShape(step, plain, 1) || (bending && !keepsShape(step, plain, 2)))
                .toArray();
        if (size == 0 || wrong.length == 0) {
            return plain;
        }
        if (bending) {
            corners.set(0, rows.size());
        } else if (!freeOnlyAround(wrong, plain)) {
            backwards = OptionalDouble.of(rows.x(wrong[0]));
            return plain;
        }
        double[] smoothest = bending ? plain : smoothest();
        return shapePreserving(smoothest, bending, progress)
                .or(() -> bending ? shapePreserving(smoothest, false, progress) : Optional.empty())
                .orElse(new double[size]);
    }

    /** Fixes all rows that are not near some steps, unless too many are. */
    private boolean freeOnlyAround(int[] steps, double[] solution) {
        BitSet near = new BitSet();
        Arrays.stream(steps)
                .flatMap(step -> IntStream.rangeClosed(step - REACH, step + 1 + REACH))
                .map(rows::own)
                .forEach(near::set);
        int added = near.cardinality() + corners.cardinality() + 2 * steps.length;
        if (near.cardinality() > MOST_SHAPED || curved().count() + 2L * added > Capacity.POINTS_PER_AXIS) {
            return false;
        }
        Arrays.setAll(fixed, i -> unknown[i] < 0 || near.get(i / 2) ? fixed[i] : solution[unknown[i]] * scale(i));
        near.stream().filter(this::turnsAt).forEach(row -> fix(row, 0, Double.NaN));
        near.stream()
                .flatMap(row -> IntStream.rangeClosed(row - 1, row + 1))
                .map(rows::own)
                .forEach(corners::set);
        numberUnknowns();
        return true;
    }

    /** Where the fitted curve first runs against its rows, if it does so too often to be mended. */
    OptionalDouble backwards() {
        return backwards;
    }

    /** The curved steps that depend on an unknown. */
    private IntStream free() {
        return curved().filter(step -> IntStream.range(0, 4).anyMatch(which -> unknown[index(step, which)] >= 0));
    }

    private IntStream curved() {
        return IntStream.range(0, rows.steps()).filter(this::isCurved);
    }

    /** The size of a slope or a curvature near a row, in which its unknown is measured. */
    private double scale(int index) {
        int row = index / 2;
        double step =
                Math.min(rows.step(rows.has(row - 1) ? row - 1 : row), rows.step(rows.has(row + 1) ? row : row - 1));
        double rise =
                Math.max(Math.abs(rows.rise(row - 1)), Math.abs(rows.rise(row))) + 1e-9 * rows.range() + Capacity.GAP;
        return rise / (rows.step(row - 1) + rows.step(row)) / (index % 2 == 0 ? 1 : step);
    }

    private int index(int step, int which) {
        return 2 * rows.own(step + which / 2) + which % 2;
    }

    /** The piece that starts at 0, from the slope and the curvature at its start and then at its end. */
    private Bezier hermite(int step, double rise, IntToDoubleFunction ends) {
        double leg = rows.step(step) / 5;
        double first = leg * ends.applyAsDouble(0);
        double last = leg * ends.applyAsDouble(2);
        return Bezier.of(
                rows.x(step),
                rows.x(step + 1),
                0,
                first,
                2 * first + 1.25 * leg * leg * ends.applyAsDouble(1),
                rise - 2 * last + 1.25 * leg * leg * ends.applyAsDouble(3),
                rise - last,
                rise);
    }

    private Bezier piece(int step, double[] solution) {
        return hermite(step, rows.rise(step), which -> {
            int at = index(step, which);
            return unknown[at] < 0 ? fixed[at] : solution[unknown[at]] * scale(at);
        });
    }

    /** A linear function of a piece, as one of the unknowns. */
    private Form form(int step, ToDoubleFunction<Bezier> function) {
        Row.Builder row = new Row.Builder();
        IntStream.range(0, 4)
                .filter(which -> unknown[index(step, which)] >= 0)
                .forEach(which -> row.add(
                        unknown[index(step, which)],
                        function.applyAsDouble(
                                hermite(step, 0, other -> other == which ? scale(index(step, which)) : 0))));
        return new Form(
                row.build(),
                function.applyAsDouble(hermite(
                        step,
                        rows.rise(step),
                        which -> unknown[index(step, which)] < 0 ? fixed[index(step, which)] : 0)));
    }

    /** The squares of these add up to the integral of the squared third derivative. */
    private List<Form> roughness(int step) {
        List<Form> forms = new ArrayList<>();
        Quadrature.over(
                rows.x(step),
                rows.x(step + 1),
                4,
                (x, weight) -> forms.add(form(
                        step,
                        piece -> Math.sqrt(weight)
                                * piece.derivative().derivative().derivative().value(x))));
        return forms;
    }

    private double[] positions() {
        return IntStream.range(0, fixed.length)
                .filter(i -> unknown[i] >= 0)
                .mapToDouble(i -> rows.x(i / 2))
                .toArray();
    }

    private double[] smoothest() {
        QuadraticForm cost = new QuadraticForm(size);
        double[] force = new double[size];
        free().forEach(step -> roughness(step).forEach(form -> {
            cost.addSquare(form.row, 1);
            form.row.addTo(force, -form.offset);
        }));
        return size == 0
                ? force
                : new EqualityQp(positions(), cost, List.of())
                        .solve(force, new double[0])
                        .x();
    }

    /** The sign that the first or second derivative must keep over a step, or 0 if it is free. */
    private double sign(int step, int order) {
        if (given.get(step) || (order == 1 && (isNose(step) || isNose(step + 1)))) {
            return 0;
        }
        double rounding = 1e-9 * Math.abs(rows.slope(step)) / rows.step(step);
        boolean agree = rows.bend(step) * rows.bend(step + 1) > 0
                && Math.min(Math.abs(rows.bend(step)), Math.abs(rows.bend(step + 1))) > rounding;
        return Math.signum(order == 1 ? rows.rise(step) : agree ? rows.bend(step) : 0);
    }

    private boolean keepsShape(int step, double[] solution, int order) {
        Bezier slope = piece(step, solution).derivative();
        Extrema extrema = Extrema.of(List.of((order == 1 ? slope : slope.derivative()).affine(sign(step, order), 0)));
        return extrema.min() >= -1e-9 * extrema.peak();
    }

    /** Bounds the Bézier points of both halves of each piece. Rising and falling is a must; bending may give way. */
    private Optional<double[]> shapePreserving(double[] smoothest, boolean bending, Progress progress) {
        int[] bent = curved().filter(step -> bending && sign(step, 2) != 0).toArray();
        QuadraticProgram program = new QuadraticProgram(DoubleStream.concat(
                        Arrays.stream(positions()), Arrays.stream(bent).mapToDouble(rows::x))
                .toArray());
        double[] costs = rows.each(step -> isCurved(step)
                ? roughness(step).stream()
                        .mapToDouble(form -> Math.pow(form.at(smoothest), 2))
                        .sum()
                : 0);
        double total =
                Arrays.stream(costs).sum() + 1e-6 * Math.pow(rows.range(), 2) / Math.pow(rows.end() - rows.start(), 5);
        free().forEach(step -> {
            roughness(step).forEach(form -> program.addSquare(form.row, form.offset, 1 / total));
            bounds(step, 1).forEach(form -> program.requireAtMost(form.row, -form.offset));
        });
        for (int i = 0; i < bent.length; i++) {
            Row slack = Row.unit(size + i);
            double nearby = IntStream.rangeClosed(bent[i] - 1, bent[i] + 1)
                    .mapToDouble(step -> costs[rows.own(step)])
                    .sum();
            program.addCost(slack, WRONG_BEND * (nearby / total + 1e-3 / rows.size()));
            program.requireAtMost(slack.times(-1), 0);
            bounds(bent[i], 2).forEach(form -> program.requireAtMost(form.row.minus(slack), -form.offset));
        }
        return program.solve(() -> progress.report(0.5));
    }

    /** Forms that are not positive if a derivative keeps its sign. */
    private List<Form> bounds(int step, int order) {
        double factor = -sign(step, order)
                * Math.pow(rows.step(step), order)
                / (Math.abs(rows.rise(step)) + 1e-9 * rows.range());
        double middle = rows.x(step) + rows.step(step) / 2;
        int points = 6 - order;
        return IntStream.range(0, factor == 0 ? 0 : 2 * points)
                .filter(i -> i != points)
                .mapToObj(i -> form(
                        step,
                        piece -> factor
                                * (order == 1
                                                ? piece.derivative()
                                                : piece.derivative().derivative())
                                        .restricted(
                                                i < points ? piece.start() : middle, i < points ? middle : piece.end())
                                        .point(i % points)))
                .filter(form -> form.row.largest() > 1e-12)
                .toList();
    }

    /** The pieces as one B-spline, with triple knots at the corners. */
    private BSpline spline(int first, int last, double[] solution) {
        double[] interior = IntStream.range(first + 1, last)
                .flatMap(row -> IntStream.generate(() -> row).limit(corners.get(rows.own(row)) ? 3 : 1))
                .mapToDouble(rows::x)
                .toArray();
        return Blossoms.spline(
                Knots.of(5, rows.x(first), rows.x(last), interior),
                IntStream.range(first, last)
                        .mapToObj(step -> piece(step, solution).affine(1, rows.y(step)))
                        .toList());
    }
}
