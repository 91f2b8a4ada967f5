package org.motionlaw.app.editor.export;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.motionlaw.app.draw.cam.EdgesPicture;
import org.motionlaw.app.editor.ui.FilePicker;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.io.AtomicFile;
import org.motionlaw.internal.io.cam.CamFormat;
import org.motionlaw.internal.io.cam.DrawnEdge;
import org.motionlaw.internal.io.export.CsvStyle;
import org.motionlaw.internal.io.export.CsvTable;
import org.motionlaw.internal.io.export.ExportOption;
import org.motionlaw.internal.io.export.ExportRequest;
import org.motionlaw.internal.io.export.NumberTable;
import org.motionlaw.internal.io.export.PreparedExport;
import org.motionlaw.internal.io.export.TableFormat;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;

/**
 * An export as the user has set it up. It holds no control, so it can run off the UI thread.
 *
 * @param decimalComma whether the clipboard gets a decimal comma, also for a format that has none
 */
public record ExportJob(Project project, ExportRequest request, boolean decimalComma) {
    private static final int MAX_COPIED_ROWS = 200_000;
    private static final int MAX_COPIED_CELLS = 5_000_000;

    PreparedExport prepare(Progress progress) {
        return request.prepare(project, progress);
    }

    /** What the file draws; empty if it is read as text. */
    Optional<EdgesPicture> picture() {
        List<DrawnEdge> edges = request.format() instanceof CamFormat cam ? cam.edges(request, project) : List.of();
        return edges.isEmpty()
                ? Optional.empty()
                : Optional.of(new EdgesPicture(
                        edges, CamMechanism.of(request.law(project)).unit()));
    }

    FilePicker.Kind kind() {
        return FilePicker.Kind.of(
                (request.isSpreadsheet() ? TableFormat.XLSX : request.format()).title(), request.extension());
    }

    /** The file if it is text, and for a spreadsheet its cells as text. */
    AtomicFile.Content preview(PreparedExport export) {
        return request.isSpreadsheet() ? cells(export, Progress.NONE) : export.content();
    }

    private CsvTable cells(PreparedExport export, Progress progress) {
        return new CsvTable(
                Objects.requireNonNull(export.table()), CsvStyle.of(request).tabbed(decimalComma), progress);
    }

    /** Puts the table on the clipboard, with tabs, which spreadsheets paste as cells. Then it runs {@code done}. */
    void copy(Workbench bench, Consumer<String> done) {
        bench.background("Copy as table", this::clipboardText, text -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            long rows = text.lines().count() - (request.isSet(ExportOption.NO_HEADER) ? 0 : 1);
            done.accept(
                    "Copied " + Numbers.count(rows) + " rows, with a decimal " + (decimalComma ? "comma." : "point."));
        });
    }

    private String clipboardText(Progress progress) {
        CsvTable cells = cells(prepare(progress.stage(0, 0.5)), progress.stage(0.5, 1));
        NumberTable table = cells.table();
        int limit = Math.min(MAX_COPIED_ROWS, MAX_COPIED_CELLS / table.header().size());
        if (table.rows() > limit) {
            throw new RefusalException("the table has " + Numbers.count(table.rows())
                    + " rows, and the clipboard takes " + Numbers.count(limit) + "; export it as a file");
        }
        return FirstLines.of(cells, Integer.MAX_VALUE);
    }
}
