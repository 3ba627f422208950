package org.vsldpc.model.channel;

import static org.vsldpc.model.channel.Modulator.MARK;
import static org.vsldpc.model.channel.Transmission.BATCH;

import org.vsldpc.model.FixedPoint;

/**
 * A transmission as a fixed-point decoder receives it: exactly {@link FixedPoint#quantise} of each LLR. A table gives it
 * for most cells of the noise, and marks the few that hold a step of the quantiser. One thread may use it.
 */
public final class Quantiser {
    private final Transmission transmission;
    private final FixedPoint arithmetic;
    private final Modulator modulator;
    private final int[] positions;
    private final byte[] byCell = new byte[Noise.CELLS];
    private final long[] slices;
    private final byte[] copies = new byte[BATCH];
    private final int[] sums = new int[BATCH];

    public Quantiser(Transmission transmission, FixedPoint arithmetic) {
        this(transmission, arithmetic, Modulator.PLAIN);
    }

    public Quantiser(Transmission transmission, FixedPoint arithmetic, Modulator modulator) {
        this.transmission = transmission;
        this.arithmetic = arithmetic;
        this.modulator = modulator;
        this.positions = transmission.encoder().positions();
        this.slices = new long[transmission.encoder().code().length()];
        int low = arithmetic.quantise(transmission.llr(Noise.edge(0)));
        for (int cell = 0; cell < byCell.length; cell++) {
            int high = arithmetic.quantise(transmission.llr(Noise.edge(cell + 1)));
            byCell[cell] = low == high ? (byte) low : MARK;
            low = high;
        }
    }

    public void fill(long batch, LlrBlock block) {
        transmission.codewords(batch, slices);
        int[] bits = transmission.transmittedBits();
        for (int first = 0, end = 0; first < bits.length; first = end) {
            while (end < Math.min(bits.length, first + Modulator.MOST_ROWS) && bits[end] == bits[first] + end - first) {
                end++;
            }
            receive(batch, bits[first], bits[end - 1] + 1, block.llrs());
        }
        addRepeats(batch, block.llrs());
        block.putMessages(slices, positions);
    }

    private void receive(long batch, int firstBit, int endBit, byte[] llrs) {
        int end = endBit * BATCH;
        modulator.lookUp(transmission.noiseState(batch, firstBit), byCell, llrs, firstBit * BATCH, end);
        for (int at = modulator.nextMark(llrs, firstBit * BATCH, end); at < end; ) {
            llrs[at] = (byte) arithmetic.quantise(transmission.llr(batch, at % BATCH, at / BATCH));
            at = modulator.nextMark(llrs, at - at % BATCH, end);
        }
        modulator.negateOnes(llrs, slices, firstBit, endBit);
    }

    /** Adds each further copy of a bit, quantised by itself, and saturates the whole sum once. */
    private void addRepeats(long batch, byte[] llrs) {
        int[] repeated = transmission.repeatedBits();
        for (int copy = 0; copy < repeated.length; copy++) {
            modulator.lookUp(transmission.repeatState(batch, copy), byCell, copies, 0, BATCH);
            for (int frame = 0; frame < BATCH; frame++) {
                sums[frame] += copies[frame] == MARK
                        ? arithmetic.quantise(transmission.repeatLlr(batch, frame, copy))
                        : copies[frame];
            }
            if (copy + 1 == repeated.length || repeated[copy + 1] != repeated[copy]) {
                addSums(repeated[copy], llrs);
            }
        }
    }

    private void addSums(int bit, byte[] llrs) {
        int limit = arithmetic.maxLlr();
        for (int frame = 0; frame < BATCH; frame++) {
            int sum = llrs[bit * BATCH + frame] + sums[frame] * (1 - 2 * Transmission.bitOf(slices[bit], frame));
            llrs[bit * BATCH + frame] = (byte) Math.max(-limit, Math.min(limit, sum));
            sums[frame] = 0;
        }
    }
}
