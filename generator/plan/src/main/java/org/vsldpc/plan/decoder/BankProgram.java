package org.vsldpc.plan.decoder;

import static org.vsldpc.plan.decoder.WindowStages.WORD;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vsldpc.plan.microcode.Field;
import org.vsldpc.plan.microcode.Program;

/** One bank's part of an iteration: beside each word of the {@link LayerProgram}, the circulant that the bank reads. */
public final class BankProgram {
    public final Field present = Field.flag("present", WORD, "the bank has a circulant in this cycle");
    public final Field column;
    public final Field firstUse = Field.bits("first_use", 1, WORD, "no earlier layer of the iteration has the column");
    public final Field turn;
    public final Field loadTurn;
    public final Field half;
    public final Field alternates;
    public final Field position;
    public final Field sign;
    public final Field rank;
    public final Field defers = Field.bits("defers", 1, WORD, "a further circulant of its block: a merge writes it");
    public final Field pending;

    private final Datapath datapath;
    private final int bank;
    private final Program program;
    private final ExponentTable exponents;
    private int furthestAhead;

    BankProgram(Datapath datapath, int bank) {
        this.datapath = datapath;
        this.bank = bank;
        boolean tracked = datapath.tracksRotations();
        int amountBits = datapath.rotator(bank).amountBits();
        int halves = datapath.folding().folded() && !tracked ? 1 : 0;
        column = Field.oneOf("column", datapath.columns(bank), WORD, "the block column's place in this bank");
        turn = Field.bits(
                "turn",
                tracked ? 0 : amountBits,
                WORD,
                "turns the column from its last writer's rotation to this layer's");
        loadTurn = tracked
                ? Field.bits(
                        "input_rotation", amountBits, WORD, "the rotation in which the input buffer holds the column")
                : Field.bits(
                        "load_turn",
                        amountBits,
                        WORD,
                        "turns it from its rotation in the input buffer to this layer's");
        half = Field.bits("half", halves, WORD, "the half of the memory that holds the column in an even iteration");
        alternates = Field.bits("alternates", halves, WORD, "it is in the other half in an odd iteration");
        position = Field.oneOf("position", datapath.longestLayer(), WORD, "the cycle of its layer in which it is read");
        sign = Field.oneOf("sign", signs(), WORD, "where the signs of its messages begin");
        rank = Field.oneOf("rank", datapath.longestLayer(), WORD, "the cycle of the write-back in which it is written");
        pending = Field.oneOf("pending", pendingMessages(), WORD, "where its messages wait for the merge");
        program = new Program(List.of(
                present, column, firstUse, turn, loadTurn, half, alternates, position, sign, rank, defers, pending));
        exponents = new ExponentTable(datapath);
        datapath.families.forEach(this::add);
    }

    /** Words of message signs for one frame. */
    public int signs() {
        return Math.max(1, datapath.most(family -> words(family, edge -> true).sum()));
    }

    /** Words of pending messages for one frame: none unless the bank has a block of several circulants. */
    public int pendingMessages() {
        return datapath.most(
                family -> words(family, edge -> !edge.writes()).max().orElseThrow());
    }

    private IntStream words(CodeFamily family, Predicate<Edge> counted) {
        return family.graph.updates().stream()
                .mapToInt(layer -> segments(family)
                        * (int) family.banks.edges(layer, bank).stream()
                                .filter(counted)
                                .count());
    }

    private int segments(CodeFamily family) {
        return datapath.folding().segments(family.code().circulant());
    }

    /** By how many cycles, at most, a word's rank exceeds its position; the queue needs that much more room. */
    int furthestAhead() {
        return furthestAhead;
    }

    public Program program() {
        return program;
    }

    public ExponentTable exponents() {
        return exponents;
    }

    private void add(CodeFamily family) {
        Map<Edge, Integer> signs = new HashMap<>();
        Map<Edge, Integer> waiting = new HashMap<>();
        for (int index = 0; index < family.graph.layers().size(); index++) {
            Layer layer = family.graph.layers().get(index);
            List<Edge> edges = family.banks.edges(layer, bank);
            int length = family.order.length(index);
            Map<Integer, Edge> byPosition = new HashMap<>();
            edges.forEach(edge -> byPosition.put(family.order.position(edge), edge));
            Deque<Integer> idleRanks = new ArrayDeque<>(
                    IntStream.range(edges.size(), length).boxed().toList());
            int deferred = 0;
            for (int cycle = 0; cycle < length; cycle++) {
                Edge edge = byPosition.get(cycle);
                int written = edge == null ? idleRanks.remove() : family.order.rank(edge);
                furthestAhead = Math.max(furthestAhead, written - cycle);
                exponents.add(family, Optional.ofNullable(edge));
                Program.Word word = program.add(datapath.label(family) + layer + ": " + describe(family, edge))
                        .set(rank, written);
                if (edge == null) {
                    continue;
                }
                read(word, family, edge);
                if (layer.kind() == Layer.Kind.UPDATE) {
                    signs.put(edge, signs.size() * segments(family));
                }
                if (!edge.writes()) {
                    waiting.put(edge, deferred++ * segments(family));
                }
                Edge origin = family.graph.origin(edge);
                word.set(position, family.order.position(origin));
                if (layer.kind() != Layer.Kind.COPY) {
                    word.set(sign, Objects.requireNonNull(signs.get(origin)));
                }
                if (!origin.writes()) {
                    word.set(pending, Objects.requireNonNull(waiting.get(origin)));
                }
            }
        }
    }

    private void read(Program.Word word, CodeFamily family, Edge edge) {
        int size = family.code().circulant();
        Rotator rotator = datapath.rotator(bank);
        int writesBefore = family.graph.writesBefore(edge);
        word.set(present, true)
                .set(column, family.banks.placeOf(edge.column()))
                .set(firstUse, writesBefore == 0)
                .set(defers, !edge.writes());
        if (datapath.tracksRotations()) {
            word.set(loadTurn, family.input.rotation(edge.column()));
            return;
        }
        word.set(turn, rotator.encode(Datapath.turn(family, edge), size));
        if (writesBefore == 0) {
            word.set(loadTurn, rotator.encode(Datapath.loadTurn(family, edge), size));
        }
        // A folded layer still reads a column while it writes it, so each write goes to the other half of the memory.
        if (datapath.folding().folded()) {
            word.set(half, writesBefore % 2)
                    .set(alternates, family.graph.writers(edge.column()).size() % 2);
        }
    }

    private String describe(CodeFamily family, @Nullable Edge edge) {
        if (edge == null) {
            return "idle";
        }
        int size = family.code().circulant();
        String rotation = datapath.tracksRotations()
                ? ""
                : ", exponent " + edge.exponent(family.code()) + ", turn "
                        + Math.floorMod(Datapath.turn(family, edge), size);
        return "column " + edge.column() + rotation
                + (edge.writes() ? ", written in cycle " + family.order.rank(edge) : ", left for the merge");
    }
}
