package org.vsldpc.plan.encoder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.plan.encoder.Dataflow.Term;

/**
 * Derives the dataflow that encodes a code. By linearity each core column is a part that the message gives with the gap
 * at zero, plus a part that the gap gives with the message at zero. So no circulant of the message is visited twice.
 */
final class Derivation {
    private final QcCode code;
    private final int size;
    private final int[] messageBits;
    private final int[] firstMessageBit;
    private final Dataflow flow;
    private final List<List<Term>> columns;
    private final List<List<Term>> feeds = new ArrayList<>();
    private Optional<DenseStage> dense = Optional.empty();

    /** @param parityBitsPerCycle of the dense stage, or 0 */
    Derivation(QcCode code, int parityBitsPerCycle) {
        InformationSet information = InformationSet.of(code);
        this.code = code;
        this.size = code.circulant();
        this.messageBits = information.bitsPerColumn();
        this.firstMessageBit = new int[code.columns()];
        for (int column = 1; column < code.columns(); column++) {
            firstMessageBit[column] = firstMessageBit[column - 1] + messageBits[column - 1];
        }
        this.flow = new Dataflow(size);
        Peeling peeling = new Peeling(code, messageBits);
        this.columns = messageColumns((information.k() + size - 1) / size);
        substitute(peeling.core(), columns);
        if (!peeling.gap().isEmpty()) {
            List<List<Term>> fromGap = solveGap(peeling, parityBitsPerCycle);
            substitute(peeling.core(), fromGap);
            for (int column = 0; column < code.columns(); column++) {
                columns.set(column, sum(columns.get(column), fromGap.get(column)));
            }
        }
        substitute(peeling.tail(), columns);
    }

    Dataflow flow() {
        return flow;
    }

    /** The transmitted block columns, in order. */
    List<List<Term>> outputs() {
        return IntStream.range(0, code.columns())
                .filter(column -> Collections.binarySearch(code.puncturedColumns(), column) < 0)
                .mapToObj(columns::get)
                .toList();
    }

    /** The syndromes that the dense stage loads, in order. */
    List<List<Term>> feeds() {
        return feeds;
    }

    Optional<DenseStage> dense() {
        return dense;
    }

    /** The columns that are all message. One that follows a partly filled column straddles two beats. */
    private List<List<Term>> messageColumns(int beatCount) {
        List<Term> beats = IntStream.range(0, beatCount)
                .mapToObj(beat -> flow.add(new Dataflow.Beat(beat)).get(0))
                .toList();
        List<List<Term>> values = zeros();
        for (int column = 0; column < code.columns(); column++) {
            if (messageBits[column] == size) {
                int beat = firstMessageBit[column] / size;
                int offset = firstMessageBit[column] % size;
                Term low = new Term(beats.get(beat).node(), offset, new Lanes(offset, size));
                List<Term> high = offset == 0
                        ? List.of()
                        : List.of(new Term(beats.get(beat + 1).node(), offset, new Lanes(0, offset)));
                values.set(column, sum(List.of(low), high));
            }
        }
        return values;
    }

    private List<List<Term>> solveGap(Peeling peeling, int parityBitsPerCycle) {
        List<List<Term>> syndromes = IntStream.of(peeling.gapRows())
                .mapToObj(row -> rowSum(row, 0, columns))
                .toList();
        GapEquations equations = new GapEquations(
                code, peeling, syndromes.stream().map(value -> !value.isEmpty()).toList());
        List<Integer> gap = peeling.gap();
        int[] used = equations.usedSyndromes();
        List<List<Term>> values = zeros();
        // A dense stage about doubles the area, so the shifter does the work unless that would double the time.
        if (equations.shifterSteps() <= code.circulants().size()) {
            for (int i = 0; i < gap.size(); i++) {
                List<Term> terms = new ArrayList<>();
                for (int row : used) {
                    for (int tap : equations.syndromeTaps(i, row)) {
                        terms.addAll(flow.rotated(syndromes.get(row), tap));
                    }
                }
                values.set(gap.get(i), flow.sum(terms));
            }
            return values;
        }
        List<DenseStage.Window> windows = gap.stream()
                .map(column -> new DenseStage.Window(firstMessageBit[column], messageBits[column]))
                .toList();
        DenseStage stage = new DenseStage(size, equations, windows, denseLanes(gap.size(), parityBitsPerCycle));
        IntStream.of(used).forEach(row -> feeds.add(syndromes.get(row)));
        for (int i = 0; i < gap.size(); i++) {
            values.set(gap.get(i), flow.rotated(flow.add(new Dataflow.Solved(i)), stage.resultRotation(i)));
        }
        dense = Optional.of(stage);
        return values;
    }

    /**
     * The fewest bits a column and cycle that are as fast as asked. Left to itself, the planner gives the dense stage
     * as many cycles as the shifter has work, near which throughput per area peaks.
     */
    private int denseLanes(int gapColumns, int parityBitsPerCycle) {
        int asked = parityBitsPerCycle > 0
                ? ceilDiv(parityBitsPerCycle, gapColumns)
                : ceilDiv(size, code.circulants().size() + code.columns());
        return ceilDiv(size, ceilDiv(size, asked));
    }

    /** Gives each pivot's column, which is zero until then, the value that satisfies its row. */
    private void substitute(List<Circulant> pivots, List<List<Term>> values) {
        pivots.forEach(pivot -> values.set(pivot.column(), rowSum(pivot.row(), -pivot.shift(), values)));
    }

    private List<Term> rowSum(int row, int rotation, List<List<Term>> values) {
        return flow.sum(code.layer(row).stream()
                .flatMap(c -> flow.rotated(values.get(c.column()), c.shift() + rotation).stream())
                .toList());
    }

    private List<Term> sum(List<Term> first, List<Term> second) {
        return flow.sum(Stream.concat(first.stream(), second.stream()).toList());
    }

    private List<List<Term>> zeros() {
        return new ArrayList<>(Collections.nCopies(code.columns(), List.of()));
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend - 1) / divisor + 1;
    }
}
