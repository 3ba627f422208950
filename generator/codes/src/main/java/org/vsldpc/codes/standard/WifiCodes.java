package org.vsldpc.codes.standard;

import java.util.List;
import java.util.stream.Stream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;

/** The twelve LDPC codes of IEEE 802.11n, which 802.11ac and 802.11ax also use. */
public final class WifiCodes {
    private static final int COLUMNS = 24;

    private WifiCodes() {}

    public static List<String> names() {
        return Stream.of(648, 1296, 1944)
                .flatMap(n -> Stream.of("1/2", "2/3", "3/4", "5/6").map(rate -> "wifi:" + n + ":" + rate))
                .toList();
    }

    public static QcCode byName(String name) {
        if (!names().contains(name)) {
            throw new BadInputException("there is no code " + name
                    + "; write wifi:N:RATE, with N 648, 1296 or 1944 and RATE 1/2, 2/3, 3/4 or 5/6");
        }
        String[] parts = name.split(":", -1);
        int circulant = Integer.parseInt(parts[1]) / COLUMNS;
        ShiftTable table = ShiftTable.load("wifi.txt", parts[1] + " " + parts[2]);
        int rows = table.rows().size();
        return QcCode.of(name, rows, COLUMNS, circulant, table.lift(0, circulant));
    }
}
