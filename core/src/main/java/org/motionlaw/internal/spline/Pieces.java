package org.motionlaw.internal.spline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;

/** Operations on a curve that is given as consecutive Bézier pieces. */
public final class Pieces {
    /** To make more pieces than this takes a noticeable part of a frame. */
    static final int LONG = 1000;

    private Pieces() {}

    /** An empty list for about so many pieces, which can only be appended. */
    public static List<Bezier> list(int expected) {
        return expected > LONG ? new PackedPieces(expected) : new ArrayList<>(expected);
    }

    /** The index of the piece that holds {@code x}. */
    public static int indexAt(List<Bezier> pieces, double x, Side side) {
        return Intervals.indexAt(pieces.size(), i -> pieces.get(i).start(), x, side);
    }

    /** The start of each piece, and then the end of the last. */
    public static double[] breaks(List<Bezier> pieces) {
        return DoubleStream.concat(
                        DoubleStream.of(pieces.get(0).start()), pieces.stream().mapToDouble(Bezier::end))
                .toArray();
    }

    /** The value of a curve at one position. */
    public static double value(List<Bezier> pieces, double x, Side side) {
        return pieces.get(indexAt(pieces, x, side)).value(x);
    }

    /** The part of the curve between two positions. */
    public static List<Bezier> between(List<Bezier> pieces, double from, double to) {
        List<Bezier> part = new ArrayList<>();
        for (int i = indexAt(pieces, from, Side.RIGHT);
                i < pieces.size() && pieces.get(i).start() < to;
                i++) {
            Bezier piece = pieces.get(i);
            if (piece.end() > from) {
                part.add(piece.restricted(Math.max(from, piece.start()), Math.min(to, piece.end())));
            }
        }
        return part;
    }

    /** Applies {@code operation} to two curves wherever both exist, cutting them at the breaks of either. */
    public static List<Bezier> combine(List<Bezier> first, List<Bezier> second, BinaryOperator<Bezier> operation) {
        return combine(first, second, operation, new ArrayList<>());
    }

    private static List<Bezier> combine(
            List<Bezier> first, List<Bezier> second, BinaryOperator<Bezier> operation, List<Bezier> result) {
        int i = 0;
        int j = 0;
        while (i < first.size() && j < second.size()) {
            Bezier a = first.get(i);
            Bezier b = second.get(j);
            double from = Math.max(a.start(), b.start());
            double to = Math.min(a.end(), b.end());
            if (from < to) {
                result.add(operation.apply(a.restricted(from, to), b.restricted(from, to)));
            }
            i += a.end() == to ? 1 : 0;
            j += b.end() == to ? 1 : 0;
        }
        return result;
    }

    /** A curve cut at the breaks of another, which has all of its breaks. */
    public static List<Bezier> cutLike(List<Bezier> curve, List<Bezier> finer) {
        return curve.size() == finer.size() ? curve : combine(curve, finer, (part, unused) -> part, list(finer.size()));
    }

    /** The exact extrema of the difference between two curves. */
    public static Extrema difference(List<Bezier> first, List<Bezier> second) {
        return Extrema.of(combine(first, second, Bezier::minus));
    }

    /** The intervals over which the curve is above zero. */
    public static List<Interval> wherePositive(List<Bezier> pieces) {
        List<Interval> stretches = new ArrayList<>();
        for (Bezier piece : pieces) {
            if (piece.upperBound() <= 0) {
                continue;
            }
            double[] roots = piece.roots();
            for (int i = 0; i <= roots.length; i++) {
                double from = i == 0 ? piece.start() : roots[i - 1];
                double to = i == roots.length ? piece.end() : roots[i];
                if (from < to && piece.restricted(from, to).area() > 0) {
                    boolean continues = !stretches.isEmpty()
                            && stretches.get(stretches.size() - 1).to() == from;
                    stretches.add(new Interval(
                            continues ? stretches.remove(stretches.size() - 1).from() : from, to));
                }
            }
        }
        return stretches;
    }

    /**
     * Where a position lies once its curve has been stretched piece for piece: {@code estimate}, unless rounding has put that
     * on the other side of a break, at which a derivative may jump.
     */
    public static double carried(List<Bezier> before, List<Bezier> after, double x, double estimate) {
        if (before.size() != after.size() || x >= before.get(before.size() - 1).end()) {
            return estimate;
        }
        int index = indexAt(before, x, Side.RIGHT);
        Bezier piece = after.get(index);
        return x == before.get(index).start()
                ? piece.start()
                : Math.max(piece.start(), Math.min(Math.nextDown(piece.end()), estimate));
    }

    /** Fills {@code values} at the indices from {@code from} up to {@code count}. */
    public static void sample(List<Bezier> pieces, double[] xs, int from, int count, double[] values) {
        int next = from;
        while (next < count) {
            int index = indexAt(pieces, xs[next], Side.RIGHT);
            Bezier piece = pieces.get(index);
            int to = index == pieces.size() - 1 ? count : Intervals.firstFrom(xs, next, count, piece.end());
            piece.sample(xs, next, to, values);
            next = to;
        }
    }
}
