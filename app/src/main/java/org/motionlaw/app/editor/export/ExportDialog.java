package org.motionlaw.app.editor.export;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Dialogs;
import org.motionlaw.app.editor.ui.Form;
import org.motionlaw.app.editor.ui.Throttle;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.error.BadInputException;
import org.motionlaw.error.RefusalException;

/** A form beside the preview of what it exports. */
public final class ExportDialog {
    private ExportDialog() {}

    /**
     * @param everyVariant whether the box for a file for each variant starts ticked
     * @param readForm reads the form, and is asked again whenever one of its controls changes
     * @param below what goes under the preview
     */
    public static void show(
            Workbench bench,
            String title,
            Form form,
            boolean everyVariant,
            Supplier<ExportJob> readForm,
            Node... below) {
        CheckBox variants = form.flag(
                "A file for each variant",
                everyVariant,
                "Each variant's name is added to the file's. The preview shows the design as it is now.");
        form.showRow(variants, !bench.project().parameters().variants().isEmpty());
        ExportPreview preview = new ExportPreview(bench.view().palette());
        Throttle refresh = new Throttle(60, () -> preview.show(readForm));
        watch(form, refresh);
        HBox.setHgrow(preview, Priority.ALWAYS);
        preview.getChildren().addAll(below);
        CheckBox remember = ExportSaver.rememberBox(bench);
        remember.visibleProperty().bind(variants.selectedProperty().not());
        HBox columns = new HBox(18, leftColumn(form, remember), preview);
        columns.setMinHeight(430);
        columns.setPrefHeight(500);
        VBox.setVgrow(columns, Priority.ALWAYS);
        VBox content = new VBox(10, columns);
        ExportSaver.warning(bench).map(ExportDialog::warningLabel).ifPresent(content.getChildren()::add);
        // This place is after Help, so that the button leaves no gap while it is hidden.
        ButtonType copy = new ButtonType("Copy as table", ButtonBar.ButtonData.HELP_2);
        ButtonType export = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                bench.dialogs().create(title, content, copy, export, Dialogs.cancel("Cancel"), Dialogs.HELP);
        Consumer<String> done = message -> {
            dialog.close();
            bench.messages().note(message);
        };
        Map<ButtonType, Consumer<ExportJob>> actions = Map.of(
                copy, job -> job.copy(bench, done),
                export,
                        job -> {
                            if (variants.isSelected()) {
                                VariantSaver.save(bench, job, done);
                            } else {
                                ExportSaver.save(bench, title, job, remember.isSelected(), done);
                            }
                        });
        actions.forEach((type, action) -> {
            Node button = dialog.getDialogPane().lookupButton(type);
            button.disableProperty().bind(preview.refused());
            onAction(button, bench, title, () -> action.accept(readForm.get()));
        });
        dialog.getDialogPane().lookupButton(copy).visibleProperty().bind(preview.tabular());
        dialog.setOnHidden(event -> preview.stop());
        preview.show(readForm);
        dialog.show();
    }

    /** The dialog stays until the work is done, so that the user's choices survive a failure. */
    private static void onAction(Node button, Workbench bench, String title, Runnable action) {
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            try {
                action.run();
            } catch (BadInputException | RefusalException e) {
                bench.dialogs().tell(title + " was not possible", String.valueOf(e.getMessage()));
            }
        });
    }

    private static Label warningLabel(String warning) {
        Label label = Controls.paragraph(warning, "warning");
        label.setId("export-warning");
        label.setPrefWidth(900);
        return label;
    }

    /** The form scrolls, because a format may add more rows than a small screen holds. */
    private static Node leftColumn(Form form, CheckBox remember) {
        ScrollPane scroll = new ScrollPane(form);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setStyle("-fx-background-color: transparent; -fx-padding: 0;");
        form.setPadding(new Insets(0, 6, 0, 0));
        VBox.setVgrow(scroll, Priority.ALWAYS);
        VBox column = new VBox(8, scroll, remember);
        column.setMinWidth(340);
        column.setPrefWidth(340);
        return column;
    }

    private static void watch(Node node, Runnable changed) {
        if (node instanceof TextField field) {
            field.textProperty().addListener((source, before, after) -> changed.run());
        } else if (node instanceof ComboBox<?> box) {
            box.valueProperty().addListener((source, before, after) -> changed.run());
        } else if (node instanceof CheckBox box) {
            box.selectedProperty().addListener((source, before, after) -> changed.run());
        } else if (node instanceof Pane pane) {
            pane.getChildren().forEach(child -> watch(child, changed));
        }
    }
}
