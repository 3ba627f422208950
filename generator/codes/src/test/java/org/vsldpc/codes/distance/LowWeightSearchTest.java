package org.vsldpc.codes.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.codes.cycles.ExpandedGraph;

class LowWeightSearchTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);

    @Property(tries = 150, seed = "5")
    void onTinyCodesItFindsTheMinimumDistance(@ForAll long seed) {
        QcCode code = ExpandedGraph.randomCode(seed);
        InformationSet encoder = InformationSet.of(code);
        if (encoder.k() > 12) {
            return;
        }
        OptionalInt distance = IntStream.range(1, 1 << encoder.k())
                .map(number -> {
                    byte[] message = new byte[encoder.k()];
                    IntStream.range(0, message.length).forEach(i -> message[i] = (byte) ((number >> i) & 1));
                    byte[] word = encoder.codeword(message);
                    return IntStream.range(0, word.length).map(i -> word[i]).sum();
                })
                .min();
        assertThat(LowWeightSearch.run(code, seed, 30, AMPLE).stream()
                        .mapToInt(Codeword::weight)
                        .min())
                .isEqualTo(distance);
    }

    @Test
    void itFindsTheKnownDistanceOfTannersCodeAndItsRoundsReplayIt() {
        QcCode code = QcCode.of("tanner", 31, new int[][] {{1, 2, 4, 8, 16}, {5, 10, 20, 9, 18}, {25, 19, 7, 14, 28}});
        Codeword word = LowWeightSearch.run(code, 1, 60, AMPLE).orElseThrow();
        assertThat(word.weight()).isEqualTo(20);
        assertThat(code.isCodeword(word.bits(code.length()))).isTrue();
        assertThat(LowWeightSearch.run(code, 1, word.rounds(), AMPLE)).contains(word);
    }

    @Test
    void theTimeLimitEndsAnEndlessSearch() {
        assertThat(LowWeightSearch.run(Codes.byName("nr:bg1:384"), 1, Integer.MAX_VALUE, Duration.ofNanos(1)))
                .isEmpty();
    }
}
