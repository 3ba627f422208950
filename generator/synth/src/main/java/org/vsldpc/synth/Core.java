package org.vsldpc.synth;

import java.util.Locale;
import org.vsldpc.codes.PublicApi;

/** The two top-level modules of a generated folder. */
@PublicApi
public enum Core {
    ENCODER,
    DECODER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
