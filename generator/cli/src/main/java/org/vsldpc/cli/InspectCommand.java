package org.vsldpc.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vsldpc.codes.format.Inspection;
import org.vsldpc.codes.storage.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Prints a code's size, true rank, rate, girth with a shortest cycle, and exponents.",
        footerHeading = "%nExamples:%n",
        footer = {"  vsldpc inspect vs:6x12:169 --cycles 10", "  vsldpc inspect my_table.csv --circulant 27 --json"})
final class InspectCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "CODE", description = CodeOptions.CODE)
    private String codeArgument;

    @Option(names = "--cycles", paramLabel = "LENGTH", description = "Count the cycles of each length up to this one.")
    private @Nullable Integer cycles;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private CodeOptions codes;

    @Override
    public Integer call() {
        Inspection inspection = Inspection.of(codes.resolve(codeArgument).code());
        if (cycles != null) {
            inspection = inspection.withCycles(cycles);
        }
        command.commandLine().getOut().print(json ? Json.document(inspection.json()) : inspection.text());
        return Main.DONE;
    }
}
