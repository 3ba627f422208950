package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.plan.Microcode;
import org.vsldpc.plan.ShiftNetwork;

/**
 * The steps that assemble output beats from decided columns: first those for the message, then those for the whole
 * codeword. A step copies a window into one segment of the beat from some lane up, and later steps cover its surplus.
 */
public final class SendProgram {
    private final Datapath datapath;
    private final List<Piece> pieces = new ArrayList<>();
    private final int messageSteps;
    private final int messageBits;
    private final ShiftNetwork shifter;

    /** Bit i of the beat is position i + {@code rotation} of the stored column. */
    private record Piece(int column, int rotation, int segment, int fromLane, boolean endsBeat) {}

    SendProgram(Datapath datapath, int[] informationBits) {
        this.datapath = datapath;
        messageBits = Arrays.stream(informationBits).sum();
        pack(informationBits);
        messageSteps = pieces.size();
        int[] whole = new int[informationBits.length];
        Arrays.fill(whole, datapath.folding().circulant());
        pack(whole);
        shifter = datapath.covering(pieces.stream().map(Piece::rotation));
    }

    private void pack(int[] prefixes) {
        int size = datapath.folding().circulant();
        int lanes = datapath.folding().lanes();
        int left = Arrays.stream(prefixes).sum();
        int filled = 0;
        for (int column = 0; column < prefixes.length; column++) {
            // The output memory holds a column in the rotation of its first layer.
            int stored = datapath.layers.column(column).get(0).shift();
            int taken = 0;
            while (taken < prefixes[column]) {
                int count = Math.min(prefixes[column] - taken, Math.min(size - filled, lanes - filled % lanes));
                left -= count;
                boolean endsBeat = filled + count == size || left == 0;
                pieces.add(new Piece(column, taken - filled - stored, filled / lanes, filled % lanes, endsBeat));
                taken += count;
                filled = (filled + count) % size;
            }
        }
    }

    public int messageSteps() {
        return messageSteps;
    }

    public int steps() {
        return pieces.size();
    }

    /** The bits of the message's last beat that are not padding. */
    public int lastBeatBits() {
        return (messageBits - 1) % datapath.folding().circulant() + 1;
    }

    public ShiftNetwork shifter() {
        return shifter;
    }

    /** The lanes at which steps start, ascending from 0. Field {@code fillsN} is set if a step covers the Nth. */
    public List<Integer> cuts() {
        return pieces.stream().map(Piece::fromLane).distinct().sorted().toList();
    }

    public Microcode microcode() {
        Microcode program = new Microcode(steps());
        Banks banks = datapath.banks();
        Folding folding = datapath.folding();
        List<Integer> cuts = cuts();
        int largest = IntStream.range(0, banks.count()).map(banks::size).max().orElseThrow();
        WindowFields read = new WindowFields(program, "read", folding, largest);
        for (int step = 0; step < steps(); step++) {
            Piece piece = pieces.get(step);
            read.window(
                    step, banks.placeOf(piece.column()), folding.window(piece.segment(), piece.rotation()), shifter);
            program.field("bank", Microcode.bitsFor(banks.count())).set(step, banks.bankOf(piece.column()));
            program.field("segment", Microcode.bitsFor(folding.beatSegments())).set(step, piece.segment());
            program.flag("ends_beat").set(step, piece.endsBeat());
            program.flag("ends_frame").set(step, step == messageSteps - 1 || step == steps() - 1);
            for (int cut = 0; cut < cuts.size(); cut++) {
                program.flag("fills" + cut).set(step, cuts.get(cut) >= piece.fromLane());
            }
        }
        return program;
    }
}
