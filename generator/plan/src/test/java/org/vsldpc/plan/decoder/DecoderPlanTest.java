package org.vsldpc.plan.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.plan.Architecture;
import org.vsldpc.plan.Preset;

/** The promised cycle counts. That the RTL has them, and decodes rightly on these schedules, is for co-simulation. */
class DecoderPlanTest {
    private static void assertPlainBound(QcCode code) {
        var plan = DecoderPlan.of(code, Preset.plain(code));
        int circulants = code.circulants().size();
        assertThat(plan.timing(0).cyclesPerIteration()).isBetween(circulants, circulants + 8 * code.rows());
    }

    private static void assertFoldedBound(QcCode code, int lanes) {
        var plan = DecoderPlan.of(code, new Architecture(lanes, 1, 1, 0));
        assertThat((double) plan.timing(0).cyclesPerIteration())
                .as("%s on %d lanes", code, lanes)
                .isLessThanOrEqualTo(1.15 * code.circulants().size() * ((code.circulant() + lanes - 1) / lanes + 1));
    }

    private static QcCode irregular(Random random) {
        int rows = 1 + random.nextInt(6);
        int size = 2 + random.nextInt(20);
        var table = new int[rows][rows + 1 + random.nextInt(14)];
        for (int[] row : table) {
            double density = random.nextDouble();
            Arrays.setAll(row, column -> random.nextDouble() < density ? random.nextInt(size) : -1);
        }
        for (int column = 0; column < table[0].length; column++) {
            table[random.nextInt(rows)][column] = random.nextInt(size);
        }
        return QcCode.of(Arrays.deepToString(table), size, table);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vs:4x5:21", "vs:5x6:49", "vs:6x12:169", "wifi:648:1/2", "wifi:648:5/6", "nr:bg1:24"})
    void knownCodesKeepTheBoundsAtAnyWidth(String name) {
        var code = Codes.byName(name);
        assertPlainBound(code);
        assertThat(DecoderPlan.of(code, Preset.plain(code)).architecture()).isEqualTo(Preset.plain(code));
        for (int lanes = 1; lanes < code.circulant(); lanes += 1 + lanes / 3) {
            assertFoldedBound(code, lanes);
        }
    }

    @Test
    void irregularCodesKeepTheBounds() {
        var random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            var code = irregular(random);
            assertPlainBound(code);
            assertFoldedBound(code, 1 + random.nextInt(code.circulant() - 1));
        }
    }

    @Test
    void aShortRowAfterAVeryLongOneKeepsTheBound() {
        var table = new int[2][40];
        Arrays.fill(table[1], 4, 40, -1);
        assertPlainBound(QcCode.of("lopsided", 5, table));
    }

    @Test
    void theEfficientPresetNeverStallsOnAVsCode() {
        var code = Codes.byName("vs:6x12:169");
        var plan = DecoderPlan.of(code, Preset.EFFICIENT.architecture(code));
        assertThat(plan.architecture().framesInFlight()).isEqualTo(2);
        assertThat(plan.timing(0).cyclesPerFrame(8)).isEqualTo(8 * 72);
    }

    @Test
    void theFastPresetSustainsSixteenMessageBitsACycle() {
        var code = Codes.byName("vs:6x12:169");
        var plan = DecoderPlan.of(code, Preset.FAST.architecture(code));
        assertThat(1055 / plan.timing(0).cyclesPerFrame(8)).isGreaterThan(16);
    }

    @Test
    void aWholeLayerACycleHoldsForAnIrregularCode() {
        var code = Codes.byName("wifi:648:1/2");
        assertThat(DecoderPlan.of(code, new Architecture(27, 1, 8, 0))
                        .datapath()
                        .longestLayer())
                .isOne();
    }

    @Test
    void foldingLeavesTheProgramAsLongAsTheBaseGraph() {
        var code = Codes.byName("vs:6x25:601");
        for (int lanes : new int[] {3, 32, 601}) {
            var plan = DecoderPlan.of(code, new Architecture(lanes, 2, 1, 0));
            assertThat(plan.bank(0).program().length()).isEqualTo(6 * 25);
            assertThat(plan.words().length()).isLessThan(6);
        }
    }

    @Test
    void allOfNrTakesTwoProgramsAndEightSetsOfExponents() {
        var codes = Codes.set("nr:all");
        var plan = DecoderPlan.of(codes, Preset.EFFICIENT.architecture(codes));

        assertThat(plan.bank(0).program().length()).isEqualTo(316 + 197);
        assertThat(plan.bank(0).exponents().length()).isEqualTo(8 * (316 + 197));
        assertThat(plan.timing(50).cyclesPerIteration() / 316.0).isLessThanOrEqualTo(1.1);
        assertThat(plan.timing(101).cyclesPerIteration() / 197.0).isLessThanOrEqualTo(1.1);
    }

    @Test
    void eachWifiCodeIsNearlyAsFastAmongTheOthersAsAlone() {
        var codes = Codes.set("wifi:all");
        var shared = DecoderPlan.of(codes, Preset.EFFICIENT.architecture(codes));
        for (int index = 0; index < codes.size(); index++) {
            var own = DecoderPlan.of(codes.get(index), Preset.EFFICIENT.architecture(codes.get(index)));
            assertThat((double) shared.timing(index).cyclesPerIteration())
                    .as(codes.get(index).name())
                    .isLessThanOrEqualTo(1.1 * own.timing(0).cyclesPerIteration());
        }
    }

    @Test
    void layersAndColumnsThatAFitLeavesOutCostNoCycles() {
        var fitted = Codes.byName("nr:bg1:16@k=320,n=416");
        long needed = fitted.circulants().stream()
                .filter(block -> block.row() < 8 && block.column() != 20 && block.column() != 21)
                .count();

        assertThat(DecoderPlan.of(fitted, Preset.plain(fitted)).layers().length())
                .isEqualTo(needed);
    }

    /** Layers that share no column need no rest: each costs its reads and the handover, and the last one cycle more. */
    @Test
    void anIterationWithNoHazardCostsOnlyItsHandovers() {
        int[][] apart = {{0, 1, -1, -1, -1, -1}, {-1, -1, 0, 1, -1, -1}, {-1, -1, -1, -1, 0, 1}};
        var code = QcCode.of("apart", 3, apart);

        assertThat(DecoderPlan.of(code, Preset.plain(code)).timing(0).cyclesPerIteration())
                .isEqualTo(3 * (2 + Pipeline.HANDOVER) + 1);
    }

    @Test
    void impossibleRequestsAreRefusedWithTheirCause() {
        var code = Codes.byName("vs:4x5:21");
        assertThatThrownBy(() -> DecoderPlan.of(code, new Architecture(22, 1, 1, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--lanes is 22");
        var repeating = List.of(code, Codes.byName("nr:bg2:8@k=80,n=900"));
        assertThatThrownBy(() -> DecoderPlan.of(repeating, Preset.plain(repeating)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("n=900 does not, so the rest goes outside; generate nr:bg2:8@k=80,n=400.");
        assertThatThrownBy(() -> DecoderPlan.of(Collections.nCopies(257, code), Preset.plain(code)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("257");
        assertThatThrownBy(() -> new Architecture(0, 1, 1, 0)).hasMessage("--lanes is 0; choose a value of 1 or more");
        var square = QcCode.of("square", 3, new int[][] {{0, -1}, {1, 2}});
        assertThatThrownBy(() -> DecoderPlan.of(square, Preset.plain(square)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no message bits");
    }
}
