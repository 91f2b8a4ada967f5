package org.motionlaw.internal.spline;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A long list of pieces in two arrays. A drag makes such lists anew for each frame, and as many small objects they would stall
 * it while the garbage collector copies them. Pieces can only be appended.
 */
final class PackedPieces extends AbstractList<Bezier> implements RandomAccess {
    /** For each piece its start, its end and its points. */
    private double[] numbers = new double[0];

    private int[] offsets;
    private int size;

    PackedPieces(int expected) {
        offsets = new int[expected + 1];
    }

    @Override
    public boolean add(Bezier piece) {
        int at = offsets[size];
        int length = piece.degree() + 3;
        if (++size == offsets.length) {
            offsets = Arrays.copyOf(offsets, size + size / 4 + 1);
        }
        if (at + length > numbers.length) {
            numbers = Arrays.copyOf(numbers, Math.max(at + at / 4, at + length * (offsets.length - size)));
        }
        numbers[at] = piece.start();
        numbers[at + 1] = piece.end();
        for (int i = 0; i <= piece.degree(); i++) {
            numbers[at + 2 + i] = piece.point(i);
        }
        offsets[size] = at + length;
        return true;
    }

    @Override
    public Bezier get(int index) {
        int at = offsets[Objects.checkIndex(index, size)];
        return new Bezier(numbers[at], numbers[at + 1], Arrays.copyOfRange(numbers, at + 2, offsets[index + 1]));
    }

    @Override
    public int size() {
        return size;
    }
}
