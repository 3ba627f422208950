package org.vsldpc.model.simulation;

import static org.vsldpc.model.channel.Transmission.BATCH;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the batches of one point and adds up their outcomes strictly in order. Its tally therefore always covers
 * the first frames and no others, whatever the threads did, and is all that a later run needs in order to go on.
 */
final class Ledger {
    /** How many frames may be out beyond the tally, which bounds the memory that waiting outcomes take. */
    private static final long WINDOW = BATCH * (1L << 14);

    private final Sampling sampling;
    private final Map<Long, Tally> waiting = new HashMap<>();
    private Tally tally;
    private long handedOut;
    private boolean closed;

    Ledger(Sampling sampling, Tally start) {
        this.sampling = sampling;
        this.tally = start;
        this.handedOut = start.frames();
        this.closed = sampling.isComplete(start);
    }

    /** The next batch, or null if none is to be had now. It never waits, as the caller may hold unfinished frames. */
    synchronized @Nullable Batch next() {
        if (!hasWork()) {
            return null;
        }
        long first = handedOut;
        handedOut = Math.min(sampling.frameLimit(), (first / BATCH + 1) * BATCH);
        return new OpenBatch(first, (int) (handedOut - first));
    }

    /** Waits until there is a batch to take, and returns false if there never will be. */
    synchronized boolean awaitWork() throws InterruptedException {
        while (!closed && handedOut < sampling.frameLimit() && !hasWork()) {
            wait(1);
        }
        return hasWork();
    }

    synchronized Tally tally() {
        return tally;
    }

    synchronized void close() {
        closed = true;
    }

    private boolean hasWork() {
        return !closed && handedOut < Math.min(sampling.frameLimit(), tally.frames() + WINDOW);
    }

    private synchronized void finish(long first, Tally outcome) {
        waiting.put(first, outcome);
        while (!closed && waiting.containsKey(tally.frames())) {
            tally = tally.plus(waiting.remove(tally.frames()));
            closed = sampling.isComplete(tally);
        }
    }

    private final class OpenBatch implements Batch {
        private final long first;
        private final int size;
        private int frames;
        private int frameErrors;
        private int undetected;
        private long wrongBits;
        private long iterationSum;

        OpenBatch(long first, int size) {
            this.first = first;
            this.size = size;
        }

        @Override
        public long number() {
            return sampling.shard().batch(first / BATCH);
        }

        @Override
        public int from() {
            return (int) (first % BATCH);
        }

        @Override
        public int to() {
            return from() + size;
        }

        @Override
        public void report(int frame, int iterations, boolean pass, int bitErrors) {
            iterationSum += iterations;
            wrongBits += bitErrors;
            frameErrors += bitErrors > 0 ? 1 : 0;
            undetected += bitErrors > 0 && pass ? 1 : 0;
            if (++frames == size) {
                finish(first, new Tally(frames, frameErrors, wrongBits, undetected, iterationSum));
            }
        }
    }
}
