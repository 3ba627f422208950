package org.vsldpc.simtb.script;

import java.util.List;
import java.util.Optional;

/**
 * Frames that follow each other under one stall pattern.
 *
 * @param resetCycles how long aresetn is low first; 0 for no reset
 * @param cut where to break off, leaving frames inside the core for the next phase's reset
 * @param keepsHandshakes whether to record tvalid, tready and tlast in every cycle
 */
public record Phase(int resetCycles, Traffic traffic, List<Frame> frames, Optional<Cut> cut, boolean keepsHandshakes) {
    /** So many cycles after so many input beats were taken. */
    public record Cut(int afterBeats, int delay) {}

    public static Phase of(int resetCycles, Traffic traffic, List<Frame> frames) {
        return new Phase(resetCycles, traffic, frames, Optional.empty(), false);
    }
}
