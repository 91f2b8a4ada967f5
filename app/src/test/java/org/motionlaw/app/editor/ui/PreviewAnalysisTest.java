package org.motionlaw.app.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motionlaw.app.editor.EditorFixture;
import org.motionlaw.app.editor.state.Snapshot;
import org.motionlaw.internal.edit.project.MasterEdits;

class PreviewAnalysisTest extends EditorFixture {
    private final BlockingQueue<Snapshot> seen = new LinkedBlockingQueue<>();
    private PreviewAnalysis<Snapshot> analysis;

    private void analyseUpTo(int points) {
        interact(() -> analysis = new PreviewAnalysis<>(
                bench.document(), () -> seen.add(analysis.get()), points, snapshot -> () -> snapshot));
    }

    private Snapshot preview(double speed) {
        bench.document().preview(MasterEdits.speed(speed));
        return analysis.get();
    }

    @Test
    void aSmallProjectIsAlwaysUpToDate() {
        analyseUpTo(1000);
        assertThat(read(() -> preview(100)).project().master().speed()).isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLargeProjectCatchesUpWithTheLastPreviewAndIsExactAfterIt(boolean onlyAtRest) throws InterruptedException {
        analyseUpTo(0);
        if (onlyAtRest) {
            interact(analysis::onlyAtRest);
        }
        assertThat(read(() -> List.of(preview(100), preview(200))))
                .containsOnly(bench.document().committed());
        Snapshot latest;
        do {
            latest = seen.poll(30, TimeUnit.SECONDS);
            assertThat(latest).isNotNull();
        } while (latest != bench.document().shown());
        assertThat(latest.project().master().speed()).isEqualTo(200);
        make(MasterEdits.speed(50.0));
        assertThat(read(analysis::get).project().master().speed()).isEqualTo(50);
    }
}
