package org.motionlaw.internal.edit.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.motionlaw.internal.check.Checks;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.segment.PhaseEdits;
import org.motionlaw.internal.edit.segment.Split;
import org.motionlaw.internal.edit.shape.RequirementEdits;
import org.motionlaw.internal.edit.transaction.Designs;
import org.motionlaw.internal.model.Laws;
import org.motionlaw.internal.model.Limit;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.segment.DwellSegment;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.optimize.Objective;
import org.motionlaw.internal.optimize.OptimizationRequest;
import org.motionlaw.internal.util.Progress;

/** The optimiser as an edit of a whole design. */
class OptimizeTest {
    private static Edit least(Objective objective) {
        return new Optimize(OptimizationRequest.of(objective), Progress.NONE);
    }

    @Test
    void brokenJoinsAreMetWithoutFlatteningTheLine() {
        Project project = Designs.read("shear-broken-joins.json");
        Project best = Designs.edited(project, least(Objective.ACCELERATION));
        assertThat(Checks.problems(best)).isEmpty();
        assertThat(best.law(0).segment(1)).isEqualTo(project.law(0).segment(1));
        assertThat(best.law(0).extrema(0).max()).isCloseTo(10, within(1e-8));
    }

    @Test
    void theShortestDurationAdvisesNoLimitThatIsThere() {
        Project project = Designs.read("duration.json");
        assertThat(Designs.note(project, least(Objective.DURATION)))
                .startsWith("Duration went from 1.05 s to 0.57")
                .doesNotContain("limit");
    }

    /** From rest to rest, the least RMS jerk is that of the 3-4-5 polynomial. */
    @Test
    void anOpenLawAtRestStaysSo() {
        Project best = Designs.edited(Designs.open("2:40:cycloidal"), least(Objective.RMS_JERK));
        Designs.assertSameCurve(best, Designs.open("2:40:poly-345"), 1e-6);
    }

    @Test
    void aMoveOverTheSeamIsOptimisedAsOne() {
        Project limited = Designs.edited(
                Designs.doubleDwell(), RequirementEdits.addLimit(new Limit(3, -0.001, 0.001, null, null)));
        for (Edit delay : List.of(PhaseEdits.phase(-40), PhaseEdits.shift(320))) {
            Project delayed = Designs.edited(limited, delay);
            assertThat(Designs.peak(Designs.edited(delayed, least(Objective.JERK)), 3) / (32 * 20 / Math.pow(125, 3)))
                    .isBetween(1.0, 1.01);
            double moving = Designs.edited(delayed, least(Objective.DURATION)).law(0).segments().stream()
                    .filter(segment -> !segment.isDwell())
                    .mapToDouble(Segment::length)
                    .sum();
            assertThat(moving / (2 * Math.cbrt(32 * 20 / 0.001))).isBetween(1.0, 1.006);
        }
    }

    @Test
    void aLobeKeepsItsLiftWhereverItIsCut() {
        Project lobe = Laws.project(
                Laws.cyclic(Laws.bezier(0, 200, 2, 0, 0, 0, 32, 0, 0, 0), new DwellSegment(200, 360, 2, 0)));
        for (double at : new double[] {70, 100, 115}) {
            assertThat(Designs.edited(lobe, new Split(at), least(Objective.RMS_JERK))
                            .law(0)
                            .extrema(0)
                            .max())
                    .isCloseTo(10, within(1e-6));
        }
    }

    /** The cycloidal return of 20 mm in 60° peaks at 2π · 20 / 60² mm/deg². */
    @Test
    void aHigherPeakOutsideTheChosenSegmentsIsNamed() {
        Project project = Designs.cyclic("120:20:cycloidal 180:20:dwell 240:0:cycloidal 360:0:dwell");
        assertThat(Designs.note(
                        project, new Optimize(OptimizationRequest.of(Objective.ACCELERATION, 0), Progress.NONE)))
                .contains("elsewhere the peak acceleration is 0.0349066 mm/deg²");
        assertThat(Designs.note(
                        project, new Optimize(OptimizationRequest.of(Objective.ACCELERATION, 2), Progress.NONE)))
                .startsWith("Peak acceleration went from")
                .doesNotContain("elsewhere");
    }
}
