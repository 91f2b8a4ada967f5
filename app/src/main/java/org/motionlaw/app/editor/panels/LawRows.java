package org.motionlaw.app.editor.panels;

import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.motionlaw.app.editor.ui.Controls;
import org.motionlaw.app.editor.ui.Form;
import org.motionlaw.app.editor.ui.NumberField;
import org.motionlaw.app.editor.ui.Workbench;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.segment.ChangeLaw;
import org.motionlaw.internal.edit.segment.LawOptions;
import org.motionlaw.internal.edit.segment.SegmentEdits;
import org.motionlaw.internal.edit.segment.SegmentKind;
import org.motionlaw.internal.edit.spline.ChangeQuantity;
import org.motionlaw.internal.edit.spline.SetDegree;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.parameter.FormulaField;
import org.motionlaw.internal.model.segment.FormulaSegment;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.SegmentRule;
import org.motionlaw.internal.model.segment.SegmentType;
import org.motionlaw.internal.model.segment.SplineSegment;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.util.Numbers;

/** The inspector's rows that belong to one kind of law: a spline's degree, a line's slope, a standard law's shape. */
final class LawRows {
    private final Section section;
    private final Workbench bench;
    private final Form form;
    private final Label ratioUnit = Controls.label("", "muted");
    private final Label velocityUnit = Controls.label("", "muted");
    private final NumberField degree;
    private final ComboBox<Integer> quantity;
    private final NumberField ratio;
    private final NumberField velocity;
    private final CheckBox held;
    private final NumberField lambda;
    private final NumberField straight;
    private final Label formula;

    LawRows(Section section) {
        this.section = section;
        bench = section.bench;
        form = section.form();
        degree = form.number(
                "Degree", "", null, "Raising the degree keeps the curve; lowering it changes the curve least");
        quantity = form.quantity("Stored as", 0, 4, "The quantity whose control points are stored. The curve stays.");
        ratio = form.number("Ratio", ratioUnit, null, "The axis's travel over the master's. A typed slope is held.");
        velocity = form.number(
                "Velocity", velocityUnit, null, "The slope at the master's present speed. A typed slope is held.");
        held = form.flag("Hold the slope", false, "When the line is retimed, its slope stays and its stroke follows");
        lambda = form.number("Inflection", "λ", null, "Where acceleration changes its sign, from 0.01 to 0.99");
        straight = form.number(
                "Constant velocity",
                "share",
                null,
                "The share of the segment that runs at constant velocity, from 0 to 0.98");
        formula = form.row("f(z)", Controls.paragraph(""));
        section.onChoice(quantity, order -> bench.edit("Change quantity", new ChangeQuantity(section.index(), order)));
        section.commits(degree, "Change degree", () -> new SetDegree(section.index(), degree.integer()));
        section.commits(
                ratio, "Change slope", () -> SegmentEdits.holdSlope(section.index(), ratio.number() / ratioFactor()));
        section.commits(
                velocity,
                "Change slope",
                () -> SegmentEdits.holdSlope(section.index(), velocity.number() / timeFactor()));
        held.setOnAction(event -> section.perform(() -> bench.edit(
                held.isSelected() ? "Hold slope" : "Release slope",
                held.isSelected()
                        ? SegmentEdits.holdSlope(section.index(), null)
                        : SegmentEdits.releaseSlope(section.index()))));
        section.commits(lambda, "Move inflection point", () -> reshaped(LawOptions.shape(lambda.number(), null)));
        section.commits(
                straight, "Change constant velocity", () -> reshaped(LawOptions.shape(null, straight.number())));
    }

    private Edit reshaped(LawOptions options) {
        return new ChangeLaw(
                section.index(), SegmentKind.of(bench.unshifted().segment(section.index())), options, false);
    }

    private boolean hasPlainRatio() {
        return bench.law().master().unit().dimension()
                == bench.law().axis().unit().dimension();
    }

    private double ratioFactor() {
        return hasPlainRatio()
                ? bench.law().axis().unit().in(bench.law().master().unit())
                : 1;
    }

    private double timeFactor() {
        return DerivativeBasis.TIME.factor(bench.law().master(), Quantity.VELOCITY);
    }

    private FormulaField field(String name) {
        return FormulaField.ofSegment(bench.axis(), section.index(), name);
    }

    void fill(Law law) {
        Segment segment = law.segment(section.index());
        if (segment instanceof SplineSegment spline) {
            degree.follow((double) spline.authored().degree());
            quantity.setValue(spline.quantity());
        }
        form.showRow(degree, segment.isSpline());
        form.showRow(quantity, segment.isSpline());
        fillSlope(law, segment);
        if (segment instanceof StandardSegment standard) {
            lambda.tie(bench.project(), field("lambda")).follow(standard.shape().lambda());
            straight.tie(bench.project(), field("straight"))
                    .follow(standard.shape().straight());
        }
        form.showRow(lambda, segment instanceof StandardSegment);
        form.showRow(straight, segment instanceof StandardSegment standard && standard.law() != StandardLaw.MCV50);
        formula.setText(
                segment instanceof FormulaSegment given
                        ? given.formula() + "\nwithin " + Numbers.format(given.tolerance()) + " of the stroke"
                        : "");
        form.showRow(formula, segment instanceof FormulaSegment);
    }

    private void fillSlope(Law law, Segment segment) {
        boolean line = segment.type() == SegmentType.LINE;
        boolean timed = DerivativeBasis.TIME.suits(law.master());
        if (line) {
            double slope = segment.startValue(Quantity.VELOCITY);
            ratioUnit.setText(
                    hasPlainRatio()
                            ? ""
                            : DerivativeBasis.MASTER.unit(
                                    law.master(), law.axis().unit(), 1));
            ratio.tie(bench.project(), field(FormulaField.SLOPE), ratioFactor()).follow(slope * ratioFactor());
            velocityUnit.setText(
                    DerivativeBasis.TIME.unit(law.master(), law.axis().unit(), 1));
            velocity.tie(bench.project(), field(FormulaField.SLOPE), timed ? timeFactor() : 1)
                    .follow(timed ? slope * timeFactor() : null);
            held.setSelected(law.axis().rule(section.index()) instanceof SegmentRule.HeldSlope);
        }
        form.showRow(ratio, line && !law.master().isTime());
        form.showRow(velocity, line && timed);
        form.showRow(held, line);
    }
}
