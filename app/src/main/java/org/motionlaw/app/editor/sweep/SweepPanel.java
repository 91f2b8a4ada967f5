package org.motionlaw.app.editor.sweep;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Scale;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.SweepCharts;
import org.motionlaw.app.editor.export.ExportSaver;
import org.motionlaw.app.editor.state.Snapshot;
import org.motionlaw.app.editor.ui.CanvasPane;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.DataTable;
import org.motionlaw.app.editor.ui.FilePicker;
import org.motionlaw.app.editor.ui.NumberField;
import org.motionlaw.app.editor.ui.Throttle;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.app.system.ErrorLog;
import org.motionlaw.error.BadInputException;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.dynamics.MachineSpeed;
import org.motionlaw.internal.edit.parameter.ParameterEdits;
import org.motionlaw.internal.formula.Formula;
import org.motionlaw.internal.io.AtomicFile;
import org.motionlaw.internal.model.parameter.Parameter;
import org.motionlaw.internal.model.parameter.ParameterSet;
import org.motionlaw.internal.model.parameter.Variant;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.sweep.Sweep;
import org.motionlaw.internal.sweep.SweepRow;
import org.motionlaw.internal.sweep.SweepTable;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Numbers;

/** A sweep of one parameter as charts and a table. While it is in view, it follows the project, off the UI thread. */
final class SweepPanel extends VBox {
    private static final int USUAL_STEPS = 40;

    private final Workbench bench;
    private final ComboBox<String> parameter =
            Controls.choice(List.of(), name -> name, "The parameter that takes each value in turn");
    private final NumberField from = field("From", "The first value");
    private final NumberField to = field("To", "The last value");
    private final NumberField step = field("Step", "The distance between two values");
    private final Label status = Controls.label("", "muted");
    private final CanvasPane charts = new CanvasPane(this::paint);
    private final DataTable<SweepRow> rows =
            new DataTable<>("sweep-rows", "One row for each value. Double-click a row to use its value.", "No values");
    private final Throttle refresh = new Throttle(150, this::refresh);
    private volatile @Nullable Request latest;
    private @Nullable SweepTable table;
    private List<Variant> covered = List.of();

    private record Request(Sweep sweep, Snapshot design, DerivativeBasis basis) {}

    SweepPanel(Workbench bench) {
        this.bench = bench;
        parameter.setId("sweep-parameter");
        parameter.valueProperty().addListener((source, before, after) -> suggestRange());
        Stream.of(from, to, step)
                .forEach(field -> field.textProperty().addListener((source, before, after) -> refresh.run()));
        HBox bar = new HBox(
                8,
                new Label("Sweep"),
                parameter,
                new Label("from"),
                from,
                new Label("to"),
                to,
                new Label("step"),
                step,
                Controls.spacer(),
                Controls.button("Save as CSV…", "Save the table of this sweep", () -> bench.command(this::save)));
        bar.setAlignment(Pos.CENTER_LEFT);
        bar.setPadding(new Insets(6, 8, 6, 8));
        status.setId("sweep-status");
        status.setPadding(new Insets(4, 8, 4, 8));
        addColumns();
        charts.setPrefHeight(300);
        setVgrow(charts, Priority.ALWAYS);
        setMinSize(0, 0);
        getChildren().addAll(bar, charts, status, rows);
        bench.document().onOpen(() -> parameter.getItems().clear());
        bench.keepUpdated(this, this::follow);
    }

    private static NumberField field(String name, String tip) {
        NumberField field = new NumberField(name, tip);
        field.setId("sweep-" + name.toLowerCase(Locale.ROOT));
        field.setPrefColumnCount(6);
        return field;
    }

    private void addColumns() {
        rows.setPrefHeight(125);
        rows.numbers("Value", 80, row -> Numbers.format(row.value(), 9));
        rows.numbers(
                "Highest speed",
                110,
                row -> row.highest() == null
                        ? ""
                        : Double.isInfinite(row.highest().speed())
                                ? "not limited"
                                : MachineSpeed.format(
                                        bench.project().master(), row.highest().speed()));
        rows.column(
                "Limited by",
                190,
                row -> row.highest() == null ? "" : row.highest().cause());
        rows.column("Problems and warnings", 300, row -> Names.capitalized(row.message()));
        rows.setOnMouseClicked(event -> rows.selected().ifPresent(row -> {
            if (event.getClickCount() == 2) {
                bench.attempt(() -> bench.edit(
                        "Change " + parameter.getValue(),
                        ParameterEdits.change(Map.of(parameter.getValue(), Formula.of(row.value())))));
            } else if (!row.message().isEmpty()) {
                bench.messages().hint(Controls.sentence(row.message()));
            }
        }));
    }

    private ParameterSet parameters() {
        return bench.document().committed().project().parameters();
    }

    private void follow() {
        List<String> names =
                parameters().parameters().stream().map(Parameter::name).toList();
        if (!names.equals(parameter.getItems()) && !names.isEmpty()) {
            String chosen = parameter.getValue();
            boolean stays = chosen != null
                    && names.contains(chosen)
                    && !parameter.getItems().isEmpty();
            parameter.getItems().setAll(names);
            parameter.setValue(stays ? chosen : names.get(0));
            if (!stays) {
                suggestRange();
            }
        }
        if (!parameters().variants().equals(covered)) {
            covered = parameters().variants();
            if (Stream.of(from, to, step).noneMatch(NumberField::retyped)) {
                suggestRange();
            }
        }
        charts.invalidate();
        refresh.run();
    }

    /** Over the variants if they differ, or else from half the value to three times it; within the parameter's range, in round steps. */
    private void suggestRange() {
        parameters().parameters().stream()
                .filter(each -> each.name().equals(parameter.getValue()))
                .forEach(chosen -> {
                    double value = chosen.value() == 0 ? 1 : chosen.value();
                    DoubleSummaryStatistics ends = DoubleStream.concat(
                                    valuesInVariants(chosen).distinct().count() > 1
                                            ? DoubleStream.of(chosen.value())
                                            : DoubleStream.of(chosen.value() / 2, 3 * value),
                                    valuesInVariants(chosen))
                            .summaryStatistics();
                    double low =
                            Math.max(ends.getMin(), Objects.requireNonNullElse(chosen.min(), Double.NEGATIVE_INFINITY));
                    double high =
                            Math.min(ends.getMax(), Objects.requireNonNullElse(chosen.max(), Double.POSITIVE_INFINITY));
                    from.setNumber(low);
                    to.setNumber(high);
                    step.setNumber(
                            high > low
                                    ? Scale.of(new Interval(low, high), 0, 1.3 * USUAL_STEPS)
                                            .step(1)
                                    : 1);
                });
    }

    private DoubleStream valuesInVariants(Parameter chosen) {
        return parameters().variants().stream()
                .map(variant -> variant.settings().get(chosen.name()))
                .filter(formula -> formula != null && formula.names().isEmpty())
                .mapToDouble(formula -> formula.value(Map.of()));
    }

    private void refresh() {
        if (getScene() == null || parameter.getValue() == null) {
            return;
        }
        try {
            Request request = new Request(
                    new Sweep(parameter.getValue(), from.number(), to.number(), step.number(), Map.of()),
                    bench.document().committed(),
                    bench.view().shownBasis());
            if (!request.equals(latest)) {
                latest = request;
                status.setText("Working…");
                // What is shown no longer matches the project.
                Stream.of(charts, rows).forEach(node -> node.setDisable(true));
                charts.setOpacity(0.5);
                ForkJoinPool.commonPool().execute(() -> compute(request));
            }
        } catch (BadInputException e) {
            latest = null;
            show(null, Controls.sentence(e.getMessage()));
        }
    }

    private void compute(Request request) {
        Runnable outcome;
        try {
            SweepTable result = request.sweep.run(
                    request.design.project(), List.of(request.design.axis()), request.basis, fraction -> {
                        if (latest != request) {
                            throw new CancellationException();
                        }
                    });
            outcome = () -> show(result, summary(result));
        } catch (CancellationException superseded) {
            return;
        } catch (BadInputException | RefusalException e) {
            outcome = () -> show(null, Controls.sentence(e.getMessage()));
        } catch (RuntimeException fault) {
            outcome = () -> show(null, ErrorLog.record(fault));
        }
        Runnable shown = outcome;
        Platform.runLater(() -> {
            if (latest == request) {
                shown.run();
            }
        });
    }

    private void show(@Nullable SweepTable result, String text) {
        table = result;
        status.setText(text);
        rows.setRows(result == null ? List.of() : result.rows());
        Stream.of(charts, rows).forEach(node -> node.setDisable(false));
        charts.setOpacity(1);
        charts.invalidate();
    }

    private static String summary(SweepTable result) {
        List<String> counts = Arrays.stream(SweepRow.Status.values())
                .flatMap(state -> {
                    long count = result.rows().stream()
                            .filter(row -> row.status() == state)
                            .count();
                    return count == 0
                            ? Stream.<String>empty()
                            : Stream.of(count
                                    + switch (state) {
                                        case NO_DESIGN -> " with no design (grey)";
                                        case PROBLEM -> " with a problem (red)";
                                        case WARNING -> " with a warning (orange)";
                                        case OK -> " with no problem";
                                    });
                })
                .toList();
        return "Values: " + Lists.prose(counts, counts.size()) + ".";
    }

    private void paint(Surface surface, Box box) {
        surface.fill(box, bench.view().palette().background());
        if (table != null) {
            new SweepCharts(table, bench.view().perSecond())
                    .paint(surface, box, bench.view().palette());
        }
    }

    private void save() {
        SweepTable result = table;
        if (result == null || rows.isDisabled()) {
            throw new RefusalException("the sweep has no result yet");
        }
        ExportSaver.save(
                bench,
                "Save sweep",
                FilePicker.Kind.of("CSV text", "csv"),
                progress -> AtomicFile.Content.of(result.csv()),
                bench.messages()::note);
    }
}
