package org.motionlaw.app.editor.shell;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javafx.collections.ListChangeListener;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Form;
import org.motionlaw.app.editor.ui.Messages;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.util.Names;

/** The foot of the window: a hint, the free degrees of freedom, and the button that lists the notes. */
final class StatusLine extends StatusBar {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final double LIST_WIDTH = 560;
    private static final double LIST_HEIGHT = 360;

    private final Workbench bench;
    private final Button notes =
            Controls.button(Feather.MESSAGE_SQUARE, "List the notes since this project was opened", this::listNotes);

    StatusLine(Workbench bench) {
        this.bench = bench;
        Messages messages = bench.messages();
        textProperty().bind(messages.hints());
        setMinWidth(0);
        Label freedom = Controls.tip(
                Controls.label("", "muted"),
                "How many numbers of this axis its joins, conditions and locks leave free");
        freedom.setId("freedom");
        freedom.setMinWidth(Region.USE_PREF_SIZE);
        notes.setId("notes");
        notes.setFocusTraversable(false);
        Runnable count = () -> {
            notes.setText(Names.counted(messages.kept().size(), "note"));
            Controls.show(notes, !messages.kept().isEmpty());
        };
        count.run();
        messages.kept().addListener((ListChangeListener<Messages.Note>) change -> count.run());
        getRightItems().addAll(notes, freedom);
        bench.keepUpdated(
                this,
                () -> freedom.setText(Names.counted(bench.document().freedom().degrees(), "degree") + " of freedom"));
    }

    private void listNotes() {
        Form list = new Form();
        for (Messages.Note note : bench.messages().kept()) {
            Label text = Controls.paragraph(note.text(), note.refusal() ? "error" : "note");
            text.setPrefWidth(LIST_WIDTH);
            list.addRow(list.getRowCount(), Controls.label(TIME.format(note.time()), "muted"), text);
        }
        list.setId("note-list");
        list.setPadding(new Insets(8, 12, 8, 12));
        ScrollPane scroll = new ScrollPane(list);
        scroll.setMaxHeight(LIST_HEIGHT);
        scroll.setFitToWidth(true);
        PopOver popOver = new PopOver(scroll);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        // A plain rectangle needs no transparent window, which a remote desktop may lack.
        popOver.setArrowSize(0);
        popOver.setCornerRadius(0);
        popOver.setArrowLocation(PopOver.ArrowLocation.BOTTOM_RIGHT);
        bench.dialogs().style(popOver.getRoot());
        popOver.show(notes, -2);
    }
}
