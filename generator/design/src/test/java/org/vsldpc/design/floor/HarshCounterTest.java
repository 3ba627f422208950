package org.vsldpc.design.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.Sampling;
import org.vsldpc.model.simulation.Simulator;
import org.vsldpc.model.simulation.Tally;

class HarshCounterTest {
    private static final QcCode NR = Codes.byName("nr@k=128,n=256");
    private static final DecoderSettings DECODER = DecoderSettings.fixed(Defaults.arithmetic(NR), 20);

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 3})
    void anyHarshnessGivesTheRateOfEveryFrameSummed(double harshness) {
        QcCode code = ExactRate.tinyCode();
        FixedPoint arithmetic = new FixedPoint(2, 2, 4, 0.3, List.of(16), 0);
        WeightedCount count = new HarshCounter(code, DecoderSettings.fixed(arithmetic, 4), 1)
                .count(6, harshness, Double.POSITIVE_INFINITY, 400_000, 1, () -> false);

        assertThat(count.effectiveErrors()).isGreaterThan(400);
        assertThat(count.weights() / count.frames())
                .isCloseTo(
                        new ExactRate(code, arithmetic, 4).at(6),
                        withinPercentage(400 / Math.sqrt(count.effectiveErrors())));
    }

    @Test
    void itAgreesWithPlainSimulationInFewerFrames() {
        Tally plain = new Simulator(NR, 1).run(DECODER, 3, Sampling.of(1, 200, 1_000_000));
        WeightedCount count = new HarshCounter(NR, DECODER, 1)
                .count(3, 1, Double.POSITIVE_INFINITY, plain.frames() / 2, 1, () -> false);

        assertThat(count.weights() / count.frames()).isCloseTo(plain.fer(), withinPercentage(30));
        assertThat(count.effectiveErrors()).isGreaterThan((double) plain.frameErrors());
    }

    @Test
    void aCountEndsAtItsWeightOnAnyThreads() {
        WeightedCount one = new HarshCounter(NR, DECODER, 1).count(2.5, 0.8, 50, 1_000_000, 7, () -> false);

        assertThat(one.weights()).isBetween(50.0, 90.0);
        assertThat(new HarshCounter(NR, DECODER, 3).count(2.5, 0.8, 50, 1_000_000, 7, () -> false))
                .isEqualTo(one);
    }
}
