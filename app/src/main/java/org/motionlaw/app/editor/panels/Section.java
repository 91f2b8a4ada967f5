package org.motionlaw.app.editor.panels;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import org.motionlaw.app.editor.state.Selection;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Form;
import org.motionlaw.app.editor.ui.NumberField;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.model.Law;

/** One block of the inspector. Its fields make edits, except while it is filling them itself. */
abstract class Section {
    final Workbench bench;
    private final Form form = Form.narrow();
    private boolean filling;
    private Selection filledFor;

    Section(Workbench bench) {
        this.bench = bench;
        filledFor = bench.view().selection();
    }

    final Form form() {
        return form;
    }

    /** The selection that the fields show. A field that is left by a click elsewhere must still edit this one. */
    final Selection selection() {
        return filledFor;
    }

    /** The index of its segment. */
    final int index() {
        return filledFor.segment();
    }

    /** Fills the fields, and says whether the section has anything to show. */
    abstract boolean fill(Law law, Selection selection);

    final void refresh() {
        filling = true;
        filledFor = bench.view().selection();
        Controls.show(form, fill(bench.unshifted(), filledFor));
        filling = false;
    }

    final void commits(NumberField field, String name, Supplier<Edit> edit) {
        field.onCommit(() -> perform(() -> bench.adjust(name, edit.get().then(field.keepFormula()))));
    }

    final <T> void onChoice(ComboBox<T> box, Consumer<T> action) {
        box.valueProperty().addListener((source, before, value) -> perform(() -> action.accept(value)));
    }

    final void perform(Runnable action) {
        if (!filling) {
            bench.attempt(action);
            bench.redraw();
        }
    }
}
