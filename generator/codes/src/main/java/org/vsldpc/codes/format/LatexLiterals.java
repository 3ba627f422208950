package org.vsldpc.codes.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds LaTeX matrices: {@code bmatrix} and its kin, {@code array} and {@code tabular}. */
final class LatexLiterals {
    private static final Pattern BEGIN = Pattern.compile(
            "\\\\begin\\{(?:([pbBvV]?(?:small)?matrix\\*?)}(?:\\[\\w])?|(array|tabular)}\\s*+(?:\\[\\w])?(?=\\{))");
    private static final Pattern ROW_END = Pattern.compile("\\\\\\\\(?:\\[[^]\\n]{0,20}])?|\\\\cr\\b");
    private static final Pattern MARKUP = Pattern.compile(
            "\\\\(?:phantom|cline|hspace)\\{[^}]{0,20}}"
                    + "|\\\\(?:hline|hdashline|toprule|midrule|bottomrule|mathbf|textbf|mathrm|text|bm|bf|quad|[,;:! ])|[${}~]");

    private LatexLiterals() {}

    /** The matrices in {@code remainder}, which are blanked in it. */
    static List<Table> find(Source source, char[] remainder, LineIndex lines) {
        String text = new String(remainder);
        List<Table> tables = new ArrayList<>();
        Matcher begin = BEGIN.matcher(text);
        for (int from = 0; begin.find(from); ) {
            boolean hasColumnSpec = begin.group(1) == null;
            String closer = "\\end{" + begin.group(hasColumnSpec ? 2 : 1) + "}";
            int end = text.indexOf(closer, begin.end());
            if (end < 0) {
                throw source.refuse(lines.lineOf(begin.start()), closer + " is missing; the file may be cut short");
            }
            int start = hasColumnSpec ? afterBraces(text, begin.end(), end) : begin.end();
            Table table = new Table("a LaTeX matrix", "", rows(source, text, start, end, lines));
            if (table.isNumeric()) {
                tables.add(table);
            }
            from = end + closer.length();
            Comments.erase(remainder, begin.start(), from);
        }
        return tables;
    }

    private static int afterBraces(String text, int open, int limit) {
        int depth = 0;
        int i = open;
        do {
            char c = text.charAt(i++);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        } while (depth > 0 && i < limit);
        return i;
    }

    private static List<Row> rows(Source source, String text, int start, int end, LineIndex lines) {
        List<Row> rows = new ArrayList<>();
        Matcher rowEnd = ROW_END.matcher(text).region(start, end);
        for (int from = start; from < end; ) {
            boolean more = rowEnd.find();
            String raw = text.substring(from, more ? rowEnd.start() : end);
            String cells = MARKUP.matcher(raw)
                    .replaceAll("")
                    .replaceAll("-\\s++", "-")
                    .replaceAll("\\s++", " ")
                    .replaceAll("(?<!\\\\)&", ";")
                    .replace("\\&", "&");
            Row row = source.row(
                    lines.lineOf(from + raw.length() - raw.stripLeading().length()), cells);
            boolean heading = rows.isEmpty() && row.width() == 0;
            if (!row.isBlank() && !heading) {
                rows.add(row);
            }
            from = more ? rowEnd.end() : end;
        }
        return rows;
    }
}
