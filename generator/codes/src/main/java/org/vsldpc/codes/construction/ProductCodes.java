package org.vsldpc.codes.construction;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.cycles.Girth;

/**
 * Codes whose exponent matrix is a column of multipliers times a sequence. An empty circulant size means the smallest
 * that the theorem allows or, where there is no theorem, that gives girth 8. Every result is verified to have girth 8.
 */
@PublicApi
public final class ProductCodes {
    private static final int MAX_ROWS = 63;
    private static final int MAX_SCANNED_CIRCULANT = 20_000;

    private ProductCodes() {}

    /** Lemma 1 on the base-expansion sequence, for odd J ≥ 5. */
    public static QcCode baseExpansion(int rows, int columns, OptionalInt circulant) {
        if (rows < 5 || rows % 2 == 0 || rows > MAX_ROWS) {
            throw new BadInputException("base-expansion needs an odd J from 5 to " + MAX_ROWS + " (Lemma 1), not "
                    + rows + "; for J = 3 use es, for 4 max-function, and for 6 theorem2");
        }
        GirthEight.requireColumns(columns);
        long least = (rows - 1) * Math.min(binaryInBase(columns - 1, rows), Integer.MAX_VALUE) + 1;
        int size = GirthEight.atLeast(least, circulant, "base expansion needs P > (J-1)*f(L-1)");
        int[] alphas = IntStream.rangeClosed(1, rows / 2).toArray();
        int[] betas = IntStream.range(0, columns)
                .map(i -> Math.toIntExact(binaryInBase(i, rows)))
                .toArray();
        return GirthEight.verified("base-expansion", VerticalSymmetry.product(rows, size, alphas, betas));
    }

    /** Theorem 2, for J = 6. It gives one P for each L. */
    public static QcCode theorem2(int columns, OptionalInt circulant) {
        GirthEight.requireColumns(columns);
        int middle = theorem2Multiplier(columns);
        int size = theorem2Circulant(columns);
        if (circulant.orElse(size) != size) {
            throw new BadInputException("Theorem 2 holds for L = " + columns + " only at P = " + size
                    + "; choose that, or use 'vsldpc search --rows 6 --circulant " + circulant.getAsInt() + "'");
        }
        int[] alphas = {2, middle, middle + 2};
        return GirthEight.verified(
                "theorem2",
                VerticalSymmetry.product(
                        6, size, alphas, IntStream.range(0, columns).toArray()));
    }

    /** The P of Theorem 2. Its four cases are two, in terms of the middle multiplier m of a = [2, m, m + 2]. */
    public static int theorem2Circulant(int columns) {
        int m = theorem2Multiplier(columns);
        return columns % 6 < 4 ? (m + 1) * (m + 1) + 3 : (m - 2) * (m + 2);
    }

    private static int theorem2Multiplier(int columns) {
        return switch (columns % 6) {
            case 0, 2 -> columns + 1;
            case 1, 3 -> columns;
            case 4 -> columns + 3;
            default -> columns + 2;
        };
    }

    /** E_U = [α_i·β^r], as in the paper's search tables, with α_0 given too. */
    public static QcCode geometric(int rows, int columns, int[] alphas, int beta, OptionalInt circulant) {
        return smallest(
                "geometric",
                rows,
                columns,
                circulant,
                size -> VerticalSymmetry.geometric(rows, columns, size, alphas, beta));
    }

    /** The integer-ring-sieve form that the paper compares with: (0, 1, a, a², ...)ᵀ·γ. It is not VS. */
    public static QcCode irs(int rows, int multiplier, int[] gammas, OptionalInt circulant) {
        return smallest("irs", rows, gammas.length, circulant, size -> {
            int[] factors = new int[rows];
            System.arraycopy(Residues.powers(multiplier, rows - 1, size), 0, factors, 1, rows - 1);
            return QcCode.of("irs", size, Residues.outerProduct(factors, gammas, size));
        });
    }

    /** The VS code with a given upper half, as in Example 4. */
    public static QcCode upper(int rows, int[][] upper, OptionalInt circulant) {
        int columns = upper.length == 0 ? 0 : upper[0].length;
        return smallest("upper", rows, columns, circulant, size -> VerticalSymmetry.fromUpper(rows, size, upper));
    }

    /** f(i): i in binary, read in the given base. */
    static long binaryInBase(int i, int base) {
        return i == 0 ? 0 : base * binaryInBase(i / 2, base) + i % 2;
    }

    private static QcCode smallest(
            String method, int rows, int columns, OptionalInt circulant, IntFunction<QcCode> atSize) {
        BadInputException.requireRange("the number of rows", rows, 2, MAX_ROWS);
        GirthEight.requireColumns(columns);
        int least = GirthEight.atLeast((rows - 1L) * (columns - 1) + 1, circulant, "girth 8 needs P > (J-1)(L-1)");
        QcCode.requireShape(rows, columns, least);
        int most = Math.min(MAX_SCANNED_CIRCULANT, QcCode.MAX_LENGTH / (rows * columns));
        int size = circulant.orElseGet(() -> IntStream.rangeClosed(least, most)
                .filter(candidate -> Girth.of(atSize.apply(candidate)).isAtLeast(8))
                .findFirst()
                .orElseThrow(() -> new BadInputException("no P up to " + most + " gives these parameters girth 8;"
                        + " change them, or give --circulant to see a short cycle")));
        return GirthEight.verified(method, atSize.apply(size));
    }
}
