package org.motionlaw.app.editor.state;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.check.Checks;
import org.motionlaw.internal.check.Findings;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.units.DerivativeBasis;

/** One state of the project as the views see it, with a cache of what they derive from it. */
public final class Snapshot {

    private final Project project;
    private final int axis;
    private final List<Law> laws;
    private final Map<DerivativeBasis, Law> shownPer = new EnumMap<>(DerivativeBasis.class);
    private final Map<DerivativeBasis, Findings> findings = new ConcurrentHashMap<>();

    /** Takes over the laws of {@code earlier} that have not changed, and with them their cached peaks. */
    Snapshot(Project project, int axis, @Nullable Snapshot earlier) {
        this.project = project;
        this.axis = Math.min(axis, project.axes().size() - 1);
        List<Law> known =
                earlier == null || !earlier.project.master().equals(project.master()) ? List.of() : earlier.laws;
        laws = IntStream.range(0, project.axes().size())
                .mapToObj(index -> known.stream()
                        .filter(old -> old.unshifted().axis() == project.axes().get(index))
                        .findFirst()
                        .orElseGet(() -> project.law(index)))
                .toList();
    }

    public Project project() {
        return project;
    }

    /** The index of the axis that is being edited. */
    public int axis() {
        return axis;
    }

    /** The axis that is being edited, on master positions. */
    public Law law() {
        return laws.get(axis);
    }

    public List<Law> laws() {
        return laws;
    }

    /** The axis that is being edited, as it is stored. Segment numbers, points, joins and conditions are those of this law. */
    public Law unshifted() {
        return law().unshifted();
    }

    /** The same, with its messages in the units of {@code basis}. */
    public Law unshifted(DerivativeBasis basis) {
        return shownPer.computeIfAbsent(basis, unshifted()::shownPer);
    }

    /** The number of control points of all axes. */
    public int size() {
        return project.axes().stream()
                .flatMap(each -> each.segments().stream())
                .mapToInt(segment -> segment.controlPolygon().size())
                .sum();
    }

    /** The problems and warnings of every axis, described in the units of {@code basis}. Any thread may ask. */
    public Findings findings(DerivativeBasis basis) {
        return findings.computeIfAbsent(basis, key -> Checks.findings(project, laws, basis));
    }
}
