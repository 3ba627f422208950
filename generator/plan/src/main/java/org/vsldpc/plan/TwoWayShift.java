package org.vsldpc.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vsldpc.plan.VariableShiftNetwork.Stage;

/**
 * The form of a {@link VariableShiftNetwork} for many sizes. The amount is a coarse part C and a few fine bits. One copy
 * of the lanes moves down by C, another up by P − C, and the two merge into a ring that runs on past lane P − 1. One
 * plain shift by the fine bits then ends the rotation.
 *
 * <p>A lane gets only the choices that some size and amount need. Where the large sizes are multiples of a power of
 * two, as in 5G NR, the copy that moves up needs fine steps in its lowest lanes alone.
 */
public final class TwoWayShift {
    /** Lanes of a stage's result that choose among the same digits. With none, they do not matter. */
    public record Span(int from, int until, List<Integer> digits) {}

    private final int lanes;
    private final int fineBits;
    private final List<Stage> fine;
    private final List<Stage> coarse;
    private final Way down;
    private final Way up;
    private final SortedSet<Integer> cuts = new TreeSet<>();

    private TwoWayShift(List<Integer> sizes, int amountBits, int fineBits) {
        this.fineBits = fineBits;
        lanes = sizes.get(sizes.size() - 1);
        fine = Stage.covering(0, fineBits, false);
        coarse = Stage.covering(fineBits, amountBits, true);
        down = new Way(coarse, 1);
        up = new Way(Stream.concat(fine.stream(), coarse.stream()).toList(), -1);
        for (int size : sizes) {
            for (int amount = 0; amount < size; amount += 1 << fineBits) {
                int top = size - 1 - amount;
                int ring = size + Math.min(overhang(), top);
                down.need(amount, 0, top + 1);
                // This copy moves by top, and by one more lane in the wiring of the merge.
                up.need(top, top, ring - 1);
                cuts.add(top + 1);
            }
        }
        cuts.remove(ringLanes());
    }

    /** The cheapest for these sizes, which ascend. */
    static TwoWayShift of(List<Integer> sizes, int amountBits) {
        return IntStream.iterate(0, bits -> bits < amountBits, bits -> bits + 2)
                .mapToObj(bits -> new TwoWayShift(sizes, amountBits, bits))
                .min(Comparator.comparingInt(TwoWayShift::luts))
                .orElseThrow();
    }

    public int fineBits() {
        return fineBits;
    }

    /** The stages after the merge. The copy that moves up also has them first. */
    public List<Stage> fine() {
        return fine;
    }

    /** The copy that moves by the digits of C. */
    public Way down() {
        return down;
    }

    /** The copy that moves by the digits of P − 1 − C, the top lane that does not wrap round. */
    public Way up() {
        return up;
    }

    /** In the order of their registers: those of the copy that moves up, and then the fine ones. */
    List<Stage> stages() {
        return Stream.concat(up.stages.stream(), fine.stream()).toList();
    }

    /** Whether the last stage of both copies has two choices, so that one LUT holds them and the merge. */
    public boolean mergesInLastStage() {
        return coarse.get(coarse.size() - 1).bits() == 1;
    }

    private int overhang() {
        return (1 << fineBits) - 1;
    }

    public int ringLanes() {
        return lanes + overhang();
    }

    /** The lanes of the ring that can be the first to wrap round, ascending. */
    public List<Integer> cuts() {
        return List.copyOf(cuts);
    }

    /** Six-input LUTs for one bit of all the lanes. */
    int luts() {
        return down.luts()
                + up.luts()
                + ringLanes()
                + fine.stream().mapToInt(stage -> lanes + stage.stride() - 1).sum();
    }

    /** One of the two copies: for each stage and digit, the lanes of the result that may take it. */
    public final class Way {
        public final List<Stage> stages;
        /** Lane i of a stage's result is lane i + direction × digit × stride of its input. */
        public final int direction;

        private final int[][] from;
        private final int[][] until;

        private Way(List<Stage> stages, int direction) {
            this.stages = stages;
            this.direction = direction;
            from = new int[stages.size()][];
            until = new int[stages.size()][];
            for (int stage = 0; stage < stages.size(); stage++) {
                from[stage] = new int[1 << stages.get(stage).bits()];
                until[stage] = new int[from[stage].length];
                Arrays.fill(from[stage], Integer.MAX_VALUE);
            }
        }

        /** Follows some lanes of the result back through the stages. */
        private void need(int amount, int first, int end) {
            int moved = 0;
            for (int stage = stages.size() - 1; stage >= 0 && first < end; stage--) {
                int stride = stages.get(stage).stride();
                int digit = amount / stride % from[stage].length;
                from[stage][digit] = Math.min(from[stage][digit], first + moved);
                until[stage][digit] = Math.max(until[stage][digit], end + moved);
                moved += direction * digit * stride;
            }
        }

        /** A stage's result, from lane 0 to the last that matters. */
        public List<Span> spans(int stage) {
            int[] edges = IntStream.concat(Arrays.stream(from[stage]), Arrays.stream(until[stage]))
                    .filter(edge -> edge > 0 && edge < Integer.MAX_VALUE)
                    .distinct()
                    .sorted()
                    .toArray();
            List<Span> spans = new ArrayList<>();
            for (int index = 0; index < edges.length; index++) {
                int first = index == 0 ? 0 : edges[index - 1];
                List<Integer> digits = IntStream.range(0, from[stage].length)
                        .filter(digit -> from[stage][digit] <= first && first < until[stage][digit])
                        .boxed()
                        .toList();
                spans.add(new Span(first, edges[index], digits));
            }
            return spans;
        }

        private int luts() {
            return IntStream.range(0, stages.size() - (mergesInLastStage() ? 1 : 0))
                    .boxed()
                    .flatMap(stage -> spans(stage).stream())
                    .filter(span -> span.digits().size() > 1)
                    .mapToInt(span -> span.until() - span.from())
                    .sum();
        }
    }
}
