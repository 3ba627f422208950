package org.vsldpc.plan.decoder;

import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.plan.Microcode;

/** The steps that put a frame in the input buffer: a word each, punctured columns included. */
public final class LoadProgram {
    private final QcCode code;
    private final Datapath datapath;
    private final int segments;

    LoadProgram(QcCode code, Datapath datapath) {
        this.code = code;
        this.datapath = datapath;
        this.segments = datapath.folding().segments();
    }

    public int steps() {
        return code.columns() * segments;
    }

    /** The step that accepts the first beat: a beat stays on the bus until its last word is taken. */
    int firstBeat() {
        return (code.transmittedColumns().get(0) + 1) * segments - 1;
    }

    public Microcode microcode() {
        Microcode program = new Microcode(steps());
        Banks banks = datapath.banks();
        List<Integer> transmitted = code.transmittedColumns();
        int largest = IntStream.range(0, banks.count()).map(banks::size).max().orElseThrow();
        WindowFields write = new WindowFields(program, "write", datapath.folding(), largest);
        for (int step = 0; step < steps(); step++) {
            int column = step / segments;
            int segment = step % segments;
            boolean punctured = code.puncturedColumns().contains(column);
            write.word(step, banks.placeOf(column), segment);
            program.field("bank", Microcode.bitsFor(banks.count())).set(step, banks.bankOf(column));
            program.field("segment", Microcode.bitsFor(segments)).set(step, segment);
            program.flag("punctured").set(step, punctured);
            program.flag("takes_beat").set(step, !punctured && segment == segments - 1);
        }
        program.flag("first_beat").set(firstBeat(), true);
        program.flag("last_beat").set((transmitted.get(transmitted.size() - 1) + 1) * segments - 1, true);
        program.flag("last_step").set(steps() - 1, true);
        return program;
    }
}
