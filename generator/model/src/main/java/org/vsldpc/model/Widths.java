package org.vsldpc.model;

import static org.vsldpc.codes.BadInputException.requireRange;

import org.vsldpc.codes.PublicApi;

/** The bits of a channel LLR, a check message and a posterior, the sign counted in each. */
@PublicApi
public record Widths(int llrBits, int messageBits, int posteriorBits) {

    public Widths {
        require(llrBits, messageBits, posteriorBits);
    }

    static void require(int llrBits, int messageBits, int posteriorBits) {
        requireRange("--llr-bits", llrBits, 2, 8);
        requireRange("--message-bits", messageBits, 2, 8);
        requireRange("--posterior-bits", posteriorBits, Math.max(llrBits, messageBits), 16);
    }

    public static Widths of(FixedPoint arithmetic) {
        return new Widths(arithmetic.llrBits(), arithmetic.messageBits(), arithmetic.posteriorBits());
    }

    @Override
    public String toString() {
        return llrBits + "/" + messageBits + "/" + posteriorBits;
    }
}
