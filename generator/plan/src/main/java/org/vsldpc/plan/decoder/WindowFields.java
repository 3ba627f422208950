package org.vsldpc.plan.decoder;

import org.vsldpc.plan.Microcode;
import org.vsldpc.plan.ShiftNetwork;
import org.vsldpc.plan.decoder.Folding.Window;

/**
 * The microcode fields of a memory of {@code columns} stored columns: {@code NAME_at} addresses a word, or a pair of
 * words when folded, in which case {@code NAME_odd} says that the word is the pair's second.
 */
record WindowFields(Microcode program, String name, Folding folding, int columns) {
    void word(int cycle, int column, int word) {
        int width = Microcode.bitsFor(columns * folding.pairs());
        program.field(name + "_at", width).set(cycle, column * folding.pairs() + word / 2);
        if (folding.folded()) {
            program.field(name + "_odd", 1).set(cycle, word % 2);
        }
    }

    /** The window's first word, and in {@code NAME_shift} its rotation. */
    void window(int cycle, int column, Window window, ShiftNetwork network) {
        word(cycle, column, window.firstWord());
        program.field(name + "_shift", network.selectBits()).set(cycle, network.select(window.offset()));
    }
}
