package org.vsldpc.model;

import static org.vsldpc.codes.BadInputException.requireRange;

import java.util.List;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;

/**
 * The decoder's number formats and its min-sum correction; docs/arithmetic.md is the specification. Widths count the
 * sign, and every range is symmetric.
 *
 * @param llrScale integer LLR = round(true LLR × scale)
 * @param normalisation sixteenths: one factor for all layers, or one for each layer
 * @param offset subtracted from a normalised magnitude, in sixteenths of an LLR step; a negative one rounds up
 */
@PublicApi
public record FixedPoint(
        int llrBits, int messageBits, int posteriorBits, double llrScale, List<Integer> normalisation, int offset) {

    public FixedPoint {
        Widths.require(llrBits, messageBits, posteriorBits);
        if (!(llrScale > 0 && llrScale <= 1024)) {
            throw new BadInputException("--llr-scale is " + llrScale + "; choose a value above 0, up to 1024");
        }
        normalisation = List.copyOf(normalisation);
        if (normalisation.isEmpty()) {
            throw new BadInputException("--normalisation is empty; give one factor, or one for each layer");
        }
        normalisation.forEach(factor -> requireRange("--normalisation, in sixteenths,", factor, 1, 16));
        requireRange("--offset", offset, -15, 255);
    }

    public int maxLlr() {
        return (1 << (llrBits - 1)) - 1;
    }

    public int maxMessage() {
        return (1 << (messageBits - 1)) - 1;
    }

    public int maxPosterior() {
        return (1 << (posteriorBits - 1)) - 1;
    }

    /** The factor of one layer, in sixteenths. */
    public int factor(int layer) {
        return normalisation.get(normalisation.size() == 1 ? 0 : layer);
    }

    /** The message magnitude that an extrinsic magnitude stands for. It never falls as the magnitude grows. */
    public int correct(int layer, int magnitude) {
        return Math.min(maxMessage(), Math.max(0, magnitude * factor(layer) - offset) >> 4);
    }

    /** Whether a posterior of this column degree can reach its limit. If not, saturation needs no logic. */
    public boolean canSaturate(int columnDegree) {
        return maxLlr() + (long) columnDegree * maxMessage() > maxPosterior();
    }

    /** The integer LLR for a true one: scaled, rounded with halves away from zero, and saturated. */
    public int quantise(double llr) {
        int magnitude = (int) Math.min(maxLlr(), Math.floor(Math.abs(llr) * llrScale + 0.5));
        return llr < 0 ? -magnitude : magnitude;
    }

    /** Refuses a list of factors that is not one for each of {@code layers} layers. */
    public void requireLayers(int layers) {
        if (normalisation.size() != 1 && normalisation.size() != layers) {
            throw new BadInputException("--normalisation has " + normalisation.size() + " factors and the code has "
                    + layers + " layers; give one factor, or one for each layer");
        }
    }
}
