package org.vsldpc.plan.decoder;

import java.util.function.IntUnaryOperator;
import org.vsldpc.plan.Rating;

/** The cycle counts of one code in a decoder, at the default bus widths and with no stall outside. */
public final class DecoderTiming {
    /** A group is as many frames as are in flight. The first groups find the core empty, and the last has it alone. */
    private static final int WARM_UP_GROUPS = 3;

    private static final int AVERAGED_GROUPS = 12;
    /** An iteration is timed between these counts, which are so high that the buses set no pace. */
    private static final int MANY_ITERATIONS = 24;
    /** The iterations of successive frames on a working link, less {@link Rating#LINK_ITERATIONS}. */
    private static final int[] LINK_SPREAD = {0, -1, 0, 1, 0, 0, -1, 2, 0, -1, 0, 1, -1};

    private final Programs programs;
    private final Capacity capacity;
    private final Workload work;

    DecoderTiming(Programs programs, Capacity capacity, int code) {
        this.programs = programs;
        this.capacity = capacity;
        work = Workload.of(programs, capacity, code);
    }

    /** For one iteration of one frame while every slot is busy, rounded. */
    public int cyclesPerIteration() {
        return (int) Math.round(exactCyclesPerIteration());
    }

    double exactCyclesPerIteration() {
        long busCycles = work.load() + work.send();
        long reads = work.lengths().stream().mapToLong(length -> length).sum() * work.segments();
        int many = (int) Math.max(MANY_ITERATIONS, 4 * busCycles / reads);
        int slots = capacity.slots();
        return (departures(slots, 2 * many)[slots - 1] - departures(slots, many)[slots - 1]) / (double) (many * slots);
    }

    /** Sustained over back-to-back frames with no early stop, input and output included. */
    public double cyclesPerFrame(int iterations) {
        return sustained(frame -> iterations, false);
    }

    /** An estimate of the same on a working link, where frames stop early after about three iterations. */
    public double linkCyclesPerFrame() {
        return sustained(frame -> Rating.LINK_ITERATIONS + LINK_SPREAD[frame % LINK_SPREAD.length], true);
    }

    /** From the first beat in to the last beat out, both counted, for the first frame after reset. */
    public int latency(int iterations) {
        return (int) Math.min(Integer.MAX_VALUE, departures(1, iterations)[0] + 1);
    }

    /**
     * For this many frames, back to back after a reset and with no early stop, the cycle of each one's last beat. The
     * first input beat is accepted in cycle 0. These are exact.
     */
    public long[] departures(int frames, int iterations) {
        return new ControlModel(programs, capacity, work, frames, frame -> iterations, false).departures();
    }

    private double sustained(IntUnaryOperator iterations, boolean earlyStop) {
        int first = WARM_UP_GROUPS * capacity.slots();
        int counted = (earlyStop ? LINK_SPREAD.length : AVERAGED_GROUPS) * capacity.slots();
        int frames = first + counted + capacity.outputBuffers();
        long[] sent = new ControlModel(programs, capacity, work, frames, iterations, earlyStop).departures();
        return (sent[first + counted - 1] - sent[first - 1]) / (double) counted;
    }
}
