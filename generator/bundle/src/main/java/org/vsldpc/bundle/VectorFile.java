package org.vsldpc.bundle;

import java.util.HexFormat;

/** The beats of one stream for {@code $readmemh}, a line each: tuser, tlast and tdata, joined by underscores. */
final class VectorFile {
    private final StreamShape shape;
    private final StringBuilder text = new StringBuilder();
    private int lines;

    VectorFile(StreamShape shape) {
        this.shape = shape;
    }

    /** Adds a frame of bits or LLRs. It may be shorter or longer than the stream's frames. */
    void add(int tuser, byte[] units) {
        int unitBits = shape.unitBits();
        int perBeat = shape.columnBits() / unitBits;
        for (int first = 0; first < units.length; first += perBeat) {
            byte[] bigEndian = new byte[shape.portBits() / Byte.SIZE];
            for (int i = 0; i < perBeat && first + i < units.length; i++) {
                int bit = i * unitBits;
                bigEndian[bigEndian.length - 1 - bit / Byte.SIZE] |= (byte) (units[first + i] << (bit % Byte.SIZE));
            }
            text.append(HexFormat.of().toHexDigits(tuser))
                    .append(first + perBeat < units.length ? "_0_" : "_1_")
                    .append(HexFormat.of().formatHex(bigEndian))
                    .append('\n');
            lines++;
        }
    }

    int lines() {
        return lines;
    }

    String text() {
        return text.toString();
    }
}
