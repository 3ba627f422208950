package org.vsldpc.model.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vsldpc.model.channel.Transmission.BATCH;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.Fit;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.ReferenceEncoder;
import org.vsldpc.model.SampleCodes;

class ChannelTest {
    /** The normal distribution's tail beyond 1σ to 8σ, from tables. */
    private static final double[] TAILS = {
        1.586553e-1, 2.275013e-2, 1.349898e-3, 3.167124e-5, 2.866516e-7, 9.865876e-10, 1.279813e-12, 6.220961e-16
    };

    @Test
    void eachTailProbabilityMapsToItsQuantile() {
        for (int sigmas = 1; sigmas <= TAILS.length; sigmas++) {
            double place = TAILS[sigmas - 1] * Noise.CELLS;
            int cell = (int) place;
            assertThat(Noise.inCell(cell, place - cell)).isCloseTo(-sigmas, within(1e-5));
            double fromTop = sigmas < 3 ? 1 - (place - cell) : place - cell;
            assertThat(Noise.inCell(Noise.CELLS - 1 - cell, fromTop)).isCloseTo(sigmas, within(1e-5));
        }
    }

    @Test
    void samplesHaveNormalTailsAndNoCorrelation() {
        int count = 8_000_000;
        long[] beyond = new long[4];
        double products = 0;
        double last = 0;
        for (int i = 0; i < count; i++) {
            double sample = Noise.sample(Noise.word(7, i / 4), i % 4);
            for (int sigmas = 1; sigmas <= Math.min(4, Math.abs(sample)); sigmas++) {
                beyond[sigmas - 1]++;
            }
            products += sample * last;
            last = sample;
        }
        for (int i = 0; i < beyond.length; i++) {
            double expected = 2 * TAILS[i] * count;
            assertThat((double) beyond[i]).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        }
        assertThat(Math.abs(products)).isLessThan(4 * Math.sqrt(count));
    }

    @Test
    void theRateCountsTransmittedBitsAndMessagesAreRandom() {
        QcCode code = Codes.byName("nr:bg2:16");
        Transmission transmission = new Transmission(new SlicedEncoder(code), 3, 1);
        long[] slices = new long[code.length()];
        float[] llrs = new float[code.length()];
        transmission.codewords(0, slices);
        DoubleSummaryStatistics signed = new DoubleSummaryStatistics();
        for (int frame = 0; frame < BATCH; frame++) {
            transmission.llrs(0, frame, slices, llrs);
            assertThat(Arrays.copyOf(llrs, 32)).containsOnly(0);
            for (int bit = 32; bit < llrs.length; bit++) {
                signed.accept(Transmission.bitOf(slices[bit], frame) == 0 ? llrs[bit] : -llrs[bit]);
            }
        }
        assertThat(signed.getAverage()).isCloseTo(4 * (160 / 800.0) * Math.pow(10, 0.3), withinPercentage(2));
        assertThat(Arrays.stream(slices).map(Long::bitCount).average().orElseThrow())
                .isCloseTo(32, within(1.0));
    }

    /** Three independent copies at a third of the energy each are as good as one: the same mean and variance. */
    @Test
    void eachCopyOfABitHasNoiseOfItsOwn() {
        QcCode once = Codes.byName("wifi:648:1/2");
        int[] thrice = IntStream.range(0, 3 * 648).map(i -> i % 648).toArray();
        QcCode code = once.withFit(Fit.of(once, new int[0], thrice));
        Transmission transmission = new Transmission(new SlicedEncoder(code), 0, 1);
        long[] slices = new long[code.length()];
        float[] llrs = new float[code.length()];
        transmission.codewords(0, slices);
        DoubleSummaryStatistics squaredNoise = new DoubleSummaryStatistics();
        for (int frame = 0; frame < BATCH; frame++) {
            transmission.llrs(0, frame, slices, llrs);
            for (int bit = 0; bit < llrs.length; bit++) {
                squaredNoise.accept(Math.pow(llrs[bit] * (1 - 2 * Transmission.bitOf(slices[bit], frame)) - 2, 2));
            }
        }
        assertThat(squaredNoise.getAverage()).isCloseTo(4, withinPercentage(3));
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void theFixedDecoderReceivesTheQuantisedLlrsOfTheFloatOnes(@ForAll Random random) {
        QcCode code = SampleCodes.randomFitted(random);
        SlicedEncoder encoder = new SlicedEncoder(code);
        Transmission transmission = new Transmission(encoder, random.nextInt(30) - 10, random.nextLong());
        FixedPoint arithmetic = new FixedPoint(2 + random.nextInt(7), 4, 8, 1 + random.nextInt(20), List.of(12), 0);
        LlrBlock block = new LlrBlock(code.length(), encoder.messageLength());
        long batch = random.nextInt(Integer.MAX_VALUE);
        new Quantiser(transmission, arithmetic).fill(batch, block);
        long[] slices = new long[code.length()];
        transmission.codewords(batch, slices);
        LlrBlock expected = new LlrBlock(code.length(), encoder.messageLength());
        int[] positions = encoder.positions();
        for (int frame = 0; frame < BATCH; frame++) {
            int[] sums = new int[code.length()];
            for (int bit : transmission.transmittedBits()) {
                sums[bit] = arithmetic.quantise(transmission.llr(batch, frame, bit));
            }
            for (int copy = 0; copy < transmission.repeatedBits().length; copy++) {
                sums[transmission.repeatedBits()[copy]] +=
                        arithmetic.quantise(transmission.repeatLlr(batch, frame, copy));
            }
            for (int bit = 0; bit < sums.length; bit++) {
                int clipped = Math.max(-arithmetic.maxLlr(), Math.min(arithmetic.maxLlr(), sums[bit]));
                expected.llrs()[bit * BATCH + frame] =
                        (byte) (clipped * (1 - 2 * Transmission.bitOf(slices[bit], frame)));
            }
            for (int i = 0; i < positions.length; i++) {
                expected.messages()[i / 8 * BATCH + frame] |=
                        (byte) (Transmission.bitOf(slices[positions[i]], frame) << (i % 8));
            }
        }
        assertThat(block.llrs()).isEqualTo(expected.llrs());
        assertThat(block.messages()).isEqualTo(expected.messages());
    }

    @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
    void anyCodeIsEncodedAsTheReferenceDoes(@ForAll Random random) {
        assertEncodesAsReference(SampleCodes.random(random), random);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vs:5x6:49", "vs:4x8:38", "vs:6x12:169", "wifi:1944:1/2", "nr:bg1:32"})
    void namedCodesAreEncodedAsTheReferenceDoes(String name) {
        assertEncodesAsReference(Codes.byName(name), new Random(3));
    }

    private static void assertEncodesAsReference(QcCode code, Random random) {
        SlicedEncoder encoder = new SlicedEncoder(code);
        long[] messages = random.longs(encoder.messageLength()).toArray();
        long[] slices = random.longs(code.length()).toArray();
        encoder.encode(i -> messages[i], slices);
        for (int frame : new int[] {0, 37, 63}) {
            assertThat(unslice(slices, frame)).isEqualTo(new ReferenceEncoder(code).encode(unslice(messages, frame)));
        }
    }

    private static byte[] unslice(long[] slices, int frame) {
        byte[] bits = new byte[slices.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) Transmission.bitOf(slices[i], frame);
        }
        return bits;
    }
}
