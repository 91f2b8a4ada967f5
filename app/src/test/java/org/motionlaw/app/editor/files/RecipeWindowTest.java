package org.motionlaw.app.editor.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.motionlaw.app.cli.Run;
import org.motionlaw.app.editor.EditorFixture;
import org.motionlaw.internal.edit.parameter.ParameterEdits;
import org.motionlaw.internal.edit.segment.SegmentKind;
import org.motionlaw.internal.formula.Formula;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.parameter.FormulaField;
import org.motionlaw.internal.model.parameter.Variant;
import org.motionlaw.internal.recipe.Recipes;

class RecipeWindowTest extends EditorFixture {
    private void create() {
        Project before = project();
        clickOn("Create");
        waitFor(() -> project() != before);
    }

    @Test
    void aKnifeIsMadeFromItsRecipeAndSavedAsOne() {
        menu("File", "New…");
        clickOn("Rotary knife");
        fill("#cut", "30");
        assertThat(lookup("#new-status").queryLabeled().getText()).contains("out of order");
        fill("#cut", "650-20");
        fill("#speed", "0,5 s");
        create();
        assertThat(law().end()).isEqualTo(630);
        assertThat(project().master().speed()).isEqualTo(1260);

        fill("#master-speed", "250ms");
        type(KeyCode.ENTER);
        assertThat(project().master().speed()).isEqualTo(2520);

        menu("File", "Save as recipe…");
        fill("#name", "Mine");
        clickOn("Save");
        menu("File", "New…");
        clickOn("Don't save");
        clickOn("Mine");
        fill("#cut", "1000");
        create();
        assertThat(project().master().speed()).isEqualTo(4000);
    }

    @Test
    void longFormulasAndRulesAreShownWhole() {
        open(Recipes.named("rotary-knife"));
        make(ParameterEdits.bind(
                FormulaField.ofSegment(0, 0, FormulaField.END),
                Formula.of(project().parameters().formulas().get(FormulaField.ofSegment(0, 0, FormulaField.END))
                        + "+0*(circumference-circumference)"),
                1));
        waitFor(() -> lookup(".formula-line").queryAll().stream()
                .anyMatch(line -> ((Labeled) line).getText().endsWith("(circumference - circumference)")));

        List<String> drawn = read(() -> Stream.of("#segments .label .text", ".formula-line .text")
                .flatMap(query -> lookup(query).queryAllAs(Text.class).stream())
                .map(Text::getText)
                .toList());
        assertThat(drawn)
                .anyMatch(text -> text.startsWith("automatic transition"))
                .noneMatch(text -> text.endsWith("..."));
    }

    @Test
    void aTimingTableTakesFormulasAndAsksBeforeItLowersAJoin() {
        Project before = project();
        menu("File", "New…");
        fill("#level-1", "2*H");
        fill("#value-H", "7");
        interact(() -> lookup("#law-1").<SegmentKind>queryComboBox().setValue(SegmentKind.LINE));
        clickOn("Create");
        clickOn("Cancel");
        assertThat(project()).isSameAs(before);
        clickOn("Create");
        clickOn("Accept");
        assertThat(law().segment(1).continuity()).isZero();
        assertThat(lookup("#template").queryAll()).isEmpty();
        interact(() -> bench.edit("Set", ParameterEdits.change(Map.of("H", Formula.of(9)))));
        assertThat(law().value(150, 0)).isEqualTo(18);
    }

    @Test
    void theProductRangeIsChartedAndAVariantIsChosen() {
        open(Recipes.named("flying-saw"));
        menu("View", "Product range");
        fill("#sweep-step", "1000");
        fill("#sweep-from", "200");
        waitFor(() -> lookup("#sweep-status")
                .queryLabeled()
                .getText()
                .equals("Values: 1 with no design (grey) and 2 with no problem."));
        menu("Edit", "Save as variant…");
        fill("#variant", "Short");
        fill("#variant-cut", "700");
        clickOn("Save");
        assertThat(lookup("#variants .label").queryAllAs(Label.class))
                .anyMatch(label -> label.getText().contains("cut 700"));
        clickOn("Short");
        assertThat(law().end()).isEqualTo(700);

        pickedFile = folder.resolve("saw.csv");
        menu("File", "Export", "Every variant…");
        clickOn("Export…");
        waitFor(() -> lookup("#variants-statement").tryQuery().isPresent());
        assertThat(folder.resolve("saw-Short.csv")).content().contains("\n700,0");
    }

    @Test
    void theProductRangeGrowsToCoverEveryVariant() {
        open(Recipes.named("rotary-knife"));
        menu("View", "Product range");
        make(ParameterEdits.saveVariant(new Variant("Long", Map.of("cut", Formula.of(1900)))));
        assertThat(lookup("#sweep-to").queryTextInputControl().getText()).isEqualTo("1900");
        make(ParameterEdits.saveVariant(new Variant("Short", Map.of("cut", Formula.of(300)))));
        assertThat(lookup("#sweep-from").queryTextInputControl().getText()).isEqualTo("300");
    }

    @Test
    void aNewProjectCanStartFromAMeasuredTable() throws IOException {
        pickedFile = Run.sample("table-cam-lift.csv", folder);
        menu("File", "New…");
        clickOn("From a measured table…");
        waitFor(() -> lookup("Import").tryQuery().isPresent());
        assertThat(lookup("#template").queryAll()).isEmpty();
    }
}
