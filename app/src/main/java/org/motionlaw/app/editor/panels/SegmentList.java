package org.motionlaw.app.editor.panels;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Menus;
import org.motionlaw.app.editor.ui.NavigatorList;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.analysis.MotionType;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Numbers;

/** The segments of the axis being edited. */
public final class SegmentList extends NavigatorList<SegmentList.Item> {
    private final Workbench bench;

    record Item(String title, String detail, String rule) {}

    public SegmentList(Workbench bench) {
        super(bench.menus(), "Segments", bench.view()::selectSegment, "Add segment…", "Delete segment");
        this.bench = bench;

        list.setCellFactory(view -> new ItemCell());
        Controls.tip(list, "The segments in order. Click one to select it; right-click for more.");
        setVgrow(list, Priority.ALWAYS);
        bench.keepUpdated(this, this::fill);
    }

    @Override
    protected List<MenuItem> contextItems() {
        return List.copyOf(bench.menus().menu(Menus.Name.SEGMENT).getItems());
    }

    private void fill() {
        Law law = bench.unshifted();
        List<Item> items = new ArrayList<>();
        for (Segment segment : law.segments()) {
            int index = items.size();
            double start = law.phase().toMaster(segment.start(), Side.RIGHT);

            items.add(new Item(
                    (index + 1) + "  " + MotionType.title(law, index),
                    Numbers.format(start) + " to " + law.formatEnd(segment.end()),
                    law.axis().rule(index) == null ? "" : law.axis().describe(index)));
        }
        setRows(items, bench.selectedIndex());
    }

    private static final class ItemCell extends ListCell<Item> {
        private final Label title = Controls.paragraph("");
        private final Label detail = Controls.paragraph("", "muted");
        private final Label rule = Controls.paragraph("", "muted");
        private final VBox box = new VBox(title, detail, rule);

        ItemCell() {
            setPrefWidth(0);
            box.setAlignment(Pos.CENTER_LEFT);
            box.setMinHeight(34);
        }

        /** A cell asks its graphic for a height without a width, so wrapped text would be cut off. */
        @Override
        protected double computePrefHeight(double width) {
            double room = (width > 0 ? width : getListView().getWidth()) - snappedLeftInset() - snappedRightInset();
            return isEmpty() || room <= 0
                    ? super.computePrefHeight(width)
                    : snappedTopInset() + Math.max(box.getMinHeight(), box.prefHeight(room)) + snappedBottomInset();
        }

        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            box.resizeRelocate(
                    snappedLeftInset(),
                    snappedTopInset(),
                    getWidth() - snappedLeftInset() - snappedRightInset(),
                    getHeight() - snappedTopInset() - snappedBottomInset());
        }

        @Override
        protected void updateItem(@Nullable Item item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(item == null ? null : box);
            if (item != null) {
                title.setText(item.title);
                detail.setText(item.detail);
                rule.setText(item.rule);
                Controls.show(rule, !item.rule.isEmpty());
            }
        }
    }
}
