package org.vsldpc.simtb.script;

/**
 * When one side of the bench stalls.
 *
 * @param stallPercent the chance of a stall in any one cycle
 * @param beatsPerPause one beat in so many, at random, follows a pause; 0 for none
 * @param beatsPerEdgePause the same for the first and last beats of frames
 * @param longestPause a pause lasts from one cycle to this many
 */
public record Pace(int stallPercent, int beatsPerPause, int beatsPerEdgePause, int longestPause) {
    public static final Pace FULL = jitter(0);

    public static Pace jitter(int stallPercent) {
        return new Pace(stallPercent, 0, 0, 1);
    }
}
