package org.vsldpc.codes.cycles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Breadth-first search for a shortest cycle. Shifting every block by one maps cycles to cycles, so one root for each
 * block row is enough. A block row is deleted once searched, and with it every block left with a single circulant.
 */
final class ShortestCycle {
    private final TannerGraph graph;
    private final int[] liveDegree;
    private final boolean[] deleted;
    private final long[] seen;
    private int[] queue = new int[1024];
    private int[] parents = new int[1024];
    private int queued;

    ShortestCycle(TannerGraph graph) {
        this.graph = graph;
        liveDegree = IntStream.range(0, graph.blocks()).map(graph::degree).toArray();
        deleted = new boolean[graph.blocks()];
        seen = new long[graph.nodes() / Long.SIZE + 1];
    }

    Optional<Cycle> find() {
        for (int block = 0; block < graph.blocks(); block++) {
            if (liveDegree[block] < 2) {
                delete(block);
            }
        }
        Optional<Cycle> best = Optional.empty();
        for (int row = 0; row < graph.rows; row++) {
            if (!deleted[row]) {
                int depth = best.map(cycle -> cycle.length() / 2 - 1).orElse(Integer.MAX_VALUE);
                Optional<Cycle> shorter = closeFrom(row, depth);
                if (shorter.isPresent()) {
                    best = shorter;
                }
                for (int i = 0; i < queued; i++) {
                    seen[queue[i] >>> 6] = 0;
                }
                delete(row);
            }
        }
        return best;
    }

    /** The first two paths from the row that meet. If they share a stem, a later root finds the shorter cycle. */
    private Optional<Cycle> closeFrom(int row, int maxDepth) {
        queued = 0;
        enqueue(row * graph.circulant, 0);
        int head = 0;
        for (int depth = 0; depth < maxDepth && head < queued; depth++) {
            for (int end = queued; head < end; head++) {
                int block = queue[head] / graph.circulant;
                int member = queue[head] - block * graph.circulant;
                int cameFrom = queue[parents[head]];
                for (int edge = 0; edge < graph.degree(block); edge++) {
                    int next = graph.follow(block, member, edge);
                    if (next == cameFrom || deleted[graph.neighbours[block][edge]]) {
                        continue;
                    }
                    if ((seen[next >>> 6] & (1L << next)) != 0) {
                        return Optional.of(join(head, next));
                    }
                    enqueue(next, head);
                }
            }
        }
        return Optional.empty();
    }

    private void enqueue(int node, int parent) {
        if (queued == queue.length) {
            queue = Arrays.copyOf(queue, 2 * queued);
            parents = Arrays.copyOf(parents, 2 * queued);
        }
        seen[node >>> 6] |= 1L << node;
        queue[queued] = node;
        parents[queued++] = parent;
    }

    private Cycle join(int head, int meeting) {
        int other = queued - 1;
        while (queue[other] != meeting) {
            other--;
        }
        List<Integer> nodes = new ArrayList<>();
        for (int at = other; at != 0; at = parents[at]) {
            nodes.add(queue[at]);
        }
        nodes.add(queue[0]);
        Collections.reverse(nodes);
        for (int at = head; at != 0; at = parents[at]) {
            nodes.add(queue[at]);
        }
        List<Integer> checks = new ArrayList<>();
        List<Integer> bits = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i += 2) {
            checks.add(nodes.get(i));
            bits.add(nodes.get(i + 1) - graph.rows * graph.circulant);
        }
        return new Cycle(checks, bits);
    }

    private void delete(int first) {
        Deque<Integer> doomed = new ArrayDeque<>(List.of(first));
        while (!doomed.isEmpty()) {
            int block = doomed.pop();
            if (!deleted[block]) {
                deleted[block] = true;
                for (int neighbour : graph.neighbours[block]) {
                    if (--liveDegree[neighbour] == 1) {
                        doomed.push(neighbour);
                    }
                }
            }
        }
    }
}
