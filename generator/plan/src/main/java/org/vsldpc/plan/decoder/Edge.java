package org.vsldpc.plan.decoder;

/**
 * A circulant as the decoder meets it.
 *
 * @param layer its index among the layers that are processed
 * @param touch how many circulants of its column come before it in an iteration
 */
record Edge(int layer, int column, int shift, int touch) {}
