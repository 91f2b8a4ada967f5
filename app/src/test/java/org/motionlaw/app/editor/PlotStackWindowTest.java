package org.motionlaw.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.motionlaw.app.draw.Box;
import org.motionlaw.app.draw.Pen;
import org.motionlaw.app.draw.PlotFrame;
import org.motionlaw.app.draw.PlotSheet;
import org.motionlaw.app.draw.Surface;
import org.motionlaw.app.draw.Track;
import org.motionlaw.internal.edit.segment.ConvertToSpline;
import org.motionlaw.internal.edit.segment.SegmentEdits;
import org.motionlaw.internal.edit.segment.SegmentKind;
import org.motionlaw.internal.edit.shape.RequirementEdits;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Condition;
import org.motionlaw.internal.model.ControlPoint;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.segment.SplineSegment;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.samples.Samples;
import org.motionlaw.internal.spline.BSpline;
import org.motionlaw.internal.spline.Knots;

class PlotStackWindowTest extends EditorFixture {
    private PlotSheet sheet() {
        return read(editor.plots()::sheet);
    }

    private List<String> titles() {
        return sheet().tracks().stream().map(Track::title).toList();
    }

    private Point2D onRow(int index, double belowTop) {
        Box row = sheet().row(index);
        return read(() -> editor.plots().localToScreen(row.middleX(), row.top() + belowTop));
    }

    @Test
    void plotsAreMovedResizedAndMaximisedWithTheMouseAndRemembered() {
        Project before = project();
        drag(onRow(2, 10), onRow(0, 10));
        assertThat(titles()).containsExactly("Acceleration", "Displacement", "Velocity", "Jerk");
        double height = sheet().row(0).height();
        dragBy(onRow(0, height - 2), 0, 40);
        assertThat(sheet().row(0).height()).isCloseTo(height + 40, within(1.0));
        assertThat(sheet().row(1).height()).isCloseTo(height - 40, within(1.0));
        menu("View", "Plots", "Jerk");
        assertThat(project()).isSameAs(before);

        interact(editor::close);
        openWindow();
        assertThat(titles()).containsExactly("Acceleration", "Displacement", "Velocity");
        assertThat(sheet().row(0).height()).isGreaterThan(sheet().row(1).height() + 80);

        clickOn(onPlot(1, 150, 0.1));
        clickOn(".plot-button");
        assertThat(titles()).containsExactly("Velocity");
        assertThat(sheet().row(0).height()).isEqualTo(sheet().body().height());
        ControlPoint point = new ControlPoint(0, 1, 3);
        double value = point.valueIn(law().axis());
        dragBy(onPlot(point), 0, 20);
        assertThat(point.valueIn(law().axis())).isLessThan(value);
        clickOn(".plot-button");
        assertThat(titles()).hasSize(3);
    }

    @Test
    void manyPlotsScrollAndANewOneComesIntoView() {
        IntStream.rangeClosed(4, 9).forEach(order -> interact(() -> bench.view().showOrder(order, true)));
        assertThat(sheet().frames()).hasSize(10).allMatch(frame -> frame.box().height() >= 75);
        assertThat(sheet().row(9).bottom()).isCloseTo(sheet().body().bottom(), within(1.0));
        assertThat(sheet().row(0).bottom()).isLessThan(sheet().body().top());
        type(KeyCode.PAGE_UP);
        assertThat(sheet().row(0).top()).isEqualTo(sheet().body().top());
    }

    @Test
    void aPointBeyondTheScaleIsDraggedFromThePlotsEdge() {
        make(SegmentEdits.changeKind(0, SegmentKind.TRANSITION, false));
        // The quintic's acceleration has the control points 0, 20, -20, 0 and the peak 10/sqrt(3), in h/T².
        double unit = 20.0 / (120 * 120);
        make(new ConvertToSpline(0, 1e-6));
        make(RequirementEdits.removeCondition(1));
        ControlPoint point = new ControlPoint(0, 2, 1);
        assertThat(point.valueIn(law().axis())).isCloseTo(20 * unit, withinPercentage(1e-6));
        PlotFrame frame = read(() -> editor.plots().frame(2).orElseThrow());
        assertThat(frame.y().values().to()).isBetween(10 / Math.sqrt(3) * unit, 10 * unit);
        dragBy(onPlot(2, 40, frame.y().value(frame.box().top() + 4)), 0, 10);
        assertThat(point.valueIn(law().axis()))
                .isCloseTo(
                        20 * unit - 10 * frame.y().perPixel(), within(frame.y().perPixel()));
    }

    @Test
    void eachPlotStatesItsValueAtTheCursor() {
        interact(() -> bench.view().moveCursor(60));
        assertThat(read(() -> lookup(".readout").queryAllAs(Text.class).stream()
                        .map(Text::getText)
                        .toList()))
                .hasSize(4)
                .contains("10 mm at 60°", "513.889 mm/s at 60°");
    }

    @Test
    void aNoteCoversNothingAndIsListedUntilAnotherProjectIsOpened() {
        interact(() -> bench.messages().note("The first note."));
        interact(() -> bench.messages().refuse("a long refusal ".repeat(60)));
        Node bar = lookup(".notification-pane").query();
        Node tabs = lookup("#problems-tab").query();
        assertThat(read(() -> bar.localToScene(bar.getLayoutBounds()).getMinY()))
                .isGreaterThanOrEqualTo(
                        read(() -> tabs.localToScene(tabs.getLayoutBounds()).getMaxY()));
        assertThat(bar.getLayoutBounds().getHeight())
                .isGreaterThan(lookup("#note").query().getLayoutBounds().getHeight());
        waitFor(() -> lookup(".notification-bar").query().getLayoutBounds().getHeight()
                == bar.getLayoutBounds().getHeight());
        clickOn(".close-button");
        // ControlsFX reports the hiding from its animation, at a later pulse.
        waitFor(() -> banner().isEmpty());
        clickOn("2 notes");
        assertThat(lookup("#note-list").lookup("The first note.").tryQuery()).isPresent();
        interact(() -> bench.messages().note("A third note."));
        assertThat(bar.getParent().isManaged()).isTrue();
        open(Samples.open(Samples.DOUBLE_DWELL));
        assertThat(banner()).isEmpty();
        assertThat(bench.messages().kept()).isEmpty();
        assertThat(bar.getParent().isManaged()).isFalse();
    }

    @Test
    void accelerationIsShownAndTypedInMetresButExportedInTheAxisUnit() {
        menu("Constraints", "Add a limit…");
        interact(() -> lookup("#quantity").<String>queryComboBox().setValue("acceleration"));
        enter("#max", "16.2");
        assertThat(law().axis().limits().get(0).upper()).isCloseTo(16200.0 / (1800 * 1800), within(1e-15));
        assertThat(read(bench::caution).orElseThrow()).contains("its limit of 16.2 m/s²");
        interact(() -> bench.extensions().reveal("Conditions and limits"));
        assertThat(lookup((Labeled cell) -> String.valueOf(cell.getText()).matches("BROKEN by 9.5\\d+ m/s² at .*"))
                        .tryQuery())
                .isPresent();
        assertThat(bench.view().basis()).isEqualTo(DerivativeBasis.TIME);
        menu("View", "Acceleration in m/s²");
        assertThat(read(bench::caution).orElseThrow()).contains("its limit of 16200 mm/s²");
    }

    @Test
    void densePointsAndConditionsAreNeverDrawnOverTheCurve() {
        assertThat(handlesOverTheCurve()).isGreaterThan(20);
        double[] points =
                IntStream.range(0, 200).mapToDouble(i -> Math.sin(i / 20.0)).toArray();
        Axis dense =
                Axis.of("Dense", Unit.MM, List.of(SplineSegment.of(2, BSpline.of(Knots.even(5, 0, 360, 195), points))));
        Project project = Project.of("Dense", new Master(Unit.DEG, 0, false, null), dense);
        List<Condition> rows = IntStream.range(0, 120)
                .<Condition>mapToObj(
                        i -> new Condition.Point(3 * i, 0, project.law(0).value(3 * i, 0)))
                .toList();
        open(Project.of("Dense", project.master(), dense.withConditions(rows)));
        assertThat(handlesOverTheCurve()).isZero();
        interact(() -> bench.view().showWindow(100, 20));
        assertThat(handlesOverTheCurve()).isGreaterThan(10);
    }

    /** Counts the shapes that the plot of displacement draws after its curve, which is its only line of width 2. */
    private long handlesOverTheCurve() {
        List<String> calls = new ArrayList<>();
        Surface recorder = (Surface) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Surface.class}, (proxy, method, arguments) -> {
                    calls.add(
                            arguments[arguments.length - 1] instanceof Pen pen && pen.width() == 2
                                    ? "curve"
                                    : method.getName());
                    return null;
                });
        interact(() -> {
            PlotSheet sheet = editor.plots().sheet();
            sheet.tracks().get(0).paint(recorder, sheet.frames().get(0));
        });
        assertThat(calls).contains("curve");
        return calls.size() - 1 - calls.indexOf("curve");
    }
}
