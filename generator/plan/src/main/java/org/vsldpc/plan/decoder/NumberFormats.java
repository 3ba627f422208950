package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.model.Decisions;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.plan.microcode.Field;
import org.vsldpc.plan.microcode.Program;

/** The widths that the hardware needs for the arithmetic of its codes: never a bit that no value can reach. */
public final class NumberFormats {
    /** A magnitude table: the correction of one layer, which all layers with its factor and offset share. */
    public record Table(FixedPoint arithmetic, int row) {
        public int correct(int magnitude) {
            return arithmetic.correct(row, magnitude);
        }

        public int factor() {
            return arithmetic.factor(row);
        }

        boolean equalsInEffect(Table other) {
            return factor() == other.factor() && arithmetic.offset() == other.arithmetic.offset();
        }
    }

    /** About what a table in two parts takes. */
    public static final int SPLIT_LUTS = 40;

    private final Datapath datapath;
    private final FixedPoint format;
    private final Decisions decisions;
    private final int degree;
    private final List<Table> tables = new ArrayList<>();
    /** For each code, the table of each block row, or one table for them all. */
    private final List<List<Integer>> tablesOfCode = new ArrayList<>();

    NumberFormats(Datapath datapath, List<FixedPoint> arithmetics, Decisions decisions) {
        this.datapath = datapath;
        this.decisions = decisions;
        format = arithmetics.get(0);
        if (arithmetics.size() != datapath.codes.size() || !arithmetics.stream().allMatch(format::sharesFormatWith)) {
            throw new IllegalArgumentException("each code needs an arithmetic, and all need one format");
        }
        degree = datapath.codes.stream()
                .flatMapToInt(code -> {
                    int[] degrees = new int[code.columns()];
                    code.fit().layers().forEach(row -> code.layer(row).forEach(block -> degrees[block.column()]++));
                    return Arrays.stream(degrees);
                })
                .reduce(1, Math::max);
        for (int code = 0; code < arithmetics.size(); code++) {
            int rows = datapath.codes.get(code).rows();
            arithmetics.get(code).requireLayers(rows);
            List<Layer> used = datapath.family(code).graph.updates();
            int first = indexOf(new Table(arithmetics.get(code), used.get(0).row()));
            List<Integer> own = new ArrayList<>(Collections.nCopies(rows, first));
            for (Layer layer : used) {
                own.set(layer.row(), indexOf(new Table(arithmetics.get(code), layer.row())));
            }
            tablesOfCode.add(own);
        }
        if (tablesOfCode.stream().allMatch(own -> own.stream().distinct().count() == 1)) {
            tablesOfCode.replaceAll(own -> own.subList(0, 1));
        }
    }

    private int indexOf(Table table) {
        if (tables.stream().noneMatch(table::equalsInEffect)) {
            tables.add(table);
        }
        return IntStream.range(0, tables.size())
                .filter(index -> tables.get(index).equalsInEffect(table))
                .findFirst()
                .orElseThrow();
    }

    private static int signedBits(int magnitude) {
        return Field.bitsFor(magnitude + 1) + 1;
    }

    public Decisions decisions() {
        return decisions;
    }

    public int llrBits() {
        return format.llrBits();
    }

    /** An LLR in the input buffer, with its flag if lanes can be shortened. */
    public int inputBits() {
        return llrBits() + (datapath.hasShortenedLanes() ? 1 : 0);
    }

    /** What travels with a posterior: that flag, and the LLR too if the output is extrinsic. */
    public int companionBits() {
        return inputBits() - (decisions == Decisions.EXTRINSIC ? 0 : llrBits());
    }

    public boolean saturates() {
        return format.canSaturate(degree);
    }

    public int posteriorBits() {
        return saturates() ? format.posteriorBits() : signedBits(format.maxLlr() + degree * format.maxMessage());
    }

    /**
     * The top bits of a posterior that an LLR's sign fills only after the shifter, in the LUTs of the subtraction, which
     * have inputs to spare above a message's magnitude. There are none where the choice of the source is free anyway.
     */
    public int lateSignBits(int bank) {
        boolean free = datapath.folding().folded() || datapath.joinsSources(bank);
        return free ? 0 : Math.max(0, posteriorBits() - Math.max(llrBits(), Field.bitsFor(format.maxMessage() + 1)));
    }

    /** With no saturation, an extrinsic value is a posterior with one message fewer. */
    public int extrinsicBits() {
        return posteriorBits() + (saturates() ? 1 : 0);
    }

    /** A new posterior before it is saturated. */
    public int sumBits() {
        return saturates() ? signedBits(format.maxPosterior() + 2 * format.maxMessage()) : posteriorBits();
    }

    /** The value of each code of a stored magnitude, ascending. The last, all ones, is the largest message. */
    public List<Integer> levels() {
        List<Integer> levels = new ArrayList<>(format.messageLevels());
        if (levels.isEmpty()) {
            return IntStream.rangeClosed(0, format.maxMessage()).boxed().toList();
        }
        while (Integer.bitCount(levels.size()) > 1) {
            levels.add(format.maxMessage());
        }
        return levels;
    }

    public int magnitudeBits() {
        return Field.bitsFor(levels().size());
    }

    /** The bits that say which cycle of its layer a message belongs to. */
    public int positionBits() {
        return Field.bitsFor(datapath.longestLayer());
    }

    public int bankBits() {
        return Field.bitsFor(datapath.banks());
    }

    /** A check's two least magnitudes, and where the least was. */
    public int stateBits() {
        return 2 * magnitudeBits() + positionBits() + bankBits();
    }

    public List<Table> tables() {
        return tables;
    }

    /** The stored magnitude that a table gives. */
    public int stored(Table table, int magnitude) {
        return levels().lastIndexOf(table.correct(magnitude));
    }

    /** The low bits of an extrinsic value that matter before, in every table, this bit of the magnitude stays 1. */
    public int tableBits(int bit) {
        int lastZero = 0;
        for (Table table : tables) {
            for (int size = 0;
                    size <= 1 << (extrinsicBits() - 1) && table.correct(size) < format.maxMessage();
                    size++) {
                lastZero = (stored(table, size) >> bit & 1) == 0 ? Math.max(lastZero, size) : lastZero;
            }
        }
        return Math.max(1, Math.min(extrinsicBits() - 1, Field.bitsFor(lastZero + 1)));
    }

    /**
     * Whether whole tables would be so large that it is cheaper to look up two parts of a value and add the results.
     * The sum is held at 0 only for values below 16, so the offset must not reach further.
     */
    public boolean splitsTables() {
        int[] reaches = IntStream.range(0, magnitudeBits()).map(this::tableBits).toArray();
        int luts = IntStream.of(reaches).map(bits -> 1 << Math.max(0, bits - 5)).sum() * tables.size();
        return format.messageLevels().isEmpty()
                && IntStream.of(reaches).anyMatch(bits -> bits > 4)
                && tables.stream().allMatch(table -> table.arithmetic().offset() <= 16 * table.factor())
                && luts > SPLIT_LUTS;
    }

    /** Whether some code's table changes from layer to layer. */
    public boolean tablesVaryByRow() {
        return tablesOfCode.stream().anyMatch(own -> own.size() > 1);
    }

    private List<List<Integer>> distinctChoices() {
        return tablesOfCode.stream().distinct().toList();
    }

    public Field tableStart() {
        int words = distinctChoices().stream().mapToInt(List::size).sum();
        return Field.oneOf("table_start", words, 0, "the code's first word among the choices of magnitude table");
    }

    /** For each code, its {@link #tableStart}. */
    public Program tableStarts() {
        Program program = new Program(List.of(tableStart()));
        List<List<Integer>> distinct = distinctChoices();
        for (List<Integer> own : tablesOfCode) {
            int start = distinct.subList(0, distinct.indexOf(own)).stream()
                    .mapToInt(List::size)
                    .sum();
            program.add("code " + program.length()).set(tableStart(), start);
        }
        return program;
    }

    public Field table() {
        return Field.oneOf("table_index", tables.size(), 0, "the magnitude table");
    }

    /** The {@link #table} of each block row, or of each code if the rows of none differ. */
    public Program tableChoices() {
        Program program = new Program(List.of(table()));
        for (List<Integer> own : distinctChoices()) {
            for (int row = 0; row < own.size(); row++) {
                program.add((tablesVaryByRow() ? "layer " + row + ": " : "") + "factor "
                                + tables.get(own.get(row)).factor() + "/16")
                        .set(table(), own.get(row));
            }
        }
        return program;
    }
}
