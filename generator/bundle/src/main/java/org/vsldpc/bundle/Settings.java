package org.vsldpc.bundle;

import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.plan.Architecture;
import org.vsldpc.plan.Preset;

/**
 * All that decides the bytes of a generated folder. Start from {@link #of} and change what you need.
 *
 * @param name the prefix of every module, file and C function
 * @param iterations the default of the decoder's {@code MAX_ITERATIONS}
 */
@PublicApi
public record Settings(
        QcCode code,
        String name,
        int iterations,
        FixedPoint arithmetic,
        Architecture architecture,
        Hdl hdl,
        Memories memories) {
    /** An iteration count has eight bits in tuser. */
    public static final int MAX_ITERATIONS = 255;

    public Settings {
        Names.requirePrefix(name);
        BadInputException.requireRange("--iterations", iterations, 1, MAX_ITERATIONS);
        arithmetic.requireLayers(code.rows());
    }

    /** What {@code vsldpc generate CODE} uses when it is given no option. */
    public static Settings of(QcCode code) {
        return new Settings(
                code,
                Names.prefixFor(code.name()),
                Defaults.ITERATIONS,
                Defaults.arithmetic(code),
                Preset.plain(code),
                Hdl.VERILOG,
                Memories.INFERRED);
    }

    public Settings withName(String value) {
        return new Settings(code, value, iterations, arithmetic, architecture, hdl, memories);
    }

    public Settings withIterations(int value) {
        return new Settings(code, name, value, arithmetic, architecture, hdl, memories);
    }

    public Settings withArithmetic(FixedPoint value) {
        return new Settings(code, name, iterations, value, architecture, hdl, memories);
    }

    public Settings withArchitecture(Architecture value) {
        return new Settings(code, name, iterations, arithmetic, value, hdl, memories);
    }

    public Settings withHdl(Hdl value) {
        return new Settings(code, name, iterations, arithmetic, architecture, value, memories);
    }

    public Settings withMemories(Memories value) {
        return new Settings(code, name, iterations, arithmetic, architecture, hdl, value);
    }
}
