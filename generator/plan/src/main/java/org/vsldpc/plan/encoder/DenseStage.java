package org.vsldpc.plan.encoder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.vsldpc.codes.BadInputException;

/**
 * The shift registers that solve the gap. The syndromes rotate down by {@link #lanes} bits a cycle, and each result
 * register shifts down by as many, taking new bits at its top. The top of a result register is its <i>window</i>, which
 * starts as the column's message bits. A new bit is a fixed sum of syndrome bits and window bits.
 */
public final class DenseStage {
    /** The registers between the syndromes and the result registers. */
    public static final int PIPELINE = 2;

    private static final long MAX_MATRIX_BITS = 1 << 22;

    /** The window of a result register: message bits {@code firstMessageBit} onwards. It may be empty. */
    public record Window(int firstMessageBit, int bits) {}

    private final int size;
    private final int lanes;
    private final int syndromes;
    private final List<Window> windows;
    private final List<BitSet> fromSyndromes = new ArrayList<>();
    private final List<BitSet> fromWindows = new ArrayList<>();

    /** Unrolls the recurrence of the equations {@code lanes} times. */
    DenseStage(int size, GapEquations equations, List<Window> windows, int lanes) {
        int[] used = equations.usedSyndromes();
        this.size = size;
        this.lanes = lanes;
        this.syndromes = used.length;
        this.windows = List.copyOf(windows);
        long inputs = (long) syndromes * size + windowStart(windows.size());
        if (inputs * bitsPerCycle() > MAX_MATRIX_BITS) {
            throw new BadInputException(bitsPerCycle() + " parity bits a cycle from " + inputs
                    + " stored bits pass the limit of " + MAX_MATRIX_BITS + " taps in the encoder; "
                    + (lanes > 1 ? "lower --parity-bits-per-cycle" : "use a smaller code"));
        }
        for (int bit = 0; bit < bitsPerCycle(); bit++) {
            fromSyndromes.add(new BitSet());
            fromWindows.add(new BitSet());
        }
        for (int lane = 0; lane < lanes; lane++) {
            for (int column = 0; column < windows.size(); column++) {
                unroll(equations, used, column, lane);
            }
        }
    }

    /** The bits that each result register takes in a cycle. */
    public int lanes() {
        return lanes;
    }

    /** The new bits of all result registers; those of register c start at c·lanes. */
    public int bitsPerCycle() {
        return lanes * windows.size();
    }

    /** The cycles for which the registers shift. */
    public int cycles() {
        return (size + lanes - 1) / lanes;
    }

    /** The number of syndrome registers. */
    public int syndromes() {
        return syndromes;
    }

    /** One for each result register. */
    public List<Window> windows() {
        return windows;
    }

    /** The beats of the message that hold bits of some window, ascending. */
    public List<Integer> seedBeats() {
        BitSet beats = new BitSet();
        windows.stream()
                .filter(window -> window.bits() > 0)
                .forEach(w -> beats.set(w.firstMessageBit() / size, (w.firstMessageBit() + w.bits() - 1) / size + 1));
        return beats.stream().boxed().toList();
    }

    /** What the syndromes add to the new bits. Input r·P + i is bit i of syndrome r, in the order of loading. */
    public XorNetwork syndromeNetwork() {
        return XorNetwork.of(fromSyndromes);
    }

    /** The window bits that a new bit sums, numbered through all the windows. */
    public int[] windowTaps(int newBit) {
        return fromWindows.get(newBit).stream().toArray();
    }

    /** The rotation that turns a finished result register into its block column. */
    int resultRotation(int column) {
        return -(windows.get(column).bits() + cycles() * lanes);
    }

    private void unroll(GapEquations equations, int[] used, int column, int lane) {
        BitSet syndromeBits = fromSyndromes.get(column * lanes + lane);
        BitSet windowBits = fromWindows.get(column * lanes + lane);
        for (int register = 0; register < used.length; register++) {
            for (int tap : equations.syndromeTaps(column, used[register])) {
                syndromeBits.flip(register * size + (lane + tap) % size);
            }
        }
        for (int other = 0; other <= column; other++) {
            for (int tap : equations.windowTaps(column, other)) {
                int pastWindow = lane + tap - windows.get(other).bits();
                if (pastWindow < 0) {
                    windowBits.flip(windowStart(other) + lane + tap);
                } else {
                    syndromeBits.xor(fromSyndromes.get(other * lanes + pastWindow));
                    windowBits.xor(fromWindows.get(other * lanes + pastWindow));
                }
            }
        }
    }

    private int windowStart(int column) {
        return windows.subList(0, column).stream().mapToInt(Window::bits).sum();
    }
}
