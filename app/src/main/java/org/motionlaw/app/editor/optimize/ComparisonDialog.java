package org.motionlaw.app.editor.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.PlotSheet;
import org.motionlaw.app.draw.QuantityTrack;
import org.motionlaw.app.draw.Track;
import org.motionlaw.app.editor.state.Snapshot;
import org.motionlaw.app.editor.ui.CanvasPane;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Dialogs;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.check.Checks;
import org.motionlaw.internal.check.FigureChange;
import org.motionlaw.internal.check.Findings;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.transaction.Transaction;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.optimize.Improvement;
import org.motionlaw.internal.optimize.OptimizationRequest;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;

/** The result of a slow edit over the law that it would replace, as curves and as figures, to accept or discard. */
public final class ComparisonDialog {
    private static final double SIDE_WIDTH = 500;

    private final Transaction transaction;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final @Nullable OptimizationRequest request;
    private final DerivativeBasis per;

    /** One axis that changed, on master positions. */
    private record Comparison(
            Law before, Law after, List<Improvement> gains, List<FigureChange> figures, List<Problem> findings) {}

    private ComparisonDialog(
            Project start,
            int edited,
            Transaction transaction,
            @Nullable OptimizationRequest request,
            DerivativeBasis per) {
        this.transaction = transaction;
        this.request = request;
        this.per = per;
        Project result = transaction.project();
        Findings findings = Checks.findings(result, result.laws(), per);
        for (int axis = 0; axis < start.axes().size(); axis++) {
            Law before = start.unshifted(axis);
            Law after = result.unshifted(axis);
            if (!after.segments().equals(before.segments())) {
                comparisons.add(new Comparison(
                        before.onMaster(),
                        after.onMaster(),
                        request == null || axis != edited
                                ? Improvement.all(before, after, per)
                                : Improvement.all(before, after, request),
                        FigureChange.of(before.onMaster(), after.onMaster(), per),
                        findings.ofAxis(after.axis().name()).all()));
            }
        }
    }

    /** Works out an edit in the background, and makes it as the undo step {@code name} if the user accepts the result. */
    public static void preview(Workbench bench, String name, Function<Progress, Edit> edit) {
        preview(bench, name, name, edit, null);
    }

    static void preview(
            Workbench bench,
            String working,
            String name,
            Function<Progress, Edit> edit,
            @Nullable OptimizationRequest request) {
        bench.requireIdle();
        Snapshot start = bench.document().committed();
        DerivativeBasis per = bench.view().shownBasis();
        bench.background(
                working,
                progress -> new ComparisonDialog(
                        start.project(),
                        start.axis(),
                        Transaction.of(edit.apply(progress), start.project(), start.axis(), per, progress),
                        request,
                        per),
                dialog -> dialog.show(bench, name));
    }

    private void show(Workbench bench, String name) {
        if (comparisons.isEmpty()) {
            if (request == null) {
                bench.commit(name, transaction);
            } else {
                bench.dialogs().tell("Nothing to gain", transaction.note() + " Fewer limits might allow a better law.");
            }
            return;
        }
        BorderPane content =
                new BorderPane(view(comparisons.get(0), bench.view().palette()));
        if (comparisons.size() > 1) {
            ComboBox<Comparison> axis =
                    Controls.choice(comparisons, each -> each.after.axis().name(), "The axes that change");
            axis.setValue(comparisons.get(0));
            axis.valueProperty()
                    .addListener((source, old, chosen) ->
                            content.setCenter(view(chosen, bench.view().palette())));
            content.setTop(axis);
        }
        ButtonType yes = new ButtonType("Accept", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = bench.dialogs().create("Before and after", content, yes, Dialogs.cancel("Discard"));
        dialog.setOnHidden(event -> {
            if (yes.equals(dialog.getResult())) {
                bench.attempt(() -> bench.commit(name, transaction));
            }
        });
        dialog.show();
    }

    private Node view(Comparison comparison, Palette palette) {
        Law after = comparison.after;
        Law overlaid = after.with(
                after.axis().withAttachments(after.axis().attachments().withReference(comparison.before.segments())));
        List<Track> tracks = QuantityTrack.standard(overlaid, per);
        CanvasPane drawing = new CanvasPane((surface, box) -> PlotSheet.fitted(
                        overlaid, tracks, after.axis().extent(), box, palette)
                .paint(surface, -1));
        drawing.setPrefSize(620, 540);
        HBox.setHgrow(drawing, Priority.ALWAYS);
        VBox side = new VBox(12, Controls.paragraph(transaction.note(), "heading"));
        comparison.findings.forEach(finding ->
                side.getChildren().add(Controls.paragraph(Names.capitalized(finding.message()) + ".", "warning")));
        side.getChildren()
                .addAll(
                        table(comparison),
                        Controls.paragraph(
                                (request == null ? "" : "The figures of the motion are those of the chosen segments. ")
                                        + "The dashed curves are the law as it is now.",
                                "muted"));
        ScrollPane scroll = new ScrollPane(side);
        scroll.getStyleClass().add("edge-to-edge");
        scroll.setFitToWidth(true);
        scroll.setPrefSize(SIDE_WIDTH, 540);
        scroll.setMinWidth(SIDE_WIDTH);
        return new HBox(16, drawing, scroll);
    }

    private Node table(Comparison comparison) {
        GridPane table = new GridPane();
        table.setId("gains");
        table.setHgap(10);
        table.setVgap(5);
        Stream.of("", "Before", "After", "", "Change").forEach(text -> table.addRow(0, Controls.label(text, "muted")));
        for (Improvement gain : comparison.gains) {
            String style = request != null && gain.measure() == request.objective() ? "heading" : "label";
            table.addRow(
                    table.getRowCount(),
                    Controls.label(gain.label(), style),
                    Controls.label(ShownUnit.text(gain.before()), style),
                    Controls.label(ShownUnit.text(gain.after()), style),
                    Controls.label(gain.unit(), "muted"),
                    Controls.label(gain.change(), style));
        }
        table.addRow(
                table.getRowCount(),
                new Label("Points in the law"),
                new Label(points(comparison.before)),
                new Label(points(comparison.after)));
        for (HPos alignment : List.of(HPos.LEFT, HPos.RIGHT, HPos.RIGHT, HPos.LEFT, HPos.RIGHT)) {
            ColumnConstraints column = new ColumnConstraints();
            column.setHalignment(alignment);
            column.setMinWidth(Region.USE_PREF_SIZE);
            table.getColumnConstraints().add(column);
        }
        return comparison.figures.isEmpty() ? table : new VBox(14, table, figures(comparison.figures));
    }

    private static Node figures(List<FigureChange> figures) {
        GridPane table = new GridPane();
        table.setId("figures");
        table.setHgap(10);
        table.setVgap(5);
        Stream.of("Whole axis", "Before", "After").forEach(text -> table.addRow(0, Controls.label(text, "muted")));
        for (FigureChange figure : figures) {
            Stream<Node> cells = Stream.of(figure.label(), figure.before(), figure.after())
                    .map(text -> Controls.paragraph(text, "label"));
            table.addRow(table.getRowCount(), cells.toArray(Node[]::new));
        }
        for (double percent : new double[] {30, 35, 35}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            table.getColumnConstraints().add(column);
        }
        return table;
    }

    private static String points(Law law) {
        return Numbers.count(law.unshifted().segments().stream()
                .mapToInt(segment -> segment.controlPolygon().size())
                .sum());
    }
}
