package org.vsldpc.model.floating;

import java.util.Locale;
import org.vsldpc.codes.PublicApi;

/** When a check's new messages reach the other checks. */
@PublicApi
public enum Schedule {
    /** At once, block row by block row. */
    LAYERED,
    /** In the next iteration. */
    FLOODING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
