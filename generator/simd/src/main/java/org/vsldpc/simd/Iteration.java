package org.vsldpc.simd;

import org.vsldpc.model.FixedPoint;

/**
 * One layered iteration of every lane. It owns the check messages, and stores them negated, so that a lane with a new
 * frame forgets them by a mask and one addition.
 */
interface Iteration {
    /** A row for each bit, first: it takes a new frame's LLRs, and after {@link #decide} has its posteriors' signs. */
    byte[] bits();

    /** Runs the iteration; {@code keep} is 0 in the lanes that hold a new frame, and −1 in the others. */
    void run(byte[] keep);

    /** Puts the signs into {@link #bits}, at most once after an iteration. */
    void decide();

    /** The least magnitude that corrects to the largest message; any larger one may be clipped to it. */
    static int fullScale(FixedPoint arithmetic, int layer) {
        int factor = arithmetic.factor(layer);
        return (16 * arithmetic.maxMessage() + arithmetic.offset() + factor - 1) / factor;
    }

    /** The largest magnitude that the posterior of a bit of this degree can have, even in the middle of an update. */
    static long reach(FixedPoint arithmetic, int degree) {
        return arithmetic.canSaturate(degree)
                ? arithmetic.maxPosterior() + 2L * arithmetic.maxMessage()
                : arithmetic.maxLlr() + (long) degree * arithmetic.maxMessage();
    }
}
