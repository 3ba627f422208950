package org.vsldpc.plan.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.plan.encoder.Step.Action;

class EncoderPlanTest {
    private static final int[] SIZES = {1, 2, 3, 4, 6, 7, 8, 9, 12, 15, 16, 21, 24, 33};

    @Test
    void encodesRandomCodesOfEveryKind() {
        Random random = new Random(1);
        int dense = 0;
        int masked = 0;
        for (int trial = 0; trial < 2000; trial++) {
            QcCode code = randomCode(random);
            if (InformationSet.of(code).k() > 0) {
                EncoderPlan plan = EncoderPlan.of(code, random.nextInt(3) * random.nextInt(20));
                assertEncodes(plan, random);
                dense += plan.dense().isPresent() ? 1 : 0;
                masked += plan.program().segments().size() > 1 ? 1 : 0;
            }
        }
        assertThat(List.of(dense, masked)).allMatch(count -> count > 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vs:4x8:38", "vs:5x6:49", "vs:6x12:169", "vs:6x22:529", "masked:6x12:169"})
    void encodesCodesThatNeedTheDenseStage(String name) {
        EncoderPlan plan = EncoderPlan.of(Codes.byName(name), 0);
        assertThat(plan.dense()).isPresent();
        assertEncodes(plan, new Random(2));
    }

    @Test
    void takesAboutACycleACirculantForTheStandardCodes() {
        Stream<String> wifi = IntStream.of(648, 1296, 1944)
                .boxed()
                .flatMap(n -> Stream.of("1/2", "2/3", "3/4", "5/6").map(rate -> "wifi:" + n + ":" + rate));
        // One lifting size of each set of shifts, and the smallest.
        Stream<String> nr = IntStream.of(2, 16, 384, 20, 28, 36, 44, 208, 15)
                .boxed()
                .flatMap(z -> Stream.of("nr:bg1:" + z, "nr:bg2:" + z));
        Stream.concat(wifi, nr).map(Codes::byName).forEach(code -> {
            EncoderPlan plan = EncoderPlan.of(code, 0);
            assertThat(plan.dense()).as(code.name()).isEmpty();
            assertThat(plan.cyclesPerFrame())
                    .as(code.name())
                    .isLessThanOrEqualTo(code.circulants().size() + code.columns());
            assertEncodes(plan, new Random(3));
        });
    }

    @Test
    void takesAStepACirculantForALongStaircase() {
        Random random = new Random(4);
        int rows = 5000;
        List<Circulant> ones = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            int column = i;
            random.ints(0, rows).distinct().limit(3).forEach(row -> ones.add(new Circulant(row, column, 0)));
            IntStream.range(i, Math.min(i + 2, rows)).forEach(row -> ones.add(new Circulant(row, rows + column, 0)));
        }
        EncoderPlan plan = EncoderPlan.of(QcCode.of("staircase", rows, 2 * rows, 1, ones), 0);
        assertThat(plan.cyclesPerFrame()).isLessThanOrEqualTo(ones.size());
        assertEncodes(plan, random);
    }

    @Test
    void isAtLeastAsFastAsAskedAndNeverSlowerForMore() {
        QcCode code = Codes.byName("vs:5x6:49");
        int cycles = Integer.MAX_VALUE;
        for (int bits : new int[] {1, 4, 5, 13, 50, 196, Integer.MAX_VALUE}) {
            EncoderPlan plan = EncoderPlan.of(code, bits);
            assertThat(plan.dense().orElseThrow().cycles()).isLessThanOrEqualTo((int) Math.ceil(4 * 49.0 / bits));
            assertThat(plan.cyclesPerFrame()).isLessThanOrEqualTo(cycles);
            cycles = plan.cyclesPerFrame();
        }
    }

    @Test
    void staysWithin200CyclesForTheFlagshipCode() {
        assertThat(EncoderPlan.of(Codes.byName("vs:6x12:169"), 0).cyclesPerFrame())
                .isLessThanOrEqualTo(200);
    }

    @Test
    void refusesWhatItCannotBuild() {
        assertThatThrownBy(() -> EncoderPlan.of(QcCode.of("square", 5, new int[][] {{0, -1}, {1, 2}}), 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no message bits");
        assertThatThrownBy(() -> EncoderPlan.of(Codes.byName("vs:6x25:601"), 3005))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lower --parity-bits-per-cycle");
    }

    private static void assertEncodes(EncoderPlan plan, Random random) {
        QcCode code = plan.code();
        InformationSet information = InformationSet.of(code);
        byte[] message = new byte[information.k()];
        for (int i = 0; i < message.length; i++) {
            message[i] = (byte) random.nextInt(2);
        }
        byte[] word = information.codeword(message);
        int[] transmitted = IntStream.range(0, word.length)
                .filter(bit -> !code.puncturedColumns().contains(bit / code.circulant()))
                .map(bit -> word[bit])
                .toArray();
        assertThat(PlanInterpreter.encode(plan, message))
                .as("P = %d, %s", code.circulant(), code.circulants())
                .isEqualTo(transmitted);
        assertThat(plan.steps())
                .filteredOn(step -> step.does(Action.EMIT) || step.does(Action.LAST_INPUT))
                .last()
                .matches(step -> step.does(Action.EMIT) && step.does(Action.LAST_OUTPUT));
    }

    /** Any density, so that zero rows and columns, full arrays and heavy blocks all occur. */
    private static QcCode randomCode(Random random) {
        int size = SIZES[random.nextInt(SIZES.length)];
        int rows = 1 + random.nextInt(6);
        int columns = 1 + random.nextInt(10);
        double density = 0.2 + random.nextDouble();
        int step = 1 + random.nextInt(2) * random.nextInt(4);
        Set<Circulant> blocks = new HashSet<>();
        for (int block = 0; block < rows * columns; block++) {
            int weight = random.nextDouble() >= density ? 0 : random.nextInt(10) == 0 ? 2 : 1;
            for (int shift : random.ints(weight, 0, size).toArray()) {
                blocks.add(new Circulant(block / columns, block % columns, step * shift % size));
            }
        }
        List<Integer> punctured = random.ints(random.nextBoolean() ? 0 : random.nextInt(columns), 0, columns)
                .boxed()
                .toList();
        return QcCode.of("random", rows, columns, size, blocks).withPunctured(punctured);
    }
}
