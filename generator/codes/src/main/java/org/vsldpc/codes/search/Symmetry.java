package org.vsldpc.codes.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vsldpc.codes.construction.Residues;

/**
 * The map of columns y_i = multiplier·x_{order[i]} + offset_i, with a unit as multiplier. It maps cycles to cycles, so
 * a set of columns that it keeps in place has fewer conditions to meet.
 */
final class Symmetry {
    final int multiplier;
    final int[] order;
    final int[] offset;
    private final Layout layout;
    private final int circulant;

    Symmetry(Layout layout, int circulant, int multiplier, int[] order, int[] offset) {
        this.layout = layout;
        this.circulant = circulant;
        this.multiplier = Math.floorMod(multiplier, circulant);
        this.order = order;
        this.offset = offset;
    }

    static int[] unchangedOrder(Layout layout) {
        return IntStream.range(0, layout.rows()).toArray();
    }

    int[] apply(int[] column) {
        int[] image = new int[column.length];
        int origin = layout.vertical() ? 0 : circulant - column[order[0]];
        for (int row = 0; row < image.length; row++) {
            image[row] = (multiplier * (column[order[row]] + origin) + offset[row]) % circulant;
        }
        return image;
    }

    @Override
    public String toString() {
        return multiplier
                + (Arrays.equals(order, unchangedOrder(layout)) ? "" : "@" + Residues.format(order))
                + (Arrays.stream(offset).allMatch(e -> e == 0)
                        ? ""
                        : "+" + Residues.format(layout.coordinatesOf(offset)));
    }
}
