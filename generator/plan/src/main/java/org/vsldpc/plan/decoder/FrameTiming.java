package org.vsldpc.plan.decoder;

import java.util.stream.IntStream;

/**
 * When frames load, start, finish and leave, if nothing outside stalls and none stops early. It follows the RTL's
 * loader, slots and sender to the cycle, and co-simulation holds it to that.
 */
final class FrameTiming {
    /** Frames for each slot over which the rate is averaged: a multiple of the short periods that it can have. */
    private static final int AVERAGED = 840;
    /** A condition takes one cycle to reach its register and one to reach a slot's registered readiness. */
    private static final int NOTICE = 2;

    private final int round;
    private final int slots;
    private final LoadProgram load;
    private final int sendCycles;
    private final int[] opens;
    private final int[] releases;
    private final int[] verdicts;

    FrameTiming(Datapath datapath, Schedule schedule, int slots, LoadProgram load, SendProgram send) {
        Pipeline pipeline = datapath.pipeline();
        this.round = schedule.cycles();
        this.slots = slots;
        this.load = load;
        sendCycles = send.messageSteps() + pipeline.subtract() + 2;
        opens = IntStream.range(0, slots).map(schedule::opens).toArray();
        releases = IntStream.range(0, slots)
                .map(slot -> schedule.lastLoad(slot) - opens[slot])
                .toArray();
        verdicts = IntStream.range(0, slots)
                .map(slot -> schedule.lastRead(slot) + pipeline.verdict() - opens[slot])
                .toArray();
    }

    /** From the first beat in to the last beat out, both counted, for the first frame after reset. */
    int latency(int iterations) {
        return Math.toIntExact(departures(1, iterations, 1)[0] - load.firstBeat() + 1);
    }

    double cyclesPerFrame(int iterations, int inputBuffers) {
        int span = AVERAGED * slots;
        long[] sent = departures(2 * span, iterations, inputBuffers);
        return (sent[2 * span - 1] - sent[span - 1]) / (double) span;
    }

    private long[] departures(int frames, int iterations, int inputBuffers) {
        long[] started = new long[frames];
        long[] sent = new long[frames];
        long work = (long) iterations * round;
        long loaded = -1;
        for (int frame = 0; frame < frames; frame++) {
            int earlier = frame - inputBuffers;
            long room = earlier < 0 ? 0 : started[earlier] + releases[earlier % slots];
            loaded = (earlier < 0 ? loaded : Math.max(loaded, room)) + load.steps();
            long ready = loaded + NOTICE;
            if (frame >= slots) {
                ready = Math.max(ready, started[frame - slots] + work);
            }
            if (frame >= 2 * slots) {
                ready = Math.max(ready, sent[frame - 2 * slots] + NOTICE);
            }
            started[frame] = frame == 0 ? ready : start(frame, started[frame - 1], ready, work);
            long finished = started[frame] + work + verdicts[frame % slots];
            sent[frame] = Math.max(finished, frame == 0 ? 0 : sent[frame - 1]) + 1 + sendCycles;
        }
        return sent;
    }

    /** A frame starts when its slot next opens, unless the program has run dry and waits there for it. */
    private long start(int frame, long previous, long ready, long work) {
        int before = (frame - 1) % slots;
        long phase = previous - opens[before] + opens[frame % slots];
        long earliest = Math.max(ready, previous + NOTICE);
        long waitsFrom = nextOpening(phase, previous + work + verdicts[before] + NOTICE);
        return waitsFrom < earliest ? earliest : nextOpening(phase, earliest);
    }

    private long nextOpening(long phase, long cycle) {
        return cycle + Math.floorMod(phase - cycle, round);
    }
}
