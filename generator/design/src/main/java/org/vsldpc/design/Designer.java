package org.vsldpc.design;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.search.Search;
import org.vsldpc.design.measure.Allowance;

/**
 * Designs a code: it races candidates, tunes the winner's arithmetic, and measures it beside the standards' codes. Trials
 * run on many threads but are recorded in one order, so a race that is stopped after N trials gives what a budget of N
 * gives.
 */
@PublicApi
public final class Designer {
    /** The race's share of the time. Tuning and the comparison have the rest, and without a limit as much in frames. */
    private static final double RACE_SHARE = 0.68;

    private static final double COMPARISON_SHARE = 0.22;
    /** The share of the time that is kept for planning the hardware and writing the results. */
    private static final double RESERVE = 0.03;

    private static final int SHOWN = 3;
    /** A request that has given no code in so many trials has none. */
    private static final int BARREN_TRIALS = 64;

    private static final int POLL_MILLISECONDS = 100;

    /**
     * The state of a design.
     *
     * @param trials the trials recorded
     * @param activity what is going on, in a few words
     */
    public record Progress(long trials, Optional<DesignedCode> best, String activity) {}

    private final Brief brief;
    private final int threads;
    private final Predicate<Progress> listener;
    private final ExecutorService pool;

    private long trials;
    private Optional<DesignedCode> best = Optional.empty();
    private volatile String activity = "no code yet";
    private volatile boolean interrupted;

    private Designer(DesignRequest request, int threads, Predicate<Progress> listener) {
        this.threads = BadInputException.requireRange("--threads", threads, 1, Search.MAX_THREADS);
        this.brief = Brief.of(request);
        this.listener = listener;
        this.pool = Executors.newFixedThreadPool(threads);
    }

    /** Spends the request's whole budget, on all cores. It is empty if no trial gave a code. */
    public static Optional<DesignReport> run(DesignRequest request) {
        return run(request, Optional.empty(), Search.allCores(), progress -> true);
    }

    /**
     * Races until the budget or its share of the time is spent, but not before it has a code.
     *
     * @param time for the whole design
     * @param goOn is told of the progress, on the calling thread and often. If it answers false, the best design so far
     *     is returned at once, with no comparison.
     */
    public static Optional<DesignReport> run(
            DesignRequest request, Optional<Duration> time, int threads, Predicate<Progress> goOn) {
        long start = System.nanoTime();
        Optional<Allowance> whole = time.map(limit -> new Allowance.Period(start, start + limit.toNanos()));
        Designer designer = new Designer(request, threads, goOn);
        try {
            return designer.design(whole.map(period -> period.share(1 - RESERVE)));
        } finally {
            designer.interrupted = true;
            designer.pool.shutdown();
        }
    }

    private Optional<DesignReport> design(Optional<Allowance> time) {
        Race race = race(time.map(whole -> whole.share(RACE_SHARE)));
        List<Entrant> leaders = race.ranking().stream().limit(SHOWN).toList();
        if (leaders.isEmpty()) {
            return Optional.empty();
        }
        Calibration calibration = new Calibration(brief, race.frames(), threads, () -> interrupted);
        activity = "tuning the best code";
        DesignedCode untuned = best.orElseThrow();
        best = compute(() -> calibration.tune(untuned)).or(() -> best);
        List<DesignedCode> designs = new ArrayList<>(List.of(best.orElseThrow()));
        leaders.stream().skip(1).forEach(other -> designs.add(Calibration.following(designs.get(0), design(other))));
        Allowance allowance = time.orElse(new Allowance.Frames((long) (race.frames() * COMPARISON_SHARE / RACE_SHARE)));
        Comparison comparison = new Comparison(brief, threads, () -> interrupted, text -> activity = text);
        Comparison.Table table = compute(() -> comparison.measure(designs, calibration, allowance))
                .orElseGet(() -> Comparison.unmeasured(designs, leaders));
        return Optional.of(new DesignReport(
                designs.get(0),
                new Scorecard(brief.request().withBudget(trials), brief.limit(), table.rows(), table.floorEbn0())));
    }

    private Race race(Optional<Allowance> time) {
        AtomicBoolean over = new AtomicBoolean();
        BooleanSupplier timeIsUp =
                () -> best.isPresent() && time.filter(Allowance::isOver).isPresent();
        Race race = new Race(brief, threads, over::get);
        try {
            while (trials < brief.request().budget() && (best.isPresent() || trials < BARREN_TRIALS)) {
                List<Future<Race.Outcome>> running = race.plan().stream()
                        .limit(brief.request().budget() - trials)
                        .map(trial -> pool.submit(() -> over.get() ? Race.Outcome.NOTHING : trial.call()))
                        .toList();
                for (Future<Race.Outcome> trial : running) {
                    Optional<Race.Outcome> outcome = await(trial, timeIsUp);
                    if (outcome.isEmpty()) {
                        return race;
                    }
                    race.record(outcome.get());
                    trials++;
                    race.ranking().stream().findFirst().ifPresent(this::announce);
                }
            }
            return race;
        } finally {
            over.set(true);
        }
    }

    private void announce(Entrant leader) {
        best = Optional.of(design(leader));
        activity = "best about " + Math.round(100 * leader.estimates().get(leader.rung())) / 100.0 + " dB";
    }

    private DesignedCode design(Entrant entrant) {
        Built built = entrant.built();
        return new DesignedCode(built.code(), brief.arithmetic(built.code()), false, built.vsMatrix());
    }

    private <T> Optional<T> compute(Callable<T> work) {
        return interrupted ? Optional.empty() : await(pool.submit(work), () -> false);
    }

    /** The result, or empty once the listener or {@code giveUp} says to stop. */
    private <T> Optional<T> await(Future<T> future, BooleanSupplier giveUp) {
        while (true) {
            interrupted = interrupted || !listener.test(new Progress(trials, best, activity));
            if (interrupted || giveUp.getAsBoolean()) {
                return Optional.empty();
            }
            try {
                return Optional.of(future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException stillRunning) {
                // Ask the listener again.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                interrupted = true;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw new IllegalStateException("a step of the design failed", e);
            }
        }
    }
}
