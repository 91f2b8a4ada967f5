package org.motionlaw.app.editor.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.axes.AxesFeature;
import org.motionlaw.app.editor.cam.CamFeature;
import org.motionlaw.app.editor.commands.ConstraintCommands;
import org.motionlaw.app.editor.commands.EditCommands;
import org.motionlaw.app.editor.commands.SegmentCommands;
import org.motionlaw.app.editor.commands.SplineCommands;
import org.motionlaw.app.editor.commands.ViewCommands;
import org.motionlaw.app.editor.dynamics.DynamicsFeature;
import org.motionlaw.app.editor.export.ExportFeature;
import org.motionlaw.app.editor.files.FileCommands;
import org.motionlaw.app.editor.files.Recovery;
import org.motionlaw.app.editor.fit.ImportFeature;
import org.motionlaw.app.editor.help.HelpCommands;
import org.motionlaw.app.editor.linkage.LinkageFeature;
import org.motionlaw.app.editor.optimize.OptimizeFeature;
import org.motionlaw.app.editor.parameters.ParametersFeature;
import org.motionlaw.app.editor.path.PathFeature;
import org.motionlaw.app.editor.plot.PlotStack;
import org.motionlaw.app.editor.state.Document;
import org.motionlaw.app.editor.state.Settings;
import org.motionlaw.app.editor.state.ViewState;
import org.motionlaw.app.editor.sweep.SweepFeature;
import org.motionlaw.app.editor.ui.Feature;
import org.motionlaw.app.editor.ui.FilePicker;
import org.motionlaw.app.editor.ui.KeyConventions;
import org.motionlaw.app.editor.ui.Messages;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.app.system.ErrorLog;
import org.motionlaw.internal.io.project.ProjectFile;

/** The editor's window, from its start to its close. */
public final class Editor {
    private final Stage stage;
    private final Workbench bench;
    private final FileCommands files;
    private final Recovery recovery;
    private final PlotStack plots;
    private final MainLayout layout;
    private boolean reportingFault;

    /** {@code home} is the folder for settings and recovery files. */
    public Editor(Stage stage, Document document, Path home, Function<Settings, FilePicker> picker) {
        this.stage = stage;
        Settings settings = new Settings(home);
        bench = new Workbench(stage, document, settings, picker.apply(settings));
        // A window must not close while its key event is under way; see DeferredKeyHandler.
        files = new FileCommands(bench, () -> Platform.runLater(this::close));
        Messages messages = bench.messages();
        Consumer<String> warn = cause -> messages.hint("No recovery copy could be kept: " + cause + ".");
        recovery = new Recovery(home, document, cause -> Platform.runLater(() -> warn.accept(cause)));
        features().forEach(feature -> feature.install(bench));
        plots = new PlotStack(bench);
        layout = new MainLayout(bench, plots);
        bench.dialogs().style(layout);
        bench.view()
                .flag(ViewState.Switch.DARK)
                .addListener((source, before, after) -> bench.dialogs().style(layout));
        WindowPlacement.remember(stage, layout, settings);
        acceptDrops(stage.getScene());

        Runnable retitle = () -> stage.setTitle((document.changed() ? "*" : "") + document.title() + " – MotionLaw");
        retitle.run();
        document.onCommit(retitle);
        stage.setOnCloseRequest(event -> {
            event.consume();
            bench.command(() -> bench.afterSaving(this::close));
        });
    }

    private static List<Feature> features() {
        return List.of(
                new EditCommands(),
                new ParametersFeature(),
                SplineCommands::new,
                SegmentCommands::new,
                new ConstraintCommands(),
                ViewCommands::new,
                new ImportFeature(),
                new ExportFeature(),
                LinkageFeature::new,
                new CamFeature(),
                OptimizeFeature::new,
                new DynamicsFeature(),
                new AxesFeature(),
                new PathFeature(),
                new SweepFeature(),
                new HelpCommands());
    }

    /** Shows the whole window at once. */
    public void show(@Nullable Path file) {
        showPlots(file);
        complete();
    }

    /** Shows the window with only its plots, which take half of the time to start, and opens a file if one is given. */
    public void showPlots(@Nullable Path file) {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> reportFault(failure));
        stage.show();
        plots.requestFocus();
        if (file == null) {
            bench.messages()
                    .hint("Drag a handle, a curve or a ring. F1 opens the manual, and " + KeyConventions.shortcutKey()
                            + "+F finds a command.");
        } else {
            files.open(file);
        }
    }

    /** Adds the rest of the window, and offers any work that was left unsaved. */
    public void complete() {
        layout.complete();
        Optional.ofNullable(Editor.class.getResource("/org/motionlaw/app/editor/icon.png"))
                .ifPresent(icon -> stage.getIcons().add(new Image(icon.toExternalForm())));
        files.offerRecovery(recovery);
    }

    public Workbench bench() {
        return bench;
    }

    public PlotStack plots() {
        return plots;
    }

    /** Closes the window without asking. */
    public void close() {
        bench.settings().save();
        recovery.close();
        stage.close();
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> dropped = event.getDragboard().getFiles();
            event.setDropCompleted(!dropped.isEmpty());
            dropped.stream()
                    .findFirst()
                    .map(File::toPath)
                    .ifPresent(file -> Platform.runLater(() -> bench.attempt(() -> openDropped(file))));
        });
    }

    private void openDropped(Path file) {
        if (ProjectFile.hasExtension(file.toString())) {
            bench.afterSaving(() -> files.open(file));
        } else {
            bench.extensions().openTable(file);
        }
    }

    /** Logs a fault and says so, once at a time: a fault in drawing would otherwise repeat on every pulse. */
    private void reportFault(Throwable failure) {
        if (!reportingFault) {
            reportingFault = true;
            String message = ErrorLog.record(failure);
            Platform.runLater(() -> {
                bench.document().cancelPreview();
                bench.dialogs()
                        .tell("Something went wrong", "Your design is still open, and can be saved.\n\n" + message)
                        .setOnHidden(event -> reportingFault = false);
            });
        }
    }
}
