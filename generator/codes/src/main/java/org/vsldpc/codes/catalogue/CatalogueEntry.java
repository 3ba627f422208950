package org.vsldpc.codes.catalogue;

import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/**
 * A named code and where it comes from.
 *
 * @param origin {@code table} for a row of the paper's search tables, {@code example-N}, {@code theorem-2} or
 *     {@code figure-N} for its other codes, and {@code search-FAMILY} for a code found by this project
 * @param command the arguments of the {@code vsldpc} command that makes this matrix again
 */
@PublicApi
public record CatalogueEntry(QcCode code, String origin, String command) {
    /** The name without its circulant size, which stands for the shortest code of this kind. */
    public String shortName() {
        return code.name().substring(0, code.name().lastIndexOf(':'));
    }

    /** Whether this is one of the 60 rows of the paper's search tables. */
    public boolean isTableRow() {
        return origin.equals("table");
    }
}
