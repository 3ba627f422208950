package org.vsldpc.simtb.script;

import java.util.Arrays;
import java.util.List;

/**
 * How a frame's symbols, bits or LLR bytes, lie in tdata: from bit 0 up, padded to whole bytes.
 *
 * @param symbolBits 1 or 8
 */
public record Packing(int symbolsPerBeat, int symbolBits) {
    /** The packing of a top's width parameter, where 0 means a block column a beat. */
    public static Packing of(int width, int circulant, int symbolBits) {
        return new Packing(width == 0 ? circulant : width / symbolBits, symbolBits);
    }

    public int bytes() {
        return (symbolsPerBeat * symbolBits + 7) / 8;
    }

    public int beats(int symbols) {
        return (symbols + symbolsPerBeat - 1) / symbolsPerBeat;
    }

    /** Writes one beat's share of the symbols over {@code data}, whose other bits stay as the padding. */
    public byte[] place(byte[] symbols, int beat, byte[] data) {
        int first = beat * symbolsPerBeat;
        for (int i = 0; i < Math.min(symbolsPerBeat, symbols.length - first); i++) {
            int symbol = symbols[first + i];
            if (symbolBits == 8) {
                data[i] = (byte) symbol;
            } else {
                data[i / 8] = (byte) ((data[i / 8] & ~(1 << (i % 8))) | (symbol << (i % 8)));
            }
        }
        return data;
    }

    /** The first {@code count} bits that these beats carry, a byte each. */
    public byte[] bits(List<Beat> beats, int count) {
        byte[] bits = new byte[count];
        for (int i = 0; i < count; i++) {
            int lane = i % symbolsPerBeat;
            bits[i] = (byte) ((beats.get(i / symbolsPerBeat).data()[lane / 8] >> (lane % 8)) & 1);
        }
        return bits;
    }

    /** What a core takes from a frame of so many beats: missing symbols are zero, and a surplus is dropped. */
    public byte[] received(byte[] symbols, int beats) {
        byte[] kept = symbols.clone();
        Arrays.fill(kept, Math.min(kept.length, beats * symbolsPerBeat), kept.length, (byte) 0);
        return kept;
    }
}
