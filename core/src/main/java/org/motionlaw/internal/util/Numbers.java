package org.motionlaw.internal.util;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers as people read and type them, whatever the locale. */
public final class Numbers {
    private static final Pattern TYPED = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    /** The powers that a double holds exactly. */
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** All powers, correctly rounded. They are made on first use, because that takes a noticeable part of a start. */
    private static final class AllPowers {
        static final double[] OF_TEN = IntStream.rangeClosed(0, 308)
                .mapToDouble(n -> Double.parseDouble("1e" + n))
                .toArray();

        private AllPowers() {}
    }

    private Numbers() {}

    /** Six significant digits: the precision of messages and labels. */
    public static String format(double value) {
        return format(value, 6);
    }

    /** At most {@code digits} significant digits, with an exponent only for very large or small values. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -5 && exponent < Math.max(9, digits)) {
            return rounded.toPlainString();
        }
        return scientific(value, digits);
    }

    /** At most {@code digits} significant digits of a finite value, always with an exponent. */
    public static String scientific(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** "20,000". */
    public static String count(long value) {
        // String.format would load the locale's data, which takes a twentieth of a short command's time.
        StringBuilder text = new StringBuilder(Long.toString(value));
        for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Reads one typed number, with a decimal point or a decimal comma. */
    public static double parse(String text) {
        Require.that(isNumber(text), "\"%s\" is not a number", text);
        return Require.finite(Double.parseDouble(text.strip().replace('−', '-').replace(',', '.')), "the value");
    }

    public static boolean isNumber(String text) {
        return TYPED.matcher(text.strip().replace('−', '-')).matches();
    }

    /** Whether a comma in a number could separate thousands, as in 1,500, and unlike in 0,500 or 1,25. */
    public static boolean mayGroupThousands(String text) {
        return GROUPED.matcher(text.strip().replace('−', '-')).matches();
    }

    public static String superscript(int value) {
        StringBuilder text = new StringBuilder();
        Integer.toString(value).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    /** Rounds {@code value} to the decimal place of the last of {@code digits} significant digits of {@code size}. */
    public static double round(double value, int digits, double size) {
        if (!(Math.abs(size) > 1e-280)) {
            return value;
        }
        int places = digits - 1 - (int) Math.floor(Math.log10(Math.abs(size)));
        return timesPowerOfTen(Math.rint(timesPowerOfTen(value, places)), -places) + 0.0;
    }

    /**
     * The short decimal that {@code value} misses only by the rounding of arithmetic on numbers as large as
     * {@code size}, or else {@code value} itself. It keeps 20 from being saved as 20.000000000000004.
     */
    public static double tidy(double value, double size) {
        double rounded = round(value, 11, size);
        return Math.abs(rounded - value) <= 4 * Math.ulp(size) ? rounded : value;
    }

    public static double timesPowerOfTen(double value, int exponent) {
        int size = Math.abs(exponent);
        double power = size < POWERS_OF_TEN.length ? POWERS_OF_TEN[size] : AllPowers.OF_TEN[size];
        return exponent >= 0 ? value * power : value / power;
    }

    /** The largest magnitude among {@code values}, or 0 if there are none. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
