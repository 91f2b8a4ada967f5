package org.motionlaw.app.editor.ui;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import javafx.stage.Window;
import org.motionlaw.internal.spline.Interval;

/** Runs the shared cursor through the master's range again and again, which animates every view that follows it. */
public final class CursorPlayer extends AnimationTimer {
    /** A cycle that is really shorter or longer is played in this time, so that it can be watched. */
    private static final Interval SECONDS = new Interval(3, 20);

    private final Workbench bench;
    private final BooleanSupplier possible;
    private boolean playing;
    private long lastNanos;

    /** It stops by itself when {@code possible} turns false, another project is opened, or the window closes. */
    public CursorPlayer(Workbench bench, BooleanSupplier possible) {
        this.bench = bench;
        this.possible = possible;
        bench.document().onOpen(() -> setPlaying(false));
    }

    public boolean isPlaying() {
        return playing;
    }

    public void toggle() {
        setPlaying(!playing);
    }

    private void setPlaying(boolean on) {
        playing = on;
        lastNanos = 0;
        if (on) {
            start();
        } else {
            stop();
        }
        bench.redraw();
    }

    @Override
    public void handle(long nanos) {
        if (!possible.getAsBoolean() || Window.getWindows().isEmpty()) {
            setPlaying(false);
            return;
        }
        Interval master = bench.project().extent();
        double real =
                master.length() / bench.project().master().unitsPerSecond().orElse(Double.POSITIVE_INFINITY);
        double seconds = SECONDS.clamp(real);
        double step = lastNanos == 0 ? 0 : (nanos - lastNanos) * 1e-9 / seconds * master.length();
        lastNanos = nanos;
        bench.view().moveCursor(master.from() + (bench.view().cursor().get() - master.from() + step) % master.length());
    }
}
