package org.motionlaw.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.motionlaw.app.draw.QuantityTrack;
import org.motionlaw.app.report.Pictures;
import org.motionlaw.app.report.ReportFormat;
import org.motionlaw.internal.io.export.ExportOption;
import org.motionlaw.internal.io.export.ExportRequest;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.util.Names;
import org.motionlaw.internal.util.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code motionlaw report}. */
@Command(description = "Writes the design report as PDF, or an axis's plots as PNG or SVG.")
final class ReportCommand extends Subcommand implements Callable<Integer> {

    private static final List<String> FORMATS = List.of("pdf", "png", "svg");

    @Mixin
    private VariantArgument source;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "a .pdf file for the report on every axis, or a .png or .svg file for the plots of one")
    private Path output;

    @Option(names = "--format", paramLabel = "pdf|png|svg", description = "default: as OUT is named, and pdf for -")
    private @Nullable String format;

    @Option(
            names = "--per",
            paramLabel = "master|rad|time",
            description = "what derivatives are per (default: time if the speed is known)")
    private @Nullable DerivativeBasis per;

    @Option(
            names = "--step",
            paramLabel = "X",
            description = "the distance between the rows of a cam's lift table (default: 5° of the cam)")
    private @Nullable Double step;

    @Mixin
    private RememberOption remember;

    @Override
    public Integer call() {
        String named = Terminal.isStandard(output)
                ? "pdf"
                : OutputNames.extension(output).orElse("");
        String kind = Objects.requireNonNullElse(format, named);
        Require.that(format == null || FORMATS.contains(kind), "%s", Names.unknown("format", kind, FORMATS));
        Require.that(
                Terminal.isStandard(output) || (kind.equals(named) && FORMATS.contains(kind)),
                "%s: the output must be named %s",
                output,
                format == null ? ".pdf, .png or .svg" : "." + format);
        Project project = source.open();
        source.requireNotOverwritten(output);
        DerivativeBasis basis = per == null ? DerivativeBasis.preferred(project.master()) : per;
        if (kind.equals("pdf")) {
            ExportRequest request = new ExportRequest(new ReportFormat(source.fileName()), source.axisName())
                    .with(ExportOption.PER, per)
                    .with(ExportOption.STEP, step);
            remember.write(
                    source,
                    request,
                    output,
                    request.prepare(project, terminal().progress()).content());
        } else {
            Require.that(step == null && !remember.isWanted(), "--step and --remember are for the PDF report");
            Law law = project.law(source.axis(project));
            Pictures plots = new Pictures(
                    law.axis().name(), law, QuantityTrack.standard(law, basis.forReading()), project.extent());
            terminal().write(output, kind.equals("png") ? plots.png() : plots.svg());
        }
        terminal().warn(source.findings(project));
        return Cli.DONE;
    }
}
