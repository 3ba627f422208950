package org.vsldpc.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.plan.microcode.Field;

/**
 * A cyclic shifter as a chain of multiplexers, each of which picks one of a few fixed rotations mod {@code size}.
 * Rotating by s gives out[i] = in[(i + s) mod size]. The first stage takes the top bits of the select word.
 */
public record ShiftNetwork(int size, List<List<Integer>> stages) {
    /** A 4:1 multiplexer fills a 6-input LUT. */
    private static final int RADIX = 4;

    /** The network for every shift. Its select word is the shift in binary. */
    public static ShiftNetwork full(int size) {
        List<List<Integer>> stages = new ArrayList<>();
        for (int step = 1; step < size; step *= RADIX) {
            int stride = step;
            stages.add(
                    0,
                    IntStream.range(0, RADIX)
                            .mapToObj(digit -> digit * stride)
                            .filter(rotation -> rotation < size)
                            .toList());
        }
        return new ShiftNetwork(size, stages.isEmpty() ? List.of(List.of(0)) : List.copyOf(stages));
    }

    /** The cheaper of the full network and one multiplexer of just these shifts. */
    public static ShiftNetwork covering(int size, Collection<Integer> shifts) {
        List<Integer> distinct = shifts.stream().distinct().sorted().toList();
        ShiftNetwork direct = new ShiftNetwork(size, List.of(distinct.isEmpty() ? List.of(0) : distinct));
        ShiftNetwork full = full(size);
        return direct.lutsPerBit() < full.lutsPerBit() || direct.lutsPerBit() <= 1 ? direct : full;
    }

    /** Six-input LUTs for one bit of one lane. */
    public int lutsPerBit() {
        return stages.stream()
                .mapToInt(stage -> (stage.size() + RADIX - 3) / (RADIX - 1))
                .sum();
    }

    /** Whether the LUTs of the first stage are half empty, so that a choice between two inputs costs nothing there. */
    public boolean hasRoomForSecondInput() {
        return 2 * stages.get(0).size() == RADIX;
    }

    public int selectBits(int stage) {
        return Field.bitsFor(stages.get(stage).size());
    }

    public int selectBits() {
        return IntStream.range(0, stages.size()).map(this::selectBits).sum();
    }

    /** The select word that rotates by {@code shift}. */
    public int select(int shift) {
        int select = stages.size() == 1 ? stages.get(0).indexOf(shift) : shift;
        if (select < 0 || select >= size) {
            throw new IllegalArgumentException("the network has no rotation by " + shift);
        }
        return select;
    }
}
