package org.motionlaw.app.editor.ui;

import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Delivers a dialog's Enter and Esc after the system's key event has ended. Under GTK, JavaFX 21 goes on using a window
 * that a key pressed in a text field has closed, which can crash the process.
 */
final class DeferredKeyHandler implements EventHandler<KeyEvent> {
    private final Node dialog;
    private boolean delivering;

    /** Whether the present event has closed the list of a choice. */
    private static boolean closingList;

    DeferredKeyHandler(Node dialog) {
        this.dialog = dialog;
    }

    /** The Enter that chooses from a list goes on to the dialog, where it must not press the default button. */
    static void listClosed() {
        closingList = true;
        Platform.runLater(() -> closingList = false);
    }

    @Override
    public void handle(KeyEvent event) {
        if (!delivering && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE)) {
            // Tables and text areas swallow Esc, so it goes straight to the dialog.
            KeyEvent copy = event.copyFor(dialog, event.getCode() == KeyCode.ESCAPE ? dialog : event.getTarget());
            event.consume();
            if (!closingList) {
                Platform.runLater(() -> deliver(copy));
            }
        }
    }

    private void deliver(KeyEvent event) {
        delivering = true;
        try {
            Event.fireEvent(event.getTarget(), event);
        } finally {
            delivering = false;
        }
    }
}
