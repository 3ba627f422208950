package org.vsldpc.codes.construction;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/**
 * The paper's codes with J = 4, all equivalent to rows (0, x, y, x + y). An empty circulant size means the smallest
 * that the theorem allows. Every result is verified to have girth 8.
 */
@PublicApi
public final class FourRowCodes {
    private FourRowCodes() {}

    /** Example 1. */
    public static QcCode gcd(int columns, OptionalInt circulant) {
        GirthEight.requireColumns(columns);
        if (columns % 2 == 0) {
            throw new BadInputException("the GCD matrix has a VS form only for odd L, where (L-1)/2 is whole; choose "
                    + (columns + 1) + " columns, or use max-function");
        }
        int size = GirthEight.atLeast((long) columns * columns, circulant, "the GCD construction needs P >= L^2");
        int[] alphas = {(columns - 1) / 2, (columns + 1) / 2};
        return GirthEight.verified(
                "gcd",
                VerticalSymmetry.product(
                        4, size, alphas, IntStream.range(0, columns).toArray()));
    }

    /** Example 3, on disjoint difference sets of its own finding. */
    public static QcCode dds(int columns, OptionalInt circulant) {
        BadInputException.requireRange("the number of columns", columns, 2, DifferenceSets.MAX_SIDON_TERMS / 2);
        requireOdd(leastForDds(columns, circulant));
        DifferenceSets found = DifferenceSets.find(2, columns, circulant);
        return build("dds", found.sets().get(0), found.sets().get(1), found.modulus());
    }

    /** Example 3, on given disjoint difference sets. */
    public static QcCode dds(int[] first, int[] second, OptionalInt circulant) {
        requireEqualLengths(first, second);
        BadInputException.requireRange("the number of columns", first.length, 2, DifferenceSets.MAX_SIDON_TERMS);
        int least = leastForDds(first.length, circulant);
        QcCode.requireShape(4, first.length, least);
        List<int[]> sets = List.of(first, second);
        Optional<String> clash = DifferenceSets.clash(sets, circulant.isPresent() ? least : Long.MAX_VALUE);
        if (clash.isPresent()) {
            throw new BadInputException("these are no disjoint difference sets: " + clash.get()
                    + (circulant.isPresent() ? " mod " + least : "") + "; change one of these terms");
        }
        int size = least;
        while (DifferenceSets.clash(sets, size).isPresent()) {
            size += 2;
            QcCode.requireShape(4, first.length, size);
        }
        return build("dds", first, second, size);
    }

    /** Corollary 3. */
    public static QcCode maxFunction(int columns, OptionalInt circulant) {
        GirthEight.requireColumns(columns);
        int least = ((3 * columns * columns + 3) / 4 + columns - 1) | 1;
        int size = GirthEight.atLeast(least, circulant, "Corollary 3 needs an odd P >= ceil(3L^2/4)+L-1");
        requireOdd(size);
        int[] second = new int[columns];
        for (int r = 0; r + 1 < columns; r++) {
            second[r + 1] = second[r] + Math.max(r + 2, columns - r);
        }
        return build("max-function", IntStream.range(0, columns).toArray(), second, size);
    }

    /** Lemma 3 on given middle rows x and y, as in Example 2. */
    public static QcCode lemma3(int[] first, int[] second, int circulant) {
        requireEqualLengths(first, second);
        return build("lemma3", first, second, circulant);
    }

    private static QcCode build(String method, int[] first, int[] second, int circulant) {
        QcCode.requireShape(4, first.length, circulant);
        int[] sums = IntStream.range(0, first.length)
                .map(r -> first[r] % circulant + second[r] % circulant)
                .toArray();
        QcCode plain = QcCode.ofSignedShifts(
                "the matrix (0, x, y, x+y)", circulant, new int[][] {new int[first.length], first, second, sums});
        return GirthEight.verified(method, VerticalSymmetry.toVs(plain));
    }

    private static int leastForDds(int columns, OptionalInt circulant) {
        return GirthEight.atLeast(
                2L * columns * (columns - 1) + 1, circulant, "two disjoint difference sets need P >= 2L(L-1)+1");
    }

    private static void requireOdd(int circulant) {
        if (circulant % 2 == 0) {
            throw new BadInputException("P = " + circulant + " is even, and Lemma 3 needs an odd P to halve the"
                    + " exponents; choose " + (circulant + 1) + ", or use 'vsldpc search --family free'");
        }
    }

    private static void requireEqualLengths(int[] first, int[] second) {
        if (first.length != second.length) {
            throw new BadInputException("the two lists have " + first.length + " and " + second.length
                    + " terms; give each one term for every column");
        }
        GirthEight.requireColumns(first.length);
    }
}
