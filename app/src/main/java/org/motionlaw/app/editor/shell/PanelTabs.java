package org.motionlaw.app.editor.shell;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Panel;
import org.motionlaw.app.editor.ui.Workbench;

/** The panels that share one place. Only the chosen one is in the window, and a single one needs no tab. */
final class PanelTabs extends BorderPane {
    private final List<Panel> panels;
    private final Map<Panel, Node> nodes = new IdentityHashMap<>();
    private final Map<Panel, ToggleButton> buttons = new IdentityHashMap<>();
    private final boolean foldable;
    private final HBox bar = new HBox();
    private List<Panel> relevant = List.of();
    private @Nullable Panel chosen;
    private boolean open = true;
    private Consumer<Boolean> opened = now -> {};

    /** The tabs of a {@code foldable} place are always shown, and a click on the chosen one folds its panel away. */
    PanelTabs(Workbench bench, List<Panel> panels, boolean foldable) {
        this.panels = panels;
        bar.getStyleClass().add("tab-bar");
        setMinSize(0, 0);
        this.foldable = foldable;
        bench.extensions()
                .onReveal(title -> relevant.stream()
                        .filter(panel -> panel.title().equals(title))
                        .forEach(panel -> choose(panel, true)));
        Runnable update = () -> {
            List<Panel> now = this.panels.stream()
                    .filter(panel -> panel.relevant().test(bench.document().committed()))
                    .toList();
            if (!now.equals(relevant)) {
                relevant = now;
                boolean tabbed = foldable || relevant.size() > 1;
                bar.getChildren()
                        .setAll(relevant.stream()
                                .filter(panel -> tabbed)
                                .map(this::button)
                                .toList());
                setTop(tabbed ? bar : null);
                choose(
                        chosen != null && relevant.contains(chosen)
                                ? chosen
                                : relevant.stream().findFirst().orElse(null),
                        open);
            }
        };
        open = !foldable;
        update.run();
        bench.onRedraw(update);
    }

    boolean isEmpty() {
        return relevant.isEmpty();
    }

    boolean isOpen() {
        return open;
    }

    void setOpen(boolean now) {
        choose(chosen, now);
    }

    void onOpened(Consumer<Boolean> listener) {
        opened = listener;
    }

    ToggleButton button(String title) {
        return button(panels.stream()
                .filter(panel -> panel.title().equals(title))
                .findFirst()
                .orElseThrow());
    }

    private ToggleButton button(Panel panel) {
        return buttons.computeIfAbsent(panel, key -> {
            ToggleButton button = Controls.tip(
                    new ToggleButton(panel.title()), foldable ? "Show this panel, or fold it away" : "Show this view");
            button.setOnAction(event -> choose(panel, !(foldable && open && panel == chosen)));
            button.getProperties().put(Panel.class, panel);
            return button;
        });
    }

    private void choose(@Nullable Panel panel, boolean now) {
        boolean was = open;
        chosen = panel;
        open = now;
        getProperties().put(Panel.class, panel);
        buttons.forEach((other, button) -> button.setSelected(open && other == panel));
        setCenter(
                panel == null || !open
                        ? null
                        : nodes.computeIfAbsent(panel, key -> key.content().get()));
        if (was != now) {
            opened.accept(now);
        }
    }
}
