package org.motionlaw.internal.model.units;

import java.util.Map;
import org.motionlaw.internal.util.Numbers;

/**
 * The unit in which a quantity is shown, and the way its values are written for a reader.
 *
 * @param factor what a stored value is multiplied by
 */
public record ShownUnit(String symbol, double factor) {
    /** The significant digits of a value in the window, the report and every message. */
    public static final int DIGITS = 6;

    /** Those of a master position beside such a value, counted from half the range that is in view. */
    public static final int POSITION_DIGITS = 4;

    private static final double STANDARD_GRAVITY = 9.80665;
    private static final Map<String, Double> METRES = Map.of("m/s²", 1.0, "mm/s²", Unit.MM.si(), "in/s²", Unit.IN.si());

    /** "24.8763", and "4.38312e7" where the plain form would have a run of zeros. */
    public static String text(double shown) {
        double size = Math.abs(shown);
        return Double.isFinite(size) && size > 0 && (size >= 999_999.5 || size < 1e-4)
                ? Numbers.scientific(shown, DIGITS)
                : Numbers.format(shown, DIGITS);
    }

    /** The {@link #text} of a stored value. */
    public String number(double stored) {
        return text(stored * factor);
    }

    /** "24.8763 m/s²". */
    public String format(double stored) {
        return number(stored) + " " + symbol;
    }

    /** Zero for a value that has no digit beside values as large as {@code size}. Any other keeps all its digits. */
    public static double withoutNoise(double value, double size) {
        return Double.isFinite(size) && Numbers.round(value, DIGITS, size) == 0 ? 0 : value;
    }

    public boolean isLinearAcceleration() {
        return METRES.containsKey(symbol);
    }

    /** " (2.54 g)" for a linear acceleration of at least 0.01 g, and otherwise nothing. */
    public String inGravities(double stored) {
        double gravities = stored * factor * METRES.getOrDefault(symbol, 0.0) / STANDARD_GRAVITY;
        return Math.abs(gravities) >= 0.01 ? " (" + Numbers.format(gravities, 3) + " g)" : "";
    }
}
