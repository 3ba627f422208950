package org.vsldpc.bundle;

import org.vsldpc.codes.QcCode;

/**
 * A frame on one port at the default width, where a beat is a block column.
 *
 * @param units bits or LLRs a frame
 * @param columns beats a frame
 * @param columnBits the bits of tdata that are not padding
 * @param portBits the width of tdata
 */
record StreamShape(int units, int frameBits, int columns, int columnBits, int portBits) {
    static StreamShape ofBits(QcCode code, int bits) {
        return of(code.circulant(), bits, 1);
    }

    static StreamShape ofLlrs(QcCode code) {
        return of(code.circulant(), code.transmittedLength(), Byte.SIZE);
    }

    private static StreamShape of(int circulant, int units, int unitBits) {
        int columnBits = circulant * unitBits;
        return new StreamShape(
                units, units * unitBits, (units + circulant - 1) / circulant, columnBits, (columnBits + 7) / 8 * 8);
    }

    int unitBits() {
        return frameBits / units;
    }
}
