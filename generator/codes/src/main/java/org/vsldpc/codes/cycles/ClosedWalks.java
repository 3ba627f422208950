package org.vsldpc.codes.cycles;

import java.util.Arrays;

/**
 * Counts closed walks that never turn back, not even where they close. Below twice the girth each is a cycle, met once
 * for each start and direction.
 *
 * <p>If A_k(v) counts the walks of length k from v to v that may turn back only where they close, the wanted number is
 * Σ_v [A_k(v) − (deg v − 2)·(A_{k−2}(v) + A_{k−4}(v) + ...)], as in the proof of Ihara's formula. A_k(v) is found from
 * the walks of length k/2, and one v stands for its whole block.
 */
final class ClosedWalks {
    private static final double MAX_STEPS = 5e10;

    private final TannerGraph graph;
    /** For each node, the walks from the root that have ended there so far, of any length. */
    private final long[] arrivals;

    private final boolean[] reached;
    private final int[] ball;

    ClosedWalks(TannerGraph graph) {
        this.graph = graph;
        arrivals = new long[graph.nodes()];
        reached = new boolean[graph.nodes()];
        ball = new int[graph.nodes()];
    }

    /** The counts, indexed by length. Throws ArithmeticException if they or the work are too large. */
    long[] count(int girth, int maxLength) {
        requireFeasible(maxLength / 2);
        long[] walks = new long[maxLength + 1];
        for (int block = 0; block < graph.blocks(); block++) {
            long[] closed = closedAt(block, maxLength / 2);
            long shorter = 0;
            for (int length = girth; length <= maxLength; length += 2) {
                long atRoot = closed[length / 2] - Math.multiplyExact(graph.degree(block) - 2L, shorter);
                walks[length] = Math.addExact(walks[length], Math.multiplyExact(atRoot, (long) graph.circulant));
                shorter = Math.addExact(shorter, closed[length / 2]);
            }
        }
        return walks;
    }

    /** Bounds the edges that each root visits by its number of walks, and by the size of the graph. */
    private void requireFeasible(int radius) {
        double edges = graph.circulant
                * Arrays.stream(graph.neighbours).mapToDouble(n -> n.length).sum();
        double[] walks = new double[graph.blocks()];
        Arrays.fill(walks, 1);
        double steps = 0;
        for (int depth = 0; depth <= radius; depth++) {
            double[] shorter = walks;
            walks = Arrays.stream(graph.neighbours)
                    .mapToDouble(
                            n -> Arrays.stream(n).mapToDouble(b -> shorter[b]).sum())
                    .toArray();
            steps += Arrays.stream(walks).map(w -> Math.min(w, edges / 2)).sum();
        }
        if (steps > MAX_STEPS) {
            throw new ArithmeticException("too many steps");
        }
    }

    /** A_{2h} of the block's first node, indexed by h. */
    private long[] closedAt(int rootBlock, int radius) {
        long[] closed = new long[radius + 1];
        int[] shellEnd = new int[radius + 2];
        ball[0] = rootBlock * graph.circulant;
        reached[ball[0]] = true;
        arrivals[ball[0]] = 1;
        shellEnd[1] = 1;
        for (int depth = 1; depth <= radius; depth++) {
            shellEnd[depth + 1] = grow(shellEnd[depth - 1], shellEnd[depth]);
            for (int shell = depth; shell >= 0; shell -= 2) {
                for (int i = shellEnd[shell]; i < shellEnd[shell + 1]; i++) {
                    closed[depth] = Math.addExact(closed[depth], arrive(ball[i]));
                }
            }
        }
        for (int i = 0; i < shellEnd[radius + 1]; i++) {
            reached[ball[i]] = false;
            arrivals[ball[i]] = 0;
        }
        return closed;
    }

    private int grow(int from, int to) {
        int end = to;
        for (int i = from; i < to; i++) {
            int block = ball[i] / graph.circulant;
            int member = ball[i] - block * graph.circulant;
            for (int edge = 0; edge < graph.degree(block); edge++) {
                int next = graph.follow(block, member, edge);
                if (!reached[next]) {
                    reached[next] = true;
                    ball[end++] = next;
                }
            }
        }
        return end;
    }

    /**
     * Extends the walks by one edge into the node, and returns the ordered pairs that enter by different edges. Those
     * entering from u number arrivals[u] − arrivals[node]: the walks that would turn back telescope away.
     */
    private long arrive(int node) {
        int block = node / graph.circulant;
        int member = node - block * graph.circulant;
        long total = 0;
        long pairs = 0;
        for (int edge = 0; edge < graph.degree(block); edge++) {
            long entering = arrivals[graph.follow(block, member, edge)] - arrivals[node];
            pairs = Math.addExact(pairs, Math.multiplyExact(total, entering));
            total = Math.addExact(total, entering);
        }
        arrivals[node] = Math.addExact(arrivals[node], total);
        return Math.multiplyExact(2, pairs);
    }
}
