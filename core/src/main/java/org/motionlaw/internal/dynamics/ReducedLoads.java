package org.motionlaw.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.drive.Drive;
import org.motionlaw.internal.model.drive.DriveValue;
import org.motionlaw.internal.model.drive.WorkingLoad;
import org.motionlaw.internal.model.linkage.Kinematics;
import org.motionlaw.internal.model.linkage.ReducedLinkage;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.ChebyshevInterpolation;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.spline.Side;

/**
 * The inertia and the loads of an axis, reduced to its drive's side. By Lagrange's equation the effort there is
 * load(x, q) + J(q)·q̈ + ½·J′(q)·q̇². An effort is a force in newtons, or a torque in newton metres if the drive turns.
 * Displacements and their derivatives are the drive's, in its unit and per master unit.
 */
public final class ReducedLoads {
    private final Law law;
    private final Interval master;
    /** Metres or radians in a unit of the drive's displacement. */
    private final double travel;

    private final double inertia;
    private final WorkingLoad onDrive;
    private final List<WorkingLoad> onTool;
    private final @Nullable TableCurve inertiaTable;
    private final @Nullable TableCurve loadTable;
    /** Null if there is no linkage, or nothing acts through it. */
    private final @Nullable Kinematics kinematics;

    /**
     * The two parts of the effort along the master, with the same breaks, which include the law's.
     *
     * @param load what the drive must give at rest
     * @param inertial what is added at one master unit a second; it grows with the square of the speed
     */
    public record Curves(List<Bezier> load, List<Bezier> inertial) {}

    private ReducedLoads(Law law, double travel, double inertia, WorkingLoad onDrive, Drive tables) {
        this.law = law;
        master = law.axis().extent();
        this.travel = travel;
        this.inertia = inertia;
        this.onDrive = onDrive;
        onTool = law.axis().attachments().loads();
        Unit unit = law.axis().unit();
        inertiaTable = tables.inertiaTable() == null ? null : TableCurve.ofInertia(tables.inertiaTable(), unit);
        loadTable = tables.loadTable() == null ? null : TableCurve.ofLoad(tables.loadTable(), unit);
        tables().forEach(table -> table.requireCovers(law));
        kinematics = law.axis()
                .kinematics()
                .filter(found -> found.linkage().hasMass() || found.linkage().hasSpring() || !onTool.isEmpty())
                .orElse(null);
    }

    /** What a cam's follower must move, apart from its own spring. */
    public static ReducedLoads of(Law law, Cam cam) {
        Law drive = law.onDrive();
        return new ReducedLoads(
                drive,
                drive.axis().unit().si(),
                cam.get(CamValue.MASS) + cam.get(CamValue.INERTIA),
                cam.workingLoad(),
                new Drive(Map.of()));
    }

    /**
     * What the output of a motor's gear must move, apart from friction.
     *
     * @throws RefusalException if the drive lacks its lead, or the law leaves a table or the linkage's reach
     */
    public static ReducedLoads of(Law law, Drive drive) {
        Unit unit = law.onDrive().axis().unit();
        if (!drive.suits(unit)) {
            throw new RefusalException("the drive needs a lead, in " + DriveValue.LEAD.unit(unit));
        }
        return new ReducedLoads(
                law.onDrive(),
                drive.loadTravel(unit),
                drive.get(DriveValue.INERTIA),
                new WorkingLoad(null, null, drive.get(DriveValue.LOAD), null),
                drive);
    }

    private Stream<TableCurve> tables() {
        return Stream.concat(Stream.ofNullable(inertiaTable), Stream.ofNullable(loadTable));
    }

    public boolean inertiaVaries() {
        return inertiaTable != null
                || (kinematics != null && kinematics.linkage().hasMass());
    }

    public boolean hasInertia() {
        return inertia > 0 || inertiaVaries();
    }

    /** Whether there is no inertia and no load. */
    public boolean isEmpty() {
        return !hasInertia() && onDrive.force() == 0 && onTool.isEmpty() && loadTable == null && kinematics == null;
    }

    private ReducedLinkage linkage(double q) {
        return kinematics == null ? ReducedLinkage.DIRECT : ReducedLinkage.of(kinematics, q);
    }

    /** In kilograms, or kg·m² if the drive turns. */
    public double inertia(double q) {
        return inertia(q, linkage(q));
    }

    private double inertia(double q, ReducedLinkage links) {
        return inertia + links.inertia() + (inertiaTable == null ? 0 : inertiaTable.value(q));
    }

    /** The two values of {@link Curves} at a master position, for any state of the drive. */
    public double[] efforts(double x, Side side, double q, double v, double a) {
        ReducedLinkage links = linkage(q);
        double slope = links.inertiaSlope() + (inertiaTable == null ? 0 : inertiaTable.slope(q) / travel);
        return new double[] {
            workingLoad(x, side, links.ratio()) + links.load() + (loadTable == null ? 0 : loadTable.value(q)),
            (inertia(q, links) * a + slope * v * v * travel / 2) * travel
        };
    }

    private double workingLoad(double x, Side side, double ratio) {
        double sum = onDrive.value(x, side, master);
        for (WorkingLoad load : onTool) {
            sum += ratio * load.value(x, side, master);
        }
        return sum;
    }

    /** The master positions at which a working load begins or ends. */
    public double[] steps() {
        return Stream.concat(Stream.of(onDrive), onTool.stream())
                .map(load -> load.range(master))
                .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
                .filter(x -> x > law.start() && x < law.end())
                .sorted()
                .distinct()
                .toArray();
    }

    /** Exact where inertia is constant, and otherwise nearly to rounding. */
    public Curves curves() {
        if (kinematics == null && inertiaTable == null && loadTable == null) {
            return withConstantInertia();
        }
        DoubleStream crossings =
                tables().flatMapToDouble(table -> law.pieces(0).stream().flatMapToDouble(table::crossings));
        double[] breaks = Stream.of(Arrays.stream(Pieces.breaks(law.pieces(0))), Arrays.stream(steps()), crossings)
                .flatMapToDouble(part -> part)
                .sorted()
                .distinct()
                .toArray();
        double inertialSize = inertia(law.value(law.start(), 0)) * travel * law.scale(Quantity.ACCELERATION);
        List<List<Bezier>> found = ChebyshevInterpolation.adaptive(
                breaks,
                (x, side) -> efforts(
                        x,
                        side,
                        Pieces.value(law.pieces(0), x, side),
                        Pieces.value(law.pieces(1), x, side),
                        Pieces.value(law.pieces(2), x, side)),
                0,
                inertialSize);
        return new Curves(found.get(0), found.get(1));
    }

    private Curves withConstantInertia() {
        double[] steps = steps();
        int count = law.pieces(Quantity.ACCELERATION).size() + steps.length;
        List<Bezier> load = Pieces.list(count);
        List<Bezier> inertial = Pieces.list(count);
        int next = 0;
        for (Bezier piece : law.pieces(Quantity.ACCELERATION)) {
            double from = piece.start();
            while (from < piece.end()) {
                double to = next < steps.length && steps[next] <= piece.end() ? steps[next++] : piece.end();
                load.add(Bezier.of(from, to, workingLoad(from, Side.RIGHT, 1), workingLoad(to, Side.LEFT, 1)));
                inertial.add(piece.restricted(from, to).affine(inertia * travel, 0));
                from = to;
            }
        }
        return new Curves(load, inertial);
    }
}
