package org.vsldpc.design;

import java.util.ArrayList;
import java.util.List;
import org.vsldpc.design.measure.Waterfall;

/**
 * A code in the race.
 *
 * @param number the trial that made it
 * @param estimates the Eb/N0 that it seemed to need at the target, after each rung that it has climbed
 */
record Entrant(long number, Built built, Waterfall curve, List<Double> estimates) {
    /** The highest rung climbed, from 0. */
    int rung() {
        return estimates.size() - 1;
    }

    /** This entrant a rung higher, where more is known of its curve. */
    Entrant climbed(Waterfall better, double estimate) {
        List<Double> more = new ArrayList<>(estimates);
        more.add(Math.max(built.wordLimit(), estimate));
        return new Entrant(number, built, better, List.copyOf(more));
    }
}
