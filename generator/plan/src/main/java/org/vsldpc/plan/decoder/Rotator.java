package org.vsldpc.plan.decoder;

import java.util.List;
import java.util.Optional;
import org.vsldpc.plan.ShiftNetwork;
import org.vsldpc.plan.VariableShiftNetwork;

/**
 * The shifter of one path, and how a program tells it a rotation.
 *
 * @param fixed the shifter, unless there is a variable one
 * @param variable for an unfolded core with several P
 * @param indexed whether programs hold select words of the fixed network; otherwise they hold the rotation itself
 */
public record Rotator(ShiftNetwork fixed, Optional<VariableShiftNetwork> variable, boolean indexed, int amountBits) {
    /** A longer chain of multiplexers slows the clock, and synthesis spends a quarter more LUTs to shorten it. */
    private static final int MOST_STAGES_IN_TWO_CYCLES = 5;

    private static final int ONE_LUT_CHOICES = 4;
    /** A wider multiplexer is masked terms, which take three LUTs for seven where a tree would take two. */
    private static final double LUTS_A_CHOICE = 3.0 / 7;

    int encode(int rotation, int circulant) {
        int reduced = Math.floorMod(rotation, circulant);
        return indexed ? fixed.select(reduced) : reduced;
    }

    private int stages() {
        return variable.map(network -> network.stages().size())
                .orElse(fixed.stages().size());
    }

    /** The registers that it needs, the one at its end included. */
    int registers() {
        return stages() == 1 ? 1 : stages() <= MOST_STAGES_IN_TWO_CYCLES ? 2 : 3;
    }

    /** For each of some registers, the number of stages before it. */
    public List<Integer> registersAfter(int count) {
        int stages = stages();
        return switch (count) {
            case 1 -> List.of(stages);
            case 2 -> List.of(Math.max(1, stages / 2), stages);
            default -> List.of(Math.max(1, stages - 4), Math.max(1, stages - 2), stages);
        };
    }

    /** About the six-input LUTs that Yosys spends on one bit of one lane. */
    public double lutsPerBit() {
        int choices = fixed.stages().get(0).size();
        return variable.map(VariableShiftNetwork::lutsPerBit)
                .orElse(
                        choices > ONE_LUT_CHOICES
                                ? Math.max(fixed.lutsPerBit(), LUTS_A_CHOICE * choices)
                                : fixed.lutsPerBit());
    }
}
