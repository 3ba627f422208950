package org.vsldpc.plan;

/**
 * How a plan is written down as RTL.
 *
 * @param prefix starts every module name; the caller has checked that it is an identifier
 * @param externalMemories whether each RAM is a module of its own, to be swapped for a macro
 */
public record RtlOptions(String prefix, Language language, boolean externalMemories) {
    /** A hardware description language. */
    public enum Language {
        VERILOG,
        VHDL
    }
}
