package org.vsldpc.design.floor;

import static org.vsldpc.design.floor.FrameBlock.LANES;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.vsldpc.design.floor.FrameBlock.Frame;

/**
 * Gives each point a sample of failing frames and their rate, knowing nothing of sets. Up to the <em>anchor</em>, the
 * highest Eb/N0 that a round's frames reach, this is plain simulation. From there a {@link Population} climbs on.
 */
final class Ascent {
    /** A rate below this is not followed further. */
    private static final double LEAST_RATE = 1e-18;

    private static final int LEAST_BLOCKS = 2;
    private static final int MOST_BLOCKS = 16;
    /** The population grows only while each frame gets this many moves. */
    private static final int MOVES_PER_FRAME = 500;
    /** The standard deviation of the log weights in one step. */
    private static final double STEP_SPREAD = 0.3;

    private static final int BLOCKS_PER_TASK = 8;
    private static final double LOWEST_ANCHOR = -20;

    /**
     * Failing frames of one Eb/N0, which weigh the same.
     *
     * @param counted whether plain simulation gave them
     */
    record Failures(List<Frame> frames, double rate, boolean counted) {}

    private record Level(double ebn0, double rate) {}

    private final CodedLink link;
    private final Judges judges;
    private final List<NoisyChannel> points;
    private final Population.Strides strides = new Population.Strides();
    /** The standard deviation of a frame's log likelihood for each dB, were its LLRs not saturated. */
    private final double spreadPerDecibel;
    /** The rates that the last round passed, from its anchor up. */
    private final List<Level> trail = new ArrayList<>();

    private final double[] lastRates;

    Ascent(CodedLink link, Judges judges, List<NoisyChannel> points) {
        this.link = link;
        this.judges = judges;
        this.points = points;
        spreadPerDecibel = StrictMath.log(10) / 10 * Math.sqrt(link.code().transmittedLength() / 2.0);
        lastRates = points.stream().mapToDouble(any -> 1).toArray();
    }

    /** The failures of each point, from about so many plain frames and so many moves. */
    List<Failures> run(double plainFrames, double moves, Crew crew, SplittableRandom random) {
        int blocks = (int) Math.max(LEAST_BLOCKS, Math.min(MOST_BLOCKS, moves / (LANES * MOVES_PER_FRAME)));
        int wanted = blocks * LANES;
        double anchor = trail.isEmpty() ? firstAnchor(crew, random) : nextAnchor(wanted / plainFrames);
        // The moves are shared out over the part of the climb that the last round got to.
        Level end = trail.isEmpty() ? new Level(anchor, 1) : trail.get(trail.size() - 1);
        double horizon =
                end.rate > 0 && end.rate < LEAST_RATE && end.ebn0 > anchor ? end.ebn0 : Double.POSITIVE_INFINITY;
        trail.clear();
        List<Failures> results = new ArrayList<>();
        for (int i = 0; i < points.size() && points.get(i).ebn0 <= anchor; i++) {
            // With no climb to pay for, the last point gets its frames too.
            double frames = i == points.size() - 1 ? plainFrames + moves : Math.min(plainFrames, wanted / lastRates[i]);
            results.add(count(points.get(i), frames, wanted, crew, random));
        }
        if (results.size() == points.size()) {
            trail.add(new Level(anchor, results.get(results.size() - 1).rate));
        } else {
            NoisyChannel start = new NoisyChannel(link, anchor);
            Failures first = count(start, plainFrames, wanted, crew, random);
            trail.add(new Level(anchor, first.rate));
            if (!first.frames.isEmpty()) {
                climb(
                        new Population(start, judges, strides, first.frames, first.rate, blocks),
                        moves / wanted / (Math.min(horizon, points.get(points.size() - 1).ebn0) - anchor),
                        results,
                        crew,
                        random);
            }
        }
        while (results.size() < points.size()) {
            results.add(new Failures(List.of(), 0, false));
        }
        for (int i = 0; i < lastRates.length; i++) {
            lastRates[i] = results.get(i).rate;
        }
        return results;
    }

    private void climb(
            Population population, double movesPerDecibel, List<Failures> results, Crew crew, SplittableRandom random) {
        for (NoisyChannel point : points.subList(results.size(), points.size())) {
            double from = population.ebn0();
            double rise = point.ebn0 - from;
            double ownMoves = movesPerDecibel * rise;
            int steps = (int) Math.ceil(Math.min(ownMoves, rise * spreadPerDecibel / STEP_SPREAD));
            for (int step = 1; step <= steps; step++) {
                NoisyChannel next = step == steps ? point : new NoisyChannel(link, from + rise * step / steps);
                population.step(next, (int) Math.max(1, Math.round(ownMoves / steps)), crew, random);
                trail.add(new Level(next.ebn0, population.rate()));
                if (population.rate() < LEAST_RATE) {
                    return;
                }
            }
            results.add(new Failures(population.frames(), population.rate(), false));
        }
    }

    /** Plain simulation of about so many frames, which keeps the first failures. */
    private Failures count(NoisyChannel channel, double frames, int kept, Crew crew, SplittableRandom random) {
        long blocks = (long) Math.ceil(frames / LANES);
        List<Frame> failures = new ArrayList<>();
        long[] errors = {0};
        crew.run(
                (int) ((blocks + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK),
                random,
                (task, own) -> {
                    long share = Math.min(BLOCKS_PER_TASK, blocks - (long) task * BLOCKS_PER_TASK);
                    return judges.simulate(() -> channel.transmit(own), share).stream()
                            .flatMap(Judges.Decoded::failures)
                            .toList();
                },
                found -> {
                    errors[0] += found.size();
                    found.stream().limit((long) kept - failures.size()).forEach(failures::add);
                });
        return new Failures(failures, errors[0] / (double) (blocks * LANES), true);
    }

    /** An Eb/N0, no higher than the first point, at which a good part of the frames fail. */
    private double firstAnchor(Crew crew, SplittableRandom random) {
        double good = points.get(0).ebn0;
        double bad = good;
        for (double step = 0.25; bad > LOWEST_ANCHOR && !failsOften(bad, crew, random); step *= 1.5) {
            good = bad;
            bad -= step;
        }
        while ((good - bad) * spreadPerDecibel > 1) {
            double middle = (good + bad) / 2;
            if (failsOften(middle, crew, random)) {
                bad = middle;
            } else {
                good = middle;
            }
        }
        return bad;
    }

    private boolean failsOften(double ebn0, Crew crew, SplittableRandom random) {
        return count(new NoisyChannel(link, ebn0), LANES, 0, crew, random).rate > 0.1;
    }

    /** The highest Eb/N0 of the last round that had this rate; or, if its anchor fell short of it, a little less. */
    private double nextAnchor(double rate) {
        Level start = trail.get(0);
        if (start.rate < rate / 2) {
            return Math.max(LOWEST_ANCHOR, start.ebn0 - (start.rate == 0 ? 2 : 0.5) / spreadPerDecibel);
        }
        return trail.stream()
                .takeWhile(level -> level.rate >= rate)
                .mapToDouble(Level::ebn0)
                .max()
                .orElse(start.ebn0);
    }
}
