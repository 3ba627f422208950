package org.vsldpc.model.floating;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

/**
 * The exact check rule. An operand is ±u with u = exp(−|LLR|), and two combine to (u + v) / (1 + uv). Nothing is
 * subtracted, so unlike tanh this loses no precision as LLRs grow; any finite LLR is taken, and messages stop at 80.
 *
 * <p>The exponential and the logarithm are spelt out, so that the vector version can give the very same bits.
 */
public final class SumProduct implements CheckRule {
    /** exp(−80) is near the smallest normal float. */
    public static final float MAX_MESSAGE = 80;
    /** Added to the factors of uv, where it is lost in rounding, to keep clear of slow subnormal products. */
    public static final float TINY = 1e-15f;
    /** 1.5·2^23: adding it rounds a float to an integer, which then stands in the low bits. */
    public static final float ROUNDER = 0x1.8p23f;

    public static final float LN_2 = (float) 0.6931471805599453;
    public static final int SIGN = Integer.MIN_VALUE;
    public static final int ROOT_HALF_BITS = 0x3f3504f3;
    public static final float IDENTITY = exponential(MAX_MESSAGE);

    @Override
    public float identity() {
        return IDENTITY;
    }

    @Override
    public void open(float[] llrs, float[] messages, int at, float[] operands, int length) {
        for (int i = 0; i < length; i++) {
            llrs[i] -= messages[at + i];
            int bits = floatToRawIntBits(llrs[i]);
            float magnitude = intBitsToFloat(Math.min(bits & ~SIGN, floatToRawIntBits(MAX_MESSAGE)));
            operands[i] = withSign(exponential(magnitude), bits);
        }
    }

    @Override
    public void combine(float[] a, int aAt, float[] b, int bAt, float[] out, int outAt, int length) {
        for (int i = 0; i < length; i++) {
            float u = Math.abs(a[aAt + i]);
            float v = Math.abs(b[bAt + i]);
            int signs = floatToRawIntBits(a[aAt + i]) ^ floatToRawIntBits(b[bAt + i]);
            out[outAt + i] = withSign((u + v) / ((u + TINY) * (v + TINY) + 1), signs);
        }
    }

    @Override
    public void close(int layer, float[] combined, float[] messages, int at, float[] llrs, int length) {
        for (int i = 0; i < length; i++) {
            int bits = floatToRawIntBits(combined[i]);
            messages[at + i] = withSign(Math.abs(logarithm(bits & ~SIGN)), bits);
            llrs[i] += messages[at + i];
        }
    }

    /** exp(−x) = 2^n · exp(y), with |y| ≤ ln 2 / 2 and a Taylor series. */
    private static float exponential(float x) {
        float rounded = x * (-1 / LN_2) + ROUNDER;
        float y = (rounded - ROUNDER) * -LN_2 - x;
        float series = ((((y * (1f / 120) + 1f / 24) * y + 1f / 6) * y + 0.5f) * y + 1) * y + 1;
        return intBitsToFloat(floatToRawIntBits(series) + (floatToRawIntBits(rounded) << 23));
    }

    /** ln(2^n · m) = n ln 2 + 2 artanh((m − 1) / (m + 1)), with m within a factor √2 of 1. */
    private static float logarithm(int bits) {
        int exponent = (bits - ROOT_HALF_BITS) >> 23;
        float m = intBitsToFloat(bits - (exponent << 23));
        float s = (m - 1) / (m + 1);
        float square = s * s;
        float n = intBitsToFloat(exponent + floatToRawIntBits(ROUNDER)) - ROUNDER;
        return ((square * 0.4f + 2f / 3) * square + 2) * s + n * LN_2;
    }

    private static float withSign(float magnitude, int signBit) {
        return intBitsToFloat(floatToRawIntBits(magnitude) | (signBit & SIGN));
    }
}
