package org.motionlaw.internal.io.export;

import java.util.ArrayList;
import java.util.List;
import org.motionlaw.internal.io.Decimals;
import org.motionlaw.internal.io.Escapes;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.util.Require;

/** The motion of one or more axes at each row of a grid. */
final class MotionTable implements NumberTable {
    /** A value this small relative to its quantity's peak is rounding, and is written as 0. */
    private static final double ROUNDING = 1e-13;

    private final Grid grid;
    private final List<Source> sources = new ArrayList<>();

    /** One column of one axis: values up to {@code zero} are 0, and the rest are multiplied by {@code factor}. */
    private record Source(String heading, ExportColumn column, Law law, double factor, double zero) {}

    /** With several laws, the master and the time come first, and then each axis with its other columns. */
    MotionTable(List<Law> laws, Grid grid, DerivativeBasis basis, List<ExportColumn> columns) {
        Require.that(!columns.isEmpty(), "a table needs at least one column");
        this.grid = grid;
        boolean several = laws.size() > 1;
        for (ExportColumn column : columns) {
            if (column.isPosition()) {
                sources.add(position(laws.get(0), column));
            } else if (!several) {
                sources.add(quantity(laws.get(0), column, basis, ""));
            }
        }
        for (Law law : several ? laws : List.<Law>of()) {
            String owner = " of " + Escapes.oneLine(law.axis().name());
            columns.stream()
                    .filter(column -> !column.isPosition())
                    .forEach(column -> sources.add(quantity(law, column, basis, owner)));
        }
    }

    private static Source position(Law law, ExportColumn column) {
        // Columns are compared by order, because the first call of a record's equals slows the start.
        if (column.order() == ExportColumn.MASTER.order()) {
            return new Source("master [" + law.master().unit() + "]", column, law, 1, 0);
        }
        return new Source("time [s]", column, law, 1 / Grid.speed(law.master(), "a time column"), 0);
    }

    private static Source quantity(Law law, ExportColumn column, DerivativeBasis basis, String owner) {
        int order = column.order();
        return new Source(
                column.name() + owner + " ["
                        + basis.plainUnit(law.master(), law.axis().unit(), order) + "]",
                column,
                law,
                basis.factor(law.master(), order),
                ROUNDING * law.extrema(order).peak());
    }

    @Override
    public List<String> header() {
        return sources.stream().map(Source::heading).toList();
    }

    @Override
    public int rows() {
        return grid.rows();
    }

    @Override
    public int digits() {
        return Decimals.DIGITS;
    }

    @Override
    public boolean isPosition(int column) {
        return sources.get(column).column().isPosition();
    }

    @Override
    public void fill(int first, int count, double[][] columns) {
        double[] xs = new double[count];
        for (int i = 0; i < count; i++) {
            xs[i] = grid.position(first + i);
        }
        for (int index = 0; index < columns.length; index++) {
            Source source = sources.get(index);
            double[] values = columns[index];
            if (source.column().order() == ExportColumn.MASTER.order()) {
                System.arraycopy(xs, 0, values, 0, count);
            } else if (source.column().order() == ExportColumn.TIME.order()) {
                for (int i = 0; i < count; i++) {
                    values[i] = grid.distance(first + i) * source.factor();
                }
            } else {
                source.law().sample(source.column().order(), xs, count, values);
                for (int i = 0; i < count; i++) {
                    values[i] = Math.abs(values[i]) <= source.zero() ? 0 : values[i] * source.factor();
                }
            }
        }
    }
}
