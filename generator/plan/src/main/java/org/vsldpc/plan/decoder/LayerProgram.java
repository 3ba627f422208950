package org.vsldpc.plan.decoder;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.plan.UserField;
import org.vsldpc.plan.microcode.Field;
import org.vsldpc.plan.microcode.Program;

/**
 * The part of an iteration that all banks share: a word for each cycle of each layer. A folded core runs a layer's
 * words once for each segment, and each slot has its own place in the program.
 */
public final class LayerProgram {
    public final Field endsLayer = Field.flag("ends_layer", 0, "the layer's last cycle");
    public final Field endsIteration = Field.bits("ends_iteration", 1, 0, "the last layer of all");
    public final Field freesInput = Field.bits("frees_input", 1, 0, "the last layer that reads the input buffer");
    public final Field awaitsVerdict;
    public final Field rest;
    public final Field layersDone;
    public final Field row;
    public final Field position;
    public final Field state;
    public final Field merges = Field.bits("merges", 1, 0, "the layer adds messages that an earlier one left pending");
    public final Field copies = Field.bits("copies", 1, 0, "the layer leaves its columns as they are");

    private final Datapath datapath;
    private final Pipeline pipeline;
    private final ToIntFunction<CodeFamily> layersAhead;

    LayerProgram(Programs programs, Capacity capacity) {
        datapath = programs.datapath();
        pipeline = datapath.pipeline(capacity.queued());
        layersAhead = family -> programs.layersAhead(family, capacity);
        awaitsVerdict = Field.bits(
                "awaits_verdict",
                capacity.runsAhead() ? 1 : 0,
                0,
                "after this layer, wait for the check of the iteration before");
        int longestWait = datapath.most(
                family -> IntStream.of(family.order.waits(pipeline)).max().orElseThrow());
        int rows = datapath.codes.stream().mapToInt(QcCode::rows).max().orElseThrow();
        rest = Field.oneOf("rest", longestWait + 1, 0, "how long the slot then waits for this layer's results");
        layersDone = layersDoneField(datapath, "iteration");
        row = Field.oneOf("row", rows, 0, "the block row of H");
        position = Field.oneOf("position", datapath.longestLayer(), 0, "the cycle of the layer");
        state = Field.oneOf("state", states(), 0, "where the states of the layer's checks begin");
    }

    /** The field with which a program ends early, for a frame that asks for fewer layers. */
    static Field layersDoneField(Datapath datapath, String what) {
        return Field.bits(
                "layers_done",
                datapath.tracksRotations() ? UserField.LAYERS.width() : 0,
                0,
                "the " + what + " of a frame with this many layers ends here");
    }

    /** Words of check state for one frame. */
    public int states() {
        return datapath.most(family -> family.graph.updates().size() * segments(family));
    }

    private int segments(CodeFamily family) {
        return datapath.folding().segments(family.code().circulant());
    }

    public int length() {
        return datapath.words(LayerProgram::length);
    }

    static int length(CodeFamily family) {
        return IntStream.range(0, family.graph.layers().size())
                .map(family.order::length)
                .sum();
    }

    /** The first word of a code's iteration. */
    int start(int code) {
        return datapath.firstWord(code, LayerProgram::length);
    }

    /** The last layer that reads a column for the first time. */
    static int lastLoad(CodeFamily family) {
        return family.graph.columns().stream()
                .mapToInt(column -> family.graph.writers(column).get(0).layer())
                .max()
                .orElseThrow();
    }

    public Program program() {
        Program program = new Program(List.of(
                endsLayer,
                endsIteration,
                freesInput,
                awaitsVerdict,
                rest,
                layersDone,
                row,
                position,
                state,
                merges,
                copies));
        datapath.families.forEach(family -> add(program, family));
        return program;
    }

    private void add(Program program, CodeFamily family) {
        List<Layer> layers = family.graph.layers();
        int[] waits = family.order.waits(pipeline);
        int lastLoad = lastLoad(family);
        int lastAhead = layersAhead.applyAsInt(family) - 1;
        int updates = 0;
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            updates += layer.kind() == Layer.Kind.UPDATE ? 1 : 0;
            int length = family.order.length(index);
            for (int cycle = 0; cycle < length; cycle++) {
                program.add(datapath.label(family) + layer + ", cycle " + cycle + " of " + length)
                        .set(position, cycle)
                        .set(row, layer.row())
                        .set(state, (updates - 1) * segments(family))
                        .set(merges, layer.kind() == Layer.Kind.MERGE)
                        .set(copies, layer.kind() == Layer.Kind.COPY);
            }
            int cycles = waits[(index + 1) % layers.size()];
            program.word(program.length() - 1)
                    .set(endsLayer, true)
                    .set(endsIteration, index == layers.size() - 1)
                    .set(freesInput, index == lastLoad)
                    .set(awaitsVerdict, index == lastAhead && index < layers.size() - 1)
                    .set(layersDone, family.layersEndingWith(layer))
                    .set(rest, cycles)
                    .note("then the slot rests for " + (cycles + Pipeline.HANDOVER) + " cycles");
        }
    }
}
