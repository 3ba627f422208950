package org.vsldpc.codes.construction;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/**
 * The paper's codes with J = 3, all of the form [0, 1, −1]ᵀ·β. An empty circulant size means the smallest that the
 * theorem allows. Every result is verified to have girth 8.
 */
@PublicApi
public final class SequenceCodes {
    private SequenceCodes() {}

    /** Theorem 1, on any sequence. */
    public static QcCode sequence(int[] betas, OptionalInt circulant) {
        GirthEight.requireColumns(betas.length);
        int limit = QcCode.MAX_LENGTH / betas.length;
        circulant.ifPresent(size -> QcCode.requireShape(3, betas.length, size));
        // Modulo so large a number, only what fails over the integers fails.
        Optional<String> violation = violation(betas, circulant.isPresent() ? circulant.getAsInt() : Long.MAX_VALUE);
        if (violation.isPresent()) {
            throw new BadInputException("Theorem 1 does not apply: " + violation.get()
                    + (circulant.isPresent()
                            ? " mod " + circulant.getAsInt() + "; change one of these terms, or P"
                            : " for every P; change one of these terms"));
        }
        int size = circulant.orElseGet(() -> IntStream.rangeClosed(betas.length, limit)
                .filter(candidate -> violation(betas, candidate).isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "Theorem 1 holds for no P up to the limit of " + limit + "; use fewer or smaller terms")));
        return build("sequence", betas, size);
    }

    /** Corollary 1, on a Sidon sequence of its own making. */
    public static QcCode sidon(int columns, OptionalInt circulant) {
        BadInputException.requireRange("the number of columns", columns, 2, DifferenceSets.MAX_SIDON_TERMS);
        GirthEight.atLeast(columns * (columns - 1L) + 1, circulant, "a Sidon sequence needs P >= L(L-1)+1");
        DifferenceSets found = DifferenceSets.find(1, columns, circulant);
        return build("sidon", found.sets().get(0), found.modulus());
    }

    /** Corollary 2, on the earliest sequence. */
    public static QcCode es(int columns, OptionalInt circulant) {
        GirthEight.requireColumns(columns);
        int size = GirthEight.atLeast(esCirculant(columns), circulant, "Corollary 2 needs P >= 2*s(L-1)+1");
        return build(
                "es", IntStream.range(0, columns).map(SequenceCodes::esTerm).toArray(), size);
    }

    /** Conjectures 1 and 2, on the two-direction sequence. */
    public static QcCode td(int columns, OptionalInt circulant) {
        GirthEight.requireColumns(columns);
        int size = circulant.orElse(tdCirculant(columns));
        if (size != tdCirculant(columns) && (size % 2 == 0 || size < esCirculant(columns))) {
            throw new BadInputException("Conjectures 1 and 2 do not cover P = " + size + " for L = " + columns
                    + "; choose " + tdCirculant(columns) + ", or an odd P >= " + esCirculant(columns));
        }
        return build(
                "td", IntStream.range(0, columns).map(SequenceCodes::tdTerm).toArray(), size);
    }

    /** Definition 2: n in binary, read in base 3. */
    public static int esTerm(int n) {
        return Math.toIntExact(ProductCodes.binaryInBase(n, 3));
    }

    /** Definition 3. */
    public static int tdTerm(int n) {
        return (n % 2 == 0 ? -1 : 1) * (6 * esTerm(n / 4) + n % 4);
    }

    public static int esCirculant(int columns) {
        return 2 * esTerm(columns - 1) + 1;
    }

    /** The paper's P(L), for L ≥ 2. */
    public static int tdCirculant(int columns) {
        if (columns <= 2) {
            return 3;
        }
        return 3 * tdCirculant((columns + 1) / 2) + (columns % 2 == 0 ? 0 : columns % 4 - 5);
    }

    private static QcCode build(String method, int[] betas, int circulant) {
        return GirthEight.verified(method, VerticalSymmetry.product(3, circulant, new int[] {1}, betas));
    }

    /** The first condition of Theorem 1 that fails, as an equation. */
    private static Optional<String> violation(int[] betas, long modulus) {
        Map<Long, Integer> doubles = new HashMap<>();
        for (int beta : betas) {
            Integer twin = doubles.put(Math.floorMod(2L * beta, modulus), beta);
            if (twin != null) {
                return Optional.of("2*" + twin + " = 2*" + beta);
            }
        }
        for (int i = 0; i < betas.length; i++) {
            for (int j = 0; j < i; j++) {
                Integer mean = doubles.get(Math.floorMod((long) betas[i] + betas[j], modulus));
                if (mean != null) {
                    return Optional.of("2*" + mean + " = " + betas[j] + " + " + betas[i]);
                }
            }
        }
        return Optional.empty();
    }
}
