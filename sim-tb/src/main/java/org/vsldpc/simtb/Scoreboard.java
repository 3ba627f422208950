package org.vsldpc.simtb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.vsldpc.simtb.script.Beat;
import org.vsldpc.simtb.script.Burst;
import org.vsldpc.simtb.script.Frame;
import org.vsldpc.simtb.script.Packing;
import org.vsldpc.simtb.script.Phase;
import org.vsldpc.simtb.script.Response;
import org.vsldpc.simtb.stimulus.User;

/** Compares what a core sent with what the reference expects, and keeps the counts of a run. */
final class Scoreboard {
    /** A difference at one beat of a frame. */
    private record Difference(int beat, OptionalInt bit, String problem) {
        Difference(int beat, String problem) {
            this(beat, OptionalInt.empty(), problem);
        }
    }

    private final SortedMap<String, Integer> stimulus = new TreeMap<>();
    private Optional<Mismatch> first = Optional.empty();
    private int frames;
    private int mismatches;
    private int parityChecks;
    private long cycles;
    private boolean faulted;

    /** Judges a burst. Those that measure timing are judged too, but are not among the run's frames. */
    void judge(Burst burst, List<Response> responses) {
        boolean counted = burst.number() != TimingBurst.NUMBER;
        int firstFrame = 0;
        for (int i = 0; i < responses.size(); i++) {
            Phase phase = burst.phases().get(i);
            int finished = judge(burst, phase, firstFrame, responses.get(i));
            firstFrame += phase.frames().size();
            if (counted) {
                count(phase, finished);
            }
        }
        if (counted) {
            count("initial state " + burst.initialState().name().toLowerCase(Locale.ROOT), 1);
        }
        cycles += responses.get(responses.size() - 1).lastCycle();
    }

    /** Returns how many of the phase's frames came out to their tlast. */
    private int judge(Burst burst, Phase phase, int firstFrame, Response response) {
        List<Beat> output = response.output();
        int finished = 0;
        int start = 0;
        while (start < output.size()) {
            int end = start + 1;
            while (end < output.size() && !output.get(end - 1).last()) {
                end++;
            }
            boolean surplus = finished == phase.frames().size();
            Optional<Difference> found = surplus
                    ? Optional.of(new Difference(0, "a beat came out after the last frame"))
                    : compare(phase.frames().get(finished), output.subList(start, end), burst.output());
            if (found.isPresent()) {
                Difference difference = found.get();
                long cycle = response.outputCycles()[start + difference.beat()];
                add(new Mismatch(
                        burst.number(),
                        firstFrame + finished,
                        difference.bit(),
                        cycle,
                        difference.problem(),
                        traits(phase, finished)));
            }
            if (surplus || !output.get(end - 1).last()) {
                break;
            }
            finished++;
            start = end;
        }
        if (response.fault().isPresent()) {
            faulted = true;
            add(new Mismatch(
                    burst.number(),
                    firstFrame + finished,
                    OptionalInt.empty(),
                    response.lastCycle(),
                    response.fault().get(),
                    traits(phase, finished)));
        }
        return finished;
    }

    /** Compares a frame's beats, or as many of them as came before a reset or a fault. */
    private Optional<Difference> compare(Frame frame, List<Beat> beats, Packing packing) {
        int count = packing.beats(frame.bits().length);
        for (int i = 0; i < Math.min(count, beats.size()); i++) {
            Beat beat = beats.get(i);
            byte[] expected = packing.place(frame.bits(), i, new byte[packing.bytes()]);
            if (!Arrays.equals(expected, beat.data())) {
                return Optional.of(wrongBit(frame, i, expected, beat.data(), packing));
            }
            if (beat.last() != (i == count - 1)) {
                return Optional.of(new Difference(
                        i, "tlast is " + (beat.last() ? "high" : "low") + " on beat " + (i + 1) + " of " + count));
            }
        }
        if (beats.size() < count) {
            return Optional.empty();
        }
        int user = beats.get(count - 1).user();
        if (user != frame.user()) {
            return Optional.of(new Difference(
                    count - 1, "tuser has " + User.describe(user) + "; expected " + User.describe(frame.user())));
        }
        if (frame.parityCheck().isPresent()) {
            parityChecks++;
            if (!frame.parityCheck().get().test(packing.bits(beats, frame.bits().length))) {
                return Optional.of(new Difference(count - 1, "core and reference agree, but H·c says otherwise"));
            }
        }
        return Optional.empty();
    }

    private static Difference wrongBit(Frame frame, int beat, byte[] expected, byte[] data, Packing packing) {
        int index = Arrays.mismatch(expected, data);
        int lane = 8 * index + Integer.numberOfTrailingZeros(expected[index] ^ data[index]);
        int bit = beat * packing.symbolsPerBeat() + lane;
        String place = " (beat " + beat + ", tdata[" + lane + "])";
        if (lane >= packing.symbolsPerBeat() || bit >= frame.bits().length) {
            return new Difference(beat, "a padding bit" + place + " is 1, expected 0");
        }
        int right = frame.bits()[bit];
        return new Difference(
                beat, OptionalInt.of(bit), "bit " + bit + place + " is " + (1 - right) + ", expected " + right);
    }

    private static List<String> traits(Phase phase, int frame) {
        List<String> traits = new ArrayList<>();
        if (frame < phase.frames().size()) {
            traits.addAll(phase.frames().get(frame).traits());
        }
        traits.add(phase.traffic().name());
        return traits;
    }

    private void add(Mismatch mismatch) {
        mismatches++;
        first = first.or(() -> Optional.of(mismatch));
    }

    private void count(Phase phase, int finished) {
        if (phase.cut().isEmpty()) {
            frames += finished;
            count(phase.traffic().name(), finished);
            phase.frames().subList(0, finished).forEach(frame -> frame.traits().forEach(trait -> count(trait, 1)));
        } else if (finished < phase.frames().size()) {
            count("reset in mid-frame", 1);
        }
    }

    private void count(String trait, int times) {
        if (times > 0) {
            stimulus.merge(trait, times, Integer::sum);
        }
    }

    int frames() {
        return frames;
    }

    Optional<Mismatch> first() {
        return first;
    }

    /** Whether the core hung or broke a rule of the bus, after which more bursts would tell nothing new. */
    boolean faulted() {
        return faulted;
    }

    Tally tally() {
        return new Tally(
                frames, mismatches, parityChecks, cycles, Collections.unmodifiableSortedMap(new TreeMap<>(stimulus)));
    }
}
