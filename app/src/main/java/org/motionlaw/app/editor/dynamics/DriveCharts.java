package org.motionlaw.app.editor.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.motionlaw.app.draw.Chart;
import org.motionlaw.app.draw.Colour;
import org.motionlaw.app.draw.CurvePainter;
import org.motionlaw.app.draw.Pen;
import org.motionlaw.app.draw.PlotFrame;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.TextStyle;
import org.motionlaw.internal.dynamics.DutyCycle;
import org.motionlaw.internal.dynamics.DynamicsCheck;
import org.motionlaw.internal.dynamics.MachineSpeed;
import org.motionlaw.internal.dynamics.ReducedLoads;
import org.motionlaw.internal.dynamics.ServoSizing;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.drive.Drive;
import org.motionlaw.internal.model.drive.DriveValue;
import org.motionlaw.internal.spline.Bezier;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Pieces;
import org.motionlaw.internal.spline.Polygon;
import org.motionlaw.internal.util.Numbers;

/** A servo motor's torque and power along the master, and its torque against its speed and limits. */
final class DriveCharts {
    private static final int TRACE_POINTS = 720;
    /** The speed axis is this many times as long as the trace. */
    private static final double ROOM_FOR_LABELS = 1.28;

    private static final double LINE_HEIGHT = 11;

    private DriveCharts() {}

    static ChartGroup of(Law law) {
        Drive drive = law.axis().dynamics().drive();
        if (drive == null) {
            return ChartGroup.empty(
                    "Give the servo drive to see its torque and power, and the highest speed that the motor allows.");
        }
        DutyCycle duty = new ServoSizing(law, drive).at(MachineSpeed.nominal(law.master()));
        Chart torque = along(law, "Motor torque", "N·m", 4, duty.torque());
        Chart power = along(law, "Power", "W", 5, duty.power());
        List<Chart> charts = new ArrayList<>(List.of(torque, power, trace(law, duty)));
        ReducedLoads loads = ReducedLoads.of(law, drive);
        if (loads.inertiaVaries()) {
            charts.add(0, inertia(law.onDrive(), loads));
        }
        return new ChartGroup(charts, DynamicsCheck.figures(law, drive), "");
    }

    /** What the gear's output feels. */
    private static Chart inertia(Law drive, ReducedLoads loads) {
        double[] xs = IntStream.rangeClosed(0, TRACE_POINTS)
                .mapToDouble(i -> drive.start() + drive.length() * i / TRACE_POINTS)
                .toArray();
        double[] values = new double[xs.length];
        drive.sample(0, xs, xs.length, values);
        Arrays.setAll(values, i -> loads.inertia(values[i]));
        return new Chart(
                "Reduced inertia",
                DriveValue.INERTIA.unit(drive.axis().unit()),
                6,
                Chart.XAxis.master(drive),
                Chart.spanning(values),
                1,
                (surface, frame, colour) -> Chart.curve(surface, frame, colour.pen(1.5), xs, values));
    }

    private static Chart along(Law law, String title, String unit, int colourIndex, List<Bezier> pieces) {
        Extrema extrema = Extrema.of(pieces);
        return new Chart(
                title,
                unit,
                colourIndex,
                Chart.XAxis.master(law),
                Chart.spanning(extrema.min(), extrema.max()),
                1,
                (surface, frame, colour) -> CurvePainter.pieces(surface, frame, colour.pen(1.5), pieces));
    }

    /** All four quadrants are folded into one, as on a motor's data sheet. */
    private static Chart trace(Law law, DutyCycle duty) {
        Drive drive = duty.drive();
        double[] xs = IntStream.rangeClosed(0, TRACE_POINTS)
                .mapToDouble(i -> law.start() + law.length() * i / TRACE_POINTS)
                .toArray();
        double[] positions = DoubleStream.concat(
                        Arrays.stream(xs), duty.torque().stream().mapToDouble(Bezier::start))
                .sorted()
                .toArray();
        Polygon trace = new Polygon(magnitudes(duty.rpm(), positions), magnitudes(duty.torque(), positions));
        double fastest = Chart.spanning(duty.peakRpm(), drive.get(DriveValue.MAX_SPEED), 1)
                .to();
        boolean overloaded = !duty.overloads().isEmpty();
        double rms = duty.rmsTorque();
        return new Chart(
                "Torque against speed",
                "N·m",
                4,
                new Chart.XAxis(new Interval(0, ROOM_FOR_LABELS * fastest), "rpm", false),
                Chart.spanning(
                        Numbers.largest(trace.ys()),
                        drive.get(DriveValue.PEAK_TORQUE),
                        drive.get(DriveValue.RATED_TORQUE)),
                1,
                (surface, frame, colour) -> {
                    paintLimits(surface, frame, drive);
                    double rated = drive.get(DriveValue.RATED_TORQUE);
                    // The two labels move apart where their lines are close.
                    double apart = Math.copySign(
                            Math.max(
                                            0,
                                            LINE_HEIGHT
                                                    - Math.abs(rated - rms)
                                                            / frame.y().perPixel())
                                    / 2,
                            rated - rms);
                    level(
                            surface,
                            frame,
                            rated,
                            "rated",
                            -apart,
                            frame.palette().danger());
                    level(surface, frame, rms, "RMS", apart, colour);
                    Colour stroke = overloaded ? frame.palette().danger() : colour;
                    frame.paintPolygon(surface, trace, stroke.pen(1.5), stroke, 0);
                });
    }

    private static double[] magnitudes(List<Bezier> pieces, double[] positions) {
        double[] values = new double[positions.length];
        Pieces.sample(pieces, positions, 0, positions.length, values);
        return Arrays.stream(values).map(Math::abs).toArray();
    }

    private static void paintLimits(Surface surface, PlotFrame frame, Drive drive) {
        Colour danger = frame.palette().danger();
        double right = 2 * frame.x().values().to();
        double top = 2 * frame.y().values().to();
        double bottom = frame.y().values().from();
        double peak = Math.min(top, drive.get(DriveValue.PEAK_TORQUE));
        double fastest = Math.min(right, drive.get(DriveValue.MAX_SPEED));
        double corner = Math.min(fastest, drive.get(DriveValue.CORNER_SPEED));
        Polygon forbidden = frame.onSurface(new Polygon(
                new double[] {0, corner, fastest, fastest, right, right, 0},
                new double[] {peak, peak, 0, bottom, bottom, top, top}));
        surface.polygon(forbidden.xs(), forbidden.ys(), forbidden.size(), danger.faded(0.08));
        surface.polyline(forbidden.xs(), forbidden.ys(), 4, frame.palette().boundPen());
    }

    private static void level(
            Surface surface, PlotFrame frame, double torque, String label, double down, Colour colour) {
        if (Double.isFinite(torque)) {
            double y = frame.y().pixel(torque);
            TextStyle style = TextStyle.of(colour).sized(10.5).right();
            double right = frame.box().right() - 2;
            Pen pen = colour.faded(0.7).pen(1).dashed(2);
            surface.line(frame.box().left(), y, right - surface.textWidth(label, style) - 4, y, pen);
            surface.text(label, right, y + down, style);
        }
    }
}
