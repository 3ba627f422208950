package org.vsldpc.plan.decoder;

/**
 * The stages from a program's word to a window of its column in the wanted rotation. The lanes, the syndrome checker
 * and the sender each have such a path.
 *
 * @param wanted the wanted rotation is known, and the column's present one is looked up, where that is tracked
 * @param turn their difference is known
 * @param read the memory gets its address
 * @param shifterRegisters registers in the barrel shifter, the last at its output
 */
public record WindowStages(int wanted, int turn, int read, int shifterRegisters) {
    /** The stage in which the word of a bank's or a checker's part of a program leaves its ROM. */
    public static final int WORD = 1;
    /** A difference mod P takes a stage to subtract and one to reduce, and so does a sum. */
    public static final int MODULAR_SUM = 2;

    /** The window is ready. */
    public int rotated() {
        return read + 1 + shifterRegisters;
    }
}
