package org.motionlaw.app.draw;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motionlaw.internal.analysis.Discontinuity;
import org.motionlaw.internal.analysis.LimitViolation;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Limit;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.util.Names;

/** The plot of displacement or one of its derivatives, with its limits, impulses and reference trace. */
public record QuantityTrack(Law law, int order, DerivativeBasis basis, List<? extends Layer> layers) implements Track {
    /** The scale includes a limit only if its distance from the curve is at most this multiple of the curve's height. */
    private static final double NEAR_LIMIT = 1.5;

    /** The same for a handle. */
    private static final double NEAR_HANDLE = 0.25;

    private static final int MAX_ARROWS = 400;

    /** Displacement to jerk, with no layers. */
    public static List<Track> standard(Law law, DerivativeBasis basis) {
        return IntStream.rangeClosed(0, Quantity.JERK)
                .<Track>mapToObj(order -> new QuantityTrack(law, order, basis, List.of()))
                .toList();
    }

    /** The {@link #id} of a derivative's plot. */
    public static String idOf(int order) {
        return Quantity.name(order);
    }

    @Override
    public String id() {
        return idOf(order);
    }

    @Override
    public String title() {
        return Names.capitalized(Quantity.name(order));
    }

    @Override
    public String unit() {
        return shownUnit().symbol();
    }

    @Override
    public int colour() {
        return order;
    }

    @Override
    public double factor() {
        return shownUnit().factor();
    }

    @Override
    public ShownUnit shownUnit() {
        return basis.shown(law.master(), law.axis().unit(), order);
    }

    @Override
    public Interval range(Interval view) {
        Extrema curve = view.length() >= law.length()
                ? law.extrema(order)
                : Extrema.of(Pieces.between(law.pieces(order), view.from(), view.to()));
        double near = NEAR_LIMIT * Math.max(curve.max() - curve.min(), curve.peak());
        double reach = NEAR_HANDLE * (curve.max() - curve.min());
        Extrema reference = Extrema.of(reference(view));
        double base = order > 0 && view.length() >= law.length() ? 0 : curve.min();
        DoubleSummaryStatistics all = Stream.of(
                        DoubleStream.of(curve.min(), curve.max(), reference.min(), reference.max(), base),
                        limits().flatMapToDouble(limit -> DoubleStream.of(limit.lower(), limit.upper()))
                                .filter(bound -> bound > curve.min() - near && bound < curve.max() + near),
                        layers.stream().flatMapToDouble(layer -> layer.valuesToInclude(order, view)),
                        layers.stream()
                                .flatMapToDouble(layer -> layer.valuesToIncludeIfNear(order, view))
                                .filter(value -> value >= curve.min() - reach && value <= curve.max() + reach))
                .flatMapToDouble(values -> values)
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Interval(law.withoutRounding(all.getMin(), order), law.withoutRounding(all.getMax(), order));
    }

    @Override
    public Optional<Extrema> extrema() {
        Extrema found = law.extrema(order);
        double min = law.withoutRounding(found.min(), order);
        return Optional.of(new Extrema(min, found.minAt(), law.withoutRounding(found.max(), order), found.maxAt()));
    }

    @Override
    public boolean hasImpulse() {
        return Discontinuity.hasImpulse(law, order);
    }

    @Override
    public double value(double x) {
        return law.withoutRounding(law.value(x, order), order);
    }

    private Stream<Limit> limits() {
        return law.axis().limitParts().stream().filter(limit -> limit.order() == order);
    }

    private List<Bezier> reference(Interval view) {
        List<Bezier> pieces = law.axis().attachments().reference().stream()
                .flatMap(segment -> segment.pieces(order).stream())
                .toList();
        return pieces.isEmpty() ? pieces : Pieces.between(pieces, view.from(), view.to());
    }

    @Override
    public void paint(Surface surface, PlotFrame frame) {
        Palette palette = frame.palette();
        limits().forEach(limit -> paintBand(surface, frame, limit));
        CurvePainter.pieces(
                surface,
                frame,
                palette.muted().pen(1.2).dashed(4),
                reference(frame.x().values()));
        layers.forEach(layer -> layer.paintBehind(surface, frame, order));
        List<Bezier> curve =
                law.pieces(order, spline -> spline.coarsePieces(frame.x().perPixel()));
        CurvePainter.pieces(surface, frame, palette.curve(order).pen(2), curve);
        if (order > 0) {
            Discontinuity.of(law, order - 1).stream()
                    .filter(jump -> frame.x().values().contains(jump.at()))
                    .limit(MAX_ARROWS)
                    .forEach(jump -> paintImpulse(surface, frame, jump));
        }
        limits().flatMap(limit -> LimitViolation.of(law, limit).stream())
                .forEach(violation -> CurvePainter.violation(surface, frame, curve, violation.stretches()));
        layers.forEach(layer -> layer.paintOver(surface, frame, order));
    }

    /** Shades what a limit forbids. */
    private void paintBand(Surface surface, PlotFrame frame, Limit limit) {
        Palette palette = frame.palette();
        Interval extent = limit.extent(law.axis().extent());
        double left = Math.max(frame.box().left(), frame.x().pixel(extent.from()));
        double right = Math.min(frame.box().right(), frame.x().pixel(extent.to()));
        double[][] sides = {
            {limit.upper(), frame.box().top()}, {limit.lower(), frame.box().bottom()}
        };
        for (double[] side : sides) {
            double y = frame.y().pixel(side[0]);
            if (left < right && y >= frame.box().top() && y <= frame.box().bottom()) {
                surface.fill(
                        Box.spanning(left, y, right, side[1]), palette.danger().faded(0.08));
                surface.line(left, y, right, y, palette.boundPen());
            }
        }
    }

    private void paintImpulse(Surface surface, PlotFrame frame, Discontinuity jump) {
        Box box = frame.box();
        double x = frame.x().pixel(jump.at());
        double foot = Math.max(box.top(), Math.min(box.bottom(), frame.y().pixel(0)));
        double tip = jump.size() > 0 ? box.top() : box.bottom();
        double tail = Math.abs(tip - foot) < 20 ? tip + 20 * Math.signum(jump.size()) : foot;
        surface.arrow(x, tail, x, tip, frame.palette().curve(order).pen(2));
    }
}
