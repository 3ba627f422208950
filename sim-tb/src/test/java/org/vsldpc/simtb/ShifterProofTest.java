package org.vsldpc.simtb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.simtb.Prover.Verdict;

/** Every shifter of a folder rotates as its header says, for every shift: see proofs/shifter.v. */
@Execution(ExecutionMode.CONCURRENT)
class ShifterProofTest {
    private static final Pattern CONTRACT = Pattern.compile(
            "cyclic shifter of (\\d+) lanes? of (\\d+) bits?, with a latency of (\\d+) .*? where s is (?:entry `amount` of \\[(.*?)])?");

    /** The proof starts in any state, so it need only last as long as one word is inside. */
    private static final int STALLS = 1;

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({"vs:4x5:21, 21", "vs:4x8:38, 6"})
    void everyShifterRotates(String code, int lanes) throws IOException {
        Folder folder = Folder.generate(Designs.of(code, lanes, 1, 1), dir);
        List<Path> shifters = folder.manifest().files().stream()
                .filter(file -> file.matches(".*shifter(_\\d+)?\\.v"))
                .map(dir::resolve)
                .toList();
        assertThat(shifters).hasSizeGreaterThanOrEqualTo(2);
        for (Path shifter : shifters) {
            assertThat(prove(new EmittedModule(shifter))).as(shifter.toString()).isEqualTo(Verdict.PROVED);
        }
    }

    @Test
    void aShifterWithOneWrongRotationIsRefuted() throws IOException {
        var shifter = new EmittedModule(Folder.generate(Designs.small(), dir).file("encoder_shifter"));
        shifter.damage("\\{(data\\[[^,]*]),(data\\[[^}]*])}", "{$2,$1}");
        assertThat(prove(shifter)).isEqualTo(Verdict.REFUTED);
    }

    private Verdict prove(EmittedModule shifter) throws IOException {
        Matcher contract = CONTRACT.matcher(shifter.contract());
        assertThat(contract.find()).as(shifter.contract()).isTrue();
        List<String> shifts = new ArrayList<>(
                contract.group(4) == null
                        ? IntStream.range(0, Integer.parseInt(contract.group(1)))
                                .mapToObj(String::valueOf)
                                .toList()
                        : List.of(contract.group(4).split(", ", -1)));
        Collections.reverse(shifts);
        Map<String, Object> defines = Map.of(
                "SIZE", contract.group(1),
                "LANE_BITS", contract.group(2),
                "LATENCY", contract.group(3),
                "AMOUNTS", shifts.size(),
                "SHIFTS", shifts.stream().map(shift -> "16'd" + shift).collect(Collectors.joining(",", "{", "}")),
                "STALLABLE", shifter.portWidths().containsKey("enable") ? 1 : 0,
                "INSTANCE", shifter.instance(port -> port));
        return new Prover(dir, "shifter.v", defines, shifter.yosysReads())
                .forCycles(Integer.parseInt(contract.group(3)) + 1 + STALLS);
    }
}
