package org.vsldpc.simtb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.bundle.Core;
import org.vsldpc.simtb.script.Beat;
import org.vsldpc.simtb.script.Burst;
import org.vsldpc.simtb.script.Frame;
import org.vsldpc.simtb.script.Packing;
import org.vsldpc.simtb.script.Phase;
import org.vsldpc.simtb.script.Traffic;
import org.vsldpc.simtb.verilator.Flavour;
import org.vsldpc.simtb.verilator.Verilator;

/** Codewords from another project, with no Java reference between: only they reveal a circulant turned the wrong way. */
@Execution(ExecutionMode.CONCURRENT)
class OutsideCodewordsTest {
    @ParameterizedTest
    @CsvSource({"wifi:648:1/2, wifi_648_r12.vectors", "wifi:648:5/6, wifi_648_r56.vectors"})
    void theRtlEncoderGivesThem(String code, String vectors, @TempDir Path dir) throws IOException {
        Path file = Path.of(System.getProperty("vsldpc.root"), "../shared/public", vectors);
        assumeTrue(Files.exists(file), "the outside vectors are not beside this checkout");
        CoreRun run = Folder.generate(Designs.of(code), dir).run(Core.ENCODER, 1);
        Packing packing = run.stimulus().source().input();
        List<Frame> frames = Files.readAllLines(file).stream()
                .map(line -> line.strip().split("\\s+", -1))
                .map(pair -> frame(bits(pair[0]), bits(pair[1]), packing))
                .toList();
        List<Phase> phases = List.of(Phase.of(1, Traffic.BACK_TO_BACK, frames));
        Burst burst = run.stimulus().burst(1, Burst.InitialState.RANDOM, phases, new Random(1));

        Scoreboard scoreboard = new Scoreboard();
        scoreboard.judge(
                burst, Verilator.installed().build(run.design(), Flavour.PLAIN).play(burst));
        assertThat(scoreboard.first()).isEmpty();
        assertThat(scoreboard.frames()).isEqualTo(20);
    }

    private static Frame frame(byte[] message, byte[] codeword, Packing packing) {
        int count = packing.beats(message.length);
        List<Beat> beats = IntStream.range(0, count)
                .mapToObj(i -> new Beat(packing.place(message, i, new byte[packing.bytes()]), i == count - 1, 0))
                .toList();
        return new Frame(beats, codeword, 0, Optional.empty(), List.of());
    }

    private static byte[] bits(String text) {
        byte[] bits = new byte[text.length()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) (text.charAt(i) - '0');
        }
        return bits;
    }
}
