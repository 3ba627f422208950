package org.vsldpc.codes.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

class InformationSetTest {
    private static final int[] SIZES = {1, 2, 3, 4, 6, 7, 8, 9, 12, 15, 16, 21, 24, 31, 63, 64, 65, 128};

    @Test
    void agreesWithGaussianEliminationOnRandomCodes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 600; trial++) {
            QcCode code = randomCode(random);
            InformationSet set = InformationSet.of(code);
            int[] expected = dependentColumnsFromTheRight(code);
            assertThat(set.positions()).as("trial %d", trial).isEqualTo(expected);
            assertThat(set.rank()).isEqualTo(code.length() - expected.length);
            assertEncodes(code, random);
        }
    }

    @Test
    void agreesWithGaussianEliminationWhereSparseRowsFillIn() {
        Random random = new Random(2);
        QcCode code = binaryCode(1500, 3000, 3000, random);
        assertThat(InformationSet.of(code).positions()).isEqualTo(dependentColumnsFromTheRight(code));
        assertEncodes(code, random);
    }

    @Test
    void takesAStaircaseCodeOfTheLengthOfDvbS2WithoutItsCirculants() {
        Random random = new Random(3);
        QcCode code = binaryCode(32400, 64800, 32400, random);
        assertThat(InformationSet.of(code).positions())
                .isEqualTo(IntStream.range(0, 32400).toArray());
        assertEncodes(code, random);
    }

    @Test
    void findsThePublishedDimensionOfTannersCode() {
        int[][] shifts = {{1, 2, 4, 8, 16}, {5, 10, 20, 9, 18}, {25, 19, 7, 14, 28}};
        assertThat(InformationSet.of(QcCode.of("tanner", 31, shifts)).bitsPerColumn())
                .containsExactly(31, 31, 1, 1, 0);
    }

    @Test
    void refusesAMessageOfTheWrongLengthOrAlphabet() {
        InformationSet set = InformationSet.of(QcCode.of("pair", 2, new int[][] {{0, 1}}));
        assertThatThrownBy(() -> set.codeword(new byte[3])).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> set.codeword(new byte[] {0, '1'})).isInstanceOf(BadInputException.class);
    }

    @Test
    void refusesAnEliminationPastItsLimits() {
        int[][] shifts = {{0, 0, 0, 0}, {1, 70_001, 900_007, 313}, {5, 811_111, 17, 456_789}};
        assertThatThrownBy(() -> InformationSet.of(QcCode.of("huge", 1_000_003, shifts)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("limit");
    }

    private static void assertEncodes(QcCode code, Random random) {
        InformationSet set = InformationSet.of(code);
        byte[] message = new byte[set.k()];
        for (int i = 0; i < message.length; i++) {
            message[i] = (byte) random.nextInt(2);
        }
        byte[] word = set.codeword(message);
        assertThat(code.isCodeword(word)).isTrue();
        int[] positions = set.positions();
        assertThat(IntStream.range(0, message.length).allMatch(i -> word[positions[i]] == message[i]))
                .isTrue();
    }

    /** Any density, so that zero rows and columns, full arrays and heavy blocks all occur. */
    private static QcCode randomCode(Random random) {
        int size = SIZES[random.nextInt(SIZES.length)];
        int rows = 1 + random.nextInt(5);
        int columns = 1 + random.nextInt(8);
        double density = 0.2 + random.nextDouble();
        int step = random.nextBoolean() ? 1 : 1 + random.nextInt(4);
        Set<Circulant> circulants = new HashSet<>();
        for (int block = 0; block < rows * columns; block++) {
            int weight = random.nextDouble() >= density ? 0 : random.nextInt(8) == 0 ? 2 : 1;
            for (int i = 0; i < weight; i++) {
                circulants.add(new Circulant(block / columns, block % columns, step * random.nextInt(size) % size));
            }
        }
        return QcCode.of("random", rows, columns, size, circulants);
    }

    /** Random columns of weight three, then a staircase for the rest. */
    private static QcCode binaryCode(int rows, int columns, int randomColumns, Random random) {
        List<Circulant> ones = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            int step = column - randomColumns;
            IntStream checks = step < 0
                    ? random.ints(0, rows).distinct().limit(3)
                    : IntStream.range(step, Math.min(step + 2, rows));
            for (int row : checks.toArray()) {
                ones.add(new Circulant(row, column, 0));
            }
        }
        return QcCode.of("binary", rows, columns, 1, ones);
    }

    /** A bit is a message bit when its column of the expanded H is a sum of columns to its right. */
    private static int[] dependentColumnsFromTheRight(QcCode code) {
        BitSet[] columns = new BitSet[code.length()];
        IntStream.range(0, columns.length).forEach(bit -> columns[bit] = new BitSet());
        for (Circulant c : code.circulants()) {
            for (int i = 0; i < code.circulant(); i++) {
                columns[code.bitOf(c, i)].flip(c.row() * code.circulant() + i);
            }
        }
        Map<Integer, BitSet> basis = new HashMap<>();
        BitSet dependent = new BitSet();
        for (int bit = columns.length - 1; bit >= 0; bit--) {
            BitSet column = columns[bit];
            while (basis.containsKey(column.length())) {
                column.xor(basis.get(column.length()));
            }
            if (column.isEmpty()) {
                dependent.set(bit);
            } else {
                basis.put(column.length(), column);
            }
        }
        return dependent.stream().toArray();
    }
}
