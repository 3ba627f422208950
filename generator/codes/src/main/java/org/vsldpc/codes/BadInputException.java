package org.vsldpc.codes;

/** Bad input or a missing tool. The message is one line that names the cause and the mend; commands exit with 2. */
@PublicApi
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns {@code value}, or refuses it if it is outside {@code min..max}. */
    public static int requireRange(String what, int value, int min, int max) {
        if (value < min || value > max) {
            String range = max == Integer.MAX_VALUE ? "of " + min + " or more" : "from " + min + " to " + max;
            throw new BadInputException(what + " is " + value + "; choose a value " + range);
        }
        return value;
    }
}
