package org.motionlaw.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.util.Statistics;

/** Finds where measured rows keep one level, and tells that from the nose of a lobe and from a slow ramp. */
final class Dwells {
    /** Motion from rest grows as a cube, so it takes as long to reach 8 times a distance again as to reach it. */
    private static final double DEPARTED = 8;

    /** A base circle may run out by this fraction of the stroke, to each side. */
    private static final double RUN_OUT = 0.0075;

    private static final double DEFLECTION = 0.05;
    private static final int MANY_ROWS = 12;

    /** In a shorter table, a whole move may look like a few outliers or like noise. */
    private static final int FEW_ROWS = 100;

    /**
     * The rows from {@code first} to {@code last} keep a level. Motion starts too gently to see just where: about
     * {@code before} after the first row, and about {@code after} before the last.
     */
    record Dwell(int first, int last, double level, double before, double after) {
        int overlap(Dwell other) {
            return Math.max(0, Math.min(last, other.last) - Math.max(first, other.first) + 1);
        }
    }

    private final Rows rows;
    private Rows filtered;

    /** Rows stay within a narrower band than this only by chance. */
    private final double quiet;

    private final double @Nullable [] allowed;

    /** The row after the largest step, which no dwell straddles. The search covers one cycle from there. */
    private final int origin;

    private final TreeMap<Integer, Dwell> found = new TreeMap<>();

    private Dwells(Rows rows, Noise noise, double @Nullable [] allowed) {
        quiet = noise.quiet() / 2;
        this.rows = rows;
        this.allowed = allowed;
        filtered = allowed != null || rows.size() < FEW_ROWS
                ? rows
                : rows.withValues(row -> median(rows, row - 2, row + 2));
        origin = rows.cycle() == null
                ? 0
                : IntStream.range(0, rows.size())
                        .reduce((a, b) -> Math.abs(filtered.rise(b - 1)) > Math.abs(filtered.rise(a - 1)) ? b : a)
                        .orElseThrow();
    }

    /** The dwells in order. Each is within {@code allowed} of its rows, if that is given. */
    static List<Dwell> of(Rows rows, Noise noise, double @Nullable [] allowed, boolean mayRunOut) {
        Dwells search = new Dwells(rows, noise, allowed);
        double widest = allowed == null
                ? 3.5 * (rows.size() < FEW_ROWS ? Math.min(noise.deviation(), 3 * noise.quiet()) : noise.deviation())
                : Arrays.stream(allowed).min().orElseThrow();
        double narrowest = Math.max(0.51 * noise.resolution(), 1e-9 * rows.range());
        // Rows that agree better than they must show a dwell more sharply, so narrow bands are tried first.
        search.within(allowed == null ? narrowest : Math.min(narrowest, widest)).forEach(search::offer);
        DoubleStream.of(widest / 27, widest / 9, widest / 3, widest)
                .filter(band -> band > narrowest)
                .forEach(band -> search.within(band).forEach(search::offer));
        if (mayRunOut && allowed == null) {
            double band = RUN_OUT * rows.range() + widest / 2;
            double lowest = Arrays.stream(search.filtered.ys()).min().orElseThrow();
            // A valve train gives way under load, so a little below the base circle anything is run-out.
            double base = Statistics.median(Arrays.stream(rows.ys()));
            if (base < lowest + DEFLECTION * rows.range()) {
                Rows plain = search.filtered;
                search.filtered = plain.withValues(row -> Math.max(base, plain.y(row)));
            }
            List<Dwell> wide = search.within(band);
            if (wide.stream()
                    .anyMatch(dwell -> dwell.level < lowest + DEFLECTION * rows.range()
                            && search.share(dwell.first, dwell.last) > 0.2
                            && search.offer(dwell))) {
                wide.stream()
                        .filter(dwell -> search.share(dwell.first, dwell.last) > 0.1)
                        .forEach(search::offer);
            }
        }
        search.addGaps(allowed == null ? Math.max(widest, 0.01 * rows.range()) : widest);
        return List.copyOf(search.found.values());
    }

    static double median(Rows rows, int first, int last) {
        double[] values = new double[last - first + 1];
        Arrays.setAll(values, i -> rows.y(first + i));
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private double share(int first, int last) {
        return (rows.x(last) - rows.x(first)) / rows.extent().length();
    }

    /** Takes a dwell in place of those that it overlaps, unless they already explain most of it. */
    private boolean offer(Dwell dwell) {
        List<Dwell> sharper = found
                .subMap(Objects.requireNonNullElse(found.floorKey(dwell.first), dwell.first), dwell.last + 1)
                .values()
                .stream()
                .filter(other -> other.overlap(dwell) > 0)
                .toList();
        double explained = sharper.stream()
                .filter(other -> other.before <= 1.2 * dwell.before && other.after <= 1.2 * dwell.after)
                .mapToDouble(other -> share(other.first, other.last))
                .sum();
        boolean taken = explained < 0.6 * share(dwell.first, dwell.last);
        if (taken) {
            sharper.forEach(other -> found.remove(other.first));
            found.put(dwell.first, dwell);
        }
        return taken;
    }

    /** The dwells among the runs of rows that stay within {@code band} of one level. Of two that overlap, the longer counts. */
    private List<Dwell> within(double band) {
        double[] values = new double[rows.size()];
        Arrays.setAll(values, i -> filtered.y(origin + i));
        Statistics.SlidingMax top = new Statistics.SlidingMax(values);
        Statistics.SlidingMax bottom = new Statistics.SlidingMax(Statistics.negated(values));
        List<int[]> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= values.length; next++) {
            int from = origin + first;
            int to = origin + next - 1;
            while (first < next
                    && (next == values.length || top.over(first, next) + bottom.over(first, next) > 2 * band)) {
                first++;
            }
            if (origin + first > from && to - from >= 2 && (to - from + 1 >= MANY_ROWS || share(from, to) > 0.015)) {
                int[] last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
                if (last == null || last[1] < from) {
                    runs.add(new int[] {from, to});
                } else if (share(from, to) > share(last[0], last[1])) {
                    runs.set(runs.size() - 1, new int[] {from, to});
                }
            }
        }
        return runs.stream()
                .flatMap(run -> judge(run[0], run[1], band).stream())
                .toList();
    }

    private Optional<Dwell> judge(int from, int to, double band) {
        double median = IntStream.range(from, to)
                .filter(row -> rows.step(row) > 0.6 * (rows.x(to) - rows.x(from)))
                .mapToDouble(rows::y)
                .findFirst()
                .orElseGet(() -> median(rows, from, to));
        int[] near = IntStream.rangeClosed(from, to)
                .filter(row -> Math.abs(rows.y(row) - median) <= band)
                .toArray();
        if (near.length < Math.max(3, 0.6 * (to - from + 1))) {
            return Optional.empty();
        }
        // Once the filter is known to have made up no dwell, its rows show the ends better.
        if (near.length > 4 * MANY_ROWS) {
            near = IntStream.rangeClosed(from, to)
                    .filter(row -> Math.min(Math.abs(rows.y(row) - median), Math.abs(filtered.y(row) - median)) <= band)
                    .toArray();
        }
        int first = rows.has(from - 1) && to - from < rows.size() - 1 ? near[0] : from;
        int last = rows.has(to + 1) && to - from < rows.size() - 1 ? near[near.length - 1] : to;
        double length = rows.x(last) - rows.x(first);
        double before = departure(first, -1, median, band, length);
        double after = departure(last, 1, median, band, length);
        // The nose of a lobe and a slow ramp leave a level about as slowly as they keep it.
        boolean distinct =
                length >= 2 * (before + after) * (before * after > 0 ? 1 : 2) || last - first == rows.size() - 1;
        return distinct
                ? Optional.of(new Dwell(first, last, level(first, last, median), before, after))
                : Optional.empty();
    }

    private double level(int first, int last, double wanted) {
        double level = wanted;
        for (int row = first; allowed != null && row <= last; row++) {
            level = Math.max(
                    rows.y(row) - allowed[rows.own(row)], Math.min(rows.y(row) + allowed[rows.own(row)], level));
        }
        return level;
    }

    /** How far beyond a run's end the rows have clearly left its level. The search stops beyond {@code most}. */
    private double departure(int end, int direction, double level, double band, double most) {
        double clear = Math.min(DEPARTED * Math.max(band, quiet), rows.range() / 3);
        int row = end;
        while (rows.has(row + direction) && Math.abs(rows.x(row) - rows.x(end)) <= most) {
            double near = Math.abs(filtered.y(row) - level);
            double far = Math.abs(filtered.y(row + direction) - level);
            if (far > clear) {
                double part = Math.max(1e-9, (clear - near) / (far - Math.min(near, clear)));
                return Math.abs(rows.x(row) + part * (rows.x(row + direction) - rows.x(row)) - rows.x(end));
            }
            row += direction;
        }
        return Math.abs(rows.x(row) - rows.x(end));
    }

    /** Two level rows with a gap between them are a dwell, unless the gap hides a nose. */
    private void addGaps(double band) {
        double usual = Statistics.median(IntStream.range(0, rows.steps()).mapToDouble(rows::step));
        double middle = Arrays.stream(rows.ys()).average().orElseThrow();
        for (int row = origin; row < origin + rows.size() - 1; row++) {
            double beside = Math.max(usual, Math.max(rows.step(row - 1), rows.step(row + 1)));
            Map.Entry<Integer, Dwell> earlier = found.floorEntry(row + 1);
            if (share(row, row + 1) > 0.015
                    && rows.step(row) > (rows.rise(row) == 0 ? 2.5 : RobustFit.GAP) * beside
                    && Math.abs(rows.rise(row)) <= band
                    && !rows.isArc(row - 1, row + 2)
                    && (earlier == null || earlier.getValue().last < row)) {
                double level =
                        rows.y(Math.abs(rows.y(row) - middle) > Math.abs(rows.y(row + 1) - middle) ? row : row + 1);
                found.put(row, new Dwell(row, row + 1, level, rows.step(row - 1) / 2, rows.step(row + 1) / 2));
            }
        }
    }
}
