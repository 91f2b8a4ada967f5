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
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.model.units.Unit;

class SideEffectsTest {
    private static Law loaded(StandardLaw law, double from) {
        Axis axis = Axis.of("Ram", Unit.MM, List.of(new StandardSegment(0, 100, 2, law, 0, 100, false)));
        Project project = Project.of("Press", new Master(Unit.DEG, 0, false, null), axis);
        return LinkageEdits.addLoad(new WorkingLoad(from, 50.0, 800, null))
                .apply(project, 0)
                .project()
                .law(0);
    }

    @Test
    void anotherLawMeetsAWorkingLoadOverAnotherTravel() {
        // At a quarter, the cycloid has risen by 1/4 − 1/2π, and the 4-5-6-7 polynomial by 289/4096.
        assertThat(SideEffects.of(loaded(StandardLaw.CYCLOIDAL, 25), loaded(StandardLaw.POLY_4567, 25)))
                .singleElement()
                .asString()
                .startsWith("working load 1 now acts on the travel from 7.1 to 50 mm, not 9.1 to 50 mm");
        assertThat(SideEffects.of(loaded(StandardLaw.CYCLOIDAL, 0), loaded(StandardLaw.POLY_4567, 0)))
                .isEmpty();
    }
}
