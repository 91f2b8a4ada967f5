package org.motionlaw.app.editor.export;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.cam.EdgesPicture;
import org.motionlaw.app.editor.ui.CanvasPane;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.system.ErrorLog;
import org.motionlaw.error.BadInputException;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.io.cam.CamFormat;
import org.motionlaw.internal.io.export.PreparedExport;

/** The first lines or the drawing of an export and its statement, or why it is refused. It is computed off the UI thread. */
final class ExportPreview extends VBox {
    private static final int LINES = 400;

    private final TextArea text = Controls.tip(new TextArea(), "The first lines of the file");
    private final Label statement = Controls.paragraph("");
    private final BooleanProperty refused = new SimpleBooleanProperty();
    private final BooleanProperty tabular = new SimpleBooleanProperty();
    private final AtomicInteger latest = new AtomicInteger();

    private final CanvasPane drawing;
    private Optional<EdgesPicture> picture = Optional.empty();

    ExportPreview(Palette palette) {
        super(8);
        drawing = new CanvasPane((surface, box) -> picture.ifPresent(shown -> shown.paint(surface, box, palette)));
        drawing.setId("export-drawing");
        drawing.setVisible(false);
        text.setId("export-preview");
        text.setEditable(false);
        text.getStyleClass().add("monospace");
        text.setPrefSize(680, 260);
        statement.setId("export-statement");
        statement.setPrefWidth(600);
        statement.setMaxWidth(Double.MAX_VALUE);
        text.visibleProperty().bind(drawing.visibleProperty().not());
        StackPane file = new StackPane(text, drawing);
        setVgrow(file, Priority.ALWAYS);
        getChildren().addAll(file, statement);
    }

    ReadOnlyBooleanProperty refused() {
        return refused;
    }

    /** Whether the export has a table to copy. */
    ReadOnlyBooleanProperty tabular() {
        return tabular;
    }

    /** Cancels the running preview, and shows the export that {@code readForm} now gives. */
    void show(Supplier<ExportJob> readForm) {
        int generation = latest.incrementAndGet();
        try {
            ExportJob job = readForm.get();
            refused.set(false);
            tabular.set(!(job.request().format() instanceof CamFormat));
            // What is shown no longer matches the form.
            setOpacity(0.6);
            Thread thread = new Thread(() -> prepare(job, generation), "motionlaw-preview");
            thread.setDaemon(true);
            thread.start();
        } catch (BadInputException | RefusalException e) {
            present("", Controls.sentence(e.getMessage()), true);
        }
    }

    void stop() {
        latest.incrementAndGet();
    }

    private void prepare(ExportJob job, int generation) {
        Runnable outcome;
        try {
            PreparedExport export = job.prepare(fraction -> {
                if (latest.get() != generation) {
                    throw new CancellationException();
                }
            });
            Optional<EdgesPicture> drawn = job.picture();
            String lines = drawn.isPresent() ? "" : FirstLines.of(job.preview(export), LINES);
            outcome = () -> {
                present(lines, String.join("\n", export.summary()), false);
                picture = drawn;
                drawing.setVisible(drawn.isPresent());
                drawing.invalidate();
            };
        } catch (CancellationException superseded) {
            return;
        } catch (BadInputException | RefusalException e) {
            outcome = () -> present("", Controls.sentence(e.getMessage()), true);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            String message = ErrorLog.record(fault);
            outcome = () -> present("", message, true);
        }
        Runnable shown = outcome;
        Platform.runLater(() -> {
            if (latest.get() == generation) {
                shown.run();
            }
        });
    }

    private void present(String lines, String remark, boolean failed) {
        setOpacity(1);
        drawing.setVisible(false);
        text.setText(lines);
        statement.setText(remark);
        statement.getStyleClass().remove("error");
        if (failed) {
            statement.getStyleClass().add("error");
        }
        refused.set(failed);
    }
}
