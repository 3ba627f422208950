package org.vsldpc.simtb;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vsldpc.bundle.Settings;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.plan.decoder.DecoderPlan;
import org.vsldpc.plan.decoder.Pipeline;
import org.vsldpc.simtb.Prover.Verdict;

/** The check unit's arithmetic equals its specification, which is proofs/check_unit.v. */
@Execution(ExecutionMode.CONCURRENT)
class CheckUnitProofTest {
    private static final FixedPoint SATURATING = new FixedPoint(4, 4, 5, 2, List.of(12, 9, 16), 5);
    private static final FixedPoint ROUNDING_UP = new FixedPoint(4, 4, 8, 2, List.of(11), -8);

    @TempDir
    Path dir;

    static Stream<Named<Settings>> designs() {
        return Stream.of(
                Named.of("default arithmetic", Designs.small()),
                Named.of("saturating, a factor a layer", Designs.small().withArithmetic(SATURATING)),
                Named.of(
                        "two columns a cycle",
                        Designs.of(Designs.SMALL, 9, 1, 2).withArithmetic(ROUNDING_UP)),
                Named.of("a layer a cycle", Designs.of(Designs.SMALL, 9, 1, 4).withArithmetic(ROUNDING_UP)));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void equalsItsSpecification(Settings settings) throws IOException {
        assertThat(prove(Folder.generate(settings, dir), settings.arithmetic())).isEqualTo(Verdict.PROVED);
    }

    @Test
    void anOffsetThatIsOffByOneSixteenthIsRefuted() throws IOException {
        Folder folder = Folder.generate(Designs.small().withArithmetic(ROUNDING_UP), dir);
        assertThat(prove(folder, new FixedPoint(4, 4, 8, 2, List.of(11), -9))).isEqualTo(Verdict.REFUTED);
    }

    private Verdict prove(Folder folder, FixedPoint arithmetic) throws IOException {
        var unit = new EmittedModule(folder.file("check_unit"));
        Map<String, Integer> widths = unit.portWidths();
        QcCode code = folder.manifest().code();
        Pipeline pipeline = DecoderPlan.of(code, folder.manifest().architecture())
                .datapath()
                .pipeline();
        int start = pipeline.subtract() - 1;
        int banks = (int) widths.keySet().stream()
                .filter(port -> port.endsWith("_posterior"))
                .count();
        int reads = code.columns() / banks;
        int degree = Arrays.stream(code.columnDegrees()).max().orElseThrow();
        int maxExtrinsic = arithmetic.canSaturate(degree)
                ? arithmetic.maxPosterior() + arithmetic.maxMessage()
                : arithmetic.maxLlr() + (degree - 1) * arithmetic.maxMessage();
        List<Integer> factors = new ArrayList<>(arithmetic.normalisation());
        Collections.reverse(factors);
        Map<String, Object> defines = Map.ofEntries(
                entry("READS", reads),
                entry("BANKS", banks),
                entry("MESSAGE_BITS", arithmetic.messageBits()),
                entry("POSTERIOR_BITS", widths.get("bank_0_posterior")),
                entry("EXTRINSIC_BITS", widths.get("bank_0_extrinsic")),
                entry("STATE_BITS", widths.get("old_state")),
                entry("MAX_POSTERIOR", Math.min(arithmetic.maxPosterior(), maxExtrinsic + arithmetic.maxMessage())),
                entry("MAX_EXTRINSIC", maxExtrinsic),
                entry("OFFSET", arithmetic.offset()),
                entry("TABLES", factors.size()),
                entry(
                        "FACTORS",
                        factors.stream().map(factor -> "5'd" + factor).collect(Collectors.joining(",", "{", "}"))),
                entry("LOOK_UP", pipeline.lookUp() - start),
                entry("GATHER", pipeline.gather() - start),
                entry("CHOOSE", pipeline.choose() - start),
                entry("INSTANCE", unit.instance(CheckUnitProofTest::signalOf)));
        return new Prover(dir, "check_unit.v", defines, unit.yosysReads())
                .forCycles(pipeline.choose() - start + 2 * reads);
    }

    private static String signalOf(String port) {
        return port.replaceFirst("^control_", "")
                .replaceFirst("^new_position_(\\d+)", "bank[$1].new_position")
                .replaceFirst("^bank_(\\d+)_", "bank[$1].");
    }
}
