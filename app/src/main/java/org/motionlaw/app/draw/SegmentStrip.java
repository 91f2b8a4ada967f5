package org.motionlaw.app.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motionlaw.internal.analysis.Join;
import org.motionlaw.internal.analysis.MotionType;
import org.motionlaw.internal.analysis.Verification;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.solve.Constraints;
import org.motionlaw.internal.spline.Interval;
import org.motionlaw.internal.spline.Side;

/**
 * The row above the plots that names the segments, with a badge on each join.
 *
 * @param law the unshifted law. A segment that its phase puts over the seam is named on both sides.
 */
public record SegmentStrip(Law law, Scale master, Box box, Palette palette) {
    public static final double BADGE_HALF_WIDTH = 14;

    /** Boundaries closer together than this are left out, so that they do not black out the plots. */
    private static final double MIN_SPACING = 6;

    /** A join's badge: the segment that starts there, its master position, and where it is drawn. */
    public record Badge(int join, double position, double pixel) {}

    /** As much of a segment as is in view on one side of the seam, and whether that includes its ends. */
    private record Cell(int index, double left, double right, boolean starts, boolean ends) {
        boolean isWide() {
            return right - left >= MIN_SPACING;
        }
    }

    private List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (PhasePart part : PhasePart.of(law, master)) {
            Scale scale = part.stored();
            Interval view = scale.values();
            for (int i = law.segmentAt(view.from(), Side.RIGHT); i <= law.segmentAt(view.to(), Side.LEFT); i++) {
                Segment segment = law.segment(i);
                cells.add(new Cell(
                        i,
                        scale.pixel(Math.max(view.from(), segment.start())),
                        scale.pixel(Math.min(view.to(), segment.end())),
                        segment.start() >= view.from(),
                        segment.end() <= view.to()));
            }
        }
        return cells;
    }

    /** The pixels of the boundaries inside the view. */
    double[] boundaries() {
        List<Cell> cells = cells();
        return IntStream.range(1, cells.size())
                .filter(i -> cells.get(i).isWide() || cells.get(i - 1).isWide())
                .mapToDouble(i -> cells.get(i).left)
                .toArray();
    }

    /** The badges that fit; beside a short segment, one is shifted right. A join on the seam has one at each end. */
    public List<Badge> badges() {
        List<Cell> cells = cells();
        List<Badge> badges = new ArrayList<>();
        if (cells.isEmpty() || cells.size() * BADGE_HALF_WIDTH > box.width()) {
            return badges;
        }
        for (Cell cell : cells) {
            if (cell.starts) {
                addBadge(
                        badges,
                        cell.index,
                        law.phase().toMaster(law.segment(cell.index).start(), Side.RIGHT));
            }
        }
        Cell last = cells.get(cells.size() - 1);
        if (last.ends) {
            double end = law.phase().toMaster(law.segment(last.index).end(), Side.LEFT);
            addBadge(badges, (last.index + 1) % law.segments().size(), end);
        }
        return badges;
    }

    private void addBadge(List<Badge> badges, int join, double x) {
        double pixel = badges.isEmpty()
                ? master.pixel(x)
                : Math.max(master.pixel(x), badges.get(badges.size() - 1).pixel + 2 * BADGE_HALF_WIDTH + 4);
        if ((join > 0 || law.master().cyclic())
                && pixel - master.pixel(x) <= 2 * BADGE_HALF_WIDTH
                && pixel <= box.right() + 1) {
            badges.add(new Badge(join, x, pixel));
        }
    }

    /** {@code selected} is the index of the segment to highlight, or -1. */
    public void paint(Surface surface, int selected) {
        surface.fill(box, palette.panel());
        List<Badge> badges = badges();
        cells().stream()
                .filter(cell -> cell.index == selected || cell.isWide())
                .forEach(cell -> paintSegment(surface, cell, cell.index == selected, badges));
        badges.forEach(badge -> paintBadge(surface, badge));
    }

    private void paintSegment(Surface surface, Cell cell, boolean selected, List<Badge> badges) {
        Box area = new Box(cell.left, box.top(), cell.right, box.bottom());
        if (selected) {
            surface.fill(area, palette.accent().faded(0.16));
        }
        if (cell.starts) {
            surface.vertical(area.left(), box.top(), box.bottom(), palette.border());
        }
        double left = area.left();
        for (Badge badge : badges) {
            // A badge beside a short segment is shifted into this one.
            left = badge.pixel > left && badge.pixel <= area.left() + 2 * BADGE_HALF_WIDTH ? badge.pixel : left;
        }
        double space = area.right() - left - 2 * BADGE_HALF_WIDTH - 12;
        double middle = (left + area.right()) / 2;
        if (space > 8) {
            TextStyle style = TextStyle.of(palette.text()).sized(11.5).centred();
            String number = String.valueOf(cell.index + 1);
            String title = number + "  " + MotionType.title(law, cell.index);
            String kind = law.axis().describe(cell.index);
            Stream.of(title.equalsIgnoreCase(number + "  " + kind) ? title : title + " · " + kind, title, number)
                    .filter(text -> surface.textWidth(text, style) <= space)
                    .findFirst()
                    .ifPresent(text -> surface.text(text, middle, box.middleY(), style));
        }
    }

    /** The continuity that the join keeps. One that is broken, or that cannot be verified, says so in a word. */
    private void paintBadge(Surface surface, Badge badge) {
        Join join = Join.of(law, badge.join);
        boolean unverified = !join.holds() && Verification.ofJoin(law, badge.join) == Verification.ROUNDED;
        String label = join.holds() ? Constraints.continuity(join.required()) : unverified ? "unsure" : "jump";
        TextStyle style = TextStyle.of(join.holds() ? palette.text() : palette.background())
                .centred();
        Colour edge = join.holds() ? palette.border() : unverified ? palette.warning() : palette.danger();
        double half = Math.max(BADGE_HALF_WIDTH, surface.textWidth(label, style) / 2 + 4);
        paintPill(surface, badge.pixel, half, 9.5, edge);
        paintPill(surface, badge.pixel, half - 1, 8.5, join.holds() ? palette.background() : edge);
        surface.text(label, badge.pixel, box.middleY(), style);
    }

    private void paintPill(Surface surface, double x, double halfWidth, double radius, Colour colour) {
        double straight = halfWidth - radius;
        surface.circle(x - straight, box.middleY(), radius, colour, null);
        surface.circle(x + straight, box.middleY(), radius, colour, null);
        surface.fill(new Box(x - straight, box.middleY() - radius, x + straight, box.middleY() + radius), colour);
    }
}
