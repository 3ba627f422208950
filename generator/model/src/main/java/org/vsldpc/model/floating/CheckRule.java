package org.vsldpc.model.floating;

/**
 * A check's arithmetic, as passes over arrays. An extrinsic LLR is turned into an operand, the operands of the other
 * edges are combined, and the result is turned into a message. Lengths are multiples of {@link #GRAIN}.
 */
public interface CheckRule {
    /** The floats in the widest vector that a rule may use. */
    int GRAIN = 16;

    /** The operand of a bit that is surely 0, which changes nothing that it is combined with. */
    float identity();

    /** Takes the old messages, from {@code at} on, out of the LLRs, and makes operands of what is left. */
    void open(float[] llrs, float[] messages, int at, float[] operands, int length);

    /** Combines two runs of operands, lowest index first; {@code out} may run {@link #GRAIN} or more ahead of them. */
    void combine(float[] a, int aAt, float[] b, int bAt, float[] out, int outAt, int length);

    /** Makes messages of combined operands, stores them from {@code at} on, and adds them to the LLRs. */
    void close(int layer, float[] combined, float[] messages, int at, float[] llrs, int length);
}
