package org.vsldpc.design.protograph;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Simulated annealing over the blocks that a parity part leaves free, and over the order of the layers. */
public final class GraphAnnealer {
    // Temperatures in dB, for a graph of one column; a move matters the less, the more columns there are.
    private static final double HOT = 0.5;
    private static final double COLD = 0.02;

    private static final int STARTS = 50;

    private final Geometry geometry;
    private final SplittableRandom random;
    private final GraphMoves moves;
    private final GraphPrices prices;
    private final Convergence convergence;

    public GraphAnnealer(Geometry geometry, GraphGoal goal, SplittableRandom random) {
        this.geometry = geometry;
        this.random = random;
        this.moves = new GraphMoves(geometry, goal.maxEdges(), random);
        this.prices = new GraphPrices(geometry, goal);
        this.convergence = new Convergence(geometry, goal.horizon());
    }

    /** A good graph with this parity part, after so many moves; empty if its unsent bits cannot be recovered. */
    public Optional<BaseGraph> create(ParityPart parity, int count) {
        return IntStream.range(0, STARTS)
                .mapToObj(attempt -> moves.randomGraph(parity))
                .filter(graph -> moves.isSound(graph) && convergence.converges(graph, Convergence.NEVER))
                .findFirst()
                .map(start -> anneal(start, count));
    }

    private BaseGraph anneal(BaseGraph start, int count) {
        BaseGraph graph = start;
        double wordPrice = prices.ofWords(graph);
        double cost = convergence.threshold(graph) + prices.ofShape(graph) + wordPrice;
        BaseGraph best = graph;
        double least = cost;
        double temperature = HOT / geometry.columns();
        double cooling = StrictMath.pow(COLD / HOT, 1.0 / count);
        for (int tried = 0; tried < count; tried++, temperature *= cooling) {
            BaseGraph next = moves.neighbour(graph);
            if (!moves.allows(graph, next)) {
                continue;
            }
            // Drawing the bar first lets one run of the analysis reject a move, where a threshold takes several.
            double shapePrice = prices.ofShape(next);
            double bar = cost - temperature * StrictMath.log(1 - random.nextDouble()) - shapePrice;
            OptionalDouble nextWordPrice = prices.ofWordsWithin(next, bar, wordPrice, convergence);
            if (nextWordPrice.isPresent()) {
                graph = next;
                wordPrice = nextWordPrice.getAsDouble();
                cost = convergence.thresholdBelow(next, bar - wordPrice) + shapePrice + wordPrice;
                if (cost < least) {
                    best = graph;
                    least = cost;
                }
            }
        }
        return best;
    }
}
