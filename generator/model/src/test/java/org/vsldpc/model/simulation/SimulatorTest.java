package org.vsldpc.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.floating.Schedule;

class SimulatorTest {
    private static final QcCode CODE = Codes.byName("vs:4x5:21");
    private static final DecoderSettings FIXED = DecoderSettings.fixed(Defaults.arithmetic(CODE), 10);
    private static final DecoderSettings SPA = DecoderSettings.sumProduct(Schedule.LAYERED, 10);

    private final Simulator simulator = new Simulator(CODE, 1);

    /** The two-bit repetition code decodes perfectly, and so has the error rate of uncoded BPSK, Q(√(2·Eb/N0)). */
    @Test
    void aRepetitionCodeHasTheErrorRateOfTheory() {
        Simulator repetition = new Simulator(QcCode.of("repetition", 1, new int[][] {{0, 0}}), 1);
        Tally tally = repetition.run(SPA, 4, Sampling.of(1, 0, 400_000));
        assertThat(tally.fer()).isCloseTo(1.2501e-2, withinPercentage(5));
        assertThat(tally.undetectedErrors()).isEqualTo(tally.frameErrors()).isEqualTo(tally.bitErrors());
    }

    @Test
    void resultsDependOnTheSeedAndNotOnTheThreads() {
        for (DecoderSettings decoder : List.of(FIXED, SPA)) {
            Tally one = simulator.run(decoder, 3, Sampling.of(1, 150, 100_000));
            assertThat(one.frames()).isBetween(500L, 50_000L);
            assertThat(new Simulator(CODE, 5).run(decoder, 3, Sampling.of(1, 150, 100_000)))
                    .isEqualTo(one);
            assertThat(simulator.run(decoder, 3, Sampling.of(2, 150, 100_000))).isNotEqualTo(one);
        }
    }

    @Test
    void aRunResumedAtAnyFrameEndsAsAnUnbrokenOne() {
        Sampling whole = Sampling.of(1, 120, 100_000);
        Tally unbroken = simulator.run(FIXED, 3, whole);
        for (long frames : new long[] {1, 63, 64, 65, 300, unbroken.frames() - 1}) {
            Tally part = simulator.run(FIXED, 3, Sampling.of(1, 0, frames));
            assertThat(part.frames()).isEqualTo(frames);
            assertThat(simulator.resume(FIXED, 3, whole, part, tally -> {})).isEqualTo(unbroken);
        }
    }

    @Test
    void shardsAddUpToTheWholeRun() {
        for (int count : new int[] {2, 3, 20}) {
            Tally sum = Tally.NONE;
            for (int index = 0; index < count; index++) {
                sum = sum.plus(simulator.run(FIXED, 3, new Sampling(1, 0, 1000, new Shard(index, count))));
            }
            assertThat(sum).isEqualTo(simulator.run(FIXED, 3, Sampling.of(1, 0, 1000)));
        }
    }

    @Test
    void aStalledBatchBoundsTheOutcomesThatWait() throws InterruptedException {
        Ledger ledger = new Ledger(Sampling.of(1, 0, 1_000_000_000_000L), Tally.NONE);
        List<Batch> out = new ArrayList<>();
        for (Batch batch = ledger.next(); batch != null && out.size() < 100_000; batch = ledger.next()) {
            out.add(batch);
        }
        assertThat(out).hasSizeLessThan(100_000);
        out.subList(1, out.size()).forEach(SimulatorTest::pass);
        assertThat(ledger.tally()).isEqualTo(Tally.NONE);
        assertThat(ledger.next()).isNull();
        pass(out.get(0));
        assertThat(ledger.tally().frames()).isEqualTo(64L * out.size());
        assertThat(ledger.awaitWork()).isTrue();
    }

    @Test
    void intervalsAreThoseOfClopperAndPearson() {
        Tally some = new Tally(100, 10, 10, 0, 100);
        assertThat(some.ferLow()).isCloseTo(0.049005, withinPercentage(0.01));
        assertThat(some.ferHigh()).isCloseTo(0.176223, withinPercentage(0.01));
        Tally none = new Tally(1_000_000_000_000L, 0, 0, 0, 1_000_000_000_000L);
        assertThat(none.fer()).isZero();
        assertThat(none.ferHigh()).isCloseTo(-Math.log(0.05) / 1e12, withinPercentage(0.01));
        assertThat(new Tally(64, 64, 64, 0, 64).ferLow()).isCloseTo(Math.pow(0.025, 1 / 64.0), withinPercentage(0.01));
    }

    private static void pass(Batch batch) {
        for (int frame = batch.from(); frame < batch.to(); frame++) {
            batch.report(frame, 1, true, 0);
        }
    }
}
