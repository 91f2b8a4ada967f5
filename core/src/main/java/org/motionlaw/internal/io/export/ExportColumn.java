package org.motionlaw.internal.io.export;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.motionlaw.error.BadInputException;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Names;

/** A column of a {@link MotionTable}: the master, the time since its start, or a derivative of each axis. */
public record ExportColumn(int order) {
    public static final ExportColumn TIME = new ExportColumn(-2);
    public static final ExportColumn MASTER = new ExportColumn(-1);

    /** The master, and displacement to jerk. */
    public static final List<ExportColumn> STANDARD = IntStream.rangeClosed(MASTER.order, Quantity.JERK)
            .mapToObj(ExportColumn::new)
            .toList();

    private static final int SNAP = 4;

    /** Every column that has a name. */
    public static List<ExportColumn> named() {
        return IntStream.rangeClosed(TIME.order, SNAP)
                .mapToObj(ExportColumn::new)
                .toList();
    }

    /** The columns of a table for which none were chosen. Rows that are spaced by time get a column of time. */
    public static List<ExportColumn> standard(Master master, boolean byTime) {
        return byTime && !master.isTime() ? Lists.concat(List.of(TIME), STANDARD) : STANDARD;
    }

    /** Reads names, or orders of derivatives, that are separated by commas. */
    static List<ExportColumn> parseAll(String text) {
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split(","))
                        .map(String::strip)
                        .map(ExportColumn::parse)
                        .distinct()
                        .toList();
    }

    private static ExportColumn parse(String text) {
        if (text.matches("\\d+")) {
            return new ExportColumn(Quantity.parse(text));
        }
        List<String> names = named().stream().map(ExportColumn::name).toList();
        if (!names.contains(text)) {
            throw new BadInputException(Names.unknown("column", text, names));
        }
        return named().get(names.indexOf(text));
    }

    public boolean isPosition() {
        return order < 0;
    }

    public String name() {
        return isPosition() ? (order == TIME.order ? "time" : "master") : Quantity.name(order);
    }
}
