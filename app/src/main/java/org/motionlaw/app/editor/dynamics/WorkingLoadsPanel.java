package org.motionlaw.app.editor.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.ui.DataTable;
import org.motionlaw.app.editor.ui.Form;
import org.motionlaw.app.editor.ui.NumberField;
import org.motionlaw.app.editor.ui.RangeColumns;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.error.BadInputException;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.mechanism.LinkageEdits;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.drive.WorkingLoad;
import org.motionlaw.internal.model.parameter.FormulaField;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.spline.Side;

/** The working loads on the tool, as a table to type in. */
final class WorkingLoadsPanel extends HBox {
    static final String TITLE = "Working loads";
    static final String ADD = "Add a working load…";

    private static final List<String> FIELDS = List.of("from", "to", "force", "endForce");
    private static final List<String> TITLES = List.of("From", "To", "Load", "Load at the end");

    /** A stored load, with its index and that of its axis. */
    private record Entry(int axis, int index, WorkingLoad load) implements RangeColumns.RangeRow {
        @Override
        public List<@Nullable Double> numbers() {
            return Arrays.asList(load.from(), load.to(), load.force(), load.endForce());
        }

        @Override
        public double factor() {
            return 1;
        }

        @Override
        public FormulaField field(int column) {
            return place(axis, index, column);
        }

        @Override
        public Edit replaced(List<@Nullable Double> numbers) {
            Double force = numbers.get(2);
            if (force == null) {
                throw new BadInputException("the load needs a number");
            }
            return LinkageEdits.replaceLoad(
                    index, new WorkingLoad(numbers.get(0), numbers.get(1), force, numbers.get(3)));
        }
    }

    WorkingLoadsPanel(Workbench bench) {

        DataTable<Entry> table = new DataTable<>(
                "working-loads",
                "Double-click a number to type it. A positive load opposes a rise of the tool. An empty end is the master's.",
                "No working loads yet.");
        table.column("Number", 70, entry -> String.valueOf(entry.index + 1));
        RangeColumns.add(bench, table, "Change working load", TITLES);
        table.column("Unit", 70, entry -> bench.law().axis().loadUnit());
        getChildren()
                .addAll(
                        table.buttons(
                                bench.menus(),
                                List.of(ADD),
                                entry -> bench.attempt(
                                        () -> bench.edit("Remove working load", LinkageEdits.removeLoad(entry.index)))),
                        table);
        setHgrow(table, Priority.ALWAYS);
        bench.keepUpdated(this, () -> {
            List<WorkingLoad> loads =
                    bench.law().unshifted().axis().attachments().loads();
            table.setRows(IntStream.range(0, loads.size())
                    .mapToObj(i -> new Entry(bench.axis(), i, loads.get(i)))
                    .toList());
        });
    }

    private static FormulaField place(int axis, int index, int column) {
        return FormulaField.ofAxis(axis, "loads", index, FIELDS.get(column));
    }

    /** Asks for a new load, at first over the selected segment. */
    static void ask(Workbench bench) {
        Law law = bench.law().unshifted();
        Segment segment = law.segment(bench.selectedIndex());
        String unit = law.axis().loadUnit();
        Form form = new Form(
                "A load on the tool, which the cam or the motor must overcome. It moves with the segments that it lies on.");
        List<NumberField> fields = List.of(
                form.number(
                        TITLES.get(0),
                        bench.masterUnit(),
                        law.phase().toMaster(segment.start(), Side.RIGHT),
                        "Empty for the master's start"),
                form.number(
                        TITLES.get(1),
                        bench.masterUnit(),
                        law.phase().toMaster(segment.end(), Side.LEFT),
                        "Empty for the master's end; on a cycle it may lie before the start"),
                form.number(TITLES.get(2), unit, null, "A positive load opposes a rise"),
                form.number(
                        TITLES.get(3),
                        unit,
                        null,
                        "The load changes to this in a straight line; empty for a constant load"));
        IntStream.range(0, fields.size())
                .forEach(i -> fields.get(i)
                        .tie(
                                bench.project(),
                                place(
                                        bench.axis(),
                                        law.axis().attachments().loads().size(),
                                        i)));
        bench.dialogs().ask("Working load", form, "Add", () -> {
            WorkingLoad load = new WorkingLoad(
                    fields.get(0).optionalNumber(),
                    fields.get(1).optionalNumber(),
                    fields.get(2).number(),
                    fields.get(3).optionalNumber());
            bench.edit("Add working load", NumberField.withFormulas(LinkageEdits.addLoad(load), form));
            bench.extensions().reveal(TITLE);
        });
    }
}
