package org.vsldpc.codes.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Which entries of a column a search chooses, and how the others follow. */
record Layout(int rows, boolean vertical) {
    /** The free entries of a column: those of E_U, or all but the first, which can always be made 0. */
    int coordinates() {
        return vertical ? rows / 2 : rows - 1;
    }

    /** The layout of the same kind with this many coordinates. */
    Layout withCoordinates(int count) {
        return new Layout(vertical ? 2 * count + rows % 2 : count + 1, vertical);
    }

    int[] column(int[] coordinates, int circulant) {
        int[] column = new int[rows];
        for (int i = 0; i < coordinates.length; i++) {
            column[first() + i] = Math.floorMod(coordinates[i], circulant);
            if (vertical) {
                column[mirror(first() + i)] = Math.floorMod(-column[first() + i], circulant);
            }
        }
        return column;
    }

    int[] coordinatesOf(int[] column) {
        return Arrays.copyOfRange(column, first(), first() + coordinates());
    }

    /** The row that holds the negatives of this one in a VS matrix. */
    int mirror(int row) {
        return row < first() ? row : first() + (row - first() + rows / 2) % (rows - first());
    }

    /** Whether reordering the rows so leaves every column in this layout. */
    boolean allows(int[] order) {
        return Arrays.equals(
                        Arrays.stream(order).sorted().toArray(),
                        IntStream.range(0, rows).toArray())
                && (!vertical || IntStream.range(0, rows).allMatch(row -> order[mirror(row)] == mirror(order[row])));
    }

    /** Every order that {@link #allows}. */
    List<int[]> orders() {
        List<int[]> orders = List.of(new int[0]);
        for (int length = 0; length < rows; length++) {
            orders = orders.stream()
                    .flatMap(start -> IntStream.range(0, rows)
                            .filter(row -> Arrays.stream(start).noneMatch(used -> used == row))
                            .mapToObj(row -> IntStream.concat(Arrays.stream(start), IntStream.of(row))
                                    .toArray()))
                    .toList();
        }
        return orders.stream().filter(this::allows).toList();
    }

    int[] randomOrder(SplittableRandom random) {
        int[] order = IntStream.range(0, rows).toArray();
        int from = vertical ? first() : 0;
        int to = first() + coordinates();
        for (int row = from; row < to; row++) {
            int other = random.nextInt(from, row + 1);
            order[row] = order[other];
            order[other] = row;
        }
        for (int row = from; vertical && row < to; row++) {
            order[row] = random.nextBoolean() ? order[row] : mirror(order[row]);
            order[mirror(row)] = mirror(order[row]);
        }
        return order;
    }

    /** The row triples (i, j, k) that a 6-cycle can pass through, less those that mirror another. */
    int[][] triples() {
        return IntStream.range(0, rows * rows * rows)
                .mapToObj(t -> new int[] {t / rows / rows, t / rows % rows, t % rows})
                .filter(t -> t[0] != t[1] && t[1] != t[2] && t[2] != t[0])
                .filter(t -> !vertical || Arrays.compare(t, mirrored(t)) < 0)
                .toArray(int[][]::new);
    }

    /** The row pairs i &lt; j, less those that mirror another. */
    int[][] pairs() {
        return IntStream.range(0, rows * rows)
                .mapToObj(t -> new int[] {t / rows, t % rows})
                .filter(t -> t[0] < t[1])
                .filter(t -> !vertical
                        || Arrays.compare(t, Arrays.stream(mirrored(t)).sorted().toArray()) <= 0)
                .toArray(int[][]::new);
    }

    private int[] mirrored(int[] someRows) {
        return Arrays.stream(someRows).map(this::mirror).toArray();
    }

    /** The row of the first coordinate. */
    int first() {
        return vertical ? rows % 2 : 1;
    }
}
