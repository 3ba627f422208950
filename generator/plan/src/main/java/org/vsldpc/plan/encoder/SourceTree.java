package org.vsldpc.plan.encoder;

import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.plan.Microcode;

/**
 * Picks one of the words that a step can read, through 4:1 multiplexers with a select each, so that each is one LUT a
 * lane. Words are numbered from 0: first the sources, then the output of each multiplexer. Multiplexer m chooses among
 * words 4m onwards, and the last word is the result.
 */
public record SourceTree(int sources) {
    private static final int RADIX = 4;

    /** For each multiplexer, the words that it chooses among. */
    public List<List<Integer>> multiplexers() {
        return IntStream.range(0, count())
                .mapToObj(mux -> IntStream.range(RADIX * mux, RADIX * mux + choices(mux))
                        .boxed()
                        .toList())
                .toList();
    }

    /** Sets the fields {@code select_m} of a ROM word on the way from a source to the result. */
    void route(Microcode code, int at, int source) {
        for (int word = source; word < sources + count() - 1; word = sources + word / RADIX) {
            select(code, word / RADIX).set(at, word % RADIX);
        }
    }

    /** Adds the fields, which a multiplexer has even if no step uses it. */
    void declare(Microcode code) {
        IntStream.range(0, count()).forEach(mux -> select(code, mux));
    }

    private Microcode.Field select(Microcode code, int mux) {
        return code.field("select_" + mux, Microcode.bitsFor(choices(mux)));
    }

    private int count() {
        return (sources + RADIX - 3) / (RADIX - 1);
    }

    private int choices(int mux) {
        return Math.min(RADIX, sources + mux - RADIX * mux);
    }
}
