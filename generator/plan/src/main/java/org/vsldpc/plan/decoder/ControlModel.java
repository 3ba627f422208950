package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When frames of one code load, decode, are checked and leave, if they come back to back and nothing outside stalls.
 * With no early stop it follows the RTL's control to the cycle, and co-simulation holds it to that. With early stop it
 * is an estimate, which takes every failing check to fail in its first layer. Time jumps from event to event.
 */
final class ControlModel {
    private static final long NEVER = Long.MAX_VALUE / 2;

    private record Event(long cycle, Runnable action) {}

    private final Programs programs;
    private final Capacity capacity;
    private final Pipeline pipeline;
    private final Workload work;
    private final IntUnaryOperator iterations;
    private final boolean earlyStop;
    /** The cycles that the loader and the sender take to look up a frame's code. */
    private final boolean looksUp;

    private final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingLong(Event::cycle));
    private final List<Slot> slots;
    private final Arbiter lanes;
    private final Arbiter checker = new Arbiter(false);
    /** When each place of the write queue can take a layer; the last is the write-back itself. */
    private final long[] queueFree;

    private final long[] inputFree;
    private final long[] loaded;
    private final long[] decided;
    private final long[] sent;
    private long now;
    private long lastStart = -NEVER;
    private int loading;
    private int starting;
    private int sending;

    private static final class Slot {
        int frame;
        int iteration;
        int layer;
        boolean running;
        boolean busy;
        boolean checking;
        boolean finalCheck;
        int checkedFrame;
        int checkedIteration;
        long free;
        long rested;
        long settled;
        long ready = NEVER;
        long ended = NEVER;
        long asksCheck = NEVER;
    }

    /** Round robin into a register, which its consumer empties in the last cycle of the job before. */
    private final class Arbiter {
        /** The cycles from that to the next choice. */
        final int pause;

        int last = -1;
        long emptied;
        long consumerFree;

        Arbiter(boolean everyCycle) {
            pause = everyCycle ? 0 : 1;
        }

        @Nullable
        Slot grant(Predicate<Slot> asks) {
            for (int step = 1; step <= slots.size() && emptied + pause <= now; step++) {
                int index = (last + step) % slots.size();
                if (asks.test(slots.get(index))) {
                    last = index;
                    emptied = Math.max(now + 1, consumerFree);
                    wake(emptied + pause);
                    return slots.get(index);
                }
            }
            return null;
        }
    }

    /** @param iterations how many each frame runs, by its number */
    ControlModel(
            Programs programs,
            Capacity capacity,
            Workload work,
            int frames,
            IntUnaryOperator iterations,
            boolean earlyStop) {
        this.programs = programs;
        this.capacity = capacity;
        this.work = work;
        this.iterations = iterations;
        this.earlyStop = earlyStop;
        pipeline = programs.datapath().pipeline(capacity.queued());
        lanes = new Arbiter(programs.datapath().choosesEveryCycle());
        looksUp = programs.datapath().codes.size() > 1;
        slots = IntStream.range(0, capacity.slots())
                .mapToObj(slot -> new Slot())
                .toList();
        queueFree = new long[capacity.queued()];
        inputFree = never(frames);
        loaded = never(frames);
        decided = never(frames);
        sent = never(frames);
    }

    private static long[] never(int count) {
        long[] cycles = new long[count];
        Arrays.fill(cycles, NEVER);
        return cycles;
    }

    /** The cycle of each frame's last beat; the first frame's first beat is accepted in cycle 0. */
    long[] departures() {
        wake(0);
        List<Runnable> due = new ArrayList<>();
        while (sending < sent.length) {
            now = events.element().cycle();
            while (!events.isEmpty() && events.element().cycle() == now) {
                due.add(events.remove().action());
            }
            issueLayer();
            issueCheck();
            startFrame();
            slots.forEach(this::endIteration);
            due.forEach(Runnable::run);
            due.clear();
            loadAndSend();
        }
        int firstBeat = (looksUp ? 2 : 0) + work.firstBeat();
        return Arrays.stream(sent).map(cycle -> cycle - firstBeat).toArray();
    }

    private long wake(long cycle) {
        return at(cycle, () -> {});
    }

    private long at(long cycle, Runnable action) {
        if (cycle < NEVER) {
            events.add(new Event(cycle, action));
        }
        return cycle;
    }

    private void loadAndSend() {
        int buffers = capacity.inputBuffers();
        for (; loading < loaded.length && (loading < buffers || inputFree[loading - buffers] < NEVER); loading++) {
            boolean overlaps = programs.load().assembles() && !looksUp;
            long idle = loading == 0 ? 0 : loaded[loading - 1] + (overlaps ? 0 : 1);
            long begins = Math.max(idle, loading < buffers ? 0 : inputFree[loading - buffers]);
            loaded[loading] = begins + (looksUp ? 2 : 0) + work.load();
            wake(loaded[loading] + 2);
        }
        for (; sending < sent.length && decided[sending] < NEVER; sending++) {
            long begins = Math.max(decided[sending], sending == 0 ? 0 : sent[sending - 1]) + 1;
            sent[sending] = begins + (looksUp ? 4 : 3) + work.send();
            wake(sent[sending] + 2);
        }
    }

    private void startFrame() {
        int earlier = starting - capacity.outputBuffers();
        if (starting == loaded.length
                || Math.max(lastStart, Math.max(loaded[starting], earlier < 0 ? -NEVER : sent[earlier])) + 2 > now) {
            return;
        }
        slots.stream()
                .filter(slot -> !slot.running && !slot.busy && slot.free <= now)
                .findFirst()
                .ifPresent(slot -> {
                    slot.frame = starting++;
                    slot.iteration = 1;
                    slot.layer = 0;
                    slot.running = true;
                    resume(slot);
                    lastStart = now;
                    wake(now + 2);
                });
    }

    private void resume(Slot slot) {
        boolean held = slot.checking && !slot.finalCheck && slot.layer >= work.layersAhead();
        slot.ready = held ? NEVER : wake(Math.max(now + 1, slot.rested) + 1);
    }

    private void issueLayer() {
        Slot slot = lanes.grant(candidate -> candidate.ready <= now);
        if (slot == null) {
            return;
        }
        slot.ready = NEVER;
        slot.busy = true;
        int layer = slot.layer;
        int length = work.lengths().get(layer);
        long lastRead = lanes.emptied;
        long writeBack = 0;
        for (int segment = 0; segment < work.segments(); segment++) {
            lastRead = Math.max(lastRead + length, queueFree[0]);
            writeBack = lastRead;
            for (int place = 1; place < queueFree.length; place++) {
                writeBack = Math.max(writeBack + 1, queueFree[place]);
                queueFree[place - 1] = writeBack;
            }
            queueFree[queueFree.length - 1] = writeBack + length;
        }
        lanes.consumerFree = lastRead;
        if (slot.iteration == 1 && layer == work.lastLoad()) {
            inputFree[slot.frame] = lastRead + pipeline.window().read() + 1;
        }
        at(writeBack + 1, () -> retire(slot, layer));
    }

    private void retire(Slot slot, int layer) {
        slot.busy = false;
        slot.free = wake(now + 2);
        slot.layer = (layer + 1) % work.lengths().size();
        slot.rested = now + 1 + work.waits().get(slot.layer);
        if (slot.layer == 0) {
            slot.settled = wake(now + work.lengths().get(layer) + programs.drain(pipeline));
            slot.ended = slot.running ? wake(now + 1) : NEVER;
        } else if (slot.running) {
            resume(slot);
        }
    }

    private void endIteration(Slot slot) {
        boolean last = !earlyStop && slot.iteration == iterations.applyAsInt(slot.frame);
        boolean checks = earlyStop || last;
        if (slot.ended > now || (checks && slot.checking)) {
            return;
        }
        slot.ended = NEVER;
        if (checks) {
            slot.checking = true;
            slot.finalCheck = last;
            slot.checkedFrame = slot.frame;
            slot.checkedIteration = slot.iteration;
            slot.asksCheck = wake(now + 1);
        }
        slot.iteration++;
        if (last) {
            slot.running = false;
            slot.free = wake(now + 2);
        } else {
            resume(slot);
        }
    }

    private void issueCheck() {
        Slot slot = checker.grant(candidate -> Math.max(candidate.asksCheck, candidate.settled) <= now);
        if (slot == null) {
            return;
        }
        slot.asksCheck = NEVER;
        boolean finishes = slot.checkedIteration == iterations.applyAsInt(slot.checkedFrame);
        long verdict = checker.emptied
                + (finishes ? work.check() : work.firstLayerCheck())
                + programs.check().verdict();
        checker.consumerFree = Math.min(checker.emptied + work.check(), verdict);
        at(verdict, () -> {
            slot.checking = false;
            wake(now + 1);
            if (finishes) {
                decided[slot.checkedFrame] = now;
            }
            if (finishes && !slot.finalCheck) {
                slot.running = false;
                slot.ready = NEVER;
                slot.ended = NEVER;
                slot.free = Math.max(slot.free, wake(now + 1));
            } else if (slot.running && !slot.busy && slot.ready == NEVER && slot.ended == NEVER) {
                resume(slot);
            }
        });
    }
}
