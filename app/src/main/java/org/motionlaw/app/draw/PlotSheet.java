package org.motionlaw.app.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Interval;

/** The stack of plots: a strip of segments and joins, the tracks on one master scale, and its ruler. */
public final class PlotSheet {
    /** The free height under each plot. */
    public static final double GAP = 4;

    private static final double GUTTER = 62;
    private static final double RIGHT_MARGIN = 18;
    private static final double STRIP = 30;
    private static final double RULER = 18;

    /**
     * A track and its place.
     *
     * @param range the values that its vertical scale includes
     * @param height with its header
     */
    public record Row(Track track, Interval range, double height) {}

    private final Law law;
    private final List<Track> tracks;
    private final Palette palette;
    private final Box box;
    private final Scale master;
    private final List<PlotFrame> frames = new ArrayList<>();
    private final double footer;

    /**
     * @param footer the height to leave free under the ruler
     * @param scrolled how far the plots are moved up under the strip
     */
    public PlotSheet(Law law, List<Row> rows, Interval view, Box box, double footer, double scrolled, Palette palette) {
        this.law = law;
        this.palette = palette;
        this.box = box;
        this.footer = footer;
        tracks = rows.stream().map(Row::track).toList();
        double left = box.left() + GUTTER;
        double right = Math.max(left + 1, box.right() - RIGHT_MARGIN);
        master = new Scale(view, left, right, 1, law.master().unit() == Unit.DEG);
        double top = Math.floor(box.top() + STRIP - scrolled);
        for (Row row : rows) {
            double bottom = top + Math.floor(Math.max(PlotHeader.HEIGHT + GAP + 10, row.height));
            Box area = new Box(left, top + PlotHeader.HEIGHT, right, bottom - GAP);
            frames.add(PlotFrame.of(area, master, row.range, row.track.factor(), palette));
            top = bottom;
        }
    }

    /** A sheet whose plots share the height, with scales that fit what is in view. */
    public static PlotSheet fitted(Law law, List<Track> tracks, Interval view, Box box, Palette palette) {
        double each = room(box.height(), 0) / tracks.size();
        List<Row> rows = tracks.stream()
                .map(track -> new Row(track, track.range(view), each))
                .toList();
        return new PlotSheet(law, rows, view, box, 0, 0, palette);
    }

    /** How much of a sheet's height is left for its plots. */
    public static double room(double height, double footer) {
        return Math.max(0, height - STRIP - RULER - footer);
    }

    public List<Track> tracks() {
        return tracks;
    }

    /** One frame for each track. */
    public List<PlotFrame> frames() {
        return frames;
    }

    public PlotHeader header(int index) {
        return new PlotHeader(law, tracks.get(index), frames.get(index));
    }

    /** All that belongs to one plot: its header, its frame and the margins beside them. */
    public Box row(int index) {
        Box area = frames.get(index).box();
        return new Box(box.left(), area.top() - PlotHeader.HEIGHT, box.right(), area.bottom() + GAP);
    }

    /** The area between the strip and the ruler, in which the plots are seen. */
    public Box body() {
        return new Box(box.left(), box.top() + STRIP, box.right(), ruler().top());
    }

    public Scale master() {
        return master;
    }

    public Palette palette() {
        return palette;
    }

    public SegmentStrip strip() {
        Box area = new Box(master.firstPixel(), box.top() + 5, master.lastPixel(), box.top() + STRIP - 1);
        return new SegmentStrip(law.unshifted(), master, area, palette);
    }

    public Box ruler() {
        return new Box(master.firstPixel(), box.bottom() - footer - RULER, master.lastPixel(), box.bottom() - footer);
    }

    public Box footer() {
        return new Box(master.firstPixel(), box.bottom() - footer, master.lastPixel(), box.bottom());
    }

    /** Draws the whole sheet. {@code selected} is the index of the segment to highlight, or -1. */
    public void paint(Surface surface, int selected) {
        paint(surface, selected, PlotHeader.Medium.STILL);
    }

    public void paint(Surface surface, int selected, PlotHeader.Medium medium) {
        surface.fill(box, palette.background());
        strip().paint(surface, selected);
        IntStream.range(0, tracks.size()).forEach(index -> paintPlot(surface, index, medium));
        paintRuler(surface);
    }

    public void paintRuler(Surface surface) {
        if (!frames.isEmpty()) {
            frames.get(0)
                    .paintRuler(surface, ruler().middleY(), law.master().unit().toString());
        }
    }

    /** Draws one {@link #row} on a blank background. Whatever its track draws is kept out of the header. */
    public void paintPlot(Surface surface, int index, PlotHeader.Medium medium) {
        Track track = tracks.get(index);
        PlotFrame frame = frames.get(index);
        Box area = frame.box();
        frame.paintGrid(surface);
        for (double x : strip().boundaries()) {
            surface.vertical(x, area.top(), area.bottom(), palette.border().faded(0.7));
        }
        surface.clipped(new Box(area.left() - 10, area.top(), area.right() + 10, area.bottom()), () -> {
            track.paint(surface, frame);
            track.extrema()
                    .filter(found -> found.max() > found.min() && !track.hasImpulse())
                    .ifPresent(found -> {
                        paintPeak(surface, frame, found.maxAt(), found.max(), -1, palette.curve(track.colour()));
                        paintPeak(surface, frame, found.minAt(), found.min(), 1, palette.curve(track.colour()));
                    });
        });
        header(index).paint(surface, medium);
    }

    /** A small wedge that points at a peak. A peak of zero is rest, and gets none. */
    private static void paintPeak(Surface surface, PlotFrame frame, double at, double value, int side, Colour colour) {
        if (value != 0 && frame.x().values().contains(at) && frame.y().values().contains(value)) {
            double x = frame.x().pixel(at);
            double y = frame.y().pixel(value) + 3 * side;
            surface.polygon(
                    new double[] {x, x - 3.5, x + 3.5}, new double[] {y, y + 5 * side, y + 5 * side}, 3, colour);
        }
    }
}
