package org.motionlaw.app.editor.plot;

import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.PlotFrame;
import org.motionlaw.app.draw.PlotHeader;
import org.motionlaw.app.draw.PlotSheet;
import org.motionlaw.app.draw.QuantityTrack;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.Track;
import org.motionlaw.app.editor.state.PlotLayout;
import org.motionlaw.app.editor.ui.Action;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.spline.Interval;

/**
 * One place in the stack, with the canvas of the plot that stands there. A drag on its header moves the plot, a
 * double-click maximises it, and a drag on its lower edge resizes it.
 */
final class PlotRow extends Group {
    private static final String HINT = "Drag to move this plot, double-click to maximise it. The wheel scrolls here.";

    /** All that the picture of a plot without layers depends on. */
    private record Content(Track track, Law law, Interval x, Interval y, Palette palette) {
        boolean matches(Content other) {
            return track == other.track
                    && law == other.law
                    && x.equals(other.x)
                    && y.equals(other.y)
                    && palette.equals(other.palette);
        }
    }

    private final Workbench bench;
    private final PlotStack stack;
    private final int index;
    private final SheetCanvas canvas = new SheetCanvas(this::paint);
    private final Rectangle header = new Rectangle(0, 0, Color.TRANSPARENT);
    private final Rectangle edge = new Rectangle(0, 0, Color.TRANSPARENT);
    private @Nullable Button maximise;
    private @Nullable Content drawn;
    private boolean pointed;

    PlotRow(Workbench bench, PlotStack stack, int index) {
        this.bench = bench;
        this.stack = stack;
        this.index = index;
        setManaged(false);
        getChildren().addAll(canvas, header, edge);
        installHeader();
        installEdge();
        // A pointer that merely lies where the window opens brings no button, whose font would delay the first plots.
        addEventFilter(MouseEvent.MOUSE_MOVED, event -> point(true));
        setOnMouseExited(event -> point(false));
    }

    private void point(boolean now) {
        if (pointed != now) {
            pointed = now;
            showButton();
        }
    }

    private void installHeader() {
        header.setCursor(Cursor.MOVE);
        header.setOnMouseEntered(event -> bench.messages().hint(HINT));
        header.setOnMouseExited(event -> bench.messages().hint(""));
        header.setOnMousePressed(press -> {
            press.consume();
            int[] place = {index};
            header.setOnMouseDragged(drag -> {
                drag.consume();
                place[0] = stack.movePlot(
                        place[0],
                        stack.sceneToLocal(drag.getSceneX(), drag.getSceneY()).getY());
            });
        });
        header.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.isStillSincePress()) {
                toggleMaximised();
            }
        });
        header.setOnScroll(event -> {
            event.consume();
            stack.scrollBy(-event.getDeltaY());
        });
        header.setOnContextMenuRequested(event -> {
            event.consume();
            bench.menus().showContextMenu(bench.menus().items(actions()), this, event.getScreenX(), event.getScreenY());
        });
    }

    private void installEdge() {
        edge.setCursor(Cursor.V_RESIZE);
        edge.getStyleClass().add("plot-edge");
        edge.setOnMousePressed(press -> {
            press.consume();
            double height = stack.sheet().row(index).height();
            edge.setOnMouseDragged(drag -> {
                drag.consume();
                bench.view()
                        .plots()
                        .resize(stack.ids(), stack.room(), index, height + drag.getSceneY() - press.getSceneY());
            });
        });
    }

    private List<Action> actions() {
        PlotLayout layout = bench.view().plots();
        List<String> ids = stack.ids();
        return List.of(
                new Action("Maximise", "Show only this plot, or all of them again", this::toggleMaximised)
                        .checked(() -> layout.isMaximised(ids.get(index))),
                new Action("Move up", "Swap it with the plot above", () -> layout.move(ids, index, index - 1))
                        .when(() -> index > 0),
                new Action("Move down", "Swap it with the plot below", () -> layout.move(ids, index, index + 1))
                        .when(() -> index + 1 < ids.size()),
                new Action("Reset the plots' layout", "Their usual order, with equal heights", layout::reset));
    }

    private void toggleMaximised() {
        bench.view().plots().toggleMaximised(stack.ids().get(index));
    }

    /** The button is there only under the mouse, or while it is the way back to the other plots. */
    private void showButton() {
        List<String> ids = stack.ids();
        boolean maximised = index < ids.size() && bench.view().plots().isMaximised(ids.get(index));
        boolean wanted = maximised || (pointed && ids.size() > 1);
        if (maximise == null && wanted) {
            maximise = Controls.button(
                    Feather.MAXIMIZE_2, "Show only this plot, or all of them again", this::toggleMaximised);
            maximise.getStyleClass().add("plot-button");
            maximise.setFocusTraversable(false);
            getChildren().add(maximise);
        }
        if (maximise != null) {
            ((FontIcon) maximise.getGraphic()).setIconCode(maximised ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2);
            maximise.setVisible(wanted);
            maximise.relocate(stack.sheet().master().firstPixel() - 28, header.getY() + 1);
        }
    }

    /** {@code layersChanged} says that the layers of the derivatives' plots may look different now. */
    void show(PlotSheet sheet, boolean layersChanged) {
        Box row = sheet.row(index);
        PlotFrame frame = sheet.frames().get(index);
        Track track = sheet.tracks().get(index);
        Content content =
                new Content(track, bench.law(), frame.x().values(), frame.y().values(), sheet.palette());
        if (drawn == null || !drawn.matches(content) || (layersChanged && track instanceof QuantityTrack)) {
            canvas.invalidate();
        }
        drawn = content;
        canvas.show(
                row,
                row.bottom() > sheet.body().top() && row.top() < sheet.body().bottom(),
                sheet.palette().background());
        PlotStack.place(
                header, new Box(row.left(), row.top(), row.right(), frame.box().top()));
        PlotStack.place(edge, new Box(row.left(), frame.box().bottom(), row.right(), row.bottom()));
        edge.setVisible(sheet.tracks().size() > 1);
        showButton();
    }

    private void paint(Surface surface) {
        stack.sheet().paintPlot(surface, index, PlotHeader.Medium.UNDER_CURSOR);
    }
}
