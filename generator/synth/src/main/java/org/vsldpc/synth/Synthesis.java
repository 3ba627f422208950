package org.vsldpc.synth;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.vsldpc.bundle.Core;
import org.vsldpc.bundle.Evidence;
import org.vsldpc.bundle.Manifest;
import org.vsldpc.codes.PublicApi;

/** Synthesizes the Verilog that is in a generated folder, edited or not. docs/synthesis.md describes the flows. */
@PublicApi
public final class Synthesis {
    private Synthesis() {}

    public static SynthReport run(Path dir, SynthOptions options) {
        return run(dir, options, step -> {});
    }

    /**
     * Runs the flow in {@code dir/build}, and stores the result as the folder's evidence. A tool that is missing or
     * fails is refused with its log.
     *
     * @param progress hears of each step as it starts
     */
    public static SynthReport run(Path dir, SynthOptions options, Consumer<String> progress) {
        Manifest manifest = Manifest.read(dir);
        Flow flow = Flow.of(options);
        Evidence evidence = Evidence.of(dir);
        Path build = buildFolder(dir).resolve("synth-" + options.target());
        List<Path> verilog = manifest.files().stream().map(dir::resolve).toList();
        List<CoreReport> cores = new ArrayList<>();
        for (Core core : options.cores().stream().sorted().toList()) {
            String top = core.top(manifest);
            var workspace = new Workspace(build.resolve(core.toString()), top, verilog, options.timeout());
            progress.accept("synthesizing " + top + " for " + options.target());
            Figures figures = flow.measure(workspace);
            cores.add(new CoreReport(core, top, figures, options.breakdown() ? flow.breakdown(workspace) : List.of()));
        }
        var report = new SynthReport(manifest.code().name(), options.target(), flow.description(), cores);
        store(evidence, report);
        return report;
    }

    /** A run on one core keeps what the same flow found for the other. */
    private static void store(Evidence evidence, SynthReport report) {
        Evidence.Kind kind = switch (report.target()) {
            case XC7 -> Evidence.Kind.SYNTH_XC7;
            case ICE40 -> Evidence.Kind.SYNTH_ICE40;
            case ASIC -> Evidence.Kind.SYNTH_ASIC;
        };
        ObjectNode json = report.json();
        evidence.read(kind)
                .filter(earlier -> earlier.path("flow").asText().equals(report.flow()))
                .ifPresent(earlier -> earlier.forEachEntry(json::putIfAbsent));
        evidence.store(kind, json);
    }

    private static Path buildFolder(Path dir) {
        try {
            return Files.isWritable(dir) ? dir.resolve("build") : Files.createTempDirectory("vsldpc-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
