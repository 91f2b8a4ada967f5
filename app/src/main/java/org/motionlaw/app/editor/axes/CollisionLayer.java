package org.motionlaw.app.editor.axes;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Colour;
import org.motionlaw.app.draw.CurvePainter;
import org.motionlaw.app.draw.Pen;
import org.motionlaw.app.draw.PhasePart;
import org.motionlaw.app.draw.PlotFrame;
import org.motionlaw.app.draw.Scale;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.editor.ui.DragTarget;
import org.motionlaw.app.editor.ui.PlotLayer;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.analysis.BoundCurve;
import org.motionlaw.internal.collision.Collision;
import org.motionlaw.internal.collision.CollisionCheck;
import org.motionlaw.internal.edit.project.ListEdits;
import org.motionlaw.internal.model.Clearance;
import org.motionlaw.internal.model.KeepOut;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Require;

/** What one axis's clearances and keep-out boxes forbid on its displacement plot, and where they are broken. */
record CollisionLayer(Workbench bench, IntSupplier axis) implements PlotLayer {
    private static final double BAND_PIXELS = 8;
    private static final double EDGE_PIXELS = 4;

    private Law law() {
        return bench.document().shown().laws().get(axis.getAsInt());
    }

    private List<KeepOut> boxes() {
        return law().axis().attachments().keepOuts();
    }

    /** Only the edges near the curve, because the other edge of a box may be very far away. */
    @Override
    public DoubleStream valuesToInclude(int order, Interval view) {
        if (order > 0) {
            return DoubleStream.empty();
        }
        Extrema curve = law().extrema(0);
        double near = curve.max() > curve.min() ? curve.max() - curve.min() : Double.POSITIVE_INFINITY;
        return DoubleStream.concat(
                        boxes().stream()
                                .flatMap(box -> box.parts(law()).stream())
                                .filter(box -> box.to() > view.from() && box.from() < view.to())
                                .flatMapToDouble(box -> DoubleStream.of(box.min(), box.max())),
                        PhasePart.of(law(), Scale.of(view, 0, 1)).stream()
                                .flatMapToDouble(part -> bounds(bench.project()).stream()
                                        .mapToDouble(curveBound -> {
                                            Interval stored = part.stored().values();
                                            Extrema bound = Extrema.of(
                                                    Pieces.between(curveBound.bound(), stored.from(), stored.to()));
                                            return part.offset() + (curveBound.upper() ? bound.min() : bound.max());
                                        })))
                .filter(value -> value >= curve.min() - near && value <= curve.max() + near);
    }

    /** They are on the unshifted law. */
    private List<BoundCurve> bounds(Project project) {
        return CollisionCheck.clearanceBounds(project, axis.getAsInt());
    }

    @Override
    public void paintBehind(Surface surface, PlotFrame frame, int order) {
        if (order > 0) {
            return;
        }
        for (BoundCurve bound : bounds(bench.project())) {
            PhasePart.of(law(), frame.x()).forEach(part -> paint(surface, part.frame(frame, 0), bound));
        }
        Colour danger = frame.palette().danger();
        boxes().stream().flatMap(box -> box.repetitions(law()).stream()).forEach(box -> {
            surface.fill(pixels(frame, box), danger.faded(0.12));
            surface.outline(pixels(frame, box), danger.faded(0.7).pen(1));
        });
    }

    private static void paint(Surface surface, PlotFrame frame, BoundCurve bound) {
        double beyond = (bound.upper() ? 1 : -1) * BAND_PIXELS / 2 * frame.y().perPixel();
        Pen band = frame.palette().danger().faded(0.09).pen(BAND_PIXELS);
        CurvePainter.pieces(
                surface,
                frame,
                band,
                bound.bound().stream().map(piece -> piece.affine(1, beyond)).toList());
        CurvePainter.pieces(surface, frame, frame.palette().boundPen(), bound.bound());
    }

    @Override
    public void paintOver(Surface surface, PlotFrame frame, int order) {
        if (order > 0) {
            return;
        }
        Project project = bench.project();
        for (Collision collision :
                CollisionCheck.ofAxes(project, bench.document().shown().laws())) {
            if (collision.axes().contains(law().axis().name())) {
                CurvePainter.violation(surface, frame, law().pieces(0), collision.stretches());
            }
        }
    }

    private static Box pixels(PlotFrame frame, KeepOut box) {
        return frame.rectangle(box.from(), box.min(), box.to(), box.max());
    }

    @Override
    public Optional<DragTarget> pick(PlotFrame frame, int order, double pixelX, double pixelY) {
        double x = law().axis().extent().clamp(frame.x().value(pixelX));
        if (order > 0 || Math.abs(frame.y().pixel(law().value(x, 0)) - pixelY) <= EDGE_PIXELS) {
            return Optional.empty();
        }
        for (int i = 0; i < boxes().size(); i++) {
            for (KeepOut box : boxes().get(i).repetitions(law())) {
                Box area = pixels(frame, box);
                if (area.grown(EDGE_PIXELS).contains(pixelX, pixelY)) {
                    return Optional.of(target(
                            i, box, edge(pixelX, area.left(), area.right()), -edge(pixelY, area.top(), area.bottom())));
                }
            }
        }
        return IntStream.range(0, bench.project().clearances().size())
                .boxed()
                .flatMap(i -> clearance(i, frame, x, pixelY).stream())
                .findFirst();
    }

    /** Drags the line of a clearance, which changes its gap. */
    private Optional<DragTarget> clearance(int index, PlotFrame frame, double x, double pixelY) {
        Project project = bench.project();
        Clearance clearance = project.clearances().get(index);
        double stored = law().unshifted().phase().fromMaster(x, Side.RIGHT);
        for (BoundCurve bound : bounds(project.withClearances(List.of(clearance)))) {
            Bezier piece = bound.bound().get(Pieces.indexAt(bound.bound(), stored, Side.RIGHT));
            double y = piece.value(stored) + law().unshifted().phase().offset(stored, 0);
            if (stored >= piece.start()
                    && stored <= piece.end()
                    && Math.abs(frame.y().pixel(y) - pixelY) <= EDGE_PIXELS) {
                Unit unit =
                        project.axes().get(project.axisIndex(clearance.above())).unit();
                double gain = (bound.upper() ? -1 : 1) * law().axis().unit().in(unit);
                DragTarget.Session session = (toX, toY) -> ListEdits.CLEARANCES.replace(
                        index,
                        new Clearance(
                                clearance.above(),
                                clearance.below(),
                                Numbers.round(
                                        clearance.gap() + gain * (toY - y),
                                        1,
                                        gain * frame.y().perPixel()),
                                clearance.from(),
                                clearance.to()));
                String hint = "Clearance " + (index + 1) + ", with a gap of " + unit.format(clearance.gap())
                        + ". Drag it to change the gap.";
                return Optional.of(new DragTarget("Change clearance", hint, x, y, Cursor.V_RESIZE, () -> session));
            }
        }
        return Optional.empty();
    }

    /** -1 near the first edge, 1 near the second, and 0 between them. */
    private static int edge(double pixel, double first, double second) {
        return Math.abs(pixel - first) <= EDGE_PIXELS ? -1 : Math.abs(pixel - second) <= EDGE_PIXELS ? 1 : 0;
    }

    /** Drags the edges on the given sides, or with none the whole box. */
    private DragTarget target(int index, KeepOut box, int sideX, int sideY) {
        Law law = law();
        boolean whole = sideX == 0 && sideY == 0;
        Cursor cursor = whole
                ? Cursor.MOVE
                : sideY == 0
                        ? Cursor.H_RESIZE
                        : sideX == 0 ? Cursor.V_RESIZE : sideX == sideY ? Cursor.NE_RESIZE : Cursor.NW_RESIZE;
        DragTarget.Session session = (x, y) -> {
            KeepOut dragged = whole
                    ? box.movedTo(x, y)
                    : new KeepOut(
                            sideX < 0 ? x : box.from(),
                            sideX > 0 ? x : box.to(),
                            sideY < 0 ? y : box.min(),
                            sideY > 0 ? y : box.max());
            Require.interval(dragged.from(), dragged.to());
            return ListEdits.KEEP_OUTS.replace(index, dragged.wrapped(law));
        };
        return new DragTarget(
                whole ? "Move keep-out box" : "Resize keep-out box",
                "Keep-out box " + (index + 1) + ". Drag it to move it, or an edge to resize it.",
                sideX > 0 ? box.to() : box.from(),
                sideY > 0 ? box.max() : box.min(),
                cursor,
                () -> session);
    }
}
