package org.motionlaw.app.report;

import java.awt.RenderingHints;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.PlotSheet;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.Track;
import org.motionlaw.internal.io.AtomicFile;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.spline.Interval;

/** A stack of plots as a picture file. Neither kind needs a display. */
public final class Pictures {
    private static final double WIDTH = 1100;
    private static final double PLOT_HEIGHT = 180;
    private static final double MARGINS = 60;
    private static final float PIXELS_IN_UNIT = 2;

    private final String title;
    private final Box area;
    private final Consumer<Surface> painter;

    /** The plots over an interval of the master, on white whatever the window's theme. */
    public Pictures(String title, Law law, List<Track> tracks, Interval view) {
        this.title = title;
        area = new Box(0, 0, WIDTH, MARGINS + PLOT_HEIGHT * Math.max(2, tracks.size()));
        painter = surface ->
                PlotSheet.fitted(law, tracks, view, area, Palette.LIGHT).paint(surface, -1);
    }

    public AtomicFile.Content svg() {
        SvgSurface surface = new SvgSurface();
        painter.accept(surface);
        return AtomicFile.Content.of(surface.file(title, area));
    }

    /** Rendered from a PDF, so that it has the report's fonts and needs none of the system's. */
    public AtomicFile.Content png() {
        return out -> {
            try (PdfFile pdf = new PdfFile(title, new Typefaces())) {
                pdf.addPage(area, 1, painter);
                try (PDDocument written = Loader.loadPDF(pdf.bytes());
                        ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
                    PDFRenderer renderer = new PDFRenderer(written);
                    // By default AWT moves each point of a curve onto a pixel, which makes the curve uneven.
                    renderer.setRenderingHints(new RenderingHints(Map.of(
                            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                            RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE)));
                    ImageIO.write(renderer.renderImage(0, PIXELS_IN_UNIT), "png", png);
                }
            }
        };
    }

    /** A canvas skips a shape with a point that is not finite, and so must a file, which could not hold it. */
    static boolean isFinite(double[] xs, double[] ys, int count) {
        return IntStream.range(0, count).allMatch(i -> Double.isFinite(xs[i] + ys[i]));
    }
}
