package org.motionlaw.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motionlaw.internal.analysis.LimitViolation;
import org.motionlaw.internal.analysis.Problem;
import org.motionlaw.internal.check.Checks;
import org.motionlaw.internal.check.Findings;
import org.motionlaw.internal.check.Summary;
import org.motionlaw.internal.io.AtomicFile;
import org.motionlaw.internal.io.project.JsonText;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.parameter.ParameterSet;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.solve.DegreesOfFreedom;
import org.motionlaw.internal.util.Lists;
import org.motionlaw.internal.util.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code motionlaw check}. */
@Command(description = "Lists joins, extrema, characteristic values, limits and the cam. Exits with 1 on a problem.")
final class CheckCommand extends Subcommand implements Callable<Integer> {

    @Mixin
    private VariantArgument source;

    @Option(names = "--json", description = "print JSON")
    private boolean json;

    @Option(names = "--strict", description = "exit with 1 on a warning too")
    private boolean strict;

    @Override
    public Integer call() {
        Project project = source.open();
        return print(terminal(), project, source.namedOrAll(project), source.findings(project), json, strict);
    }

    /** The command without any option. */
    static int plain(Terminal terminal, Path file) {
        Project project = terminal.readProject(file);
        List<Integer> axes = IntStream.range(0, project.axes().size()).boxed().toList();
        return print(terminal, project, axes, Checks.findings(project), false, false);
    }

    private static int print(
            Terminal terminal, Project project, List<Integer> axes, Findings findings, boolean json, boolean strict) {
        boolean ok = strict ? findings.isClean() : findings.problems().isEmpty();
        String text = json
                ? JsonText.print(CheckJson.of(project, axes, findings, ok))
                : Terminal.printable(text(project, axes, findings));
        terminal.write(null, AtomicFile.Content.of(text));
        if (!ok) {
            terminal.say("The design has "
                    + (findings.problems().isEmpty()
                            ? counted(findings.warnings(), "warning")
                            : counted(findings.problems(), "problem"))
                    + ".");
        }
        return ok ? Cli.DONE : Cli.REFUSED;
    }

    private static String counted(List<Problem> items, String noun) {
        return items.size() == 1 ? "a " + noun : items.size() + " " + noun + "s";
    }

    /** The output for people. */
    static String text(Project project, List<Integer> axes, Findings findings) {
        StringBuilder text = new StringBuilder();
        parameterTables(project).forEach(table -> append(table, text));
        for (int axis : axes) {
            Law law = project.unshifted(axis);
            double phase = law.axis().phase();
            text.append("Axis " + law.axis().name()
                    + (phase == 0 ? "" : ", phase " + law.master().unit().format(phase)) + ", free degrees of freedom: "
                    + new DegreesOfFreedom(law).degrees() + "\n\n");
            Summary.tables(law.onMaster(), DerivativeBasis.MASTER).forEach(table -> append(table, text));
        }
        findings.problems()
                .forEach(problem -> text.append(
                        "Problem: " + problem.axis() + ": " + problem.message() + perSecond(project, problem) + "\n"));
        findings.warnings()
                .forEach(warning -> text.append("Warning: " + warning.axis() + ": " + warning.message() + "\n"));
        return text + (findings.isClean() ? "No problems.\n" : "");
    }

    /** What a broken limit on a derivative comes to at the master's speed, in brackets. */
    private static String perSecond(Project project, Problem problem) {
        if (!problem.kind().equals("limit")) {
            return "";
        }
        Law law = project.unshifted(project.axisIndex(problem.axis()));
        return LimitViolation.of(law).stream()
                .filter(violation ->
                        violation.describe(law, DerivativeBasis.MASTER).equals(problem.message()))
                .map(violation -> violation.perSecond(law))
                .findFirst()
                .orElse("");
    }

    private static List<Summary.Table> parameterTables(Project project) {
        ParameterSet set = project.parameters();
        return Stream.of(
                        new Summary.Table(
                                "Parameters",
                                List.of("Parameter", "Value", "Formula", "Min", "Max", "Description"),
                                set.parameters().stream()
                                        .map(parameter -> List.of(
                                                parameter.name(),
                                                Numbers.format(parameter.value(), 10),
                                                parameter.isIndependent()
                                                        ? ""
                                                        : parameter.formula().toString(),
                                                bound(parameter.min()),
                                                bound(parameter.max()),
                                                parameter.description()))
                                        .toList()),
                        new Summary.Table(
                                "Formulas",
                                List.of("Number", "Follows"),
                                set.formulas().entrySet().stream()
                                        .map(entry -> List.of(
                                                entry.getKey().toString(),
                                                entry.getValue().toString()))
                                        .toList()))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static String bound(@Nullable Double bound) {
        return bound == null ? "" : Numbers.format(bound);
    }

    private static void append(Summary.Table table, StringBuilder text) {
        List<List<String>> rows = Lists.concat(List.of(table.header()), table.rows());
        int[] widths = IntStream.range(0, table.header().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append("  ")
                        .append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        text.append('\n');
    }
}
