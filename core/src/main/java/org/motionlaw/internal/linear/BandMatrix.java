package org.motionlaw.internal.linear;

import java.util.Arrays;

/** A symmetric positive definite band matrix. Every operation takes time that is linear in its size. */
public final class BandMatrix {
    /** {@code band[i][k]} is the entry (i, i + k). */
    private final double[][] band;

    private final int width;

    /** A matrix of zeros, with room for {@code width} entries on each side of the diagonal. */
    public BandMatrix(int size, int width) {
        this.width = width;
        band = new double[size][width + 1];
    }

    /** Adds {@code weight} times the outer product of a sparse vector with itself. Its indices differ, and negative ones are left out. */
    public void addSquare(int[] indices, int first, double[] values, double weight) {
        for (int a = 0; a < values.length; a++) {
            int one = indices[first + a];
            double factor = weight * values[a];
            for (int b = a; b < values.length && one >= 0; b++) {
                int other = indices[first + b];
                if (other >= 0) {
                    band[Math.min(one, other)][Math.abs(other - one)] += factor * values[b];
                }
            }
        }
    }

    /** The quadratic form of a sparse vector, given as for {@link #addSquare}. */
    public double form(int[] indices, int first, double[] values) {
        double sum = 0;
        for (int a = 0; a < values.length; a++) {
            for (int b = 0; b < values.length; b++) {
                int row = Math.min(indices[first + a], indices[first + b]);
                sum += row < 0
                        ? 0
                        : values[a] * values[b] * band[row][Math.abs(indices[first + a] - indices[first + b])];
            }
        }
        return sum;
    }

    public BandMatrix copy() {
        BandMatrix copy = new BandMatrix(band.length, width);
        Arrays.setAll(copy.band, row -> band[row].clone());
        return copy;
    }

    /** The trace of the product with a matrix of the same shape. */
    public double traceOfProduct(BandMatrix other) {
        double sum = 0;
        for (int row = 0; row < band.length; row++) {
            for (int k = 0; k <= width; k++) {
                sum += (k == 0 ? 1 : 2) * band[row][k] * other.band[row][k];
            }
        }
        return sum;
    }

    /** The Cholesky factors L D L'. A pivot that rounding has used up is kept just above zero. */
    public Factors factor() {
        BandMatrix factors = copy();
        for (int i = 0; i < band.length; i++) {
            double[] row = factors.band[i];
            row[0] = Math.max(row[0], Math.max(1e-15 * band[i][0], Double.MIN_NORMAL));
            for (int k = 1; k <= reach(i); k++) {
                double multiplier = row[k] / row[0];
                for (int j = k; j <= reach(i); j++) {
                    factors.band[i + k][j - k] -= multiplier * row[j];
                }
                row[k] = multiplier;
            }
        }
        return new Factors(factors);
    }

    private int reach(int row) {
        return Math.min(width, band.length - 1 - row);
    }

    /** D on the diagonal and L' beside it. */
    public static final class Factors {
        private final BandMatrix stored;

        private Factors(BandMatrix stored) {
            this.stored = stored;
        }

        public double[] solve(double[] rightSide) {
            double[] x = rightSide.clone();
            for (int i = 0; i < x.length; i++) {
                for (int k = 1; k <= stored.reach(i); k++) {
                    x[i + k] -= stored.band[i][k] * x[i];
                }
            }
            for (int i = x.length - 1; i >= 0; i--) {
                x[i] /= stored.band[i][0];
                for (int k = 1; k <= stored.reach(i); k++) {
                    x[i] -= stored.band[i][k] * x[i + k];
                }
            }
            return x;
        }

        /** The entries of the inverse that lie within the band, by Takahashi's recurrence. */
        public BandMatrix inverse() {
            BandMatrix inverse = new BandMatrix(stored.band.length, stored.width);
            for (int i = stored.band.length - 1; i >= 0; i--) {
                for (int j = stored.reach(i); j >= 0; j--) {
                    double sum = j == 0 ? 1 / stored.band[i][0] : 0;
                    for (int k = 1; k <= stored.reach(i); k++) {
                        sum -= stored.band[i][k] * inverse.band[i + Math.min(j, k)][Math.abs(j - k)];
                    }
                    inverse.band[i][j] = sum;
                }
            }
            return inverse;
        }
    }
}
