package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.vsldpc.plan.Microcode;
import org.vsldpc.plan.decoder.Pass.Access;

/**
 * A schedule as microcode, a word a cycle. Read fields stand in the word of the read, and write fields in the word in
 * which the new message is chosen; the RTL delays them from there. Fields of one bank start with {@code bankN_}.
 */
public final class RoundProgram {
    private final Datapath datapath;
    private final Schedule schedule;
    private final int slots;
    private final int[] firstSign;
    private final int[][] extrinsicPlaces;
    private final int[] extrinsicDepths;

    RoundProgram(Datapath datapath, Schedule schedule, int slots) {
        this.datapath = datapath;
        this.schedule = schedule;
        this.slots = slots;
        List<Pass> passes = schedule.passes();
        // Signs at a power-of-two pitch are addressed by the fields of state and position, which saves ROM columns.
        int pitch = 1 << datapath.positionBits();
        boolean aligned = passes.size() * pitch
                <= 1.5 * passes.stream().mapToInt(Pass::length).sum();
        firstSign = new int[passes.size() + 1];
        passes.forEach(
                pass -> firstSign[pass.index() + 1] = firstSign[pass.index()] + (aligned ? pitch : pass.length()));
        extrinsicPlaces = new int[passes.size()][];
        extrinsicDepths = new int[datapath.banks().count()];
        placeExtrinsics();
    }

    /** An extrinsic value waits in its bank's buffer from read to write: first fit, over cyclic lifetimes. */
    private void placeExtrinsics() {
        List<List<BitSet>> taken = new ArrayList<>();
        IntStream.range(0, extrinsicDepths.length).forEach(bank -> taken.add(new ArrayList<>()));
        for (Pass pass : schedule.passes()) {
            extrinsicPlaces[pass.index()] = new int[pass.accesses().size()];
            for (int i = 0; i < pass.accesses().size(); i++) {
                Access access = pass.accesses().get(i);
                int bank = datapath.banks().bankOf(access.edge().column());
                int[] life = IntStream.range(stored(pass, access), chosen(pass, access))
                        .map(cycle -> cycle % schedule.cycles())
                        .toArray();
                List<BitSet> places = taken.get(bank);
                int place = 0;
                while (place < places.size() && IntStream.of(life).anyMatch(places.get(place)::get)) {
                    place++;
                }
                if (place == places.size()) {
                    places.add(new BitSet());
                }
                IntStream.of(life).forEach(places.get(place)::set);
                extrinsicPlaces[pass.index()][i] = place;
                extrinsicDepths[bank] = places.size();
            }
        }
    }

    private int stored(Pass pass, Access access) {
        return pass.start() + access.read() + datapath.pipeline().lookUp();
    }

    private int chosen(Pass pass, Access access) {
        return pass.lastRead() + datapath.pipeline().choose() + access.write();
    }

    public int cycles() {
        return schedule.cycles();
    }

    /** The words of compressed check state: one for each pass. */
    public int stateDepth() {
        return schedule.passes().size();
    }

    public int signDepth() {
        return firstSign[stateDepth()];
    }

    public int extrinsicDepth(int bank) {
        return extrinsicDepths[bank];
    }

    /** The program, given which of {@code tables} magnitude tables each block row uses. */
    public Microcode microcode(int tables, IntUnaryOperator tableOfRow) {
        Microcode program = new Microcode(schedule.cycles());
        for (int slot = 0; slot < slots; slot++) {
            program.flag("open" + slot).set(schedule.opens(slot), true);
            program.flag("releases").set(schedule.lastLoad(slot), true);
            program.flag("ends_iteration").set(schedule.lastRead(slot), true);
        }
        for (Pass pass : schedule.passes()) {
            int row = datapath.layers.row(pass.layer());
            for (int position = 0; position < pass.length(); position++) {
                everyCycle(program, pass, position);
                program.field("table_index", Microcode.bitsFor(tables))
                        .set(pass.start() + position, row == Layers.MUTED ? 0 : tableOfRow.applyAsInt(row));
            }
            int chosen = pass.lastRead() + datapath.pipeline().choose();
            program.flag("ends_checks").set(pass.lastRead(), row != Layers.MUTED);
            program.flag("ends_pass").set(pass.lastRead(), true);
            program.field("state_write_at", Microcode.bitsFor(stateDepth())).set(chosen, pass.index());
            for (int i = 0; i < pass.accesses().size(); i++) {
                Access access = pass.accesses().get(i);
                read(program, pass, access);
                write(program, pass, access);
                buffer(program, pass, access, extrinsicPlaces[pass.index()][i]);
            }
        }
        return program;
    }

    private void everyCycle(Microcode program, Pass pass, int position) {
        int cycle = pass.start() + position;
        program.field("slot", Microcode.bitsFor(slots)).set(cycle, pass.slot());
        program.field("state_at", Microcode.bitsFor(stateDepth())).set(cycle, pass.index());
        program.field("sign_at", Microcode.bitsFor(signDepth())).set(cycle, firstSign[pass.index()] + position);
        program.field("position", datapath.positionBits()).set(cycle, position);
        program.field("restarts", 1).set(cycle, position == 0);
        for (int bank = 0; bank < datapath.banks().count(); bank++) {
            program.field("bank" + bank + "_absent", 1).set(cycle, true);
        }
        program.field("mute", 1)
                .set(
                        pass.lastRead() + datapath.pipeline().choose() + position,
                        datapath.layers.row(pass.layer()) == Layers.MUTED);
    }

    private void read(Microcode program, Pass pass, Access access) {
        Edge edge = access.edge();
        Folding folding = datapath.folding();
        int bank = datapath.banks().bankOf(edge.column());
        int place = datapath.banks().placeOf(edge.column());
        int cycle = pass.start() + access.read();
        int region = place * slots + pass.slot();
        program.field(name(edge, "absent"), 1).set(cycle, false);
        program.flag(name(edge, "first_touch")).set(cycle, edge.touch() == 0);
        fields(program, edge, "read", slots)
                .window(
                        cycle,
                        region,
                        folding.window(pass.segment(), datapath.update(edge)),
                        datapath.posteriorShifter(bank));
        fields(program, edge, "check", slots)
                .window(
                        cycle,
                        region,
                        folding.window(pass.segment(), datapath.check(edge)),
                        datapath.checkShifter(bank));
        if (edge.touch() == 0) {
            fields(program, edge, "load", 1)
                    .window(
                            cycle,
                            place,
                            folding.window(pass.segment(), edge.shift()),
                            datapath.posteriorShifter(bank));
            fields(program, edge, "copy", 1).word(cycle, place, pass.segment());
        }
        half(program, edge, "read", cycle, edge.touch() + 1);
    }

    private void write(Microcode program, Pass pass, Access access) {
        Edge edge = access.edge();
        int cycle = chosen(pass, access);
        program.flag(name(edge, "writes")).set(cycle, true);
        program.flag(name(edge, "last_touch")).set(cycle, edge.equals(datapath.layers.last(edge.column())));
        program.field(name(edge, "position"), datapath.positionBits()).set(cycle, access.read());
        program.field(name(edge, "sign_at"), Microcode.bitsFor(signDepth()))
                .set(cycle, firstSign[pass.index()] + access.read());
        fields(program, edge, "write", slots)
                .word(cycle, datapath.banks().placeOf(edge.column()) * slots + pass.slot(), pass.segment());
        half(program, edge, "write", cycle, edge.touch());
        if (datapath.folding().folded()) {
            program.field("writes_late", 1).set(cycle, (cycle - 1) / schedule.cycles() % 2);
        }
    }

    /**
     * A folded layer still reads a column while it writes it, so each touch writes the other half of the memory. After
     * an odd number of touches the halves have changed places for the next round.
     */
    private void half(Microcode program, Edge edge, String port, int cycle, int touch) {
        if (datapath.folding().folded()) {
            program.field(name(edge, port + "_half"), 1).set(cycle, touch % 2);
            program.field(name(edge, port + "_alternates"), 1)
                    .set(cycle, datapath.layers.column(edge.column()).size() % 2);
        }
    }

    private void buffer(Microcode program, Pass pass, Access access, int place) {
        Edge edge = access.edge();
        int width = Microcode.bitsFor(extrinsicDepths[datapath.banks().bankOf(edge.column())]);
        program.flag(name(edge, "parks")).set(stored(pass, access), true);
        program.field(name(edge, "park_at"), width).set(stored(pass, access), place);
        program.field(name(edge, "fetch_at"), width).set(chosen(pass, access) - 1, place);
    }

    private WindowFields fields(Microcode program, Edge edge, String port, int copies) {
        int columns = datapath.banks().size(datapath.banks().bankOf(edge.column()));
        return new WindowFields(program, name(edge, port), datapath.folding(), columns * copies);
    }

    private String name(Edge edge, String field) {
        return "bank" + datapath.banks().bankOf(edge.column()) + "_" + field;
    }
}
