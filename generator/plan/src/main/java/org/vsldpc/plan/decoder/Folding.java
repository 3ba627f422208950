package org.vsldpc.plan.decoder;

/**
 * How a block column of P values is cut into words of W lanes.
 *
 * <p>Folded, a column is stored cyclically extended: position j holds value j mod P, up to at least P + W − 2. Any W
 * consecutive values, a window, then lie in two neighbouring words, whether or not W divides P. Even and odd words are
 * in separate RAMs, so that a window takes one cycle. The checks past P repeat the first ones, with the same results,
 * and so keep the extension current.
 */
public record Folding(int circulant, int lanes) {
    public boolean folded() {
        return lanes < circulant;
    }

    /** The words of a stored column, which is also the passes that a layer takes. */
    public int segments() {
        return folded() ? (circulant + 2 * lanes - 2) / lanes : 1;
    }

    /** The addresses that a column takes in each RAM. */
    public int pairs() {
        return (segments() + 1) / 2;
    }

    /** The words that cover a beat of P bits. */
    public int beatSegments() {
        return (circulant + lanes - 1) / lanes;
    }

    /** The window that segment {@code segment} needs of a column that is stored {@code rotation} behind. */
    Window window(int segment, int rotation) {
        int start = Math.floorMod(segment * lanes + rotation, circulant);
        int word = start / lanes;
        int offset = start % lanes;
        return new Window(word, folded() && offset > 0 ? word + 1 : word, offset);
    }

    /** Lanes from {@code offset} up of one word and the lanes below it of the next, rotated by {@code offset}. */
    record Window(int firstWord, int lastWord, int offset) {}
}
