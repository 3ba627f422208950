package org.vsldpc.simd;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.vsldpc.simd.VectorLanes.BYTES;
import static org.vsldpc.simd.VectorLanes.COUNT;
import static org.vsldpc.simd.VectorLanes.SHORTS;
import static org.vsldpc.simd.VectorLanes.START;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import org.vsldpc.model.FixedPoint;

/**
 * Lets {@link ByteIteration} decode a block column whose posteriors do not fit a byte, with the same results.
 *
 * <p>The column's layers are cut into phases of a few messages. During a phase a posterior is the sum of that phase's
 * messages and a rest, which stays constant. The rest is kept here, in shorts, and the bit's row has it clipped: to a
 * size that the phase's messages can neither bring below full scale nor turn round. No check can tell the difference.
 * As with {@link WrappedBits}, only the extrinsics must fit a byte, and the row may wrap.
 */
final class WideColumn {
    private static final int EVEN = -START / 2;
    private static final int ODD = EVEN + SHORTS.length();

    /** For each layer, the phase that starts with it, or −1. */
    private final int[] phases;

    private final int firstRow;
    /** The largest rest with which no extrinsic wraps. */
    private final short limit;
    /** The largest with which no posterior does. */
    private final byte decisionLimit;
    /** For each phase, the sums of its messages when it last ended; for the one under way, the clipped rests. */
    private final byte[][] shares;

    /** A row is the even lanes and then the odd ones; its index is {@link #EVEN} more than that of the row of bytes. */
    private final short[] rests;

    WideColumn(Graph graph, FixedPoint arithmetic, int column) {
        int most = mostMessages(graph, arithmetic);
        int size = graph.code.circulant();
        this.phases = new int[graph.code.rows()];
        int count = 0;
        int room = 0;
        for (Graph.Layer layer : graph.layers) {
            int weight = weight(layer, column);
            phases[layer.row()] = weight > room ? count++ : -1;
            room = (weight > room ? most : room) - weight;
        }
        this.firstRow = column * graph.span;
        this.limit = (short) (Byte.MAX_VALUE - (most - 1) * arithmetic.maxMessage());
        this.decisionLimit = (byte) (limit - arithmetic.maxMessage());
        this.shares = new byte[count][];
        Arrays.setAll(shares, phase -> VectorLanes.rows(size));
        this.rests = new short[VectorLanes.row(size) + EVEN];
    }

    /** Whether the posteriors are plain sums that fit a short, and every layer's messages fit one phase. */
    static boolean fits(Graph graph, FixedPoint arithmetic, int column) {
        int degree = graph.degrees[column];
        int most = mostMessages(graph, arithmetic);
        return !arithmetic.canSaturate(degree)
                && Iteration.reach(arithmetic, degree) <= Short.MAX_VALUE
                && graph.layers.stream().allMatch(layer -> weight(layer, column) <= most);
    }

    /**
     * A byte holds the difference between the sums of two phases. It also holds all the messages of a phase but one,
     * together with a rest that is a full scale beyond them.
     */
    private static int mostMessages(Graph graph, FixedPoint arithmetic) {
        int message = arithmetic.maxMessage();
        int top = graph.layers.stream()
                .mapToInt(layer -> Iteration.fullScale(arithmetic, layer.row()))
                .reduce(1, Math::max);
        return Math.min(Byte.MAX_VALUE, Byte.MAX_VALUE + 2 * message - top) / (2 * message);
    }

    private static int weight(Graph.Layer layer, int column) {
        return layer.blocks().stream()
                .filter(block -> block.column() == column)
                .mapToInt(Graph.Block::weight)
                .sum();
    }

    boolean startsPhaseAt(int layer) {
        return phases[layer] >= 0;
    }

    /** Readies the column's rows for a layer at which a phase starts. */
    void enter(int layer, byte[] rows, byte[] keep) {
        int phase = phases[layer];
        if (phase == 0) {
            forgetRests(keep);
        }
        changePhase(rows, shares[phase == 0 ? shares.length - 1 : phase - 1], shares[phase], keep);
    }

    /** Gives each posterior its true sign after the last layer, by clipping the rest further. */
    void unwrap(byte[] rows) {
        byte[] clippedRests = shares[shares.length - 1];
        int firstRow = this.firstRow;
        ByteVector highest = ByteVector.broadcast(BYTES, decisionLimit);
        ByteVector lowest = highest.neg();
        for (int at = START; at < clippedRests.length; at += COUNT) {
            ByteVector rest = ByteVector.fromArray(BYTES, clippedRests, at);
            ByteVector clipped = rest.min(highest).max(lowest);
            clipped.intoArray(clippedRests, at);
            ByteVector.fromArray(BYTES, rows, firstRow + at)
                    .sub(rest)
                    .add(clipped)
                    .intoArray(rows, firstRow + at);
        }
    }

    /** With no rest, a new frame's LLR passes for the share of the phase that has ended, and so joins the next rest. */
    private void forgetRests(byte[] keep) {
        byte[] clippedRests = shares[shares.length - 1];
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        ShortVector even = kept.reinterpretAsShorts().lanewise(LSHL, 8).lanewise(ASHR, 8);
        ShortVector odd = kept.reinterpretAsShorts().lanewise(ASHR, 8);
        for (int at = START; at < clippedRests.length; at += COUNT) {
            ByteVector.fromArray(BYTES, clippedRests, at).and(kept).intoArray(clippedRests, at);
            ShortVector.fromArray(SHORTS, rests, at + EVEN).and(even).intoArray(rests, at + EVEN);
            ShortVector.fromArray(SHORTS, rests, at + ODD).and(odd).intoArray(rests, at + ODD);
        }
    }

    private void changePhase(byte[] rows, byte[] ended, byte[] begun, byte[] keep) {
        short[] rests = this.rests;
        int firstRow = this.firstRow;
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        ShortVector lowByte = ShortVector.broadcast(SHORTS, (short) 0xff);
        ShortVector highest = ShortVector.broadcast(SHORTS, limit);
        ShortVector lowest = highest.neg();
        for (int at = START; at < ended.length; at += COUNT) {
            ByteVector before =
                    ByteVector.fromArray(BYTES, rows, firstRow + at).sub(ByteVector.fromArray(BYTES, ended, at));
            before.intoArray(ended, at);
            ByteVector after = ByteVector.fromArray(BYTES, begun, at).and(kept);
            ShortVector change = before.sub(after).reinterpretAsShorts();
            ShortVector even = ShortVector.fromArray(SHORTS, rests, at + EVEN)
                    .add(change.lanewise(LSHL, 8).lanewise(ASHR, 8));
            ShortVector odd = ShortVector.fromArray(SHORTS, rests, at + ODD).add(change.lanewise(ASHR, 8));
            even.intoArray(rests, at + EVEN);
            odd.intoArray(rests, at + ODD);
            ByteVector clipped = even.min(highest)
                    .max(lowest)
                    .and(lowByte)
                    .or(odd.min(highest).max(lowest).lanewise(LSHL, 8))
                    .reinterpretAsBytes();
            clipped.intoArray(begun, at);
            clipped.add(after).intoArray(rows, firstRow + at);
        }
    }
}
