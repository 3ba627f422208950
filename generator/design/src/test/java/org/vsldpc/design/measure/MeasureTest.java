package org.vsldpc.design.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.design.floor.WeightedCount;
import org.vsldpc.design.protograph.GaussianChannel;
import org.vsldpc.model.floating.Schedule;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.Tally;

class MeasureTest {
    private static final NormalApproximation LIMIT = new NormalApproximation(540, 648);
    private static final QcCode WIFI = Codes.byName("wifi:648:5/6");
    private static final DecoderSettings DECODER = DecoderSettings.sumProduct(Schedule.LAYERED, 10);

    private static Observation counted(double ebn0, long errors, long frames) {
        return Observation.of(ebn0, new Tally(frames, errors, errors, 0, frames));
    }

    @Test
    void aVeryLongCodeIsHeldToShannonsLimit() {
        assertThat(new NormalApproximation(500_000_000, 1_000_000_000).ebn0(1e-3))
                .isCloseTo(0.187, within(0.005));
    }

    @Test
    void capacityAndDispersionAreTheMomentsOfTheInformationDensity() {
        SplittableRandom random = new SplittableRandom(1);
        double[] bits = IntStream.range(0, 400_000)
                .mapToDouble(i -> 1 + random.nextGaussian())
                .map(y -> 1 - Math.log1p(Math.exp(-2 * y)) / Math.log(2))
                .toArray();
        double mean = Arrays.stream(bits).average().orElseThrow();
        double square = Arrays.stream(bits).map(x -> x * x).average().orElseThrow();
        assertThat(GaussianChannel.capacity(0.5)).isCloseTo(mean, within(0.005));
        assertThat(GaussianChannel.dispersion(0.5)).isCloseTo(square - mean * mean, within(0.015));
    }

    /** A curve of another slope than the one assumed, observed with Poisson's noise. */
    @Test
    void theIntervalHoldsTheTrueCrossingAsOftenAsItClaims() {
        SplittableRandom random = new SplittableRandom(2);
        int held = 0;
        for (int run = 0; run < 400; run++) {
            Waterfall curve = Waterfall.unknown(LIMIT);
            for (double fer : new double[] {3e-3, 2e-4, 1.5e-5}) {
                long errors = Math.round(50 + Math.sqrt(50) * random.nextGaussian());
                curve = curve.with(counted(1.7 * LIMIT.ebn0(fer) - 2, errors, Math.round(50 / fer)));
            }
            Crossing crossing = curve.crossing(1e-5);
            held += Math.abs(crossing.ebn0() - (1.7 * LIMIT.ebn0(1e-5) - 2)) < 1.96 * crossing.deviation() ? 1 : 0;
        }
        assertThat(held).isBetween(360, 396);
    }

    @ParameterizedTest
    @CsvSource({
        "4.3, 2e-6, false",
        "4.4, 1e-4, false",
        "4.6, 1e-9, false",
        "4.4, 5e-4, true",
        "4.8, 1e-5, true",
        "6.5, 1e-10, true"
    })
    void anEstimateMayNotFallFasterThanAnyCode(double ebn0, double fer, boolean admitted) {
        Waterfall curve = Waterfall.unknown(LIMIT).with(counted(4.4, 100, 100_000));
        assertThat(curve.admits(new Observation(ebn0, fer, 0.5, false, 0))).isEqualTo(admitted);
    }

    @Test
    void anExtrapolationIsMarkedAndLessSure() {
        Waterfall curve = Waterfall.unknown(LIMIT).with(counted(4.4, 100, 100_000));
        assertThat(curve.crossing(1e-3).measured()).isTrue();
        assertThat(curve.crossing(1e-6).measured()).isFalse();
        assertThat(curve.crossing(1e-6).deviation())
                .isGreaterThan(5 * curve.crossing(1e-3).deviation());
    }

    @Test
    void theFramesForARateReachThatRate() {
        for (double fer : new double[] {0.3, 1e-3, 1e-9}) {
            assertThat(Harshness.reach(50, Harshness.frames(50, fer))).isCloseTo(fer, within(fer / 100));
        }
    }

    /** One failure of great weight is what a floor looks like on a harsh channel. */
    @Test
    void anUnevenCountWidensTheIntervalAndStillSetsTheCrossing() {
        Waterfall above = Waterfall.unknown(LIMIT).with(counted(4.4, 100, 1_000_000));
        Crossing even = above.with(Observation.of(5.2, new WeightedCount(2_000_000, 20, 2), 4))
                .crossing(1e-5);
        Crossing uneven = above.with(Observation.of(5.2, new WeightedCount(2_000_000, 20, 200), 4))
                .crossing(1e-5);

        assertThat(uneven.ebn0()).isCloseTo(5.2, within(1e-9));
        assertThat(uneven.deviation()).isCloseTo(Math.sqrt(80.0 / 2) * even.deviation(), within(1e-9));
    }

    /** AFF3CT's reference curve of this decoder has 9.0e-3 at 4.0 dB. */
    @Test
    void theGaugeFindsAPublishedPointWithinItsFrames() {
        Gauge gauge = new Gauge(WIFI, DECODER, 1, 3, () -> false);
        Crossing crossing =
                gauge.descend(LIMIT, 9e-3, 80, new Allowance.Frames(12_000)).crossing(9e-3);
        assertThat(crossing.measured()).isTrue();
        assertThat(crossing.ebn0()).isCloseTo(4.0, within(0.07));
        assertThat(gauge.frames()).isLessThanOrEqualTo(12_000);
    }

    @Test
    void aStoppedGaugeReturnsNothingHalfDone() {
        assertThatThrownBy(() -> new Gauge(WIFI, DECODER, 1, 3, () -> true).count(4, 1e-2, 10, 1000))
                .isInstanceOf(CancellationException.class);
    }
}
