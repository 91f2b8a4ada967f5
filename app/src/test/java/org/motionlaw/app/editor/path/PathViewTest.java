package org.motionlaw.app.editor.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.motionlaw.app.cli.Run;
import org.motionlaw.app.editor.EditorFixture;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.check.Checks;
import org.motionlaw.internal.edit.project.ListEdits;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.Trajectory;
import org.motionlaw.internal.model.path.Obstacle;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.path.SweptArea;
import org.motionlaw.internal.samples.Samples;
import org.motionlaw.internal.util.Vec;

class PathViewTest extends EditorFixture {
    private void openPath(Project project) {
        open(project);
        interact(() -> bench.extensions().reveal(PathFeature.TITLE));
    }

    private Trajectory path() {
        return Trajectory.of(project());
    }

    private Point2D onPlane(Vec place) {
        PathView view = lookup("#path-view").query();
        return read(() -> view.localToScreen(
                view.frame().x().pixel(place.x()), view.frame().y().pixel(place.y())));
    }

    private void dragOnPlane(Vec from, Vec by) {
        Point2D move = onPlane(from.plus(by)).subtract(onPlane(from));
        dragBy(onPlane(from), move.getX(), move.getY());
    }

    private static Project higherWall() {
        return ListEdits.OBSTACLES
                .add(Obstacle.still(150, 95, 15))
                .apply(Samples.open("pick-and-place.json"), 0)
                .project();
    }

    @Test
    void dragsAPathClearAsOneUndoStep() {
        Project blocked = higherWall();
        openPath(blocked);
        assertThat(Checks.problems(project())).extracting(Problem::kind).containsExactly("obstacle");
        Vec top = path().value(0.6, 0);
        dragOnPlane(top, new Vec(0, 20));
        assertThat(Checks.problems(project())).isEmpty();
        assertThat(path().value(0.6, 0).y()).isCloseTo(top.y() + 20, within(1.5));
        assertThat(path().value(1.2, 0)).isEqualTo(new Vec(300, 0));
        interact(bench.document()::undo);
        assertThat(project()).isEqualTo(blocked);
    }

    @Test
    void aDragIsCheckedAsItGoesAndEscapeCancelsIt() {
        Project clear = Samples.open("pick-and-place.json");
        openPath(clear);
        pressAt(onPlane(path().value(0.6, 0)));
        moveBy(0, 30);
        assertThat(read(() -> bench.document()
                        .shown()
                        .findings(DerivativeBasis.MASTER)
                        .problems()))
                .isNotEmpty();
        type(KeyCode.ESCAPE);
        release();
        assertThat(read(bench::project)).isEqualTo(clear);
    }

    @Test
    void placesAndMovesAnObstacleAndAvoidsIt() {
        openPath(Samples.open("pick-and-place.json"));
        clickOn("#obstacle-tool");
        dragOnPlane(new Vec(70, 40), new Vec(15, 0));
        dragOnPlane(new Vec(70, 40), new Vec(0, 55));
        Obstacle placed = path().path().obstacles().get(3);
        assertThat(placed.centre(0).distance(new Vec(70, 95))).isLessThan(2);
        assertThat(placed.radius()).isCloseTo(15, within(1.5));
        assertThat(Checks.problems(project())).isNotEmpty();
        clickOn(PathCommands.AVOID);
        waitFor(() -> Checks.problems(project()).isEmpty());
    }

    @Test
    void deformsByADrawnArrow() {
        openPath(Samples.open("pick-and-place.json"));
        Project before = project();
        Vec top = path().value(0.6, 0);
        clickOn("#arrow-tool");
        dragOnPlane(top, new Vec(20, 15));
        assertThat(project()).isSameAs(before);
        clickOn(PathCommands.DEFORM);
        clickOn("Deform");
        waitFor(() -> project() != before);
        assertThat(path().value(0.6, 0).distance(top.plus(new Vec(20, 15)))).isLessThan(2);
    }

    @Test
    void advancesAFrontTwiceByOneTable() throws IOException {
        openPath(Samples.open("advancing-front.json"));
        Trajectory first = path();
        pickedFile = Run.sample("advancing-front-vectors.csv", folder);
        menu("Path", PathCommands.LOAD_VECTORS);
        waitFor(() -> lookup("Vectors").tryQuery().isPresent());
        clickOn(PathCommands.DEFORM);
        fill("#swept-area", "4000");
        clickOn("Deform");
        waitFor(() -> path().path().fronts().size() == 5);
        clickOn(PathCommands.DEFORM);
        clickOn("Deform");
        waitFor(() -> path().path().fronts().size() == 6);
        assertThat(SweptArea.between(first, path())).isCloseTo(8000, within(1e-5));
    }

    @Test
    void playsUntilAnotherProjectIsOpened() {
        openPath(Samples.open("robot-among-obstacles.json"));
        menu("Path", PathCommands.PLAY);
        interact(() -> bench.view().moveCursor(0));
        waitFor(() -> bench.view().cursor().get() > 0.1);
        open(Samples.open(Samples.DOUBLE_DWELL));
        assertThat(bench.view().cursor().get()).isZero();
        assertThat(lookup("#path-view").tryQuery()).isEmpty();
    }
}
