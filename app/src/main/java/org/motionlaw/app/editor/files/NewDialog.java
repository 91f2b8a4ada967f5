package org.motionlaw.app.editor.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.PlotSheet;
import org.motionlaw.app.draw.QuantityTrack;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.Track;
import org.motionlaw.app.editor.ui.Action;
import org.motionlaw.app.editor.ui.CanvasPane;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Dialogs;
import org.motionlaw.app.editor.ui.Form;
import org.motionlaw.app.editor.ui.Throttle;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.app.system.UserRecipes;
import org.motionlaw.error.BadInputException;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.check.Checks;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.recipe.Recipes;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;

/** Starts a project from a timing table or a recipe, with a live preview. */
final class NewDialog {
    private static final double PAGE_WIDTH = 490;

    private final Workbench bench;
    private final Form title = new Form();
    private final TextField name = title.text("Name", "", "The project's name");
    private final StackPane holder = new StackPane();
    private final Label status = Controls.paragraph("", "muted");
    private final CanvasPane preview = new CanvasPane(this::paint);
    private final Throttle update = new Throttle(60, this::update);
    private final Map<Start, NewPage> pages = new HashMap<>();
    private final ListView<Start> starts = Controls.tip(new ListView<>(), "What the project starts from");
    private Start chosen;
    private @Nullable Law law;
    private @Nullable Dialog<ButtonType> dialog;
    /** Whether the last press of Create has made no project, so that the dialog must not close. */
    private boolean staysOpen;

    /** A row of the list. A heading has no page. */
    private record Start(
            String title, String projectName, @Nullable Supplier<NewPage> page) {}

    NewDialog(Workbench bench) {
        this.bench = bench;
        List<Start> all = starts.getItems();
        all.add(new Start("Timing tables", "", null));
        Templates.all()
                .forEach(table -> all.add(new Start(table.name(), "Untitled", () -> new TimingPage(table, update))));
        all.add(new Start("Recipes", "", null));
        Recipes.NAMES.stream().map(Recipes::named).forEach(recipe -> all.add(recipe(recipe.name(), () -> recipe)));
        List<String> own = UserRecipes.names();
        if (!own.isEmpty()) {
            all.add(new Start("Your recipes", "", null));
        }
        own.forEach(file -> all.add(recipe(file, () -> UserRecipes.named(file))));
        chosen = all.get(1);
        starts.setId("template");
        starts.setCellFactory(list -> new StartCell());
        starts.getSelectionModel().selectedItemProperty().addListener((source, before, after) -> {
            if (after != null && after.page != null) {
                chosen = after;
                name.setPromptText(after.projectName);
                update();
            }
        });
        starts.getSelectionModel().select(chosen);
    }

    private Start recipe(String recipeName, Supplier<Project> recipe) {
        return new Start(
                recipeName,
                recipeName,
                () -> new RecipePage(recipe.get(), bench.view().palette(), update));
    }

    private static final class StartCell extends ListCell<Start> {
        @Override
        protected void updateItem(@Nullable Start start, boolean empty) {
            super.updateItem(start, empty);
            boolean heading = start != null && start.page == null;
            setGraphic(start != null && heading ? Controls.label(start.title, "heading") : null);
            setText(start == null || heading ? null : start.title);
            setMouseTransparent(heading);
            setPrefWidth(0);
            setStyle(heading ? "-fx-padding: 8 6 3 6" : "-fx-padding: 3 6 3 14");
        }
    }

    void show() {
        starts.setPrefWidth(245);
        starts.setMinWidth(160);
        status.setId("new-status");
        status.setMinHeight(52);
        status.setAlignment(Pos.TOP_LEFT);
        VBox.setVgrow(holder, Priority.ALWAYS);
        VBox middle = new VBox(6, title, holder, status);
        middle.setPrefWidth(PAGE_WIDTH);
        middle.setMinWidth(PAGE_WIDTH);
        VBox.setVgrow(starts, Priority.ALWAYS);
        VBox left = new VBox(
                6,
                starts,
                importButton("From a measured table…", "Table…"),
                importButton("From an existing cam…", "Cam outline…"));
        preview.setPrefSize(430, 540);
        HBox.setHgrow(preview, Priority.ALWAYS);
        dialog = bench.dialogs().ask("New project", new HBox(14, left, middle, preview), "Create", this::create);
        dialog.setOnCloseRequest(event -> {
            if (staysOpen) {
                staysOpen = false;
                event.consume();
            }
        });
    }

    /** Leaves this dialog for a command of File ▸ Import. */
    private Button importButton(String text, String command) {
        Action action = bench.menus().action(command);
        Button button = Controls.button(text, action.tip(), () -> {
            Objects.requireNonNull(dialog).close();
            Platform.runLater(() -> bench.menus().run(action));
        });
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    /** It throws if the user's recipe cannot be read. */
    private NewPage page() {
        return pages.computeIfAbsent(
                chosen, start -> Objects.requireNonNull(start.page).get());
    }

    private void create() {
        update();
        if (law == null) {
            // The status line says why.
            staysOpen = true;
            return;
        }
        List<String> concessions = page().concessions(page().preview());
        Function<Progress, Project> creation = page().creation();
        String projectName = name.getText().isBlank() ? chosen.projectName : name.getText();
        Consumer<Project> open =
                project -> bench.document().open(project.withTitle(projectName, project.description()), null, true);
        if (!concessions.isEmpty()) {
            staysOpen = true;
            bench.dialogs()
                    .choose(
                            "Accept a lower continuity?",
                            Controls.sentence(Lists.prose(concessions, 4)),
                            new Dialogs.Answer("Accept", ButtonBar.ButtonData.YES, () -> {
                                Objects.requireNonNull(dialog).close();
                                open.accept(creation.apply(Progress.NONE));
                            }));
        } else if (page() instanceof RecipePage) {
            // A recipe may hold an optimised segment, which takes time.
            bench.background("New project", creation, open);
        } else {
            open.accept(creation.apply(Progress.NONE));
        }
    }

    private void update() {
        try {
            if (!pages.containsKey(chosen) || !holder.getChildren().contains(page().node())) {
                holder.getChildren().clear();
                holder.getChildren().add(page().node());
            }
            Project project = page().preview();
            law = project.law(0);
            List<String> doubts = Lists.concat(
                    page().concessions(project),
                    Checks.findings(project, project.laws(), basis(project.master())).all().stream()
                            .map(Problem::message)
                            .toList());
            showStatus(
                    doubts.isEmpty() ? summary(project.law(0)) : doubts.get(0), doubts.isEmpty() ? "muted" : "warning");
        } catch (BadInputException | RefusalException e) {
            law = null;
            showStatus(e.getMessage(), "error");
        }
        preview.invalidate();
    }

    private void showStatus(@Nullable String message, String style) {
        status.setText(Controls.sentence(message));
        status.getStyleClass().setAll("label", style);
    }

    private static String summary(Law law) {
        String time = law.master().unitsPerSecond().stream()
                .mapToObj(rate -> (law.master().cyclic() ? "A cycle" : "The motion") + " takes "
                        + Numbers.format(law.length() / rate, 4) + " s. ")
                .findFirst()
                .orElse("");
        return time
                + (law.axis().advance() == 0
                        ? "No problems"
                        : "The axis advances " + law.formatValue(law.axis().advance(), 0) + " a cycle");
    }

    /** The units in which the window will show the new project. */
    private DerivativeBasis basis(Master master) {
        return DerivativeBasis.TIME.suits(master) ? bench.view().perSecond() : DerivativeBasis.MASTER;
    }

    private void paint(Surface surface, Box box) {
        Palette palette = bench.view().palette();
        surface.fill(box, palette.background());
        if (law != null) {
            List<Track> tracks = QuantityTrack.standard(law, basis(law.master()));
            PlotSheet.fitted(law, tracks.subList(0, 3), law.axis().extent(), box, palette)
                    .paint(surface, -1);
        }
    }
}
