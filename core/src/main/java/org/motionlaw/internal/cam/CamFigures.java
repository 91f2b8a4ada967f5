package org.motionlaw.internal.cam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.motionlaw.internal.analysis.Figure;
import org.motionlaw.internal.cam.lift.LiftFunction;
import org.motionlaw.internal.cam.lift.Peak;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.spline.Extrema;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Numbers;

/** What a cam measures, as lines of text for the window, the command line and the report. */
final class CamFigures {
    private static final int MOST_PLACES = 8;

    private final CamMechanism mechanism;
    private final Cam cam;
    private final Law law;
    private final Unit unit;
    private final List<Figure> figures = new ArrayList<>();

    private CamFigures(CamMechanism mechanism) {
        this.mechanism = mechanism;
        cam = mechanism.cam();
        law = mechanism.law();
        unit = mechanism.unit();
    }

    static List<Figure> of(CamMechanism mechanism) {
        CamFigures all = new CamFigures(mechanism);
        all.addGeometry();
        CamLoads.of(mechanism).ifPresent(all::addLoads);
        ValveTiming.of(mechanism).stream().limit(MOST_PLACES).forEach(all::addTiming);
        return all.figures;
    }

    private void addGeometry() {
        add(Names.capitalized(cam.size().label()), unit.format(cam.get(cam.size())));
        if (cam.isConjugate()) {
            add(
                    "Least radius of disc 2",
                    unit.format(mechanism.extremeRadii(Flank.UPPER).min().orElseThrow()));
        }
        if (cam.follower().hasPressureAngle()) {
            String bottom =
                    cam.kind() == Cam.Kind.BARREL && cam.has(CamValue.GROOVE_DEPTH) ? " at the groove's bottom" : "";
            for (Flank flank : mechanism.followers()) {
                Extrema angles = mechanism.pressureAngles(flank);
                add(
                        "Pressure angle" + (cam.isConjugate() ? of(flank) : bottom),
                        new Peak(angles.peak(), angles.peakAt()),
                        Unit.DEG::format,
                        "");
            }
        }
        addForEachFlank("Least convex radius", Curvature::convex, mechanism.convexRadius(), "none");
        mechanism.faceContact().map(LiftFunction::extrema).ifPresent(face -> {
            add("Face width", unit.format(face.max() - face.min()));
            String origin = cam.oscillates() ? "pivot" : "stem";
            add("Contact from the " + origin, unit.format(face.min()) + " to " + unit.format(face.max()));
        });
        if (Double.isFinite(cam.followerRadius())) {
            addForEachFlank("Least hollow radius", Curvature::hollow, mechanism.hollowRadius(), "no hollow");
        }
    }

    /** The two flanks of a developed track are alike, and share one line. */
    private void addForEachFlank(String label, Function<Curvature, Peak> radius, Peak least, String ifInfinite) {
        if (cam.isFormClosed() && cam.kind().isRadial()) {
            mechanism
                    .flanks()
                    .forEach(flank ->
                            add(label + of(flank), radius.apply(mechanism.curvature(flank)), unit::format, ifInfinite));
        } else {
            add(label, least, unit::format, ifInfinite);
        }
    }

    private String of(Flank flank) {
        return " of " + mechanism.name(flank);
    }

    private void addLoads(CamLoads loads) {
        boolean atRest = law.master().unitsPerSecond().isEmpty();
        String when = atRest ? " at rest" : loads.hasImpacts() ? " between impacts" : "";
        if (loads.hasImpacts()) {
            add(
                    "Impacts",
                    "forces have no bound at "
                            + places(mechanism.liftCurve().corners().stream().map(corner -> position(corner.at())))
                            + ", where velocity jumps");
        }
        add("Contact force" + when, range(loads.contactForce().extrema(), "N"));
        add(loads.driveName() + when, range(loads.drivingLoad().extrema(), loads.driveUnit()));
        add("Energy of a turn" + (atRest ? when : ""), loads.energy().describe());
        if (loads.hasStress()) {
            add("Hertz stress" + when, loads.greatestStress(), value -> Numbers.format(value) + " MPa", "");
            if (cam.has(CamValue.ALLOWABLE_STRESS)) {
                double share = 100 * loads.greatestStress().value() / cam.get(CamValue.ALLOWABLE_STRESS);
                add("Share of the allowable stress" + when, Numbers.format(share, 3) + "%");
            }
        }
        if (cam.isFormClosed()) {
            List<Crossover> crossovers = Crossover.of(mechanism, loads);
            add(
                    "Load changes flank" + when,
                    crossovers.isEmpty()
                            ? "never"
                            : places(crossovers.stream()
                                    .map(crossover -> "to " + mechanism.name(crossover.to()) + " at "
                                            + position(crossover.at()))));
        } else {
            add(
                    "Lift-off speed",
                    loads.liftOffSpeed(),
                    value -> Numbers.format(value) + " " + loads.speedUnit(),
                    "never");
            double needed = loads.neededPreload().value();
            add(
                    "Preload needed" + when,
                    Double.isFinite(needed) ? loads.formatEffort(CamSizing.roundUp(needed, 6)) : "none is enough");
        }
        RollerLife.of(mechanism, loads).ifPresent(life -> addLife(life, when));
    }

    private void addLife(RollerLife life, String when) {
        add("Roller's equivalent load" + when, Numbers.format(life.equivalentLoad()) + " N");
        Double hours = life.hours();
        add(
                "Roller's L10 life" + when,
                !Double.isFinite(life.turns())
                        ? "unlimited"
                        : (hours == null ? "" : Numbers.format(hours, 4) + " h, ")
                                + Numbers.format(life.cycles() / 1e6, 4) + " million cycles, "
                                + Numbers.format(life.turns() / 1e6, 5) + " million turns");
    }

    private void addTiming(ValveTiming timing) {
        String lift = " at " + law.formatValue(cam.get(CamValue.TIMING_LIFT), 0);
        add("Valve opens" + lift, ValveTiming.describe(law, timing.opening()));
        add("Valve closes" + lift, ValveTiming.describe(law, timing.closing()));
        add("Duration" + lift, Unit.DEG.format(Numbers.round(timing.crankDuration(), 5, 720)) + " of crank angle");
        add("Lobe centre", ValveTiming.describeCentre(law, timing.centre()));
    }

    private String position(double x) {
        return law.formatPosition(Numbers.round(x, 5, law.length()));
    }

    private static String places(Stream<String> places) {
        return Lists.prose(places.toList(), MOST_PLACES);
    }

    private void add(String label, Peak peak, DoubleFunction<String> format, String ifInfinite) {
        String at = " at " + law.formatPosition(peak.at());
        add(label, peak.value() == Double.POSITIVE_INFINITY ? ifInfinite : format.apply(peak.value()) + at);
    }

    private void add(String label, String value) {
        figures.add(new Figure(label, value));
    }

    private static String range(Extrema extrema, String unit) {
        return withoutNoise(extrema.min(), extrema.peak()) + " to " + withoutNoise(extrema.max(), extrema.peak()) + " "
                + unit;
    }

    private static String withoutNoise(double value, double peak) {
        return Numbers.format(ShownUnit.withoutNoise(value, peak));
    }
}
