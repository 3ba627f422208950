package org.vsldpc.design.measure;

import org.vsldpc.design.floor.WeightedCount;
import org.vsldpc.model.simulation.Tally;

/**
 * A frame error rate at one Eb/N0.
 *
 * @param spread the standard deviation of the rate's natural logarithm
 * @param counted whether it comes from counting errors, and not from the floor estimate
 * @param errors the plain frame errors that such a count is usually worth
 */
public record Observation(double ebn0, double fer, double spread, boolean counted, long errors) {
    /** Of plain simulation. */
    public static Observation of(double ebn0, Tally tally) {
        return of(
                ebn0, new WeightedCount(tally.frames(), (double) tally.frameErrors(), (double) tally.frameErrors()), 1);
    }

    /**
     * Of frames that are each worth {@code gain} plain ones. Weights can look more even than they are, so they may only
     * widen the spread. Half an error keeps the logarithm finite, and half a success the rate below 1.
     */
    static Observation of(double ebn0, WeightedCount count, double gain) {
        double frames = gain * (double) count.frames();
        double errors = Math.max(0.5, Math.min(frames - 0.5, gain * count.weights()));
        double worth = Math.max(0.5, Math.min(errors, count.effectiveErrors()));
        return new Observation(ebn0, errors / frames, 1 / Math.sqrt(worth), true, (long) (gain * count.weights()));
    }

    /** The plain errors that would give this spread. */
    public long effectiveErrors() {
        return Math.min(errors, Math.round(1 / (spread * spread)));
    }

    /**
     * The spread that the effort promised. A count that met a floor has a wider one and a higher rate, so a choice
     * between observations by their own spreads would favour those that missed it.
     */
    double plannedSpread() {
        return counted ? 1 / Math.sqrt(Math.max(0.5, (double) errors)) : spread;
    }
}
