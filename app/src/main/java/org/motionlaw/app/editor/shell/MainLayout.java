package org.motionlaw.app.editor.shell;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.motionlaw.app.editor.panels.CharacteristicsPanel;
import org.motionlaw.app.editor.panels.Inspector;
import org.motionlaw.app.editor.panels.PointsPanel;
import org.motionlaw.app.editor.panels.ProblemsPanel;
import org.motionlaw.app.editor.panels.RequirementsPanel;
import org.motionlaw.app.editor.panels.SegmentList;
import org.motionlaw.app.editor.plot.PlotStack;
import org.motionlaw.app.editor.state.Settings;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Menus;
import org.motionlaw.app.editor.ui.Panel;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.app.system.Installation;
import org.motionlaw.internal.check.Findings;
import org.motionlaw.internal.util.Lists;

/** Arranges the menus, the plots and the panels. */
final class MainLayout extends BorderPane {
    /** On a screen lower than this, the bottom panel starts folded, to leave the plots their room. */
    private static final double TALL_SCREEN = 900;

    /** Heights in pixels. Those of the bars are known only roughly before they exist. */
    private static final double FOLDED = 28;

    private static final double TOP_BARS = 62;
    private static final double STATUS_BAR = 25;

    private final Workbench bench;
    private final Settings settings;
    private final BorderPane middle;
    private final boolean wideScreen;
    private final EdgePanel left;
    private final EdgePanel right;
    private final EdgePanel lower;

    /** Only the plots, with blank room for all that {@link #complete} adds. */
    MainLayout(Workbench bench, PlotStack plots) {
        this.bench = bench;
        settings = bench.settings();
        wideScreen = Screen.getPrimary().getVisualBounds().getWidth() > 1600;
        left = new EdgePanel(Side.RIGHT, settings, "layout.left", 160);
        right = new EdgePanel(Side.LEFT, settings, "layout.right", wideScreen ? 360 : 276);
        lower = new EdgePanel(Side.TOP, settings, "layout.bottom", 180);
        addEventFilter(KeyEvent.KEY_PRESSED, this::keepPageShortcuts);
        List<Panel> main = List.of(always(Panel.Place.MAIN, "Plots", () -> plots));
        middle = new BorderPane(
                new PanelTabs(bench, Lists.concat(main, bench.extensions().panels(Panel.Place.MAIN)), false));
        middle.setMinHeight(0);
        middle.setLeft(blank(left.size(), 0));
        middle.setRight(blank(right.size(), 0));
        setCenter(middle);
        setTop(blank(0, TOP_BARS));
        setBottom(blank(0, (isBottomOpen() ? lower.size() : FOLDED + EdgePanel.BAR) + STATUS_BAR));
    }

    /** Adds the menus, the bars and the panels. */
    void complete() {
        MenuBar menus = new MenuBar(Menus.Name.bar().map(bench.menus()::menu).toArray(Menu[]::new));
        addMnemonics(menus);
        // Only macOS has a menu bar of its own.
        menus.setUseSystemMenuBar(Installation.isSystem("mac"));
        setTop(new VBox(menus, new Toolbar(bench)));
        middle.setLeft(navigator());
        middle.setRight(side());
        VBox foot = new VBox(bottom(), new StatusLine(bench));
        setBottom(foot);
        NoteBar.addTo(foot, 1, bench.messages());
        bench.extensions().repeatReveals();
    }

    private static Region blank(double width, double height) {
        Region blank = new Region();
        blank.setPrefSize(width, height);
        return blank;
    }

    private boolean isBottomOpen() {
        return settings.flag(
                "layout.bottom.open", Screen.getPrimary().getVisualBounds().getHeight() >= TALL_SCREEN);
    }

    /** Alt opens each menu with the first letter of its title that no menu before it has. */
    private static void addMnemonics(MenuBar bar) {
        Set<Character> taken = new HashSet<>();
        for (Menu menu : bar.getMenus()) {
            String title = menu.getText();
            IntStream.range(0, title.length())
                    .filter(i -> taken.add(Character.toLowerCase(title.charAt(i))))
                    .findFirst()
                    .ifPresent(i -> menu.setText(title.substring(0, i) + "_" + title.substring(i)));
        }
    }

    /** Lists and tables would swallow the shortcuts that have Page Up or Page Down. */
    private void keepPageShortcuts(KeyEvent event) {
        if (event.getTarget() != this
                && event.isShortcutDown()
                && Set.of(KeyCode.PAGE_UP, KeyCode.PAGE_DOWN).contains(event.getCode())) {
            event.consume();
            fireEvent(event.copyFor(this, this));
        }
    }

    private static Panel always(Panel.Place place, String title, Supplier<Node> content) {
        return new Panel(place, title, snapshot -> true, content);
    }

    private Node navigator() {
        VBox column = new VBox();
        bench.extensions()
                .panels(Panel.Place.NAVIGATOR)
                .forEach(panel -> column.getChildren().add(new PanelTabs(bench, List.of(panel), false)));
        column.getChildren().forEach(tabs -> ((Region) tabs).setMinHeight(Region.USE_PREF_SIZE));
        SegmentList segments = new SegmentList(bench);
        VBox.setVgrow(segments, Priority.ALWAYS);
        column.getChildren().add(segments);
        return left.around(column);
    }

    private Node side() {

        PanelTabs views = new PanelTabs(bench, bench.extensions().panels(Panel.Place.SIDE), false);
        Pane picture = new EdgePanel(Side.TOP, settings, "layout.side", wideScreen ? 400 : 320).around(views);
        Inspector inspector = new Inspector(bench);
        inspector.setPrefHeight(0);
        VBox.setVgrow(inspector, Priority.ALWAYS);
        Runnable update = () -> Controls.show(picture, !views.isEmpty());
        update.run();
        bench.onRedraw(update);
        return right.around(new VBox(inspector, picture));
    }

    private Node bottom() {
        Panel.Place place = Panel.Place.BOTTOM;
        List<Panel> standard = List.of(
                always(place, "Points", () -> new PointsPanel(bench)),
                always(place, "Conditions and limits", () -> new RequirementsPanel(bench)),
                always(place, "Characteristic values", () -> new CharacteristicsPanel(bench)),
                always(place, ProblemsPanel.TITLE, () -> new ProblemsPanel(bench)));
        PanelTabs tabs =
                new PanelTabs(bench, Lists.concat(standard, bench.extensions().panels(place)), true);
        Pane box = lower.around(tabs);
        Consumer<Boolean> fold = open -> {
            tabs.setMaxHeight(open ? Region.USE_COMPUTED_SIZE : FOLDED);
            box.getChildren().get(0).setDisable(!open);
            settings.put("layout.bottom.open", open);
        };
        tabs.setOpen(isBottomOpen());
        tabs.onOpened(fold);
        fold.accept(tabs.isOpen());
        ToggleButton problems = tabs.button(ProblemsPanel.TITLE);
        problems.setId("problems-tab");
        bench.keepUpdated(problems, () -> {
            Findings findings = bench.findings();
            problems.setText(ProblemsPanel.title(findings));
            problems.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("warned"), !findings.warnings().isEmpty());
            problems.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("alarmed"), !findings.problems().isEmpty());
        });
        return box;
    }
}
