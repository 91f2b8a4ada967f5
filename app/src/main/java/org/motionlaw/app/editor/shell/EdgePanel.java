package org.motionlaw.app.editor.shell;

import javafx.beans.property.DoubleProperty;
import javafx.geometry.Side;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.motionlaw.app.editor.state.Settings;
import org.motionlaw.app.editor.ui.Controls;

/**
 * A panel at an edge of the window, with a bar to drag for its size. The size is remembered between starts.
 *
 * @param edge the side of the panel on which the bar lies
 */
record EdgePanel(Side edge, Settings settings, String key, double initial) {
    /** The thickness that the style sheet gives the bar. */
    static final double BAR = 4;

    private static final double MIN_SIZE = 90;

    /** With the bar. */
    double size() {
        return Math.max(MIN_SIZE, settings.number(key, initial)) + BAR;
    }

    Pane around(Region panel) {
        boolean wide = edge.isVertical();
        DoubleProperty size = wide ? panel.prefWidthProperty() : panel.prefHeightProperty();
        size.set(size() - BAR);
        (wide ? panel.minWidthProperty() : panel.minHeightProperty()).set(0);
        Region bar = new Region();
        bar.getStyleClass().add(wide ? "vertical-splitter" : "horizontal-splitter");
        Tooltip.install(bar, Controls.tooltip("Drag to resize"));
        int sign = edge == Side.RIGHT ? 1 : -1;
        bar.setOnMousePressed(press -> {
            double start = wide ? panel.getWidth() : panel.getHeight();
            double most =
                    0.7 * (wide ? bar.getScene().getWidth() : bar.getScene().getHeight());
            bar.setOnMouseDragged(drag -> {
                double moved = wide ? drag.getScreenX() - press.getScreenX() : drag.getScreenY() - press.getScreenY();
                size.set(Math.max(MIN_SIZE, Math.min(most, start + sign * moved)));
                settings.put(key, size.get());
            });
        });
        return !wide ? new VBox(bar, panel) : sign > 0 ? new HBox(panel, bar) : new HBox(bar, panel);
    }
}
