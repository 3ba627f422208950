package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tries every code whose lowest kind of {@linkplain ColumnPairs pair} is a given one; all kinds together settle a P.
 * Such a code is equivalent to one that starts with the zero column and the kind's example, and whose other columns rise
 * in their first coordinate. The conditions are those of {@link Differences}, as a bit set for each pair of rows.
 */
final class ExhaustiveSearch {
    /** The first so many solutions are compared by their 8-cycles. */
    private static final int MAX_SOLUTIONS = 200;

    private final SearchRequest replay;
    private final ColumnPairs pairs;
    private final Layout layout;
    private final int kind;
    private final int size;
    private final int rows;
    private final int first;
    private final long residues;
    /** The row pairs (i, j) in the order in which a column meets them: i is a coordinate, and j is set no later. */
    private final int[][] rowPairs;
    /** For each coordinate, where its row pairs start. */
    private final int[] pairsFrom;
    /** For v + 2P, the bit of v mod P. */
    private final long[] bits;

    private final int[][] columns;
    /** For each number of columns placed, and each row pair (i, j), the values that z_i − z_j may not take. */
    private final long[][] forbidden;

    private final List<Find> solutions = new ArrayList<>();

    ExhaustiveSearch(SearchRequest replay, ColumnPairs pairs, int kind) {
        this.replay = replay;
        this.pairs = pairs;
        this.kind = kind;
        layout = pairs.layout;
        size = pairs.circulant;
        rows = layout.rows();
        first = layout.first();
        residues = -1L >>> (Long.SIZE - size);
        List<int[]> met = new ArrayList<>();
        pairsFrom = new int[layout.coordinates() + 1];
        for (int row = first; row < first + layout.coordinates(); row++) {
            for (int other = 0; other < rows; other++) {
                if (other < row || (layout.vertical() && other > row && layout.mirror(other) < row)) {
                    met.add(new int[] {row, other});
                }
            }
            if (layout.vertical()) {
                met.add(new int[] {row, layout.mirror(row)});
            }
            pairsFrom[row - first + 1] = met.size();
        }
        rowPairs = met.toArray(int[][]::new);
        bits = IntStream.range(0, 4 * size).mapToLong(v -> 1L << (v % size)).toArray();
        columns = new int[replay.columns()][rows];
        forbidden = new long[replay.columns()][rowPairs.length];
    }

    /** The solution with the fewest 8-cycles. An interrupt ends the search early. */
    Optional<Find> run() {
        forbid(0);
        columns[1] = pairs.example(kind);
        extend(2, 0);
        return solutions.stream().reduce((best, next) -> next.isBetterThan(best) ? next : best);
    }

    /** Goes on from so many columns, with first coordinates of {@code least} or more. */
    private void extend(int placed, int least) {
        if (solutions.size() >= MAX_SOLUTIONS || Thread.currentThread().isInterrupted()) {
            return;
        }
        int needed = columns.length - placed;
        if (needed == 0) {
            solutions.add(Find.verified(Arrays.asList(columns), replay));
            return;
        }
        if (least + needed > size) {
            return;
        }
        forbid(placed - 1);
        for (long values : forbidden[placed]) {
            if (size - Long.bitCount(values) < needed) {
                return;
            }
        }
        long firsts = allowed(placed, 0) & (-1L << least);
        for (; Long.bitCount(firsts) >= needed; firsts &= firsts - 1) {
            complete(placed, 0, Long.numberOfTrailingZeros(firsts));
        }
    }

    /** Sets a coordinate of the next column, and tries every way to set the later ones. */
    private void complete(int placed, int coordinate, int value) {
        int[] column = columns[placed];
        column[first + coordinate] = value;
        if (layout.vertical()) {
            column[layout.mirror(first + coordinate)] = value == 0 ? 0 : size - value;
        }
        if (coordinate + 1 < layout.coordinates()) {
            for (long values = allowed(placed, coordinate + 1); values != 0; values &= values - 1) {
                complete(placed, coordinate + 1, Long.numberOfTrailingZeros(values));
            }
            return;
        }
        for (int earlier = placed - 1; earlier >= 0; earlier--) {
            if (pairs.kind(column, columns[earlier]) < kind) {
                return;
            }
        }
        extend(placed + 1, column[first] + 1);
    }

    /** The values that a coordinate of the next column may take, given those before it. */
    private long allowed(int placed, int coordinate) {
        long[] sets = forbidden[placed];
        int end = pairsFrom[coordinate + 1] - (layout.vertical() ? 1 : 0);
        long barred = 0;
        for (int pair = pairsFrom[coordinate]; pair < end; pair++) {
            int turn = columns[placed][rowPairs[pair][1]];
            barred |= sets[pair] << turn | sets[pair] >>> (size - turn);
        }
        long allowed = ~barred & residues;
        // A row and its mirror differ by twice the value.
        for (long rest = layout.vertical() ? allowed : 0; rest != 0; rest &= rest - 1) {
            if ((sets[end] & bits[2 * Long.numberOfTrailingZeros(rest)]) != 0) {
                allowed ^= Long.lowestOneBit(rest);
            }
        }
        return allowed;
    }

    /** Adds what a column forbids, alone and with each one before it. */
    private void forbid(int newest) {
        int[] x = columns[newest];
        int centre = 2 * size;
        for (int pair = 0; pair < rowPairs.length; pair++) {
            int i = rowPairs[pair][0];
            int j = rowPairs[pair][1];
            long values = forbidden[newest][pair] | bits[centre + x[i] - x[j]];
            for (int earlier = 0; earlier < newest; earlier++) {
                int[] y = columns[earlier];
                // For k = i and k = j these are the differences that x and y hold themselves.
                for (int k = 0; k < rows; k++) {
                    values |= bits[centre + x[i] - y[j] + y[k] - x[k]] | bits[centre + y[i] - x[j] + x[k] - y[k]];
                }
            }
            forbidden[newest + 1][pair] = values;
        }
    }
}
