package org.vsldpc.synth;

import java.util.Locale;
import org.vsldpc.codes.PublicApi;

/** What a core is synthesized for. */
@PublicApi
public enum Target {
    /** AMD 7-series cells, by Yosys. Nothing is placed, so there is no clock rate. */
    XC7,
    /** A Lattice iCE40 HX8K, by Yosys and nextpnr. */
    ICE40,
    /** Standard cells from a Liberty file, by Yosys and OpenSTA. */
    ASIC;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
