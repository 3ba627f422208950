package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vsldpc.plan.decoder.Folding.Window;
import org.vsldpc.plan.decoder.Pass.Access;

/**
 * Orders reads and writes around the read-after-write hazard. Layers keep their order, since results depend on it;
 * within a layer the columns needed soonest are written first, and those that arrive last are read last.
 */
final class Scheduler {
    /** Each attempt orders the first reads of a column by when the attempt before wrote it last. */
    private static final int ATTEMPTS = 3;

    private static final int LONG_AGO = Integer.MIN_VALUE / 2;

    private final Layers layers;
    private final Banks banks;
    private final Folding folding;
    private final Pipeline pipeline;
    private final int slots;
    /** For each circulant and segment, how far on its result is first read. */
    private final Map<Edge, int[]> nextUse = new HashMap<>();
    /** For each circulant, slot and segment, the first cycle in which its result can be read. */
    private final Map<Edge, int[][]> written = new HashMap<>();

    private int lastRound = -LONG_AGO;

    private Scheduler(Layers layers, Banks banks, Folding folding, Pipeline pipeline, int slots) {
        this.layers = layers;
        this.banks = banks;
        this.folding = folding;
        this.pipeline = pipeline;
        this.slots = slots;
        IntStream.range(0, layers.count()).forEach(layer -> layers.layer(layer).forEach(this::noteReader));
    }

    static Schedule schedule(Layers layers, Banks banks, Folding folding, Pipeline pipeline, int slots) {
        Scheduler scheduler = new Scheduler(layers, banks, folding, pipeline, slots);
        Schedule best = scheduler.attempt();
        for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
            Schedule next = scheduler.attempt();
            best = next.cycles() < best.cycles() ? next : best;
        }
        return best;
    }

    private void noteReader(Edge reader) {
        Edge writer = layers.previous(reader);
        int distance = Math.floorMod(reader.layer() - writer.layer() - 1, layers.count()) * folding.segments();
        int[] uses = new int[folding.segments()];
        Arrays.fill(uses, Integer.MAX_VALUE);
        for (int segment = folding.segments() - 1; segment >= 0; segment--) {
            Window window = folding.window(segment, reader.shift() - writer.shift());
            uses[window.firstWord()] = distance + segment;
            uses[window.lastWord()] = distance + segment;
        }
        nextUse.put(writer, uses);
        written.put(writer, new int[slots][folding.segments()]);
    }

    private Schedule attempt() {
        List<Pass> passes = new ArrayList<>();
        for (int layer = 0; layer < layers.count(); layer++) {
            for (int slot = 0; slot < slots; slot++) {
                for (int segment = 0; segment < folding.segments(); segment++) {
                    passes.add(place(passes, layer, segment, slot));
                }
            }
        }
        lastRound = shortestRound(passes);
        return new Schedule((lastRound + slots - 1) / slots * slots, passes);
    }

    private Pass place(List<Pass> before, int layer, int segment, int slot) {
        int length = banks.length(layer);
        int start = before.isEmpty() ? 1 : earliestAfter(before.get(before.size() - 1), length);
        List<Access> accesses = new ArrayList<>();
        for (int bank = 0; bank < banks.count(); bank++) {
            int own = bank;
            List<Edge> edges = layers.layer(layer).stream()
                    .filter(edge -> banks.bankOf(edge.column()) == own)
                    .toList();
            List<Edge> reads = edges.stream()
                    .sorted(Comparator.comparingInt(edge -> readable(edge, segment, slot, lastRound)))
                    .toList();
            List<Edge> writes = edges.stream()
                    .sorted(Comparator.comparingInt(edge -> Objects.requireNonNull(nextUse.get(edge))[segment]))
                    .toList();
            for (int i = 0; i < reads.size(); i++) {
                Edge edge = reads.get(i);
                int read = length - reads.size() + i;
                if (edge.touch() > 0) {
                    start = Math.max(start, readable(edge, segment, slot, 0) - read);
                }
                accesses.add(new Access(edge, read, writes.indexOf(edge)));
            }
        }
        Pass pass = new Pass(before.size(), layer, segment, slot, start, length, accesses);
        for (Access access : accesses) {
            results(access.edge(), slot)[segment] = pass.lastRead() + pipeline.loop() + access.write();
        }
        return pass;
    }

    /** A pass reads after the one before, and must not finish while that one's writes still need its minima. */
    private static int earliestAfter(Pass previous, int length) {
        return previous.lastRead() + 1 + Math.max(0, previous.length() - length);
    }

    private int readable(Edge edge, int segment, int slot, int round) {
        Edge writer = layers.previous(edge);
        Window window = folding.window(segment, edge.shift() - writer.shift());
        int[] words = results(writer, slot);
        return Math.max(words[window.firstWord()], words[window.lastWord()]) - (edge.touch() == 0 ? round : 0);
    }

    private int[] results(Edge edge, int slot) {
        return Objects.requireNonNull(written.get(edge))[slot];
    }

    /** The hazards across the end of the round, and each slot's verdict, which must come two cycles before it opens again. */
    private int shortestRound(List<Pass> passes) {
        Pass first = passes.get(0);
        int cycles = earliestAfter(passes.get(passes.size() - 1), first.length()) - first.start();
        for (Pass pass : passes) {
            for (Access access : pass.accesses()) {
                if (access.edge().touch() == 0) {
                    int wait = readable(access.edge(), pass.segment(), pass.slot(), 0) - pass.start() - access.read();
                    cycles = Math.max(cycles, wait);
                }
            }
        }
        Schedule draft = new Schedule(cycles, passes);
        for (int slot = 0; slot < slots; slot++) {
            cycles = Math.max(cycles, draft.lastRead(slot) + pipeline.verdict() + 2 - draft.opens(slot));
        }
        return cycles;
    }
}
