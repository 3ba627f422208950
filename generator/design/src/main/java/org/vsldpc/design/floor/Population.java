package org.vsldpc.design.floor;

import static org.vsldpc.design.floor.FrameBlock.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.vsldpc.design.floor.FrameBlock.Frame;
import org.vsldpc.model.channel.Modulator;

/**
 * A sample of the frames that fail at one Eb/N0, with an unbiased estimate of their probability, carried to higher
 * Eb/N0 by sequential Monte Carlo. Whether a frame of integer LLRs fails does not depend on Eb/N0; only its probability
 * does. So a step reweighs the frames, resamples them, and lets each wander among the failing frames near it.
 */
final class Population {
    /** The acceptance at which a move gets furthest for its cost. */
    private static final double ACCEPTANCE = 0.4;

    /** The two kinds of move. Each redraws some of the sent bits from the channel, and is undone if decoding succeeds. */
    private enum Move {
        ANY,
        /** Only among values that are plainly right: they decide most of a frame's weight, and little of its fate. */
        RELIABLE
    }

    /** The fraction of the sent bits that each kind of move redraws. It adapts, and outlives a population. */
    static final class Strides {
        private final Map<Move, Double> fractions = new EnumMap<>(Move.class);

        private double fraction(Move move) {
            return fractions.getOrDefault(move, move == Move.ANY ? 0.06 : 0.5);
        }

        private void adapt(Move move, double acceptance, int bits) {
            double wanted = fraction(move) * StrictMath.exp(acceptance - ACCEPTANCE);
            fractions.put(move, Math.min(1, Math.max(1.0 / bits, wanted)));
        }
    }

    private final Judges judges;
    private final Strides strides;
    private final List<FrameBlock> blocks = new ArrayList<>();
    private NoisyChannel channel;
    private double logRate;
    private int movesMade;

    /** Starts from independent failing frames, repeated if they are too few, and the rate at which they came. */
    Population(
            NoisyChannel channel, Judges judges, Strides strides, List<Frame> failures, double rate, int blockCount) {
        this.channel = channel;
        this.judges = judges;
        this.strides = strides;
        this.logRate = StrictMath.log(rate);
        for (int block = 0; block < blockCount; block++) {
            blocks.add(FrameBlock.of(IntStream.range(block * LANES, (block + 1) * LANES)
                    .mapToObj(i -> failures.get(i % failures.size()))
                    .toList()));
        }
    }

    double ebn0() {
        return channel.ebn0;
    }

    double rate() {
        return StrictMath.exp(logRate);
    }

    List<Frame> frames() {
        return blocks.stream().flatMap(block -> block.frames(-1L).stream()).toList();
    }

    /** Steps to another Eb/N0, and there gives every frame so many moves. */
    void step(NoisyChannel next, int moves, Crew crew, SplittableRandom random) {
        NoisyChannel last = channel;
        double[] logWeights =
                crew.map(blocks.size(), random, (i, unused) -> next.logLikelihoodRatios(blocks.get(i), last)).stream()
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
        logRate += Weights.logSum(logWeights) - StrictMath.log(logWeights.length);
        channel = next;
        resample(Weights.pick(Weights.normalised(logWeights), logWeights.length, random.nextDouble()));
        for (int i = 0; i < moves; i++) {
            Move move = movesMade++ % 2 == 0 ? Move.ANY : Move.RELIABLE;
            int accepted = crew.map(blocks.size(), random, (index, own) -> move(blocks.get(index), move, own)).stream()
                    .mapToInt(Integer::intValue)
                    .sum();
            strides.adapt(move, (double) accepted / logWeights.length, channel.link.noisyBits.length);
        }
    }

    /** Copies each frame that was picked more than once over frames that were not picked. */
    private void resample(int[] picked) {
        boolean[] survives = new boolean[picked.length];
        Arrays.stream(picked).forEach(index -> survives[index] = true);
        int free = 0;
        for (int i = 1; i < picked.length; i++) {
            if (picked[i] == picked[i - 1]) {
                while (survives[free]) {
                    free++;
                }
                blocks.get(free / LANES)
                        .put(free % LANES, blocks.get(picked[i] / LANES).frame(picked[i] % LANES));
                free++;
            }
        }
    }

    /** One Metropolis move of every frame of a block. Returns how many were accepted. */
    private int move(FrameBlock block, Move move, SplittableRandom random) {
        CodedLink link = channel.link;
        double fraction = strides.fraction(move);
        int[] bits = Arrays.stream(link.noisyBits)
                .filter(any -> random.nextDouble() < fraction)
                .toArray();
        byte[] before = new byte[bits.length * LANES];
        Modulator modulator = link.engine.modulator();
        for (int i = 0; i < bits.length; i++) {
            System.arraycopy(block.values, bits[i] * LANES, before, i * LANES, LANES);
            channel.redraw(bits[i], block, random, modulator);
            if (move == Move.RELIABLE) {
                int least = Math.min(channel.law(bits[i]).quantile(0.2), 2 * link.limit / 5);
                restoreUnless(least, before, i * LANES, block.values, bits[i] * LANES);
            }
        }
        long failed = judges.failures(List.of(block))[0];
        int[] rejected = IntStream.range(0, LANES)
                .filter(lane -> (failed >>> lane & 1) == 0)
                .toArray();
        for (int i = 0; i < bits.length; i++) {
            for (int lane : rejected) {
                block.values[bits[i] * LANES + lane] = before[i * LANES + lane];
            }
        }
        return Long.bitCount(failed);
    }

    /** Keeps a fresh value only where both it and the old one reach {@code least}, which is reversible. */
    private static void restoreUnless(int least, byte[] old, int from, byte[] fresh, int at) {
        for (int lane = 0; lane < LANES; lane++) {
            int restore = ((old[from + lane] - least) | (fresh[at + lane] - least)) >> 31;
            fresh[at + lane] ^= (byte) ((fresh[at + lane] ^ old[from + lane]) & restore);
        }
    }
}
