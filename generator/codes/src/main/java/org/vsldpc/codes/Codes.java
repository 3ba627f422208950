package org.vsldpc.codes;

import java.util.Locale;
import org.vsldpc.codes.catalogue.Catalogue;
import org.vsldpc.codes.standard.NrCodes;
import org.vsldpc.codes.standard.WifiCodes;

/** The codes that have names: the catalogue's, and those of IEEE 802.11n and 5G NR. */
@PublicApi
public final class Codes {
    /** One name of each family, for messages. */
    public static final String EXAMPLES = "vs:6x12:169, wifi:648:1/2 or nr:bg1:384";

    private Codes() {}

    /** The code with this name, in any case: {@code vs:6x12:169}, {@code wifi:648:1/2}, {@code nr:bg1:384}. */
    public static QcCode byName(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        return switch (lower.split(":", -1)[0]) {
            case "wifi" -> WifiCodes.byName(lower);
            case "nr" -> NrCodes.byName(lower);
            default -> Catalogue.code(lower);
        };
    }

    /** Whether {@code text} has the shape of a name, {@code family:details}. The name may still be unknown. */
    public static boolean looksLikeName(String text) {
        return text.strip().matches("[A-Za-z][A-Za-z0-9-]+:.*");
    }
}
