package org.vsldpc.codes.algebra;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/**
 * The true rank of H, and the k = n − rank codeword positions that carry the message. They lie as far left as the code
 * allows, which makes them a prefix of each block column. Immutable, and safe to share between threads.
 */
@PublicApi
public final class InformationSet {
    private static final int SMALLEST_RING_CIRCULANT = 8;
    /** One command asks several times for the same code, and an unstructured long one takes seconds. */
    private static final Map<QcCode, InformationSet> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final int length;
    private final TriangularChecks checks;
    private final int[] bitsPerColumn;
    private final int[] positions;

    private InformationSet(QcCode code) {
        int size = code.circulant();
        this.length = code.length();
        this.checks = size < SMALLEST_RING_CIRCULANT ? new BinaryChecks(code) : new RingChecks(code);
        int[] free = IntStream.range(0, code.columns()).map(checks::freeBits).toArray();
        this.bitsPerColumn = free;
        this.positions = IntStream.range(0, length)
                .filter(bit -> bit % size < free[bit / size])
                .toArray();
    }

    /** Triangularises H. A code whose elimination fills in past the limits of work or memory is refused. */
    public static InformationSet of(QcCode code) {
        return KNOWN.computeIfAbsent(code, InformationSet::new);
    }

    /** The rank of H over GF(2). */
    public int rank() {
        return length - positions.length;
    }

    /** The number of message bits, which may be 0. */
    public int k() {
        return positions.length;
    }

    /** The codeword position of each message bit, ascending. */
    public int[] positions() {
        return positions.clone();
    }

    /** For each block column, how many of its first bits are message bits. */
    public int[] bitsPerColumn() {
        return bitsPerColumn.clone();
    }

    /** The one codeword that has {@code message} at the information positions. Bits are bytes of 0 or 1. */
    public byte[] codeword(byte[] message) {
        if (message.length != k()) {
            throw new BadInputException("the message has " + message.length + " bits; this code needs " + k());
        }
        byte[] word = new byte[length];
        for (int i = 0; i < message.length; i++) {
            if ((message[i] & ~1) != 0) {
                throw new BadInputException("message bit " + i + " is " + message[i] + "; give 0 or 1");
            }
            word[positions[i]] = message[i];
        }
        checks.complete(word);
        return word;
    }
}
