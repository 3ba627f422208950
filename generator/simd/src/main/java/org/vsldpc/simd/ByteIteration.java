package org.vsldpc.simd;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.vsldpc.simd.Lanes.BYTES;
import static org.vsldpc.simd.Lanes.COUNT;
import static org.vsldpc.simd.Lanes.START;

import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;

/**
 * The reference decoder's check update in bytes, a frame in each lane.
 *
 * <p>The correction never falls as a magnitude grows, so it is applied to the two minima and not to every edge. Masks
 * are made by arithmetic, which JDK 17 compiles better than comparisons. No method takes or returns a vector: one that
 * the compiler chose not to inline would put them on the heap.
 */
final class ByteIteration implements Iteration {
    /** Leaves room for one more than a minimum. */
    private static final int LARGEST = 126;

    private static final int LEAST = Lanes.row(0);
    private static final int SECOND = Lanes.row(1);
    private static final int PARITY = Lanes.row(2);
    private static final int ABOVE_LEAST = Lanes.row(3);
    private static final int CHECK_ROWS = 4;

    private final Graph graph;
    private final FixedPoint arithmetic;
    private final boolean folds;
    private final byte[] messages;
    private final byte[] extrinsics;
    private final byte[] summary = Lanes.rows(CHECK_ROWS);

    ByteIteration(Graph graph, FixedPoint arithmetic) {
        this.graph = graph;
        this.arithmetic = arithmetic;
        this.folds = overflows(graph.code, arithmetic);
        this.messages = Lanes.rows(graph.bitRows.length);
        this.extrinsics = Lanes.rows(graph.maxCheckDegree);
    }

    /** Whether bytes give the reference's results: all the magnitudes that they cannot tell apart are full scale. */
    static boolean fits(QcCode code, FixedPoint arithmetic) {
        boolean overflows = overflows(code, arithmetic);
        if (overflows) {
            return false;
        }
        int exactUpTo = overflows ? arithmetic.maxPosterior() - 3 * arithmetic.maxMessage() : LARGEST;
        return IntStream.range(0, code.rows())
                .allMatch(layer -> arithmetic.correct(layer, exactUpTo) == arithmetic.maxMessage());
    }

    /** Whether a posterior, less an old message and plus a new one, can leave a byte. */
    private static boolean overflows(QcCode code, FixedPoint arithmetic) {
        long sum = Iteration.largestSum(code, arithmetic);
        return (sum <= arithmetic.maxPosterior() ? sum : arithmetic.maxPosterior() + 2 * arithmetic.maxMessage())
                > Byte.MAX_VALUE;
    }

    @Override
    public void run(byte[] posteriors, byte[] keep) {
        int size = graph.code.circulant();
        byte limit = (byte) Math.min(Byte.MAX_VALUE, arithmetic.maxPosterior());
        byte swing = (byte) (2 * arithmetic.maxMessage());
        for (int layer = 0; layer < graph.code.rows(); layer++) {
            short factor = (short) arithmetic.factor(layer);
            for (int check = layer * size; check < (layer + 1) * size; check++) {
                int first = graph.firstEdges[check];
                int degree = graph.firstEdges[check + 1] - first;
                search(posteriors, keep, first, degree, folds ? (byte) (limit - swing) : limit);
                correct(factor, (short) arithmetic.offset(), (byte) arithmetic.maxMessage());
                reply(posteriors, first, degree, limit);
            }
        }
    }

    private void search(byte[] posteriors, byte[] keep, int first, int degree, byte reach) {
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        ByteVector least = ByteVector.broadcast(BYTES, (byte) LARGEST);
        ByteVector second = least;
        ByteVector parity = ByteVector.zero(BYTES);
        for (int i = 0; i < degree; i++) {
            ByteVector old = ByteVector.fromArray(BYTES, messages, START + (first + i) * COUNT)
                    .and(kept);
            ByteVector extrinsic = ByteVector.fromArray(BYTES, posteriors, graph.bitRows[first + i])
                    .sub(old);
            extrinsic.intoArray(extrinsics, START + i * COUNT);
            ByteVector magnitude = extrinsic.abs();
            parity = parity.lanewise(XOR, extrinsic);
            second = second.min(least.max(magnitude));
            least = least.min(magnitude);
        }
        least.intoArray(summary, LEAST);
        second.intoArray(summary, SECOND);
        parity.intoArray(summary, PARITY);
        least.add((byte) 1).intoArray(summary, ABOVE_LEAST);
    }

    /** Bytes have no multiplier, so even and odd lanes are corrected apart, as shorts. */
    private void correct(short factor, short offset, byte maxMessage) {
        for (int row = LEAST; row <= SECOND; row += COUNT) {
            ShortVector pairs = ByteVector.fromArray(BYTES, summary, row).reinterpretAsShorts();
            ShortVector even = pairs.and((short) 0xff).mul(factor).sub(offset).max((short) 0);
            ShortVector odd = pairs.lanewise(LSHR, 8).mul(factor).sub(offset).max((short) 0);
            even.lanewise(ASHR, 4)
                    .or(odd.lanewise(LSHL, 4).and((short) 0xff00))
                    .reinterpretAsBytes()
                    .min(maxMessage)
                    .intoArray(summary, row);
        }
    }

    private void reply(byte[] posteriors, int first, int degree, byte limit) {
        ByteVector least = ByteVector.fromArray(BYTES, summary, LEAST);
        ByteVector change = ByteVector.fromArray(BYTES, summary, SECOND).lanewise(XOR, least);
        ByteVector parity = ByteVector.fromArray(BYTES, summary, PARITY);
        ByteVector aboveLeast = ByteVector.fromArray(BYTES, summary, ABOVE_LEAST);
        for (int i = 0; i < degree; i++) {
            ByteVector extrinsic = ByteVector.fromArray(BYTES, extrinsics, START + i * COUNT);
            ByteVector isLeast = extrinsic.abs().min(aboveLeast).sub(aboveLeast);
            ByteVector isNegative =
                    extrinsic.lanewise(XOR, parity).min((byte) 0).max((byte) -1);
            ByteVector message = isLeast.and(change)
                    .lanewise(XOR, least)
                    .lanewise(XOR, isNegative)
                    .sub(isNegative);
            message.intoArray(messages, START + (first + i) * COUNT);
            extrinsic.add(message).min(limit).max((byte) -limit).intoArray(posteriors, graph.bitRows[first + i]);
        }
    }
}
