package org.vsldpc.model.tuning;

import java.util.List;
import java.util.OptionalDouble;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;

/**
 * What tuning found. Each Eb/N0 is in dB, and is where that decoder's frame error rate is {@code fer}.
 *
 * @param reference the Eb/N0 of layered sum-product with as many iterations
 */
public record Tuning(
        QcCode code,
        int iterations,
        double fer,
        long seed,
        double reference,
        Measured tuned,
        Measured untuned,
        List<Measured> narrower) {

    /** An arithmetic and the Eb/N0 that it needs, which is empty if it has a floor above the target. */
    public record Measured(FixedPoint arithmetic, OptionalDouble ebn0) {}

    public Tuning {
        narrower = List.copyOf(narrower);
    }

    /** The loss against sum-product, in dB. */
    public OptionalDouble loss(Measured measured) {
        return measured.ebn0().stream().map(ebn0 -> ebn0 - reference).findFirst();
    }
}
