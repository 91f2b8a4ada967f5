package org.motionlaw.app.editor.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.motionlaw.app.editor.state.Document;
import org.motionlaw.app.editor.state.Settings;
import org.motionlaw.app.editor.state.Snapshot;
import org.motionlaw.app.editor.state.TypedNumber;
import org.motionlaw.app.editor.state.ViewState;
import org.motionlaw.app.system.ErrorLog;
import org.motionlaw.error.BadInputException;
import org.motionlaw.error.RefusalException;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.check.Findings;
import org.motionlaw.internal.edit.Edit;
import org.motionlaw.internal.edit.transaction.Transaction;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.SegmentRule;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.spline.Side;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Numbers;
import org.motionlaw.internal.util.Progress;

/** What every part of the editor shares: the document, the view, the menus, and the ways to edit and to ask. */
public final class Workbench {
    /** Tables and texts follow a drag this often. The plots follow it on every pulse. */
    private static final long PANEL_MILLISECONDS = 100;

    private static final int MOST_POINTS_CHECKED_LIVE = 500;

    private final Stage stage;
    private final Document document;
    private final ViewState view;
    private final Settings settings;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final PreviewAnalysis<Findings> findings;
    private final Messages messages = new Messages();
    private final Menus menus = new Menus(this::command);
    private final Extensions extensions = new Extensions();
    private final List<Runnable> redraws = new ArrayList<>();
    private Consumer<Runnable> unsavedWorkGuard = Runnable::run;
    private boolean busy;

    public Workbench(Stage stage, Document document, Settings settings, FilePicker files) {
        this.stage = stage;
        this.document = document;
        this.settings = settings;
        this.files = files;
        view = new ViewState(document, settings);
        stage.getProperties().put(Document.class, document);
        dialogs = new Dialogs(stage, view, menus);
        findings = new PreviewAnalysis<Findings>(document, this::redraw, MOST_POINTS_CHECKED_LIVE, snapshot -> {
                    DerivativeBasis basis = view.shownBasis();
                    return () -> snapshot.findings(basis);
                })
                .onlyAtRest();
        document.onOpen(messages::clear);
        document.onShow(this::redraw);
        document.onCommit(menus::updateButtons);
        view.onChange(this::redraw);
        view.onChange(menus::updateButtons);
    }

    public Document document() {
        return document;
    }

    /** The axis being edited, as it is drawn: on master positions, and during a drag its preview. */
    public Law law() {
        return document.shown().law();
    }

    /** The same axis as it is stored, for segment numbers and edits. Its refusals use the units on screen. */
    public Law unshifted() {
        return document.shown().unshifted(view.shownBasis());
    }

    /** The stored position of a master position, as edits take it. */
    public double stored(double x) {
        return document.shown().unshifted().phase().fromMaster(x, Side.RIGHT);
    }

    /** The index of the axis being edited. */
    public int axis() {
        return document.shown().axis();
    }

    /** The project as it is drawn. */
    public Project project() {
        return document.shown().project();
    }

    /** The problems and warnings of what is drawn. During a drag of a large project they follow when the pointer rests. */
    public Findings findings() {
        return findings.get();
    }

    public int selectedIndex() {
        return view.selection().segment();
    }

    public Segment selectedSegment() {
        return unshifted().segment(selectedIndex());
    }

    public String masterUnit() {
        return law().master().unit().toString();
    }

    public String axisUnit() {
        return law().axis().unit().toString();
    }

    public ViewState view() {
        return view;
    }

    public Menus menus() {
        return menus;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Messages messages() {
        return messages;
    }

    public FilePicker files() {
        return files;
    }

    public Settings settings() {
        return settings;
    }

    public Extensions extensions() {
        return extensions;
    }

    /** Makes an edit as one undo step, and shows its note. A refusal is thrown, for an action or a dialog to show. */
    public void edit(String name, Edit edit) {
        commit(name, transaction(name, edit));
    }

    /**
     * Makes an edit that sets a value, by a drag or by typing. If that overwrites a number which follows a formula, the
     * user is asked first, so the edit may be made later or not at all.
     */
    public void adjust(String name, Edit edit) {
        Transaction transaction = transaction(name, edit);
        if (transaction.dropped().isEmpty()) {
            commit(name, transaction);
        } else {
            document.cancelPreview();
            // A dialog that made this edit must close first.
            Platform.runLater(new FormulaQuestion(this, document.committed().project(), name, transaction)::ask);
        }
    }

    /** Works an edit out. Where it may have to optimise again, the window stays alive and offers Cancel. */
    private Transaction transaction(String name, Edit edit) {
        requireIdle();
        Function<Progress, Transaction> work = work(progress -> edit);
        boolean slow = document.committed().project().axes().stream()
                .flatMap(axis -> axis.properties().stream())
                .anyMatch(segment -> segment.rule() instanceof SegmentRule.Optimum);
        if (!slow || !Platform.canStartNestedEventLoop()) {
            return work.apply(Progress.NONE);
        }
        busy = true;
        try {
            return new BackgroundTask<>(work).await(name, dialogs);
        } finally {
            busy = false;
        }
    }

    private Function<Progress, Transaction> work(Function<Progress, Edit> edit) {
        Snapshot start = document.committed();
        DerivativeBasis basis = view.shownBasis();
        return progress -> Transaction.of(edit.apply(progress), start.project(), start.axis(), basis, progress);
    }

    /** Makes an edit that has been worked out for the committed project one undo step, and shows its note. */
    public void commit(String name, Transaction transaction) {
        String note = document.apply(name, transaction);
        messages.hint(name + ".");
        messages.note(note);
    }

    /** Reads what was typed into a table's cell. */
    public TypedNumber read(String text) {
        return TypedNumber.read(
                text, document.committed().project().parameters().values(), TypedNumber.locale());
    }

    /** The parameters of the project in whose window or dialog a node stands. */
    static Map<String, Double> parametersAround(Node node) {
        Window window = node.getScene() == null ? null : node.getScene().getWindow();
        while (window instanceof Stage dialog && dialog.getOwner() != null) {
            window = dialog.getOwner();
        }
        return window != null && window.getProperties().get(Document.class) instanceof Document open
                ? open.committed().project().parameters().values()
                : Map.of();
    }

    /** "The design has a problem and 2 warnings. The first, on Axis 1: …". Empty if it has neither. */
    public Optional<String> caution() {
        Findings findings = document.committed().findings(view.shownBasis());
        List<String> counts = Stream.of(count(findings.problems(), "problem"), count(findings.warnings(), "warning"))
                .filter(text -> !text.isEmpty())
                .toList();
        return findings.all().stream()
                .findFirst()
                .map(first -> "The design has " + String.join(" and ", counts)
                        + (findings.all().size() == 1 ? "" : ". The first") + ", on " + Names.shortened(first.axis())
                        + ": " + first.message() + ".");
    }

    private static String count(List<Problem> found, String noun) {
        return found.isEmpty() ? "" : found.size() == 1 ? "a " + noun : Numbers.count(found.size()) + " " + noun + "s";
    }

    /** Refuses while background work runs, because its result is for the project as it is now. */
    public void requireIdle() {
        if (busy) {
            throw new RefusalException("wait for the work that is running, or cancel it");
        }
    }

    /** Runs something and says whether it worked. A refusal or bad input is shown, and ends any preview. */
    public boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (RefusalException | BadInputException e) {
            document.cancelPreview();
            messages.refuse(e.getMessage());
            redraw();
            return false;
        }
    }

    /** Runs what the user asked for. A number that is typed but not yet entered counts, so it is entered first. */
    public void command(Runnable work) {
        if (stage.getScene() != null && stage.getScene().getFocusOwner() instanceof TextField field) {
            field.fireEvent(new ActionEvent());
        }
        attempt(work);
    }

    /** Shows a form whose button makes an edit, and keeps the formulas of tied fields. {@code title} names the undo step. */
    public void ask(String title, Node form, String verb, Supplier<Edit> edit) {
        dialogs.ask(title, form, verb, () -> adjust(title, NumberField.withFormulas(edit.get(), form)));
    }

    /**
     * Runs work off the UI thread, with progress and Cancel, and hands its result to {@code done} on the UI thread.
     * No edit can be made meanwhile. A refusal or bad input is shown in a dialog.
     */
    public <T> void background(String title, Function<Progress, T> work, Consumer<T> done) {
        background(title, new BackgroundTask<>(work), done);
    }

    /**
     * Like {@link #background}, for work that changes a file. Cancel takes effect only when the work next reports its
     * progress, so work that has finished is never said to be cancelled.
     */
    public <T> void writeInBackground(String title, Function<Progress, T> work, Consumer<T> done) {
        background(title, new BackgroundTask<>(work).cancelledOnlyAtReports(), done);
    }

    private <T> void background(String title, BackgroundTask<T> task, Consumer<T> done) {
        busy = true;
        task.start(title, dialogs, () -> {
            busy = false;
            Throwable failure = task.getException();
            if (task.wasCancelled()) {
                messages.note(title + " was cancelled. Nothing has changed.");
            } else if (failure == null) {
                attempt(() -> done.accept(task.getValue()));
            } else if (failure instanceof RefusalException || failure instanceof BadInputException) {
                dialogs.tell(title + " was not possible", String.valueOf(failure.getMessage()));
            } else {
                dialogs.tell(title + " failed", ErrorLog.record(failure));
            }
        });
    }

    /** Makes a slow edit off the UI thread. */
    public void editInBackground(String name, Function<Progress, Edit> edit) {
        background(name, work(edit), transaction -> commit(name, transaction));
    }

    /** Runs something that drops the open project, after asking about unsaved work. */
    public void afterSaving(Runnable next) {
        unsavedWorkGuard.accept(() -> attempt(next));
    }

    /** Says how {@link #afterSaving} asks. */
    public void guardUnsavedWork(Consumer<Runnable> question) {
        unsavedWorkGuard = question;
    }

    /** Calls {@code redraw} on every change of what is shown or of the view. It should only invalidate a canvas. */
    public void onRedraw(Runnable redraw) {
        redraws.add(redraw);
    }

    /** Fills a panel now, and again soon after every change for as long as {@code node} is in the window. */
    public void keepUpdated(Node node, Runnable fill) {
        Throttle throttle = new Throttle(PANEL_MILLISECONDS, () -> {
            if (node.getScene() != null) {
                fill.run();
            }
        });
        fill.run();
        onRedraw(throttle);
        node.sceneProperty().addListener((source, before, after) -> throttle.run());
    }

    /** Tells every view that something it shows has changed, where that is neither the project nor the view. */
    public void redraw() {
        List.copyOf(redraws).forEach(Runnable::run);
    }
}
