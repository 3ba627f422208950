package org.vsldpc.codes.algebra;

import org.vsldpc.codes.BadInputException;

/** Bounds an elimination, whose fill-in cannot be known beforehand. It counts work and never time, so it repeats. */
final class Effort {
    private static final long MAX_WORD_OPERATIONS = 150_000_000_000L;
    private static final long MAX_BYTES = 256L << 20;

    private long operations;
    private long bytes;

    /** Books word operations and a change in the memory held. */
    void spend(long wordOperations, long byteChange) {
        operations += wordOperations;
        bytes += byteChange;
        if (operations > MAX_WORD_OPERATIONS || bytes > MAX_BYTES) {
            throw new BadInputException("finding the rank of H passes the limit of " + (MAX_BYTES >> 20) + " MB or "
                    + MAX_WORD_OPERATIONS / 1_000_000_000 + "e9 word operations;"
                    + " use a shorter code, or one whose last columns are triangular");
        }
    }
}
