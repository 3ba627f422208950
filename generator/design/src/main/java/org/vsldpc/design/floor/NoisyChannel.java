package org.vsldpc.design.floor;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import org.vsldpc.model.channel.Modulator;

/** A link at one Eb/N0: the law of each bit's LLR, as it is and tilted toward error. Safe to share between threads. */
final class NoisyChannel {
    /** A tilt t weighs a true LLR x by exp(−t·x / TILT_UNIT). Half a unit brings the mean to 0; one reverses it. */
    static final int TILT_UNIT = 32;

    static final int MAX_TILT = 2 * TILT_UNIT;
    /** Keeps exp(−rate·v) finite where a small scale gives the LLRs a vast range. */
    private static final double MAX_EXPONENT = 300;
    /** In nats. It keeps the tilt of {@link #harsher} finite likewise. */
    private static final double MOST_DOUBT = 100;
    /** With a steeper tilt, a few wrong bits would decide a frame's weight, and not the sum of many. */
    private static final double MOST_HARSHNESS = 0.5;

    final CodedLink link;
    final double ebn0;
    private final double ratePerTilt;
    private final LlrLaw[] laws;
    private final LlrLaw.Sampler[] samplers;
    private final AtomicReferenceArray<LlrLaw> tilted;

    NoisyChannel(CodedLink link, double ebn0) {
        this(link, ebn0, link.laws(ebn0));
    }

    private NoisyChannel(CodedLink link, double ebn0, LlrLaw[] laws) {
        this.link = link;
        this.ebn0 = ebn0;
        ratePerTilt = Math.min(1 / (TILT_UNIT * link.scale), MAX_EXPONENT / (MAX_TILT * link.limit));
        this.laws = laws;
        samplers = Arrays.stream(laws).map(law -> law.new Sampler()).toArray(LlrLaw.Sampler[]::new);
        tilted = new AtomicReferenceArray<>(laws.length * (MAX_TILT + 1));
    }

    /**
     * A channel whose frames carry less information than this one's, by about so many standard deviations. A true LLR x
     * leaves ln(1 + e^−x) of a bit unknown, and the law is tilted by that.
     */
    NoisyChannel harsher(double deviations) {
        IntToDoubleFunction doubt =
                value -> StrictMath.log1p(StrictMath.exp(Math.min(MOST_DOUBT, -value / link.scale)));
        double[] variances =
                Arrays.stream(laws).mapToDouble(law -> law.varianceOf(doubt)).toArray();
        double spread = Math.sqrt(Arrays.stream(link.noisyBits)
                .mapToDouble(bit -> variances[link.kindOf(bit)])
                .sum());
        double rate = deviations < MOST_HARSHNESS * spread ? deviations / spread : MOST_HARSHNESS;
        return new NoisyChannel(
                link,
                ebn0,
                Arrays.stream(laws)
                        .map(law -> law.tilted(value -> rate * doubt.applyAsDouble(value)))
                        .toArray(LlrLaw[]::new));
    }

    LlrLaw law(int bit) {
        return laws[link.kindOf(bit)];
    }

    LlrLaw law(int bit, int tilt) {
        int index = link.kindOf(bit) * (MAX_TILT + 1) + tilt;
        LlrLaw known = tilted.get(index);
        if (known == null) {
            known = law(bit).tilted(rate(tilt));
            tilted.set(index, known);
        }
        return known;
    }

    /** What a tilt multiplies an integer LLR by, in the exponent. */
    double rate(int tilt) {
        return tilt * ratePerTilt;
    }

    /** 64 random codewords as this channel delivers them. */
    FrameBlock transmit(SplittableRandom random) {
        FrameBlock block = new FrameBlock(link.length());
        link.encoder.encode(index -> random.nextLong(), block.words);
        Modulator modulator = link.engine.modulator();
        for (int first = 0, end = 0; first < link.length(); first = end) {
            while (end < Math.min(link.length(), first + Modulator.MOST_ROWS)
                    && link.kindOf(end) == link.kindOf(first)) {
                end++;
            }
            if (link.graph.sends(first) > 0) {
                samplers[link.kindOf(first)].fill(block.values, first, end, random, modulator);
            } else if (link.graph.isShortened(first)) {
                Arrays.fill(block.values, first * FrameBlock.LANES, end * FrameBlock.LANES, (byte) link.limit);
            }
        }
        return block;
    }

    /** Gives one bit 64 fresh values. */
    void redraw(int bit, FrameBlock block, SplittableRandom random, Modulator modulator) {
        samplers[link.kindOf(bit)].fill(block.values, bit, bit + 1, random, modulator);
    }

    /** For each frame of a block, the logarithm of how much likelier it is here than on another channel. */
    double[] logLikelihoodRatios(FrameBlock block, NoisyChannel other) {
        double[][] byKind = new double[laws.length][256];
        for (int kind = 0; kind < laws.length; kind++) {
            for (int value = -link.limit; value <= link.limit; value++) {
                byKind[kind][value & 0xff] =
                        StrictMath.log(laws[kind].probability(value) / other.laws[kind].probability(value));
            }
        }
        double[] sums = new double[FrameBlock.LANES];
        for (int bit : link.noisyBits) {
            double[] table = byKind[link.kindOf(bit)];
            for (int lane = 0; lane < FrameBlock.LANES; lane++) {
                sums[lane] += table[block.values[bit * FrameBlock.LANES + lane] & 0xff];
            }
        }
        return sums;
    }
}
