package org.motionlaw.app.editor.cam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.motionlaw.app.cli.Run;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.app.draw.Track;
import org.motionlaw.app.editor.EditorFixture;
import org.motionlaw.internal.analysis.Figure;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.cam.CamCheck;
import org.motionlaw.internal.cam.CamMechanism;
import org.motionlaw.internal.edit.mechanism.MechanismEdits;
import org.motionlaw.internal.model.ControlPoint;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamMaterial;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.samples.Samples;

class CamFeatureTest extends EditorFixture {
    private Cam cam() {
        return CamMechanism.camOf(law());
    }

    private List<String> plots() {
        return read(() -> bench.extensions().tracks(bench.document().shown(), bench.view(), List.of()).stream()
                .skip(4)
                .map(Track::title)
                .toList());
    }

    private List<Color> pixels() {
        return read(() -> {
            WritableImage image = lookup("#cam-view").<Node>query().snapshot(null, null);
            int width = (int) image.getWidth();
            return IntStream.range(0, width * (int) image.getHeight())
                    .mapToObj(i -> image.getPixelReader().getColor(i % width, i / width))
                    .toList();
        });
    }

    @Test
    void aCamIsAddedSizedAndRemoved() {
        menu("Cam", "Cam and follower…");
        fill("#offset", "500");
        assertThat(lookup("#cam-verdict").queryLabeled().getText()).startsWith("The offset of 500 mm must lie inside");
        fill("#offset", "2,5");
        clickOn("OK");
        assertThat(cam().get(CamValue.OFFSET)).isEqualTo(2.5);
        assertThat(CamCheck.problems(law())).isEmpty();

        menu("Cam", "Size the cam…");
        fill("#pressure-angle-at-most", "25");
        clickOn("Size");
        waitFor(() -> cam().get(CamValue.BASE_RADIUS) != 40);
        assertThat(CamMechanism.of(law()).pressureAngles().peak()).isCloseTo(25, within(1e-5));

        menu("Cam", "Remove the cam");
        assertThat(lookup("#cam-view").tryQuery()).isEmpty();
    }

    @Test
    void theViewFollowsTheCursorADragAndThePlayer() {
        open(Samples.open("cam-roller.json"));
        Point2D handle = onPlot(new ControlPoint(0, 0, 4));
        List<Color> atStart = pixels();
        pressAt(handle);
        List<Color> turned = pixels();
        moveBy(0, -25);
        assertThat(List.of(atStart.hashCode(), turned.hashCode(), pixels().hashCode()))
                .doesNotHaveDuplicates();
        release();

        menu("Cam", "Play");
        double from = read(() -> bench.view().cursor().get());
        waitFor(() -> Math.abs(bench.view().cursor().get() - from) > 5);
    }

    @Test
    void loadsBringTheirPlotsAndTheirProblem() {
        open(Samples.open("cam-flat-tappet.json"));
        menu("Cam", "Contact force");
        menu("Cam", "Contact on the face");
        assertThat(plots()).containsExactly("Contact on a face 26.7574 mm wide", "Contact force");
        menu("Cam", "Loads and materials…");
        fill("#preload", "20");
        clickOn("OK");
        assertThat(CamCheck.problems(law())).extracting(Problem::kind).containsExactly("lift-off");
        assertThat(lookup("#cam-figures").queryTableView().getItems())
                .contains(new Figure("Preload needed", "43.1516 N"));
    }

    @Test
    void theExportIsThatOfTheCommandLineAndAnUndercutIsRefused() throws IOException {
        open(Samples.open("cam-flat-tappet.json"));
        pickedFile = folder.resolve("cam.dxf");
        menu("Cam", "Export the cam…");
        waitFor(() -> lookup("#export-drawing").query().isVisible());
        assertThat(lookup("#export-preview").query().isVisible()).isFalse();
        clickOn("Export…");
        waitFor(() -> Files.exists(pickedFile));
        assertThat(pickedFile)
                .hasContent(
                        Run.of("export", Run.sample("cam-flat-tappet.json", folder), "--format", "dxf", "--cut-only")
                                .out());

        interact(() -> bench.edit("Shrink", MechanismEdits.setCam(cam().with(CamValue.BASE_RADIUS, 11.5))));
        assertThat(pixels()).contains(Color.web(Palette.LIGHT.danger().hex()));
        menu("Cam", "Export the cam…");
        assertThat(banner())
                .startsWith("The cam is undercut from")
                .endsWith("a base radius of 12.23 mm would cure it.");
    }

    @Test
    void aSlideBecomesAConjugateArmWithItsStrokeConverted() {
        open(Samples.open("cam-roller.json"));
        double stroke = law().extrema(0).max();
        menu("Cam", "Cam and follower…");
        interact(() -> lookup("#motion").<Cam.Motion>queryComboBox().setValue(Cam.Motion.OSCILLATING));
        clickOn("#conjugate-discs");
        clickOn("OK");
        assertThat(law().extrema(0).max())
                .isCloseTo(Math.toDegrees(stroke / cam().get(CamValue.ARM_LENGTH)), within(1e-9));
        assertThat(CamMechanism.of(law()).flanks()).hasSize(2);

        menu("Cam", "Loads and materials…");
        interact(() -> lookup("#cam-material").queryComboBox().setValue(Optional.of(CamMaterial.GREY_IRON)));
        clickOn("OK");
        assertThat(cam().get(CamValue.ALLOWABLE_STRESS)).isEqualTo(330);
        assertThat(CamCheck.problems(law())).extracting(Problem::kind).contains("hertz-stress");
    }
}
