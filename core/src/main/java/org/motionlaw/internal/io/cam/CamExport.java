package org.motionlaw.internal.io.cam;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.motionlaw.internal.cam.CamBody;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.cam.CamProfile;
import org.motionlaw.internal.cam.Flank;
import org.motionlaw.internal.io.AtomicFile;
import org.motionlaw.internal.io.export.ExportOption;
import org.motionlaw.internal.io.export.ExportRequest;
import org.motionlaw.internal.io.export.PreparedExport;
import org.motionlaw.internal.io.gcode.NcProgram;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Require;

/** Makes the file of a cam's surface that a request asks for.
 *
 * @param warnings what is wrong with the design, for a format that has comments
 */
record CamExport(CamFormat format, ExportRequest request, Supplier<List<String>> warnings) {
    /** SolidWorks draws a spline through the points, which needs them close even where the surface is straight. */
    private static final double CURVE_SPACING = 1.0 / 50;

    private static final Map<String, Flank> FACE_GROOVE_FLANKS = Map.of("inner", Flank.LOWER, "outer", Flank.UPPER);

    /** Does all that can fail, so that a refused export writes nothing. */
    PreparedExport prepare(Law law) {
        CamProfile profile = profile(law);
        List<Flank> flanks = flanks(profile.mechanism());
        if (format == CamFormat.GCODE) {
            return NcProgram.prepare(profile, flanks, request, warnings.get());
        }
        String text =
                switch (format) {
                    case OUTLINE -> outline(profile, flanks);
                    case SLDCRV -> curve(profile, flanks);
                    case DXF, DXF_ARCS ->
                        Dxf.of(profile, layers(profile, flanks), format == CamFormat.DXF_ARCS, warnings.get());
                    case SVG -> Svg.of(profile, layers(profile, flanks), warnings.get());
                    case STL -> Stl.of(profile, Plate.of(profile, flanks.get(0)));
                    case STEP ->
                        CamSolid.step(profile, flanks, Lists.concat(List.of(note(profile, flanks)), warnings.get()));
                    case GCODE -> throw new IllegalStateException("G-code is written by NcProgram");
                };
        return new PreparedExport(
                AtomicFile.Content.of(text),
                null,
                Lists.concat(List.of(note(profile, flanks)), cautions(profile, flanks)));
    }

    /** What a drawing holds, or a solid seen along its axis. A barrel's track is developed. */
    List<DrawnEdge> edges(Law law) {
        CamProfile given = profile(law);
        CamProfile profile = format.isSolid() ? withBody(law, given) : given;
        return layers(profile, drawnFlanks(profile)).stream()
                .filter(layer -> layer.cut() || !format.isSolid())
                .map(layer -> new DrawnEdge(layer.shape().points(profile), layer.cut()))
                .toList();
    }

    /** A solid has every flank of its body. */
    private List<Flank> drawnFlanks(CamProfile profile) {
        CamMechanism mechanism = profile.mechanism();
        return format.isSolid() && mechanism.cam().kind().hasGroove() ? mechanism.flanks() : flanks(mechanism);
    }

    /** With the bore and the rim that a solid gets although they were not given. */
    private static CamProfile withBody(Law law, CamProfile profile) {
        Cam cam = profile.mechanism().cam();
        if (!cam.kind().isRadial()) {
            return profile;
        }
        CamBody body = profile.body();
        Cam bored = cam.with(CamValue.BORE_DIAMETER, body.boreDiameter());
        Cam whole = cam.kind().hasGroove() ? bored.with(CamValue.OUTER_DIAMETER, body.outerDiameter()) : bored;
        return new CamProfile(law.withCam(whole), profile.tolerance());
    }

    /** A barrel's solid and its rotary G-code have true flanks, which are checked over the depth that it gets. */
    private CamProfile profile(Law law) {
        Double tolerance = request.number(ExportOption.TOLERANCE).orElse(null);
        Cam cam = CamMechanism.camOf(law);
        if (!(format == CamFormat.STEP || request.isSet(ExportOption.ROTARY)) || cam.kind() != Cam.Kind.BARREL) {
            return new CamProfile(law, tolerance);
        }
        Cam deep = cam.with(CamValue.GROOVE_DEPTH, new CamBody(CamMechanism.of(law)).depth());
        return new CamProfile(law.withCam(deep), tolerance);
    }

    /** The flanks that the file holds. For a solid, one stands for each body. */
    private List<Flank> flanks(CamMechanism mechanism) {
        Cam cam = mechanism.cam();
        Optional<Integer> disc = request.integer(ExportOption.DISC);
        Optional<String> flank = request.text(ExportOption.FLANK);
        Require.that(
                flank.isEmpty() || cam.kind().hasGroove(),
                "only a groove, barrel or linear cam has flanks to choose from");
        if (disc.isPresent()) {
            Require.that(disc.get() == 1 || disc.get() == 2, "--disc must be 1 or 2, not %s", disc.get());
            Require.that(disc.get() == 1 || cam.isConjugate(), "only a conjugate cam has a disc 2");
        }
        if (cam.isConjugate() && (disc.isPresent() || format != CamFormat.STEP)) {
            return List.of(mechanism.flanks().get(disc.orElse(1) - 1));
        }
        if (flank.isPresent()) {
            Flank alias = cam.kind().isRadial() ? FACE_GROOVE_FLANKS.get(flank.get()) : null;
            return List.of(alias != null ? alias : Names.parse(Flank.class, flank.get(), "flank"));
        }
        return format.isSolid() ? mechanism.followers() : mechanism.flanks();
    }

    private static String outline(CamProfile profile, List<Flank> flanks) {
        Unit unit = profile.mechanism().unit();
        boolean both = flanks.size() > 1;
        StringBuilder text = new StringBuilder("x [" + unit + "],y [" + unit + "]" + (both ? ",flank\n" : "\n"));
        for (Flank each : flanks) {
            String end = both ? "," + (each.ordinal() + 1) + "\n" : "\n";
            profile.polyline(profile.surface(each)).forEach(point -> text.append(Coordinates.of(point, ",") + end));
        }
        return text.toString();
    }

    private List<CadLayer> layers(CamProfile profile, List<Flank> flanks) {
        return CadLayer.of(profile, flanks).stream()
                .filter(layer -> layer.cut() || !request.isSet(ExportOption.CUT_ONLY))
                .toList();
    }

    private String curve(CamProfile profile, List<Flank> flanks) {
        Require.that(flanks.size() == 1, "a SolidWorks curve holds one flank; choose the lower or the upper");
        boolean withUnits = request.isSet(ExportOption.WITH_UNITS);
        double factor = withUnits ? Coordinates.factor(profile.mechanism().unit(), Unit.MM, "a curve with units") : 1;
        String unit = withUnits ? Unit.MM.toString() : "";
        return profile
                .polyline(
                        profile.surface(flanks.get(0)),
                        CURVE_SPACING * profile.mechanism().extent())
                .stream()
                .map(point -> Coordinates.of(point.times(factor), unit + "\t") + unit + "\t0" + unit + "\r\n")
                .collect(Collectors.joining());
    }

    /** What the program that reads the file may get wrong. */
    private List<String> cautions(CamProfile profile, List<Flank> flanks) {
        if (format.takes(ExportOption.WITH_UNITS) && !request.isSet(ExportOption.WITH_UNITS)) {
            return List.of("The numbers have no unit, so the part's unit must be "
                    + profile.mechanism().unit() + "; " + ExportOption.WITH_UNITS.flag() + " suits any part.");
        }
        if (format.takes(ExportOption.CUT_ONLY)
                && layers(profile, flanks).stream().anyMatch(layer -> !layer.cut())) {
            return List.of("The drawing also holds construction curves, which must not be cut; "
                    + ExportOption.CUT_ONLY.flag() + " leaves them out.");
        }
        return List.of();
    }

    private String note(CamProfile profile, List<Flank> flanks) {
        Cam cam = profile.mechanism().cam();
        if (cam.isConjugate()) {
            return (flanks.size() > 1
                            ? "Both discs of the conjugate cam. "
                            : "This is " + profile.mechanism().name(flanks.get(0)) + " of 2. ")
                    + content(profile);
        }
        boolean developed = cam.kind() == Cam.Kind.BARREL && !format.isSolid();
        return content(profile)
                + (developed
                        ? " The track is developed at the base radius, and is right only there; STEP has the true flanks."
                        : "");
    }

    /** Every dimension of a solid, because those that were not given are chosen here. */
    private static String solid(CamProfile profile) {
        CamBody body = profile.body();
        Cam.Kind kind = profile.mechanism().cam().kind();
        Unit unit = profile.mechanism().unit();
        List<String> parts = new ArrayList<>();
        if (kind.hasGroove()) {
            parts.add("a groove " + unit.format(body.depth()) + " deep");
        }
        if (kind.rotates()) {
            parts.add(body.boreDiameter() > 0 ? "a bore of " + unit.format(body.boreDiameter()) : "no bore");
        }
        if (body.hasKeyway()) {
            parts.add("a keyway");
        }
        body.timingMarkCentre().ifPresent(centre -> parts.add("a timing mark"));
        String across = kind.rotates() && kind.hasGroove() ? " " + unit.format(body.outerDiameter()) + " across" : "";
        String thick = (across.isEmpty() ? " " : " and ") + unit.format(body.thickness()) + " thick";
        return (kind == Cam.Kind.BARREL ? "A barrel" + across : "A plate" + across + thick) + " with "
                + Lists.prose(parts, parts.size());
    }

    private String content(CamProfile profile) {
        String within = " within " + profile.mechanism().unit().format(profile.tolerance()) + ".";
        return (format.isSolid() ? solid(profile) + "," : "The surface is") + within;
    }
}
