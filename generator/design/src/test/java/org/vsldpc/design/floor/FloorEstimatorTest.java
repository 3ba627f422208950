package org.vsldpc.design.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.floating.Schedule;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.Sampling;
import org.vsldpc.model.simulation.Simulator;
import org.vsldpc.report.floor.FloorPoint;
import org.vsldpc.report.floor.FloorResult;
import org.vsldpc.report.floor.FloorResult.Cause;

class FloorEstimatorTest {
    private static final QcCode TANNER =
            QcCode.of("tanner", 31, new int[][] {{1, 2, 4, 8, 16}, {5, 10, 20, 9, 18}, {25, 19, 7, 14, 28}});
    private static final DecoderSettings NARROW =
            DecoderSettings.fixed(new FixedPoint(5, 4, 7, 1.5, List.of(12), -8), 20);

    /** With 2-bit LLRs ties abound, so this also shows that the all-zero word is not relied on. */
    @Test
    void aFittedCodeWithAHeavyBlockHasTheRateOfEveryFrameSummed() {
        QcCode code = ExactRate.tinyCode();
        FixedPoint arithmetic = new FixedPoint(2, 2, 4, 0.3, List.of(16), 0);
        ExactRate exact = new ExactRate(code, arithmetic, 4);
        FloorResult result = estimate(code, DecoderSettings.fixed(arithmetic, 4), List.of(6.0, 12.0, 17.0), 22);
        assertThat(exact.at(17)).isLessThan(1e-12);
        assertThat(result.points()).allSatisfy(point -> {
            assertThat(exact.at(point.ebn0())).isBetween(point.ferLow(), point.ferHigh());
            assertThat(point.ferHigh()).isLessThan(2 * point.ferLow());
        });
    }

    @Test
    void tannersFloorIsThatOfPlainSimulationAndOfItsKnownSets() {
        FloorPoint point = estimate(TANNER, NARROW, List.of(5.0), 20).points().get(0);
        assertThat(point.fer() / plain(TANNER, NARROW, 5.0)).isBetween(0.67, 1.5);
        assertThat(point.sampledShare()).isGreaterThan(0.5);
        assertThat(point.sets().get(0).label()).isEqualTo("(8,2) trapping sets");
    }

    @Test
    void aWaterfallIsEstimatedAndNamed() {
        QcCode code = Codes.byName("vs:6x7:63");
        DecoderSettings decoder = DecoderSettings.fixed(new FixedPoint(5, 4, 7, 2.55, List.of(12), 8), 10);
        FloorResult result = estimate(code, decoder, List.of(4.6), 16);
        assertThat(result.deepest().fer() / plain(code, decoder, 4.6)).isBetween(0.5, 2.0);
        // The failures' own sets take a part, which ranges from 0.05 to 0.8 with the seed.
        assertThat(result.deepest().sampledShare()).isLessThan(0.85);
        assertThat(result.cause()).isEqualTo(Cause.WATERFALL);
    }

    /** No decoder beats the union bound of the 244 words of weight 10 here, and a wide one comes near it. */
    @Test
    void farDownTheRateIsTheUnionBoundOfTheLightWords() {
        DecoderSettings wide = DecoderSettings.fixed(new FixedPoint(7, 6, 10, 1.8, List.of(13), 0), 20);
        FloorResult result = estimate(Codes.byName("vs:4x10:61"), wide, List.of(7.0), 12);
        double bound = 244 * Erfc.value(Math.sqrt(10 * 369.0 / 610 * Math.pow(10, 0.7))) / 2;
        assertThat(bound).isLessThan(1e-12);
        assertThat(result.deepest().fer() / bound).isBetween(0.7, 4.0);
        assertThat(result.cause()).isEqualTo(Cause.CODEWORDS);
        assertThat(result.sets().get(0).label()).isEqualTo("codewords of weight 10");
    }

    @Test
    void narrowMessagesAreBlamed() {
        FloorResult result = new FloorEstimator(TANNER, NARROW, List.of(8.0), 1, 1)
                .withWiderDecoder()
                .runRounds(12, () -> false, soFar -> {})
                .orElseThrow();
        assertThat(result.wider().orElseThrow().arithmetic().messageBits()).isEqualTo(6);
        assertThat(result.cause()).isEqualTo(Cause.ARITHMETIC);
    }

    @Test
    void sumProductIsEstimatedToo() {
        QcCode code = Codes.byName("vs:3x6:19");
        DecoderSettings decoder = DecoderSettings.sumProduct(Schedule.LAYERED, 10);
        assertThat(estimate(code, decoder, List.of(4.5), 6).deepest().fer() / plain(code, decoder, 4.5))
                .isBetween(0.5, 2.0);
    }

    @Test
    void theResultDependsOnlyOnTheSeedAndTheRoundsDone() {
        AtomicInteger done = new AtomicInteger();
        List<Double> points = List.of(6.0, 2.0);
        FloorResult stopped = new FloorEstimator(TANNER, NARROW, points, 1, 3)
                .runRounds(FloorEstimator.MAX_ROUNDS, () -> done.get() == 6, soFar -> done.set(soFar.rounds()))
                .orElseThrow();
        assertThat(stopped).isEqualTo(estimate(TANNER, NARROW, points, 6));
        assertThat(new FloorEstimator(TANNER, NARROW, points, 1, 1).run(1000, () -> true))
                .isEmpty();
    }

    @Test
    void whatIsPastTheLimitsIsRefused() {
        assertThatThrownBy(() -> new FloorEstimator(TANNER, NARROW, List.of(30.0), 1, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from -10 to 20");
        QcCode huge = QcCode.of("huge", 1 << 17, new int[][] {{0, 1}});
        assertThatThrownBy(() -> new FloorEstimator(huge, NARROW, List.of(3.0), 1, 1))
                .hasMessageContaining("limits");
    }

    private static FloorResult estimate(QcCode code, DecoderSettings decoder, List<Double> ebn0, int rounds) {
        return new FloorEstimator(code, decoder, ebn0, 1, 1)
                .runRounds(rounds, () -> false, soFar -> {})
                .orElseThrow();
    }

    private static double plain(QcCode code, DecoderSettings decoder, double ebn0) {
        var tally = new Simulator(code, 1).run(decoder, ebn0, Sampling.of(1, 150, 1_500_000));
        assertThat(tally.frameErrors()).isGreaterThan(30);
        return tally.fer();
    }
}
