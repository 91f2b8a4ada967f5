package org.motionlaw.internal.io.cam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motionlaw.internal.io.export.ExportOption;
import org.motionlaw.internal.io.export.ExportRequest;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.segment.DwellSegment;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.model.units.Unit;

class DrawnEdgeTest {
    /** A dwell makes every edge a circle. */
    private static List<DrawnEdge> edges(CamFormat format) {
        Cam cam = Cam.disc(
                Cam.Follower.ROLLER,
                Cam.Motion.TRANSLATING,
                Map.of(CamValue.BASE_RADIUS, 40.0, CamValue.ROLLER_RADIUS, 10.0));
        Axis axis = Axis.of("Pin", Unit.MM, List.of(new DwellSegment(0, 360, 2, 5)));
        Project project = Project.of(
                "Pin",
                new Master(Unit.DEG, 0, true, null),
                axis.withAttachments(axis.attachments().withCam(cam)));
        ExportRequest request = new ExportRequest(format, null);
        return format.edges(format.isSolid() ? request.with(ExportOption.BORE_DIAMETER, 16.0) : request, project);
    }

    private static String circle(DrawnEdge edge) {
        double radius = Math.rint(edge.points().get(0).length());
        assertThat(edge.points()).hasSizeGreaterThan(20).allMatch(point -> Math.abs(point.length() - radius) < 1e-3);
        return (edge.cut() ? "cut " : "construction ") + (int) radius;
    }

    @Test
    void thePreviewHasTheLinesOfTheFile() {
        assertThat(edges(CamFormat.DXF))
                .map(DrawnEdgeTest::circle)
                .containsExactly("cut 45", "construction 55", "construction 40");
        assertThat(edges(CamFormat.STEP)).map(DrawnEdgeTest::circle).containsExactly("cut 45", "cut 8");
        assertThat(edges(CamFormat.OUTLINE)).isEmpty();
    }
}
