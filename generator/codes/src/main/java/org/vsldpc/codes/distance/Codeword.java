package org.vsldpc.codes.distance;

import java.util.List;
import org.vsldpc.codes.PublicApi;

/**
 * A nonzero codeword, whose weight is an upper bound on the minimum distance.
 *
 * @param support the positions of its ones, ascending
 * @param rounds the rounds that a search with the same seed needs to find it again
 */
@PublicApi
public record Codeword(List<Integer> support, int rounds) {
    public Codeword {
        support = List.copyOf(support);
    }

    public int weight() {
        return support.size();
    }

    /** All n bits, a byte each. */
    public byte[] bits(int length) {
        byte[] bits = new byte[length];
        support.forEach(position -> bits[position] = 1);
        return bits;
    }
}
