package org.vsldpc.plan.decoder;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The block columns dealt out to banks. A bank has its own memories and shifter and serves a circulant a cycle, so a
 * layer takes as many cycles as its busiest bank has circulants in it.
 */
public final class Banks {
    private final int[] bankOf;
    private final int[] placeOf;
    private final int[] sizes;
    private final int[] lengths;

    /** Asked for a whole layer a cycle, it opens as many banks as that takes: a few more in an irregular code. */
    Banks(Layers layers, int columnsPerCycle) {
        boolean wholeLayer = columnsPerCycle > 1 && columnsPerCycle >= layers.maxDegree();
        int limit = wholeLayer ? layers.columns() : columnsPerCycle;
        bankOf = new int[layers.columns()];
        placeOf = new int[layers.columns()];
        lengths = new int[layers.count()];
        int[][] load = new int[limit][];
        List<Integer> heaviestFirst = IntStream.range(0, layers.columns())
                .boxed()
                .sorted(Comparator.comparingInt(column -> -layers.column(column).size()))
                .toList();
        int count = 0;
        for (int column : heaviestFirst) {
            int best = 0;
            long leastCost = Long.MAX_VALUE;
            for (int bank = 0; bank < Math.min(count + 1, limit) && leastCost > 0; bank++) {
                long cost = bank == count ? 0 : cost(layers.column(column), load[bank]);
                if (cost < leastCost) {
                    leastCost = cost;
                    best = bank;
                }
            }
            if (best == count) {
                load[count++] = new int[layers.count()];
            }
            bankOf[column] = best;
            for (Edge edge : layers.column(column)) {
                load[best][edge.layer()]++;
                lengths[edge.layer()] = Math.max(lengths[edge.layer()], load[best][edge.layer()]);
            }
        }
        sizes = new int[count];
        Arrays.setAll(placeOf, column -> sizes[bankOf[column]]++);
    }

    /** First the cycles that the column would add, then how many circulants it would queue behind. */
    private long cost(List<Edge> column, int[] load) {
        return column.stream()
                .filter(edge -> load[edge.layer()] > 0)
                .mapToLong(edge -> load[edge.layer()] + (load[edge.layer()] == lengths[edge.layer()] ? 1L << 32 : 0))
                .sum();
    }

    public int count() {
        return sizes.length;
    }

    /** The block columns in a bank. */
    public int size(int bank) {
        return sizes[bank];
    }

    /** The cycles of the longest layer. */
    public int maxLength() {
        return Arrays.stream(lengths).max().orElse(0);
    }

    int bankOf(int column) {
        return bankOf[column];
    }

    /** A column's index within its bank. */
    int placeOf(int column) {
        return placeOf[column];
    }

    /** The cycles in which one segment of a layer is read. */
    int length(int layer) {
        return lengths[layer];
    }
}
