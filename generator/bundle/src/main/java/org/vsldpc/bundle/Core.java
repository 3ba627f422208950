package org.vsldpc.bundle;

import java.util.Locale;
import org.vsldpc.codes.PublicApi;

/** The two cores of a generated folder. */
@PublicApi
public enum Core {
    ENCODER,
    DECODER;

    public String top(Manifest manifest) {
        return this == ENCODER ? manifest.encoderTop() : manifest.decoderTop();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
