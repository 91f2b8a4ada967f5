package org.motionlaw.app.editor.linkage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.DataTable;
import org.motionlaw.app.editor.ui.Form;
import org.motionlaw.app.editor.ui.NumberField;
import org.motionlaw.app.editor.ui.RangeColumns;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.check.Margin;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.mechanism.LinkageEdits;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Limit;
import org.motionlaw.internal.model.OutOfReach;
import org.motionlaw.internal.model.linkage.LinkageSide;
import org.motionlaw.internal.model.parameter.FormulaField;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.ShownUnit;

/** The limits on the side of a linkage that follows from the law, as a table to type in. */
final class LinkedLimitsPanel extends HBox {
    static final String TITLE = "Linkage limits";
    static final String ADD = "Limit the other side…";

    private static final List<String> FIELDS = List.of("from", "to", "min", "max");

    private final Workbench bench;

    /** A stored limit, with its index and that of its axis. */
    private record Entry(int axis, int index, Limit limit, ShownUnit unit, String state)
            implements RangeColumns.RangeRow {
        @Override
        public List<@Nullable Double> numbers() {
            return Arrays.asList(limit.from(), limit.to(), limit.min(), limit.max());
        }

        @Override
        public double factor() {
            return unit.factor();
        }

        @Override
        public FormulaField field(int column) {
            return place(axis, index, column);
        }

        @Override
        public Edit replaced(List<@Nullable Double> numbers) {
            return LinkageEdits.replaceLinkedLimit(
                    index, new Limit(limit.order(), numbers.get(2), numbers.get(3), numbers.get(0), numbers.get(1)));
        }
    }

    LinkedLimitsPanel(Workbench bench) {
        this.bench = bench;
        DataTable<Entry> table = new DataTable<>(
                "linked-limits",
                "Double-click a number to type it. Leave a field empty for no bound.",
                "No limits yet.");
        table.column("Limit on", 150, entry -> side(bench) + " " + Quantity.name(entry.limit.order()));
        RangeColumns.add(bench, table, "Change limit", List.of("From", "To", "Min", "Max"));
        table.column("Unit", 90, entry -> entry.unit.symbol());
        table.column("State", 220, Entry::state);
        getChildren()
                .addAll(
                        table.buttons(
                                bench.menus(),
                                List.of(ADD),
                                entry -> bench.attempt(
                                        () -> bench.edit("Remove limit", LinkageEdits.removeLinkedLimit(entry.index)))),
                        table);
        setHgrow(table, Priority.ALWAYS);
        bench.keepUpdated(this, () -> table.setRows(entries()));
    }

    private static LinkageSide side(Workbench bench) {
        return bench.law()
                .axis()
                .kinematics()
                .map(found -> found.linkage().law().other())
                .orElse(LinkageSide.DRIVE);
    }

    private static ShownUnit unit(Workbench bench, int order) {
        return bench.view()
                .shownBasis()
                .shown(bench.law().master(), bench.law().axis().unitOf(side(bench)), order);
    }

    private static FormulaField place(int axis, int index, int column) {
        return FormulaField.ofAxis(axis, "linkage", "limits", index, FIELDS.get(column));
    }

    private List<Entry> entries() {
        Law law = bench.law().unshifted();
        List<Limit> limits = law.axis().attachments().linkedLimits();
        return IntStream.range(0, limits.size())
                .mapToObj(i -> new Entry(
                        bench.axis(),
                        i,
                        limits.get(i),
                        unit(bench, limits.get(i).order()),
                        OutOfReach.of(law).isPresent()
                                ? "–"
                                : Margin.ofLimit(law.linked(), limits.get(i))
                                        .describe(
                                                law.linked(),
                                                unit(bench, limits.get(i).order()))))
                .toList();
    }

    /** Asks for a new limit. */
    static void ask(Workbench bench) {
        Form form =
                new Form("Bounds the " + side(bench) + "'s motion, which follows from the law through the linkage.");
        ComboBox<Integer> quantity = form.quantity("Quantity", Quantity.VELOCITY, Quantity.JERK, "What is limited");
        NumberField min = form.number(
                "Min",
                Controls.label(quantity, order -> unit(bench, order).symbol()),
                null,
                "The lower bound; empty for none");
        NumberField max = form.number(
                "Max",
                Controls.label(quantity, order -> unit(bench, order).symbol()),
                null,
                "The upper bound; empty for none");
        NumberField from = form.number("From", bench.masterUnit(), null, "Empty for the master's start");
        NumberField to = form.number("To", bench.masterUnit(), null, "Empty for the master's end");
        int index = bench.law().axis().attachments().linkedLimits().size();
        bench.dialogs().ask("Limit the " + side(bench), form, "Add", () -> {
            double factor = unit(bench, quantity.getValue()).factor();
            Function<NumberField, @Nullable Double> stored =
                    bound -> bound.optionalNumber() == null ? null : bound.number() / factor;
            List<NumberField> fields = List.of(from, to, min, max);
            IntStream.range(0, fields.size())
                    .forEach(
                            i -> fields.get(i).tie(bench.project(), place(bench.axis(), index, i), i < 2 ? 1 : factor));
            bench.edit(
                    "Add limit",
                    NumberField.withFormulas(
                            LinkageEdits.addLinkedLimit(new Limit(
                                    quantity.getValue(),
                                    stored.apply(min),
                                    stored.apply(max),
                                    from.optionalNumber(),
                                    to.optionalNumber())),
                            form));
            bench.extensions().reveal(TITLE);
        });
    }
}
