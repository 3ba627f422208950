package org.vsldpc.codes.standard;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

/**
 * The mother codes of 5G NR (3GPP TS 38.212, 5.3.2), with their first two block columns punctured. {@code nr:bg1:384}
 * has every layer, and {@code nr:bg1:384:8} the first eight, for a higher rate.
 */
public final class NrCodes {
    /** The block columns that NR never transmits. */
    private static final List<Integer> PUNCTURED = List.of(0, 1);

    /** Lifting set i holds the sizes SET_BASES[i] · 2^j. */
    private static final List<Integer> SET_BASES = List.of(2, 3, 5, 7, 9, 11, 13, 15);

    private static final int MAX_LIFTING = 384;
    private static final int CORE_LAYERS = 4;
    private static final int GRAPH_1_MESSAGE_COLUMNS = 22;
    private static final int GRAPH_2_MESSAGE_COLUMNS = 10;
    private static final Pattern NAME = Pattern.compile("nr:bg([12]):(\\d{1,9})(?::(\\d{1,9}))?");

    private NrCodes() {}

    /** The 51 lifting sizes, rising. */
    public static List<Integer> liftingSizes() {
        return IntStream.rangeClosed(2, MAX_LIFTING)
                .filter(size -> findSet(size).isPresent())
                .boxed()
                .toList();
    }

    /** The set index i_LS, 0..7, that holds a lifting size. */
    public static int liftingSet(int size) {
        return findSet(size)
                .orElseThrow(() -> new BadInputException("5G NR has no lifting size " + size + "; choose one of "
                        + liftingSizes().stream().map(String::valueOf).collect(Collectors.joining(", "))));
    }

    public static QcCode byName(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            throw new BadInputException("there is no code " + name
                    + "; write nr:bg1:Z or nr:bg2:Z, with a lifting size Z such as 16 or 384");
        }
        int graph = Integer.parseInt(parts.group(1));
        int size = Integer.parseInt(parts.group(2));
        ShiftTable table = ShiftTable.load("nr.txt", "bg" + graph);
        int rows = table.rows().size();
        int columns = rows + (graph == 1 ? GRAPH_1_MESSAGE_COLUMNS : GRAPH_2_MESSAGE_COLUMNS);
        QcCode mother = QcCode.of("nr:bg" + graph + ":" + size, rows, columns, size, table.lift(liftingSet(size), size))
                .withPunctured(PUNCTURED);
        return parts.group(3) == null ? mother : firstLayers(mother, Integer.parseInt(parts.group(3)));
    }

    /** A lifted base graph cut to its first layers, without the parity columns of the others. */
    public static QcCode firstLayers(QcCode code, int layers) {
        int messageColumns = code.columns() - code.rows();
        int columns = messageColumns + layers;
        boolean baseGraph = messageColumns == GRAPH_1_MESSAGE_COLUMNS || messageColumns == GRAPH_2_MESSAGE_COLUMNS;
        if (!baseGraph
                || code.circulants().stream()
                        .anyMatch(c -> c.column() > messageColumns + Math.max(c.row(), CORE_LAYERS - 1))
                || code.rows() <= CORE_LAYERS
                || code.columnDegrees()[code.columns() - 1] != 1) {
            throw new BadInputException(
                    "--layers shortens a 5G NR base graph, and " + code.name() + " is none; leave it out");
        }
        BadInputException.requireRange("--layers", layers, CORE_LAYERS, code.rows());
        if (layers == code.rows()) {
            return code;
        }
        String name = code.name().replaceFirst("^(nr:bg.:\\d+):\\d+$", "$1") + ":" + layers;
        List<Circulant> kept =
                code.circulants().stream().filter(c -> c.row() < layers).toList();
        return QcCode.of(name, layers, columns, code.circulant(), kept)
                .withPunctured(code.puncturedColumns().stream()
                        .filter(column -> column < columns)
                        .toList());
    }

    private static OptionalInt findSet(int size) {
        return IntStream.range(0, SET_BASES.size())
                .filter(set -> size > 0
                        && size <= MAX_LIFTING
                        && size % SET_BASES.get(set) == 0
                        && Integer.bitCount(size / SET_BASES.get(set)) == 1)
                .findFirst();
    }
}
