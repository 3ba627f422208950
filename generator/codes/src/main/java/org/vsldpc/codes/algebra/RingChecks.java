package org.vsldpc.codes.algebra;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

/**
 * H made triangular over GF(2)[x]/(x^P − 1). Bit i of a block is the coefficient of x^i, so shift e is x^−e. Block
 * column c then obeys g·v = (a sum over the columns to its left) with g | x^P − 1, which leaves deg g bits of v free.
 */
final class RingChecks implements TriangularChecks {
    private final int size;
    private final int columns;
    private final HermiteForm form;

    RingChecks(QcCode code) {
        this.size = code.circulant();
        this.columns = code.columns();
        List<RingVector> rows =
                IntStream.range(0, code.rows()).mapToObj(row -> row(code, row)).toList();
        this.form = new HermiteForm(size, columns, rows);
    }

    private static RingVector row(QcCode code, int row) {
        int size = code.circulant();
        SortedMap<Integer, Polynomial> entries = new TreeMap<>();
        for (Circulant c : code.layer(row)) {
            entries.merge(c.column(), Polynomial.monomial((size - c.shift()) % size), Polynomial::plus);
        }
        return RingVector.of(size, entries);
    }

    @Override
    public int freeBits(int column) {
        return form.divisor(column).degree();
    }

    @Override
    public void complete(byte[] word) {
        Polynomial[] blocks = new Polynomial[columns];
        for (int column = 0; column < columns; column++) {
            int start = column * size;
            if (freeBits(column) < size) {
                Polynomial sum = form.pivot(column).dot(blocks, column);
                int[] taps = form.divisor(column).terms();
                // Coefficient i of g·v = sum gives bit i from earlier ones, since g has the term 1.
                for (int i = freeBits(column); i < size; i++) {
                    int bit = sum.coefficient(i);
                    for (int tap = 1; tap < taps.length; tap++) {
                        bit ^= word[start + i - taps[tap]];
                    }
                    word[start + i] = (byte) bit;
                }
            }
            blocks[column] = Polynomial.ofBits(word, start, size);
        }
    }
}
