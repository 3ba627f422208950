package org.vsldpc.cli;

/** Bits of a byte each, as 0s and 1s. */
final class BitText {
    private BitText() {}

    static String of(byte[] bits) {
        var text = new StringBuilder(bits.length);
        for (byte bit : bits) {
            text.append((char) ('0' + bit));
        }
        return text.toString();
    }
}
