package org.motionlaw.app.editor.plot;

import java.util.Optional;
import javafx.scene.Cursor;
import org.motionlaw.app.draw.Colour;
import org.motionlaw.app.draw.PlotFrame;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.TextStyle;
import org.motionlaw.app.editor.state.ViewState;
import org.motionlaw.app.editor.ui.DragTarget;
import org.motionlaw.app.editor.ui.PlotLayer;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.edit.segment.ChangeLaw;
import org.motionlaw.internal.edit.segment.LawOptions;
import org.motionlaw.internal.edit.segment.SegmentKind;
import org.motionlaw.internal.model.segment.LawShape;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Numbers;

/**
 * The handles of the selected standard law: its inflection point λ on the plot of acceleration, and the end of its
 * constant velocity on the plot of velocity.
 */
record LawShapeLayer(Workbench bench) implements PlotLayer {
    /** Dragged shares are rounded to this many parts. */
    private static final double STEPS = 200;

    private static final double LABEL_GAP = 22;

    private Optional<StandardSegment> segment(int order) {
        return bench.view().is(ViewState.Switch.POLYGONS)
                        && bench.selectedSegment() instanceof StandardSegment standard
                        && (order == Quantity.ACCELERATION
                                || (order == Quantity.VELOCITY && standard.law() != StandardLaw.MCV50))
                ? Optional.of(standard)
                : Optional.empty();
    }

    private static double position(StandardSegment segment, int order) {
        LawShape shape = segment.shape();
        double fraction = shape.lambda() * (1 - shape.straight()) + shape.straight() / order;
        return segment.start() + fraction * segment.length();
    }

    private static double height(StandardSegment segment, int order) {
        return order == Quantity.ACCELERATION ? 0 : segment.value(position(segment, order), order, Side.LEFT);
    }

    @Override
    public void paintOver(Surface surface, PlotFrame frame, int order) {
        segment(order)
                .filter(segment -> frame.x().values().contains(position(segment, order)))
                .ifPresent(segment -> {
                    double x = frame.x().pixel(position(segment, order));
                    double y = frame.y().pixel(height(segment, order));
                    Colour colour = frame.palette().text();
                    for (int side : new int[] {-1, 1}) {
                        surface.polygon(
                                new double[] {x + 2 * side, x + 9 * side, x + 2 * side},
                                new double[] {y - 5, y, y + 5},
                                3,
                                colour);
                    }
                    paintLabel(
                            surface,
                            frame,
                            order,
                            x,
                            y,
                            frame.x().pixel(bench.selectedSegment().end()));
                });
    }

    /** Right of the end of constant velocity the curve falls away, so its label stands there if the segment has room. */
    private static void paintLabel(Surface surface, PlotFrame frame, int order, double x, double y, double end) {
        TextStyle style = TextStyle.of(frame.palette().muted());
        String label = order == Quantity.ACCELERATION ? "λ" : "constant velocity";
        double width = surface.textWidth(label, style);
        double inward = y < frame.box().middleY() ? 1 : -1;
        if (order == Quantity.VELOCITY
                && x + LABEL_GAP + width <= Math.min(end, frame.box().right())) {
            surface.text(label, x + LABEL_GAP, y - 3 * inward, style);
        } else if (order == Quantity.ACCELERATION) {
            double left = Math.max(frame.box().left() + 2, Math.min(frame.box().right() - width, x - width / 2));
            surface.text(label, left, y + 13 * inward, style);
        }
    }

    @Override
    public Optional<DragTarget> pick(PlotFrame frame, int order, double pixelX, double pixelY) {
        int index = bench.selectedIndex();
        boolean lambda = order == Quantity.ACCELERATION;
        return segment(order)
                .filter(segment -> frame.distance(position(segment, order), height(segment, order), pixelX, pixelY)
                        <= HIT_RADIUS + 1)
                .map(segment -> new DragTarget(
                        lambda ? "Move inflection point" : "Move end of constant velocity",
                        (lambda
                                        ? "Inflection point λ = "
                                                + Numbers.format(segment.shape().lambda(), 4)
                                        : "Share of constant velocity: "
                                                + Numbers.format(segment.shape().straight(), 4))
                                + ". Drag it sideways.",
                        position(segment, order),
                        height(segment, order),
                        Cursor.H_RESIZE,
                        () -> (x, y) ->
                                new ChangeLaw(index, SegmentKind.of(segment), options(segment, x, lambda), false)));
    }

    private static LawOptions options(StandardSegment segment, double x, boolean lambda) {
        LawShape shape = segment.shape();
        double z = (x - segment.start()) / segment.length();
        return lambda
                ? LawOptions.shape(
                        rounded(
                                (z - shape.straight() / 2) / (1 - shape.straight()),
                                LawShape.LEAST_LAMBDA,
                                1 - LawShape.LEAST_LAMBDA),
                        null)
                : LawOptions.shape(
                        null, rounded((z - shape.lambda()) / (1 - shape.lambda()), 0, LawShape.MOST_STRAIGHT));
    }

    private static double rounded(double share, double least, double most) {
        return Math.max(least, Math.min(most, Math.rint(share * STEPS) / STEPS));
    }
}
