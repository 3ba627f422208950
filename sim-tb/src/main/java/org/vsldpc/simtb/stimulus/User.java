package org.vsldpc.simtb.stimulus;

/** The fields of tuser. */
public final class User {
    public static final int ID = 0xff;
    public static final int ITERATIONS_SHIFT = 8;
    public static final int MAX_ITERATIONS = 255;
    /** On the way in. */
    public static final int NO_EARLY_STOP = 1 << 16;
    /** On the way in. */
    public static final int WHOLE_CODEWORD = 1 << 17;
    /** On the way out. */
    public static final int PASS = 1 << 16;
    /** On the way out. */
    public static final int FRAMING_ERROR = 1 << 17;

    private User() {}

    public static int iterations(int user) {
        return (user >>> ITERATIONS_SHIFT) & MAX_ITERATIONS;
    }

    /** The fields of an output tuser, in words. */
    public static String describe(int user) {
        return "id " + (user & ID) + ", iterations " + iterations(user) + ", pass " + ((user & PASS) == 0 ? 0 : 1)
                + ", framing error " + ((user & FRAMING_ERROR) == 0 ? 0 : 1)
                + (user >>> 18 == 0 ? "" : ", reserved bits 0x" + Integer.toHexString(user >>> 18));
    }
}
