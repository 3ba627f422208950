package org.vsldpc.design.protograph;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Anneals a good graph once more, now by {@link MinSumEvolution}. Graphs that the Gaussian analysis rates alike differ
 * by a factor of 2 in their frame errors, and this tells some of them apart. That analysis still screens the moves.
 */
public final class GraphPolisher {
    // In dB, for a graph of one column: the first temperature, and what a move may cost before the screen rejects it.
    private static final double WARM = 0.05;
    private static final double SLACK = 0.4;

    /** Of the price on wide checks, which for the rest stands for the loss of min-sum. */
    private static final double CHECK_PRICE_SHARE = 0.45;
    /** Tuning gives checks of this many bits and more a smaller factor. */
    private static final int WIDE_CHECK = 12;

    /** Graphs are compared at the Eb/N0 at which the first has this bit error rate. */
    private static final double DECODED = 1e-5;
    // In dB: the most that min-sum is taken to lose, and the step over which the slope of its error rate is taken.
    private static final double MOST_LOSS = 1;
    private static final double STEP = 0.01;
    /** The logarithm of the rate falls by at least this much a dB, even where a floor holds it. */
    private static final double LEAST_SLOPE = 20;

    private static final int MOVES_PER_EVOLUTION = 30;

    private final Geometry geometry;
    private final GraphGoal goal;
    private final SplittableRandom random;
    private final GraphMoves moves;
    private final GraphPrices prices;
    private final Convergence convergence;

    public GraphPolisher(Geometry geometry, GraphGoal goal, SplittableRandom random) {
        this.geometry = geometry;
        this.goal = goal;
        this.random = random;
        this.moves = new GraphMoves(geometry, goal.maxEdges(), random);
        this.prices = new GraphPrices(geometry, goal);
        this.convergence = new Convergence(geometry, goal.horizon());
    }

    /** A graph near this one, after so many runs of density evolution, or fewer if {@code stop} says so. */
    public BaseGraph polish(BaseGraph start, int evolutions, BooleanSupplier stop) {
        int factor = start.edges() < WIDE_CHECK * geometry.rows() ? 15 : 14;
        double ebn0 = threshold(start, factor);
        double fall = logErrors(start, ebn0 - STEP, factor) - logErrors(start, ebn0 + STEP, factor);
        double slope = Math.max(LEAST_SLOPE, fall / (2 * STEP));
        BaseGraph graph = start;
        double wordPrice = prices.ofWords(graph);
        double price = prices.ofShape(graph) + wordPrice;
        double screen = convergence.threshold(graph) + price + SLACK / geometry.columns();
        double cost = logErrors(graph, ebn0, factor) / slope + price - rebate(graph);
        int left = evolutions;
        for (int tried = 0; left > 0 && tried < MOVES_PER_EVOLUTION * evolutions && !stop.getAsBoolean(); tried++) {
            BaseGraph next = moves.neighbour(graph);
            if (!moves.allows(graph, next)) {
                continue;
            }
            double shapePrice = prices.ofShape(next);
            OptionalDouble nextWordPrice = prices.ofWordsWithin(next, screen - shapePrice, wordPrice, convergence);
            if (nextWordPrice.isEmpty()) {
                continue;
            }
            price = shapePrice + nextWordPrice.getAsDouble();
            double temperature = WARM / geometry.columns() * --left / evolutions;
            double nextCost = logErrors(next, ebn0, factor) / slope + price - rebate(next);
            if (nextCost < cost - temperature * StrictMath.log(1 - random.nextDouble())) {
                graph = next;
                wordPrice = nextWordPrice.getAsDouble();
                cost = nextCost;
                screen = convergence.thresholdBelow(graph, screen - price) + price + SLACK / geometry.columns();
            }
        }
        return graph;
    }

    private double rebate(BaseGraph graph) {
        return (1 - CHECK_PRICE_SHARE) * prices.ofChecks(graph);
    }

    private double threshold(BaseGraph graph, int factor) {
        double fails = convergence.threshold(graph);
        for (double step = MOST_LOSS / 2; step > STEP / 4; step /= 2) {
            fails += logErrors(graph, fails + step, factor) > StrictMath.log(DECODED) ? step : 0;
        }
        return fails;
    }

    /** A rate far below the one that counts as decoded is no further gain, and may be 0. */
    private double logErrors(BaseGraph graph, double ebn0, int factor) {
        return StrictMath.log(MinSumEvolution.errorRate(graph, ebn0, goal.horizon(), factor) + DECODED / 1000);
    }
}
