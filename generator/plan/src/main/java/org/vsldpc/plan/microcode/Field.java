package org.vsldpc.plan.microcode;

/**
 * One control signal of a program. The ROM's port, its comment and the registers that delay it all follow from this.
 *
 * @param width bits; a field of none stores nothing and reads as 0
 * @param stage that of the logic that uses it, counted from the cycle in which the program stands at its word
 * @param isFlag whether it is 0 wherever it is not set; any other field is "don't care" there
 */
public record Field(String name, int width, int stage, String meaning, boolean isFlag) {
    public Field {
        if (!name.matches("[a-z][a-z0-9]*(_[a-z0-9]+)*") || width < 0 || width >= Integer.SIZE || stage < 0) {
            throw new IllegalArgumentException("no field can be " + name + ", of " + width + " bits, in " + stage);
        }
    }

    /** A number from 0 to {@code choices} − 1. */
    public static Field oneOf(String name, int choices, int stage, String meaning) {
        return new Field(name, bitsFor(choices), stage, meaning, false);
    }

    public static Field bits(String name, int width, int stage, String meaning) {
        return new Field(name, width, stage, meaning, false);
    }

    public static Field flag(String name, int stage, String meaning) {
        return new Field(name, 1, stage, meaning, true);
    }

    /** The bits that tell {@code choices} things apart: none for one. */
    public static int bitsFor(int choices) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(choices, 1) - 1);
    }
}
