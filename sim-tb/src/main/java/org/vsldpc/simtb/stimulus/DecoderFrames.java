package org.vsldpc.simtb.stimulus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Decoded;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.ReferenceDecoder;
import org.vsldpc.model.ReferenceEncoder;
import org.vsldpc.simtb.script.Frame;
import org.vsldpc.simtb.script.Packing;

/** Random codewords through a channel, under every tuser option, and what the reference decoder makes of them. */
public final class DecoderFrames implements FrameSource {
    private static final int LIMIT_PERIOD = 7;
    private static final int EARLY_STOP_PERIOD = 5;
    private static final int WHOLE_CODEWORD_PERIOD = 3;
    /** All 255 iterations cost as much as dozens of other frames, so they come seldom and not in the shortest runs. */
    private static final int LONGEST_PERIOD = 401;

    private static final int FIRST_LONGEST = 61;

    private final QcCode code;
    private final FixedPoint arithmetic;
    private final int maxIterations;
    private final ReferenceEncoder encoder;
    private final ReferenceDecoder decoder;
    private final Packing input;
    private final Packing output;

    /** The last three are the top's parameters. */
    public DecoderFrames(QcCode code, FixedPoint arithmetic, int maxIterations, int inputWidth, int outputWidth) {
        this.code = code;
        this.arithmetic = arithmetic;
        this.maxIterations = maxIterations;
        this.encoder = new ReferenceEncoder(code);
        this.decoder = new ReferenceDecoder(code, arithmetic);
        this.input = Packing.of(inputWidth, code.circulant(), Byte.SIZE);
        this.output = Packing.of(outputWidth, code.circulant(), 1);
    }

    @Override
    public QcCode code() {
        return code;
    }

    @Override
    public Packing input() {
        return input;
    }

    @Override
    public Packing output() {
        return output;
    }

    @Override
    public int inputBeats() {
        return input.beats(code.transmittedLength());
    }

    @Override
    public int outputBeats() {
        return output.beats(code.length());
    }

    @Override
    public Frame varied(int index, Random random) {
        Signal signal = Signal.ofFrame(index);
        int options = limit(index, signal, random) << User.ITERATIONS_SHIFT;
        if (index % EARLY_STOP_PERIOD == 1) {
            options |= User.NO_EARLY_STOP;
        }
        if (index % WHOLE_CODEWORD_PERIOD == 1) {
            options |= User.WHOLE_CODEWORD;
        }
        if (index % LONGEST_PERIOD == FIRST_LONGEST) {
            options |= (User.MAX_ITERATIONS << User.ITERATIONS_SHIFT) | User.NO_EARLY_STOP;
        }
        return frame(signal, options, Framing.ofFrame(index, inputBeats(), random), random);
    }

    private int limit(int index, Signal signal, Random random) {
        // A frame that will stop early can have any limit at no cost.
        boolean stopsEarly = (signal == Signal.NOISELESS || signal == Signal.CLEAN) && index % EARLY_STOP_PERIOD != 1;
        return switch (index % LIMIT_PERIOD) {
            case 1, 6 -> 1 + random.nextInt(maxIterations);
            case 2 -> 1 + random.nextInt(2);
            case 4 -> Math.min(User.MAX_ITERATIONS, maxIterations + 1 + random.nextInt(stopsEarly ? 255 : 4));
            default -> 0;
        };
    }

    @Override
    public Frame steady(int iterations, Random random) {
        int options = (iterations << User.ITERATIONS_SHIFT) | User.NO_EARLY_STOP;
        return frame(Signal.MARGINAL, options, Framing.right(inputBeats()), random);
    }

    private Frame frame(Signal signal, int options, Framing framing, Random random) {
        byte[] sent = Puncturing.transmitted(code, encoder.encode(FrameSource.randomBits(encoder.k(), random)));
        byte[] llrs = signal.llrs(sent, (double) encoder.k() / sent.length, arithmetic, random);
        byte[] received = input.received(llrs, framing.beats());
        int[] values = new int[received.length];
        Arrays.setAll(values, i -> received[i]);
        int limit = User.iterations(options);
        Decoded decoded =
                decoder.decode(values, limit == 0 ? maxIterations : limit, (options & User.NO_EARLY_STOP) == 0);

        int id = random.nextInt(User.ID + 1);
        boolean whole = (options & User.WHOLE_CODEWORD) != 0;
        return new Frame(
                framing.send(llrs, input, options | id, random),
                whole ? decoded.codeword() : encoder.message(decoded.codeword()),
                id
                        | (decoded.iterations() << User.ITERATIONS_SHIFT)
                        | (decoded.pass() ? User.PASS : 0)
                        | framing.status(),
                whole ? Optional.of(word -> code.isCodeword(word) == decoded.pass()) : Optional.empty(),
                traits(signal, options, framing, decoded));
    }

    private List<String> traits(Signal signal, int options, Framing framing, Decoded decoded) {
        List<String> traits = new ArrayList<>(List.of(signal.trait()));
        int limit = User.iterations(options);
        if (limit > 0) {
            traits.add(limit > maxIterations ? "limit above MAX_ITERATIONS" : "iteration limit");
        }
        if ((options & User.NO_EARLY_STOP) != 0) {
            traits.add("no early stop");
        }
        if ((options & User.WHOLE_CODEWORD) != 0) {
            traits.add("whole codeword");
        }
        traits.addAll(framing.traits());
        traits.add(decoded.pass() ? "converges" : "does not converge");
        return traits;
    }
}
