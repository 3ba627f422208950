package org.vsldpc.plan.encoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.vsldpc.plan.encoder.Step.Action;

/** Runs an encoder plan a step at a time, with the delay of a store and with garbage wherever nothing was written. */
final class PlanInterpreter {
    private final EncoderPlan plan;
    private final int size;
    private final Random garbage = new Random(0);
    private final Map<Integer, int[]> memory = new HashMap<>();
    private final List<int[]> syndromes = new ArrayList<>();
    private int[][] results = new int[0][];

    private PlanInterpreter(EncoderPlan plan) {
        this.plan = plan;
        this.size = plan.code().circulant();
    }

    /** The transmitted bits. */
    static int[] encode(EncoderPlan plan, byte[] message) {
        return new PlanInterpreter(plan).run(message);
    }

    private int[] run(byte[] message) {
        List<Step> steps = plan.steps();
        List<int[]> sums = new ArrayList<>();
        IntStream.Builder sent = IntStream.builder();
        int[] accumulator = noise();
        for (Step step : steps) {
            int landed = sums.size() - plan.depth() - 2;
            if (landed >= 0 && steps.get(landed).does(Action.STORE)) {
                memory.put(steps.get(landed).target(), sums.get(landed));
            }
            int[] source = source(step, message);
            int[] before = step.does(Action.ACCUMULATE) ? accumulator : new int[size];
            accumulator = word(i -> {
                int lane = (i + step.rotation()) % size;
                return before[i] ^ (step.lanes().contains(lane) ? source[lane] : 0);
            });
            sums.add(accumulator);
            if (step.does(Action.EMIT)) {
                Arrays.stream(accumulator).forEach(sent);
            }
            if (step.does(Action.FEED)) {
                syndromes.add(accumulator);
            }
            if (step.does(Action.START)) {
                solve(plan.dense().orElseThrow(), message);
            }
        }
        return sent.build().toArray();
    }

    private int[] source(Step step, byte[] message) {
        int start = step.index() * size;
        return switch (step.source()) {
            case NONE -> noise();
            case INPUT -> word(i -> start + i < message.length ? message[start + i] : garbage.nextInt(2));
            case MEMORY -> memory.getOrDefault(step.index(), noise());
            case DENSE -> results[step.index()];
        };
    }

    private void solve(DenseStage stage, byte[] message) {
        List<DenseStage.Window> windows = stage.windows();
        results = windows.stream()
                .map(w -> word(i ->
                        i < size - w.bits() ? garbage.nextInt(2) : message[w.firstMessageBit() + w.bits() - size + i]))
                .toArray(int[][]::new);
        XorNetwork network = stage.syndromeNetwork();
        int lanes = stage.lanes();
        for (int cycle = 0; cycle < stage.cycles(); cycle++) {
            int rotation = cycle * lanes;
            int[] partials = sums(network.partials(), bit -> syndromes.get(bit / size)[(bit + rotation) % size]);
            int[] fresh = sums(network.outputs(), partial -> partials[partial]);
            int[] state = IntStream.range(0, results.length)
                    .flatMap(
                            c -> Arrays.stream(results[c], size - windows.get(c).bits(), size))
                    .toArray();
            for (int bit = 0; bit < fresh.length; bit++) {
                for (int tap : stage.windowTaps(bit)) {
                    fresh[bit] ^= state[tap];
                }
            }
            for (int column = 0; column < results.length; column++) {
                System.arraycopy(results[column], lanes, results[column], 0, size - lanes);
                System.arraycopy(fresh, column * lanes, results[column], size - lanes, lanes);
            }
        }
    }

    private static int[] sums(List<List<Integer>> sums, IntUnaryOperator input) {
        return sums.stream()
                .mapToInt(sum -> sum.stream().mapToInt(input::applyAsInt).sum() & 1)
                .toArray();
    }

    private int[] noise() {
        return word(i -> garbage.nextInt(2));
    }

    private int[] word(IntUnaryOperator bit) {
        return IntStream.range(0, size).map(bit).toArray();
    }
}
