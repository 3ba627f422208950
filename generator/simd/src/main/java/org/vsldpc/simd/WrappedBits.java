package org.vsldpc.simd;

import static org.vsldpc.simd.VectorLanes.BYTES;
import static org.vsldpc.simd.VectorLanes.COUNT;
import static org.vsldpc.simd.VectorLanes.START;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import org.vsldpc.model.FixedPoint;

/**
 * The bits whose posterior may overflow a byte by less than one message. Their extrinsics fit, so checks see the true
 * values although the posterior wraps. Only its sign must be put right, between iterations.
 */
final class WrappedBits {
    private final int[] rows;
    private final int[] messageRows;
    private final byte limit;
    /** What {@link #unwrap} took from each posterior. */
    private final byte[] excesses;

    private boolean unwrapped;

    WrappedBits(Graph graph, FixedPoint arithmetic) {
        int[] bits = IntStream.range(0, graph.anyEdge.length)
                .filter(bit ->
                        graph.anyEdge[bit] >= 0 && serves(arithmetic, graph.degrees[bit / graph.code.circulant()]))
                .toArray();
        this.rows = Arrays.stream(bits).map(VectorLanes::row).toArray();
        this.messageRows = Arrays.stream(bits)
                .map(bit -> VectorLanes.row(graph.anyEdge[bit]))
                .toArray();
        this.limit = (byte) (Byte.MAX_VALUE - arithmetic.maxMessage());
        this.excesses = VectorLanes.rows(bits.length);
    }

    /** The last condition lets a clipped extrinsic outweigh any message. */
    static boolean serves(FixedPoint arithmetic, int degree) {
        long reach = Iteration.reach(arithmetic, degree);
        return !arithmetic.canSaturate(degree)
                && reach > Byte.MAX_VALUE
                && reach - arithmetic.maxMessage() <= Byte.MAX_VALUE
                && 2 * arithmetic.maxMessage() < Byte.MAX_VALUE;
    }

    /** Replaces each posterior by one of the true sign. */
    void unwrap(byte[] posteriors, byte[] negatedMessages) {
        int[] rows = this.rows;
        int[] messageRows = this.messageRows;
        byte[] excesses = this.excesses;
        ByteVector highest = ByteVector.broadcast(BYTES, limit);
        ByteVector lowest = highest.neg();
        unwrapped = true;
        for (int i = 0; i < rows.length; i++) {
            ByteVector posterior = ByteVector.fromArray(BYTES, posteriors, rows[i]);
            ByteVector extrinsic = posterior.add(ByteVector.fromArray(BYTES, negatedMessages, messageRows[i]));
            ByteVector excess = extrinsic.sub(extrinsic.min(highest).max(lowest));
            excess.intoArray(excesses, START + i * COUNT);
            posterior.sub(excess).intoArray(posteriors, rows[i]);
        }
    }

    /** Undoes that, in the lanes that keep their frame. */
    void wrap(byte[] posteriors, byte[] keep) {
        if (!unwrapped) {
            return;
        }
        unwrapped = false;
        int[] rows = this.rows;
        byte[] excesses = this.excesses;
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        for (int i = 0; i < rows.length; i++) {
            ByteVector.fromArray(BYTES, excesses, START + i * COUNT)
                    .and(kept)
                    .add(ByteVector.fromArray(BYTES, posteriors, rows[i]))
                    .intoArray(posteriors, rows[i]);
        }
    }
}
