package org.vsldpc.simd;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.vsldpc.simd.Lanes.BYTES;
import static org.vsldpc.simd.Lanes.COUNT;
import static org.vsldpc.simd.Lanes.SHORTS;
import static org.vsldpc.simd.Lanes.START;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.simd.ByteLayout.WideColumn;

/**
 * The reference decoder's check update in bytes, a frame in each lane.
 *
 * <p>The correction is applied to the two minima and not to every edge. It rises by at most 1 a step, so the corrected
 * minima differ by no more than the true ones. Hence with base = least + correct(second) and cap = base −
 * correct(least), the size of an edge's message is base − min(its own magnitude, cap), with no comparison.
 *
 * <p>Masks are made by arithmetic, which JDK 17 compiles better than comparisons. The loops of {@link #update} call
 * nothing but the Vector API: in a method of this size the compiler inlines nothing else, and one call quarters the speed.
 * So does {@code ByteVector.zero} as the start of a loop variable, which JDK 17 then keeps on the heap.
 */
final class ByteIteration implements Iteration {
    private final Graph graph;
    private final FixedPoint arithmetic;
    private final ByteLayout layout;
    private final int columnLength;
    private final boolean saturates;
    private final byte[] sums;
    /** For each edge its message, or its extrinsic while its check is updated. */
    private final byte[] messages;

    ByteIteration(Graph graph, FixedPoint arithmetic) {
        this.graph = graph;
        this.arithmetic = arithmetic;
        this.layout = new ByteLayout(graph, arithmetic);
        this.columnLength = graph.code.circulant() * COUNT;
        this.saturates = Arrays.stream(graph.code.columnDegrees()).anyMatch(arithmetic::canSaturate);
        this.sums = Lanes.rows(layout.rows);
        this.messages = Lanes.rows(graph.bitRows.length);
    }

    @Override
    public byte[] bits() {
        return sums;
    }

    @Override
    public void run(byte[] keep) {
        layout.wideColumns.forEach(column -> split(column, keep));
        graph.runs.forEach(checks -> update(checks, keep));
        layout.wideColumns.forEach(this::join);
    }

    private void update(Graph.Run checks, byte[] keep) {
        byte[] sums = this.sums;
        byte[] messages = this.messages;
        int[] sumRows = layout.sumRows;
        int[] otherRows = layout.otherRows;
        int narrow = layout.narrowDegrees[checks.layer()];
        int degree = checks.degree();
        int end = checks.endEdge();
        boolean saturates = this.saturates;
        byte limit = (byte) arithmetic.maxPosterior();
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        ByteVector zero = ByteVector.broadcast(BYTES, (byte) 0);
        ByteVector ones = ByteVector.broadcast(BYTES, (byte) -1);
        ByteVector nibble = ByteVector.broadcast(BYTES, (byte) 15);
        ByteVector top = ByteVector.broadcast(BYTES, (byte) Iteration.fullScale(arithmetic, checks.layer()));
        ByteVector bottom = top.neg();
        ByteVector lowest = top.sub(Byte.MAX_VALUE);
        ByteVector highest = lowest.neg();
        ByteVector bias = ByteVector.broadcast(BYTES, (byte) (arithmetic.offset() + 15));
        ShortVector loss = ShortVector.broadcast(SHORTS, (short) (16 - arithmetic.factor(checks.layer())));
        for (int first = checks.firstEdge(); first < end; first += degree) {
            ByteVector least = top;
            ByteVector second = top;
            ByteVector parity = zero;
            for (int edge = first; edge < first + narrow; edge++) {
                ByteVector old = ByteVector.fromArray(BYTES, messages, START + edge * COUNT)
                        .and(kept);
                ByteVector extrinsic =
                        ByteVector.fromArray(BYTES, sums, sumRows[edge]).sub(old);
                extrinsic.intoArray(messages, START + edge * COUNT);
                ByteVector magnitude = extrinsic.abs();
                parity = parity.lanewise(XOR, extrinsic);
                second = second.min(least.max(magnitude));
                least = least.min(magnitude);
            }
            for (int edge = first + narrow; edge < first + degree; edge++) {
                ByteVector old = ByteVector.fromArray(BYTES, messages, START + edge * COUNT)
                        .and(kept);
                ByteVector own =
                        ByteVector.fromArray(BYTES, sums, sumRows[edge]).sub(old);
                ByteVector other = ByteVector.fromArray(BYTES, sums, otherRows[edge]);
                own.intoArray(sums, sumRows[edge]);
                // own + other, clipped to full scale, with no step outside a byte.
                ByteVector extrinsic = own.min(top.sub(other.max(lowest)))
                        .max(bottom.sub(other.min(highest)))
                        .add(other);
                extrinsic.intoArray(messages, START + edge * COUNT);
                ByteVector magnitude = extrinsic.abs();
                parity = parity.lanewise(XOR, extrinsic);
                second = second.min(least.max(magnitude));
                least = least.min(magnitude);
            }
            // correct(x) = x − ceil((x·(16 − factor) + offset) / 16). Bytes have no multiplier or shifter of their own.
            ByteVector offLeast = least.reinterpretAsShorts()
                    .mul(loss)
                    .reinterpretAsBytes()
                    .add(bias)
                    .reinterpretAsShorts()
                    .lanewise(LSHR, 4)
                    .reinterpretAsBytes()
                    .and(nibble);
            ByteVector offSecond = second.reinterpretAsShorts()
                    .mul(loss)
                    .reinterpretAsBytes()
                    .add(bias)
                    .reinterpretAsShorts()
                    .lanewise(LSHR, 4)
                    .reinterpretAsBytes()
                    .and(nibble);
            ByteVector base = least.add(second.sub(offSecond).max(zero));
            ByteVector cap = base.sub(least.sub(offLeast).max(zero));
            for (int edge = first; edge < first + narrow; edge++) {
                ByteVector extrinsic = ByteVector.fromArray(BYTES, messages, START + edge * COUNT);
                ByteVector negative = extrinsic.lanewise(XOR, parity).min(zero).max(ones);
                ByteVector message = base.sub(extrinsic.abs().min(cap))
                        .lanewise(XOR, negative)
                        .sub(negative);
                message.intoArray(messages, START + edge * COUNT);
                extrinsic.add(message).intoArray(sums, sumRows[edge]);
            }
            for (int edge = first + narrow; edge < first + degree; edge++) {
                ByteVector extrinsic = ByteVector.fromArray(BYTES, messages, START + edge * COUNT);
                ByteVector negative = extrinsic.lanewise(XOR, parity).min(zero).max(ones);
                ByteVector message = base.sub(extrinsic.abs().min(cap))
                        .lanewise(XOR, negative)
                        .sub(negative);
                message.intoArray(messages, START + edge * COUNT);
                ByteVector.fromArray(BYTES, sums, sumRows[edge]).add(message).intoArray(sums, sumRows[edge]);
            }
            for (int edge = first; saturates && edge < first + degree; edge++) {
                ByteVector.fromArray(BYTES, sums, sumRows[edge])
                        .min(limit)
                        .max((byte) -limit)
                        .intoArray(sums, sumRows[edge]);
            }
        }
    }

    /** Starts the partial sums of new frames. */
    private void split(WideColumn column, byte[] keep) {
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        for (int i = 0; i < columnLength; i += COUNT) {
            ByteVector llr = ByteVector.fromArray(BYTES, sums, column.bits() + i);
            ByteVector changes =
                    ByteVector.fromArray(BYTES, sums, column.first() + i).lanewise(XOR, llr);
            changes.and(kept).lanewise(XOR, llr).intoArray(sums, column.first() + i);
            ByteVector.fromArray(BYTES, sums, column.second() + i).and(kept).intoArray(sums, column.second() + i);
        }
    }

    /** Gives wide bits the signs of their posteriors: that of the partial sums if they agree, else of their total. */
    private void join(WideColumn column) {
        for (int i = 0; i < columnLength; i += COUNT) {
            ByteVector a = ByteVector.fromArray(BYTES, sums, column.first() + i);
            ByteVector b = ByteVector.fromArray(BYTES, sums, column.second() + i);
            a.and(b).or(a.or(b).and(a.add(b))).intoArray(sums, column.bits() + i);
        }
    }
}
