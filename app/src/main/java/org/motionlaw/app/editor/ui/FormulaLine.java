package org.motionlaw.app.editor.ui;

import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.TextStyle;

/** Shows the whole of a formula under its field, while it is too long for the field. */
final class FormulaLine {
    private static final PseudoClass OVERFLOWING = PseudoClass.getPseudoClass("overflowing");
    private static final TextStyle FIELD_TEXT =
            TextStyle.of(Palette.LIGHT.text()).sized(12);
    /** In pixels: the field's padding, and the value that stands before the formula. */
    private static final double RESERVED = 76;

    private final NumberField field;
    private final Region label;
    private final VBox cell;
    private @Nullable Label line;

    private FormulaLine(NumberField field, Region label, VBox cell) {
        this.field = field;
        this.label = label;
        this.cell = cell;
    }

    /** {@code cell} holds the field, and stands beside {@code label} in a grid. */
    static void install(NumberField field, Region label, VBox cell) {
        FormulaLine formula = new FormulaLine(field, label, cell);
        field.textProperty().addListener((source, before, after) -> formula.update());
        // The width changes during the layout, which must end before the grid gets another line.
        field.widthProperty().addListener((source, before, after) -> {
            if (field.showsFormula()) {
                Platform.runLater(formula::update);
            }
        });
    }

    private void update() {
        boolean overflowing = field.showsFormula()
                && field.getWidth() > 0
                && CanvasSurface.width(field.getText(), FIELD_TEXT) > field.getWidth() - RESERVED;
        field.pseudoClassStateChanged(OVERFLOWING, overflowing);
        if (overflowing && line == null) {
            line = Controls.paragraph("", "formula-line");
            line.prefWidthProperty().bind(field.widthProperty());
            line.setOnMouseClicked(event -> field.requestFocus());
            cell.getChildren().add(line);
            GridPane.setValignment(label, VPos.TOP);
            label.setMinHeight(Math.max(label.getHeight(), field.getHeight()));
        }
        if (line != null) {
            // Spaces around the signs let the text wrap between the terms.
            line.setText(field.getText().replaceAll("(?<=[\\p{L}\\p{N})])(?<!\\d[eE])\\s*([-+])\\s*", " $1 "));
            Controls.show(line, overflowing);
        }
    }
}
