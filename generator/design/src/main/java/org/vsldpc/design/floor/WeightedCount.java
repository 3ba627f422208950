package org.vsldpc.design.floor;

/**
 * Frame errors that were drawn on one channel, each weighed by how much likelier it is on another.
 *
 * @param weights the sum of the failures' weights; over the frames, it is the other channel's error rate without bias
 * @param squares the sum of their squares
 */
public record WeightedCount(long frames, double weights, double squares) {
    static final WeightedCount NONE = new WeightedCount(0, 0, 0);

    /** How many errors of equal weight would say as much. */
    public double effectiveErrors() {
        return squares == 0 ? 0 : weights * weights / squares;
    }

    WeightedCount plus(WeightedCount other) {
        return new WeightedCount(frames + other.frames, weights + other.weights, squares + other.squares);
    }
}
