package org.motionlaw.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motionlaw.app.draw.Palette;
import org.motionlaw.internal.io.project.ProjectFile;
import org.motionlaw.internal.model.Axis;
import org.motionlaw.internal.model.Limit;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.cam.Cam;
import org.motionlaw.internal.model.cam.CamValue;
import org.motionlaw.internal.model.segment.DwellSegment;
import org.motionlaw.internal.model.segment.Segment;
import org.motionlaw.internal.model.segment.StandardLaw;
import org.motionlaw.internal.model.segment.StandardSegment;
import org.motionlaw.internal.model.units.Master;
import org.motionlaw.internal.model.units.Unit;
import org.w3c.dom.Document;

class ReportTest {
    private static final String NAME = "Łódź Größe Şırnak Ελλάδα Київ ქართული Հայ <b>&\"";

    @TempDir
    private Path folder;

    private Path save(Project project) {
        Path file = folder.resolve("design.json");
        ProjectFile.write(project, file);
        return file;
    }

    private Path report(Path design, String name) {
        Path output = folder.resolve(name);
        Run run = Run.of("report", design, "-o", output);
        assertThat(run.status()).as(run.err()).isZero();
        return output;
    }

    /** The text of a report, which must hold no bitmap and nothing outside the margins of its pages. */
    private String text(Path design) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(report(design, "report.pdf").toFile())) {
            for (PDPage page : pdf.getPages()) {
                assertThat(page.getResources().getXObjectNames()).isEmpty();
            }
            PDFTextStripper stripper = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    if (glyph.getX() < 30 || glyph.getEndX() > 570 || glyph.getY() < 30 || glyph.getY() > 820) {
                        throw new AssertionError(glyph + " lies at " + glyph.getX() + ", " + glyph.getY());
                    }
                    super.processTextPosition(glyph);
                }
            };
            return stripper.getText(pdf).replaceAll("\\s+", " ");
        }
    }

    private static Project rise(String name, Limit... limits) {
        Axis axis = Axis.of(
                name,
                Unit.MM,
                List.of(
                        new StandardSegment(0, 100, 2, StandardLaw.POLY_345, 0, 20, false),
                        new DwellSegment(100, 200, 2, 20)));
        return Project.of(name, new Master(Unit.DEG, 0, false, null), axis.withLimits(List.of(limits)));
    }

    @Test
    void theTablesHoldThePublishedValuesAndTheStateOfEachLimit() throws IOException {
        Path design = save(rise("Slide", new Limit(1, null, 0.3, null, null), new Limit(0, null, 25.0, null, null)));
        // The 3-4-5 polynomial has Cv = 1.875, Ca = 5.7735 and Cj = 60, so its peak velocity is 0.375 mm/deg.
        assertThat(text(design))
                .contains("The design has a problem.", "20 mm 1.875 5.7735 60", "100° C² C² met", "max 0.375 at 50°")
                .containsPattern("velocity mm/deg \\S+ 0.3 0° 200° BROKEN displacement mm \\S+ 25 0° 200° met");
        assertThat(Run.of("report", design, "-o", folder.resolve("r.pdf")).err())
                .startsWith("warning: Slide: ");
    }

    @Test
    void accelerationsAreInMetresAsInTheWindowAndTheCommandLineAddsThemInBrackets() throws IOException {
        Project project = rise("Slide", new Limit(2, null, 0.01, null, null));
        Path design = save(Project.of(
                "Slide", project.master().withSpeed(300.0), project.axes().get(0)));

        // At 1,800°/s the peak is 5.7735 · 20 mm · 18² /s², and the limit 0.01 · 1,800² mm/s².
        assertThat(text(design))
                .contains("max 37.4123 (3.81 g)", "acceleration m/s² -37.4123", "above its limit of 32.4 m/s²")
                .doesNotContain("mm/s²");
        assertThat(Run.of("check", design).out())
                .contains("above its limit of 0.01 mm/deg² (37.4123 m/s² against 32.4 m/s²)");
        assertThat(Run.of("check", design, "--json").out()).contains("above its limit of 0.01 mm/deg²\"");
    }

    @Test
    void europeanScriptsPrintAndOthersLeaveAMark() throws IOException {
        assertThat(text(save(rise(NAME + " 凸輪\u0007Cafe\u0301")))).contains(NAME + " \uFFFD\uFFFD Café");
    }

    @Test
    void longTextWrapsAndLongTablesRepeatTheirHeader() throws IOException {
        List<Segment> dwells = IntStream.range(0, 120)
                .<Segment>mapToObj(i -> new DwellSegment(i, i + 1, 2, 0))
                .toList();
        Project project = Project.of(
                "W".repeat(300), new Master(Unit.S, 0, false, null), Axis.of("M".repeat(200), Unit.MM, dwells));
        String text = text(save(project.withTitle(project.name(), "word ".repeat(2000))));
        assertThat(text).contains("120 Dwell dwell 119 s 120 s");
        assertThat(text.split("Segment Law From To")).hasSizeGreaterThan(3);
        assertThat(text.split("word")).hasSize(2001);
    }

    @Test
    void camsAndClearancesHaveTheirSections() throws IOException {
        assertThat(text(Run.sample("cam-roller.json", folder)))
                .contains("Cam of ", "Base radius 32 mm", "Roller radius 10 mm", "Least convex radius", "Cam plots");
        assertThat(text(Run.sample("packaging-cycle.json", folder))).contains("Timing diagram", "Stays above");
    }

    @Test
    void theSvgIsXmlWhoseCurveIsTheLaw() throws Exception {
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(report(save(rise(NAME)), "plots.svg").toFile());
        XPath path = XPathFactory.newDefaultInstance().newXPath();
        assertThat(path.evaluate("/svg/title", svg)).isEqualTo(NAME);
        List<double[]> points = Arrays.stream(path.evaluate("//polyline[@stroke-width=2]/@points", svg)
                        .split(" "))
                .map(pair -> Arrays.stream(pair.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        double[] first = points.get(0);
        double[] last = points.get(points.size() - 1);
        assertThat(points).hasSizeGreaterThan(2);
        for (int i = 1; i < points.size(); i++) {
            double[] from = points.get(i - 1);
            double[] to = points.get(i);
            for (double along = 0; along <= 1; along += 0.125) {
                double x = from[0] + along * (to[0] - from[0]);
                double y = from[1] + along * (to[1] - from[1]);
                double u = Math.min(1, 2 * (x - first[0]) / (last[0] - first[0]));
                assertThat((y - first[1]) / (last[1] - first[1]))
                        .isCloseTo(u * u * u * (10 - 15 * u + 6 * u * u), within(1e-3));
            }
        }
    }

    @Test
    void thePngShowsFourCurvesOnWhite() throws IOException {
        BufferedImage image =
                ImageIO.read(report(save(rise("Slide")), "plots.png").toFile());
        int[] column = image.getRGB(image.getWidth() / 5, 0, 1, image.getHeight(), null, 0, 1);
        assertThat(Arrays.stream(column).map(argb -> argb & 0xFFFFFF).toArray())
                .contains(0xFFFFFF)
                .contains(IntStream.range(0, 4)
                        .map(order -> Palette.LIGHT.curve(order).rgb())
                        .toArray());
    }

    @Test
    void anOutputOfAnotherKindIsRefused() {
        Run run = Run.of("report", save(rise("Slide")), "-o", folder.resolve("report.docx"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("must be named .pdf, .png or .svg");
        assertThat(folder.resolve("report.docx")).doesNotExist();
    }

    @Test
    void theReportHoldsWhatIsFiledWithTheDrawing() throws IOException {
        Path design = Run.sample("cam-roller.json", folder);
        Stream.of(
                        "title-block --author Ada --revision B2",
                        "set gap=0.25",
                        "cam boreDiameter=20 keywayWidth=6 keywayDepth=2.8 timingMarkDiameter=3",
                        "phase --to 300")
                .forEach(verb -> assertThat(Run.of(Stream.concat(
                                                Stream.of("edit", design, "-o", design), Arrays.stream(verb.split(" ")))
                                        .toArray())
                                .status())
                        .isZero());
        assertThat(text(design))
                .contains(
                        "Revision B2",
                        "Author Ada",
                        "gap 0.25",
                        "with a phase of 300°",
                        "Scale ",
                        "Base circle R32",
                        "Bore Ø20",
                        "Keyway 6 × 2.8",
                        "Timing mark Ø3",
                        "Turns counterclockwise",
                        "Cam modulus 210 GPa",
                        "Lift table of")
                .containsPattern("Segment Law From To Stroke Cv Ca Cj Cm 1 .{1,40} 300° \\d\\d° ");
    }

    @Test
    void theLiftTableAndThePlotsHaveTheRoundingOfTheTables() throws IOException {
        Axis axis = Axis.of(
                "Pin",
                Unit.MM,
                List.of(
                        new StandardSegment(0, 180, 2, StandardLaw.CYCLOIDAL, 0, 20, false),
                        new StandardSegment(180, 360, 2, StandardLaw.CYCLOIDAL, 20, 0, false)));
        Cam knife = Cam.disc(Cam.Follower.KNIFE_EDGE, Cam.Motion.TRANSLATING, Map.of(CamValue.BASE_RADIUS, 5.0));
        String text = text(save(Project.of(
                "Pin",
                new Master(Unit.DEG, 0, true, null),
                axis.withAttachments(axis.attachments().withCam(knife)))));
        // At 45° the lift is 20 (1/4 - 1/2π), and a knife edge touches at that polar angle. The peak velocity is 2 · 20
        // / 180.
        assertThat(text)
                .contains(
                        "45 1.8169 4.8203 4.8203 6.8169",
                        "max 0.222222 at 90°",
                        "0.222222 90°",
                        "The design has a warning",
                        "Pressure angle limit 30°");
    }

    @Test
    void thePathAndTheLinkageHaveTheirSections() throws IOException {
        assertThat(text(Run.sample("robot-among-obstacles.json", folder))).contains("Path: ", "Obstacle x y Radius");
        assertThat(text(Run.sample("servo-crank-press.json", folder)))
                .contains("Linkage of ", "slider-crank", "Least transmission angle", "Efficiency of the gear 100%");
    }
}
