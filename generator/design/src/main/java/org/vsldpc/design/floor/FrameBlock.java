package org.vsldpc.design.floor;

import java.util.ArrayList;
import java.util.List;
import org.vsldpc.model.channel.LlrBlock;
import org.vsldpc.model.channel.Modulator;
import org.vsldpc.model.channel.Transmission;

/**
 * 64 frames, each a codeword and the LLRs that its bits would have had as zeros. The codeword is random because the
 * decoder takes a posterior of 0 for a 0, which favours the all-zero word.
 */
final class FrameBlock {
    static final int LANES = Transmission.BATCH;

    /** One frame outside a block. */
    static final class Frame {
        final byte[] values;
        private final byte[] word;

        private Frame(int length) {
            values = new byte[length];
            word = new byte[length];
        }
    }

    /** The value of bit b in lane f is at 64·b + f. */
    final byte[] values;
    /** The codewords, in the slices of {@link Transmission#bitOf}. */
    final long[] words;

    FrameBlock(int length) {
        values = new byte[length * LANES];
        words = new long[length];
    }

    /** A block of these frames, repeated in order if they are fewer than 64. */
    static FrameBlock of(List<Frame> frames) {
        FrameBlock block = new FrameBlock(frames.get(0).values.length);
        for (int lane = 0; lane < LANES; lane++) {
            block.put(lane, frames.get(lane % frames.size()));
        }
        return block;
    }

    int sentBit(int bit, int lane) {
        return Transmission.bitOf(words[bit], lane);
    }

    Frame frame(int lane) {
        Frame frame = new Frame(words.length);
        for (int bit = 0; bit < words.length; bit++) {
            frame.values[bit] = values[bit * LANES + lane];
            frame.word[bit] = (byte) sentBit(bit, lane);
        }
        return frame;
    }

    /** The frames of the lanes whose bits are set. */
    List<Frame> frames(long lanes) {
        List<Frame> frames = new ArrayList<>();
        for (long rest = lanes; rest != 0; rest &= rest - 1) {
            frames.add(frame(Long.numberOfTrailingZeros(rest)));
        }
        return frames;
    }

    void put(int lane, Frame frame) {
        int place = 8 * (lane & 7) + (lane >> 3);
        for (int bit = 0; bit < words.length; bit++) {
            values[bit * LANES + lane] = frame.values[bit];
            words[bit] = (words[bit] & ~(1L << place)) | ((long) frame.word[bit] << place);
        }
    }

    /** Writes the frames as a decoder receives them, and their bits at the positions where errors count. */
    void deliver(LlrBlock block, int[] positions, Modulator modulator) {
        System.arraycopy(values, 0, block.llrs(), 0, values.length);
        modulator.negateOnes(block.llrs(), words, 0, words.length);
        block.putMessages(words, positions);
    }
}
