package org.motionlaw.app.editor.ui;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.motionlaw.internal.util.Names;

/** The actions of the window, by menu. It makes their menu items and buttons, and keeps them enabled and ticked. */
public final class Menus {
    /** The menus. {@code IMPORT} and {@code EXPORT} lie within File, and {@code PLOTS} within View. */
    public enum Name {
        FILE,
        IMPORT,
        EXPORT,
        EDIT,
        SEGMENT,
        SPLINE,
        CONSTRAINTS,
        CAM,
        MACHINE,
        OPTIMISE,
        AXES,
        PATH,
        VIEW,
        PLOTS,
        HELP;

        /** The menus of the menu bar, from left to right. */
        public static Stream<Name> bar() {
            return Stream.of(values()).filter(name -> name != IMPORT && name != EXPORT && name != PLOTS);
        }

        String path() {
            return this == IMPORT || this == EXPORT
                    ? "File ▸ " + title()
                    : this == PLOTS ? "View ▸ " + title() : title();
        }

        public String title() {
            return Names.capitalized(Names.of(this));
        }
    }

    /** An action and the menus on the way to it, as in "File ▸ Export". */
    public record Command(Action action, String place) {}

    private final Consumer<Runnable> guard;
    private final List<Supplier<List<Command>>> commands = new ArrayList<>();
    private @Nullable Action running;
    private final Map<Name, List<Supplier<MenuItem>>> entries = new EnumMap<>(Name.class);
    private @Nullable ContextMenu contextMenu;
    private final List<Action> actions = new ArrayList<>();
    private final List<Runnable> buttonUpdates = new ArrayList<>();

    /** {@code guard} runs an action, and shows the user its refusal. */
    Menus(Consumer<Runnable> guard) {
        this.guard = guard;
    }

    /** Adds a group of actions, with a line between it and the group before. */
    public void add(Name menu, Action... group) {
        if (!entries(menu).isEmpty()) {
            entries(menu).add(SeparatorMenuItem::new);
        }
        append(menu, group);
    }

    /** Adds actions to the menu's last group. */
    public void append(Name menu, Action... more) {
        for (Action action : more) {
            actions.add(action);
            commands.add(() -> List.of(new Command(action, menu.path())));
            entries(menu).add(() -> item(action));
        }
    }

    /** Adds a submenu, whose actions are asked for each time it opens. */
    public void addSubmenu(Name menu, String title, Supplier<List<Action>> children) {
        commands.add(() -> children.get().stream()
                .map(action -> new Command(action, menu.path() + " ▸ " + title))
                .toList());
        entries(menu).add(() -> {
            Menu submenu = prepared(new Menu(title));
            submenu.getItems().add(new MenuItem());
            submenu.setOnShowing(event -> submenu.getItems().setAll(items(children.get())));
            return submenu;
        });
    }

    /** Puts one menu within another, as a group of its own if {@code apart} is set. */
    public void nest(Name outer, Name inner, boolean apart) {
        if (apart) {
            entries(outer).add(SeparatorMenuItem::new);
        }
        entries(outer).add(() -> menu(inner));
    }

    private List<Supplier<MenuItem>> entries(Name menu) {
        return entries.computeIfAbsent(menu, key -> new ArrayList<>());
    }

    public List<Action> actions() {
        return actions;
    }

    /** All that the menus offer now. An action that stands in two menus is listed once. */
    public List<Command> commands() {
        Set<Action> seen = new HashSet<>();
        return commands.stream()
                .flatMap(source -> source.get().stream())
                .filter(command -> seen.add(command.action))
                .toList();
    }

    /** The command that is being run, if any. */
    Optional<Command> running() {
        return running == null
                ? Optional.empty()
                : commands().stream()
                        .filter(command -> command.action == running)
                        .findFirst();
    }

    /** A new menu with the items that have been added under this name. */
    public Menu menu(Name name) {
        Menu menu = prepared(new Menu(name.title()));
        entries(name).forEach(entry -> menu.getItems().add(entry.get()));
        menu.setVisible(!menu.getItems().isEmpty());
        menu.setOnShowing(event -> menu.getItems().forEach(Menus::update));
        // A disabled item would swallow its shortcut, even once its action is possible again.
        menu.setOnHidden(event -> menu.getItems().forEach(item -> item.setDisable(false)));
        return menu;
    }

    private static Menu prepared(Menu menu) {
        menu.setOnShown(event -> installTips(menu.getItems()));
        return menu;
    }

    /** A menu item has a node to carry a tooltip only once it is on screen. */
    public static void installTips(List<MenuItem> items) {
        for (MenuItem item : items) {
            if (item.getUserData() instanceof Action action && item.getStyleableNode() != null) {
                Tooltip.install(item.getStyleableNode(), Controls.tooltip(action.tip()));
            }
        }
    }

    /** Shows items in a context menu, enabled and ticked as their actions now say. */
    public void showContextMenu(List<MenuItem> items, Node owner, double screenX, double screenY) {
        items.forEach(Menus::update);
        if (contextMenu == null) {
            contextMenu = new ContextMenu();
        }
        contextMenu.setOnShown(event -> installTips(items));
        contextMenu.getItems().setAll(items);
        contextMenu.show(owner.getScene().getWindow(), screenX, screenY);
    }

    public List<MenuItem> items(List<Action> group) {
        return group.stream().map(this::item).toList();
    }

    public MenuItem item(Action action) {
        MenuItem item = action.isToggle() ? new CheckMenuItem(action.text()) : new MenuItem(action.text());
        item.setMnemonicParsing(false);
        item.setUserData(action);
        action.shortcut().ifPresent(item::setAccelerator);
        item.setOnAction(event -> run(action));
        if (item instanceof CheckMenuItem check) {
            check.setSelected(action.isChecked());
        }
        return item;
    }

    /** Enables and ticks an item as its action now says. */
    public static void update(MenuItem item) {
        if (item.getUserData() instanceof Action action) {
            item.setDisable(!action.isEnabled());
            if (item instanceof CheckMenuItem check) {
                check.setSelected(action.isChecked());
            }
        }
    }

    /** A flat button with the action's icon, or an ordinary one with its text if it has no icon. */
    public ButtonBase button(Action action) {
        ButtonBase button = action.isToggle() ? new ToggleButton() : new Button();
        action.glyph()
                .ifPresentOrElse(
                        icon -> {
                            button.setGraphic(new FontIcon(icon));
                            button.getStyleClass().add("flat");
                        },
                        () -> button.setText(action.text()));
        button.setAccessibleText(action.text());
        button.setFocusTraversable(action.glyph().isEmpty());
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> run(action));
        Runnable update = () -> {
            button.setDisable(!action.isEnabled());
            if (button instanceof ToggleButton toggle) {
                toggle.setSelected(action.isChecked());
            }
        };
        update.run();
        buttonUpdates.add(update);
        Optional<String> key = action.shortcut().map(keys -> " (" + keys.getDisplayText() + ")");
        return Controls.tip(button, action.tip() + key.orElse(""));
    }

    /** The button of the action that was added with this text. */
    public ButtonBase button(String text) {
        return button(action(text));
    }

    /** The action that was added with this text. */
    public Action action(String text) {
        return actions.stream()
                .filter(action -> action.text().equals(text))
                .findFirst()
                .orElseThrow();
    }

    /** Runs an action if it is possible, as its menu item does. */
    public void run(Action action) {
        if (action.isEnabled()) {
            running = action;
            try {
                guard.accept(action::run);
            } finally {
                running = null;
            }
        }
        updateButtons();
    }

    void updateButtons() {
        buttonUpdates.forEach(Runnable::run);
    }
}
