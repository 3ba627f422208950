package org.vsldpc.design.protograph;

import java.util.OptionalDouble;

/** What a goal adds to a graph's threshold, in dB. For one thread. */
final class GraphPrices {
    /** Two rows that share more than P columns have a 4-cycle, and a lifting finds it hard well before that. */
    private static final double SHARED_COLUMNS_PER_SHIFT = 0.75;

    private static final double OVERLAP_PRICE = 0.5;
    /** About the most that a move takes off the logarithm of the number of words, in a graph of one column. */
    private static final double WORDS_A_MOVE = 12;

    private final Geometry geometry;
    private final GraphGoal goal;
    private final EnsembleWords words;

    GraphPrices(Geometry geometry, GraphGoal goal) {
        this.geometry = geometry;
        this.goal = goal;
        this.words = new EnsembleWords(geometry, goal.wordWeight());
    }

    double ofWords(BaseGraph graph) {
        return goal.wordPrice() * words.logCount(graph);
    }

    /**
     * The price of a graph's words, if that and its threshold stay within a bar. Counting words is the slower analysis,
     * and most graphs fail without it, since one move seldom takes much off the price {@code before} it.
     */
    OptionalDouble ofWordsWithin(BaseGraph graph, double bar, double before, Convergence convergence) {
        double least = before - goal.wordPrice() * WORDS_A_MOVE / geometry.columns();
        if (!convergence.converges(graph, bar - least)) {
            return OptionalDouble.empty();
        }
        double price = ofWords(graph);
        return convergence.converges(graph, bar - price) ? OptionalDouble.of(price) : OptionalDouble.empty();
    }

    /** All but the words. */
    double ofShape(BaseGraph graph) {
        return ofChecks(graph)
                + Math.max(0, graph.edges() - goal.maxEdges())
                + OVERLAP_PRICE * overlap(graph) / geometry.columns();
    }

    double ofChecks(BaseGraph graph) {
        return goal.checkPrice() * StrictMath.log(checkDegree(graph));
    }

    /** The mean, over the edges, of the degree of their check. */
    private double checkDegree(BaseGraph graph) {
        double sum = 0;
        for (int row = 0; row < geometry.rows(); row++) {
            sum += graph.row(row).length * graph.row(row).length;
        }
        return sum / graph.edges();
    }

    /** The columns that pairs of rows share beyond those that shifts can keep apart. */
    private double overlap(BaseGraph graph) {
        double room = Math.max(1, SHARED_COLUMNS_PER_SHIFT * geometry.circulant());
        double excess = 0;
        for (int row = 1; row < geometry.rows(); row++) {
            for (int other = 0; other < row && graph.row(row).length > room; other++) {
                int shared = 0;
                for (int column : graph.row(row)) {
                    shared += graph.has(other, column) ? 1 : 0;
                }
                excess += shared > room ? (shared - room) * (shared - room) / shared : 0;
            }
        }
        return excess;
    }
}
