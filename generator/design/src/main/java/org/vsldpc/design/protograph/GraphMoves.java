package org.vsldpc.design.protograph;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random base graphs of one geometry, and random changes to them. */
final class GraphMoves {
    private final Geometry geometry;
    private final int maxEdges;
    private final SplittableRandom random;
    private final int leastMessageDegree;

    GraphMoves(Geometry geometry, int maxEdges, SplittableRandom random) {
        this.geometry = geometry;
        this.maxEdges = maxEdges;
        this.random = random;
        // Columns of degree 3 each need three pairs of checks that no other column has.
        long pairs = (long) geometry.rows() * (geometry.rows() - 1) / 2 * geometry.circulant();
        this.leastMessageDegree = 3L * geometry.columns() > 2 * pairs ? 2 : 3;
    }

    /** A graph that has too many edges may keep them, but gets no more. */
    boolean allows(BaseGraph from, BaseGraph to) {
        return to.edges() <= Math.max(maxEdges, from.edges()) && isSound(to);
    }

    boolean isSound(BaseGraph graph) {
        for (int column = 0; column < geometry.messageColumns(); column++) {
            if (graph.degree(column) < leastMessageDegree) {
                return false;
            }
        }
        for (int row = 0; row < geometry.rows(); row++) {
            if (graph.row(row).length < 2) {
                return false;
            }
        }
        return graph.parity().isStructured() || graph.hasIndependentParity();
    }

    /** Swaps two layers, sets or clears a block, or moves one along its row, along its column or anywhere. */
    BaseGraph neighbour(BaseGraph graph) {
        while (true) {
            int kind = random.nextInt(10);
            int row = random.nextInt(geometry.rows());
            int toRow = kind < 3 ? row : random.nextInt(geometry.rows());
            int column = graph.row(row)[random.nextInt(graph.row(row).length)];
            int toColumn = kind == 3 || kind == 4 ? column : random.nextInt(geometry.columns());
            boolean canClear = graph.isFree(row, column);
            boolean canSet = graph.isFree(toRow, toColumn) && !graph.has(toRow, toColumn);
            if (kind < 7 && canClear && canSet) {
                return graph.toggled(row, column).toggled(toRow, toColumn);
            } else if (kind == 7 && canClear) {
                return graph.toggled(row, column);
            } else if (kind == 8 && canSet) {
                return graph.toggled(toRow, toColumn);
            } else if (kind == 9 && random.nextInt(3) == 0) {
                return graph.withLayersSwapped(row, toRow);
            }
        }
    }

    /** Unsent columns start with many checks, and the others with their least. */
    BaseGraph randomGraph(ParityPart parity) {
        int rows = geometry.rows();
        int first = geometry.messageColumns();
        ParityPart form = parity.isStructured() ? parity : new ParityPart(0, rows);
        int[][] required = IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(first, geometry.columns())
                        .filter(column -> form.requires(row, column - first))
                        .toArray())
                .toArray(int[][]::new);
        int[] order = new int[rows];
        Arrays.setAll(order, layer -> layer);
        BaseGraph graph = new BaseGraph(geometry, parity, required, order);
        for (int column = 0; column < first; column++) {
            int degree = geometry.unsentShare(column) > 0.5 ? Math.min(12, rows * 2 / 3) : 0;
            // Each message column meets a row whose parity bit has a second check, or it would never become certain.
            graph = graph.toggled(random.nextInt(form.lead() + form.ring()), column);
            while (graph.degree(column) < Math.max(leastMessageDegree, degree)) {
                int row = random.nextInt(rows);
                int other = random.nextInt(rows);
                row = graph.row(other).length < graph.row(row).length ? other : row;
                graph = graph.has(row, column) ? graph : graph.toggled(row, column);
            }
        }
        return graph;
    }
}
