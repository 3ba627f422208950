package org.vsldpc.codes.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.codes.catalogue.Catalogue;
import org.vsldpc.codes.cycles.CycleCounts;
import org.vsldpc.codes.cycles.ExpandedGraph;

class ConstructionsTest {
    private static final OptionalInt LEAST = OptionalInt.empty();

    static Stream<QcCode> smallCodes() {
        return IntStream.rangeClosed(2, 7)
                .boxed()
                .flatMap(l -> Stream.of(
                        SequenceCodes.sidon(l, LEAST),
                        SequenceCodes.es(l, LEAST),
                        SequenceCodes.td(l, LEAST),
                        FourRowCodes.gcd(l | 1, OptionalInt.of(50)),
                        FourRowCodes.dds(Math.min(l, 5), LEAST),
                        FourRowCodes.maxFunction(l, LEAST),
                        ProductCodes.baseExpansion(5, l, LEAST),
                        ProductCodes.theorem2(l, LEAST)));
    }

    @ParameterizedTest
    @MethodSource("smallCodes")
    void eachIsVsWithNoShortCycleInTheExpandedGraph(QcCode code) {
        assertThat(code.hasVerticalSymmetry()).isTrue();
        assertThat(new ExpandedGraph(code).hasNoCycleBelowEight()).isTrue();
    }

    @Test
    void theDefaultSizesAreThePapers() {
        assertThat(IntStream.range(0, 9).map(SequenceCodes::tdTerm)).containsExactly(0, 1, -2, 3, -6, 7, -8, 9, -18);
        assertThat(Stream.of(
                        SequenceCodes.td(9, LEAST),
                        SequenceCodes.es(9, LEAST),
                        SequenceCodes.td(17, LEAST),
                        SequenceCodes.es(17, LEAST),
                        FourRowCodes.gcd(7, LEAST),
                        FourRowCodes.maxFunction(8, LEAST),
                        FourRowCodes.maxFunction(7, LEAST),
                        FourRowCodes.maxFunction(6, LEAST),
                        ProductCodes.baseExpansion(5, 6, LEAST),
                        ProductCodes.theorem2(8, LEAST),
                        ProductCodes.theorem2(7, LEAST),
                        ProductCodes.theorem2(10, LEAST),
                        ProductCodes.theorem2(11, LEAST),
                        ProductCodes.geometric(4, 10, new int[] {1, 24}, 3, LEAST)))
                .map(QcCode::circulant)
                .containsExactly(47, 55, 137, 163, 49, 55, 43, 33, 105, 103, 67, 165, 165, 61);
    }

    /** The least moduli of cyclic Golomb rulers. */
    @ParameterizedTest
    @CsvSource({"4, 13", "5, 21", "7, 48", "9, 73", "10, 91", "11, 120", "17, 273", "22, 506", "28, 757"})
    void aSidonSequenceHasDistinctSums(int terms, int modulus) {
        QcCode code = SequenceCodes.sidon(terms, LEAST);
        int[] betas = code.exponents()[1];
        assertThat(code.circulant()).isEqualTo(modulus);
        assertThat(IntStream.range(0, terms)
                        .flatMap(i -> IntStream.rangeClosed(0, i).map(j -> (betas[i] + betas[j]) % modulus)))
                .doesNotHaveDuplicates();
    }

    @Test
    void differenceSetsAreFoundAtAChosenSizeAndForLongRows() {
        assertThat(SequenceCodes.sidon(6, OptionalInt.of(40)).circulant()).isEqualTo(40);
        assertThat(SequenceCodes.sidon(20, OptionalInt.of(1024)).circulant()).isEqualTo(1024);
        assertThat(FourRowCodes.dds(8, OptionalInt.of(201)).circulant()).isEqualTo(201);
        assertThat(FourRowCodes.dds(15, LEAST).circulant()).isEqualTo(465);
    }

    @Property(tries = 200, seed = "3")
    void theorem1AcceptsExactlyTheSequencesWithGirthEight(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 9 + random.nextInt(30);
        int[] betas = random.ints(4, -size, size).toArray();
        QcCode code = VerticalSymmetry.product(3, size, new int[] {1}, betas);
        if (new ExpandedGraph(code).hasNoCycleBelowEight()) {
            assertThat(SequenceCodes.sequence(betas, OptionalInt.of(size))).isEqualTo(code);
            assertThat(SequenceCodes.sequence(betas, LEAST).circulant()).isLessThanOrEqualTo(size);
        } else {
            assertThatThrownBy(() -> SequenceCodes.sequence(betas, OptionalInt.of(size)))
                    .hasMessageStartingWith("Theorem 1 does not apply");
        }
    }

    @Property(tries = 300, seed = "4")
    void aDisguisedVsMatrixIsBroughtBackWithTheSameCycles(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 2 + random.nextInt(6);
        int size = 5 + random.nextInt(20);
        int[][] upper = new int[rows / 2][];
        Arrays.setAll(upper, row -> random.ints(4, 0, size).toArray());
        List<int[]> disguised =
                Arrays.asList(VerticalSymmetry.fromUpper(rows, size, upper).exponents());
        Collections.shuffle(disguised, random);
        int[] columnShifts = random.ints(4, 0, size).toArray();
        for (int[] row : disguised) {
            int rowShift = random.nextInt(size);
            Arrays.setAll(row, column -> row[column] + rowShift + columnShifts[column]);
        }
        QcCode code = QcCode.of("disguised", size, disguised.toArray(int[][]::new));
        QcCode vs = VerticalSymmetry.toVs(code);
        assertThat(vs.hasVerticalSymmetry()).isTrue();
        assertThat(CycleCounts.upTo(vs, 6)).isEqualTo(CycleCounts.upTo(code, 6));
        assertThat(InformationSet.of(vs).k()).isEqualTo(InformationSet.of(code).k());
    }

    @Test
    void aMatrixWithNoVsFormIsToldWhy() {
        int[][] oddSums = {{0, 0, 0}, {0, 1, 3}, {0, 4, 7}, {0, 5, 10}};
        assertThat(VerticalSymmetry.toVs(QcCode.of("odd", 21, oddSums)).hasVerticalSymmetry())
                .isTrue();
        assertThatThrownBy(() -> VerticalSymmetry.toVs(QcCode.of("even", 22, oddSums)))
                .hasMessageContaining("P is even");
        assertThatThrownBy(() -> VerticalSymmetry.toVs(Catalogue.code("irs:6x11:181")))
                .hasMessageContaining("do not pair off");
        assertThatThrownBy(() -> VerticalSymmetry.toVs(Codes.byName("wifi:648:1/2")))
                .hasMessageContaining("one shift in every block");
    }

    @Test
    void theMaskOfFigure5GivesARegularCode(@TempDir Path folder) throws IOException {
        Mask mask = Mask.parse("100011,010011");
        QcCode masked = mask.apply(Catalogue.code("vs:6x12:169"));
        assertThat(masked.columnDegrees()).containsOnly(3);
        assertThat(IntStream.range(0, 6).map(row -> masked.layer(row).size())).containsOnly(6);
        assertThat(InformationSet.of(masked).k()).isEqualTo(1014);

        Path file = folder.resolve("mask.txt");
        Files.writeString(
                file, "# Fig. 5\r\n" + String.join("\r\n", mask.rows()).replace("1", "1 "));
        assertThat(Mask.parse(file.toString())).isEqualTo(mask);
        Files.writeString(file, "1 1\n1 2\n");
        assertThatThrownBy(() -> Mask.read(file)).hasMessageContaining("line 2");
        assertThatThrownBy(() -> mask.apply(Catalogue.code("vs:4x10:61"))).hasMessageContaining("the mask is 6x12");
        assertThatThrownBy(() -> Mask.parse("100011,000000").apply(masked)).hasMessageContaining("column 6");
    }
}
