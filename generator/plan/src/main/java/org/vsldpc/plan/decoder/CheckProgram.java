package org.vsldpc.plan.decoder;

import static org.vsldpc.plan.decoder.WindowStages.WORD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vsldpc.plan.microcode.Field;
import org.vsldpc.plan.microcode.Program;

/** The syndrome check: H times the decisions of an iteration, layer by layer, a circulant a cycle from each part. */
public final class CheckProgram {
    public final Field endsLayer = Field.flag("ends_layer", 0, "the layer's last cycle");
    public final Field endsCheck = Field.bits("ends_check", 1, 0, "the last layer of all");
    public final Field layersDone;

    private final Datapath datapath;
    private final List<Part> parts = new ArrayList<>();
    private final WindowStages window;
    private final int headStart;

    CheckProgram(Datapath datapath) {
        this.datapath = datapath;
        layersDone = LayerProgram.layersDoneField(datapath, "check");
        for (int bank = 0; bank < datapath.banks(); bank++) {
            for (int part = 0; part < Math.min(datapath.split(), datapath.columns(bank)); part++) {
                parts.add(new Part(bank, part));
            }
        }
        window = datapath.window(
                datapath.exponentStage(), parts.stream().map(Part::rotator).toList());
        headStart = datapath.tracksRotations()
                ? 0
                : datapath.families.stream().mapToInt(this::headStart).min().orElseThrow();
    }

    public List<Part> parts() {
        return parts;
    }

    public WindowStages window() {
        return window;
    }

    /** Counted from a layer's last word: the slots are told whether its checks hold. */
    public int verdict() {
        return window.rotated() + 3;
    }

    public int length() {
        return datapath.words(CheckProgram::length);
    }

    static int length(CodeFamily family) {
        return family.graph.updates().stream()
                .mapToInt(family.banks::checkLength)
                .sum();
    }

    /**
     * By how many cycles a check may begin before its iteration's last write-back ends, and still read every column
     * after it is written. A frame that chooses its layers can end with any, so it gets none.
     */
    int headStart() {
        return headStart;
    }

    private int headStart(CodeFamily family) {
        // The verdict frees the output buffer, whose columns must all be written by then.
        int least = length(family) - 1;
        int cycle = 0;
        for (Layer layer : family.graph.updates()) {
            cycle += family.banks.checkLength(layer);
            for (Part part : parts) {
                List<Edge> reads = part.reads(family, layer);
                for (int index = 0; index < reads.size(); index++) {
                    least = Math.min(least, cycle - reads.size() + index + age(family, reads.get(index)));
                }
            }
        }
        return least;
    }

    /** The least cycles from the last write of an edge's column to the last write of the iteration. */
    private static int age(CodeFamily family, Edge edge) {
        int lastLayer = family.graph.layers().size() - 1;
        Edge writer = family.graph.last(edge.column());
        return family.order.length(lastLayer) - (writer.layer() == lastLayer ? 1 + family.order.rank(writer) : 0);
    }

    /** The first word of a code's check. */
    int start(int code) {
        return datapath.firstWord(code, CheckProgram::length);
    }

    /** What all parts share. */
    public Program program() {
        Program program = new Program(List.of(endsLayer, endsCheck, layersDone));
        for (CodeFamily family : datapath.families) {
            for (Layer layer : family.graph.updates()) {
                int length = family.banks.checkLength(layer);
                for (int cycle = 0; cycle < length; cycle++) {
                    program.add(datapath.label(family) + layer + ", cycle " + cycle + " of " + length);
                }
                program.word(program.length() - 1)
                        .set(endsLayer, true)
                        .set(endsCheck, false)
                        .set(layersDone, family.layersEndingWith(layer));
            }
            program.word(program.length() - 1).set(endsCheck, true);
        }
        return program;
    }

    /** The columns of a bank whose places are {@code part} mod the datapath's split. */
    public final class Part {
        public final int bank;
        public final int part;
        public final Field present = Field.flag("present", WORD, "the part has a circulant in this cycle");
        public final Field column;
        public final Field turn;

        private final Rotator rotator;
        private final Program program;
        private final ExponentTable exponents = new ExponentTable(datapath);

        private Part(int bank, int part) {
            this.bank = bank;
            this.part = part;
            rotator = datapath.rotator(datapath.turns((family, layer) -> layer.kind() == Layer.Kind.UPDATE
                    ? family.banks.edges(layer, bank, part).stream().map(edge -> turn(family, edge))
                    : Stream.empty()));
            column = Field.oneOf("column", columns(), WORD, "the block column's place in this part");
            turn = Field.bits(
                    "turn",
                    datapath.tracksRotations() ? 0 : rotator.amountBits(),
                    WORD,
                    "turns the decisions from the rotation of the column's last layer to this layer's");
            program = new Program(List.of(present, column, turn));
            datapath.families.forEach(family -> family.graph.updates().forEach(layer -> add(family, layer)));
        }

        private static int turn(CodeFamily family, Edge edge) {
            return edge.exponent(family.code())
                    - family.graph.last(edge.column()).exponent(family.code());
        }

        /** The edges of the layer's last cycles, in order: the column that was written longest ago comes first. */
        private List<Edge> reads(CodeFamily family, Layer layer) {
            return family.banks.edges(layer, bank, part).stream()
                    .sorted(Comparator.comparingInt(edge -> -age(family, edge)))
                    .toList();
        }

        private void add(CodeFamily family, Layer layer) {
            List<Edge> edges = reads(family, layer);
            for (int index = edges.size() - family.banks.checkLength(layer); index < edges.size(); index++) {
                Optional<Edge> read = index < 0 ? Optional.empty() : Optional.of(edges.get(index));
                exponents.add(family, read);
                Program.Word word = program.add(datapath.label(family) + layer + ": "
                        + read.map(edge -> "column " + edge.column()).orElse("idle"));
                read.ifPresent(edge -> {
                    word.set(present, true).set(column, family.banks.placeOf(edge.column()) / datapath.split());
                    if (!datapath.tracksRotations()) {
                        word.set(
                                        turn,
                                        rotator.encode(
                                                turn(family, edge),
                                                family.code().circulant()))
                                .note("exponent " + edge.exponent(family.code()));
                    }
                });
            }
        }

        public int columns() {
            return (datapath.columns(bank) - part + datapath.split() - 1) / datapath.split();
        }

        public Rotator rotator() {
            return rotator;
        }

        public Program program() {
            return program;
        }

        public ExponentTable exponents() {
            return exponents;
        }
    }
}
