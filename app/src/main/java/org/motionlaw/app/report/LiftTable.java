package org.motionlaw.app.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.cam.Flank;
import org.motionlaw.internal.check.Summary;
import org.motionlaw.internal.io.Decimals;
import org.motionlaw.internal.io.export.Grid;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Require;

/** The lift and the points of a cam's flanks at even steps, to check the finished cam against. */
final class LiftTable {
    private static final int MOST_STEPS = 3600;

    private record Column(String heading, DoubleFunction<String> cell) {}

    private LiftTable() {}

    static double requireStep(double step, Interval master) {
        Require.that(
                master.length() / Require.positive(step, "the step") <= MOST_STEPS * (1 + 1e-9),
                "a lift table has at most %s steps, so the step must be at least %s",
                Numbers.count(MOST_STEPS),
                master.length() / MOST_STEPS);
        return step;
    }

    static void add(Pages pages, CamMechanism mechanism, double step) {
        Law law = mechanism.law();
        Cam cam = mechanism.cam();
        List<Column> columns = columns(mechanism);
        Grid grid = Grid.ofStep(law.axis().extent(), step);
        List<List<String>> rows = IntStream.range(0, grid.rows())
                .mapToObj(row -> columns.stream()
                        .map(column -> column.cell.apply(grid.position(row)))
                        .toList())
                .toList();
        pages.newPage();
        PagedTable.addDense(
                pages,
                new Summary.Table(
                        "Lift table of " + law.axis().name(),
                        columns.stream().map(Column::heading).toList(),
                        rows),
                "The lift is that of the design's own follower. x and y are its point of contact, in the frame of the drawing and of the exports"
                        + (cam.kind() == Cam.Kind.BARREL ? ", on the track unrolled at the base radius." : "."));
    }

    private static List<Column> columns(CamMechanism mechanism) {
        Law law = mechanism.law();
        Cam cam = mechanism.cam();
        List<Column> columns =
                new ArrayList<>(List.of(new Column("Master [" + law.master().unit() + "]", Numbers::format)));
        if (cam.kind().rotates() && !(law.master().unit() == Unit.DEG && law.start() == 0 && law.length() == 360)) {
            columns.add(new Column("Cam angle [deg]", x -> Numbers.format(360 * (x - law.start()) / law.length())));
        }
        columns.add(fixed("Lift [" + law.axis().unit() + "]", x -> law.value(x, 0), law.scale(0)));
        double size = cam.kind().isRadial() ? mechanism.extent() : 2 * Math.PI * mechanism.extent();
        for (Flank flank : mechanism.flanks()) {
            String suffix = (mechanism.flanks().size() == 1
                            ? ""
                            : ", " + mechanism.name(flank).replaceAll("^the | flank$", ""))
                    + " [" + mechanism.unit() + "]";
            columns.add(fixed(
                    "x" + suffix, x -> mechanism.poseOnCam(flank, x).contact().x(), size));
            columns.add(fixed(
                    "y" + suffix,
                    x -> mechanism.poseOnCam(flank, x).contact().y(),
                    cam.kind().isRadial() ? size : law.scale(0) + cam.followerRadius()));
            if (cam.kind().isRadial() && mechanism.flanks().size() == 1) {
                columns.add(fixed(
                        "Radius" + suffix,
                        x -> mechanism.poseOnCam(flank, x).contact().length(),
                        size));
            }
        }
        return columns;
    }

    /** Every row has the decimals that give the column's largest number the digits of the rest of the report. */
    private static Column fixed(String heading, DoubleUnaryOperator value, double size) {
        int places = size > 0
                ? Math.max(0, Math.min(Decimals.MAX_DIGITS, ShownUnit.DIGITS - 1 - (int) Math.floor(Math.log10(size))))
                : 0;
        return new Column(
                heading,
                x -> BigDecimal.valueOf(value.applyAsDouble(x))
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString());
    }
}
