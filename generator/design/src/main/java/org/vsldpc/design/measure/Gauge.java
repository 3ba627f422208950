package org.vsldpc.design.measure;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.vsldpc.codes.QcCode;
import org.vsldpc.design.floor.FloorEstimator;
import org.vsldpc.design.floor.HarshCounter;
import org.vsldpc.design.floor.WeightedCount;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.report.floor.FloorPoint;
import org.vsldpc.report.floor.FloorResult;

/**
 * Observes one decoder's curve. Every observation has frames of its own, so their errors are independent. Once
 * {@code stop} says so, the methods throw {@link CancellationException}. For one thread, which may start others.
 */
public final class Gauge {
    private static final double HIGHEST_EBN0 = 20;
    private static final double FIRST_FER = 0.1;
    /** Few codes are nearer than this to the normal approximation, in dB. */
    private static final double FIRST_GAP = 0.8;

    private static final int FIRST_FRAMES = 512;
    /** Each step on the way down divides the rate by at most this, and counts so many errors. */
    private static final double STEP = 15;

    private static final int STEP_ERRORS = 60;
    private static final int FEWEST_ERRORS = 30;
    private static final int MOST_STEPS = 24;
    /** The floor estimate is within a factor of 2 of plain simulation, whatever its sampling error. */
    private static final double ESTIMATE_SPREAD = 0.35;
    /** The estimate's frames take every iteration, and so cost about this many plain ones. */
    private static final int ESTIMATE_COST = 3;
    /** Its shortest run costs more than simulating so many bits. */
    private static final double FEWEST_ESTIMATE_BITS = 2e7;

    private final QcCode code;
    private final HarshCounter counter;
    private final DecoderSettings decoder;
    private final int threads;
    private final SplittableRandom seeds;
    private final BooleanSupplier stop;
    private long frames;

    public Gauge(QcCode code, DecoderSettings decoder, int threads, long seed, BooleanSupplier stop) {
        this.code = code;
        this.counter = new HarshCounter(code, decoder, threads);
        this.decoder = decoder;
        this.threads = threads;
        this.seeds = new SplittableRandom(seed);
        this.stop = stop;
    }

    /** The frames simulated so far. */
    public long frames() {
        return frames;
    }

    /** Counts the worth of up to so many errors, in up to so many frames, where the rate should be about {@code fer}. */
    public Observation count(double ebn0, double fer, long errors, long maxFrames) {
        return count(ebn0, fer, errors, maxFrames, () -> false);
    }

    /**
     * Follows the curve down to {@code fer}, or as far as the allowance reaches, and counts up to {@code errors} there.
     * The first observation is made whatever the allowance.
     */
    public Waterfall descend(NormalApproximation limit, double fer, int errors, Allowance allowance) {
        Waterfall curve = Waterfall.unknown(limit)
                .with(count(limit.ebn0(FIRST_FER) + FIRST_GAP, FIRST_FER, errors, FIRST_FRAMES));
        for (int step = 0; step < MOST_STEPS && curve.errorsNear(fer) < errors && !allowance.isOver(); step++) {
            long left = allowance.framesLeft(frames);
            if (left <= frames / 8) {
                break;
            }
            double reach = Math.max(fer, Math.min(curve.deepest(), Harshness.reach(FEWEST_ERRORS, (double) left)));
            boolean last = reach * STEP >= curve.deepest();
            double aim = last ? reach : Math.max(curve.deepest() / STEP, reach * Math.sqrt(STEP));
            long wanted = last ? errors : STEP_ERRORS;
            long most = Math.min(last ? left : left / 3, (long) Harshness.frames(2.0 * wanted, aim));
            curve = curve.with(count(curve.crossing(aim).ebn0(), aim, wanted, most, allowance::isOver));
        }
        return curve;
    }

    /**
     * Estimates the rates at these Eb/N0 by importance sampling. Those that the allowance does not reach are left out,
     * and those that the counted curve contradicts.
     */
    public List<Observation> estimate(Waterfall counted, List<Double> ebn0, Allowance allowance) {
        List<Double> points =
                ebn0.stream().filter(point -> point <= HIGHEST_EBN0).toList();
        boolean tooFew = allowance instanceof Allowance.Frames few
                && (double) few.frames() * code.length() < FEWEST_ESTIMATE_BITS;
        if (points.isEmpty() || tooFew) {
            return List.of();
        }
        FloorEstimator estimator = new FloorEstimator(code, decoder, points, seeds.nextLong(), threads);
        Optional<FloorResult> result = allowance instanceof Allowance.Frames given
                ? estimator.run(given.frames() / ESTIMATE_COST, stop)
                : estimator.runRounds(
                        FloorEstimator.MAX_ROUNDS, () -> allowance.isOver() || stop.getAsBoolean(), partial -> {});
        requireRunning();
        return result.stream()
                .flatMap(found -> found.points().stream())
                .filter(point -> point.fer() > 0 && point.fer() < 1)
                .map(Gauge::observation)
                .filter(counted::admits)
                .toList();
    }

    private static Observation observation(FloorPoint point) {
        double sampling = StrictMath.log(point.ferHigh() / point.fer()) / 2;
        return new Observation(point.ebn0(), point.fer(), StrictMath.hypot(sampling, ESTIMATE_SPREAD), false, 0);
    }

    private Observation count(double wanted, double fer, long errors, long maxFrames, BooleanSupplier timeIsUp) {
        requireRunning();
        double ebn0 = Math.min(HIGHEST_EBN0, Math.round(100 * wanted) / 100.0);
        double gain = Harshness.gain(fer);
        WeightedCount count = counter.count(
                ebn0,
                Harshness.deviations(fer),
                errors / gain,
                maxFrames,
                seeds.nextLong(),
                () -> stop.getAsBoolean() || timeIsUp.getAsBoolean());
        requireRunning();
        frames += count.frames();
        return Observation.of(ebn0, count, gain);
    }

    private void requireRunning() {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
