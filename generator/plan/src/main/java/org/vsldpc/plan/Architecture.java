package org.vsldpc.plan;

import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;

/**
 * How much hardware the cores get. No choice here changes a port, a decoded bit or an iteration count.
 *
 * @param lanes check units in the decoder, 1..P
 * @param framesInFlight frames that take turns in the decoder's pipeline
 * @param columnsPerCycle circulants of a layer that the decoder takes at once
 * @param parityBitsPerCycle the speed of the encoder's dense stage, where it has one; 0 leaves it to the planner
 */
@PublicApi
public record Architecture(int lanes, int framesInFlight, int columnsPerCycle, int parityBitsPerCycle) {
    public static final int MAX_FRAMES_IN_FLIGHT = 16;

    public Architecture {
        BadInputException.requireRange("--lanes", lanes, 1, Integer.MAX_VALUE);
        BadInputException.requireRange("--frames-in-flight", framesInFlight, 1, MAX_FRAMES_IN_FLIGHT);
        BadInputException.requireRange("--columns-per-cycle", columnsPerCycle, 1, Integer.MAX_VALUE);
        BadInputException.requireRange("--parity-bits-per-cycle", parityBitsPerCycle, 0, Integer.MAX_VALUE);
    }
}
