package org.vsldpc.codes.cycles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the cycles of one length as pairs of disjoint half-length paths from a check. Slower than {@link ClosedWalks},
 * but right at twice the girth and beyond, where a closed walk can be two cycles.
 */
final class PathPairs {
    private static final int MAX_PATHS_PER_ROOT = 4_000_000;
    private static final long MAX_PAIRS = 4_000_000_000L;

    private final TannerGraph graph;
    private final int[] path;
    private final boolean[] onPath;
    private final Map<Integer, List<int[]>> pathsByEnd = new HashMap<>();
    private int paths;

    PathPairs(TannerGraph graph, int length) {
        this.graph = graph;
        path = new int[length / 2 + 1];
        onPath = new boolean[graph.nodes()];
    }

    /** Throws ArithmeticException if the work is too large. */
    long cycles() {
        long disjoint = 0;
        long pairs = 0;
        for (int row = 0; row < graph.rows; row++) {
            pathsByEnd.clear();
            paths = 0;
            extend(0, row * graph.circulant);
            pairs += pathsByEnd.values().stream()
                    .mapToLong(group -> (long) group.size() * group.size() / 2)
                    .sum();
            if (pairs > MAX_PAIRS) {
                throw new ArithmeticException("too many pairs of paths");
            }
            disjoint +=
                    pathsByEnd.values().stream().mapToLong(this::disjointPairs).sum();
        }
        int checksOnCycle = path.length - 1;
        return Math.multiplyExact(disjoint, (long) graph.circulant) / checksOnCycle;
    }

    private void extend(int depth, int node) {
        path[depth] = node;
        if (++paths > MAX_PATHS_PER_ROOT) {
            throw new ArithmeticException("too many paths");
        }
        if (depth == path.length - 1) {
            pathsByEnd.computeIfAbsent(node, end -> new ArrayList<>()).add(path.clone());
            return;
        }
        onPath[node] = true;
        int block = node / graph.circulant;
        for (int edge = 0; edge < graph.degree(block); edge++) {
            int next = graph.follow(block, node % graph.circulant, edge);
            if (!onPath[next]) {
                extend(depth + 1, next);
            }
        }
        onPath[node] = false;
    }

    private long disjointPairs(List<int[]> group) {
        long count = 0;
        for (int i = 0; i < group.size(); i++) {
            markInterior(group.get(i), true);
            for (int j = 0; j < i; j++) {
                count += avoidsMarks(group.get(j)) ? 1 : 0;
            }
            markInterior(group.get(i), false);
        }
        return count;
    }

    private void markInterior(int[] nodes, boolean mark) {
        for (int i = 1; i < nodes.length - 1; i++) {
            onPath[nodes[i]] = mark;
        }
    }

    private boolean avoidsMarks(int[] nodes) {
        for (int i = 1; i < nodes.length - 1; i++) {
            if (onPath[nodes[i]]) {
                return false;
            }
        }
        return true;
    }
}
