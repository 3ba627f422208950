package org.vsldpc.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Decoded;
import org.vsldpc.model.ReferenceDecoder;
import org.vsldpc.model.ReferenceEncoder;

/** The stimulus of the folder's testbench, and the reference model's answers. */
final class Vectors {
    private static final int LIMIT_SHIFT = 8;
    private static final int NO_EARLY_STOP = 1 << 16;
    private static final int WHOLE_CODEWORD = 1 << 17;
    private static final int PASS = 1 << 16;
    private static final int FRAMING_ERROR = 1 << 17;
    /** The loop's channel flips about one bit in a hundred, or fewer where the code cannot mend so many. */
    private static final int SHORTEST_FLIP_PERIOD = 97;

    private final Settings settings;
    private final QcCode code;
    private final ReferenceEncoder encoder;
    private final ReferenceDecoder decoder;
    private final StreamShape messages;
    // Unlike its successors, Random promises the same numbers on every JDK.
    private final Random random = new Random(1);
    private final SortedMap<String, VectorFile> files = new TreeMap<>();
    private final List<byte[]> encoded = new ArrayList<>();
    private int flipPeriod;

    Vectors(Settings settings) {
        this.settings = settings;
        this.code = settings.code();
        this.encoder = new ReferenceEncoder(code);
        this.decoder = new ReferenceDecoder(code, settings.arithmetic());
        this.messages = StreamShape.ofBits(code, encoder.k());
        addEncoderFrames();
        addDecoderFrames();
        addLoopFrames();
    }

    /** The files by the names of their streams. */
    SortedMap<String, VectorFile> files() {
        return files;
    }

    /** The loop's channel flips bit b of frame f where b + f is a multiple of this. */
    int flipPeriod() {
        return flipPeriod;
    }

    /** The magnitude of the loop's LLRs. */
    int loopLlr() {
        return (settings.arithmetic().maxLlr() + 1) / 2;
    }

    private void addEncoderFrames() {
        int k = encoder.k();
        byte[] ones = new byte[k];
        Arrays.fill(ones, (byte) 1);
        List<byte[]> frames = List.of(bits(k), ones, cutShort(bits(k)), bits(k), runLong(bits(k)), bits(k));
        VectorFile in = file("encoder_in", messages);
        VectorFile out = file("encoder_out", StreamShape.ofBits(code, code.transmittedLength()));
        for (byte[] frame : frames) {
            int id = random.nextInt(256);
            byte[] codeword = encoder.encode(Arrays.copyOf(frame, k));
            encoded.add(codeword);
            in.add(id, frame);
            out.add(id | (frame.length == k ? 0 : FRAMING_ERROR), transmitted(codeword));
        }
    }

    private void addDecoderFrames() {
        int few = Math.min(3, settings.iterations()) << LIMIT_SHIFT;
        addDecoderFrame(0, noisy(5));
        addDecoderFrame(0, noisy(3));
        addDecoderFrame(few, noisy(-2));
        addDecoderFrame(few | NO_EARLY_STOP, noisy(8));
        addDecoderFrame(WHOLE_CODEWORD, noisy(4));
        addDecoderFrame(few, cutShort(noisy(5)));
        addDecoderFrame(0, fullScale());
        addDecoderFrame(0, runLong(noisy(5)));
        addDecoderFrame(0, new byte[code.transmittedLength()]);
        addDecoderFrame(NO_EARLY_STOP, noisy(-2));
    }

    private void addDecoderFrame(int options, byte[] llrs) {
        int tuser = options | random.nextInt(256);
        file("decoder_in", StreamShape.ofLlrs(code)).add(tuser, llrs);
        addResult(file("decoder_out", messages), tuser, llrs);
    }

    private void addLoopFrames() {
        int length = code.transmittedLength();
        flipPeriod = Math.min(SHORTEST_FLIP_PERIOD, length);
        while (flipPeriod < length && !IntStream.range(0, encoded.size()).allMatch(this::isMended)) {
            flipPeriod = Math.min(2 * flipPeriod + 1, length);
        }
        VectorFile out = file("channel_out", messages);
        for (int frame = 0; frame < encoded.size(); frame++) {
            addResult(out, frame, flipped(frame));
        }
    }

    private boolean isMended(int frame) {
        return Arrays.equals(decode(0, flipped(frame)).codeword(), encoded.get(frame));
    }

    private byte[] flipped(int frame) {
        byte[] llrs = transmitted(encoded.get(frame));
        for (int bit = 0; bit < llrs.length; bit++) {
            boolean one = (llrs[bit] == 1) != ((bit + frame) % flipPeriod == 0);
            llrs[bit] = (byte) (one ? -loopLlr() : loopLlr());
        }
        return llrs;
    }

    private void addResult(VectorFile out, int tuser, byte[] llrs) {
        Decoded result = decode(tuser, llrs);
        int status = (tuser & 0xff)
                | (result.iterations() << LIMIT_SHIFT)
                | (result.pass() ? PASS : 0)
                | (llrs.length == code.transmittedLength() ? 0 : FRAMING_ERROR);
        out.add(status, (tuser & WHOLE_CODEWORD) != 0 ? result.codeword() : encoder.message(result.codeword()));
    }

    private Decoded decode(int tuser, byte[] llrs) {
        int limit = (tuser >> LIMIT_SHIFT) & 0xff;
        int[] frame = new int[code.transmittedLength()];
        Arrays.setAll(frame, i -> i < llrs.length ? llrs[i] : 0);
        return decoder.decode(frame, limit == 0 ? settings.iterations() : limit, (tuser & NO_EARLY_STOP) == 0);
    }

    private byte[] noisy(double ebN0) {
        double variance = code.transmittedLength() / (2.0 * encoder.k() * StrictMath.pow(10, ebN0 / 10));
        byte[] frame = transmitted(encoder.encode(bits(encoder.k())));
        for (int i = 0; i < frame.length; i++) {
            double received = 1 - 2 * frame[i] + Math.sqrt(variance) * random.nextGaussian();
            frame[i] = (byte) settings.arithmetic().quantise(2 * received / variance);
        }
        return frame;
    }

    private byte[] fullScale() {
        byte[] frame = noisy(7);
        for (int i = 0; i < frame.length; i++) {
            frame[i] = frame[i] < 0 ? Byte.MIN_VALUE : Byte.MAX_VALUE;
        }
        return frame;
    }

    /** Half of the frame's beats. A frame of one beat stays whole. */
    private byte[] cutShort(byte[] frame) {
        return beats(frame) == 1 ? frame : Arrays.copyOf(frame, beats(frame) / 2 * code.circulant());
    }

    private byte[] runLong(byte[] frame) {
        byte[] longer = Arrays.copyOf(frame, (beats(frame) + 2) * code.circulant());
        Arrays.fill(longer, beats(frame) * code.circulant(), longer.length, (byte) 1);
        return longer;
    }

    private int beats(byte[] frame) {
        return StreamShape.ofBits(code, frame.length).columns();
    }

    private byte[] transmitted(byte[] codeword) {
        int size = code.circulant();
        byte[] sent = new byte[code.transmittedLength()];
        int next = 0;
        for (int column : code.transmittedColumns()) {
            System.arraycopy(codeword, column * size, sent, next, size);
            next += size;
        }
        return sent;
    }

    private byte[] bits(int count) {
        byte[] bits = new byte[count];
        for (int i = 0; i < count; i++) {
            bits[i] = (byte) random.nextInt(2);
        }
        return bits;
    }

    private VectorFile file(String stream, StreamShape shape) {
        return files.computeIfAbsent(stream, name -> new VectorFile(shape));
    }
}
