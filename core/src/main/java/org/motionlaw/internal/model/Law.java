package org.motionlaw.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.linkage.Kinematics;
import org.motionlaw.internal.model.linkage.Linkage;
import org.motionlaw.internal.model.linkage.LinkageSide;
import org.motionlaw.internal.model.segment.LinkedSegment;
import org.motionlaw.internal.model.segment.PolynomialSegment;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.SegmentProperties;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Intervals;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Numbers;

/**
 * One axis, as a function to evaluate. Derivatives are per master unit.
 *
 * <p>An axis with a {@link Phase} has two such functions. Edits, segment numbers, joins and conditions belong to the
 * {@link #unshifted} one. Exports, cams and collisions use the one {@link #onMaster}. Without a phase they are the same.
 *
 * <p>With a linkage the axis describes one side, and the other is {@link #linked}. Cams, motors and controllers take the
 * law {@link #onDrive}.
 */
public final class Law {
    /** Joins, conditions and limits hold to this fraction of their quantity's {@link #scale}. */
    public static final double TOLERANCE = 1e-9;

    private final Master master;
    private final Axis axis;
    private final Map<Integer, List<Bezier>> pieces;
    private final Map<Integer, Extrema> extrema;

    private final Law unshifted;
    private final Law authored;
    // Derived on first use. A race only repeats the work.
    private @Nullable Phase phase;
    private @Nullable Law onMaster;
    private @Nullable Law linked;

    public Law(Master master, Axis axis) {
        this(master, axis, null, null);
    }

    private Law(Master master, Axis axis, @Nullable Law unshifted, @Nullable Law authored) {
        this.master = master;
        this.axis = axis;
        this.unshifted = unshifted == null ? this : unshifted;
        this.authored = authored == null ? this : authored;
        pieces = new ConcurrentHashMap<>();
        extrema = new ConcurrentHashMap<>();
    }

    /** An unshifted law in another basis. The two share what they derive. */
    private Law(Law same, DerivativeBasis basis) {
        master = same.master.withBasis(basis);
        axis = same.axis;
        unshifted = this;
        authored = this;
        pieces = same.pieces;
        extrema = same.extrema;
    }

    /** The law of the axis as it is stored, which is the one to edit. */
    public Law unshifted() {
        return unshifted;
    }

    /** The law against master positions, cut at the seam, with all that is attached to it. It cannot be edited. */
    public Law onMaster() {
        if (axis.phase() == 0) {
            return this;
        }
        if (authored != this) {
            return authored.onMaster().linked();
        }
        Law shifted = onMaster == null ? new Law(master, Relocation.onMaster(this), this, null) : onMaster;
        onMaster = shifted;
        return shifted;
    }

    /** The law that this one follows from through a linkage, or else this one. */
    public Law authored() {
        return authored;
    }

    /** The motion of the cam's follower or of the motor's gear; see {@link #on}. */
    public Law onDrive() {
        return on(LinkageSide.DRIVE);
    }

    /**
     * The motion of one side of the axis's linkage. Without a linkage it is this law.
     *
     * @throws RefusalException if the linkage cannot follow the law, whichever side is asked for
     */
    public Law on(LinkageSide side) {
        Linkage linkage = axis.attachments().linkage();
        if (linkage == null) {
            return this;
        }
        Law other = linked();
        return linkage.law() == side ? this : other;
    }

    /**
     * The motion of the linkage's other side, as the law of an axis that describes that side. It has that side's limits,
     * and the same cam, drive and loads. It cannot be edited.
     *
     * @throws RefusalException if the axis has no linkage, or the linkage cannot follow the law
     */
    public Law linked() {
        Law known = authored == this ? linked : authored;
        if (known == null) {
            Kinematics kinematics = axis.kinematics()
                    .orElseThrow(() -> new RefusalException("axis \"" + axis.name() + "\" has no linkage"));
            OutOfReach.of(this).ifPresent(cause -> {
                throw new RefusalException(cause.message());
            });
            Law stored = unshifted == this ? null : unshifted.linked();
            known = new Law(master, linkedAxis(kinematics, stored), stored, this);
            linked = known;
        }
        return known;
    }

    private Axis linkedAxis(Kinematics kinematics, @Nullable Law stored) {
        Attachments own = axis.attachments();
        LinkageSide side = kinematics.linkage().law().other();
        double level = value(start(), 0);
        double advance =
                kinematics.other(level + axis.advance())[0] - kinematics.other(level)[0];
        List<Segment> segments = segments().stream()
                .map(segment -> LinkedSegment.of(segment, kinematics))
                .toList();
        return new Axis(
                axis.name(),
                kinematics.unit(side),
                Numbers.round(advance, 13, kinematics.size(side)),
                axis.phase(),
                segments,
                SegmentProperties.carried(axis.properties(), segments, index -> index),
                List.of(),
                stored == null
                        ? own.linkedLimits()
                        : stored.axis.limits().stream()
                                .map(stored.phase()::toMaster)
                                .toList(),
                List.of(),
                Attachments.NONE
                        .withCam(own.cam())
                        .withDynamics(own.dynamics())
                        .withLoads(own.loads())
                        .withLinkage(kinematics.linkage().reversed(axis.unit()), List.of()));
    }

    /** Converts between this law's positions and those of the master. */
    public Phase phase() {
        Phase known = phase == null ? new Phase(axis, axis.phase()) : phase;
        phase = known;
        return known;
    }

    public Law with(Axis changed) {
        return changed == axis ? this : new Law(master, changed);
    }

    public Law withCam(Cam cam) {
        return with(axis.withAttachments(axis.attachments().withCam(cam)));
    }

    /** The same law, with another basis for the derivatives in its messages. */
    public Law shownPer(DerivativeBasis basis) {
        if (basis == master.basis()) {
            return this;
        }
        if (authored != this) {
            return authored.shownPer(basis).linked();
        }
        Law shown = new Law(unshifted, basis);
        return unshifted == this ? shown : shown.onMaster();
    }

    public Master master() {
        return master;
    }

    public Axis axis() {
        return axis;
    }

    public List<Segment> segments() {
        return axis.segments();
    }

    public Segment segment(int index) {
        return segments().get(index);
    }

    public double start() {
        return segment(0).start();
    }

    public double end() {
        return segment(segments().size() - 1).end();
    }

    public double length() {
        return end() - start();
    }

    public int segmentAt(double x, Side side) {
        return Intervals.indexAt(segments().size(), i -> segment(i).start(), x, side);
    }

    /** The segments that have a join at their start: all of a cyclic law, and all but the first of an open one. */
    public IntStream joins() {
        return IntStream.range(master.cyclic() ? 0 : 1, segments().size());
    }

    /** The segment on the left of a join. */
    public int before(int join) {
        return (join == 0 ? segments().size() : join) - 1;
    }

    /** The right-hand value at a jump, and the left-hand one at the law's end. */
    public double value(double x, int order) {
        return value(x, order, Side.RIGHT);
    }

    public double value(double x, int order, Side side) {
        return segment(segmentAt(x, side)).value(x, order, side);
    }

    /** Fills {@code values} for the first {@code count} of the ascending positions, much faster than {@link #value}. */
    public void sample(int order, double[] xs, int count, double[] values) {
        int from = 0;
        while (from < count) {
            Segment segment = segment(segmentAt(xs[from], Side.RIGHT));
            int to = segment.end() == end() ? count : Intervals.firstFrom(xs, from, count, segment.end());
            segment.sample(order, xs, from, to, values);
            from = to;
        }
    }

    /** The integral of displacement. */
    public double area(double from, double to) {
        double area = 0;
        for (int i = segmentAt(from, Side.RIGHT); i <= segmentAt(to, Side.LEFT); i++) {
            Segment segment = segment(i);
            area += segment.area(Math.max(from, segment.start()), Math.min(to, segment.end()));
        }
        return area;
    }

    /** One derivative as Bézier pieces. Every order has the same breaks. */
    public List<Bezier> pieces(int order) {
        if (segments().size() == 1 && segment(0) instanceof PolynomialSegment only) {
            return only.pieces(order);
        }
        return pieces.computeIfAbsent(order, key -> {
            List<Bezier> all = new ArrayList<>();
            segments().forEach(segment -> all.addAll(segment.pieces(order)));
            return Collections.unmodifiableList(all);
        });
    }

    /** The pieces that {@code choice} takes from each B-spline, and all those of the other segments. */
    public List<Bezier> pieces(int order, Function<BSpline, List<Bezier>> choice) {
        List<Bezier> all = new ArrayList<>();
        segments()
                .forEach(segment -> all.addAll(
                        segment instanceof PolynomialSegment polynomial
                                ? choice.apply(polynomial.curve(order))
                                : segment.pieces(order)));
        return all;
    }

    /** Exact. Impulses are left out. */
    public Extrema extrema(int order) {
        return extrema.computeIfAbsent(
                order, key -> segments().size() == 1 ? segment(0).extrema(order) : Extrema.of(pieces(order)));
    }

    /** The size of a quantity, which tolerances are relative to, so that they do not depend on the units. */
    public double scale(int order) {
        return Math.max(extrema(order).peak(), extrema(0).peak() / Math.pow(length(), order));
    }

    /** The value, or 0 if it is so small beside its quantity that it can only be rounding. For showing to people. */
    public double withoutRounding(double value, int order) {
        return Math.abs(value) <= 1e-12 * scale(order) ? 0 : value;
    }

    /** A position of this law as a master position, with its unit. */
    public String formatPosition(double x) {
        return master.unit().format(phase().toMaster(x, Side.RIGHT));
    }

    /** The same for the end of an interval, which on the seam is the master's end. */
    public String formatEnd(double x) {
        return master.unit().format(phase().toMaster(x, Side.LEFT));
    }

    /** A value of a derivative with its unit, in the master's basis. */
    public String formatValue(double value, int order) {
        ShownUnit unit = master.basis().shown(master, axis.unit(), order);
        return Numbers.format(value * unit.factor()) + " " + unit.symbol();
    }
}
