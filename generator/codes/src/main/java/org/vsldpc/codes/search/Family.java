package org.vsldpc.codes.search;

import java.util.Locale;
import java.util.OptionalInt;
import org.vsldpc.codes.PublicApi;

/** The kind of exponent matrix that a search looks for. Each family contains those before it. */
@PublicApi
public enum Family {
    /** The paper's E_U = [α_i·β^r], searched exhaustively. */
    GEOMETRIC,
    /** E_U = αᵀ·b, where b is a union of orbits of a group of units. */
    ORBIT,
    /** Any E_U. */
    FREE,
    /** Any matrix without zero blocks, vertically symmetric or not. */
    GENERAL;

    /** The VS family that usually does best: product matrices are poor at an even P, and beaten for J = 4. */
    public static Family suitedTo(int rows, OptionalInt circulant) {
        return rows == 4 || circulant.orElse(1) % 2 == 0 ? FREE : ORBIT;
    }

    Layout layout(int rows) {
        return new Layout(rows, this != GENERAL);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
