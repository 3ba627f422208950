package org.vsldpc.design.lifting;

import java.util.Arrays;

/**
 * The harm of the cycles through one edge, for all of its P shifts at once. Walks that never turn back are counted by
 * the sum of their shifts, a step at a time, so the work grows with their length and not with their number. A cycle that
 * uses the edge twice is not seen from that edge. For one thread.
 */
final class CycleHarm {
    /** A 4-cycle counts this many times its weight, which rules it out wherever there is room. */
    private static final float FOUR_CYCLE = 1000;

    private static final int LONGEST_CYCLE_BITS = 6;

    private final Edges edges;
    private final int size;
    /** The most bits on a cycle that is counted. */
    private final int longest;

    private final float[] weights;
    // For each edge, and summed for each node: the walks that have just passed it, by the sum of their shifts.
    private final float[][] walks;
    private final float[][] atCheck;
    private final float[][] atBit;
    private final float[] scratch;

    CycleHarm(Edges edges, CycleWeights weights) {
        this(edges, weights, LONGEST_CYCLE_BITS);
    }

    CycleHarm(Edges edges, CycleWeights weights, int longest) {
        this.edges = edges;
        this.size = edges.graph().geometry().circulant();
        this.longest = longest;
        this.weights = weights.ofColumns(edges.graph());
        this.walks = new float[edges.count()][size];
        this.atCheck = new float[edges.graph().geometry().rows()][size];
        this.atBit = new float[this.weights.length][size];
        this.scratch = new float[size];
    }

    /** The harm for each shift of this edge, while the others keep theirs. */
    float[] byShift(int edge, int[] shifts) {
        float[] harm = new float[size];
        clear(walks);
        clear(atBit);
        atBit[edges.column(edge)][0] = 1;
        toChecks(edge, shifts);
        for (int bits = 2; bits <= longest; bits++) {
            toBits(edge, shifts);
            toChecks(edge, shifts);
            float factor = bits == 2 ? FOUR_CYCLE : 1;
            float[] arrived = atCheck[edges.layer(edge)];
            for (int shift = 0; shift < size; shift++) {
                harm[shift] += factor * arrived[shift];
            }
        }
        return harm;
    }

    private void toChecks(int without, int[] shifts) {
        clear(atCheck);
        for (int edge = 0; edge < walks.length; edge++) {
            if (edge != without) {
                int column = edges.column(edge);
                pass(atBit[column], walks[edge], weights[column], shifts[edge], atCheck[edges.layer(edge)]);
            }
        }
    }

    private void toBits(int without, int[] shifts) {
        clear(atBit);
        for (int edge = 0; edge < walks.length; edge++) {
            if (edge != without) {
                pass(atCheck[edges.layer(edge)], walks[edge], 1, size - shifts[edge], atBit[edges.column(edge)]);
            }
        }
    }

    /** Sends along an edge the walks at one end that did not come by it. */
    private void pass(float[] from, float[] along, float weight, int turn, float[] to) {
        for (int i = 0; i < size; i++) {
            scratch[i] = weight * (from[i] - along[i]);
        }
        System.arraycopy(scratch, 0, along, turn, size - turn);
        System.arraycopy(scratch, size - turn, along, 0, turn);
        for (int i = 0; i < size; i++) {
            to[i] += along[i];
        }
    }

    private static void clear(float[][] table) {
        for (float[] row : table) {
            Arrays.fill(row, 0);
        }
    }
}
