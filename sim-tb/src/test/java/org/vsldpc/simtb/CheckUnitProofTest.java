package org.vsldpc.simtb;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vsldpc.bundle.Settings;
import org.vsldpc.codes.Codes;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.plan.decoder.DecoderPlan;
import org.vsldpc.plan.decoder.NumberFormats;
import org.vsldpc.plan.decoder.Pipeline;
import org.vsldpc.simtb.Prover.Verdict;

/** The units that update a check equal their specifications, which are proofs/edge_units.v and proofs/minima_unit.v. */
@Execution(ExecutionMode.CONCURRENT)
class CheckUnitProofTest {
    private static final FixedPoint SATURATING = new FixedPoint(4, 4, 5, 2, List.of(12, 9, 16), 5);
    private static final FixedPoint ROUNDING_UP = new FixedPoint(4, 4, 8, 2, List.of(11), -8);
    private static final FixedPoint WIDE = new FixedPoint(6, 7, 9, 4, List.of(13, 9, 16), 37);
    private static final FixedPoint LEVELS = new FixedPoint(5, 6, 8, 2, List.of(14), 0, List.of(0, 1, 2, 4, 7, 11, 31));

    @TempDir
    Path dir;

    static Stream<Named<Settings>> designs() {
        return Stream.of(
                Named.of("default arithmetic", Designs.small()),
                Named.of(
                        "saturating, a factor a layer, two banks",
                        Designs.of(Designs.SMALL, 9, 3, 2).withArithmetic(SATURATING)),
                Named.of(
                        "levels, a layer a cycle",
                        Designs.of(Designs.SMALL, 9, 1, 4).withArithmetic(LEVELS)),
                Named.of(
                        "tables in two parts",
                        Designs.of(Designs.SMALL, 9, 1, 1).withArithmetic(WIDE)),
                Named.of(
                        "heavy blocks, shortened",
                        Settings.of(Codes.byName("ccsds:tc:128@k=60")).withArithmetic(ROUNDING_UP)));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void theyEqualTheirSpecifications(Settings settings) throws IOException {
        Folder folder = Folder.generate(settings, dir);
        assertThat(proveEdges(folder, settings.arithmetic().offset())).isEqualTo(Verdict.PROVED);
        assertThat(proveMinima(folder)).isEqualTo(Verdict.PROVED);
    }

    @Test
    void theWideDesignHasItsTablesInTwoParts() {
        Settings settings = Designs.of(Designs.SMALL, 9, 1, 1).withArithmetic(WIDE);
        assertThat(formats(settings).splitsTables()).isTrue();
    }

    @Test
    void wrongOnesAreRefuted() throws IOException {
        Folder folder = Folder.generate(Designs.small().withArithmetic(ROUNDING_UP), dir);
        assertThat(proveEdges(folder, ROUNDING_UP.offset() - 1)).isEqualTo(Verdict.REFUTED);
        new EmittedModule(folder.file("update_unit")).damage("parity \\^", "parity |");
        assertThat(proveEdges(folder, ROUNDING_UP.offset())).isEqualTo(Verdict.REFUTED);
        new EmittedModule(folder.file("minima_unit")).damage("if \\(follows\\)", "if (leads)");
        assertThat(proveMinima(folder)).isEqualTo(Verdict.REFUTED);
    }

    private Verdict proveEdges(Folder folder, int offset) throws IOException {
        var first = new EmittedModule(folder.file("extrinsic_unit"));
        var second = new EmittedModule(folder.file("update_unit"));
        FixedPoint arithmetic = folder.manifest().arithmetic();
        NumberFormats formats = formats(folder);
        int degree =
                Arrays.stream(folder.manifest().code().columnDegrees()).max().orElseThrow();
        // Where the posteriors are too wide to saturate, the RTL keeps only the bits that a sum of messages can reach.
        int maxExtrinsic = arithmetic.canSaturate(degree)
                ? arithmetic.maxPosterior() + arithmetic.maxMessage()
                : arithmetic.maxLlr() + (degree - 1) * arithmetic.maxMessage();
        Map<String, Object> defines = Map.ofEntries(
                entry("MAGNITUDE_BITS", formats.magnitudeBits()),
                entry("POSTERIOR_BITS", formats.posteriorBits()),
                entry("LATE_SIGN_BITS", formats.lateSignBits(0)),
                entry("EXTRINSIC_BITS", formats.extrinsicBits()),
                entry("STATE_BITS", formats.stateBits()),
                entry("SHORTENS", formats.companionBits()),
                entry("MERGES", folder.manifest().code().hasHeavyBlocks() ? 1 : 0),
                entry("MAX_POSTERIOR", Math.min(arithmetic.maxPosterior(), maxExtrinsic + arithmetic.maxMessage())),
                entry("MAX_EXTRINSIC", maxExtrinsic),
                entry("OFFSET", offset),
                entry("TABLES", formats.tables().size()),
                entry(
                        "FACTORS",
                        Prover.words(
                                8,
                                formats.tables().stream()
                                        .map(NumberFormats.Table::factor)
                                        .toList())),
                entry("LEVELS", Prover.words(8, formats.levels())),
                entry("EXTRINSIC_UNIT", first.instance(port -> port)),
                entry("UPDATE_UNIT", second.instance(port -> port.equals("message") ? "chosen" : port)));
        return new Prover(dir, "edge_units.v", defines, List.of(folder.yosysRead())).forCycles(4);
    }

    private Verdict proveMinima(Folder folder) throws IOException {
        var unit = new EmittedModule(folder.file("minima_unit"));
        DecoderPlan plan = plan(folder);
        Pipeline pipeline = plan.pipeline();
        int reads = plan.datapath().longestLayer();
        int queued = pipeline.accumulates() ? pipeline.queued() : 0;
        Map<String, Object> defines = Map.of(
                "READS", reads,
                "BANKS", plan.datapath().banks(),
                "TREE", pipeline.treeRegisters(),
                "QUEUED", queued,
                "MAGNITUDE_BITS", formats(folder).magnitudeBits(),
                "STATE_BITS", formats(folder).stateBits(),
                "INSTANCE", unit.instance(port -> port.replaceFirst("^leaf(\\d+)", "leaves[$1*LEAF+:LEAF]")));
        return new Prover(dir, "minima_unit.v", defines, List.of(folder.yosysRead()))
                .forCycles(reads + pipeline.treeRegisters() + queued + 1);
    }

    private static DecoderPlan plan(Folder folder) {
        return DecoderPlan.of(folder.manifest().codes(), folder.manifest().architecture());
    }

    private static NumberFormats formats(Folder folder) {
        return formats(folder.manifest().settings());
    }

    private static NumberFormats formats(Settings settings) {
        return DecoderPlan.of(settings.codes(), settings.architecture())
                .resources(settings.arithmetics(), settings.decisions())
                .formats();
    }
}
