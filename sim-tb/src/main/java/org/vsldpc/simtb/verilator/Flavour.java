package org.vsldpc.simtb.verilator;

import java.util.List;

/** What a build is for. */
public enum Flavour {
    /** -Og compiles Verilator's code nearly as quickly as -O0 does, and runs it three times as fast. */
    PLAIN("-Og"),
    WAVES("-O0"),
    COVERAGE("-O0");

    private final String optimisation;

    Flavour(String optimisation) {
        this.optimisation = optimisation;
    }

    String optimisation() {
        return optimisation;
    }

    List<String> verilatorFlags() {
        return switch (this) {
            case PLAIN -> List.of();
            case WAVES -> List.of("--trace", "--trace-max-width", "65536");
            case COVERAGE -> List.of("--coverage-line");
        };
    }

    List<String> defines() {
        return List.of("-DVM_TRACE=" + (this == WAVES ? 1 : 0), "-DVM_COVERAGE=" + (this == COVERAGE ? 1 : 0));
    }

    /** The parts of Verilator's runtime that only this flavour links. */
    List<String> runtimeSources() {
        return switch (this) {
            case PLAIN -> List.of();
            case WAVES -> List.of("verilated_vcd_c.cpp");
            case COVERAGE -> List.of("verilated_cov.cpp");
        };
    }
}
