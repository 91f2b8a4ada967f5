package org.motionlaw.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.cam.CamDefects;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.fit.Fit;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Condition;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.MeasuredRows;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.units.Unit;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;
import org.motionlaw.internal.util.Statistics;
import org.motionlaw.internal.util.Vec;

/**
 * Turns an outline into rows of the follower's position, fits a law to them, and finds the base radius.
 *
 * <p>A measured point gives one row, at the cam angle where the follower touches it. An error of the point's normal
 * only moves the row along the law, so the rows carry the points' own independent noise, as the fitter assumes.
 */
final class LawRecovery {
    /** The rows that are taken from an exact outline. */
    private static final int EVEN_ROWS = 1440;

    /** Between measured rows that are further apart than this share of the cycle, the follower swings round a corner. */
    private static final double WIDEST_STEP = 1.0 / 72;

    private static final int LISTED = 4;

    private final Outline outline;
    private final RecoveryRequest request;
    private final Progress progress;
    private final FollowerPlacement follower;
    private final ContactEnvelope envelope;

    /** The axis's units for one of the follower's position. */
    private final double factor;

    /** The precision in the axis's unit. */
    private final double precision;

    LawRecovery(Outline outline, RecoveryRequest request, Progress progress) {
        this.outline = outline;
        this.request = request;
        this.progress = progress;
        follower = new FollowerPlacement(request.cam(), request.flank(), outline, request.probeRadius());
        if (!request.cam().kind().isRadial() && !(follower.trackLength() > request.precision())) {
            throw new RefusalException("a track must run along the x axis");
        }
        envelope = new ContactEnvelope(outline, follower, progress.stage(0, 0.15));
        factor = request.cam().oscillates() ? Unit.DEG.in(request.unit()) : 1;
        precision = request.precision() / follower.lever() * factor;
    }

    RecoveredCam recover() {
        double least = 2 * request.precision() + 4 * outline.noise();
        List<ContactEnvelope.Hollow> hollows = envelope.hollows(least);
        List<ContactRow> rows = outline.samples().isEmpty() ? evenRows() : measuredRows(least);
        Cam cam = request.cam();
        boolean findsBase = request.findsSize() && cam.kind().isRadial();
        double zero = findsBase || !cam.kind().isRadial()
                ? 0
                : FollowerPlacement.onCircle(cam, outline, cam.get(CamValue.BASE_RADIUS));
        if (Double.isNaN(zero)) {
            throw new RefusalException("the follower cannot reach the base circle; check its dimensions");
        }
        double lowest = findsBase
                ? rows.stream().mapToDouble(ContactRow::position).min().orElseThrow()
                : zero;
        if (findsBase) {
            requireClearOfCentre(follower.baseRadius(lowest));
        }
        Fit fit = new ContactFit(request, outline, precision)
                .of(
                        rows.stream()
                                .map(row -> new ContactRow(row.turns(), (row.position() - lowest) * factor, row.line()))
                                .toList(),
                        progress.stage(0.2, 1));
        Law law = fit.law();
        double deviation = deviation(fit, rows, lowest, least);
        if (findsBase) {
            double shift = law.extrema(0).min();
            law = lowered(law, shift);
            cam = cam.with(CamValue.BASE_RADIUS, rounded(follower.baseRadius(lowest + shift / factor)));
        } else if (request.findsSize()) {
            cam = cam.with(
                    cam.size(), rounded(follower.trackLength() / (cam.kind().rotates() ? 2 * Math.PI : 1)));
        }
        List<String> warnings = new ArrayList<>(describe(hollows, law));
        // Rows that are no points of a file have no lines to name, and a tolerance that nobody gave needs no advice.
        fit.warnings().stream()
                .filter(warning -> rows.get(0).line() > 0 || !warning.matches("(?s).*\\blines? \\d.*"))
                .filter(warning -> request.fitting().tolerance() != null || !warning.startsWith("the tolerance"))
                .forEach(warnings::add);
        law = law.withCam(cam);
        if (CamMechanism.find(law)
                .filter(found -> !new CamDefects(found).undercuts().isEmpty())
                .isPresent()) {
            warnings.add(
                    "a smooth law overshoots at a sharp corner or the edge of a hollow, so the new cam is undercut there;"
                            + " smooth it more, or replace that stroke");
        }
        return new RecoveredCam(
                law,
                deviation,
                hollows.stream().map(ContactEnvelope.Hollow::points).toList(),
                fit.notes(),
                warnings);
    }

    /** From the points of a scan; and from its smoothed outline too, if the law swings far out between them. */
    private double deviation(Fit fit, List<ContactRow> rows, double zero, double touching) {
        double between = distanceFromEnvelope(fit.law(), zero);
        double stroke = factor
                * Statistics.range(
                        rows.stream().mapToDouble(ContactRow::position).toArray());
        double explained = fit.deviation() + touching / follower.lever() * factor;
        if (between > 2 * explained + stroke / 4) {
            throw new RefusalException(
                    "no smooth law follows this outline; check the follower, the probe's radius and the centre");
        }
        return outline.samples().isEmpty() || between > 2 * explained + stroke / 100 ? between : fit.deviation();
    }

    /** Between the rows too. */
    private double distanceFromEnvelope(Law law, double zero) {
        return IntStream.rangeClosed(0, ContactEnvelope.STEPS)
                .mapToDouble(step -> (double) step / ContactEnvelope.STEPS)
                .map(turns -> Math.abs(law.value(Math.min(law.end(), law.start() + turns * law.length()), 0)
                        - (envelope.position(turns) - zero) * factor))
                .max()
                .orElseThrow();
    }

    private void requireClearOfCentre(double length) {
        if (!(length > request.precision())) {
            throw new RefusalException(
                    "the follower reaches the cam's centre; check its dimensions, the probe's radius and the centre");
        }
    }

    /** To the decimal place of the precision, or to the one before if that is as near. */
    private double rounded(double length) {
        requireClearOfCentre(length);
        double coarse = Numbers.round(length, 1, 10.01 * request.precision());
        return Math.abs(coarse - length) < request.precision()
                ? coarse
                : Numbers.round(length, 1, 1.001 * request.precision());
    }

    private List<ContactRow> evenRows() {
        return IntStream.range(0, EVEN_ROWS + (outline.period() == null ? 1 : 0))
                .mapToObj(i -> onEnvelope((double) i / EVEN_ROWS, 0))
                .toList();
    }

    private ContactRow onEnvelope(double turns, int line) {
        return new ContactRow(envelope.wrapped(turns), envelope.position(turns), line);
    }

    /** The rows of the points that the follower comes within a length of, and some across each corner. */
    private List<ContactRow> measuredRows(double touching) {
        TreeMap<Long, ContactRow> byStep = new TreeMap<>();
        for (Outline.Sample sample : outline.samples()) {
            Vec normal = follower.normal(sample.tangent());
            FollowerPlacement.Tangency tangency = follower.at(sample.measured(), normal);
            double turns = envelope.wrapped(tangency.turns());
            if (envelope.gap(follower.at(sample.smoothed(), normal)) <= touching / 2
                    && Double.isFinite(tangency.position())) {
                long step = Math.round(turns * ContactEnvelope.STEPS);
                byStep.putIfAbsent(
                        outline.period() == null ? step : step % ContactEnvelope.STEPS,
                        new ContactRow(turns, tangency.position(), sample.line()));
            }
        }
        if (byStep.size() < 2) {
            return evenRows();
        }
        if (outline.period() == null) {
            byStep.put(0L, onEnvelope(0, byStep.firstEntry().getValue().line()));
            byStep.put(
                    (long) ContactEnvelope.STEPS,
                    onEnvelope(1, byStep.lastEntry().getValue().line()));
        }
        return acrossCorners(byStep.values().stream()
                .sorted(Comparator.comparingDouble(ContactRow::turns))
                .toList());
    }

    private List<ContactRow> acrossCorners(List<ContactRow> rows) {
        double[] steps = new double[rows.size()];
        Arrays.setAll(
                steps,
                i -> (i + 1 < steps.length
                                ? rows.get(i + 1).turns()
                                : 1 + rows.get(0).turns())
                        - rows.get(i).turns());
        double usual = Math.min(4 * WIDEST_STEP, Math.max(1.0 / EVEN_ROWS, Statistics.median(Arrays.stream(steps))));
        List<ContactRow> all = new ArrayList<>(rows);
        for (int i = 0; i < steps.length; i++) {
            int parts = steps[i] > Math.max(WIDEST_STEP, 4 * usual) ? (int) (steps[i] / usual) : 0;
            for (int part = 1; part < parts; part++) {
                all.add(onEnvelope(
                        rows.get(i).turns() + steps[i] * part / parts,
                        rows.get(i).line()));
            }
        }
        all.sort(Comparator.comparingDouble(ContactRow::turns));
        return all;
    }

    /** A fitted law, with its conditions and its rows, less a constant. */
    private static Law lowered(Law law, double by) {
        Axis axis = law.axis();
        MeasuredRows rows = Objects.requireNonNull(axis.attachments().measured());
        BitSet outliers = new BitSet();
        IntStream.range(0, rows.size()).filter(rows::isOutlier).forEach(outliers::set);
        DoubleUnaryOperator lower = value -> Numbers.tidy(value - by, law.scale(0));
        return law.with(axis.withSegments(axis.segments().stream()
                        .map(segment -> segment.transformed(segment.start(), segment.end(), 1, -by))
                        .toList())
                .withConditions(axis.conditions().stream()
                        .map(held -> held instanceof Condition.Point point && point.order() == 0
                                ? new Condition.Point(point.at(), 0, lower.applyAsDouble(point.value()))
                                : held)
                        .toList())
                .withAttachments(axis.attachments()
                        .withMeasured(new MeasuredRows(
                                        rows.origin(),
                                        rows.xs(),
                                        Arrays.stream(rows.ys()).map(lower).toArray(),
                                        outliers)
                                .withBand(rows.band()))));
    }

    private List<String> describe(List<ContactEnvelope.Hollow> hollows, Law law) {
        Unit length = request.cam().lengthUnit(request.unit());
        List<String> places = hollows.stream()
                .map(hollow -> "at "
                        + law.formatPosition(
                                Numbers.round(law.start() + hollow.turns() * law.length(), 4, law.length()))
                        + " (" + Numbers.format(hollow.depth(), 2) + " " + length + " deep, near "
                        + Outline.format(outline.toFile().apply(hollow.deepest())) + ")")
                .toList();
        return places.isEmpty()
                ? List.of()
                : List.of("the follower bridges " + (places.size() == 1 ? "a hollow " : "hollows ")
                        + Lists.prose(places, LISTED)
                        + "; the law dips there as the follower does");
    }
}
