package org.vsldpc.plan.decoder;

import java.util.List;

/**
 * One round, in which each frame slot runs one iteration. It repeats every {@code cycles} cycles; its last writes fall
 * into the next round. A slot opens in the cycle before its first read, and slot 0 in cycle 0.
 */
record Schedule(int cycles, List<Pass> passes) {
    int opens(int slot) {
        return of(slot).get(0).start() - 1;
    }

    int lastRead(int slot) {
        List<Pass> own = of(slot);
        return own.get(own.size() - 1).lastRead();
    }

    /** The last cycle in which a frame's first iteration reads the input buffer. */
    int lastLoad(int slot) {
        return of(slot).stream()
                .flatMapToInt(pass -> pass.accesses().stream()
                        .filter(access -> access.edge().touch() == 0)
                        .mapToInt(access -> pass.start() + access.read()))
                .max()
                .orElseThrow();
    }

    private List<Pass> of(int slot) {
        return passes.stream().filter(pass -> pass.slot() == slot).toList();
    }
}
