package org.motionlaw.benchmarks;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.motionlaw.app.editor.EditorLauncher;

/** The baseline of the editor's start: a window of the same size, which ends the process once it has been drawn. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            stage.setScene(new Scene(
                    new Pane(), Math.min(screen.getWidth() - 2, 1760), Math.min(screen.getHeight() - 30, 1000)));
            stage.show();
            EditorLauncher.afterFirstFrame(() -> System.exit(0));
        });
    }
}
