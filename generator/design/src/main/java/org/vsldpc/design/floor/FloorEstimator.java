package org.vsldpc.design.floor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.Widths;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.DecoderSettings.Algorithm;
import org.vsldpc.report.floor.FloorResult;
import org.vsldpc.report.results.Curve;

/**
 * Estimates a decoder's frame error rate down to 1e-12 and below. It works in rounds, each a fifth larger than the
 * last. The result depends on the seed and the number of rounds, and on neither the threads nor the machine.
 */
@PublicApi
public final class FloorEstimator {
    /** The fewest rounds that give a result. */
    public static final int MIN_ROUNDS = 4;
    /** By then 1e10 frames have been decoded. */
    public static final int MAX_ROUNDS = 80;

    private static final int MAX_THREADS = 1024;
    private static final int MAX_POINTS = 50;
    private static final int LOWEST_EBN0 = -10;
    private static final int HIGHEST_EBN0 = 20;

    private static final double GROWTH = 1.2;
    /** In frames that take every iteration. */
    private static final double FIRST_EFFORT = 1024;

    private static final double SCOUTING_PART = 0.15;
    private static final double WIDER_PART = 0.4;
    private static final int MORE_BITS = 2;
    private static final int WIDEST_LLR = 8;

    private final CodedLink link;
    private final List<Double> ebn0;
    private final long seed;
    private final int threads;
    private final Optional<FixedPoint> wider;

    /** An estimator for these values of Eb/N0, in dB and in any order. What is past its limits is refused here. */
    public FloorEstimator(QcCode code, DecoderSettings decoder, List<Double> ebn0, long seed, int threads) {
        this(CodedLink.of(code, decoder), points(ebn0), seed, threads, Optional.empty());
    }

    private FloorEstimator(CodedLink link, List<Double> ebn0, long seed, int threads, Optional<FixedPoint> wider) {
        this.link = link;
        this.ebn0 = ebn0;
        this.seed = seed;
        this.threads = BadInputException.requireRange("--threads", threads, 1, MAX_THREADS);
        this.wider = wider;
    }

    /** Also estimates the fixed-point decoder with two more bits of range, which says whether the code is at fault. */
    public FloorEstimator withWiderDecoder() {
        Optional<FixedPoint> own = link.decoder.arithmetic().filter(any -> link.decoder.algorithm() == Algorithm.FIXED);
        return new FloorEstimator(
                link,
                ebn0,
                seed,
                threads,
                own.map(this::widened).filter(other -> !own.get().equals(other)));
    }

    /** Runs the rounds that cost about as much as so many frames that take every iteration. */
    public Optional<FloorResult> run(long frames, BooleanSupplier stop) {
        double rounds = StrictMath.log1p((double) frames * (GROWTH - 1) / FIRST_EFFORT) / StrictMath.log(GROWTH);
        return runRounds((int) Math.max(MIN_ROUNDS, Math.min(MAX_ROUNDS, Math.round(rounds))), stop, result -> {});
    }

    /**
     * Runs so many rounds, or until {@code stop} says so, which drops the round in hand. The result is empty if fewer
     * than {@link #MIN_ROUNDS} were done. Both functions are called on this thread.
     *
     * @param progress is given the result after each round that has one
     */
    public Optional<FloorResult> runRounds(int rounds, BooleanSupplier stop, Consumer<FloorResult> progress) {
        BadInputException.requireRange("--rounds", rounds, MIN_ROUNDS, MAX_ROUNDS);
        SplittableRandom random = new SplittableRandom(seed);
        Scout scout = new Scout(link.graph, link.edges, seed);
        Estimation own = new Estimation(link, ebn0, random.split());
        Optional<Estimation> other =
                wider.map(arithmetic -> new Estimation(relinked(arithmetic), ebn0, random.split()));
        Optional<FloorResult> result = Optional.empty();
        try (Crew crew = new Crew(threads, stop)) {
            for (int round = 1; round <= rounds; round++) {
                double effort = FIRST_EFFORT * StrictMath.pow(GROWTH, round - 1);
                own.targets()
                        .suspect(scout.search(SCOUTING_PART * effort * Estimation.nanosecondsPerFrame(link), crew));
                own.round(effort, crew);
                if (other.isPresent()) {
                    other.get().targets().suspect(scout.lightWords());
                    other.get().targets().suspect(own.targets().sets());
                    other.get().round(WIDER_PART * effort, crew);
                }
                if (round >= MIN_ROUNDS) {
                    result = Optional.of(result(round, own, other));
                    progress.accept(result.get());
                }
            }
            return result;
        } catch (CancellationException stopped) {
            return result;
        }
    }

    private FloorResult result(int rounds, Estimation own, Optional<Estimation> other) {
        return new FloorResult(
                Curve.of(link.code(), link.encoder.messageLength(), link.decoder),
                seed,
                rounds,
                own.targets().active().size(),
                own.estimate(),
                other.map(estimation -> new FloorResult.Wider(wider.orElseThrow(), estimation.estimate())));
    }

    /** The same scale and correction with more range, every message value, and a posterior that cannot saturate. */
    private FixedPoint widened(FixedPoint arithmetic) {
        Widths widths = Defaults.widths(
                link.code(),
                OptionalInt.of(Math.min(WIDEST_LLR, arithmetic.llrBits() + MORE_BITS)),
                OptionalInt.of(Math.min(WIDEST_LLR, arithmetic.messageBits() + MORE_BITS)),
                OptionalInt.empty());
        int posterior = Math.max(widths.posteriorBits(), arithmetic.posteriorBits());
        return arithmetic
                .withMessageLevels(List.of())
                .withWidths(new Widths(widths.llrBits(), widths.messageBits(), posterior));
    }

    private CodedLink relinked(FixedPoint arithmetic) {
        DecoderSettings decoder = DecoderSettings.fixed(arithmetic, link.decoder.iterations());
        return new CodedLink(link.graph, link.encoder, link.decoder.earlyStop() ? decoder : decoder.withoutEarlyStop());
    }

    private static List<Double> points(List<Double> ebn0) {
        List<Double> points =
                ebn0.stream().map(point -> point + 0.0).distinct().sorted().toList();
        BadInputException.requireRange("the number of Eb/N0 points", points.size(), 1, MAX_POINTS);
        for (double point : points) {
            if (!(point >= LOWEST_EBN0 && point <= HIGHEST_EBN0)) {
                throw new BadInputException(
                        "Eb/N0 is " + point + " dB; choose a value from " + LOWEST_EBN0 + " to " + HIGHEST_EBN0);
            }
        }
        return points;
    }
}
