package org.vsldpc.simd;

import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.vsldpc.model.channel.Transmission.BATCH;
import static org.vsldpc.simd.VectorLanes.BYTES;
import static org.vsldpc.simd.VectorLanes.COUNT;
import static org.vsldpc.simd.VectorLanes.ZEROS;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.LongStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.vsldpc.model.channel.Modulator;
import org.vsldpc.model.channel.Noise;

/** {@link Modulator#PLAIN} in vectors. */
final class VectorModulator implements Modulator {
    private static final VectorSpecies<Long> LONGS = VectorLanes.SHAPE.withLanes(long.class);
    private static final VarHandle TWO_BYTES =
            MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long[] STRIDES =
            LongStream.range(0, LONGS.length()).map(i -> i * Noise.GOLDEN).toArray();
    /** For each frame, its bit in its byte of a slice. */
    private static final byte[] FRAME_BITS = new byte[BATCH];

    static {
        for (int frame = 0; frame < BATCH; frame++) {
            FRAME_BITS[frame] = (byte) (1 << (frame / 8));
        }
    }

    /** Two bytes each. From a short array, the compiler would load sixteen ahead and run out of registers. */
    private final byte[] samples = new byte[2 * MOST_ROWS * BATCH];

    @Override
    public void lookUp(long state, byte[] table, byte[] llrs, int from, int end) {
        draw(state, end - from);
        byte[] samples = this.samples;
        // This is Noise.cell; masking by the table's own length spares the bounds checks.
        int mask = table.length - 1;
        for (int i = 0; i < end - from; i++) {
            llrs[from + i] = table[(char) TWO_BYTES.get(samples, 2 * i) & mask];
        }
    }

    /** The words of SplitMix64, cut into their samples. */
    private void draw(long state, int count) {
        byte[] samples = this.samples;
        LongVector step = LongVector.broadcast(LONGS, LONGS.length() * Noise.GOLDEN);
        LongVector firstMixer = LongVector.broadcast(LONGS, Noise.FIRST_MIXER);
        LongVector secondMixer = LongVector.broadcast(LONGS, Noise.SECOND_MIXER);
        LongVector states = LongVector.fromArray(LONGS, STRIDES, 0).add(LongVector.broadcast(LONGS, state));
        for (int at = 0; at < 2 * count; at += COUNT) {
            LongVector once = states.lanewise(XOR, states.lanewise(LSHR, 30)).mul(firstMixer);
            LongVector twice = once.lanewise(XOR, once.lanewise(LSHR, 27)).mul(secondMixer);
            twice.lanewise(XOR, twice.lanewise(LSHR, 31)).reinterpretAsBytes().intoArray(samples, at);
            states = states.add(step);
        }
    }

    @Override
    public void negateOnes(byte[] llrs, long[] slices, int firstBit, int endBit) {
        ByteVector zero = ByteVector.fromArray(BYTES, ZEROS, 0);
        for (int frame = 0; frame < BATCH; frame += COUNT) {
            ByteVector frameBits = ByteVector.fromArray(BYTES, FRAME_BITS, frame);
            for (int bit = firstBit; bit < endBit; bit++) {
                VectorMask<Byte> sentZero = LongVector.broadcast(LONGS, slices[bit])
                        .reinterpretAsBytes()
                        .and(frameBits)
                        .compare(EQ, zero);
                ByteVector row = ByteVector.fromArray(BYTES, llrs, bit * BATCH + frame);
                zero.sub(row).blend(row, sentZero).intoArray(llrs, bit * BATCH + frame);
            }
        }
    }

    @Override
    public int nextMark(byte[] llrs, int from, int end) {
        ByteVector marks = ByteVector.broadcast(BYTES, MARK);
        for (int at = from; at < end; at += COUNT) {
            VectorMask<Byte> marked = ByteVector.fromArray(BYTES, llrs, at).compare(EQ, marks);
            if (marked.anyTrue()) {
                return at + marked.firstTrue();
            }
        }
        return end;
    }
}
