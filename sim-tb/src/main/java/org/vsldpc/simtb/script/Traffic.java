package org.vsldpc.simtb.script;

/**
 * A stall pattern for both sides of a core.
 *
 * @param sinkWaitsForValid whether tready rises only after tvalid has, which hangs a core that waits for tready
 */
public record Traffic(String name, Pace source, Pace sink, boolean sinkWaitsForValid) {
    public static final Traffic BACK_TO_BACK = new Traffic("back to back", Pace.FULL, Pace.FULL, false);
}
