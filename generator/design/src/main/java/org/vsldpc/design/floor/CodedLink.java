package org.vsldpc.design.floor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.trapping.BitGraph;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.channel.SlicedEncoder;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.DecoderSettings.Algorithm;
import org.vsldpc.model.simulation.Engine;

/** A code and its decoder: all that an estimate holds fixed while Eb/N0 varies. Safe to share between threads. */
final class CodedLink {
    private static final int MAX_BITS = 1 << 17;
    private static final int MAX_EDGES = 1 << 19;
    /** A floating-point decoder gets its LLRs in quarters, up to ±31.75. */
    private static final double FINE_SCALE = 4;

    private static final int FINE_LIMIT = 127;
    /** Stands for a shortened bit among the numbers of copies. */
    private static final int SHORTENED = -1;

    final Engine engine = Engine.fastest();
    final BitGraph graph;
    final SlicedEncoder encoder;
    final DecoderSettings decoder;
    final double scale;
    final int limit;
    /** The bits that are sent, rising. */
    final int[] noisyBits;
    /** The ones of the matrix that is decoded. */
    final int edges;
    /** Bits that are sent equally often are of one kind, and share a law. */
    private final int[] kindOfBit;

    private final int[] copiesOfKind;

    CodedLink(BitGraph graph, SlicedEncoder encoder, DecoderSettings decoder) {
        this.graph = graph;
        this.encoder = encoder;
        this.decoder = decoder;
        var fixed = decoder.arithmetic().filter(any -> decoder.algorithm() == Algorithm.FIXED);
        scale = fixed.map(FixedPoint::llrScale).orElse(FINE_SCALE);
        limit = fixed.map(FixedPoint::maxLlr).orElse(FINE_LIMIT);
        int[] copies = IntStream.range(0, length())
                .map(bit -> graph.isShortened(bit) ? SHORTENED : graph.sends(bit))
                .toArray();
        int[] distinct = Arrays.stream(copies).distinct().sorted().toArray();
        copiesOfKind = distinct;
        kindOfBit = Arrays.stream(copies)
                .map(count -> Arrays.binarySearch(distinct, count))
                .toArray();
        noisyBits = IntStream.range(0, length()).filter(bit -> copies[bit] > 0).toArray();
        edges = Math.max(
                1,
                IntStream.range(0, length())
                        .map(bit -> graph.checksOf(bit).length)
                        .sum());
    }

    /** Refuses a code that is too large. */
    static CodedLink of(QcCode code, DecoderSettings decoder) {
        if (Math.max(code.length(), code.checks()) > MAX_BITS
                || (long) code.circulants().size() * code.circulant() > MAX_EDGES) {
            throw new BadInputException(code.name() + " is past the floor estimate's limits of " + MAX_BITS
                    + " bits or checks and " + MAX_EDGES + " ones in H; use a smaller code");
        }
        decoder.arithmetic().ifPresent(arithmetic -> arithmetic.requireLayers(code.rows()));
        return new CodedLink(BitGraph.of(code), new SlicedEncoder(code), decoder);
    }

    QcCode code() {
        return graph.code();
    }

    int length() {
        return code().length();
    }

    int kindOf(int bit) {
        return kindOfBit[bit];
    }

    /** The law of each kind of bit. A shortened one is as sure as can be, though the decoder does not read it. */
    LlrLaw[] laws(double ebn0) {
        double mean = 4.0 * encoder.messageLength() / code().transmittedLength() * StrictMath.pow(10, ebn0 / 10);
        LlrLaw once = LlrLaw.quantised(mean, scale, limit);
        return Arrays.stream(copiesOfKind)
                .mapToObj(copies -> switch (copies) {
                    case SHORTENED -> LlrLaw.constant(limit, limit);
                    case 0 -> LlrLaw.constant(0, limit);
                    case 1 -> once;
                    default -> once.repeated(copies);
                })
                .toArray(LlrLaw[]::new);
    }
}
