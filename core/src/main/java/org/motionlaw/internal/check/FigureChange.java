package org.motionlaw.internal.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.util.Numbers;

/** A figure of an axis that is not the same after an edit. A figure that one side lacks is empty there. */
public record FigureChange(String label, String before, String after) {
    /** The travel, and the figures of the linkage, the cam, the follower and the drive. Their positions are left out. */
    public static List<FigureChange> of(Law before, Law after, DerivativeBasis per) {
        Map<String, String> old = figures(before, per);
        Map<String, String> now = figures(after, per);
        return Stream.concat(now.keySet().stream(), old.keySet().stream())
                .distinct()
                .map(label -> new FigureChange(label, old.getOrDefault(label, ""), now.getOrDefault(label, "")))
                .filter(change -> !change.before.equals(change.after))
                .toList();
    }

    private static Map<String, String> figures(Law law, DerivativeBasis per) {
        Map<String, String> figures = new LinkedHashMap<>();
        Extrema travel = law.extrema(0);
        figures.put(
                "Travel",
                Numbers.format(Numbers.round(travel.min(), 6, travel.peak())) + " to "
                        + law.formatValue(Numbers.round(travel.max(), 6, travel.peak()), 0));
        Checks.figures(law, per, ShownUnit.DIGITS)
                .forEach(figure -> figures.put(
                        figure.label(), figure.value().replaceFirst("^(\\S+(?: \\S+)?) at \\S+(?: \\S+)?$", "$1")));
        return figures;
    }
}
