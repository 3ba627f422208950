package org.vsldpc.simd;

import org.vsldpc.model.FixedPoint;

/**
 * A layer's {@link FixedPoint#correct} in terms that stay within a byte, so that a multiplier of shorts serves two lanes:
 * {@code max(0, x − steps − ((x·loss + bias) >> shift))}, for x up to {@code fullScale}. A kernel reads the fields, since
 * a call would cost it its registers.
 */
final class ByteCorrection {
    final byte fullScale;
    final byte steps;
    final short loss;
    /** The bias in both bytes. */
    final short biases;

    final int shift;
    /** In both bytes, the bits that the shift does not bring in from the byte above. */
    final short ownBits;
    /** If not, the other fields are of no use. */
    final boolean fits;

    /** The correction takes away ceil((x·(16 − factor) + offset) / 16); this is that fraction in its lowest terms. */
    ByteCorrection(FixedPoint arithmetic, int layer) {
        int top = Iteration.fullScale(arithmetic, layer);
        int sixteenths = 16 - arithmetic.factor(layer);
        int twos = Integer.numberOfTrailingZeros(sixteenths | 16);
        int rounded = arithmetic.offset() + 15;
        int bias = (rounded % 16) >> twos;
        this.fullScale = (byte) top;
        this.steps = (byte) (rounded / 16);
        this.loss = (short) (sixteenths >> twos);
        this.biases = (short) (0x0101 * bias);
        this.shift = 4 - twos;
        this.ownBits = (short) (0x0101 * (0xff >> shift));
        this.fits = top <= Byte.MAX_VALUE && top * loss + bias <= 0xff;
    }
}
