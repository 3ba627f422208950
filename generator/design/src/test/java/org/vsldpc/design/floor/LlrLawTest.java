package org.vsldpc.design.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.channel.Modulator;
import org.vsldpc.model.simulation.Engine;

class LlrLawTest {
    private static final FixedPoint ARITHMETIC = new FixedPoint(5, 4, 7, 2.1, List.of(15), 0);
    private static final int LIMIT = ARITHMETIC.maxLlr();
    private static final int DRAWS = 1 << 18;
    private static final double MEAN = 3;

    private final LlrLaw law = LlrLaw.quantised(MEAN, ARITHMETIC.llrScale(), LIMIT);

    @Test
    void itIsThatOfTheModelsQuantiserAndOfTheSumOfTwoCopies() {
        Random random = new Random(1);
        int[] once = new int[2 * LIMIT + 1];
        int[] twice = new int[once.length];
        for (int i = 0; i < DRAWS; i++) {
            int first = ARITHMETIC.quantise(MEAN + Math.sqrt(2 * MEAN) * random.nextGaussian());
            int second = ARITHMETIC.quantise(MEAN + Math.sqrt(2 * MEAN) * random.nextGaussian());
            once[first + LIMIT]++;
            twice[Math.max(-LIMIT, Math.min(LIMIT, first + second)) + LIMIT]++;
        }
        assertDrawnFrom(law, once);
        assertDrawnFrom(law.repeated(2), twice);
    }

    @Test
    void itsSamplerDrawsFromIt() {
        LlrLaw.Sampler sampler = law.new Sampler();
        SplittableRandom random = new SplittableRandom(2);
        byte[] values = new byte[DRAWS];
        Modulator modulator = Engine.fastest().modulator();
        for (int row = 0; row < DRAWS / FrameBlock.LANES; row += 2) {
            sampler.fill(values, row, row + 2, random, modulator);
        }
        int[] counts = new int[2 * LIMIT + 1];
        for (byte value : values) {
            counts[value + LIMIT]++;
        }
        assertDrawnFrom(law, counts);
    }

    private static void assertDrawnFrom(LlrLaw law, int[] counts) {
        for (int value = -LIMIT; value <= LIMIT; value++) {
            double expected = DRAWS * law.probability(value);
            assertThat((double) counts[value + LIMIT]).isCloseTo(expected, within(1 + 4 * Math.sqrt(expected)));
        }
    }
}
