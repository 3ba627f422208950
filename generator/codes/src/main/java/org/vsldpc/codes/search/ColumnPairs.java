package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.codes.construction.Residues;

/**
 * Sorts all pairs of columns at one P into numbered kinds. Two pairs are of a kind if adding a column, multiplying by a
 * unit and reordering the rows turn one into the other; none of these changes a code's cycles.
 */
final class ColumnPairs {
    private static final int MAX_DIFFERENCES = 1 << 22;
    private static final int FOUR_CYCLE = -1;
    private static final int UNSEEN = -2;

    final Layout layout;
    final int circulant;

    private final int firstRow;
    private final int endRow;
    /** For each difference of two columns, read as a number in base P, its kind. */
    private final int[] kinds;

    private final List<int[]> examples = new ArrayList<>();

    ColumnPairs(Layout layout, int circulant) {
        this.layout = layout;
        this.circulant = circulant;
        firstRow = layout.first();
        endRow = firstRow + layout.coordinates();
        kinds = new int[(int) Math.pow(circulant, layout.coordinates())];
        Arrays.fill(kinds, UNSEEN);
        List<Symmetry> group = group();
        List<int[]> classes = new ArrayList<>();
        for (int number = 0; number < kinds.length; number++) {
            if (kinds[number] == UNSEEN) {
                int[] column = column(number);
                int[] members = group.stream()
                        .mapToInt(symmetry -> number(symmetry.apply(column)))
                        .sorted()
                        .distinct()
                        .toArray();
                Arrays.stream(members).forEach(member -> kinds[member] = FOUR_CYCLE);
                if (Arrays.stream(column).distinct().count() == column.length) {
                    classes.add(members);
                }
            }
        }
        // A search bars the kinds that it has finished with, so the commonest come first.
        classes.sort(Comparator.comparingInt(members -> -members.length));
        for (int[] members : classes) {
            Arrays.stream(members).forEach(member -> kinds[member] = examples.size());
            examples.add(column(members[0]));
        }
    }

    /** The largest P whose differences fit the table, and whose residues fit the bits of a long. */
    static int maxCirculant(Layout layout) {
        return IntStream.rangeClosed(1, Long.SIZE)
                .filter(size -> Math.pow(size, layout.coordinates()) <= MAX_DIFFERENCES)
                .max()
                .orElseThrow();
    }

    /** The number of kinds with no 4-cycle. */
    int count() {
        return examples.size();
    }

    /** A column that makes a pair of this kind with the zero column. */
    int[] example(int kind) {
        return examples.get(kind);
    }

    /** The kind of a pair; negative if it has a 4-cycle. */
    int kind(int[] x, int[] y) {
        int number = 0;
        for (int row = firstRow; row < endRow; row++) {
            int difference = x[row] - y[row];
            number = number * circulant + difference + ((difference >> 31) & circulant);
        }
        return kinds[number];
    }

    private List<Symmetry> group() {
        return layout.orders().stream()
                .flatMap(order -> IntStream.range(1, circulant)
                        .filter(unit -> Residues.gcd(unit, circulant) == 1)
                        .mapToObj(unit -> new Symmetry(layout, circulant, unit, order, new int[layout.rows()])))
                .toList();
    }

    private int number(int[] column) {
        return Arrays.stream(layout.coordinatesOf(column)).reduce(0, (high, digit) -> high * circulant + digit);
    }

    private int[] column(int number) {
        int[] coordinates = new int[layout.coordinates()];
        for (int i = coordinates.length - 1, rest = number; i >= 0; i--, rest /= circulant) {
            coordinates[i] = rest % circulant;
        }
        return layout.column(coordinates, circulant);
    }
}
