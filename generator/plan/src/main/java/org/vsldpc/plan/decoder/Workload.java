package org.vsldpc.plan.decoder;

import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.plan.decoder.InputLayout.Piece;

/**
 * The cycles that one code's frame needs of each part of a decoder.
 *
 * @param lengths of each layer's segment
 * @param waits before each layer
 * @param lastLoad the last layer that reads the input buffer
 * @param layersAhead that a slot runs before it waits for the verdict on its last iteration
 * @param firstBeat from the loader's first step to its first handshake
 * @param load from that step to the last word of the last column
 * @param firstLayerCheck the cycles in which the checker reads the first layer
 * @param check and all layers
 * @param send from the sender's first step to the last beat
 */
record Workload(
        List<Integer> lengths,
        List<Integer> waits,
        int segments,
        int lastLoad,
        int layersAhead,
        int firstBeat,
        long load,
        int firstLayerCheck,
        long check,
        long send) {

    static Workload of(Programs programs, Capacity capacity, int code) {
        Datapath datapath = programs.datapath();
        Pipeline pipeline = datapath.pipeline(capacity.queued());
        CodeFamily family = datapath.family(code);
        int size = datapath.codes.get(code).circulant();
        int beatSegments = datapath.folding().beatSegments(size);
        int wordCycles = programs.words().cycles(size);
        boolean assembles = programs.load().assembles();
        List<Piece> pieces = family.input.pieces();
        int first = 0;
        while (!pieces.get(first).endsBeat()) {
            first++;
        }
        int columnsBefore = family.graph.columns().indexOf(pieces.get(first).column());
        // A column that is put together in the register is cut into words while the steps stand still.
        long steps = pieces.size() + (long) family.graph.columns().size() * (wordCycles - 1);
        return new Workload(
                IntStream.range(0, family.graph.layers().size())
                        .mapToObj(family.order::length)
                        .toList(),
                IntStream.of(family.order.waits(pipeline)).boxed().toList(),
                datapath.folding().segments(size),
                LayerProgram.lastLoad(family),
                programs.layersAhead(family, capacity),
                first + (columnsBefore + (assembles ? 0 : 1)) * (wordCycles - 1),
                assembles ? steps : steps - 1,
                family.banks.checkLength(family.graph.updates().get(0)),
                (long) CheckProgram.length(family) * beatSegments,
                (long) programs.send().messageSteps(code) * beatSegments
                        + programs.send().window().rotated());
    }
}
