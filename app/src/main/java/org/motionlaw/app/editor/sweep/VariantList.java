package org.motionlaw.app.editor.sweep;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.NavigatorList;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.edit.parameter.ParameterEdits;
import org.motionlaw.internal.model.parameter.ParameterSet;
import org.motionlaw.internal.model.parameter.Variant;

/** The project's variants. A click uses one, and the selected row is the one that the parameters match. */
final class VariantList extends NavigatorList<VariantList.Product> {
    static final String SAVE = "Save as variant…";
    static final String REMOVE = "Remove a variant…";
    private static final int ROW_HEIGHT = 36;
    private static final int MOST_ROWS = 4;

    private final Workbench bench;

    /** A row: a variant's name, and those of its values that tell it from the others. */
    record Product(String name, String values) {}

    VariantList(Workbench bench) {
        super(bench.menus(), "Variants", index -> use(bench, index), SAVE, REMOVE);
        this.bench = bench;
        Controls.tip(list, "Click a variant to give the parameters its values");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new ProductCell());
        bench.keepUpdated(this, this::fill);
    }

    private static void use(Workbench bench, int index) {
        String name = bench.project().parameters().variants().get(index).name();
        bench.attempt(() -> bench.edit("Use variant", ParameterEdits.useVariant(name)));
    }

    private void fill() {
        ParameterSet set = bench.project().parameters();
        int selected = list.getSelectionModel().getSelectedIndex();
        int inUse = IntStream.concat(
                        IntStream.of(selected),
                        IntStream.range(0, set.variants().size()))
                .filter(index -> index >= 0
                        && index < set.variants().size()
                        && set.variants().get(index).matches(set.parameters()))
                .findFirst()
                .orElse(-1);
        setRows(
                set.variants().stream()
                        .map(variant -> product(variant, set.variants()))
                        .toList(),
                inUse);
        list.setPrefHeight(ROW_HEIGHT * Math.min(MOST_ROWS, set.variants().size()) + 4);
    }

    @Override
    protected List<MenuItem> contextItems() {
        return bench.menus()
                .items(bench.menus().actions().stream()
                        .filter(action -> List.of(SAVE, REMOVE).contains(action.text()))
                        .toList());
    }

    private static Product product(Variant variant, List<Variant> all) {
        return new Product(
                variant.name(),
                variant.settings().entrySet().stream()
                        .filter(setting -> all.size() == 1
                                || all.stream()
                                        .anyMatch(other -> !setting.getValue()
                                                .equals(other.settings().get(setting.getKey()))))
                        .map(setting -> setting.getKey() + " " + setting.getValue())
                        .collect(Collectors.joining(", ")));
    }

    private static final class ProductCell extends ListCell<Product> {
        private final Label name = new Label();
        private final Label values = Controls.tip(Controls.label("", "muted"), "");
        private final VBox box = new VBox(name, values);

        ProductCell() {
            setPrefWidth(0);
            box.setAlignment(Pos.CENTER_LEFT);
        }

        @Override
        protected void updateItem(@Nullable Product item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(item == null ? null : box);
            if (item != null) {
                name.setText(item.name);
                values.setText(item.values);
                values.getTooltip().setText(item.name + ": " + item.values);
            }
        }
    }
}
