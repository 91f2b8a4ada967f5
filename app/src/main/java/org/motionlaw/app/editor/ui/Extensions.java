package org.motionlaw.app.editor.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.motionlaw.app.draw.Layer;
import org.motionlaw.app.draw.QuantityTrack;
import org.motionlaw.app.draw.Track;
import org.motionlaw.app.editor.state.Snapshot;
import org.motionlaw.app.editor.state.ViewState;

/** What the features have added to the window. */
public final class Extensions {
    /** Actions for the context menu of a place on the plots. */
    @FunctionalInterface
    public interface ContextActions {
        /** {@code order} is the plot's, or -1 elsewhere; {@code y} is as stored. */
        List<Action> at(int order, double x, double y);
    }

    private final List<Panel> panels = new ArrayList<>();
    private final List<PlotLayer> layers = new ArrayList<>();
    private final List<Function<Snapshot, List<Track>>> tracks = new ArrayList<>();
    private final List<ContextActions> contextActions = new ArrayList<>();
    private final List<Consumer<String>> revealListeners = new ArrayList<>();
    private final Set<String> revealed = new LinkedHashSet<>();
    private Consumer<Path> tableOpener = table -> {};

    public void addPanel(Panel.Place place, String title, Predicate<Snapshot> relevant, Supplier<Node> content) {
        panels.add(new Panel(place, title, relevant, content));
    }

    public List<Panel> panels(Panel.Place place) {
        return panels.stream().filter(panel -> panel.place() == place).toList();
    }

    /** Brings the panel with this title to the front. */
    public void reveal(String title) {
        revealed.remove(title);
        revealed.add(title);
        revealListeners.forEach(listener -> listener.accept(title));
    }

    /** For the panels that were asked for before their part of the window was there. */
    public void repeatReveals() {
        List.copyOf(revealed).forEach(this::reveal);
    }

    public void onReveal(Consumer<String> listener) {
        revealListeners.add(listener);
    }

    public void addLayer(PlotLayer layer) {
        layers.add(layer);
    }

    public List<PlotLayer> layers() {
        return layers;
    }

    /** Adds plots under those of the derivatives. The source is asked on every redraw, and may give none. */
    public void addTracks(Function<Snapshot, List<Track>> source) {
        tracks.add(source);
    }

    /** The plots that are shown, from the top, with these layers on those of the derivatives. */
    public List<Track> tracks(Snapshot snapshot, ViewState view, List<? extends Layer> over) {
        return view.plots()
                .arranged(Stream.<Track>concat(
                                view.orders().stream()
                                        .map(order ->
                                                new QuantityTrack(snapshot.law(), order, view.shownBasis(), over)),
                                tracks.stream().flatMap(source -> source.apply(snapshot).stream()))
                        .toList());
    }

    public void addContextActions(ContextActions source) {
        contextActions.add(source);
    }

    public List<Action> contextActions(int order, double x, double y) {
        return contextActions.stream()
                .flatMap(source -> source.at(order, x, y).stream())
                .toList();
    }

    /** Says what happens when a file that is not a project is dropped on the window. */
    public void onTableDropped(Consumer<Path> opener) {
        tableOpener = opener;
    }

    public void openTable(Path table) {
        tableOpener.accept(table);
    }
}
