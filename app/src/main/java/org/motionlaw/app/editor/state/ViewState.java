package org.motionlaw.app.editor.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.QuantityTrack;
import org.motionlaw.internal.edit.shape.Pull;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Side;

/** The selection, cursor, zoom and display options. None of it is saved in the project. */
public final class ViewState {
    /** What can be switched on and off. */
    public enum Switch {
        POLYGONS,
        SNAP,
        BASIS,
        INFLUENCE,
        HULL,
        CONSTRUCTION,
        METRES,
        DARK
    }

    /** The narrowest view, as a fraction of the master. */
    private static final double MIN_WINDOW = 1e-6;

    private final Document document;
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.ofSegment(0));
    private final ObjectProperty<Interval> window;
    private final DoubleProperty cursor = new SimpleDoubleProperty();
    private final ObjectProperty<DerivativeBasis> basis;
    private final List<Runnable> listeners = new ArrayList<>();
    private final PlotLayout plots;
    private final IntegerProperty leastChangeOrder = new SimpleIntegerProperty(Pull.DEFAULT_LEAST);
    private final Map<Switch, BooleanProperty> switches = new EnumMap<>(Switch.class);
    private Interval extent;
    private Law followed;

    public ViewState(Document document, Settings settings) {
        this.document = document;
        plots = new PlotLayout(settings, () -> listeners.forEach(Runnable::run));
        followed = document.committed().unshifted();
        extent = document.committed().project().extent();
        window = new SimpleObjectProperty<>(extent);
        cursor.set(extent.from());
        basis = new SimpleObjectProperty<>(
                DerivativeBasis.preferred(document.committed().project().master()));
        flag(Switch.POLYGONS).set(true);
        flag(Switch.METRES).set(true);
        document.onCommit(this::followProject);
        document.onOpen(() -> {
            selection.set(Selection.ofSegment(0));
            basis.set(DerivativeBasis.preferred(document.committed().project().master()));
            cursor.set(extent.from());
            fit();
        });
    }

    private void followProject() {
        Snapshot now = document.committed();
        selection.set(selection.get().within(followed, now.unshifted()));
        followed = now.unshifted();
        basis.set(basis());
        if (!now.project().extent().equals(extent)) {
            extent = now.project().extent();
            moveCursor(cursor.get());
            fit();
        }
    }

    /** Calls the listener when anything but the cursor changes. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
        Stream.<ObservableValue<?>>concat(
                        Stream.of(selection, window, basis),
                        Arrays.stream(Switch.values()).map(this::flag))
                .forEach(property -> property.addListener((source, before, after) -> listener.run()));
    }

    public Selection selection() {
        return selection.get();
    }

    public void select(Selection changed) {
        selection.set(changed);
    }

    public void selectSegment(int index) {
        select(Selection.ofSegment(index));
    }

    /** The master position that every view marks. */
    public ReadOnlyDoubleProperty cursor() {
        return cursor;
    }

    public void moveCursor(double x) {
        cursor.set(extent.clamp(x));
    }

    /** Whether derivatives are shown per master unit, radian or second. It always suits the master. */
    public DerivativeBasis basis() {
        return basis.get().suits(document.committed().project().master()) ? basis.get() : DerivativeBasis.MASTER;
    }

    public void setBasis(DerivativeBasis changed) {
        basis.set(changed);
    }

    /** The {@link #basis} for all that the window shows and reads. Exports take the basis itself, and so the axis's unit. */
    public DerivativeBasis shownBasis() {
        return basis() == DerivativeBasis.TIME ? perSecond() : basis();
    }

    /** The basis for what is always shown per second. */
    public DerivativeBasis perSecond() {
        return is(Switch.METRES) ? DerivativeBasis.TIME_IN_METRES : DerivativeBasis.TIME;
    }

    /** How this order is shown on the axis being edited. */
    public ShownUnit shownUnit(int order) {
        Law law = document.shown().law();
        return shownBasis().shown(law.master(), law.axis().unit(), order);
    }

    /** What a stored value of this order is multiplied by when shown. */
    public double factor(int order) {
        return shownUnit(order).factor();
    }

    /** The shown unit of this order on the axis being edited. */
    public String unit(int order) {
        return shownUnit(order).symbol();
    }

    /** A stored value as it is shown, with its unit. */
    public String format(double value, int order) {
        return shownUnit(order).format(document.shown().law().withoutRounding(value, order));
    }

    public PlotLayout plots() {
        return plots;
    }

    /** The orders that have a plot, ascending. There is at least one. */
    public List<Integer> orders() {
        List<Integer> open = IntStream.rangeClosed(0, Quantity.HIGHEST)
                .filter(order -> plots.isOpen(QuantityTrack.idOf(order), order <= Quantity.JERK))
                .boxed()
                .toList();
        return open.isEmpty() ? List.of(Quantity.DISPLACEMENT) : open;
    }

    /** Shows or hides the plot of one order. The last plot stays. */
    public void showOrder(int order, boolean shown) {
        if (shown || orders().size() > 1) {
            plots.setOpen(QuantityTrack.idOf(order), shown);
        }
    }

    /** The order whose change is least when a curve is pulled. */
    public IntegerProperty leastChangeOrder() {
        return leastChangeOrder;
    }

    public BooleanProperty flag(Switch which) {
        return switches.computeIfAbsent(which, key -> new SimpleBooleanProperty());
    }

    public boolean is(Switch which) {
        return flag(which).get();
    }

    public Palette palette() {
        return is(Switch.DARK) ? Palette.DARK : Palette.LIGHT;
    }

    /** The range of the master that is in view: all of it, while a preview changes its length. */
    public Interval window() {
        Interval previewed = document.shown().project().extent();
        return document.previewing() && !previewed.equals(extent) ? previewed : window.get();
    }

    /** Shows a range, shifted and clamped to lie within the master. */
    public void showWindow(double from, double length) {
        double deepest = MIN_WINDOW * Math.max(extent.length(), 1e-5 * Math.abs(extent.to()));
        double shown = Math.max(deepest, length);
        double start = Math.max(extent.from(), Math.min(extent.to() - shown, from));
        window.set(
                shown >= extent.length() * (1 - 1e-9)
                        ? extent
                        : new Interval(start, Math.min(extent.to(), start + shown)));
    }

    /** Magnifies by a factor, keeping the position {@code about} in its place. */
    public void zoom(double factor, double about) {
        showWindow(about - (about - window().from()) / factor, window().length() / factor);
    }

    public void fit() {
        window.set(extent);
    }

    /** The index of the segment at a master position. */
    public int segmentAt(double x) {
        Law law = document.shown().unshifted();
        return law.segmentAt(law.phase().fromMaster(x, Side.RIGHT), Side.RIGHT);
    }

    /** Brings a position into view, with the cursor on it and its segment selected. */
    public void goTo(double x) {
        moveCursor(x);
        selectSegment(segmentAt(x));
        if (!window().contains(x)) {
            showWindow(x - window().length() / 2, window().length());
        }
    }
}
