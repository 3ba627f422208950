package org.vsldpc.plan.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.codes.standard.NrCodes;
import org.vsldpc.plan.Architecture;
import org.vsldpc.plan.Preset;
import org.vsldpc.plan.Rating;

class EncoderPlanTest {
    private final Random random = new Random(1);

    @Test
    void encodesRandomListsOfCodesOfEveryKind() {
        List<EncoderPlan> plans = new ArrayList<>();
        for (int trial = 0; trial < 600; trial++) {
            List<QcCode> codes = Stream.generate(() -> RandomEncodable.next(random))
                    .limit(1 + random.nextInt(2) * random.nextInt(4))
                    .toList();
            int lanes = random.nextBoolean() ? 64 : 1 + random.nextInt(16);
            plans.add(EncoderPlan.withLanes(codes, lanes, random.nextInt(3) * random.nextInt(20)));
            assertEncodes(plans.get(trial));
        }
        assertThat(plans).filteredOn(plan -> plan.pipeline().words().isFolded()).hasSizeGreaterThan(100);
        assertThat(plans.stream().flatMap(plan -> plan.dense().stream()))
                .anyMatch(stage -> stage.recurrences().size() > 2)
                .anyMatch(stage -> stage.evenSums() > 1)
                .anyMatch(stage -> stage.seeds().stream().anyMatch(seed -> seed.clears()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vs:4x8:38",
                "vs:5x6:49",
                "masked:6x12:169",
                "vs:6x12:169@k=1024,n=1984",
                "ccsds:tc:all",
                "ccsds:c2",
                "ccsds:c2:8176",
                "ccsds:ar4ja:1024:1/2",
                "ccsds:ar4ja:4096:4/5"
            })
    void encodesCodesThatNeedTheDenseStage(String name) {
        EncoderPlan plan = plain(Codes.set(name));
        assertThat(plan.dense()).isPresent();
        assertEncodes(plan);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {1024, 4096, 16384})
    void encodesEveryAr4jaCode(int messageBits) {
        Stream.of("1/2", "2/3", "4/5")
                .forEach(rate -> assertEncodes(plain(Codes.set("ccsds:ar4ja:" + messageBits + ":" + rate))));
    }

    @Test
    void takesAboutACycleACirculantForTheStandardCodes() {
        // One lifting size of each set of shifts, and the smallest.
        Stream<QcCode> nr = IntStream.of(2, 16, 384, 20, 28, 36, 44, 208, 15)
                .boxed()
                .flatMap(z -> Stream.of("nr:bg1:" + z, "nr:bg2:" + z))
                .map(Codes::byName);
        Stream.concat(Codes.set("wifi:all").stream(), nr).forEach(code -> {
            EncoderPlan plan = plain(List.of(code));
            assertThat(plan.dense()).as(code.name()).isEmpty();
            assertThat(plan.timing(0).cyclesPerFrame())
                    .as(code.name())
                    .isLessThanOrEqualTo(code.circulants().size() + code.columns());
            assertEncodes(plan);
        });
    }

    @ParameterizedTest
    @CsvSource({"wifi:648:1/2, 101, 104", "vs:6x12:169, 121, 124", "vs:6x25:601, 307, 311", "nr:bg1:384, 301, 305"})
    void isNoSlowerThanTheFirstRelease(String name, int cycles, int latency) {
        EncoderTiming timing = plain(Codes.set(name)).timing(0);
        assertThat(timing.cyclesPerFrame()).isLessThanOrEqualTo(cycles);
        assertThat(timing.latency()).isLessThanOrEqualTo(latency);
    }

    @Test
    void keepsUpWithADecoderOfACirculantACycleOnAllOfWifi() {
        EncoderPlan plan = plain(Codes.set("wifi:all"));
        assertEncodes(plan);
        for (int index = 0; index < plan.codes().size(); index++) {
            assertThat(plan.timing(index).cyclesPerFrame())
                    .isLessThan(Rating.LINK_ITERATIONS
                            * plan.codes().get(index).circulants().size());
        }
    }

    @Test
    void hasOneProgramForEachLiftingSetOfNr() {
        EncoderPlan plan = plain(Codes.set("nr:all"));
        assertThat(plan.programs()).hasSize(2 * 8);
        assertEncodes(plan);
        PlanInterpreter interpreter = new PlanInterpreter(plan);
        for (int index = 0; index < plan.codes().size(); index += 5) {
            QcCode code = plan.codes().get(index);
            int layers = index % 2 == 0 ? 4 : 4 + random.nextInt(code.rows() - 4);
            assertFrame(interpreter, index, layers, NrCodes.withLayers(code, layers));
            assertThat(plan.timing(index, layers).cyclesPerFrame())
                    .isLessThan(plan.timing(index).cyclesPerFrame());
        }
    }

    @Test
    void leavesOutTheLayersThatNoSentBitNeeds() {
        EncoderPlan fitted = plain(Codes.set("nr:bg1:72@k=1500,n=1800"));
        assertEncodes(fitted);
        assertThat(fitted.timing(0).cyclesPerFrame())
                .isLessThan(plain(Codes.set("nr:bg1:72")).timing(0).cyclesPerFrame() * 2 / 3);
    }

    @Test
    void theFitsOfOneCodeShareItsDenseNetwork() {
        EncoderPlan plan = plain(Stream.of("", "@k=800", "@k=512,n=1400")
                .map(keys -> Codes.byName("vs:6x12:169" + keys))
                .toList());
        assertThat(plan.dense().orElseThrow().recurrences()).hasSize(1);
        assertEncodes(plan);
    }

    @Test
    void foldsOnlyWhereThatIsSmaller() {
        List<QcCode> large = Codes.set("vs:6x25:601");
        EncoderPlan folded = EncoderPlan.of(large, new Architecture(32, 1, 1, 1));
        assertThat(folded.lanes()).isEqualTo(32);
        assertThat(folded.timing(0).cyclesPerFrame()).isLessThan(8000);
        assertThat(folded.microcode().steps().length()).isLessThan(200);
        assertEncodes(folded);
        assertThat(EncoderPlan.of(large, new Architecture(40, 1, 1, 0)).lanes()).isEqualTo(64);
        assertThat(EncoderPlan.of(large, new Architecture(600, 1, 1, 0)).lanes())
                .isEqualTo(601);
        assertThat(EncoderPlan.of(Codes.set("wifi:648:1/2"), new Architecture(9, 1, 1, 1))
                        .lanes())
                .isEqualTo(27);
    }

    @Test
    void takesAStepACirculantForALongStaircase() {
        QcCode code = staircase(5000);
        EncoderPlan plan = plain(List.of(code));
        assertThat(plan.timing(0).cyclesPerFrame())
                .isLessThanOrEqualTo(code.circulants().size());
        assertEncodes(plan);
    }

    @Test
    void isAtLeastAsFastAsAskedAndNeverSlowerForMore() {
        List<QcCode> code = Codes.set("vs:5x6:49");
        int cycles = Integer.MAX_VALUE;
        for (int bits : new int[] {1, 4, 5, 13, 50, 196, Integer.MAX_VALUE}) {
            EncoderPlan plan = EncoderPlan.withLanes(code, 49, bits);
            var stage = plan.dense().orElseThrow();
            assertThat(stage.cycles(stage.recurrences().get(0))).isLessThanOrEqualTo((int) Math.ceil(4 * 49.0 / bits));
            assertThat(plan.timing(0).cyclesPerFrame()).isLessThanOrEqualTo(cycles);
            cycles = plan.timing(0).cyclesPerFrame();
        }
    }

    @Test
    void refusesWhatItCannotBuildAndNamesTheCode() {
        QcCode good = Codes.byName("wifi:648:1/2");
        assertRefused(
                List.of(good, QcCode.of("square", 5, new int[][] {{0, -1}, {1, 2}})), "square has no message bits");
        assertRefused(
                List.of(good, Codes.byName("nr:bg2:16@k=100,n=300,qm=2")), "outside; generate nr:bg2:16@k=100,n=300.");
        assertRefused(Collections.nCopies(257, good), "256");
        assertThatThrownBy(() -> EncoderPlan.requireWithinLimits(List.of(staircase(32400))))
                .hasMessageContainingAll("staircase", "at most 65536");
        assertThatThrownBy(() -> EncoderPlan.withLanes(Codes.set("vs:6x25:601"), 601, 3005))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("vs:6x25:601", "lower --parity-bits-per-cycle");
    }

    private static void assertRefused(List<QcCode> codes, String message) {
        assertThatThrownBy(() -> plain(codes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static EncoderPlan plain(List<QcCode> codes) {
        return EncoderPlan.of(codes, Preset.plain(codes));
    }

    private QcCode staircase(int rows) {
        List<Circulant> ones = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            int column = i;
            random.ints(0, rows).distinct().limit(3).forEach(row -> ones.add(new Circulant(row, column, 0)));
            IntStream.range(i, Math.min(i + 2, rows)).forEach(row -> ones.add(new Circulant(row, rows + column, 0)));
        }
        return QcCode.of("staircase", rows, 2 * rows, 1, ones);
    }

    private void assertEncodes(EncoderPlan plan) {
        PlanInterpreter interpreter = new PlanInterpreter(plan);
        for (int index = 0; index < plan.codes().size(); index++) {
            assertFrame(interpreter, index, 0, plan.codes().get(index));
        }
    }

    private void assertFrame(PlanInterpreter interpreter, int index, int layers, QcCode code) {
        InformationSet information = InformationSet.of(code);
        byte[] message = new byte[information.k()];
        for (int i = 0; i < message.length; i++) {
            message[i] = (byte) random.nextInt(2);
        }
        byte[] sent = code.fit().select(information.codeword(message), 0);
        int size = code.circulant();
        byte[] beats = Arrays.copyOf(sent, (sent.length + size - 1) / size * size);
        assertThat(interpreter.encode(index, layers, message))
                .as("%s, P = %d, %s", code.name(), size, code.fit())
                .isEqualTo(IntStream.range(0, beats.length).map(i -> beats[i]).toArray());
    }
}
