package org.motionlaw.app.editor;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.files.SystemFilePicker;
import org.motionlaw.app.editor.shell.Editor;
import org.motionlaw.app.editor.state.Document;
import org.motionlaw.app.editor.state.Snapshot;
import org.motionlaw.app.system.Installation;
import org.motionlaw.error.BadInputException;
import org.motionlaw.internal.model.ControlPoint;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.samples.Samples;

/** Starts JavaFX and the editor, or says what this machine lacks for it. */
public final class EditorLauncher {
    /** Held here, because the logging system keeps its loggers only weakly. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private EditorLauncher() {}

    /** Returns when the window has been closed. */
    public static void open(@Nullable Path file) {
        boolean linux = Installation.isSystem("linux") && System.getProperty("glass.platform") == null;
        if (linux && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            throw unavailable("the editor needs a display, and DISPLAY is not set", file);
        }
        // JavaFX warns whenever it is loaded from the class path, which works well.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        CompletableFuture<Document> first = CompletableFuture.supplyAsync(() -> {
            Document document = new Document(Samples.open(Samples.DOUBLE_DWELL));
            document.freedom().status(new ControlPoint(0, Quantity.VELOCITY, 0));

            return document;
        });
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(first, file, closed));
        } catch (RuntimeException | LinkageError e) {
            throw unavailable(
                    String.valueOf(e.getMessage()).contains("DISPLAY")
                            ? "the editor cannot open the display " + System.getenv("DISPLAY")
                            : "the editor cannot start"
                                    + (linux ? ": it needs GTK 3 (on Debian or Ubuntu: apt install libgtk-3-0)" : "")
                                    + ". JavaFX says: "
                                    + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
                    file);
        }
        // This thread has nothing else to do, and finding the system's font takes a while.
        Font.getDefault();
        closed.join();
    }

    private static void show(
            CompletableFuture<Document> first, @Nullable Path file, CompletableFuture<Boolean> closed) {
        try {
            Stage stage = new Stage();
            stage.setOnHidden(event -> closed.complete(true));
            Editor editor = new Editor(
                    stage, first.join(), Installation.home(), settings -> new SystemFilePicker(stage, settings));
            editor.showPlots(file);
            afterFirstFrame(() -> {
                if (Installation.trialStart().equals(Optional.of("plots"))) {
                    Platform.exit();
                    return;
                }
                // The panels need the problems, so they are found while the menus are made.
                Snapshot shown = editor.bench().document().committed();
                DerivativeBasis basis = editor.bench().view().shownBasis();
                CompletableFuture.runAsync(() -> shown.findings(basis));
                editor.complete();
                Installation.trialStart().ifPresent(trial -> afterFirstFrame(Platform::exit));
            });
        } catch (RuntimeException | Error e) {
            closed.completeExceptionally(e);
        }
    }

    /** Runs something on JavaFX's thread, once the windows that are showing have been drawn. */
    public static void afterFirstFrame(Runnable next) {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                // The first pulse lays out and the second waits for its picture, so the third comes after that.
                if (++pulses == 3) {
                    stop();
                    next.run();
                }
            }
        }.start();
    }

    private static BadInputException unavailable(String cause, @Nullable Path file) {
        String project = file == null ? "profiles-samples/samples/" + Samples.DOUBLE_DWELL : file.toString();
        return new BadInputException(cause + ".\nEvery other command works without it, for example:\n  motionlaw check "
                + project + "\n  motionlaw --help");
    }
}
