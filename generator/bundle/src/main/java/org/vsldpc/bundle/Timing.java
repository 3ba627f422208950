package org.vsldpc.bundle;

import org.vsldpc.codes.PublicApi;

/**
 * The planned cycle counts of both cores, at the default bus widths and with no stall on either side. The decoder's
 * hold for the manifest's iterations with no early stop.
 *
 * @param cyclesPerIteration of the decoder
 * @param decoderCyclesPerFrame sustained over back-to-back frames
 * @param encoderCyclesPerFrame likewise
 */
@PublicApi
public record Timing(
        int cyclesPerIteration,
        double decoderCyclesPerFrame,
        int decoderLatency,
        int encoderCyclesPerFrame,
        int encoderLatency) {}
