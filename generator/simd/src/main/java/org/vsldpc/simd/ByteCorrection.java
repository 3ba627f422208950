package org.vsldpc.simd;

import org.vsldpc.model.FixedPoint;

/**
 * A layer's {@link FixedPoint#correct} in terms that stay within a byte, so that a multiplier of shorts serves two lanes:
 * {@code max(0, x − steps − ((x·loss + bias) >> shift))}, for x up to {@code fullScale}.
 */
record ByteCorrection(int fullScale, int steps, int loss, int bias, int shift) {
    /** The correction takes away ceil((x·(16 − factor) + offset) / 16); this is that fraction in its lowest terms. */
    static ByteCorrection of(FixedPoint arithmetic, int layer) {
        int loss = 16 - arithmetic.factor(layer);
        int bias = arithmetic.offset() + 15;
        int twos = Integer.numberOfTrailingZeros(loss | 16);
        return new ByteCorrection(
                Iteration.fullScale(arithmetic, layer), bias / 16, loss >> twos, (bias % 16) >> twos, 4 - twos);
    }

    boolean fits() {
        return fullScale <= Byte.MAX_VALUE && fullScale * loss + bias <= 0xff;
    }
}
