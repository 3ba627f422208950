package org.vsldpc.simtb.stimulus;

import java.util.Random;
import org.vsldpc.codes.QcCode;
import org.vsldpc.simtb.script.Frame;
import org.vsldpc.simtb.script.Packing;

/** Makes the frames of one core. */
public sealed interface FrameSource permits EncoderFrames, DecoderFrames {
    QcCode code();

    Packing input();

    Packing output();

    /** The beats of a well-formed input frame. */
    int inputBeats();

    /** The beats of the longest output frame. */
    int outputBeats();

    /** A frame whose kind follows from its index, in cycles of coprime lengths, so that a few dozen try every kind. */
    Frame varied(int index, Random random);

    /** A well-formed frame that takes a decoder exactly so many iterations. */
    Frame steady(int iterations, Random random);

    /** Random bits, a byte each. */
    static byte[] randomBits(int count, Random random) {
        byte[] bits = new byte[count];
        random.nextBytes(bits);
        for (int i = 0; i < count; i++) {
            bits[i] &= 1;
        }
        return bits;
    }
}
