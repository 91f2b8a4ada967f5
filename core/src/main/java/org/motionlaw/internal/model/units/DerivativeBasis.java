package org.motionlaw.internal.model.units;

import java.util.List;
import org.motionlaw.error.BadInputException;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Require;

/** What derivatives are shown or exported against. Stored numbers are always per master unit. */
public enum DerivativeBasis {
    MASTER,
    RAD,
    TIME,
    /** Like {@link #TIME}, but {@link #shown} gives metres in place of millimetres from acceleration on. No exported table uses it. */
    TIME_IN_METRES;

    /** Those that a command or an export can be given. */
    public static List<DerivativeBasis> choices() {
        return List.of(MASTER, RAD, TIME);
    }

    public static DerivativeBasis parse(String name) {
        List<String> names = choices().stream().map(Names::of).toList();
        if (!names.contains(name)) {
            throw new BadInputException(Names.unknown("basis", name, names));
        }
        return choices().get(names.indexOf(name));
    }

    /** Per time if the speed is known. */
    public static DerivativeBasis preferred(Master master) {
        return TIME.suits(master) ? TIME : MASTER;
    }

    /** The same basis in the units that engineers read: m/s² in place of mm/s². */
    public DerivativeBasis forReading() {
        return this == TIME ? TIME_IN_METRES : this;
    }

    public boolean suits(Master master) {
        return switch (this) {
            case MASTER -> true;
            case RAD -> master.isAngle();
            case TIME, TIME_IN_METRES -> master.unitsPerSecond().isPresent();
        };
    }

    /** What a stored derivative of this order is multiplied by. */
    public double factor(Master master, int order) {
        double masterUnits =
                switch (this) {
                    case MASTER -> 1;
                    case RAD -> {
                        Require.that(
                                suits(master), "derivatives per radian need an angle as master, not %s", master.unit());
                        yield Unit.RAD.in(master.unit());
                    }
                    case TIME, TIME_IN_METRES ->
                        master.unitsPerSecond()
                                .orElseThrow(() -> new BadInputException(
                                        "derivatives per time need the master's speed, and the project has none"));
                };
        return Math.pow(masterUnits, order);
    }

    public Unit denominator(Master master) {
        return switch (this) {
            case MASTER -> master.unit();
            case RAD -> Unit.RAD;
            case TIME, TIME_IN_METRES -> Unit.S;
        };
    }

    /** The unit of a derivative, as in "mm/s²". */
    public String unit(Master master, Unit axis, int order) {
        return order == 0
                ? axis.toString()
                : axis + "/" + denominator(master) + (order > 1 ? Numbers.superscript(order) : "");
    }

    /** The unit in which a derivative is shown to a reader, with its factor. */
    public ShownUnit shown(Master master, Unit axis, int order) {
        return shown(new ShownUnit(unit(master, axis, order), factor(master, order)));
    }

    /** The same for a unit that is already per this basis. */
    public ShownUnit shown(ShownUnit unit) {
        return this == TIME_IN_METRES && unit.symbol().matches("mm/s.+")
                ? new ShownUnit(unit.symbol().substring(1), unit.factor() * Unit.MM.si())
                : unit;
    }

    /** The unit of a derivative in ASCII, as in "mm/s^2". */
    public String plainUnit(Master master, Unit axis, int order) {
        return order < 2 ? unit(master, axis, order) : unit(master, axis, 1) + "^" + order;
    }
}
