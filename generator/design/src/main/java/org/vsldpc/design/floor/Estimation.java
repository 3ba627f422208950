package org.vsldpc.design.floor;

import static org.vsldpc.design.floor.FrameBlock.LANES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.vsldpc.design.floor.Ascent.Failures;
import org.vsldpc.design.floor.FrameBlock.Frame;
import org.vsldpc.design.floor.Mixture.Match;
import org.vsldpc.report.floor.FloorPoint;

/**
 * The estimate of one link, round by round. With r = q/p of the {@link Mixture} and any c above 0, a failing frame is
 * counted r/(r + c) by importance sampling, and c/(r + c) by the {@link Ascent}. The parts add up to the whole rate,
 * and no sampled frame can weigh more than 1/c, which is what keeps a poor mixture from spoiling the interval.
 */
final class Estimation {
    /** c is set so that one sampled frame adds at most this part of the rate to its round. */
    private static final double HEAVIEST = 0.5;

    // How a round's effort, which is counted in frames that take every iteration, is spent.
    private static final double PLAIN_FRAMES_PER_EFFORT = 0.5;
    private static final double TRIAL_PART = 0.12;
    private static final double MEASURING_PART = 0.65;
    private static final double LEAST_CLIMBING = 0.3;
    private static final double MOST_CLIMBING = 0.85;

    private static final double NANOSECONDS_PER_EDGE = 3;
    private static final int MOST_TARGETS = 1024;
    private static final int BLOCKS_PER_TASK = 16;
    private static final int PILOT_BLOCKS = 3;

    private final CodedLink link;
    private final Judges judges;
    private final List<NoisyChannel> points;
    private final List<PointHistory> histories;
    private final Ascent ascent;
    private final Targets targets;
    private final SplittableRandom random;

    Estimation(CodedLink link, List<Double> ebn0, SplittableRandom random) {
        this.link = link;
        this.random = random;
        judges = new Judges(link);
        points = ebn0.stream().map(point -> new NoisyChannel(link, point)).toList();
        histories =
                ebn0.stream().map(point -> new PointHistory(point, link.graph)).toList();
        ascent = new Ascent(link, judges, points);
        targets = new Targets(judges, points);
    }

    /** About how long a frame takes that needs every iteration. */
    static double nanosecondsPerFrame(CodedLink link) {
        return NANOSECONDS_PER_EDGE * link.edges;
    }

    Targets targets() {
        return targets;
    }

    void round(double effort, Crew crew) {
        double unexplained = 1 - histories.get(histories.size() - 1).sampledShare();
        double moves = MEASURING_PART * effort * (LEAST_CLIMBING + (MOST_CLIMBING - LEAST_CLIMBING) * unexplained);
        double[] rates = histories.stream().mapToDouble(PointHistory::rate).toArray();
        int most = (int) Math.min(MOST_TARGETS, 48 + Math.sqrt(effort));
        targets.recruit((int) Math.ceil(TRIAL_PART * effort / LANES), most, rates, crew, random);
        List<Failures> failures = ascent.run(PLAIN_FRAMES_PER_EFFORT * effort, moves, crew, random);
        long uncounted = failures.stream().filter(point -> !point.counted()).count();
        for (int point = 0; point < points.size(); point++) {
            Split split = new Split(point, rates[point]);
            split.measure(
                    failures.get(point), (MEASURING_PART * effort - moves) / (double) Math.max(1, uncounted), crew);
            split.record(effort, crew);
        }
        targets.active().forEach(target -> target.improve(points.get(0).rate(1)));
    }

    List<FloorPoint> estimate() {
        List<FloorPoint> estimates = new ArrayList<>();
        for (PointHistory history : histories) {
            estimates.add(history.estimate(
                    estimates.isEmpty()
                            ? 1
                            : estimates.get(estimates.size() - 1).ferHigh()));
        }
        return estimates;
    }

    /** One point in one round. */
    private final class Split {
        private final int point;
        private final Reservoir all = new Reservoir(LANES, random);
        private final Reservoir unexplained = new Reservoir(LANES, random);
        private final double[] byTarget = new double[targets.active().size()];
        /** A guess at the rate. It sets c, and so may not depend on the frames that it weighs. */
        private double expected;

        private double sampled;
        private double climbed;

        Split(int point, double expected) {
            this.point = point;
            this.expected = expected;
        }

        void measure(Failures failures, double effort, Crew crew) {
            double each = failures.rate() / Math.max(1, failures.frames().size());
            Mixture mixture = targets.mixture(point);
            if (!failures.counted() && byTarget.length > 0) {
                expected = Math.max(expected, pilot(mixture, crew));
            }
            if (failures.counted() || byTarget.length == 0 || expected == 0) {
                climbed = failures.rate();
                failures.frames().forEach(frame -> keep(frame, each, 1));
                return;
            }
            // A frame takes about half of the iterations, and a third of the frames fail and have to be matched.
            double cost = 0.6 + mixture.cost() / 3 / nanosecondsPerFrame(link);
            int blocks = (int) Math.ceil(effort / cost / LANES);
            double frames = (double) blocks * LANES;
            double logFloor = -StrictMath.log(HEAVIEST * expected * frames);
            crew.run(
                    (blocks + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK,
                    random,
                    (task, own) ->
                            sample(mixture, Math.min(BLOCKS_PER_TASK, blocks - task * BLOCKS_PER_TASK), logFloor, own),
                    matches -> matches.forEach(match -> addSampled(match, logFloor, frames)));
            List<Frame> carried = failures.frames();
            crew.run(
                    carried.size() / (2 * LANES) + 1,
                    random,
                    (task, own) -> mixture.match(
                            carried.subList(task * 2 * LANES, Math.min(carried.size(), (task + 1) * 2 * LANES)),
                            logFloor),
                    matches -> matches.forEach(match -> {
                        double rest = rest(match, logFloor);
                        climbed += each * rest;
                        keep(match.frame(), each * rest, rest);
                    }));
        }

        void record(double effort, Crew crew) {
            List<List<Frame>> samples = Stream.of(
                            all.sample(),
                            unexplained.sample().stream().distinct().toList())
                    .filter(frames -> !frames.isEmpty())
                    .toList();
            List<List<Ending>> endings =
                    crew.map(samples.size(), random, (i, own) -> Ending.of(samples.get(i), link, judges));
            double rate = sampled + climbed;
            histories
                    .get(point)
                    .add(new PointHistory.Round(effort, rate, sampled, endings.isEmpty() ? List.of() : endings.get(0)));
            endings.stream().skip(1).flatMap(List::stream).forEach(ending -> targets.witness(ending, point));
            for (int i = 0; i < byTarget.length && rate > 0; i++) {
                double[] shares = targets.active().get(i).shares;
                shares[point] = 0.7 * shares[point] + 0.3 * byTarget[i] / rate;
            }
        }

        /** A low guess at the rate from a few frames, for when the earlier rounds had not met the sets that matter. */
        private double pilot(Mixture mixture, Crew crew) {
            return crew.map(1, random, (task, own) -> sample(mixture, PILOT_BLOCKS, 0, own)).get(0).stream()
                            .map(match -> StrictMath.exp(-Weights.logSum(match.logRatio(), 0)))
                            .sorted(Comparator.reverseOrder())
                            .skip(1)
                            .mapToDouble(Double::doubleValue)
                            .sum()
                    / (PILOT_BLOCKS * LANES);
        }

        private List<Match> sample(Mixture mixture, int blocks, double logFloor, SplittableRandom own) {
            List<Frame> failures = judges.simulate(() -> mixture.transmit(own), blocks).stream()
                    .flatMap(Judges.Decoded::failures)
                    .toList();
            return mixture.match(failures, logFloor);
        }

        private void addSampled(Match match, double logFloor, double frames) {
            double weight = StrictMath.exp(-Weights.logSum(match.logRatio(), logFloor)) / frames;
            sampled += weight;
            keep(match.frame(), weight, rest(match, logFloor));
            if (match.bias() >= 0) {
                byTarget[match.bias()] += weight;
                targets.active()
                        .get(match.bias())
                        .learn(points.get(point), match.frame().values, match.turn(), weight / expected);
            }
        }

        private void keep(Frame frame, double weight, double rest) {
            all.add(frame, weight);
            unexplained.add(frame, weight * rest);
        }
    }

    /** c/(r + c), the part of a frame that the mixture leaves to the ascent. */
    private static double rest(Match match, double logFloor) {
        return 1 / (1 + StrictMath.exp(match.logRatio() - logFloor));
    }
}
