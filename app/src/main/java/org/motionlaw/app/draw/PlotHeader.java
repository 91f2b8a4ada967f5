package org.motionlaw.app.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Numbers;

/** The line above a plot: its title, its unit or the value at the cursor, and its peaks. */
public record PlotHeader(Law law, Track track, PlotFrame frame) {
    public static final double HEIGHT = 21;

    private static final double GAP = 8;
    private static final double READOUT_WIDTH = 158;
    private static final double GRAVITY_WIDTH = 60;

    private static final String IMPULSE = "peak ∞ (impulse)";

    /** Where the header is read. */
    public enum Medium {
        STILL,
        /** With room for the {@link #readout} in the place of the unit. */
        UNDER_CURSOR
    }

    /** The last thing that is said of a peak. */
    private enum Detail {
        PLACE,
        GRAVITIES,
        VALUE
    }

    public TextStyle titleStyle() {
        return TextStyle.of(frame.palette().curve(track.colour())).sized(12).inBold();
    }

    /** The height of the middle of its text. */
    public double middleY() {
        return frame.box().top() - Math.ceil(HEIGHT / 2);
    }

    /** Where the unit or the readout starts, after a title of this width. */
    public double afterTitle(double titleWidth) {
        return frame.box().left() + titleWidth + GAP;
    }

    /** "12.345 m/s² (1.26 g) at 45°", or only the unit if the plot has no value there. */
    public String readout(double value, double x) {
        if (Double.isNaN(value)) {
            return track.unit();
        }
        ShownUnit unit = track.shownUnit();
        double rounded = ShownUnit.withoutNoise(value, frame.y().values().length());
        return withMinusSigns(unit.format(rounded) + unit.inGravities(rounded) + " at "
                + position(x, frame.x().values()));
    }

    void paint(Surface surface, Medium medium) {
        Palette palette = frame.palette();
        TextStyle small = TextStyle.of(palette.muted());
        surface.text(track.title(), frame.box().left(), middleY(), titleStyle());
        double taken = afterTitle(surface.textWidth(track.title(), titleStyle()));
        if (medium == Medium.UNDER_CURSOR) {
            taken += READOUT_WIDTH + (track.shownUnit().isLinearAcceleration() ? GRAVITY_WIDTH : 0);
        } else {
            surface.text(track.unit(), taken, middleY(), small);
            taken += surface.textWidth(track.unit(), small);
        }
        double space = frame.box().right() - taken - GAP;
        TextStyle style = track.hasImpulse() ? TextStyle.of(palette.warning()) : small;
        peaks().filter(text -> !text.isEmpty() && surface.textWidth(text, style) < space)
                .findFirst()
                .ifPresent(text -> surface.text(text, frame.box().right(), middleY(), style.right()));
    }

    /** The ways to state the peaks, from the longest to the shortest. */
    private Stream<String> peaks() {
        List<Track.Mark> marks = new ArrayList<>();
        track.extrema().filter(found -> found.max() > found.min()).ifPresent(found -> {
            marks.add(new Track.Mark("max", found.max(), found.maxAt()));
            marks.add(new Track.Mark("min", found.min(), found.minAt()));
        });
        marks.addAll(track.marks());
        Stream<String> figures = Stream.of(Detail.values())
                .map(detail -> marks.stream()
                        .map(mark -> mark.name() + " " + withMinusSigns(figure(mark, detail)))
                        .collect(Collectors.joining("     ")));
        return track.hasImpulse()
                ? Stream.concat(
                        figures.filter(text -> !text.isEmpty()).map(text -> IMPULSE + "     elsewhere " + text),
                        Stream.of(IMPULSE))
                : figures;
    }

    private String figure(Track.Mark mark, Detail detail) {
        ShownUnit unit = track.shownUnit();
        return unit.number(mark.value())
                + (detail == Detail.VALUE ? "" : unit.inGravities(mark.value()))
                + (detail == Detail.PLACE
                        ? " at " + position(mark.at(), frame.x().values())
                        : "");
    }

    /** A master position, with the digits that the view resolves. */
    private String position(double x, Interval view) {
        return law.master().unit().format(Numbers.round(x, ShownUnit.POSITION_DIGITS, view.length() / 2));
    }

    private static String withMinusSigns(String text) {
        return text.replace('-', '−');
    }
}
