package org.motionlaw.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.motionlaw.internal.analysis.CharacteristicValues;
import org.motionlaw.internal.analysis.Discontinuity;
import org.motionlaw.internal.analysis.Join;
import org.motionlaw.internal.analysis.MotionType;
import org.motionlaw.internal.analysis.Verification;
import org.motionlaw.internal.dynamics.DynamicsCheck;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Limit;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.solve.Constraints;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;

/** An axis's numbers as tables of text, for the command line and the report. */
public final class Summary {
    /** Every row is as long as the header. */
    public record Table(String title, List<String> header, List<List<String>> rows) {}

    private Summary() {}

    /** Segments, joins, extrema, conditions, limits and the mechanism's figures. Empty tables are left out. */
    public static List<Table> tables(Law law, DerivativeBasis per) {
        return tables(law, per, Numbers::format);
    }

    /** {@code number} writes the extrema and the bounds. */
    public static List<Table> tables(Law law, DerivativeBasis per, DoubleFunction<String> number) {
        return Stream.of(
                        segments(law.unshifted()),
                        joins(law.unshifted()),
                        extrema(law, per, number),
                        conditions(law.unshifted()),
                        limits(law.unshifted(), per, number),
                        figures(law))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table segments(Law law) {
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; index < law.segments().size(); index++) {
            Segment segment = law.segment(index);
            rows.add(Lists.concat(
                    List.of(
                            (index + 1) + " " + MotionType.title(law, index),
                            law.axis().describe(index),
                            law.formatPosition(segment.start()),
                            law.formatEnd(segment.end()),
                            law.formatValue(law.withoutRounding(segment.stroke(), 0), 0)),
                    CharacteristicValues.shown(law, index).texts()));
        }
        return new Table("Segments", List.of("Segment", "Law", "From", "To", "Stroke", "Cv", "Ca", "Cj", "Cm"), rows);
    }

    private static Table joins(Law law) {
        return new Table(
                "Joins",
                List.of("Join at", "Required", "Achieved", "State"),
                Join.of(law).stream()
                        .map(join -> List.of(
                                law.formatPosition(join.at()),
                                Constraints.continuity(join.required()),
                                join.achievedText(),
                                Verification.ofJoin(law, join.segment()).toString()))
                        .toList());
    }

    private static Table extrema(Law law, DerivativeBasis per, DoubleFunction<String> number) {
        List<List<String>> rows = new ArrayList<>();
        for (int order = 0; order <= Quantity.JERK; order++) {
            Extrema found = law.extrema(order);
            ShownUnit unit = per.shown(law.master(), law.axis().unit(), order);

            boolean impulses = Discontinuity.hasImpulse(law, order);
            rows.add(List.of(
                    Quantity.name(order) + (impulses ? " (between impulses)" : ""),
                    unit.symbol(),
                    number.apply(law.withoutRounding(found.min(), order) * unit.factor()),
                    law.formatPosition(found.minAt()),
                    number.apply(law.withoutRounding(found.max(), order) * unit.factor()),
                    law.formatPosition(found.maxAt())));
        }
        return new Table("Extrema", List.of("Quantity", "Unit", "Least", "At", "Greatest", "At"), rows);
    }

    private static Table conditions(Law law) {
        return new Table(
                "Conditions",
                List.of("Condition", "State"),
                law.axis().conditions().stream()
                        .map(condition -> List.of(
                                Constraints.describe(law, condition),
                                Verification.of(law, Constraints.condition(law, condition))
                                        .toString()))
                        .toList());
    }

    private static Table limits(Law law, DerivativeBasis per, DoubleFunction<String> number) {
        List<List<String>> rows = new ArrayList<>();
        for (Limit limit : law.axis().limits()) {
            Limit shown = law.phase().toMaster(limit);
            Interval extent = shown.range(law.axis().extent());
            ShownUnit unit = per.shown(law.master(), law.axis().unit(), limit.order());
            rows.add(List.of(
                    limit.label(),
                    limit.quantity() == null ? unit.symbol() : limit.quantity().unit(law.axis()),
                    number.apply(shown.lower() * unit.factor()),
                    number.apply(shown.upper() * unit.factor()),
                    law.master().unit().format(extent.from()),
                    law.master().unit().format(extent.to()),
                    state(MechanismLimits.holds(law, limit))));
        }
        return new Table("Limits", List.of("Limit on", "Unit", "Min", "Max", "From", "To", "State"), rows);
    }

    private static Table figures(Law law) {
        return new Table(
                "Mechanism",
                List.of("Figure", "Value"),
                Checks.figures(law, DerivativeBasis.TIME, DynamicsCheck.TERSE_DIGITS).stream()
                        .map(figure -> List.of(figure.label(), figure.value()))
                        .toList());
    }

    private static String state(boolean met) {
        return met ? "met" : "BROKEN";
    }
}
