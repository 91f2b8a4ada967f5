package org.motionlaw.app.editor.linkage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.linkage.LinkagePicture;
import org.motionlaw.app.editor.state.Snapshot;
import org.motionlaw.app.editor.ui.CanvasPane;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Form;
import org.motionlaw.app.editor.ui.NumberField;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.error.BadInputException;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.edit.mechanism.LinkageEdits;
import org.motionlaw.internal.linkage.LinkageCheck;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.linkage.Kinematics;
import org.motionlaw.internal.model.linkage.Linkage;
import org.motionlaw.internal.model.linkage.LinkageField;
import org.motionlaw.internal.model.linkage.LinkageKind;
import org.motionlaw.internal.model.linkage.LinkageSide;
import org.motionlaw.internal.model.parameter.FormulaField;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Numbers;

/** Asks for a linkage's kind and dimensions, beside a picture of what they give. */
final class LinkageDialog {
    private static final double PREVIEW_WIDTH = 380;
    private static final double LABEL_WIDTH = 160;
    /** In degrees: about what the rocker of the suggested four-bar reaches. */
    private static final double USUAL_SWING = 55;

    private final Workbench bench;
    private final Axis axis;
    private final @Nullable Linkage old;
    private final Form choices = new Form();
    private final VBox column = new VBox(choices);
    private final ComboBox<LinkageKind> kind;
    private final ComboBox<LinkageSide> side;
    private final ComboBox<Unit> unit;
    private final Label verdict = Controls.paragraph("", "muted");
    private final CanvasPane preview = new CanvasPane(this::paint);
    /** The fields that are shown, by name. An empty one gives null. */
    private final Map<String, Supplier<@Nullable Double>> fields = new HashMap<>();

    private Optional<LinkagePicture> picture = Optional.empty();

    LinkageDialog(Workbench bench) {
        this.bench = bench;
        axis = bench.law().axis();
        old = axis.attachments().linkage();
        boolean slides = axis.unit().dimension() == Unit.Dimension.LENGTH;
        if (axis.unit() == Unit.COUNT) {
            throw new RefusalException("a linkage needs an axis that is a length or an angle, not counts");
        }
        List<LinkageKind> kinds = Linkage.KINDS.stream()
                .filter(each -> !slides || !each.toolTurns())
                .toList();
        kind = choices.choice(
                "Kind",
                kinds,
                old == null ? firstKind(kinds, slides) : old.kind(),
                each -> Names.capitalized(each.id()),
                "A four-bar needs an axis that is an angle");
        side = choices.choice(
                "The law is at the",
                List.of(LinkageSide.values()),
                old == null ? LinkageSide.TOOL : old.law(),
                LinkageSide::toString,
                "Whose motion the axis describes. A crank that turns through its dead centres needs the law at the drive, on an axis that is an angle.");
        unit = choices.choice(
                "Lengths in",
                List.of(Unit.MM, Unit.M, Unit.IN),
                old == null ? Unit.MM : old.unit(),
                Unit::toString,
                "The unit of the dimensions");
        choices.showRow(unit, !slides);
        side.valueProperty().addListener((source, before, after) -> update());
        kind.valueProperty().addListener((source, before, after) -> showFields());
        showFields();
    }

    /** An angle that no rocker could follow is taken for that of a crank. */
    private LinkageKind firstKind(List<LinkageKind> kinds, boolean slides) {
        if (slides) {
            return kinds.get(0);
        }
        boolean cranks = axis.advance() != 0
                || bench.law().extrema(0).peak() * axis.unit().in(Unit.DEG) > USUAL_SWING;
        return kinds.stream()
                .filter(each -> cranks ? each.id().equals("slider-crank") : each.toolTurns())
                .findFirst()
                .orElseThrow();
    }

    private Unit lengthUnit() {
        return axis.unit().dimension() == Unit.Dimension.LENGTH ? axis.unit() : unit.getValue();
    }

    private void showFields() {
        LinkageKind chosen = kind.getValue();
        boolean slides = axis.unit().dimension() == Unit.Dimension.LENGTH;
        fields.clear();
        side.setDisable(!chosen.toolTurns());
        if (!chosen.toolTurns()) {
            side.setValue(slides ? LinkageSide.TOOL : LinkageSide.DRIVE);
        }
        Map<String, Double> values =
                old != null && old.kind().equals(chosen) ? old.values() : suggestion(chosen, slides);
        Form form = new Form();
        for (LinkageField field : Linkage.geometryFields(chosen)) {
            if (field.isFlag()) {
                CheckBox box = form.flag(
                        Names.capitalized(field.label()), values.containsKey(field.name()), field.description());
                box.selectedProperty().addListener((source, before, after) -> update());
                fields.put(field.name(), () -> box.isSelected() ? 1.0 : null);
            } else {
                NumberField number = number(
                        bench, form, field, Controls.label(unit, any -> field.unit(lengthUnit(), Unit.DEG)), values);
                number.textProperty().addListener((source, before, after) -> update());
                fields.put(field.name(), number::optionalNumber);
            }
        }
        Stream.of(choices, form)
                .forEach(each -> each.getColumnConstraints().get(0).setMinWidth(LABEL_WIDTH));
        column.getChildren().setAll(choices, form);
        update();
    }

    private Map<String, Double> suggestion(LinkageKind chosen, boolean slides) {
        double peak = slides ? bench.law().extrema(0).peak() : 0;
        Map<String, Double> values = new HashMap<>();
        chosen.suggestion(peak > 0 ? Numbers.round(peak, 1, peak) : 25 * Unit.MM.in(lengthUnit()))
                .forEach((field, number) -> values.put(field.name(), number));
        return values;
    }

    private static NumberField number(
            Workbench bench, Form form, LinkageField field, Label unit, Map<String, Double> values) {
        return form.number(Names.capitalized(field.label()), unit, values.get(field.name()), field.description())
                .tie(
                        bench.project(),
                        FormulaField.ofAxis(bench.document().shown().axis(), "linkage", field.name()));
    }

    /** The masses that the chosen kind has too are kept. */
    private Linkage linkage() {
        Map<String, Double> values = new HashMap<>(old == null ? Map.of() : old.values());
        values.keySet()
                .retainAll(Linkage.loadFields(kind.getValue()).stream()
                        .map(LinkageField::name)
                        .toList());
        fields.forEach((name, field) -> values.compute(name, (key, none) -> field.get()));
        return new Linkage(kind.getValue(), side.getValue(), unit.getValue(), values);
    }

    private void update() {
        String text;
        boolean wrong = true;
        picture = Optional.empty();
        try {
            Snapshot now = bench.document().committed();
            Law law = LinkageEdits.setLinkage(linkage())
                    .apply(now.project(), now.axis())
                    .project()
                    .law(now.axis());
            picture = LinkagePicture.of(law);
            List<Problem> findings =
                    Lists.concat(LinkageCheck.problems(law, bench.view().shownBasis()), LinkageCheck.warnings(law));
            wrong = !findings.isEmpty();
            text = wrong
                    ? findings.get(0).message()
                    : LinkageCheck.figures(law, bench.view().perSecond()).stream()
                            .limit(1)
                            .map(figure -> figure.label() + ": " + figure.value())
                            .findFirst()
                            .orElse("");
        } catch (BadInputException | RefusalException e) {
            text = String.valueOf(e.getMessage());
        }
        verdict.setText(Controls.sentence(text));
        verdict.getStyleClass().setAll("label", wrong ? "warning" : "muted");
        preview.invalidate();
    }

    private void paint(Surface surface, Box box) {
        surface.fill(box, bench.view().palette().background());
        picture.ifPresent(found -> found.paint(surface, box, bench.view().palette()));
    }

    void show() {
        verdict.setId("linkage-verdict");
        verdict.setMinHeight(68);
        verdict.setAlignment(Pos.TOP_LEFT);
        preview.setPrefSize(PREVIEW_WIDTH, 280);
        VBox right = new VBox(8, preview, verdict);
        right.setPrefWidth(PREVIEW_WIDTH);
        VBox.setVgrow(preview, Priority.ALWAYS);
        HBox.setHgrow(right, Priority.ALWAYS);
        column.setMinWidth(Region.USE_PREF_SIZE);
        bench.dialogs().ask("Linkage", new HBox(16, column, right), "OK", () -> {
            bench.edit("Linkage", NumberField.withFormulas(LinkageEdits.setLinkage(linkage()), column));
            bench.extensions().reveal(LinkageView.TITLE);
        });
    }

    /** Asks for the masses of the links and the tool, and for the tool's spring. */
    static void masses(Workbench bench) {
        Kinematics kinematics = bench.law().axis().kinematics().orElseThrow();
        Linkage old = kinematics.linkage();
        Form form = new Form(
                "These load the cam and the motor. What is left empty counts as none; a link is a uniform bar unless its centre and inertia are given.");
        Map<String, NumberField> fields = new HashMap<>();
        for (LinkageField field : Linkage.loadFields(old.kind())) {
            fields.put(
                    field.name(),
                    number(
                            bench,
                            form,
                            field,
                            Controls.label(
                                    field.unit(kinematics.lengthUnit(), kinematics.unit(LinkageSide.TOOL)), "muted"),
                            old.values()));
        }
        bench.ask("Masses and spring", form, "OK", () -> {
            Map<String, Double> values = new HashMap<>(old.values());
            fields.forEach((name, field) -> values.compute(name, (key, known) -> field.optionalNumber()));
            return LinkageEdits.setLinkage(new Linkage(old.kind(), old.law(), old.unit(), values));
        });
    }
}
