package org.motionlaw.app.editor.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.TextArea;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Dialogs;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.io.AtomicFile;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.sweep.VariantExport;
import org.motionlaw.internal.util.Lists;

/** Asks for a name, and writes a file for each variant, all or nothing. */
final class VariantSaver {
    private static final String TITLE = "Export every variant";

    private VariantSaver() {}

    /** {@code done} gets a message for the user once every file is whole. */
    static void save(Workbench bench, ExportJob job, Consumer<String> done) {
        bench.requireIdle();
        bench.files()
                .toSave(
                        TITLE + ": each one's name is added to this",
                        bench.document().title(),
                        job.kind())
                .ifPresent(pattern -> {
                    Collection<Path> files =
                            VariantExport.paths(job.project(), pattern).values();
                    bench.document()
                            .file()
                            .ifPresent(project ->
                                    files.forEach(file -> AtomicFile.requireDistinct(project, "project", file)));
                    // The system's dialog has asked only about the name that was typed.
                    List<String> existing = files.stream()
                            .filter(Files::exists)
                            .map(file -> String.valueOf(file.getFileName()))
                            .toList();
                    if (existing.isEmpty()) {
                        write(bench, job, pattern, done);
                    } else {
                        bench.dialogs()
                                .choose(
                                        "Replace the old files?",
                                        "This will replace " + Lists.prose(existing, 6) + ".",
                                        new Dialogs.Answer(
                                                "Replace",
                                                ButtonBar.ButtonData.YES,
                                                () -> write(bench, job, pattern, done)));
                    }
                });
    }

    private static void write(Workbench bench, ExportJob job, Path pattern, Consumer<String> done) {
        DerivativeBasis basis = bench.view().shownBasis();
        bench.writeInBackground(
                TITLE,
                progress -> {
                    VariantExport export =
                            VariantExport.prepare(job.project(), job.request(), pattern, basis, progress);
                    export.write();
                    return export;
                },
                export -> {
                    long warnings = export.statement().stream()
                            .filter(line -> line.strip().startsWith("warning:"))
                            .count();
                    done.accept("Saved a file for each variant"
                            + (warnings == 0
                                    ? "."
                                    : warnings == 1 ? ", with a warning." : ", with " + warnings + " warnings."));
                    TextArea statement = Controls.tip(
                            new TextArea(String.join("\n", export.statement())),
                            "Each file, with its worst errors and any problems of its design");
                    statement.setId("variants-statement");
                    statement.setEditable(false);
                    statement.setWrapText(true);
                    statement.setPrefSize(720, 280);
                    bench.dialogs().show("The files of the variants", statement);
                });
    }
}
