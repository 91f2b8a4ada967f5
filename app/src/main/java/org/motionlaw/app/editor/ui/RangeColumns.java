package org.motionlaw.app.editor.ui;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.state.TypedNumber;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.model.parameter.FormulaField;
import org.motionlaw.internal.spline.Side;

/**
 * The number columns of a table whose rows each hold over a range of the master: its two ends, and then values. It takes
 * care of the phase, the shown unit and formulas.
 */
public final class RangeColumns {
    private static final int ENDS = 2;

    /** A row of such a table. */
    public interface RangeRow {
        /** A new list of its numbers as they are stored. Null stands for an empty cell. */
        List<@Nullable Double> numbers();

        /** What its values are multiplied by when shown. */
        double factor();

        /** The place in the project of the number in a column. */
        FormulaField field(int column);

        /** The edit that gives the row other stored numbers. */
        Edit replaced(List<@Nullable Double> numbers);
    }

    private RangeColumns() {}

    /** {@code name} is that of the undo step. */
    public static <T extends RangeRow> void add(Workbench bench, DataTable<T> table, String name, List<String> titles) {
        IntStream.range(0, titles.size())
                .forEach(column -> table.editableNumbers(
                        titles.get(column),
                        115,
                        row -> shown(bench, row, column),
                        (row, text) -> bench.attempt(() -> bench.edit(name, change(bench, row, column, text)))));
    }

    private static Side side(int column) {
        return column == 0 ? Side.RIGHT : Side.LEFT;
    }

    private static double factor(RangeRow row, int column) {
        return column < ENDS ? 1 : row.factor();
    }

    private static @Nullable TypedNumber shown(Workbench bench, RangeRow row, int column) {
        Double stored = row.numbers().get(column);
        if (stored == null) {
            return null;
        }
        double shown = column < ENDS ? bench.unshifted().phase().toMaster(stored, side(column)) : stored * row.factor();
        return TypedNumber.stored(bench.project(), row.field(column), shown, factor(row, column));
    }

    private static Edit change(Workbench bench, RangeRow row, int column, String text) {
        List<@Nullable Double> numbers = row.numbers();
        if (text.isBlank()) {
            numbers.set(column, null);
            return row.replaced(numbers);
        }
        TypedNumber typed = bench.read(text);
        numbers.set(
                column,
                column < ENDS
                        ? bench.unshifted().phase().fromMaster(typed.value(), side(column))
                        : typed.value() / row.factor());
        return row.replaced(numbers).then(typed.keptIn(row.field(column), factor(row, column)));
    }
}
