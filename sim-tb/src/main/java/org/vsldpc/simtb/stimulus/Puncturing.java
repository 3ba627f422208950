package org.vsldpc.simtb.stimulus;

import org.vsldpc.codes.QcCode;

/** Moves between a whole codeword and the bits of it that are transmitted. */
final class Puncturing {
    private Puncturing() {}

    static byte[] transmitted(QcCode code, byte[] codeword) {
        byte[] sent = new byte[code.transmittedLength()];
        int next = 0;
        for (int column : code.transmittedColumns()) {
            System.arraycopy(codeword, column * code.circulant(), sent, next, code.circulant());
            next += code.circulant();
        }
        return sent;
    }

    /** A copy of {@code codeword} with {@code sent} in the place of its transmitted bits. */
    static byte[] withTransmitted(QcCode code, byte[] codeword, byte[] sent) {
        byte[] whole = codeword.clone();
        int next = 0;
        for (int column : code.transmittedColumns()) {
            System.arraycopy(sent, next, whole, column * code.circulant(), code.circulant());
            next += code.circulant();
        }
        return whole;
    }
}
