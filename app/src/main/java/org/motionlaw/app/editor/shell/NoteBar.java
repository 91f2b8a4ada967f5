package org.motionlaw.app.editor.shell;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.NotificationPane;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Messages;

/** The latest note or refusal. It takes a line of its own above the status bar, so it covers nothing. */
final class NoteBar extends NotificationPane {
    /** The least height of ControlsFX's bar, and the room that it needs around the text. */
    private static final double LEAST_HEIGHT = 40;

    private static final Dimension2D PADDING = new Dimension2D(64, 10);

    private final Label text = Controls.paragraph("");

    private NoteBar(Messages messages) {
        super(new Region());
        text.setId("note");
        text.prefWidthProperty().bind(widthProperty().subtract(PADDING.getWidth()));
        // The bar asks for a height without giving a width. The box answers with that of the wrapped text.
        VBox box = new VBox(text);
        box.setAlignment(Pos.CENTER_LEFT);
        box.setPadding(new Insets(PADDING.getHeight() / 2, 0, PADDING.getHeight() / 2, 0));
        setGraphic(box);
        setShowFromTop(false);
        setOnHiding(event -> messages.note(""));
    }

    /** Puts a place for the bar into a box that is in the window. The bar is made when there is a first note. */
    static void addTo(VBox box, int index, Messages messages) {
        StackPane place = new StackPane();
        box.getChildren().add(index, place);
        Consumer<Optional<Messages.Note>> update = note -> {
            if (note.isPresent() && place.getChildren().isEmpty()) {
                place.getChildren().add(new NoteBar(messages));
                place.applyCss();
            }
            Controls.show(place, note.isPresent());
            note.ifPresent(shown -> ((NoteBar) place.getChildren().get(0)).showNote(shown));
        };
        update.accept(messages.current().getValue());
        messages.current().addListener((source, before, note) -> update.accept(note));
    }

    private void showNote(Messages.Note note) {
        text.setText(note.text());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("refusal"), note.refusal());
        requestLayout();
        show();
    }

    /** The pane's bar would lie over its content, so the pane is just as high as the bar. */
    @Override
    protected double computePrefHeight(double width) {
        return Math.max(
                LEAST_HEIGHT, text.prefHeight(getScene().getWidth() - PADDING.getWidth()) + PADDING.getHeight());
    }
}
