package org.vsldpc.codes.algebra;

import org.vsldpc.codes.QcCode;

/**
 * H made triangular over GF(2)[x]/(x^P − 1). Block column c obeys g·v = (a sum over the columns to its left) with g |
 * x^P − 1, which leaves deg g bits of v free.
 */
final class RingChecks implements TriangularChecks {
    private final int size;
    private final int columns;
    private final HermiteForm form;

    RingChecks(QcCode code) {
        this.size = code.circulant();
        this.columns = code.columns();
        this.form = HermiteForm.of(code);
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
