package org.motionlaw.app.draw.cam;

import java.util.List;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.Plane;
import org.motionlaw.app.draw.PlotFrame;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.Viewport;
import org.motionlaw.internal.io.cam.DrawnEdge;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.util.BoundingBox;

/** The lines of a cam's file, to scale on a grid. Lines of construction are dashed. */
public record EdgesPicture(List<DrawnEdge> edges, Unit unit) {
    public void paint(Surface surface, Box box, Palette palette) {
        surface.fill(box, palette.background());
        Box area = new Box(box.left() + 56, box.top() + 8, box.right() - 14, box.bottom() - 22);
        BoundingBox bounds = BoundingBox.around(
                edges.stream().flatMap(edge -> edge.points().stream()).toList());
        PlotFrame frame =
                Viewport.fitting(bounds, area.grown(-CamPicture.MARGIN)).frame(area, palette);
        frame.paintGrid(surface);
        frame.paintRuler(surface, box.bottom() - 11, unit.toString());
        Plane plane = new Plane(surface, frame);
        edges.forEach(edge -> plane.shape(
                edge.points(),
                null,
                edge.cut() ? palette.accent().pen(1.8) : palette.muted().pen(1).dashed(4)));
    }
}
