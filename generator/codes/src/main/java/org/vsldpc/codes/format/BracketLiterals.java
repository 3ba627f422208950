package org.vsldpc.codes.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the matrix literals of MATLAB ({@code [1 2; 3 4]}), C ({@code {{1, 2}, {3, 4}}}) and Python in source text. */
final class BracketLiterals {
    private static final String NESTED = "a C or Python literal";
    private static final String OPENERS = "[{(";
    private static final String CLOSERS = "]})";
    private static final int MAX_DEPTH = 64;
    private static final int MAX_LITERALS = 1000;
    private static final int CONTEXT = 120;
    /** {@code name[rows][columns] = np.array(}, all but the name and the equals sign optional. */
    private static final Pattern ASSIGNMENT = Pattern.compile("\\b([A-Za-z_]\\w*+)\\s*+(?:\\[\\s*+(\\w*+)\\s*+]\\s*+"
            + "\\[\\s*+(\\w++)\\s*+]\\s*+)?=\\s*+(?:\\.\\.\\.\\s*+)?(?:[\\w.]++\\(\\s*+)?$");

    private static final Pattern RESHAPE = Pattern.compile("\\s*+\\)?\\.reshape\\(\\(?(\\d++), *+(\\d++)");
    private static final Pattern OPERATOR =
            Pattern.compile(" *+\\)?(?:\\.?'(?!')|\\.T\\b|\\.transpose|[-+*] *+\\d| [-+*] *+\\d)");
    private static final Pattern CONTINUATION = Pattern.compile("\\.\\.\\.[ \\t]*+\n");
    private static final Pattern BETWEEN_ROWS = Pattern.compile("[\\s,]*+(?:;\\s*+(?:\\.\\.\\.\\s*+)?)?");
    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\\[{(]*+(?:-?\\d|None|NaN)");

    /** A pair of brackets at {@code open} and {@code close}, and the pairs directly inside. */
    private record Group(int open, int close, List<Group> children) {}

    private final Source source;
    private final String text;
    private final LineIndex lines;
    private final char[] remainder;
    private final List<Table> tables = new ArrayList<>();
    private final List<Table> vectors = new ArrayList<>();

    /** Scans {@code remainder}, and blanks the literals in it. */
    BracketLiterals(Source source, char[] remainder, LineIndex lines) {
        this.source = source;
        this.remainder = remainder;
        this.lines = lines;
        this.text = new String(remainder);
        groups().forEach(this::visit);
    }

    List<Table> tables() {
        return tables;
    }

    /** Named literals of one row. They are the matrix only where a file has nothing else. */
    List<Table> vectors() {
        return vectors;
    }

    private List<Group> groups() {
        Deque<Group> open = new ArrayDeque<>(List.of(new Group(-1, -1, new ArrayList<>())));
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int closer = CLOSERS.indexOf(c);
            if (OPENERS.indexOf(c) >= 0 && startsWithNumber(i, open.size() > 1)) {
                if (open.size() > MAX_DEPTH || ++count > Source.MAX_ROWS) {
                    throw source.refuse(lines.lineOf(i), "too many brackets; keep only the matrix in the file");
                }
                open.push(new Group(i, -1, new ArrayList<>()));
            } else if (closer >= 0 && open.size() > 1) {
                Group group = open.pop();
                if (text.charAt(group.open()) != OPENERS.charAt(closer) && !isOnOneLine(group.open(), i)) {
                    throw unclosed(group);
                }
                open.element().children().add(new Group(group.open(), i, group.children()));
            }
        }
        if (open.size() > 1) {
            throw unclosed(open.element());
        }
        return open.element().children();
    }

    /** Outside a literal only a bracket that opens on a number counts, so that prose and code need not balance. */
    private boolean startsWithNumber(int bracket, boolean insideLiteral) {
        if (insideLiteral) {
            return true;
        }
        String ahead = text.substring(bracket + 1, Math.min(text.length(), bracket + 1 + 4 * CONTEXT));
        return STARTS_WITH_NUMBER.matcher(ahead.replace("...", " ")).lookingAt();
    }

    private boolean isOnOneLine(int from, int to) {
        return lines.lineOf(from) == lines.lineOf(to);
    }

    private RuntimeException unclosed(Group group) {
        return source.refuse(
                lines.lineOf(group.open()),
                "the '" + text.charAt(group.open()) + "' here is never closed; the file may be cut short");
    }

    private void visit(Group group) {
        List<Group> children = group.children();
        if (children.isEmpty()) {
            // Round brackets with no rows inside are a call or a remark.
            offer(group, text.charAt(group.open()) == '(' ? List.of() : flatRows(group), "a MATLAB matrix");
        } else if (text.charAt(group.open()) == '(' && children.size() == 1) {
            visit(children.get(0));
        } else if (children.stream().allMatch(child -> child.children().isEmpty())) {
            offer(group, nestedRows(group), NESTED);
        } else if (children.stream().anyMatch(child -> child.children().isEmpty() && hasComma(child))) {
            offerTangled(group);
        } else {
            children.forEach(this::visit);
        }
    }

    /** Numbers nested more deeply in some rows than in others: a matrix, but none that can be read. */
    private void offerTangled(Group group) {
        List<Row> rows = flatRows(group);
        if (rows.stream().allMatch(Row::isData)) {
            tables.add(new Table(NESTED, "", rows.subList(0, 1))
                    .withFault("a row has brackets inside it; write a block of weight 2 as 3&7"));
            Comments.erase(remainder, group.open(), group.close() + 1);
        }
    }

    private boolean hasComma(Group group) {
        return text.substring(group.open(), group.close()).contains(",");
    }

    private List<Row> flatRows(Group group) {
        String body = CONTINUATION
                .matcher(text.substring(group.open() + 1, group.close()))
                .replaceAll(dots -> " ".repeat(dots.group().length()));
        List<Row> rows = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= body.length(); i++) {
            if (i == body.length() || body.charAt(i) == ';' || body.charAt(i) == '\n') {
                addRow(rows, group.open() + 1 + start, body.substring(start, i));
                start = i + 1;
            }
        }
        return rows;
    }

    private List<Row> nestedRows(Group group) {
        List<Row> rows = new ArrayList<>();
        int position = group.open() + 1;
        for (Group child : group.children()) {
            addStray(rows, position, child.open());
            addRow(rows, child.open(), text.substring(child.open() + 1, child.close()));
            position = child.close() + 1;
        }
        addStray(rows, position, group.close());
        return rows;
    }

    /** Anything but separators between rows becomes a row that the table's check will refuse. */
    private void addStray(List<Row> rows, int from, int to) {
        String between = text.substring(from, to);
        if (!BETWEEN_ROWS.matcher(between).matches()) {
            addRow(rows, to - between.replaceFirst("[\\s,;]*+", "").length(), between);
        }
    }

    /** In a literal a comma always separates. */
    private void addRow(List<Row> rows, int position, String rowText) {
        if (!rowText.isBlank()) {
            String spaced = rowText.replace('\n', ' ').replace('\t', ' ').replace(",", ", ");
            Row row = source.row(lines.lineOf(position), spaced);
            if (!row.isBlank()) {
                rows.add(row);
            }
        }
    }

    private void offer(Group group, List<Row> rows, String form) {
        boolean oneColumn = rows.stream().allMatch(row -> row.width() < 2) && !source.isSigned();
        if (rows.isEmpty() || oneColumn || tables.size() + vectors.size() > MAX_LITERALS) {
            return;
        }
        Matcher assignment = ASSIGNMENT.matcher(text.substring(Math.max(0, group.open() - CONTEXT), group.open()));
        boolean named = assignment.find();
        Table table = new Table(form, named ? assignment.group(1) : "", rows);
        Matcher reshape = RESHAPE.matcher(text).region(group.close() + 1, text.length());
        if (named && assignment.group(3) != null) {
            table = shaped(table, size(assignment.group(2)), size(assignment.group(3)), group);
        } else if (reshape.lookingAt()) {
            table = shaped(table, size(reshape.group(1)), size(reshape.group(2)), group);
        }
        boolean quoted = group.open() > 0 && text.charAt(group.open() - 1) == '\'';
        if (!quoted
                && OPERATOR.matcher(text)
                        .region(group.close() + 1, text.length())
                        .lookingAt()) {
            table = table.withFault("the matrix is transposed or changed after its closing bracket; write the result");
        }
        if (table.isNumeric() && table.rows().size() > 1) {
            tables.add(table);
            Comments.erase(remainder, group.open(), group.close() + 1);
        } else if (table.isNumeric() && named) {
            vectors.add(table);
        }
    }

    /** A declared size, or 0 if it is left out or is a name. */
    private static int size(String declared) {
        return declared.matches("\\d{1,7}") ? Integer.parseInt(declared) : 0;
    }

    /** Holds a table to its declared shape. A flat list takes that shape, wherever its lines were wrapped. */
    private static Table shaped(Table table, int rows, int columns, Group group) {
        int[] all = table.rows().stream()
                .flatMapToInt(row -> Arrays.stream(row.cells()))
                .toArray();
        boolean plain = table.rows().stream()
                .allMatch(row -> row.words() == 0 && row.sums().isEmpty());
        Table result = table;
        if (group.children().isEmpty() && plain && columns > 0 && all.length % columns == 0) {
            List<Row> cut = new ArrayList<>();
            for (int start = 0; start < all.length; start += columns) {
                cut.add(Row.of(table.line(), Arrays.copyOfRange(all, start, start + columns)));
            }
            result = new Table(NESTED, table.label(), cut);
        }
        boolean fits = (rows == 0 || rows == result.rows().size()) && (columns == 0 || columns == result.width());
        return fits
                ? result
                : result.withFault("the matrix has " + result.rows().size() + " rows of " + result.width()
                        + ", which is not its declared size; correct one of them");
    }
}
