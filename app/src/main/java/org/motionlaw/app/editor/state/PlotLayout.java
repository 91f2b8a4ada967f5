package org.motionlaw.app.editor.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.motionlaw.app.draw.Track;
import org.motionlaw.internal.model.units.Quantity;

/** Which plots are open, their order and their heights. Plots go by their ids, and all is remembered between starts. */
public final class PlotLayout {
    /** In pixels, with the header. Plots that would be lower than this scroll instead. */
    private static final double READABLE_HEIGHT = 104;
    /** The four usual plots may be somewhat lower, so that a laptop shows them all above an open panel. */
    private static final double COMPACT_HEIGHT = 88;
    /** The user may make one as low as this. */
    private static final double LEAST_HEIGHT = 64;

    private static final double GREATEST_WEIGHT = 12;
    private static final String ORDER = "plots.order";
    private static final String MAXIMISED = "plots.maximised";
    private static final String SEPARATOR = ";";

    private final Settings settings;
    private final Runnable changed;

    /** {@code changed} is called after each change. */
    public PlotLayout(Settings settings, Runnable changed) {
        this.settings = settings;
        this.changed = changed;
    }

    /** {@code atFirst} holds until the user has opened or closed the plot. */
    public boolean isOpen(String id, boolean atFirst) {
        return settings.flag(key(id, "open"), atFirst);
    }

    /** Opening a plot brings back those that a maximised one hides. */
    public void setOpen(String id, boolean open) {
        settings.put(key(id, "open"), open);
        if (open || isMaximised(id)) {
            settings.put(MAXIMISED, "");
        }
        changed.run();
    }

    public boolean isMaximised(String id) {
        return settings.text(MAXIMISED, "").equals(id);
    }

    public void toggleMaximised(String id) {
        settings.put(MAXIMISED, isMaximised(id) ? "" : id);
        changed.run();
    }

    /** The plots to show, from the top. Those that the user has never moved follow the one that they follow here. */
    public List<Track> arranged(List<Track> open) {
        List<String> order = order(open.stream().map(Track::id).toList());
        List<Track> maximised =
                open.stream().filter(track -> isMaximised(track.id())).toList();
        return maximised.isEmpty()
                ? open.stream()
                        .sorted(Comparator.comparingInt(track -> order.indexOf(track.id())))
                        .toList()
                : maximised;
    }

    private List<String> order(List<String> ids) {
        List<String> order =
                new ArrayList<>(Arrays.asList(settings.text(ORDER, "").split(SEPARATOR, -1)));
        order.remove("");
        int after = -1;
        for (String id : ids) {
            if (!order.contains(id)) {
                order.add(after + 1, id);
            }
            after = Math.max(after, order.indexOf(id));
        }
        return order;
    }

    /** Puts one of the shown plots in the place of another. */
    public void move(List<String> shown, int from, int to) {
        List<String> order = order(shown);
        int place = order.indexOf(shown.get(to));
        order.remove(shown.get(from));
        order.add(place, shown.get(from));
        settings.put(ORDER, String.join(SEPARATOR, order));
        changed.run();
    }

    /** The heights of the shown plots. They fill the room, or exceed it if they would not be readable. */
    public double[] heights(List<String> shown, double room) {
        double unit = unit(shown, room);
        return shown.size() == 1
                ? new double[] {Math.max(LEAST_HEIGHT, room)}
                : shown.stream()
                        .mapToDouble(id -> Math.max(LEAST_HEIGHT, unit * weight(id)))
                        .toArray();
    }

    /** Gives a plot a height. The next one makes up for it as far as it can. */
    public void resize(List<String> shown, double room, int index, double height) {
        double unit = unit(shown, room);
        double least = LEAST_HEIGHT / unit;
        double wanted = Math.max(least, height / unit);
        if (index + 1 < shown.size()) {
            String next = shown.get(index + 1);
            settings.put(key(next, "height"), Math.max(least, weight(next) + weight(shown.get(index)) - wanted));
        }
        settings.put(key(shown.get(index), "height"), wanted);
        changed.run();
    }

    /** Brings back the usual order and equal heights. */
    public void reset() {
        settings.removeIf(key -> key.startsWith("plots.") && !key.endsWith(".open"));
        changed.run();
    }

    private double unit(List<String> shown, double room) {
        return Math.max(
                shown.size() <= Quantity.JERK + 1 ? COMPACT_HEIGHT : READABLE_HEIGHT,
                room / shown.stream().mapToDouble(this::weight).sum());
    }

    private double weight(String id) {
        return Math.max(1 / GREATEST_WEIGHT, Math.min(GREATEST_WEIGHT, settings.number(key(id, "height"), 1)));
    }

    private static String key(String id, String property) {
        return "plots." + id.toLowerCase(Locale.ROOT).replace(' ', '-') + "." + property;
    }
}
