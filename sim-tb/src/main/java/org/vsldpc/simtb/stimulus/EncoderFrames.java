package org.vsldpc.simtb.stimulus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.ReferenceEncoder;
import org.vsldpc.simtb.script.Frame;
import org.vsldpc.simtb.script.Packing;

/** Messages, and the codewords that the reference encoder makes of them. */
public final class EncoderFrames implements FrameSource {
    private static final int MESSAGE_PERIOD = 7;
    /** The encoder must ignore the decoder's options, so they get noise like the id. */
    private static final int USER_VALUES = 1 << 18;

    private final QcCode code;
    private final ReferenceEncoder encoder;
    private final Packing input;
    private final Packing output;

    /** The widths are the top's parameters. */
    public EncoderFrames(QcCode code, int inputWidth, int outputWidth) {
        this.code = code;
        this.encoder = new ReferenceEncoder(code);
        this.input = Packing.of(inputWidth, code.circulant(), 1);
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
        return input.beats(encoder.k());
    }

    @Override
    public int outputBeats() {
        return output.beats(code.transmittedLength());
    }

    @Override
    public Frame varied(int index, Random random) {
        byte[] message = new byte[encoder.k()];
        String kind = switch (index % MESSAGE_PERIOD) {
            case 2 -> {
                Arrays.fill(message, (byte) 1);
                yield "all ones";
            }
            case 4 -> "all zeros";
            case 6 -> {
                message[random.nextInt(message.length)] = 1;
                yield "a single one";
            }
            default -> {
                message = FrameSource.randomBits(message.length, random);
                yield "random message";
            }
        };
        return frame(message, kind, Framing.ofFrame(index, inputBeats(), random), random);
    }

    @Override
    public Frame steady(int iterations, Random random) {
        return frame(
                FrameSource.randomBits(encoder.k(), random), "random message", Framing.right(inputBeats()), random);
    }

    private Frame frame(byte[] message, String kind, Framing framing, Random random) {
        int user = random.nextInt(USER_VALUES);
        byte[] codeword = encoder.encode(input.received(message, framing.beats()));
        List<String> traits = new ArrayList<>(List.of(kind));
        traits.addAll(framing.traits());
        return new Frame(
                framing.send(message, input, user, random),
                Puncturing.transmitted(code, codeword),
                (user & User.ID) | framing.status(),
                Optional.of(sent -> code.isCodeword(Puncturing.withTransmitted(code, codeword, sent))),
                traits);
    }
}
