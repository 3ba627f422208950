package org.vsldpc.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.vsldpc.design.measure.Allowance;
import org.vsldpc.design.measure.Gauge;
import org.vsldpc.design.measure.Harshness;
import org.vsldpc.design.measure.Observation;
import org.vsldpc.design.measure.Waterfall;
import org.vsldpc.model.simulation.DecoderSettings;

/**
 * Decides which trials to run next. A trial makes a code and simulates it briefly, or takes a good one a rung up, to
 * five times the frames at a lower error rate. New codes mostly descend from the leaders. The plan depends only
 * on the seed and the trials recorded.
 */
final class Race {
    /** The bits that the first rung simulates, which take about as long as making a code. */
    private static final double FIRST_BITS = 3e7;

    /** Frames grow faster than the field narrows, since codes that bend late differ only on the high rungs. */
    private static final double GROWTH = 5;

    private static final int ERRORS = 25;
    /** From this rung on, a target that lies more than this factor below the rung's rate also gets a floor estimate. */
    private static final int FLOOR_RUNG = 2;

    private static final double EXTRAPOLATION = 100;
    private static final int FIRST_GENERATION = 8;
    private static final int LARGEST_GENERATION = 64;
    /** The chance that a parent is the next in the ranking, and not this one. */
    private static final double NEXT_PARENT = 0.8;

    /**
     * What a trial gave.
     *
     * @param frames its cost, with that of making a code counted as a first rung
     */
    record Outcome(Optional<Entrant> entrant, long frames) {
        static final Outcome NOTHING = new Outcome(Optional.empty(), 0);
    }

    private final Brief brief;
    private final int threads;
    private final BooleanSupplier stop;
    private final SplittableRandom random;
    private final Recipes recipes;
    private final Workshop workshop;
    private final Standings standings = new Standings();
    private long trials;
    private long frames;

    Race(Brief brief, int threads, BooleanSupplier stop) {
        this.brief = brief;
        this.threads = threads;
        this.stop = stop;
        this.random = new SplittableRandom(brief.request().seed());
        this.recipes = new Recipes(brief, random.split());
        this.workshop = new Workshop(brief, stop);
    }

    /** The cost of the trials recorded. */
    long frames() {
        return frames;
    }

    List<Entrant> ranking() {
        return standings.ranking();
    }

    /** Trials that can run side by side. They are recorded in this order, and all before the next call. */
    List<Callable<Outcome>> plan() {
        Optional<Entrant> climber = standings.nextToClimb();
        if (climber.isPresent()) {
            long seed = random.nextLong();
            return List.of(() -> climb(climber.get(), seed));
        }
        List<Entrant> ranking = ranking();
        OptionalDouble pace = ranking.stream()
                .limit(1)
                .mapToDouble(leader -> leader.curve().crossing(fer(0)).ebn0())
                .findFirst();
        List<Callable<Outcome>> generation = new ArrayList<>();
        while (generation.size() < Math.min(LARGEST_GENERATION, FIRST_GENERATION + standings.size() / 16)) {
            long number = trials + generation.size();
            Function<SplittableRandom, Optional<Built>> maker = maker(ranking);
            SplittableRandom own = random.split();
            generation.add(() -> maker.apply(own)
                    .map(built -> enter(number, built, pace, own.nextLong()))
                    .orElse(Outcome.NOTHING));
        }
        return generation;
    }

    void record(Outcome outcome) {
        trials++;
        frames += outcome.frames();
        outcome.entrant().ifPresent(standings::put);
    }

    /** New recipes grow rarer as the race goes on. */
    private Function<SplittableRandom, Optional<Built>> maker(List<Entrant> ranking) {
        if (ranking.isEmpty() || random.nextDouble() < 0.1 + 10.0 / (8 + ranking.size())) {
            Recipe recipe = recipes.fresh();
            return own -> workshop.create(recipe, own);
        }
        int place = 0;
        while (place + 1 < ranking.size() && random.nextDouble() < NEXT_PARENT) {
            place++;
        }
        Built parent = ranking.get(place).built();
        int kind = random.nextInt(10);
        if (kind < 3) {
            Recipe recipe = recipes.withOtherShape(parent.recipe());
            return own -> workshop.create(recipe, own);
        } else if (kind < 7) {
            Recipe recipe = recipes.withOtherGoal(parent.recipe());
            return own -> workshop.polish(recipe, parent.graph(), own);
        }
        Recipe recipe = recipes.withOtherWeights(parent.recipe());
        return own -> workshop.lift(recipe, parent.graph(), own);
    }

    /** A new code is tried where the leader has the first rung's rate, so that a poor one is done with at once. */
    private Outcome enter(long number, Built built, OptionalDouble pace, long seed) {
        Gauge gauge = gauge(built, 1, seed);
        double ebn0 =
                pace.orElseGet(() -> gauge.descend(brief.limit(), fer(0), ERRORS, new Allowance.Frames(frames(0) / 2))
                        .crossing(fer(0))
                        .ebn0());
        Waterfall curve = Waterfall.unknown(brief.limit()).with(gauge.count(ebn0, fer(0), errors(0), frames(0)));
        Entrant entrant = new Entrant(number, built, curve, List.of()).climbed(curve, projected(curve, 0));
        return new Outcome(Optional.of(entrant), frames(0) + gauge.frames());
    }

    private Outcome climb(Entrant entrant, long seed) {
        int rung = entrant.rung() + 1;
        double target = brief.request().fer();
        Gauge gauge = gauge(entrant.built(), threads, seed);
        Waterfall curve = entrant.curve();
        curve = curve.with(gauge.count(curve.crossing(fer(rung)).ebn0(), fer(rung), errors(rung), frames(rung)));
        if (rung < FLOOR_RUNG || fer(rung) < EXTRAPOLATION * target) {
            return new Outcome(Optional.of(entrant.climbed(curve, projected(curve, rung))), gauge.frames());
        }
        double guess = curve.crossing(target).ebn0();
        for (Observation point : gauge.estimate(curve, List.of(guess, guess + 1), new Allowance.Frames(frames(rung)))) {
            curve = curve.with(point);
        }
        Entrant climbed = entrant.climbed(curve, curve.crossing(target).ebn0());
        return new Outcome(Optional.of(climbed), gauge.frames() + frames(rung));
    }

    /** Rivals differ less in their slopes than the noise of their counts makes them, so all are given the same. */
    private double projected(Waterfall curve, int rung) {
        return curve.crossing(fer(rung)).ebn0()
                + curve.usualRise(fer(rung), brief.request().fer());
    }

    private Gauge gauge(Built built, int cores, long seed) {
        DecoderSettings decoder = DecoderSettings.fixed(
                brief.raceArithmetic(built.code()), brief.request().iterations());
        return new Gauge(built.code(), decoder, cores, seed, stop);
    }

    /** Once a rung reaches the target, the next ones only double its errors. */
    private long frames(int rung) {
        double affordable = FIRST_BITS / brief.request().n() * StrictMath.pow(GROWTH, rung);
        return (long) Math.min(
                affordable,
                Harshness.frames(
                        (double) ((4L * ERRORS) << rung), brief.request().fer()));
    }

    private double fer(int rung) {
        return Math.max(brief.request().fer(), Harshness.reach(ERRORS, (double) frames(rung)));
    }

    private long errors(int rung) {
        return Math.round(1.5 * frames(rung) / Harshness.frames(1, fer(rung)));
    }
}
