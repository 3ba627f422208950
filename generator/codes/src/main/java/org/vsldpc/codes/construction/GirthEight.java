package org.vsldpc.codes.construction;

import java.util.OptionalInt;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.cycles.Girth;
import org.vsldpc.codes.cycles.Verification;

/** The checks that every construction makes, before and after it builds. */
final class GirthEight {
    /** No girth-8 code with more columns fits the limits of {@link QcCode}. */
    static final int MAX_COLUMNS = 2048;

    private GirthEight() {}

    /** Names the code after its method, and refuses it if it has a cycle shorter than 8. */
    static QcCode verified(String method, QcCode code) {
        Girth girth = Girth.of(code);
        if (!girth.isAtLeast(8)) {
            throw new BadInputException(method + " with P = " + code.circulant() + " gives "
                    + Verification.describe(code, girth) + "; choose other parameters");
        }
        return code.withName(VerticalSymmetry.name(method, code.rows(), code.columns(), code.circulant()))
                .withClaimedGirth(8);
    }

    static void requireColumns(int columns) {
        BadInputException.requireRange("the number of columns", columns, 2, MAX_COLUMNS);
    }

    /** The chosen P, or the least by default; {@code rule} says in words why no smaller one serves. */
    static int atLeast(long least, OptionalInt chosen, String rule) {
        if (least > QcCode.MAX_LENGTH) {
            throw new BadInputException(rule + ", which passes the limit on a code's length; use fewer columns");
        }
        if (chosen.isPresent() && chosen.getAsInt() < least) {
            throw new BadInputException(
                    "P = " + chosen.getAsInt() + " is too small: " + rule + "; choose P >= " + least);
        }
        return chosen.orElse((int) least);
    }
}
