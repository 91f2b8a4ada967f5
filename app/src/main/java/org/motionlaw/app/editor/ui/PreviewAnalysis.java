package org.motionlaw.app.editor.ui;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.concurrent.Task;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.editor.state.Document;
import org.motionlaw.app.editor.state.Snapshot;

/**
 * Something slow that is derived from the project as it is shown. While a large project is dragged, it is worked out on
 * another thread, and lags behind the plots. At all other times it is up to date.
 */
public final class PreviewAnalysis<T> {
    /** The other thread rests this many times as long as it has worked, to leave the processors to the frames. */
    private static final int REST = 6;

    private static final double LONGEST_REST_MILLISECONDS = 400;

    /** The pointer rests when the project has not changed for so long. */
    private static final Duration STILL = Duration.millis(120);

    private final Document document;
    private final Runnable redraw;
    private final int mostPoints;
    private final Function<Snapshot, Supplier<T>> analysis;
    private @Nullable Snapshot analysed;
    private @Nullable T result;
    private boolean running;
    private @Nullable PauseTransition stillness;

    /**
     * @param redraw makes the views ask again
     * @param mostPoints a project with more control points is large
     * @param analysis is called on the UI thread, and what it returns on any
     */
    public PreviewAnalysis(
            Document document, Runnable redraw, int mostPoints, Function<Snapshot, Supplier<T>> analysis) {
        this.document = document;
        this.redraw = redraw;
        this.mostPoints = mostPoints;
        this.analysis = analysis;
        document.onShow(() -> {
            if (!document.previewing()) {
                result = null;
            }
        });
    }

    /** Leaves the work on a large project until the pointer rests. That suits text, which nobody reads while it changes. */
    public PreviewAnalysis<T> onlyAtRest() {
        PauseTransition pause = new PauseTransition(STILL);
        pause.setOnFinished(event -> redraw.run());
        document.onShow(() -> {
            if (isLarge()) {
                pause.playFromStart();
            }
        });
        stillness = pause;
        return this;
    }

    private boolean isLarge() {
        return document.previewing() && document.shown().size() > mostPoints;
    }

    public T get() {
        Snapshot shown = document.shown();
        if (!isLarge()) {
            return analysis.apply(shown).get();
        }
        T latest = result == null ? analysis.apply(document.committed()).get() : result;
        result = latest;
        if (!running && shown != analysed && (stillness == null || stillness.getStatus() == Animation.Status.STOPPED)) {
            start(shown, document.committed());
        }
        return latest;
    }

    private void start(Snapshot preview, Snapshot committed) {
        running = true;
        analysed = preview;
        Supplier<T> work = analysis.apply(preview);
        Task<T> task = new Task<>() {
            @Override
            protected T call() {
                return work.get();
            }
        };
        long start = System.nanoTime();
        task.setOnSucceeded(event -> {
            if (document.previewing() && document.committed() == committed) {
                result = task.getValue();
                redraw.run();
            }
            rest(System.nanoTime() - start);
        });
        // A fault is reported when the drag ends and the work is done on the UI thread.
        task.setOnFailed(event -> rest(System.nanoTime() - start));
        Thread thread = new Thread(task, "preview analysis");
        thread.setDaemon(true);
        thread.start();
    }

    private void rest(long workedNanoseconds) {
        PauseTransition pause = new PauseTransition(
                Duration.millis(Math.min(LONGEST_REST_MILLISECONDS, REST * workedNanoseconds / 1e6)));
        pause.setOnFinished(event -> {
            running = false;
            if (document.previewing() && document.shown() != analysed) {
                redraw.run();
            }
        });
        pause.play();
    }
}
