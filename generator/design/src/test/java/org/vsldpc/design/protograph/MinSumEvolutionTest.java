package org.vsldpc.design.protograph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.codes.QcCode;
import org.vsldpc.design.lifting.CycleWeights;
import org.vsldpc.design.lifting.FreeLifting;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.Sampling;
import org.vsldpc.model.simulation.Simulator;
import org.vsldpc.model.simulation.Tally;

class MinSumEvolutionTest {
    private static final GraphGoal GOAL = new GraphGoal(12, 0.5, 20, 0, 36);

    private static BaseGraph rough(Geometry geometry, int moves) {
        return new GraphAnnealer(geometry, GOAL, new SplittableRandom(1))
                .create(new ParityPart(0, 5), moves)
                .orElseThrow();
    }

    /** The second geometry has a hidden column, one that is shortened and one that is punctured in part. */
    @ParameterizedTest
    @CsvSource({
        "2560, 6144, 1.5, 1, 15",
        "2560, 6144, 1.5, 4, 15",
        "2560, 6144, 2.5, 3, 12",
        "2400, 5300, 1.8, 2, 15",
        "2400, 5300, 1.0, 4, 14"
    })
    void itGivesTheBitErrorRateOfALongLifting(int k, int n, double ebn0, int iterations, int factor) {
        BaseGraph graph = rough(new Geometry(k, n, 512, 7, n == 5300), 300);
        QcCode code = new FreeLifting(graph, new CycleWeights(0.3, 0.4, 0.1), new SplittableRandom(2))
                .anneal(2, () -> false)
                .code();
        FixedPoint arithmetic =
                new FixedPoint(6, 6, 10, MinSumEvolution.SCALE, List.of(factor), MinSumEvolution.OFFSET);
        Tally tally = new Simulator(code, 1)
                .run(DecoderSettings.fixed(arithmetic, iterations), ebn0, Sampling.of(3, 1000, 640));

        assertThat(tally.bitErrors()).isGreaterThan(1000);
        assertThat(MinSumEvolution.errorRate(graph, ebn0, iterations, factor))
                .isCloseTo(tally.ber(k), withinPercentage(10));
    }

    @Test
    void polishingLowersTheErrorRateAndKeepsTheForm() {
        Geometry geometry = new Geometry(320, 704, 64, 7, false);
        BaseGraph start = rough(geometry, 5);
        BaseGraph polished = new GraphPolisher(geometry, GOAL, new SplittableRandom(2)).polish(start, 150, () -> false);
        double ebn0 = new Convergence(geometry, GOAL.horizon()).threshold(start);

        assertThat(MinSumEvolution.errorRate(polished, ebn0, GOAL.horizon(), 15))
                .isLessThan(MinSumEvolution.errorRate(start, ebn0, GOAL.horizon(), 15) / 10);
        assertThat(polished.edges()).isLessThanOrEqualTo(GOAL.maxEdges());
        for (int row = 0; row < geometry.rows(); row++) {
            for (int column = 0; column < geometry.columns(); column++) {
                assertThat(start.isFree(row, column) || polished.has(row, column) == start.has(row, column))
                        .isTrue();
            }
        }
    }
}
