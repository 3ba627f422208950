package org.vsldpc.simd;

import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.vsldpc.simd.VectorLanes.BYTES;
import static org.vsldpc.simd.VectorLanes.COUNT;
import static org.vsldpc.simd.VectorLanes.SHORTS;
import static org.vsldpc.simd.VectorLanes.START;
import static org.vsldpc.simd.VectorLanes.ZEROS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import org.vsldpc.model.FixedPoint;

/**
 * The reference decoder's iteration in bytes, which wrap. Block columns whose posteriors do not fit them are the work
 * of {@link WrappedBits} and {@link WideColumn}.
 */
final class ByteIteration implements Iteration {
    private final Graph graph;
    private final FixedPoint arithmetic;
    private final WrappedBits wrappedBits;
    private final List<WideColumn> wideColumns;
    private final boolean saturates;
    private final Step[] steps;
    private final byte[] posteriors;
    /** For each edge its negated message, or its extrinsic while its check is updated. */
    private final byte[] messages;

    // With these as arguments of the kernel, the compiler runs out of registers in its loops.
    private final int[] bitRows;
    private final byte[] keep = new byte[COUNT];

    /** What there is to do in a layer. A short code's layer takes too little time to work that out again. */
    private final class Step {
        final int row;
        final WideColumn[] changingPhase;
        final Graph.Block[] unsettled;
        final Graph.Run[] runs;
        final ByteCorrection correction;

        Step(Graph.Layer layer) {
            this.row = layer.row();
            this.changingPhase = wideColumns.stream()
                    .filter(column -> column.startsPhaseAt(row))
                    .toArray(WideColumn[]::new);
            this.unsettled = layer.blocks().stream()
                    .filter(block -> saturates || block.weight() > 1)
                    .toArray(Graph.Block[]::new);
            this.runs = layer.runs().toArray(Graph.Run[]::new);
            this.correction = new ByteCorrection(arithmetic, row);
        }
    }

    ByteIteration(Graph graph, FixedPoint arithmetic) {
        this.graph = graph;
        this.arithmetic = arithmetic;
        this.wrappedBits = new WrappedBits(graph, arithmetic);
        this.wideColumns = wideColumns(graph, arithmetic)
                .mapToObj(column -> new WideColumn(graph, arithmetic, column))
                .toList();
        this.saturates = Arrays.stream(graph.degrees).anyMatch(arithmetic::canSaturate);
        this.steps = graph.layers.stream().map(Step::new).toArray(Step[]::new);
        this.posteriors = VectorLanes.rows(graph.rows);
        this.messages = VectorLanes.rows(graph.bitRows.length);
        this.bitRows = graph.bitRows;
    }

    /** Whether the messages are uniform, and bytes hold every step of their correction and serve every column. */
    static boolean fits(Graph graph, FixedPoint arithmetic) {
        boolean corrects = graph.layers.stream().allMatch(layer -> new ByteCorrection(arithmetic, layer.row()).fits);
        boolean clips = Arrays.stream(graph.degrees)
                .filter(arithmetic::canSaturate)
                .allMatch(degree -> Iteration.reach(arithmetic, degree) <= Byte.MAX_VALUE);
        return arithmetic.messageLevels().isEmpty()
                && corrects
                && clips
                && wideColumns(graph, arithmetic).allMatch(column -> WideColumn.fits(graph, arithmetic, column));
    }

    private static IntStream wideColumns(Graph graph, FixedPoint arithmetic) {
        return IntStream.range(0, graph.degrees.length)
                .filter(column -> Iteration.reach(arithmetic, graph.degrees[column]) > Byte.MAX_VALUE
                        && !WrappedBits.serves(arithmetic, graph.degrees[column]));
    }

    @Override
    public byte[] bits() {
        return posteriors;
    }

    @Override
    public void run(byte[] keptLanes) {
        System.arraycopy(keptLanes, 0, keep, 0, COUNT);
        wrappedBits.wrap(posteriors, keep);
        for (Step step : steps) {
            for (WideColumn column : step.changingPhase) {
                column.enter(step.row, posteriors, keep);
            }
            for (Graph.Block block : step.unsettled) {
                copy(block);
            }
            for (Graph.Run checks : step.runs) {
                update(checks.firstEdge(), checks.endEdge(), checks.degree(), step.correction);
            }
            for (Graph.Block block : step.unsettled) {
                settle(block);
            }
        }
    }

    @Override
    public void decide() {
        wrappedBits.unwrap(posteriors, messages);
        for (WideColumn column : wideColumns) {
            column.unwrap(posteriors);
        }
    }

    /** The correction never falls, so it is applied to the two minima and not to every edge. */
    private void update(int firstEdge, int end, int degree, ByteCorrection correction) {
        byte[] posteriors = this.posteriors;
        byte[] messages = this.messages;
        int[] bitRows = this.bitRows;
        ByteVector zero = ByteVector.fromArray(BYTES, ZEROS, 0);
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        ByteVector top = ByteVector.broadcast(BYTES, correction.fullScale);
        ByteVector steps = ByteVector.broadcast(BYTES, correction.steps);
        ShortVector bias = ShortVector.broadcast(SHORTS, correction.biases);
        ShortVector loss = ShortVector.broadcast(SHORTS, correction.loss);
        int shift = correction.shift;
        ShortVector ownBits = ShortVector.broadcast(SHORTS, correction.ownBits);
        for (int first = firstEdge; first < end; first += degree) {
            ByteVector least = top;
            ByteVector second = top;
            ByteVector parity = top;
            for (int edge = first; edge < first + degree; edge++) {
                ByteVector posterior = ByteVector.fromArray(BYTES, posteriors, bitRows[edge]);
                ByteVector extrinsic = ByteVector.fromArray(BYTES, messages, START + edge * COUNT)
                        .and(kept)
                        .add(posterior);
                extrinsic.intoArray(messages, START + edge * COUNT);
                ByteVector magnitude = extrinsic.abs();
                parity = parity.lanewise(XOR, extrinsic);
                second = second.min(least.max(magnitude));
                least = least.min(magnitude);
            }
            // Bytes have no multiplier or shifter of their own.
            ByteVector offLeast = least.reinterpretAsShorts()
                    .mul(loss)
                    .add(bias)
                    .lanewise(LSHR, shift)
                    .and(ownBits)
                    .reinterpretAsBytes();
            ByteVector offSecond = second.reinterpretAsShorts()
                    .mul(loss)
                    .add(bias)
                    .lanewise(LSHR, shift)
                    .and(ownBits)
                    .reinterpretAsBytes();
            VectorMask<Byte> odd = parity.compare(LT, zero);
            ByteVector toOthers = least.sub(offLeast).max(steps);
            ByteVector toLeast = second.sub(offSecond).max(steps);
            toOthers = toOthers.sub(steps).blend(steps.sub(toOthers), odd);
            toLeast = toLeast.sub(steps).blend(steps.sub(toLeast), odd);
            for (int edge = first; edge < first + degree; edge++) {
                ByteVector extrinsic = ByteVector.fromArray(BYTES, messages, START + edge * COUNT);
                ByteVector ifPositive = toOthers.blend(toLeast, extrinsic.abs().compare(EQ, least));
                ByteVector negated = zero.sub(ifPositive).blend(ifPositive, extrinsic.compare(LT, zero));
                negated.intoArray(messages, START + edge * COUNT);
                extrinsic.sub(negated).intoArray(posteriors, bitRows[edge]);
            }
        }
    }

    private void copy(Graph.Block block) {
        for (int copy = 0; copy < block.weight() && block.weight() > 1; copy++) {
            System.arraycopy(posteriors, block.start(), posteriors, block.spare() + copy * graph.span, graph.span);
        }
    }

    /** Saturates a block column, and adds to it what the layer changed in its copies. */
    private void settle(Graph.Block block) {
        for (int copy = 0; copy < block.weight(); copy++) {
            if (copy > 0) {
                addChange(block.start(), block.spare(), block.spare() + copy * graph.span);
            }
            if (saturates) {
                saturate(block.start());
            }
        }
    }

    private void addChange(int start, int before, int after) {
        byte[] rows = posteriors;
        for (int at = 0, span = graph.span; at < span; at += COUNT) {
            ByteVector.fromArray(BYTES, rows, start + at)
                    .add(ByteVector.fromArray(BYTES, rows, after + at))
                    .sub(ByteVector.fromArray(BYTES, rows, before + at))
                    .intoArray(rows, start + at);
        }
    }

    private void saturate(int start) {
        byte[] rows = posteriors;
        ByteVector highest = ByteVector.broadcast(BYTES, (byte) arithmetic.maxPosterior());
        ByteVector lowest = highest.neg();
        for (int at = start, end = start + graph.span; at < end; at += COUNT) {
            ByteVector.fromArray(BYTES, rows, at).min(highest).max(lowest).intoArray(rows, at);
        }
    }
}
