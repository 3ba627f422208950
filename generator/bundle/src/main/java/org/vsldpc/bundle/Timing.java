package org.vsldpc.bundle;

import org.vsldpc.codes.PublicApi;

/**
 * The planned cycle counts of both cores, at the default bus widths and with no stall on either side. The decoder's
 * hold for the manifest's iterations with no early stop.
 *
 * @param slots the frames in flight that were built, which the planner may raise above those asked for
 * @param cyclesPerIteration of the decoder, for one frame while every slot is busy
 * @param decoderCyclesPerFrame sustained over back-to-back frames
 * @param encoderCyclesPerFrame likewise
 */
@PublicApi
public record Timing(
        int slots,
        int cyclesPerIteration,
        double decoderCyclesPerFrame,
        int decoderLatency,
        int encoderCyclesPerFrame,
        int encoderLatency) {}
