package org.vsldpc.simtb;

import java.util.Map;
import org.vsldpc.codes.PublicApi;

/**
 * The counts of one core's run.
 *
 * @param frames that came out whole; those that measure timing or precede a reset are checked on top of these
 * @param mismatches wrong frames and broken rules
 * @param parityChecks output words that were also tested on H
 * @param cycles simulated
 * @param stimulus how often each kind of frame, stall pattern, reset and initial state came
 */
@PublicApi
public record Tally(int frames, int mismatches, int parityChecks, long cycles, Map<String, Integer> stimulus) {}
