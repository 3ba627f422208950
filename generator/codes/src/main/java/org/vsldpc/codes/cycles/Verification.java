package org.vsldpc.codes.cycles;

import java.util.List;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/** The check that a code passes before anything is made from it. */
@PublicApi
public final class Verification {
    private Verification() {}

    /**
     * Returns a warning if the layers in use have 4-cycles.
     *
     * @throws BadInputException if a cycle is shorter than the girth that the code claims; the message shows it
     */
    public static List<String> check(QcCode code) {
        Girth girth = Girth.of(code);
        if (!girth.isAtLeast(code.claimedGirth())) {
            throw new BadInputException(code.name() + " claims girth " + code.claimedGirth() + " but has "
                    + describe(code, girth) + "; correct the matrix or drop the claim");
        }
        Girth decoded = girth.isAtLeast(6) || code.fit().layers().size() == code.rows() ? girth : Girth.of(inUse(code));
        return decoded.isAtLeast(6)
                ? List.of()
                : List.of(code.name() + " has " + describe(code, decoded) + "; expect worse error rates");
    }

    /** H with zeros in the layers that the decoder leaves out. */
    private static QcCode inUse(QcCode code) {
        return QcCode.of(
                code.name(),
                code.rows(),
                code.columns(),
                code.circulant(),
                code.fit().layers().stream()
                        .flatMap(row -> code.layer(row).stream())
                        .toList());
    }

    /** A shortest cycle in words, with the block columns that a user would edit to break it. */
    public static String describe(QcCode code, Girth girth) {
        Cycle cycle = girth.witness().orElseThrow();
        return "a " + cycle.length() + "-cycle through block rows " + blocks(code, cycle.checks()) + " and columns "
                + blocks(code, cycle.bits()) + " (" + cycle + ")";
    }

    private static List<Integer> blocks(QcCode code, List<Integer> nodes) {
        return nodes.stream().map(node -> node / code.circulant()).toList();
    }
}
