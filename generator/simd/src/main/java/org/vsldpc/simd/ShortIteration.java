package org.vsldpc.simd;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.vsldpc.simd.Lanes.BYTES;
import static org.vsldpc.simd.Lanes.SHORTS;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;

/**
 * The check update of {@link ByteIteration} for widths that do not fit a byte. The even lanes and the odd lanes are two
 * halves, each a vector of shorts, and a row's index in a half is half its index in bytes.
 */
final class ShortIteration implements Iteration {
    private static final int WIDTH = SHORTS.length();
    private static final int START = Lanes.START / 2;

    private final Graph graph;
    private final FixedPoint arithmetic;
    private final byte[] bits;
    private final Half even;
    private final Half odd;
    private final short[] extrinsics;

    private static final class Half {
        final short[] posteriors;
        final short[] messages;
        final short[] keep = new short[WIDTH];

        Half(Graph graph) {
            this.posteriors = new short[START + graph.code.length() * WIDTH];
            this.messages = new short[START + graph.bitRows.length * WIDTH];
        }
    }

    ShortIteration(Graph graph, FixedPoint arithmetic) {
        this.graph = graph;
        this.arithmetic = arithmetic;
        this.bits = Lanes.rows(graph.code.length());
        this.even = new Half(graph);
        this.odd = new Half(graph);
        this.extrinsics = new short[START + graph.maxCheckDegree * WIDTH];
    }

    static boolean fits(QcCode code, FixedPoint arithmetic) {
        return Arrays.stream(code.columnDegrees())
                .allMatch(degree -> Iteration.reach(arithmetic, degree) <= Short.MAX_VALUE);
    }

    @Override
    public byte[] bits() {
        return bits;
    }

    @Override
    public void run(byte[] keep) {
        for (int i = 0; i < WIDTH; i++) {
            even.keep[i] = keep[2 * i];
            odd.keep[i] = keep[2 * i + 1];
        }
        widen(bits, even, 8);
        widen(bits, odd, 0);
        run(even);
        run(odd);
        narrow(bits);
    }

    private void run(Half half) {
        int size = graph.code.circulant();
        for (int layer = 0; layer < graph.code.rows(); layer++) {
            int factor = arithmetic.factor(layer);
            // This magnitude corrects to full scale, and times the factor it still fits a short.
            int largest = (16 * arithmetic.maxMessage() + arithmetic.offset()) / factor + 1;
            for (int check = layer * size; check < (layer + 1) * size; check++) {
                int first = graph.firstEdges[check];
                update(half, first, graph.firstEdges[check + 1] - first, (short) factor, (short) largest);
            }
        }
    }

    private void update(Half half, int first, int degree, short factor, short largest) {
        short offset = (short) arithmetic.offset();
        short maxMessage = (short) arithmetic.maxMessage();
        short limit = (short) arithmetic.maxPosterior();
        int[] bitRows = graph.bitRows;
        short[] posteriors = half.posteriors;
        short[] messages = half.messages;
        short[] scratch = extrinsics;
        ShortVector kept = ShortVector.fromArray(SHORTS, half.keep, 0);
        ShortVector least = ShortVector.broadcast(SHORTS, largest);
        ShortVector second = least;
        ShortVector parity = ShortVector.zero(SHORTS);
        for (int i = 0; i < degree; i++) {
            ShortVector old = ShortVector.fromArray(SHORTS, messages, START + (first + i) * WIDTH)
                    .and(kept);
            ShortVector extrinsic = ShortVector.fromArray(SHORTS, posteriors, bitRows[first + i] >> 1)
                    .sub(old);
            extrinsic.intoArray(scratch, START + i * WIDTH);
            ShortVector magnitude = extrinsic.abs();
            parity = parity.lanewise(XOR, extrinsic);
            second = second.min(least.max(magnitude));
            least = least.min(magnitude);
        }
        ShortVector aboveLeast = least.add((short) 1);
        ShortVector low =
                least.mul(factor).sub(offset).max((short) 0).lanewise(ASHR, 4).min(maxMessage);
        ShortVector high =
                second.mul(factor).sub(offset).max((short) 0).lanewise(ASHR, 4).min(maxMessage);
        ShortVector change = low.lanewise(XOR, high);
        for (int i = 0; i < degree; i++) {
            ShortVector extrinsic = ShortVector.fromArray(SHORTS, scratch, START + i * WIDTH);
            ShortVector isLeast = extrinsic.abs().sub(aboveLeast).lanewise(ASHR, 15);
            ShortVector isNegative = extrinsic.lanewise(XOR, parity).lanewise(ASHR, 15);
            ShortVector message = isLeast.and(change)
                    .lanewise(XOR, low)
                    .lanewise(XOR, isNegative)
                    .sub(isNegative);
            message.intoArray(messages, START + (first + i) * WIDTH);
            extrinsic.add(message).min(limit).max((short) -limit).intoArray(posteriors, bitRows[first + i] >> 1);
        }
    }

    /** Takes over the LLRs of the lanes that hold a new frame. */
    private static void widen(byte[] llrs, Half half, int shift) {
        ShortVector kept = ShortVector.fromArray(SHORTS, half.keep, 0);
        for (int at = START; at < half.posteriors.length; at += WIDTH) {
            ShortVector fresh = ByteVector.fromArray(BYTES, llrs, 2 * at)
                    .reinterpretAsShorts()
                    .lanewise(LSHL, shift)
                    .lanewise(ASHR, 8);
            ShortVector.fromArray(SHORTS, half.posteriors, at)
                    .lanewise(XOR, fresh)
                    .and(kept)
                    .lanewise(XOR, fresh)
                    .intoArray(half.posteriors, at);
        }
    }

    /** Hands back each posterior's high byte, which holds its sign. */
    private void narrow(byte[] signs) {
        for (int at = START; at < even.posteriors.length; at += WIDTH) {
            ShortVector.fromArray(SHORTS, even.posteriors, at)
                    .lanewise(LSHR, 8)
                    .or(ShortVector.fromArray(SHORTS, odd.posteriors, at).and((short) 0xff00))
                    .reinterpretAsBytes()
                    .intoArray(signs, 2 * at);
        }
    }
}
