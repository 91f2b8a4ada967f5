package org.motionlaw.app.editor.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.motionlaw.app.editor.EditorFixture;
import org.motionlaw.internal.analysis.CharacteristicValues;
import org.motionlaw.internal.edit.project.ListEdits;
import org.motionlaw.internal.model.KeepOut;
import org.motionlaw.internal.model.Limit;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.samples.Samples;

class OptimizeFeatureTest extends EditorFixture {
    private void optimise() {
        menu("Optimise", "Optimise…");
        clickOn("#optimise-segment-1");
        clickOn(lookup(".button").lookup("Optimise").queryButton());
    }

    private void waitForText(String text) {
        waitFor(() -> lookup(text).tryQuery().isPresent());
    }

    @Test
    void theResultIsShownAndChangesNothingUntilItIsAccepted() {
        open(Samples.open("optimised-rise.json"));
        Project before = project();
        optimise();
        waitForText("Discard");
        assertThat(lookup("#gains").lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .containsSubsequence("Peak acceleration", "24.8758", "m/s²", "−11.7%");
        clickOn("Discard");
        assertThat(project()).isSameAs(before);

        optimise();
        waitForText("Accept");
        clickOn("Accept");
        assertThat(CharacteristicValues.of(law(), 2).ca()).isBetween(4.865, 4.8655 * 1.01);
        assertThat(law().segment(0)).isEqualTo(before.law(0).segment(0));
        assertThat(law().axis().limits()).isEqualTo(before.axes().get(0).limits());
        interact(bench.document()::undo);
        assertThat(project()).isSameAs(before);
    }

    @Test
    void anImpossibleRequestIsExplainedInTheUnitsOnScreen() {
        Project sample = project();
        open(sample.withAxis(0, law().axis().withLimits(List.of(new Limit(1, -0.1, 0.1, null, null)))));
        Project before = project();
        menu("Optimise", "Optimise…");
        clickOn(lookup(".button").lookup("Optimise").queryButton());
        waitForText("Optimising was not possible");
        assertThat(lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .anyMatch(text -> text != null
                        && text.contains("velocity limit of ±180 mm/s")
                        && text.contains("it would work with"));
        assertThat(project()).isSameAs(before);
    }

    @Test
    void aClearedCollisionIsShownBeforeItIsApplied() {
        Project sample = Samples.open("cam-roller.json");
        open(ListEdits.KEEP_OUTS
                .add(new KeepOut(30, 50, 9, 30))
                .apply(sample, 0)
                .project());
        Project before = project();
        menu("Axes", "Clear collisions");
        waitForText("Accept");
        assertThat(project()).isSameAs(before);
        assertThat(lookup("#figures").lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains("Least convex radius", "Hertz stress")
                .doesNotContain("Base radius");
        clickOn("Accept");
        assertThat(law().value(50, 0)).isCloseTo(9, within(1e-3));
    }
}
