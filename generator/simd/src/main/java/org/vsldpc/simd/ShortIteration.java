package org.vsldpc.simd;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.vsldpc.simd.VectorLanes.BYTES;
import static org.vsldpc.simd.VectorLanes.COUNT;
import static org.vsldpc.simd.VectorLanes.SHORTS;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import org.vsldpc.model.FixedPoint;

/**
 * The iteration for any arithmetic that {@link ByteIteration} does not take. A row is two vectors of shorts, the even
 * lanes and then the odd ones, and its index is {@link #START} less than that of the same row of bytes.
 */
final class ShortIteration implements Iteration {
    private static final int WIDTH = SHORTS.length();
    private static final int START = VectorLanes.START / 2;

    private final Graph graph;
    private final FixedPoint arithmetic;
    private final boolean saturates;
    private final byte[] bits;
    private final short[] posteriors;
    /** For each edge its negated message, or its extrinsic while its check is updated. */
    private final short[] messages;

    private final short[] keep = new short[COUNT];
    private final ShortMinima minima;

    ShortIteration(Graph graph, FixedPoint arithmetic) {
        this.graph = graph;
        this.arithmetic = arithmetic;
        this.saturates = Arrays.stream(graph.degrees).anyMatch(arithmetic::canSaturate);
        this.bits = VectorLanes.rows(graph.code.length());
        this.posteriors = new short[START + graph.rows * COUNT];
        this.messages = new short[START + graph.bitRows.length * COUNT];
        this.minima = new ShortMinima(arithmetic);
    }

    static boolean fits(Graph graph, FixedPoint arithmetic) {
        return Arrays.stream(graph.degrees).allMatch(degree -> Iteration.reach(arithmetic, degree) <= Short.MAX_VALUE);
    }

    @Override
    public byte[] bits() {
        return bits;
    }

    @Override
    public void run(byte[] keptLanes) {
        for (int i = 0; i < WIDTH; i++) {
            keep[i] = keptLanes[2 * i];
            keep[WIDTH + i] = keptLanes[2 * i + 1];
        }
        widen(0, Byte.SIZE);
        widen(WIDTH, 0);
        for (Graph.Layer layer : graph.layers) {
            layer.blocks().forEach(this::copy);
            short fullScale = (short) Iteration.fullScale(arithmetic, layer.row());
            for (Graph.Run checks : layer.runs()) {
                gather(checks, fullScale);
                minima.correct(layer.row(), (checks.endEdge() - checks.firstEdge()) / checks.degree());
                scatter(checks);
            }
            layer.blocks().forEach(this::settle);
        }
    }

    private void gather(Graph.Run checks, short fullScale) {
        int[] bitRows = graph.bitRows;
        short[] posteriors = this.posteriors;
        short[] messages = this.messages;
        int degree = checks.degree();
        int end = checks.endEdge();
        ShortVector evenKept = ShortVector.fromArray(SHORTS, keep, 0);
        ShortVector oddKept = ShortVector.fromArray(SHORTS, keep, WIDTH);
        ShortVector top = ShortVector.broadcast(SHORTS, fullScale);
        for (int first = checks.firstEdge(), check = START; first < end; first += degree, check += COUNT) {
            ShortVector evenLeast = top;
            ShortVector evenSecond = top;
            ShortVector evenParity = top;
            ShortVector oddLeast = top;
            ShortVector oddSecond = top;
            ShortVector oddParity = top;
            for (int edge = first; edge < first + degree; edge++) {
                int row = bitRows[edge] - START;
                int at = START + edge * COUNT;
                ShortVector even = ShortVector.fromArray(SHORTS, messages, at)
                        .and(evenKept)
                        .add(ShortVector.fromArray(SHORTS, posteriors, row));
                ShortVector odd = ShortVector.fromArray(SHORTS, messages, at + WIDTH)
                        .and(oddKept)
                        .add(ShortVector.fromArray(SHORTS, posteriors, row + WIDTH));
                even.intoArray(messages, at);
                odd.intoArray(messages, at + WIDTH);
                evenParity = evenParity.lanewise(XOR, even);
                oddParity = oddParity.lanewise(XOR, odd);
                ShortVector evenSize = even.abs();
                ShortVector oddSize = odd.abs();
                evenSecond = evenSecond.min(evenLeast.max(evenSize));
                oddSecond = oddSecond.min(oddLeast.max(oddSize));
                evenLeast = evenLeast.min(evenSize);
                oddLeast = oddLeast.min(oddSize);
            }
            evenLeast.intoArray(minima.least, check);
            oddLeast.intoArray(minima.least, check + WIDTH);
            evenSecond.intoArray(minima.second, check);
            oddSecond.intoArray(minima.second, check + WIDTH);
            evenParity.intoArray(minima.parity, check);
            oddParity.intoArray(minima.parity, check + WIDTH);
        }
    }

    private void scatter(Graph.Run checks) {
        int[] bitRows = graph.bitRows;
        short[] posteriors = this.posteriors;
        short[] messages = this.messages;
        int degree = checks.degree();
        int end = checks.endEdge();
        for (int first = checks.firstEdge(), check = START; first < end; first += degree, check += COUNT) {
            ShortVector evenLeast = ShortVector.fromArray(SHORTS, minima.least, check);
            ShortVector oddLeast = ShortVector.fromArray(SHORTS, minima.least, check + WIDTH);
            ShortVector evenToLeast = ShortVector.fromArray(SHORTS, minima.toLeast, check);
            ShortVector oddToLeast = ShortVector.fromArray(SHORTS, minima.toLeast, check + WIDTH);
            ShortVector evenToOthers = ShortVector.fromArray(SHORTS, minima.toOthers, check);
            ShortVector oddToOthers = ShortVector.fromArray(SHORTS, minima.toOthers, check + WIDTH);
            for (int edge = first; edge < first + degree; edge++) {
                int row = bitRows[edge] - START;
                int at = START + edge * COUNT;
                ShortVector even = ShortVector.fromArray(SHORTS, messages, at);
                ShortVector odd = ShortVector.fromArray(SHORTS, messages, at + WIDTH);
                ShortVector evenSign = even.lanewise(ASHR, 15);
                ShortVector oddSign = odd.lanewise(ASHR, 15);
                ShortVector evenNegated = evenSign.sub(evenToOthers
                        .blend(evenToLeast, even.abs().compare(EQ, evenLeast))
                        .lanewise(XOR, evenSign));
                ShortVector oddNegated = oddSign.sub(oddToOthers
                        .blend(oddToLeast, odd.abs().compare(EQ, oddLeast))
                        .lanewise(XOR, oddSign));
                evenNegated.intoArray(messages, at);
                oddNegated.intoArray(messages, at + WIDTH);
                even.sub(evenNegated).intoArray(posteriors, row);
                odd.sub(oddNegated).intoArray(posteriors, row + WIDTH);
            }
        }
    }

    private void copy(Graph.Block block) {
        for (int copy = 0; copy < block.weight() && block.weight() > 1; copy++) {
            int to = block.spare() - START + copy * graph.span;
            System.arraycopy(posteriors, block.start() - START, posteriors, to, graph.span);
        }
    }

    /** Saturates a block column, and adds to it what the layer changed in its copies. */
    private void settle(Graph.Block block) {
        int before = block.spare() - START;
        for (int copy = saturates ? 0 : 1; copy < block.weight(); copy++) {
            int start = block.start() - START;
            addChange(start, copy == 0 ? start : before, copy == 0 ? start : before + copy * graph.span);
        }
    }

    private void addChange(int start, int before, int after) {
        short[] rows = posteriors;
        ShortVector highest = ShortVector.broadcast(SHORTS, (short) arithmetic.maxPosterior());
        ShortVector lowest = highest.neg();
        for (int at = 0, span = graph.span; at < span; at += WIDTH) {
            ShortVector.fromArray(SHORTS, rows, after + at)
                    .sub(ShortVector.fromArray(SHORTS, rows, before + at))
                    .add(ShortVector.fromArray(SHORTS, rows, start + at))
                    .min(highest)
                    .max(lowest)
                    .intoArray(rows, start + at);
        }
    }

    /** Takes over the LLRs of those lanes of one half that hold a new frame. */
    private void widen(int half, int shift) {
        byte[] bits = this.bits;
        short[] posteriors = this.posteriors;
        ShortVector kept = ShortVector.fromArray(SHORTS, keep, half);
        for (int row = VectorLanes.START; row < bits.length; row += COUNT) {
            ShortVector fresh = ByteVector.fromArray(BYTES, bits, row)
                    .reinterpretAsShorts()
                    .lanewise(LSHL, shift)
                    .lanewise(ASHR, 8);
            ShortVector.fromArray(SHORTS, posteriors, row - START + half)
                    .lanewise(XOR, fresh)
                    .and(kept)
                    .lanewise(XOR, fresh)
                    .intoArray(posteriors, row - START + half);
        }
    }

    /** Hands back each posterior's high byte, which holds its sign. */
    @Override
    public void decide() {
        byte[] bits = this.bits;
        short[] posteriors = this.posteriors;
        ShortVector highByte = ShortVector.broadcast(SHORTS, (short) 0xff00);
        for (int row = VectorLanes.START; row < bits.length; row += COUNT) {
            ShortVector.fromArray(SHORTS, posteriors, row - START)
                    .lanewise(LSHR, 8)
                    .or(ShortVector.fromArray(SHORTS, posteriors, row - START + WIDTH)
                            .and(highByte))
                    .reinterpretAsBytes()
                    .intoArray(bits, row);
        }
    }
}
