package org.vsldpc.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.catalogue.Catalogue;
import org.vsldpc.codes.catalogue.CatalogueEntry;
import org.vsldpc.codes.construction.FourRowCodes;
import org.vsldpc.codes.construction.ProductCodes;
import org.vsldpc.codes.construction.Residues;
import org.vsldpc.codes.construction.SequenceCodes;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The parameters of a construction. One that the chosen method would ignore is refused. */
final class ConstructionOptions {
    private static final String METHODS =
            "sequence, sidon, es, td, gcd, dds, max-function, lemma3, base-expansion, theorem2, geometric, irs or upper";

    @Spec
    private CommandSpec options;

    @Option(names = "--rows", paramLabel = "J", description = "The column weight.")
    private @Nullable Integer rows;

    @Option(names = "--columns", paramLabel = "L", description = "The row weight.")
    private @Nullable Integer columns;

    @Option(names = "--circulant", paramLabel = "P", description = "Default: the smallest that the method allows.")
    private @Nullable Integer circulant;

    @Option(
            names = {"--alphas", "--alpha"},
            paramLabel = "LIST",
            description = "The multipliers of E_U's rows. With --rows, the leading 1 may be left out.")
    private @Nullable String alphas;

    @Option(
            names = {"--beta", "--gamma", "--sequence"},
            paramLabel = "LIST",
            description = "The sequence along the columns; for geometric, its ratio.")
    private @Nullable String beta;

    @Option(names = "--multiplier", paramLabel = "A", description = "For irs: the rows are 0, 1, A, A^2, ...")
    private @Nullable Integer multiplier;

    @Option(
            names = {"--row", "--set"},
            paramLabel = "LIST",
            description = "A row of exponents or a difference set; repeat it for each.")
    private List<String> lists = new ArrayList<>();

    private final Set<String> used = new HashSet<>(Set.of("--rows", "--columns", "--circulant"));
    private String method = "";

    QcCode build(String name) {
        method = name.toLowerCase(Locale.ROOT);
        QcCode code = construct(circulant == null ? OptionalInt.empty() : OptionalInt.of(circulant));
        for (OptionSpec option : options.options()) {
            if (!option.originalStringValues().isEmpty() && !used.contains(option.names()[0])) {
                throw new BadInputException(
                        method + " has no use for " + String.join(" or ", option.names()) + "; leave it out");
            }
        }
        requireMatch("--rows", rows, code.rows());
        requireMatch("--columns", columns, code.columns());
        return code;
    }

    private QcCode construct(OptionalInt size) {
        return switch (method) {
            case "sequence" -> SequenceCodes.sequence(list("--beta", beta), size);
            case "sidon" -> SequenceCodes.sidon(columns(), size);
            case "es" -> SequenceCodes.es(columns(), size);
            case "td" -> SequenceCodes.td(columns(), size);
            case "gcd" -> FourRowCodes.gcd(columns(), size);
            case "dds" ->
                lists.isEmpty()
                        ? FourRowCodes.dds(columns(), size)
                        : FourRowCodes.dds(two("--set")[0], two("--set")[1], size);
            case "max-function" -> FourRowCodes.maxFunction(columns(), size);
            case "lemma3" -> FourRowCodes.lemma3(two("--row")[0], two("--row")[1], need("--circulant", circulant));
            case "base-expansion" -> ProductCodes.baseExpansion(rows == null ? 5 : rows, columns(), size);
            case "theorem2" -> ProductCodes.theorem2(columns(), size);
            case "geometric" -> geometric(size);
            case "irs" -> irs(size);
            case "upper" -> {
                need("--row", lists.isEmpty() ? null : lists);
                yield ProductCodes.upper(rows == null ? 2 * lists.size() : rows, lists("--row"), size);
            }
            default -> throw new BadInputException("there is no construction '" + method + "'; choose " + METHODS);
        };
    }

    private QcCode geometric(OptionalInt size) {
        int[] given = list("--alphas", alphas);
        int[] ratio = list("--beta", beta);
        if (ratio.length != 1) {
            throw new BadInputException("geometric takes one --beta, the ratio; give a single number");
        }
        int height = rows == null ? 2 * given.length : rows;
        int[] all = given.length == height / 2 - 1
                ? IntStream.concat(IntStream.of(1), Arrays.stream(given)).toArray()
                : given;
        return ProductCodes.geometric(height, columns(), all, ratio[0], size);
    }

    /** With no parameters, the code of that size that the paper compares with. */
    private QcCode irs(OptionalInt size) {
        int height = rows == null ? 6 : rows;
        Optional<CatalogueEntry> known =
                Catalogue.find("irs:" + height + "x" + columns + (size.isPresent() ? ":" + size.getAsInt() : ""));
        if (multiplier == null && beta == null && known.isPresent()) {
            return known.get().code();
        }
        return ProductCodes.irs(height, need("--multiplier", multiplier), list("--beta", beta), size);
    }

    private int columns() {
        return need("--columns", columns);
    }

    private <T> T need(String option, @Nullable T value) {
        if (value == null) {
            throw new BadInputException(method + " needs " + option + "; see 'vsldpc construct --help'");
        }
        used.add(option);
        return value;
    }

    private int[][] two(String option) {
        if (lists.size() != 2) {
            throw new BadInputException(
                    method + " needs two lists, not " + lists.size() + "; give " + option + " twice");
        }
        return lists(option);
    }

    private int[][] lists(String option) {
        used.add("--row");
        return lists.stream().map(text -> list(option, text)).toArray(int[][]::new);
    }

    private int[] list(String option, @Nullable String text) {
        try {
            return Residues.parse(
                    need(option, text).replaceAll("[\\[\\]{}]", "").strip().replaceAll("\\s*,\\s*|\\s+", ","));
        } catch (NumberFormatException e) {
            throw new BadInputException(option + " is no list of integers; write it as in 0,1,-2,3", e);
        }
    }

    private void requireMatch(String option, @Nullable Integer asked, int built) {
        if (asked != null && asked != built) {
            throw new BadInputException(option + " is " + asked + ", but " + method + " makes " + built
                    + " here; leave " + option + " out, or see 'vsldpc construct --help' for another method");
        }
    }
}
