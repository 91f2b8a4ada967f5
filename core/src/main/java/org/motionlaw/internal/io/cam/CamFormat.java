package org.motionlaw.internal.io.cam;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.io.export.ExportFormat;
import org.motionlaw.internal.io.export.ExportOption;
import org.motionlaw.internal.io.export.ExportRequest;
import org.motionlaw.internal.io.export.PreparedExport;
import org.motionlaw.internal.io.gcode.Dialect;
import org.motionlaw.internal.io.gcode.Machining;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Progress;
import org.motionlaw.internal.util.Require;

/** The files in which a cam goes to the workshop. */
public enum CamFormat implements ExportFormat {
    OUTLINE("csv", "Outline points (CSV)"),
    SLDCRV("sldcrv", "SolidWorks curve"),
    DXF("dxf", "DXF, spline"),
    DXF_ARCS("dxf", "DXF, arcs"),
    SVG("svg", "SVG at true scale"),
    STL("stl", "STL plate"),
    STEP("step", "STEP solid"),
    GCODE("ngc", "G-code");

    /** The options that replace one of the cam's own values. */
    private static final Map<ExportOption, CamValue> OVERRIDES = new EnumMap<>(Map.ofEntries(
            Map.entry(ExportOption.CUTTER_RADIUS, CamValue.CUTTER_RADIUS),
            Map.entry(ExportOption.THICKNESS, CamValue.THICKNESS),
            Map.entry(ExportOption.BORE_DIAMETER, CamValue.BORE_DIAMETER)));

    private final String extension;
    private final String title;

    CamFormat(String extension, String title) {
        this.extension = extension;
        this.title = title;
    }

    @Override
    public String extension() {
        return extension;
    }

    @Override
    public String extension(ExportRequest request) {
        return this == GCODE ? Dialect.of(request).extension() : extension;
    }

    @Override
    public String title() {
        return title;
    }

    /** Whether the file holds the whole body, and not its flanks alone. */
    public boolean isSolid() {
        return this == STL || this == STEP;
    }

    /** Whether the file depends on one of the cutter radius, the thickness and the bore diameter. */
    public boolean uses(CamValue value) {
        return switch (value) {
            case CUTTER_RADIUS -> this == GCODE;
            case THICKNESS -> this == GCODE || isSolid();
            case BORE_DIAMETER -> this == DXF || this == DXF_ARCS || this == SVG || isSolid();
            default -> false;
        };
    }

    @Override
    public boolean takes(ExportOption option) {
        return switch (option) {
            case TOLERANCE, DISC -> true;
            case FLANK -> !isSolid();
            case CUT_ONLY -> this == DXF || this == DXF_ARCS || this == SVG;
            case WITH_UNITS -> this == SLDCRV;
            default ->
                Machining.OPTIONS.contains(option)
                        ? this == GCODE
                        : OVERRIDES.containsKey(option) && uses(OVERRIDES.get(option));
        };
    }

    @Override
    public PreparedExport prepare(ExportRequest request, Project project, Progress progress) {
        return new CamExport(this, request, () -> request.warnings(project)).prepare(law(request, project));
    }

    /** The lines of a drawing or a solid, for a preview. Empty for a file that is read as text. */
    public List<DrawnEdge> edges(ExportRequest request, Project project) {
        return isSolid() || takes(ExportOption.CUT_ONLY)
                ? new CamExport(this, request, List::of).edges(law(request, project))
                : List.of();
    }

    /** The requested law, whose cam has the request's dimensions. */
    private static Law law(ExportRequest request, Project project) {
        Law law = request.law(project);
        Cam cam = CamMechanism.camOf(law);
        for (Map.Entry<ExportOption, CamValue> override : OVERRIDES.entrySet()) {
            Optional<Double> number = request.number(override.getKey());
            if (number.isPresent()) {
                Require.that(
                        cam.uses(override.getValue()),
                        "%s does not apply to a %s cam",
                        override.getKey().flag(),
                        Names.of(cam.kind()));
                cam = cam.with(override.getValue(), number.get());
            }
        }
        return law.withCam(cam);
    }
}
