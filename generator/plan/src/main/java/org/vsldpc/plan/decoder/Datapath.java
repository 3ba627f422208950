package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vsldpc.plan.Microcode;
import org.vsldpc.plan.ShiftNetwork;

/** The shape of the decoder's hardware, before it is scheduled: lanes, banks, shifters and pipeline. */
public final class Datapath {
    final Layers layers;
    private final Folding folding;
    private final Banks banks;
    private final List<ShiftNetwork> posteriorShifters = new ArrayList<>();
    private final List<ShiftNetwork> checkShifters = new ArrayList<>();
    private final Pipeline pipeline;

    Datapath(Layers layers, Folding folding, int columnsPerCycle) {
        this.layers = layers;
        this.folding = folding;
        this.banks = new Banks(layers, columnsPerCycle);
        for (int bank = 0; bank < banks.count(); bank++) {
            posteriorShifters.add(shifter(
                    bank, edge -> edge.touch() == 0 ? Stream.of(update(edge), edge.shift()) : Stream.of(update(edge))));
            checkShifters.add(shifter(bank, edge -> Stream.of(check(edge))));
        }
        boolean deep =
                posteriorShifters.stream().anyMatch(network -> network.stages().size() > 1);
        int levels = Microcode.bitsFor(banks.count());
        pipeline = new Pipeline(
                deep ? 2 : 1,
                (levels + Pipeline.TREE_LEVELS - 1) / Pipeline.TREE_LEVELS,
                banks.maxLength() > 1 || banks.count() == 1);
    }

    private ShiftNetwork shifter(int bank, Function<Edge, Stream<Integer>> rotations) {
        return covering(IntStream.range(0, layers.columns())
                .filter(column -> banks.bankOf(column) == bank)
                .boxed()
                .flatMap(column -> layers.column(column).stream())
                .flatMap(rotations));
    }

    /** A folded window's select word is also its offset, so it gets the full network. */
    ShiftNetwork covering(Stream<Integer> rotations) {
        return folding.folded()
                ? ShiftNetwork.full(folding.lanes())
                : ShiftNetwork.covering(
                        folding.lanes(),
                        rotations
                                .map(rotation -> Math.floorMod(rotation, folding.circulant()))
                                .toList());
    }

    /** Posteriors stay in the rotation of the layer that wrote them, and turn by the difference. */
    int update(Edge edge) {
        return edge.shift() - layers.previous(edge).shift();
    }

    /** Decisions are in the rotation of the column's last layer. */
    int check(Edge edge) {
        return edge.shift() - layers.last(edge.column()).shift();
    }

    public Folding folding() {
        return folding;
    }

    public Banks banks() {
        return banks;
    }

    public Pipeline pipeline() {
        return pipeline;
    }

    public ShiftNetwork posteriorShifter(int bank) {
        return posteriorShifters.get(bank);
    }

    public ShiftNetwork checkShifter(int bank) {
        return checkShifters.get(bank);
    }

    /** The bits of a circulant's position among the cycles of its layer. */
    public int positionBits() {
        return Microcode.bitsFor(banks.maxLength());
    }

    /** The block rows that are processed, in order. */
    public List<Integer> rows() {
        return IntStream.range(0, layers.count())
                .map(layers::row)
                .filter(row -> row != Layers.MUTED)
                .boxed()
                .toList();
    }
}
