package org.motionlaw.internal.dynamics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.analysis.Figure;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.OutOfReach;
import org.motionlaw.internal.model.drive.Drive;
import org.motionlaw.internal.model.drive.DriveValue;
import org.motionlaw.internal.model.drive.ElasticFollower;
import org.motionlaw.internal.model.drive.WorkingLoad;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;

/** The figures of an axis's elastic follower and drive, and the motor limits that are exceeded. */
public final class DynamicsCheck {
    /** The digits of the motor's duty in the text of the command line. */
    public static final int TERSE_DIGITS = 4;

    private static final String KIND = "drive";

    private DynamicsCheck() {}

    /** The motor's limits that are exceeded. A limit that cannot be checked is a problem too. */
    public static List<Problem> problems(Law law) {
        Drive drive = law.axis().dynamics().drive();
        if (drive == null || OutOfReach.of(law).isPresent()) {
            return List.of();
        }
        String axis = law.axis().name();
        if (Stream.of(DriveValue.PEAK_TORQUE, DriveValue.RATED_TORQUE, DriveValue.MAX_SPEED)
                .noneMatch(drive::has)) {
            boolean hasTable = drive.inertiaTable() != null || drive.loadTable() != null;
            return hasTable
                    ? obstacle(law, drive).stream()
                            .map(cause -> new Problem(KIND, axis, law.start(), cause))
                            .toList()
                    : List.of();
        }
        try {
            return new ServoSizing(law, drive)
                    .at(MachineSpeed.nominal(law.master())).overloads().stream()
                            .map(overload -> new Problem(KIND, axis, overload.at(), overload.message()))
                            .toList();
        } catch (RefusalException incomplete) {
            return List.of(
                    new Problem(KIND, axis, law.start(), "the motor cannot be checked: " + incomplete.getMessage()));
        }
    }

    /** The follower, if the law has the speed that its figures need. */
    public static Optional<ElasticFollower> follower(Law law) {
        return Optional.ofNullable(law.axis().dynamics().follower())
                .filter(follower -> DerivativeBasis.TIME.suits(law.master()));
    }

    /** The drive, if its figures can be found. */
    public static Optional<Drive> drive(Law law) {
        return Optional.ofNullable(law.axis().dynamics().drive())
                .filter(drive -> DerivativeBasis.TIME.suits(law.master())
                        && obstacle(law, drive).isEmpty());
    }

    /** Why a drive's torque cannot be found, even with a speed. */
    public static Optional<String> obstacle(Law law, Drive drive) {
        try {
            ReducedLoads.of(law, drive);
            return Optional.empty();
        } catch (RefusalException refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    /** The working loads, by the numbers that edits use. */
    public static List<Figure> workingLoads(Law given) {
        Law law = given.unshifted();
        List<Figure> figures = new ArrayList<>();
        for (WorkingLoad load : law.axis().attachments().loads()) {
            Interval range = load.range(law.axis().extent());
            figures.add(new Figure(
                    "Working load " + (figures.size() + 1),
                    Numbers.format(load.force())
                            + (load.endForce() == null ? "" : " to " + Numbers.format(load.endForce())) + " "
                            + law.axis().loadUnit() + " from " + law.formatPosition(range.from()) + " to "
                            + law.formatEnd(range.to())));
        }
        return figures;
    }

    public static List<Figure> figures(Law law) {
        return figures(law, ShownUnit.DIGITS);
    }

    /** With the motor's duty to so many digits.  */
    public static List<Figure> figures(Law law, int digits) {
        return Lists.concat(
                follower(law).map(follower -> figures(law, follower)).orElse(List.of()),
                drive(law).map(drive -> figures(law, drive, digits)).orElse(List.of()));
    }

    public static List<Figure> figures(Law law, ElasticFollower follower) {
        double speed = MachineSpeed.nominal(law.master());
        ResidualVibration residual = new ResidualVibration(law, follower);
        return List.of(
                new Figure(
                        "Residual vibration",
                        Numbers.format(law.withoutRounding(residual.at(speed), 0), 4) + " "
                                + law.axis().unit()),
                new Figure("Periods in longest move", Numbers.format(residual.periods(speed), 4)));
    }

    public static List<Figure> figures(Law law, Drive drive) {
        return figures(law, drive, ShownUnit.DIGITS);
    }

    private static List<Figure> figures(Law law, Drive drive, int digits) {
        ServoSizing servo = new ServoSizing(law, drive);
        DutyCycle duty = servo.at(MachineSpeed.nominal(law.master()));
        return List.of(
                new Figure("Peak torque", Numbers.format(duty.peakTorque(), digits) + " N·m"),
                new Figure("RMS torque", Numbers.format(duty.rmsTorque(), digits) + " N·m"),
                new Figure("Peak motor speed", Numbers.format(duty.peakRpm(), digits) + " rpm"),
                new Figure("Peak power", Numbers.format(duty.peakPower(), digits) + " W"),
                new Figure("Energy of a cycle", duty.energy().describe()),
                new Figure("Highest machine speed", highest(law.master(), servo.highestSpeed())));
    }

    /** Rounded down, so that the speed that is shown is one that works. */
    private static String highest(Master master, double speed) {
        if (speed == 0 || Double.isInfinite(speed)) {
            return speed == 0 ? "none" : "not limited";
        }
        return MachineSpeed.format(
                master,
                BigDecimal.valueOf(speed)
                        .round(new MathContext(4, RoundingMode.DOWN))
                        .doubleValue());
    }
}
