package org.vsldpc.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.vsldpc.plan.microcode.Field;

/**
 * A cyclic shifter whose size P is one of several, and may change in every cycle. Rotating by s gives out[i] = in[(i +
 * s) mod P] for i below P. Each stage takes one or two bits of s, the top ones first.
 *
 * <p>It has two forms. For a few sizes, each stage first copies the lowest lanes above lane P − 1, so that a plain
 * shift wraps round. For many, that costs more than a {@link TwoWayShift}.
 */
public final class VariableShiftNetwork {
    /** A stage shifts by {@code stride} × the {@code bits} of the amount that weigh that much. */
    public record Stage(int stride, int bits) {
        /** The longest shift of this stage on a ring of this size. */
        public int reach(int size) {
            return Math.min((1 << bits) - 1, (size - 1) / stride) * stride;
        }

        /** The stages for some bits of an amount, the top first. An odd bit gets the last stage or the first. */
        static List<Stage> covering(int from, int until, boolean narrowLast) {
            List<Stage> stages = new ArrayList<>();
            for (int low = from; low < until; ) {
                int bits = low == from && narrowLast ? 2 - (until - from) % 2 : Math.min(2, until - low);
                stages.add(0, new Stage(1 << low, bits));
                low += bits;
            }
            return List.copyOf(stages);
        }
    }

    private final List<Integer> sizes;
    private final Optional<TwoWayShift> twoWay;

    private VariableShiftNetwork(List<Integer> sizes) {
        this.sizes = sizes;
        twoWay = Optional.of(TwoWayShift.of(sizes, amountBits())).filter(form -> form.luts() < wrappingLuts());
    }

    public static VariableShiftNetwork of(Collection<Integer> sizes) {
        return new VariableShiftNetwork(sizes.stream().distinct().sorted().toList());
    }

    /** Ascending. */
    public List<Integer> sizes() {
        return sizes;
    }

    public int lanes() {
        return sizes.get(sizes.size() - 1);
    }

    public int amountBits() {
        return Math.max(1, Field.bitsFor(lanes()));
    }

    public int sizeBits() {
        return Field.bitsFor(lanes() + 1);
    }

    /** The form for many sizes, if it is the cheaper. */
    public Optional<TwoWayShift> twoWay() {
        return twoWay;
    }

    public List<Stage> stages() {
        return twoWay.map(TwoWayShift::stages).orElseGet(this::wrappingStages);
    }

    /** Six-input LUTs for one bit of one lane. */
    public double lutsPerBit() {
        return twoWay.map(TwoWayShift::luts).orElseGet(this::wrappingLuts) / (double) lanes();
    }

    private List<Stage> wrappingStages() {
        return Stage.covering(0, amountBits(), false);
    }

    private int wrappingLuts() {
        int luts = 0;
        for (Stage stage : wrappingStages()) {
            luts += lanes();
            for (int lane = 0; lane < lanes() + stage.reach(lanes()); lane++) {
                int sources = lane < lanes() ? 1 : 0;
                for (int size : sizes) {
                    sources += lane >= size && lane < size + stage.reach(size) ? 1 : 0;
                }
                luts += (sources + 1) / 3;
            }
        }
        return luts;
    }
}
