package org.motionlaw.app.editor.linkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.motionlaw.app.cli.Run;
import org.motionlaw.app.draw.Track;
import org.motionlaw.app.editor.EditorFixture;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.check.Checks;

class LinkageFeatureTest extends EditorFixture {
    private List<String> plots() {
        return read(() -> bench.extensions().tracks(bench.document().shown(), bench.view(), List.of()).stream()
                .map(Track::title)
                .toList());
    }

    @Test
    void theDialogSaysWhatIsOutOfReachAndTheDriveIsThenPlottedAndLimited() {
        menu("Machine", "Linkage…");
        fill("#arm", "15");
        assertThat(lookup("#linkage-verdict").queryLabeled().getText()).contains("out of reach");
        fill("#arm", "40");
        assertThat(lookup("#linkage-verdict").queryLabeled().getText()).isEqualTo("Drive's travel: 0 to 30 deg.");
        type(KeyCode.ENTER);
        assertThat(plots()).contains("Drive displacement");

        menu("Machine", "Limit the other side…");
        fill("#max", "1");
        type(KeyCode.ENTER);
        assertThat(Checks.problems(project()))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("the drive's velocity reaches");

        // The table shows the limit per second, as it was typed.
        var cell = lookup("#linked-limits .table-cell").queryAll().stream()
                .filter(each -> "1".equals(((Labeled) each).getText()))
                .findFirst()
                .orElseThrow();
        doubleClickOn(cell);
        enter("#linked-limits .text-field", "900");
        assertThat(law().axis().attachments().linkedLimits().get(0).upper())
                .isCloseTo(900.0 / (6 * 300), within(1e-12));

        menu("Machine", "Remove the linkage");
        assertThat(banner()).contains("The limits on the drive were removed");
        assertThat(plots()).doesNotContain("Drive displacement");
    }

    @Test
    void anAxisThatTurnsIsOfferedACrankAndEnterInAListOnlyChooses() {
        open(Run.line("new --cyclic --unit deg 270:360:modified-sine 360:360:dwell")
                .project());
        menu("Machine", "Linkage…");
        assertThat(lookup("#linkage-verdict").queryLabeled().getText()).startsWith("Tool's travel");

        interact(() -> lookup("#kind").queryComboBox().requestFocus());
        interact(() -> lookup("#kind").queryComboBox().show());
        type(KeyCode.ENTER);
        assertThat(lookup("#kind").queryComboBox().isShowing()).isFalse();
        assertThat(law().axis().attachments().linkage()).isNull();
        type(KeyCode.ENTER);
        assertThat(law().axis().attachments().linkage()).isNotNull();
    }
}
