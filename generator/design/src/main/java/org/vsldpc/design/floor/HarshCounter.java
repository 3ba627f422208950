package org.vsldpc.design.floor;

import static org.vsldpc.design.floor.FrameBlock.LANES;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.simulation.DecoderSettings;

/**
 * Counts frame errors on a somewhat harsher channel than the one asked for, and weighs each back to that one. It needs
 * no knowledge of the code, and so sees every kind of failure. Counts do not depend on the threads.
 */
public final class HarshCounter {
    /** The frames of a task end together, so it needs many; and they wait in memory. */
    private static final int MOST_BLOCKS = 48;

    private static final int MOST_TASK_BITS = 1 << 23;

    private final CodedLink link;
    private final int threads;

    public HarshCounter(QcCode code, DecoderSettings decoder, int threads) {
        this.link = CodedLink.of(code, decoder);
        this.threads = threads;
    }

    /**
     * Counts until the failures weigh so much, or there are nearly so many frames, or {@code stop} says so. At least one
     * block of frames is decoded.
     *
     * @param harshness how many standard deviations of a frame's information the channel loses; 0 is plain simulation
     */
    public WeightedCount count(
            double ebn0, double harshness, double weight, long maxFrames, long seed, BooleanSupplier stop) {
        NoisyChannel wanted = new NoisyChannel(link, ebn0);
        NoisyChannel harsh = wanted.harsher(harshness);
        Judges judges = new Judges(link);
        long blocks = Math.max(1, maxFrames / LANES);
        int perTask = Math.max(1, Math.min(MOST_BLOCKS, MOST_TASK_BITS / LANES / link.length()));
        int tasks = (int) Math.min(Integer.MAX_VALUE / 2, (blocks + perTask - 1) / perTask);
        WeightedCount[] total = {WeightedCount.NONE};
        BooleanSupplier done = () -> total[0].weights() >= weight || (total[0].frames() > 0 && stop.getAsBoolean());
        try (Crew crew = new Crew(threads, done)) {
            crew.run(
                    tasks,
                    new SplittableRandom(seed),
                    (task, random) -> {
                        long share = Math.min(perTask, blocks - (long) task * perTask);
                        return weigh(judges.simulate(() -> harsh.transmit(random), share), wanted, harsh);
                    },
                    count -> total[0] = total[0].weights() < weight ? total[0].plus(count) : total[0]);
        } catch (CancellationException enough) {
            // The count so far stands.
        }
        return total[0];
    }

    private static WeightedCount weigh(List<Judges.Decoded> sent, NoisyChannel wanted, NoisyChannel harsh) {
        WeightedCount count = new WeightedCount((long) sent.size() * LANES, 0, 0);
        for (Judges.Decoded decoded : sent) {
            if (decoded.failed() != 0) {
                double[] ratios = wanted.logLikelihoodRatios(decoded.block(), harsh);
                for (long lanes = decoded.failed(); lanes != 0; lanes &= lanes - 1) {
                    double weight = StrictMath.exp(ratios[Long.numberOfTrailingZeros(lanes)]);
                    count = count.plus(new WeightedCount(0, weight, weight * weight));
                }
            }
        }
        return count;
    }
}
