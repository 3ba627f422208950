package org.vsldpc.plan.decoder;

/**
 * The decoder's pipeline, in stages counted from the cycle in which a posterior's address is presented. The schedule
 * and the RTL both take their timing from here.
 *
 * @param shifterRegisters registers in a barrel shifter, the last at its output
 * @param treeRegisters registers in the tree that finds the minima across banks
 * @param accumulates whether some layer takes several cycles, so that minima are gathered over time
 */
public record Pipeline(int shifterRegisters, int treeRegisters, boolean accumulates) {
    /** Levels of the minimum tree between two registers. */
    public static final int TREE_LEVELS = 2;

    /** The rotated posterior is ready, and the old message is taken from it. */
    public int subtract() {
        return 1 + shifterRegisters;
    }

    /** The extrinsic value is ready: it is looked up in the magnitude table and put in its buffer. */
    public int lookUp() {
        return subtract() + 1;
    }

    /** The minima of this cycle's banks are ready. */
    public int gather() {
        return lookUp() + 1 + treeRegisters;
    }

    /** Counted from a layer's last read: its minima are ready, and the first new message is chosen. */
    public int choose() {
        return gather() + (accumulates ? 2 : 0);
    }

    /** From a layer's last read to the first cycle in which its first result can be read again. */
    public int loop() {
        return choose() + 2;
    }

    /** Counted from a layer's last read: it is known whether its checks held. */
    public int verdict() {
        return subtract() + 2;
    }
}
