package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.List;
import org.vsldpc.plan.microcode.Field;
import org.vsldpc.plan.microcode.Program;

/** The sizes of a decoder's memories, which the RTL builds, and lists of its large parts for estimates of its area. */
public final class Resources {
    /** Iterations write two copies of the decisions in turn. */
    private static final int DECISION_COPIES = 2;

    /** {@code copies} RAMs of this shape. */
    public record Memory(String name, int words, int bits, int copies) {}

    /** A ROM, by the bits that it really stores. */
    public record Table(int words, int bits) {}

    /** A barrel shifter of all the lanes. */
    public record Shifter(int bitsALane, double lutsPerBit) {}

    private final DecoderPlan plan;
    private final Datapath datapath;
    private final Capacity capacity;
    private final NumberFormats formats;

    Resources(DecoderPlan plan, NumberFormats formats) {
        this.plan = plan;
        this.formats = formats;
        datapath = plan.datapath();
        capacity = plan.capacity();
    }

    public NumberFormats formats() {
        return formats;
    }

    /** A merge needs the old messages after the new ones are stored, so even and odd iterations have a copy each. */
    private int messageCopies() {
        return capacity.slots() * (datapath.merges() ? 2 : 1);
    }

    public int stateWords() {
        return plan.layers().states() * messageCopies();
    }

    public int signWords(int bank) {
        return plan.bank(bank).signs() * messageCopies();
    }

    public int pendingWords(int bank) {
        return plan.bank(bank).pendingMessages() * capacity.slots();
    }

    public int inputColumns(int bank) {
        return datapath.columns(bank) * capacity.inputBuffers();
    }

    /** A folded core has two halves for each, since a layer reads a column while it writes it. */
    public int posteriorColumns(int bank) {
        return datapath.columns(bank) * capacity.slots() * (datapath.folding().folded() ? 2 : 1);
    }

    public int checkedColumns(CheckProgram.Part part) {
        return part.columns() * capacity.slots() * DECISION_COPIES;
    }

    public int outputColumns(int columnsOfBank) {
        return columnsOfBank * capacity.outputBuffers() * DECISION_COPIES;
    }

    /** The queue of what write-backs need is written with the memory's address, and read two stages before the choice. */
    public int orderWords() {
        return queueWords(plan.pipeline().window().read(), plan.pipeline().choose() - 2);
    }

    public int extrinsicWords() {
        return queueWords(plan.pipeline().lookUp(), plan.pipeline().choose() - 1);
    }

    /** The layers that the lanes can hold, the words between the two stages, and room to write out of order. */
    private int queueWords(int written, int read) {
        int ahead = 0;
        for (int bank = 0; bank < datapath.banks(); bank++) {
            ahead = Math.max(ahead, plan.bank(bank).furthestAhead());
        }
        int held = capacity.queued() * (datapath.longestLayer() + 1) - 1;
        return 1 << Field.bitsFor(Math.max(2, held + read - written + ahead));
    }

    /** The RAMs that are as wide as the lanes. */
    public List<Memory> memories() {
        List<Memory> all = new ArrayList<>();
        all.add(words("states", stateWords(), formats.stateBits()));
        for (int bank = 0; bank < datapath.banks(); bank++) {
            all.add(columns("llrs", inputColumns(bank), formats.inputBits()));
            all.add(columns("posteriors", posteriorColumns(bank), formats.companionBits() + formats.posteriorBits()));
            all.add(words("signs", signWords(bank), 1));
            all.add(words("extrinsics", extrinsicWords(), formats.companionBits() + formats.extrinsicBits()));
            all.add(words("pending", pendingWords(bank), formats.magnitudeBits() + 1));
            all.add(columns(
                    "output",
                    outputColumns(datapath.columns(bank)),
                    formats.decisions().bits()));
        }
        plan.check().parts().forEach(part -> all.add(columns("checked", checkedColumns(part), 1)));
        return all.stream().filter(memory -> memory.words() > 0).toList();
    }

    private Memory words(String name, int words, int bitsALane) {
        return new Memory(name, words, datapath.folding().lanes() * bitsALane, 1);
    }

    private Memory columns(String name, int columns, int bitsALane) {
        Folding folding = datapath.folding();
        return new Memory(name, columns * folding.pairs(), folding.lanes() * bitsALane, folding.folded() ? 2 : 1);
    }

    /** The programs, and the tables of exponents where a core has them. */
    public List<Table> tables() {
        List<Program> programs = new ArrayList<>(List.of(
                plan.load().program(),
                plan.layers().program(),
                plan.check().program(),
                plan.send().program()));
        List<ExponentTable> exponents = new ArrayList<>();
        for (int bank = 0; bank < datapath.banks(); bank++) {
            programs.add(plan.bank(bank).program());
            exponents.add(plan.bank(bank).exponents());
        }
        for (CheckProgram.Part part : plan.check().parts()) {
            programs.add(part.program());
            exponents.add(part.exponents());
        }
        if (datapath.tracksRotations()) {
            exponents.forEach(table -> programs.add(table.program()));
        }
        return programs.stream()
                .map(program -> new Table(program.length(), program.pack().width()))
                .toList();
    }

    /** Those of the banks, of the checker and of the sender, and that which turns the words of a folded input. */
    public List<Shifter> shifters() {
        List<Shifter> all = new ArrayList<>();
        for (int bank = 0; bank < datapath.banks(); bank++) {
            all.add(new Shifter(
                    formats.companionBits() + formats.posteriorBits(),
                    datapath.rotator(bank).lutsPerBit()));
        }
        plan.check()
                .parts()
                .forEach(part -> all.add(new Shifter(1, part.rotator().lutsPerBit())));
        all.add(new Shifter(formats.decisions().bits(), plan.send().rotator().lutsPerBit()));
        if (datapath.folding().folded()) {
            all.add(new Shifter(formats.inputBits(), plan.words().shifter().lutsPerBit()));
        }
        return all;
    }
}
