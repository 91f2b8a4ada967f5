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
    private static final int LINE_HEIGHT = 15;
    private static final int ROW_PADDING = 7;
    private static final int MOST_VALUES = 3;
    private static final int GREATEST_HEIGHT = 160;

    private final Workbench bench;

    /** A row: a variant's name, and those of its values that tell it from the others. */
    record Product(String name, List<String> values) {}

    VariantList(Workbench bench) {
        super(bench.menus(), "Variants", index -> use(bench, index), SAVE, REMOVE);
        this.bench = bench;
        Controls.tip(list, "Click a variant to give the parameters its values");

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
        List<Product> products = set.variants().stream()
                .map(variant -> product(variant, set.variants()))
                .toList();
        int values = products.stream()
                .mapToInt(product -> product.values.size())
                .max()
                .orElse(0);
        double rowHeight = ROW_PADDING + LINE_HEIGHT * (1 + Math.min(MOST_VALUES, values));
        list.setFixedCellSize(rowHeight);
        setRows(products, inUse);
        list.setPrefHeight(Math.min(GREATEST_HEIGHT, rowHeight * products.size()) + 4);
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
                        .toList());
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
                values.setText(item.values.stream().limit(MOST_VALUES).collect(Collectors.joining("\n"))
                        + (item.values.size() > MOST_VALUES ? ", …" : ""));
                values.getTooltip().setText(item.name + ": " + String.join(", ", item.values));
            }
        }
    }
}
