package org.vsldpc.model.channel;

import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;

/**
 * An endless, numbered sequence of random codewords sent by BPSK over AWGN, in batches of 64. A frame depends on the
 * seed, the code and its number, and Eb/N0 only scales its noise: every decoder, thread and machine sees the same one.
 */
public final class Transmission {
    public static final int BATCH = Long.SIZE;

    static final int WORDS_PER_BIT = BATCH / Noise.SAMPLES_PER_WORD;

    private static final int MAX_DECIBELS = 100;

    private final SlicedEncoder encoder;
    private final int length;
    private final int[] transmitted;
    private final long messageKey;
    private final long noiseKey;
    private final double mean;
    private final double deviation;

    public Transmission(SlicedEncoder encoder, double ebn0, long seed) {
        QcCode code = encoder.code();
        this.encoder = encoder;
        this.length = code.length();
        this.transmitted = new int[code.transmittedLength()];
        int next = 0;
        for (int column : code.transmittedColumns()) {
            for (int i = 0; i < code.circulant(); i++) {
                transmitted[next++] = column * code.circulant() + i;
            }
        }
        long key = Noise.word(Noise.word(seed, 1), Long.parseUnsignedLong(code.fingerprint(), 16));
        this.messageKey = Noise.word(key, 1);
        this.noiseKey = Noise.word(key, 2);
        // An LLR 2y/σ² has mean 2/σ² = 4·R·Eb/N0, and twice that variance.
        this.mean = 4.0 * encoder.messageLength() / transmitted.length * StrictMath.pow(10, requireEbn0(ebn0) / 10);
        this.deviation = Math.sqrt(2 * mean);
    }

    /** Returns Eb/N0 in dB, or refuses it. */
    public static double requireEbn0(double ebn0) {
        if (!(Math.abs(ebn0) <= MAX_DECIBELS)) {
            throw new BadInputException(
                    "Eb/N0 is " + ebn0 + " dB; choose a value from -" + MAX_DECIBELS + " to " + MAX_DECIBELS);
        }
        return ebn0;
    }

    /** One frame's bit of a sliced word. Frames 8g to 8g+7 are bit g of its bytes, so a shift and a mask unpack them. */
    public static int bitOf(long slice, int frame) {
        return (int) (slice >>> (8 * (frame & 7) + (frame >> 3))) & 1;
    }

    public SlicedEncoder encoder() {
        return encoder;
    }

    /** Fills n slices with the codewords of a batch. */
    public void codewords(long batch, long[] slices) {
        long first = batch * encoder.messageLength();
        encoder.encode(index -> Noise.word(messageKey, first + index), slices);
    }

    /** Fills n LLRs for a frame of the batch that {@code slices} holds. Punctured bits are left alone. */
    public void llrs(long batch, int frame, long[] slices, float[] llrs) {
        for (int bit : transmitted) {
            llrs[bit] = (float) llr(batch, frame, bit) * (1 - 2 * bitOf(slices[bit], frame));
        }
    }

    /** The LLR of a bit, had it been 0. Noise is symmetric, so its negative serves for a 1. */
    double llr(long batch, int frame, int bit) {
        long word = Noise.word(noiseKey, counter(batch, bit) + frame / Noise.SAMPLES_PER_WORD);
        return llr(Noise.sample(word, frame % Noise.SAMPLES_PER_WORD));
    }

    double llr(double noise) {
        return mean + deviation * noise;
    }

    /** The noise of {@link Noise#BULK} / {@link #WORDS_PER_BIT} consecutive bits, for all frames of a batch. */
    void noiseWords(long batch, int firstBit, long[] words) {
        Noise.words(noiseKey, counter(batch, firstBit), words);
    }

    int[] transmittedBits() {
        return transmitted;
    }

    private long counter(long batch, int bit) {
        return (batch * length + bit) * WORDS_PER_BIT;
    }
}
