package org.vsldpc.codes.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.format.ReadOptions.Layout;

/** Recognises a matrix file by its content, and hands it to the reader of its format. */
final class MatrixReader {

    private static final int LISTED = 12;

    private final Source source;
    private final Layout layout;

    private MatrixReader(Source source) {
        this.source = source;
        boolean ourTable = source.isSigned() && !source.statedCirculants().isEmpty();
        this.layout = ourTable ? Layout.TABLE : source.options().layout();
    }

    static Reading read(Source source) {
        if (JsonReader.matches(source.text())) {
            return JsonReader.read(source);
        }
        Reading reading = new MatrixReader(source).readText();
        if (reading.code().circulants().isEmpty()) {
            throw source.refuse("every block is zero, so there is no code; check the matrix");
        }
        QcCode code = reading.code().withClaimedGirth(source.statedGirth().orElse(0));
        List<Integer> punctured = source.statedPuncturing();
        return punctured.isEmpty()
                ? new Reading(code, reading.explanation())
                : new Reading(
                        source.at(0, () -> code.withPunctured(punctured)),
                        reading.explanation() + ", " + punctured.size() + " of the block columns punctured");
    }

    private Reading readText() {
        char[] remainder = Comments.blank(source).toCharArray();
        var index = new LineIndex(source.text());
        List<Table> tables = new ArrayList<>(LatexLiterals.find(source, remainder, index));
        var literals = new BracketLiterals(source, remainder, index);
        tables.addAll(literals.tables());
        List<Row> lines = new ArrayList<>();
        new String(remainder).lines().forEach(line -> lines.add(source.row(lines.size() + 1, line)));
        List<Row> data = lines.stream().filter(Row::isData).toList();

        lines.stream()
                .takeWhile(row -> !row.isData())
                .filter(Row::isOversizedHeader)
                .findFirst()
                .ifPresent(row -> {
                    throw source.refuse(row.line(), row.complaint());
                });

        if (!tables.isEmpty()) {
            PlainTables.find(source, lines).stream()
                    .filter(table -> table.rows().size() > 1)
                    .forEach(tables::add);
            tables.sort(Comparator.comparingInt(Table::line));
        } else if (data.isEmpty()) {
            tables.addAll(literals.vectors());
        } else if (is(Layout.ALIST, AlistReader.matches(data))) {
            return AlistReader.read(source, lines);
        } else if (is(Layout.QC, QcTables.matches(data))) {
            tables.addAll(QcTables.find(source, lines));
        } else if (layout == Layout.AUTO && NrShiftTable.matches(data)) {
            tables.add(NrShiftTable.table(source, lines));
        } else {
            PlainTables.requireNoDamagedRow(source, lines, data.get(0).width());
            tables.addAll(PlainTables.find(source, lines));
        }
        if (tables.isEmpty()) {
            PlainTables.requireNoDamagedRow(source, lines, 3);
            throw source.refuse("no matrix found; give a .qc file, an alist, a table of exponents or a matrix literal");
        }
        return interpret(choose(tables), tables.size() == 1);
    }

    private boolean is(Layout wanted, boolean looksSo) {
        return layout == wanted || (layout == Layout.AUTO && looksSo);
    }

    private Table choose(List<Table> tables) {
        Optional<String> choice = source.options().matrix();
        if (choice.isEmpty() && tables.size() == 1) {
            return tables.get(0);
        }
        boolean stackable = tables.stream()
                .allMatch(table -> table.circulant().isEmpty()
                        && table.width() == tables.get(0).width());
        if (stackable && choice.equals(Optional.of("all"))) {
            return new Table(
                    tables.get(0).form(),
                    "",
                    tables.stream().flatMap(table -> table.rows().stream()).toList());
        }
        List<Table> chosen = IntStream.range(0, tables.size())
                .filter(i -> choice.equals(Optional.of(String.valueOf(i + 1)))
                        || choice.equals(Optional.of(tables.get(i).label())))
                .mapToObj(tables::get)
                .toList();
        if (chosen.size() == 1) {
            return chosen.get(0);
        }
        String list = IntStream.range(0, Math.min(LISTED, tables.size()))
                .mapToObj(i -> (i + 1) + " (" + tables.get(i).summary() + ")")
                .collect(Collectors.joining(", ", "", tables.size() > LISTED ? ", ..." : ""));
        throw source.refuse(
                (tables.size() == 1 ? "there is one matrix: " : "there are " + tables.size() + " matrices: ") + list
                        + "; choose one, as in --matrix 1" + (stackable ? ", or stack them with --matrix all" : ""));
    }

    private Reading interpret(Table table, boolean alone) {
        table.requireRectangle(source);
        // Among several matrices, nothing ties a stated size to the chosen one.
        List<Integer> stated = alone ? source.statedCirculants() : List.of();
        return table.circulant().isEmpty() && isBinary(table, stated)
                ? BinaryMatrix.of(table).read(source, "a matrix of 0s and 1s")
                : ExponentReader.read(source, table, stated, source.isSigned());
    }

    private boolean isBinary(Table table, List<Integer> stated) {
        Optional<Row> other =
                table.rows().stream().filter(row -> !row.allWithin(0, 1)).findFirst();
        if (layout == Layout.BINARY && other.isPresent()) {
            throw source.refuse(other.get().line(), "an entry is neither 0 nor 1; leave out --read-as binary");
        }
        if (layout != Layout.AUTO || other.isPresent()) {
            return layout == Layout.BINARY;
        }
        int size = source.options().circulant().orElse(stated.isEmpty() ? 1 : stated.get(0));
        if (size > 1 && BinaryMatrix.of(table).isQuasiCyclic(size)) {
            throw source.refuse(
                    table.line(),
                    "a table of 0s and 1s may be H itself or its exponents; say which with --read-as binary or --read-as table");
        }
        return size == 1;
    }
}
