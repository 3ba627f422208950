package org.vsldpc.model.simulation;

import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.model.channel.Transmission;

/**
 * Which frames a point simulates. Both limits are those of the whole run, and a shard takes its share of each.
 *
 * @param frameErrors stop after the batch of 64 frames that brings this many frame errors; 0 for no such limit
 */
@PublicApi
public record Sampling(long seed, long frameErrors, long maxFrames, Shard shard) {
    private static final long MOST_FRAMES = 1_000_000_000_000_000L;

    public Sampling {
        if (frameErrors < 0 || frameErrors > MOST_FRAMES) {
            throw new BadInputException("--frame-errors is " + frameErrors + "; choose 1 to 1e15, or 0 for no limit");
        }
        if (maxFrames < 1 || maxFrames > MOST_FRAMES) {
            throw new BadInputException("--max-frames is " + maxFrames + "; choose a value from 1 to 1e15");
        }
    }

    public static Sampling of(long seed, long frameErrors, long maxFrames) {
        return new Sampling(seed, frameErrors, maxFrames, Shard.WHOLE);
    }

    public boolean isComplete(Tally tally) {
        return tally.frames() >= frameLimit()
                || (tally.frameErrors() >= errorLimit() && tally.frames() % Transmission.BATCH == 0);
    }

    /** An estimate of the frames still to come. */
    public double framesLeft(Tally tally) {
        double byErrors = (errorLimit() - tally.frameErrors()) / tally.fer();
        return isComplete(tally) ? 0 : Math.max(0, Math.min((double) (frameLimit() - tally.frames()), byErrors));
    }

    long frameLimit() {
        return shard.share(maxFrames);
    }

    private long errorLimit() {
        return frameErrors == 0 ? Long.MAX_VALUE : (frameErrors + shard.count() - 1) / shard.count();
    }
}
