package org.vsldpc.model;

import java.util.List;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/**
 * Fixed-point layered min-sum, one check at a time, as docs/arithmetic.md states it. Every hardware architecture and
 * every fast path must give these results. Safe to share between threads.
 */
@PublicApi
public final class ReferenceDecoder {
    private final QcCode code;
    private final FixedPoint arithmetic;

    public ReferenceDecoder(QcCode code, FixedPoint arithmetic) {
        arithmetic.requireLayers(code.rows());
        this.code = code;
        this.arithmetic = arithmetic;
    }

    /**
     * Decodes one frame.
     *
     * @param llrs an integer LLR for each transmitted bit, positive for 0; any value is taken and saturated
     * @param earlyStop whether to stop after the first iteration whose decisions satisfy H
     */
    public Decoded decode(int[] llrs, int iterationLimit, boolean earlyStop) {
        BadInputException.requireRange("the iteration limit", iterationLimit, 1, Integer.MAX_VALUE);
        int[] posteriors = load(llrs);
        int[][] messages = new int[code.checks()][];
        for (int check = 0; check < messages.length; check++) {
            messages[check] = new int[code.layer(check / code.circulant()).size()];
        }
        for (int iteration = 1; ; iteration++) {
            for (int check = 0; check < messages.length; check++) {
                updateCheck(check, posteriors, messages[check]);
            }
            byte[] decisions = decide(posteriors);
            boolean pass = code.isCodeword(decisions);
            if (iteration == iterationLimit || (pass && earlyStop)) {
                return new Decoded(decisions, iteration, pass);
            }
        }
    }

    private int[] load(int[] llrs) {
        if (llrs.length != code.transmittedLength()) {
            throw new BadInputException(
                    "the frame has " + llrs.length + " LLRs; " + code.name() + " needs " + code.transmittedLength());
        }
        int[] posteriors = new int[code.length()];
        int next = 0;
        for (int column : code.transmittedColumns()) {
            for (int i = 0; i < code.circulant(); i++) {
                posteriors[column * code.circulant() + i] = saturate(llrs[next++], arithmetic.maxLlr());
            }
        }
        return posteriors;
    }

    private void updateCheck(int check, int[] posteriors, int[] messages) {
        int layer = check / code.circulant();
        int lane = check % code.circulant();
        List<Circulant> edges = code.layer(layer);
        int[] extrinsics = new int[edges.size()];
        int least = arithmetic.maxMessage();
        int second = arithmetic.maxMessage();
        int leastEdge = -1;
        boolean parity = false;
        for (int edge = 0; edge < extrinsics.length; edge++) {
            extrinsics[edge] = posteriors[code.bitOf(edges.get(edge), lane)] - messages[edge];
            parity ^= extrinsics[edge] < 0;
            int magnitude = arithmetic.correct(layer, Math.abs(extrinsics[edge]));
            second = Math.min(second, Math.max(least, magnitude));
            if (magnitude < least) {
                least = magnitude;
                leastEdge = edge;
            }
        }
        for (int edge = 0; edge < extrinsics.length; edge++) {
            int magnitude = edge == leastEdge ? second : least;
            messages[edge] = parity ^ (extrinsics[edge] < 0) ? -magnitude : magnitude;
            posteriors[code.bitOf(edges.get(edge), lane)] =
                    saturate(extrinsics[edge] + messages[edge], arithmetic.maxPosterior());
        }
    }

    private static byte[] decide(int[] posteriors) {
        byte[] decisions = new byte[posteriors.length];
        for (int bit = 0; bit < decisions.length; bit++) {
            decisions[bit] = (byte) (posteriors[bit] < 0 ? 1 : 0);
        }
        return decisions;
    }

    private static int saturate(int value, int limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
