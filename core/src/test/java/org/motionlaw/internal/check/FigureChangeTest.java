package org.motionlaw.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.motionlaw.internal.edit.mechanism.LinkageEdits;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.drive.WorkingLoad;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.model.units.Unit;

class FigureChangeTest {
    private static Law loaded(StandardLaw law) {
        Axis axis = Axis.of("Ram", Unit.MM, List.of(new StandardSegment(0, 100, 2, law, 0, 100, false)));
        Project project = Project.of("Press", new Master(Unit.DEG, 0, false, null), axis);
        return LinkageEdits.addLoad(new WorkingLoad(25.0, 50.0, 800, null))
                .apply(project, 0)
                .project()
                .law(0);
    }

    @Test
    void anotherLawMeetsAWorkingLoadOverAnotherTravel() {
        // At a quarter, the cycloid has risen by 1/4 − 1/2π, and the 3-4-5 polynomial by 53/512.
        assertThat(FigureChange.of(loaded(StandardLaw.CYCLOIDAL), loaded(StandardLaw.POLY_345), DerivativeBasis.MASTER))
                .filteredOn(FigureChange::movesLoad)
                .containsExactly(new FigureChange("Travel under load 1", "9.1 to 50 mm", "10.4 to 50 mm"));
    }
}
