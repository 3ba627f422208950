package org.vsldpc.model.channel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A batch of quantised frames, interleaved so that one vector load takes the same bit of many frames. */
public final class LlrBlock {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x0101010101010101L;

    private final byte[] llrs;
    private final byte[] messages;
    private final long[] packed = new long[8];

    public LlrBlock(int length, int messageLength) {
        this.llrs = new byte[length * Transmission.BATCH];
        this.messages = new byte[(messageLength + 7) / 8 * Transmission.BATCH];
    }

    /** The saturated LLR of bit b of frame f, over all its copies, is at 64·b + f. It is 0 where b is not sent. */
    public byte[] llrs() {
        return llrs;
    }

    /** Bit i of frame f's message is bit i mod 8 of the byte at 64·(i / 8) + f. */
    public byte[] messages() {
        return messages;
    }

    /** Takes the messages from these positions of sliced codewords. */
    public void putMessages(long[] slices, int[] positions) {
        for (int first = 0; first < positions.length; first += 8) {
            putEight(slices, positions, first);
        }
    }

    /** Byte j of a slice holds frames j, 8 + j and so on, so eight slices are eight 8 × 8 matrices to transpose. */
    private void putEight(long[] slices, int[] positions, int first) {
        for (int i = 0; i < 8; i++) {
            packed[i] = first + i < positions.length ? slices[positions[first + i]] : 0;
        }
        for (int i = 0; i < 4; i++) {
            exchange(i, 4, 0x0f * LOW_BITS);
        }
        for (int i = 0; i < 4; i++) {
            exchange(i + (i & 2), 2, 0x33 * LOW_BITS);
        }
        for (int i = 0; i < 4; i++) {
            exchange(2 * i, 1, 0x55 * LOW_BITS);
        }
        for (int group = 0; group < 8; group++) {
            EIGHT_BYTES.set(messages, first / 8 * Transmission.BATCH + 8 * group, packed[group]);
        }
    }

    private void exchange(int row, int distance, long lowColumns) {
        long differing = (packed[row] >>> distance ^ packed[row + distance]) & lowColumns;
        packed[row] ^= differing << distance;
        packed[row + distance] ^= differing;
    }
}
