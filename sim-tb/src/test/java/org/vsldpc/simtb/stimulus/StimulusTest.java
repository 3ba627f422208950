package org.vsldpc.simtb.stimulus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Defaults;
import org.vsldpc.simtb.script.Burst;
import org.vsldpc.simtb.script.Frame;
import org.vsldpc.simtb.script.Phase;

class StimulusTest {
    private static final QcCode CODE = Codes.byName("vs:4x5:21");

    private static Stimulus decoder(long seed) {
        return new Stimulus(new DecoderFrames(CODE, Defaults.arithmetic(CODE), 10, 0, 0), 1, 40, 10, seed);
    }

    private static Stimulus encoder() {
        return new Stimulus(new EncoderFrames(CODE, 0, 0), 1, 40, 0, 1);
    }

    private static List<Frame> frames(Stimulus stimulus, int count) {
        return IntStream.rangeClosed(1, stimulus.bursts(count))
                .mapToObj(number -> stimulus.burst(number, count))
                .flatMap(burst -> burst.phases().stream())
                .filter(phase -> phase.cut().isEmpty())
                .flatMap(phase -> phase.frames().stream())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9, 10, 11, 160, 161, 760, 761, 2000})
    void aRunHasExactlyTheFramesAskedFor(int count) {
        assertThat(frames(encoder(), count)).hasSize(count);
    }

    @Test
    void twentyFramesTryEveryKind() {
        assertThat(frames(decoder(1), 20).stream().flatMap(frame -> frame.traits().stream()))
                .containsAll(
                        List.of(Signal.values()).stream().map(Signal::trait).toList())
                .contains("iteration limit", "limit above MAX_ITERATIONS", "no early stop", "whole codeword")
                .contains("early tlast", "late tlast", "converges", "does not converge");
    }

    @Test
    void aDefaultRunReachesTheExtremes() {
        List<Frame> frames = frames(decoder(1), 200);
        assertThat(frames.stream().map(frame -> User.iterations(frame.user()))).contains(1, 2, 3, 10, 11, 255);
        assertThat(frames)
                .anyMatch(frame -> frame.input().size() == 1)
                .anyMatch(frame -> frame.input().size() > 2 * CODE.columns())
                .anyMatch(frame -> frame.input().get(0).data()[0] == -128)
                .anyMatch(frame -> frame.input().get(0).data()[0] == 127);
    }

    @Test
    void whatACoreMustIgnoreIsNoise() {
        List<Frame> frames = frames(encoder(), 20);
        // P = 21 leaves the top three bits of a beat as padding.
        assertThat(frames).anyMatch(frame -> (frame.input().get(0).data()[2] & 0xe0) != 0);
        assertThat(frames)
                .anyMatch(frame ->
                        frame.input().size() > 1 && frame.input().get(1).user() < 0);
        assertThat(frames).allMatch(frame -> frame.input().get(0).user() >>> 18 == 0);
    }

    @Test
    void everyCutIsFollowedByAReset() {
        for (int number : List.of(1, 17)) {
            List<Phase> phases = encoder().burst(number, 1000).phases();
            assertThat(phases.get(0).resetCycles()).isPositive();
            assertThat(IntStream.range(0, phases.size())
                            .filter(i -> phases.get(i).cut().isPresent()))
                    .isNotEmpty()
                    .allMatch(i -> phases.get(i + 1).resetCycles() > 0);
        }
    }

    @Test
    void aBurstDependsOnItsSeedAndNumberAlone() {
        Stimulus used = decoder(1);
        used.burst(1, 200);
        assertThat(llrs(used.burst(3, 200)))
                .isEqualTo(llrs(decoder(1).burst(3, 200)))
                .isNotEqualTo(llrs(decoder(2).burst(3, 200)));
    }

    private static byte[][] llrs(Burst burst) {
        return burst.phases().stream()
                .flatMap(phase -> phase.frames().stream())
                .map(frame -> frame.input().get(0).data())
                .toArray(byte[][]::new);
    }
}
