package org.vsldpc.design;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.vsldpc.codes.QcCode;
import org.vsldpc.design.lifting.FreeLifting;
import org.vsldpc.design.lifting.VsMasking;
import org.vsldpc.design.lifting.VsMatrices;
import org.vsldpc.design.lifting.WordBound;
import org.vsldpc.design.protograph.BaseGraph;
import org.vsldpc.design.protograph.Geometry;
import org.vsldpc.design.protograph.GraphAnnealer;
import org.vsldpc.design.protograph.GraphPolisher;

/**
 * Makes a code from a recipe, in up to a second or two whatever its size. What it returns after {@code stop} has said
 * so is unfinished. Thread-safe.
 */
final class Workshop {
    private static final int MOVES_PER_BLOCK = 25;
    private static final int EVOLUTIONS_PER_EDGE = 8;
    // The most edge updates of the graph's two analyses, and the most values that the lifting's walks pass on.
    private static final double ANALYSIS_WORK = 6e7;
    private static final double EVOLUTION_WORK = 2e6;
    private static final double LIFTING_WORK = 2e8;

    private static final int MOST_SWEEPS = 30;
    private static final int MOST_ARRANGEMENTS = 120;
    private static final int WORD_TRIES = 10;
    /** Light words may take this share of the target's errors. */
    private static final double WORD_SHARE = 0.03;

    private final Brief brief;
    private final VsMatrices matrices;
    private final BooleanSupplier stop;

    Workshop(Brief brief, BooleanSupplier stop) {
        this.brief = brief;
        this.matrices = new VsMatrices(brief.request().seed());
        this.stop = stop;
    }

    /** Empty if the recipe's unsent bits cannot be recovered, or its VS matrix is not found. */
    Optional<Built> create(Recipe recipe, SplittableRandom random) {
        if (recipe.masked() && matrix(recipe.geometry()).isEmpty()) {
            return Optional.empty();
        }
        return new GraphAnnealer(recipe.geometry(), recipe.goal(), random)
                .create(recipe.parity(), moves(recipe))
                .flatMap(graph -> lift(recipe, graph, random));
    }

    Optional<Built> polish(Recipe recipe, BaseGraph start, SplittableRandom random) {
        double affordable = EVOLUTION_WORK / start.edges() / recipe.goal().horizon();
        int evolutions = (int) Math.min(EVOLUTIONS_PER_EDGE * start.edges(), affordable);
        BaseGraph graph = new GraphPolisher(recipe.geometry(), recipe.goal(), random).polish(start, evolutions, stop);
        return lift(recipe, graph, random);
    }

    Optional<Built> lift(Recipe recipe, BaseGraph graph, SplittableRandom random) {
        Geometry shape = graph.geometry();
        int sweeps = (int) (LIFTING_WORK / graph.edges() / graph.edges() / (shape.circulant() + 16));
        if (recipe.masked()) {
            return matrix(shape)
                    .flatMap(matrix -> new VsMasking(graph, matrix, recipe.weights(), random)
                            .arrange(within(sweeps / 3, 6, MOST_ARRANGEMENTS)))
                    .map(masked -> {
                        WordBound words = WordBound.search(masked.code(), random.nextLong(), stop);
                        return built(recipe, graph, masked.code(), Optional.of(masked.matrix()), words);
                    });
        }
        FreeLifting lifting =
                new FreeLifting(graph, recipe.weights(), random).anneal(within(sweeps / 8, 2, MOST_SWEEPS), stop);
        WordBound words = lifting.breakLightWords(
                shape.snr(brief.hopedEbn0()), WORD_SHARE * brief.request().fer(), WORD_TRIES, stop);
        return Optional.of(built(recipe, graph, lifting.code(), Optional.empty(), words));
    }

    private Optional<QcCode> matrix(Geometry shape) {
        return matrices.find(shape.rows(), shape.columns(), shape.circulant(), stop);
    }

    private Built built(Recipe recipe, BaseGraph graph, QcCode code, Optional<QcCode> matrix, WordBound words) {
        double snr = words.snr(brief.request().fer() / 2);
        return new Built(
                recipe,
                graph,
                code,
                matrix,
                10 * StrictMath.log10(snr / graph.geometry().snr(0)));
    }

    private static int moves(Recipe recipe) {
        Geometry shape = recipe.geometry();
        double workOfOne = 4.0 * shape.columns() * (recipe.goal().horizon() + 12);
        return (int) Math.min(MOVES_PER_BLOCK * shape.rows() * shape.columns(), ANALYSIS_WORK / workOfOne);
    }

    private static int within(int value, int least, int most) {
        return Math.max(least, Math.min(most, value));
    }
}
