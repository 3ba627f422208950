package org.vsldpc.simd;

import java.util.Arrays;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;

/** One layered iteration of every lane. It owns the check messages. */
interface Iteration {
    /**
     * Runs the iteration.
     *
     * @param posteriors a row for each bit: a new frame's LLRs going in, and at least the posteriors' signs coming out
     * @param keep 0 in the lanes that hold a new frame, and −1 in the others
     */
    void run(byte[] posteriors, byte[] keep);

    /** The largest LLR plus messages that a bit can have. A posterior that never saturated is such a sum. */
    static long largestSum(QcCode code, FixedPoint arithmetic) {
        return arithmetic.maxLlr()
                + (long) Arrays.stream(code.columnDegrees()).max().orElse(0) * arithmetic.maxMessage();
    }
}
