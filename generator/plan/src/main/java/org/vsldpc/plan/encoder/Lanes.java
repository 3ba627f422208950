package org.vsldpc.plan.encoder;

/** The bits of a word from {@code first} up to, but without, {@code end}. */
public record Lanes(int first, int end) {
    static final Lanes NONE = new Lanes(0, 0);

    static Lanes all(int size) {
        return new Lanes(0, size);
    }

    boolean contains(int lane) {
        return first <= lane && lane < end;
    }
}
