package org.motionlaw.app.editor.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.state.TypedNumber;
import org.motionlaw.error.BadInputException;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.formula.Formula;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.parameter.FormulaField;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Require;

/**
 * A field for a number, arithmetic or a formula of the project's parameters. Where the text is not simply the number,
 * the value that was read stands before it. A value that is not retyped keeps all its digits.
 */
public final class NumberField extends CustomTextField {

    private static final PseudoClass FORMULA = PseudoClass.getPseudoClass("formula");
    private static final int DIGITS = 9;
    private static final int MAX_CHARACTERS = 11;

    /** The place in a project whose formula the field shows and keeps. */
    private record Tie(Project project, FormulaField place, double factor) {}

    private final String name;
    private final String tip;
    private final Label reading = Controls.label("", "reading");
    private @Nullable Double exact;
    private @Nullable Tie tie;
    private @Nullable Formula ownFormula;

    private String shown = "";
    private boolean aided;
    private Function<String, TypedNumber> reader =
            text -> TypedNumber.read(text, Workbench.parametersAround(this), TypedNumber.locale());

    /** {@code name} says in errors which field is meant. */
    public NumberField(String name, String tip) {
        this.name = name;
        this.tip = tip;
        setPrefColumnCount(8);
        setAlignment(Pos.CENTER_RIGHT);
        Controls.tip(this, tip);
        textProperty().addListener((source, before, text) -> {
            showReading();
            // Most fields are never typed in, and the window starts sooner without these classes.
            if (!aided && retyped()) {
                aided = true;
                TypingAids.install(this);
            }
        });
    }

    /** Reads the text in another way than with the open project's parameters. */
    public NumberField readWith(Function<String, TypedNumber> other) {
        reader = other;
        showReading();
        return this;
    }

    private void showReading() {
        String read = "";
        String remark = "";

        boolean formula = false;
        try {
            TypedNumber typed = typed();
            formula = typed != null && typed.namesParameter();
            if (typed != null && (formula || (retyped() && !isPlain(getText())))) {
                read = TypedNumber.format(typed.value(), 6, TypedNumber.locale()) + " =";
                remark = "\n" + getText().strip() + " = " + Numbers.format(typed.value(), 12);
            }
        } catch (BadInputException e) {

            remark = "\n" + Controls.sentence(e.getMessage());
        }
        reading.setText(read);
        setLeft(read.isEmpty() ? null : reading);
        getTooltip().setText(tip + remark);

        pseudoClassStateChanged(FORMULA, formula);
        HBox.setHgrow(this, formula ? Priority.ALWAYS : Priority.NEVER);
    }

    /** Whether the text is a formula that names a parameter. */
    boolean showsFormula() {
        return getPseudoClassStates().contains(FORMULA);
    }

    /** Whether the text is a number that cannot be read in two ways. */
    private static boolean isPlain(String text) {
        String grouping = TypedNumber.format(0.5, 1, TypedNumber.locale()).contains(",") ? "[.]" : ",";
        return Numbers.isNumber(text.replace(',', '.'))
                && !text.strip().matches("\\D?[1-9]\\d{0,2}" + grouping + "\\d{3}");
    }

    /** Null leaves the field empty. */
    public void setNumber(@Nullable Double value) {
        exact = value;
        shown = text();
        setText(shown);
        showReading();
    }

    /** Like {@link #setNumber}, but leaves alone what the user is in the middle of typing. */
    public void follow(@Nullable Double value) {
        if (!(isFocused() && retyped()) && (retyped() || !Objects.equals(value, exact) || !text().equals(shown))) {
            setNumber(value);
        }
    }

    /** Like {@link #follow}, for a number that brings its own formula. */
    public void followTyped(TypedNumber number) {
        ownFormula = number.formula();
        follow(number.value());
    }

    /** Ties the field to a number that is shown as it is stored; see {@link #tie(Project, FormulaField, double)}. */
    public NumberField tie(Project project, @Nullable FormulaField place) {
        return tie(project, place, 1);
    }

    /**
     * Ties the field to a number of the project, which need not exist yet. The field then shows that number's formula,
     * and {@link #keepFormula} stores one that is typed.
     *
     * @param place null unties the field
     * @param factor what the stored number is multiplied by when it is shown
     */
    public NumberField tie(Project project, @Nullable FormulaField place, double factor) {
        tie = place == null ? null : new Tie(project, place, factor);
        if (!retyped() && !text().equals(shown)) {
            setNumber(exact);
        }
        return this;
    }

    /** The edit that stores a retyped formula. It follows the edit that sets the number. */
    public Edit keepFormula() {
        return tie == null || !retyped()
                ? (project, axis) -> new Edit.Outcome(project, "")
                : Objects.requireNonNullElse(typed(), TypedNumber.of(0)).keptIn(tie.place, tie.factor);
    }

    /** An edit, and then {@link #keepFormula} of every field under a node that is visible and enabled. */
    public static Edit withFormulas(Edit edit, Node form) {
        if (!form.isVisible() || form.isDisabled()) {
            return edit;
        }
        if (form instanceof NumberField field) {
            return edit.then(field.keepFormula());
        }
        Edit all = edit;
        for (Node child : form instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.<Node>of()) {
            all = withFormulas(all, child);
        }
        return all;
    }

    private @Nullable TypedNumber given() {
        return exact == null || !Double.isFinite(exact)
                ? null
                : tie == null
                        ? new TypedNumber(exact, Objects.requireNonNullElse(ownFormula, Formula.of(exact)))
                        : TypedNumber.stored(tie.project, tie.place, exact, tie.factor);
    }

    private String text() {
        TypedNumber given = given();
        if (given != null && given.namesParameter()) {
            return given.formula().toString();
        }
        int digits = DIGITS;
        while (exact != null && Numbers.format(exact, digits).length() > MAX_CHARACTERS && digits > 1) {
            digits--;
        }
        return exact == null ? "" : TypedNumber.format(exact, digits, TypedNumber.locale());
    }

    /** Whether the user has changed the text that the field was given. */
    public boolean retyped() {
        return !getText().equals(shown);
    }

    /** The number with its formula; null if the field is empty. */
    public @Nullable TypedNumber typed() {
        if (!retyped() || getText().isBlank()) {
            return retyped() ? null : given();
        }
        try {
            return reader.apply(getText());
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    /** @throws BadInputException if the field is empty or has no value */
    public double number() {
        return required().value();
    }

    /** What was typed, which may be just a number. It throws as {@link #number} does. */
    public Formula formula() {
        return required().formula();
    }

    /** Why the text has no value, if it has none. */
    Optional<String> error() {
        try {
            typed();
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private TypedNumber required() {
        TypedNumber typed = typed();
        if (typed == null) {
            throw new BadInputException(name + " needs a number");
        }
        return typed;
    }

    /** Null if the field is empty. */
    public @Nullable Double optionalNumber() {
        TypedNumber typed = typed();
        return typed == null ? null : typed.value();
    }

    public int integer() {
        double value = number();
        Require.that(value == (int) value, "%s must be a whole number, not %s", name, value);
        return (int) value;
    }

    /**
     * Calls the handler when a retyped value is entered or the field is left. Afterwards, and on Esc, the field shows
     * the last value that it was set to.
     */
    public void onCommit(Runnable handler) {
        Runnable commit = () -> {
            if (retyped()) {
                handler.run();
                setNumber(exact);
            }
        };
        setOnAction(event -> commit.run());
        focusedProperty().addListener((source, before, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                setNumber(exact);
            } else if (!retyped()
                    && event.isShortcutDown()
                    && Set.of(KeyCode.Z, KeyCode.Y).contains(event.getCode())) {
                // With nothing typed, undo and redo are meant for the project.
                event.consume();
                getParent().fireEvent(event.copyFor(getParent(), getParent()));
            }
        });
    }
}
