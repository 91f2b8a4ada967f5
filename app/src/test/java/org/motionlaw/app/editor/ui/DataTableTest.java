package org.motionlaw.app.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.motionlaw.app.editor.EditorFixture;

class DataTableTest extends EditorFixture {
    @Test
    void theTooltipGivesTheWholeTextOfAClippedCell() {
        String message = "a message that is far too long for so narrow a column";
        DataTable<String> table = read(() -> {
            DataTable<String> made = new DataTable<>("narrow", "The messages", "");
            made.column("Message", 90, text -> text);
            made.column("Note", 90, text -> "short");
            made.setRows(List.of(message));
            Stage stage = new Stage();
            stage.setScene(new Scene(made, 220, 120));
            stage.show();
            return made;
        });
        clickOn(message);
        assertThat(read(() -> table.getTooltip().getText())).isEqualTo(message);
        clickOn("short");
        assertThat(read(() -> table.getTooltip().getText())).isEqualTo("The messages");
    }
}
