package org.vsldpc.model.floating;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;
import static org.vsldpc.model.floating.SumProduct.SIGN;

import org.vsldpc.model.FixedPoint;

/** Min-sum with the factor and the offset of a fixed-point decoder, and none of its rounding or saturation. */
public final class MinSum implements CheckRule {
    /** Messages grow geometrically once a frame has converged; this keeps them finite. */
    private static final float MAX_MESSAGE = 1e6f;

    private final FixedPoint correction;
    private final float offset;

    public MinSum(FixedPoint correction) {
        this.correction = correction;
        // A negative offset only sets how the integer decoder rounds.
        this.offset = (float) (Math.max(0, correction.offset()) / (16 * correction.llrScale()));
    }

    @Override
    public float identity() {
        return MAX_MESSAGE;
    }

    @Override
    public void open(float[] llrs, float[] messages, int at, float[] operands, int length) {
        for (int i = 0; i < length; i++) {
            llrs[i] -= messages[at + i];
            operands[i] = llrs[i];
        }
    }

    @Override
    public void combine(float[] a, int aAt, float[] b, int bAt, float[] out, int outAt, int length) {
        for (int i = 0; i < length; i++) {
            int u = floatToRawIntBits(a[aAt + i]);
            int v = floatToRawIntBits(b[bAt + i]);
            int excess = (u & ~SIGN) - (v & ~SIGN);
            // The smaller magnitude, with no branch to mispredict.
            out[outAt + i] = intBitsToFloat(((v & ~SIGN) + (excess & (excess >> 31))) | ((u ^ v) & SIGN));
        }
    }

    @Override
    public void close(int layer, float[] combined, float[] messages, int at, float[] llrs, int length) {
        float factor = correction.factor(layer) / 16f;
        for (int i = 0; i < length; i++) {
            int bits = floatToRawIntBits(Math.abs(combined[i]) * factor - offset);
            messages[at + i] = intBitsToFloat((bits & ~(bits >> 31)) | (floatToRawIntBits(combined[i]) & SIGN));
            llrs[i] += messages[at + i];
        }
    }
}
