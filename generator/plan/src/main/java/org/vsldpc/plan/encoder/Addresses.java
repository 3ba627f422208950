package org.vsldpc.plan.encoder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.vsldpc.plan.encoder.Step.Action;
import org.vsldpc.plan.encoder.Step.Source;

/** Gives each stored word the lowest address that is free from its store to its last read. */
final class Addresses {
    private Addresses() {}

    /** @param steps with node numbers below {@code nodes} for addresses */
    static List<Step> assign(List<Step> steps, int nodes) {
        int[] lastRead = new int[nodes];
        for (int at = 0; at < steps.size(); at++) {
            if (steps.get(at).source() == Source.MEMORY) {
                lastRead[steps.get(at).index()] = at;
            }
        }
        int[] address = new int[nodes];
        BitSet taken = new BitSet();
        List<Step> placed = new ArrayList<>();
        for (Step step : steps) {
            int index = step.index();
            if (step.source() == Source.MEMORY) {
                index = address[step.index()];
                taken.set(index, lastRead[step.index()] > placed.size());
            }
            int target = 0;
            if (step.does(Action.STORE)) {
                target = taken.nextClearBit(0);
                taken.set(target);
                address[step.target()] = target;
            }
            placed.add(step.withAddresses(index, target));
        }
        return List.copyOf(placed);
    }
}
