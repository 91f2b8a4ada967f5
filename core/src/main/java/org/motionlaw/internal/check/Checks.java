package org.motionlaw.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.motionlaw.internal.analysis.Figure;
import org.motionlaw.internal.analysis.LawProblems;
import org.motionlaw.internal.analysis.LawWarnings;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.cam.CamCheck;
import org.motionlaw.internal.collision.CollisionCheck;
import org.motionlaw.internal.dynamics.DynamicsCheck;
import org.motionlaw.internal.linkage.LinkageCheck;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.path.PlanarPath;
import org.motionlaw.internal.model.units.DerivativeBasis;

/** Every check of a design, in one place for the editor, the command line and the report. */
public final class Checks {
    private Checks() {}

    public static Findings findings(Project project) {
        return findings(project, project.laws(), DerivativeBasis.MASTER);
    }

    public static Findings findings(Project project, List<Law> laws, DerivativeBasis basis) {
        List<Problem> warnings = new ArrayList<>();
        PlanarPath path = project.path();
        for (Law law : laws) {
            Law partner = laws.stream()
                    .filter(other -> other != law
                            && path != null
                            && path.uses(law.axis().name())
                            && path.uses(other.axis().name()))
                    .findFirst()
                    .orElse(null);
            warnings.addAll(LawWarnings.of(law.shownPer(basis), partner));
            warnings.addAll(LinkageCheck.warnings(law));
        }
        laws.forEach(law -> warnings.addAll(CamCheck.warnings(law)));
        return new Findings(problems(project, laws, basis), warnings);
    }

    public static List<Problem> problems(Project project) {
        return problems(project, project.laws(), DerivativeBasis.MASTER);
    }

    /** {@code laws} are those of the project's axes, in order. */
    public static List<Problem> problems(Project project, List<Law> laws, DerivativeBasis per) {
        List<Problem> problems = new ArrayList<>();
        for (Law law : laws) {
            problems.addAll(LawProblems.of(law, per));
            problems.addAll(LinkageCheck.problems(law, per));
            problems.addAll(CamCheck.problems(law));
            problems.addAll(DynamicsCheck.problems(law));
            problems.addAll(MechanismLimits.problems(law));
        }
        problems.addAll(CollisionCheck.problems(project, laws));
        return problems;
    }

    /**
     * The figures of an axis's linkage, working loads, cam, follower and drive.
     *
     * @param perSecond the basis where the master's speed is known
     * @param digits those of the motor's duty
     */
    public static List<Figure> figures(Law law, DerivativeBasis perSecond, int digits) {
        return Stream.of(
                        LinkageCheck.figures(law, perSecond),
                        DynamicsCheck.workingLoads(law),
                        CamCheck.figures(law),
                        DynamicsCheck.figures(law, digits))
                .flatMap(List::stream)
                .toList();
    }
}
