package org.vsldpc.bundle;

import org.vsldpc.codes.PublicApi;

/** The languages of a generated folder. */
@PublicApi
public enum Hdl {
    VERILOG,
    /** VHDL in {@code vhdl/}, and the same design as Verilog for the tools that read nothing else. */
    VHDL
}
