package org.motionlaw.app.editor.ui;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.motionlaw.internal.util.Names;

/** Makes the small controls, each with its tooltip. */
public final class Controls {
    private Controls() {}

    public static <T extends Control> T tip(T control, String tip) {
        control.setTooltip(tooltip(tip));
        control.setAccessibleHelp(tip);
        return control;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        tooltip.setShowDelay(Duration.millis(500));
        tooltip.setShowDuration(Duration.seconds(20));
        return tooltip;
    }

    public static Button button(String text, String tip, Runnable action) {
        Button button = new Button(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return tip(button, tip);
    }

    /** A flat button that shows only an icon. */
    public static Button button(Ikon icon, String tip, Runnable action) {
        Button button = button("", tip, action);
        button.setGraphic(new FontIcon(icon));
        button.getStyleClass().add("flat");
        return button;
    }

    public static <T> ComboBox<T> choice(List<T> items, Function<T, String> name, String tip) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(items));
        box.setVisibleRowCount(14);
        box.setOnHidden(event -> DeferredKeyHandler.listClosed());
        box.setConverter(new StringConverter<T>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
        return tip(box, tip);
    }

    /** A label with style classes: "heading", "muted", "error" or "warning". It shows its text as it is. */
    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A muted label that follows a choice, such as the unit of the chosen quantity. */
    public static <T> Label label(ComboBox<T> choice, Function<T, String> text) {
        Label label = label("", "muted");
        label.textProperty().bind(choice.valueProperty().map(text));
        return label;
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Shows a node, or hides it and frees its place. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A message of the core as a sentence. */
    public static String sentence(@Nullable String message) {
        String text = String.valueOf(message);
        boolean startsWithFileName = text.matches("(?s)[^\\s:]+\\.\\w+: .*");
        return (startsWithFileName ? text : Names.capitalized(text)) + (text.matches("(?s).*[.?!]") ? "" : ".");
    }
}
