package org.vsldpc.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vsldpc.model.channel.Transmission.BATCH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.Fit;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.model.Decoded;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.ReferenceDecoder;
import org.vsldpc.model.channel.LlrBlock;
import org.vsldpc.model.floating.FloatDecoder;
import org.vsldpc.model.floating.Schedule;
import org.vsldpc.model.floating.SumProduct;
import org.vsldpc.model.simulation.Batch;
import org.vsldpc.model.simulation.BlockDecoder;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.DecoderSettings.Algorithm;
import org.vsldpc.model.simulation.Engine;
import org.vsldpc.model.simulation.Sampling;
import org.vsldpc.model.simulation.Simulator;
import org.vsldpc.model.simulation.Tally;

/** The vector paths against the plain ones: every decided bit, iteration count and flag of every frame. */
class VectorEngineTest {
    @Property(tries = 250, seed = "1", shrinking = ShrinkingMode.OFF)
    void anyCodeAndArithmeticGiveTheReferenceResults(@ForAll Random random) {
        QcCode code = randomCode(random, 1 + random.nextInt(6));
        int llr = 2 + random.nextInt(7);
        int message = 2 + random.nextInt(7);
        int posterior = Math.max(llr, message) + random.nextInt(5);
        assertEqualsReference(code, randomArithmetic(random, code, llr, message, posterior), random);
    }

    @Property(tries = 120, seed = "2", shrinking = ShrinkingMode.OFF)
    void posteriorsPastAByteGiveTheReferenceResults(@ForAll Random random) {
        int message = 4 + random.nextInt(3);
        QcCode code = randomCode(random, (2 + random.nextInt(8)) << (6 - message));
        assertEqualsReference(code, randomArithmetic(random, code, 5 + random.nextInt(4), message, 10), random);
    }

    /** Columns of degree 4 wrap in bytes, and those above have phases of two messages. */
    @Property(tries = 80, seed = "4", shrinking = ShrinkingMode.OFF)
    void sixBitMessagesGiveTheReferenceResults(@ForAll Random random) {
        QcCode code = randomCode(random, 4 + random.nextInt(4));
        assertEqualsReference(code, new FixedPoint(5, 6, 10, 1, List.of(15 + random.nextInt(2)), 0), random);
    }

    /** Columns of degree 2 wrap in bytes, and those above have a phase for each message. */
    @Property(tries = 80, seed = "5", shrinking = ShrinkingMode.OFF)
    void sevenBitMessagesGiveTheReferenceResultsInBytes(@ForAll Random random) {
        int rows = 2 + random.nextInt(7);
        QcCode code = randomCode(random, rows, 1);
        List<Integer> factors = random.ints(rows, 12, 17).boxed().toList();
        FixedPoint arithmetic = new FixedPoint(5 + random.nextInt(4), 7, 12, 1, factors, random.nextInt(40) - 15);
        assertThat(ByteIteration.fits(new Graph(code), arithmetic)).isTrue();
        assertEqualsReference(code, arithmetic, random);
    }

    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void sumProductHasTheSameBitsInVectors(@ForAll Random random) {
        QcCode code = randomCode(random, 1 + random.nextInt(5));
        Schedule schedule = random.nextBoolean() ? Schedule.LAYERED : Schedule.FLOODING;
        FloatDecoder plain = new FloatDecoder(code, new SumProduct(), schedule);
        FloatDecoder vector = new FloatDecoder(code, new VectorSumProduct(), schedule);
        float[] llrs = new float[code.length()];
        double size = Math.pow(10, random.nextInt(6) - 2);
        for (int bit = 0; bit < llrs.length; bit++) {
            llrs[bit] = random.nextInt(10) == 0 ? 0 : (float) (size * (1 + random.nextGaussian()));
        }
        plain.decode(llrs, 4, false);
        vector.decode(llrs, 4, false);
        for (int bit = 0; bit < llrs.length; bit++) {
            assertThat(vector.posterior(bit)).isEqualTo(plain.posterior(bit));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "vs:4x10:61 2.2",
                "wifi:648:1/2 1.5",
                "nr:bg2:16 0.5",
                "ccsds:tc:128 2.5",
                "wifi:648:3/4@k=400,n=540 2.6",
                "nr:bg2:8@k=70,n=600,rv=2,qm=2 1.0"
            })
    void aSimulationCountsTheSameOnBothEngines(String name, double ebn0) {
        QcCode code = Codes.byName(name);
        for (DecoderSettings decoder : List.of(
                DecoderSettings.fixed(Defaults.arithmetic(code), 20),
                DecoderSettings.sumProduct(Schedule.LAYERED, 8))) {
            Sampling sampling = Sampling.of(5, 0, 300);
            Tally plain = new Simulator(code, 1, Engine.PLAIN).run(decoder, ebn0, sampling);
            assertThat(plain.frameErrors()).isBetween(10L, 290L);
            assertThat(new Simulator(code, 2, new VectorEngine()).run(decoder, ebn0, sampling))
                    .isEqualTo(plain);
        }
    }

    @Test
    void theCommonCodesRunInBytesAndTheEngineIsFound() {
        for (String name :
                List.of("vs:6x12:169", "vs:3x9:47", "wifi:1944:1/2", "wifi:648:5/6", "nr:bg1:16", "ccsds:c2")) {
            QcCode code = Codes.byName(name);
            assertThat(ByteIteration.fits(new Graph(code), Defaults.arithmetic(code)))
                    .as(name)
                    .isTrue();
        }
        assertThat(Engine.fastest()).isInstanceOf(VectorEngine.class);
    }

    @Test
    void bothEnginesNameTheWrongBits() {
        QcCode code = Codes.byName("vs:4x5:21");
        for (Engine engine : List.of(Engine.PLAIN, new VectorEngine())) {
            Map<Integer, int[]> named = new HashMap<>();
            Batch batch = new Expected(code, settings(code), new Random(1), 0, 0) {
                @Override
                public int to() {
                    return BATCH;
                }

                @Override
                public void report(int frame, int iterations, boolean pass, int bitErrors) {
                    assertThat(bitErrors).isEqualTo(frame == 40 ? 2 : 0);
                }

                @Override
                public boolean wantsWrongBits() {
                    return true;
                }

                @Override
                public void wrongBits(int frame, int[] indices) {
                    named.put(frame, indices);
                }
            };
            Iterator<Batch> rest = List.of(batch).iterator();
            engine.fixed(code, settings(code), IntStream.range(20, 31).toArray())
                    .drain(block -> {
                        Arrays.fill(block.llrs(), (byte) 9);
                        block.messages()[40] = 1 << 3;
                        block.messages()[BATCH + 40] = 1 << 2;
                        return rest.hasNext() ? rest.next() : null;
                    });
            assertThat(named).containsOnlyKeys(40);
            assertThat(named.get(40)).containsExactly(3, 10);
        }
    }

    private static DecoderSettings settings(QcCode code) {
        return DecoderSettings.fixed(Defaults.arithmetic(code), 5);
    }

    /** The reference's decisions are given as the message, so no wrong bit means that all n decisions are equal. */
    private static void assertEqualsReference(QcCode code, FixedPoint arithmetic, Random random) {
        DecoderSettings settings = new DecoderSettings(
                Algorithm.FIXED,
                Schedule.LAYERED,
                1 + random.nextInt(7),
                random.nextBoolean(),
                Optional.of(arithmetic));
        BlockDecoder decoder = new VectorEngine()
                .fixed(code, settings, IntStream.range(0, code.length()).toArray());
        List<Expected> batches = List.of(
                new Expected(code, settings, random, 0, BATCH),
                new Expected(code, settings, random, random.nextInt(40), 41 + random.nextInt(24)));
        Iterator<Expected> rest = batches.iterator();
        decoder.drain(block -> rest.hasNext() ? rest.next().fill(block) : null);
        batches.forEach(batch -> assertThat(batch.reported).hasSize(batch.to - batch.from));
    }

    private static class Expected implements Batch {
        final Set<Integer> reported = new HashSet<>();
        final int[][] llrs = new int[BATCH][];
        final Decoded[] results = new Decoded[BATCH];
        final int from;
        final int to;

        Expected(QcCode code, DecoderSettings settings, Random random, int from, int to) {
            this.from = from;
            this.to = to;
            FixedPoint arithmetic = settings.arithmetic().orElseThrow();
            int full = arithmetic.maxLlr();
            for (int frame = from; frame < to; frame++) {
                // From noise alone to full scale, with either sign: all ones is often a codeword too.
                double mean = full * (random.nextInt(9) - 4) / 2.0;
                llrs[frame] = IntStream.range(0, code.length())
                        .map(bit -> (int) Math.max(-full, Math.min(full, mean + full * random.nextGaussian())))
                        .toArray();
                results[frame] = new ReferenceDecoder(code, arithmetic)
                        .decodeCombined(llrs[frame], settings.iterations(), settings.earlyStop());
            }
        }

        Batch fill(LlrBlock block) {
            Arrays.fill(block.messages(), (byte) 0);
            for (int frame = from; frame < to; frame++) {
                for (int bit = 0; bit < llrs[frame].length; bit++) {
                    block.llrs()[bit * BATCH + frame] = (byte) llrs[frame][bit];
                    block.messages()[bit / 8 * BATCH + frame] |=
                            (byte) (results[frame].codeword()[bit] << (bit % 8));
                }
            }
            return this;
        }

        @Override
        public long number() {
            return 0;
        }

        @Override
        public int from() {
            return from;
        }

        @Override
        public int to() {
            return to;
        }

        @Override
        public void report(int frame, int iterations, boolean pass, int bitErrors) {
            assertThat(reported.add(frame)).isTrue();
            assertThat(List.of(iterations, pass, bitErrors))
                    .isEqualTo(List.of(results[frame].iterations(), results[frame].pass(), 0));
        }
    }

    private static QcCode randomCode(Random random, int rows) {
        return randomCode(random, rows, 4);
    }

    /** With zero blocks, blocks of up to this weight, empty layers and checks of degree 1. */
    private static QcCode randomCode(Random random, int rows, int weight) {
        int size = random.nextInt(25) == 0 ? 93 + random.nextInt(8) : 1 + random.nextInt(10);
        int columns = 2 + random.nextInt(6);
        List<Circulant> circulants = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int shift = random.nextInt(size);
                if (random.nextInt(6) > 0) {
                    circulants.add(new Circulant(row, column, shift));
                }
                for (int more = 1; more < Math.min(size, weight) && random.nextInt(more == 1 ? 15 : 3) == 0; more++) {
                    circulants.add(new Circulant(row, column, (shift + more) % size));
                }
            }
        }
        QcCode code = QcCode.of("random", rows, columns, size, circulants);
        return random.nextBoolean() ? code : withRandomFit(code, random);
    }

    /** With shortened bits, unsent ones and idle layers. */
    private static QcCode withRandomFit(QcCode code, Random random) {
        int[] shortened = IntStream.of(InformationSet.of(code).positions())
                .filter(bit -> bit > 0 && random.nextInt(3) == 0)
                .toArray();
        List<Integer> layers =
                random.ints(2L * code.rows(), 0, code.rows()).boxed().toList();
        return code.withFit(Fit.of(shortened, new int[] {0}, layers, List.of()));
    }

    private static FixedPoint randomArithmetic(Random random, QcCode code, int llr, int message, int posterior) {
        List<Integer> factors = random.ints(random.nextBoolean() ? 1 : code.rows(), random.nextBoolean() ? 1 : 10, 17)
                .boxed()
                .toList();
        int offset = random.nextInt(random.nextInt(4) == 0 ? 271 : 40) - 15;
        FixedPoint uniform = new FixedPoint(llr, message, posterior, 1, factors, offset);
        IntStream levels = IntStream.concat(IntStream.of(0), random.ints(5, 1, uniform.maxMessage() + 1));
        return random.nextInt(6) > 0
                ? uniform
                : uniform.withMessageLevels(levels.distinct().sorted().boxed().toList());
    }
}
