package org.vsldpc.model.results;

/** How fast a point is going: the frames that this run has added to it, in how long, and about how many remain. */
public record Pace(long frames, double seconds, double framesLeft) {
    public double framesPerSecond() {
        return frames == 0 ? 0 : frames / seconds;
    }

    public double secondsLeft() {
        return framesLeft / framesPerSecond();
    }
}
