package org.vsldpc.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;

/** Whether someone is watching stderr. Java cannot tell, so the launcher says. */
final class Terminal {
    private Terminal() {}

    static boolean attached() {
        return Boolean.getBoolean("vsldpc.terminal");
    }

    /** A line for each step on a terminal, and nothing in a pipe. */
    static Consumer<String> progress(PrintWriter err) {
        return attached() ? err::println : step -> {};
    }
}
