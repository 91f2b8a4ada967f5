package org.motionlaw.app.editor.ui;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.util.Names;

/** A grid of labelled fields, for a dialog or a panel. Each method adds a row and returns its control. */
public final class Form extends GridPane {
    /** In a narrow form, a longer label takes a line for each word. */
    private static final int NARROW_LABEL = 12;

    private static final Insets ROW_MARGIN = new Insets(3, 0, 3, 0);

    private boolean wrapsFormulas;

    public Form() {
        getStyleClass().add("form");
        // Margins instead of a gap, so that a hidden row leaves no space behind.
        getChildren().addListener((ListChangeListener<Node>)
                change -> getChildren().forEach(child -> setMargin(child, ROW_MARGIN)));
        ColumnConstraints fixed = new ColumnConstraints();
        fixed.setMinWidth(Region.USE_PREF_SIZE);
        ColumnConstraints growing = new ColumnConstraints();
        growing.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(fixed, growing);
    }

    /** A form that starts with a paragraph on what it is for. */
    public Form(String explanation) {
        this();
        Label paragraph = Controls.paragraph(explanation, "muted");
        paragraph.setPrefWidth(380);
        paragraph.setMaxWidth(Double.MAX_VALUE);
        wide(paragraph);
    }

    /** A form for a narrow panel that scrolls: a formula that is too long for its field stands under it. */
    public static Form narrow() {
        Form form = new Form();
        form.wrapsFormulas = true;
        return form;
    }

    /** Null leaves the field empty. */
    public NumberField number(String label, String unit, @Nullable Double value, String tip) {
        return number(label, Controls.label(unit, "muted"), value, tip);
    }

    /** A number whose unit can change later. */
    public NumberField number(String label, Label unit, @Nullable Double value, String tip) {
        NumberField field = new NumberField(label, tip);
        field.setNumber(value);
        field.setId(id(label));
        unit.setMinWidth(Region.USE_PREF_SIZE);
        HBox pair = new HBox(6, field, unit);
        pair.setAlignment(Pos.CENTER_LEFT);
        if (wrapsFormulas) {
            Label name = new Label(label.length() > NARROW_LABEL ? label.replace(' ', '\n') : label);
            VBox cell = new VBox(2, pair);
            addRow(getRowCount(), name, cell);
            FormulaLine.install(field, name, cell);
        } else {
            row(label, pair);
        }
        return field;
    }

    public TextField text(String label, String value, String tip) {
        TextField field = Controls.tip(new TextField(value), tip);
        field.setId(id(label));
        return row(label, field);
    }

    public <T> ComboBox<T> choice(String label, List<T> items, T value, Function<T, String> name, String tip) {
        ComboBox<T> box = Controls.choice(items, name, tip);
        box.setValue(value);
        box.setId(id(label));
        box.setMaxWidth(Double.MAX_VALUE);
        return row(label, box);
    }

    /** Chooses a derivative's order, from displacement up to {@code highest}. */
    public ComboBox<Integer> quantity(String label, int value, int highest, String tip) {
        List<Integer> orders =
                IntStream.rangeClosed(0, Math.max(value, highest)).boxed().toList();
        return choice(label, orders, value, order -> Names.capitalized(Quantity.name(order)), tip);
    }

    public CheckBox flag(String label, boolean value, String tip) {
        CheckBox box = Controls.tip(new CheckBox(label), tip);
        box.setSelected(value);
        box.setId(id(label));
        return wide(box);
    }

    public Label heading(String text) {
        return wide(Controls.label(text, "heading"));
    }

    /** Any node, with a label before it. */
    public <T extends Node> T row(String label, T node) {
        addRow(getRowCount(), new Label(label), node);
        return node;
    }

    /** Any node, across both columns. */
    public <T extends Node> T wide(T node) {
        add(node, 0, getRowCount(), 2, 1);
        return node;
    }

    /** Shows or hides the whole row of one of this form's controls. */
    public void showRow(Node control, boolean shown) {
        Node cell = control;
        while (cell.getParent() != this) {
            cell = cell.getParent();
        }
        Integer row = getRowIndex(cell);
        getChildren().stream()
                .filter(child -> row.equals(getRowIndex(child)))
                .forEach(child -> Controls.show(child, shown));
    }

    /** "End level" has the id "end-level". */
    private static String id(String label) {
        return label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }
}
