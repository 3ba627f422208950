package org.vsldpc.codes.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.catalogue.Catalogue;
import org.vsldpc.codes.construction.SequenceCodes;

class CyclesTest {
    @Property(tries = 400, seed = "1")
    void theGirthIsThatOfTheExpandedGraphAndItsWitnessIsACycle(@ForAll long seed) {
        QcCode code = ExpandedGraph.randomCode(seed);
        ExpandedGraph graph = new ExpandedGraph(code);
        Girth girth = Girth.of(code);
        assertThat(girth.length()).isEqualTo(graph.girth());
        girth.witness().ifPresent(cycle -> {
            assertThat(cycle.checks()).doesNotHaveDuplicates();
            assertThat(cycle.bits()).doesNotHaveDuplicates();
            for (int i = 0; i < cycle.bits().size(); i++) {
                int next = cycle.checks().get((i + 1) % cycle.bits().size());
                assertThat(graph.joins(cycle.checks().get(i), cycle.bits().get(i)))
                        .isTrue();
                assertThat(graph.joins(next, cycle.bits().get(i))).isTrue();
            }
        });
    }

    @Property(tries = 300, seed = "2")
    void theCountsAreThoseOfTheExpandedGraph(@ForAll long seed) {
        QcCode code = ExpandedGraph.randomCode(seed);
        ExpandedGraph graph = new ExpandedGraph(code);
        int longest = Math.min(CycleCounts.MAX_LENGTH, Girth.of(code).length() + 6);
        assertThat(CycleCounts.upTo(code, longest))
                .hasSize(longest / 2 - 1)
                .allSatisfy((length, count) -> assertThat(count).isEqualTo(graph.cycles(length)));
    }

    /** The counts of Karimi and Banihashemi. */
    @ParameterizedTest
    @CsvSource({"tanner, 0, 465, 3720", "wifi:648:1/2, 3942, 123012, 2760507", "wifi:1944:1/2, 3321, 70551, 1465371"})
    void theCountsAreThePublishedOnes(String name, long six, long eight, long ten) {
        QcCode code = name.equals("tanner")
                ? QcCode.of(name, 31, new int[][] {{1, 2, 4, 8, 16}, {5, 10, 20, 9, 18}, {25, 19, 7, 14, 28}})
                : Codes.byName(name);
        assertThat(CycleCounts.upTo(code, 10)).isEqualTo(Map.of(4, 0L, 6, six, 8, eight, 10, ten));
    }

    @Test
    void aLongRingWithoutCirculantsHasItsWholeLengthAsGirth() {
        int size = 32_400;
        List<Circulant> ring = IntStream.range(0, 2 * size)
                .mapToObj(i -> new Circulant(i / 2, (i + 1) / 2 % size, 0))
                .toList();
        assertThat(Girth.of(QcCode.of("ring", size, size, 1, ring)).length()).isEqualTo(2 * size);
    }

    @Test
    void theLargestTdCodeHasGirthEight() {
        QcCode code = SequenceCodes.td(500, OptionalInt.empty());
        assertThat(code.circulant()).isEqualTo(19_593);
        assertThat(Girth.of(code).length()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"7, choose an even length", "2, choose an even length", "40, ask for a shorter length"})
    void aLengthThatCannotBeCountedIsRefused(int length, String mend) {
        assertThatThrownBy(() -> CycleCounts.upTo(Catalogue.code("vs:4x10:61"), length))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(mend);
    }

    @Test
    void aFalseClaimIsRefusedWithItsCycleAndFourCyclesAreAWarning() {
        QcCode sixCycles = QcCode.of("six", 7, new int[][] {{0, 0, 0}, {0, 1, 2}, {0, 2, 4}});
        assertThat(Verification.check(sixCycles)).isEmpty();
        assertThatThrownBy(() -> Verification.check(sixCycles.withClaimedGirth(8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("claims girth 8", "6-cycle", "check 0 - bit");
        assertThat(Verification.check(QcCode.of("four", 3, new int[2][2])))
                .singleElement()
                .asString()
                .contains("4-cycle");
    }

    @Test
    void aCycleThroughALayerThatIsLeftOutDrawsNoWarning() {
        assertThat(Verification.check(Codes.byName("nr:bg1:72")))
                .singleElement()
                .asString()
                .contains("[0, 38]");
        assertThat(Verification.check(Codes.byName("nr:bg1:72@n=2160"))).isEmpty();
    }
}
