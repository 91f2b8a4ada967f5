package org.motionlaw.internal.model.units;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Intervals;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Numbers;

/**
 * A piecewise linear map from old positions to new ones. Everything that is attached to a law moves through it when
 * segments are retimed, reordered or deleted, or when the phase changes.
 *
 * @param pieces ascending by their old intervals. Positions between two pieces were deleted.
 * @param before the old extent of the law
 * @param after the new extent
 */
public record PositionMap(List<Piece> pieces, Interval before, Interval after) {
    /** One interval goes onto another, and displacement there rises by {@code offset}. */
    public record Piece(Interval from, Interval to, double offset) {
        public double position(double x) {
            if (x <= from.from() || x >= from.to()) {
                return x <= from.from() ? to.from() : to.to();
            }
            double moved = to.from() + (x - from.from()) * to.length() / from.length();
            // Generating the intervals' equals would cost a tenth of a short command's time.
            return from.from() == to.from() && from.to() == to.to()
                    ? x
                    : Numbers.tidy(moved, Math.max(Math.abs(to.from()), Math.abs(to.to())));
        }

        /** The new value of a derivative of a motion that moves with this piece. */
        public double value(double value, int order) {
            return order == 0 ? value + offset : value * Math.pow(from.length() / to.length(), order);
        }
    }

    /** The piece that holds a position. On a boundary it is the one on the given side, unless that was deleted. */
    public Optional<Piece> pieceAt(double x, Side side) {
        return Stream.of(side, side == Side.LEFT ? Side.RIGHT : Side.LEFT)
                .map(tried -> pieces.get(index(x, tried)))
                .filter(piece -> piece.from.contains(x))
                .findFirst();
    }

    private int index(double x, Side side) {
        return Intervals.indexAt(pieces.size(), i -> pieces.get(i).from.from(), x, side);
    }

    /** What is left of an interval. Either may {@linkplain Interval#wraps wrap}. */
    public Optional<Interval> interval(Interval old) {
        if (old.equals(before)) {
            return Optional.of(after);
        }
        List<Piece> kept = old.parts(before).stream()
                .flatMap(part ->
                        pieces.stream().filter(piece -> piece.from.to() > part.from() && piece.from.from() < part.to()))
                .toList();
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        Piece first = kept.get(0);
        Piece last = kept.get(kept.size() - 1);
        return Optional.of(new Interval(
                first.from.contains(old.from()) ? first.position(old.from()) : first.to.from(),
                last.from.contains(old.to()) ? last.position(old.to()) : last.to.to()));
    }

    /** How much displacement rises at a position. */
    public double offset(double x) {
        return pieceAt(x, Side.RIGHT).map(Piece::offset).orElse(0.0);
    }

    /** A curve of one derivative, moved with the positions. */
    public List<Bezier> curve(List<Bezier> curve, int order) {
        List<Bezier> moved = new ArrayList<>();
        for (Piece piece : curve.isEmpty() ? List.<Piece>of() : pieces) {
            double offset = order == 0 ? piece.offset : 0;
            for (Bezier part : Pieces.between(curve, piece.from.from(), piece.from.to())) {
                moved.add(Bezier.of(piece.position(part.start()), piece.position(part.end()), part.points())
                        .affine(order == 0 ? 1 : piece.value(1, order), offset));
            }
        }
        moved.removeIf(part -> part.end() <= part.start());
        moved.sort(Comparator.comparingDouble(Bezier::start));
        return moved;
    }

    public PositionMap inverse() {
        return new PositionMap(
                pieces.stream()
                        .map(piece -> new Piece(piece.to, piece.from, -piece.offset))
                        .sorted(Comparator.comparingDouble(piece -> piece.from.from()))
                        .toList(),
                after,
                before);
    }
}
