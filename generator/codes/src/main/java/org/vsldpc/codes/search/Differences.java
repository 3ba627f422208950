package org.vsldpc.codes.search;

import java.util.Arrays;

/**
 * The cycle conditions of a shape. Column z closes a 4-cycle with x when z_i − z_j = x_i − x_j, and a 6-cycle with x
 * and y when z_i − z_j = (x_i − x_k) + (y_k − y_j). So columns <em>hold</em> differences (i, j, value), and pairs of
 * columns <em>forbid</em> them. Differences that a symmetry exchanges share one number, so that one column can speak
 * for its whole orbit.
 */
final class Differences {
    /** Each row pair's table covers values in (−2P, 2P), so that the inner loops need no division. */
    private static final int SPREAD = 4;

    private final int rows;
    private final int circulant;
    private final int[][] pairs;
    private final int[] tripleI;
    private final int[] tripleJ;
    private final int[] tripleK;
    private final int[] tripleCentre;
    private final int[] numbers;
    private final int count;

    Differences(Shape shape) {
        rows = shape.layout().rows();
        circulant = shape.circulant();
        pairs = shape.layout().pairs();
        int[][] triples = shape.layout().triples();
        tripleI = Arrays.stream(triples).mapToInt(t -> t[0]).toArray();
        tripleJ = Arrays.stream(triples).mapToInt(t -> t[1]).toArray();
        tripleK = Arrays.stream(triples).mapToInt(t -> t[2]).toArray();
        tripleCentre = Arrays.stream(triples).mapToInt(t -> centre(t[0], t[1])).toArray();
        numbers = new int[rows * rows * SPREAD * circulant];
        Arrays.fill(numbers, -1);
        int next = 0;
        int[] stack = new int[rows * rows * circulant];
        for (int[] pair : pairs) {
            for (int value = 0; value < circulant; value++) {
                if (numbers[centre(pair[0], pair[1]) + value] < 0) {
                    numberClass(shape, stack, label(stack, 0, pair[0], pair[1], value, next), next++);
                }
            }
        }
        count = next;
    }

    private void numberClass(Shape shape, int[] stack, int height, int number) {
        Layout layout = shape.layout();
        while (height > 0) {
            int packed = stack[--height];
            int i = packed & 15;
            int j = (packed >> 4) & 15;
            int value = packed >> 8;
            int negated = value == 0 ? 0 : circulant - value;
            height = label(stack, height, j, i, negated, number);
            if (layout.vertical()) {
                height = label(stack, height, layout.mirror(i), layout.mirror(j), negated, number);
            }
            for (Symmetry symmetry : shape.symmetries()) {
                int toI = indexOf(symmetry.order, i);
                int toJ = indexOf(symmetry.order, j);
                int image = symmetry.multiplier * value + symmetry.offset[toI] - symmetry.offset[toJ] + circulant;
                height = label(stack, height, toI, toJ, image % circulant, number);
            }
        }
    }

    private int label(int[] stack, int height, int i, int j, int value, int number) {
        int at = centre(i, j) + value;
        if (numbers[at] >= 0) {
            return height;
        }
        for (int turn = -2; turn < 2; turn++) {
            numbers[at + turn * circulant] = number;
        }
        stack[height] = (value << 8) | (j << 4) | i;
        return height + 1;
    }

    private static int indexOf(int[] order, int row) {
        int at = 0;
        while (order[at] != row) {
            at++;
        }
        return at;
    }

    private int centre(int i, int j) {
        return ((i * rows + j) * SPREAD + 2) * circulant;
    }

    int count() {
        return count;
    }

    int heldPerColumn() {
        return pairs.length;
    }

    int forbiddenPerPair() {
        return tripleI.length;
    }

    /** Writes the differences that the column holds. */
    void held(int[] column, int[] into, int from) {
        for (int p = 0; p < pairs.length; p++) {
            int i = pairs[p][0];
            int j = pairs[p][1];
            into[from + p] = numbers[centre(i, j) + column[i] - column[j]];
        }
    }

    /** Writes the differences that the two columns forbid. They include one of their own if they form a 4-cycle. */
    void forbidden(int[] x, int[] y, int[] into) {
        for (int t = 0; t < tripleI.length; t++) {
            int k = tripleK[t];
            into[t] = numbers[tripleCentre[t] + x[tripleI[t]] - x[k] + y[k] - y[tripleJ[t]]];
        }
    }
}
