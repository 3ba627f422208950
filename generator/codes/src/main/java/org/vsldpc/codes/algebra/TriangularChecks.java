package org.vsldpc.codes.algebra;

/** The checks of a code, rewritten so that each parity bit follows from the bits to its left. */
sealed interface TriangularChecks permits RingChecks, BinaryChecks {
    /** How many bits of this block column are free. They are its first. */
    int freeBits(int column);

    /** Sets the parity bits of a word of n bits, a byte each, from its free bits. */
    void complete(byte[] word);
}
