package org.vsldpc.codes.search;

import java.util.Optional;
import java.util.OptionalInt;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;

/**
 * What to search for. The same request gives the same code, on any machine and any number of threads.
 *
 * @param circulant the one P to try; empty to find the smallest
 * @param shape the one shape to try, which needs a circulant size; empty to let the search choose
 * @param budget the most trials to run; the geometric family is exhaustive, and uses neither this nor the seed
 * @param exhaustive whether to try every free or general matrix, which needs no seed and proves a size minimal
 */
@PublicApi
public record SearchRequest(
        Family family,
        int rows,
        int columns,
        OptionalInt circulant,
        Optional<String> shape,
        long seed,
        long budget,
        boolean exhaustive) {
    public static final int MAX_ROWS = 8;
    public static final int MAX_COLUMNS = 64;
    public static final int MAX_CIRCULANT = 8192;

    public SearchRequest {
        BadInputException.requireRange("the number of rows", rows, 3, MAX_ROWS);
        BadInputException.requireRange("the number of columns", columns, 3, MAX_COLUMNS);
        if (circulant.isPresent()) {
            int size = BadInputException.requireRange("the circulant size", circulant.getAsInt(), 1, MAX_CIRCULANT);
            if (size < lowerBound(rows, columns)) {
                throw new BadInputException("no (" + rows + "," + columns + ") code of girth 8 has P = " + size
                        + "; choose P >= (J-1)(L-1)+1 = " + lowerBound(rows, columns));
            }
        }
        if (budget < 1) {
            throw new BadInputException("the budget is " + budget + "; allow one trial or more");
        }
        if (exhaustive) {
            if (family == Family.GEOMETRIC || family == Family.ORBIT || shape.isPresent()) {
                throw new BadInputException("an exhaustive search takes the free or the general family, and no shape");
            }
            int least = circulant.orElse(lowerBound(rows, columns));
            int most = ColumnPairs.maxCirculant(family.layout(rows));
            if (least > most) {
                throw new BadInputException("an exhaustive " + family + " search with " + rows + " rows reaches P = "
                        + most + ", and this one starts at " + least + "; use a search that is not exhaustive");
            }
        }
        if (shape.isPresent()) {
            if (circulant.isEmpty() || family == Family.GEOMETRIC) {
                throw new BadInputException("a shape needs a circulant size, and a family other than geometric");
            }
            Shape parsed = Shape.parse(family.layout(rows), circulant.getAsInt(), shape.get());
            if (family == Family.ORBIT && parsed.span().size() > 1) {
                throw new BadInputException("an orbit shape has one vector, the multipliers; use the free family");
            }
        }
    }

    /** A search for the smallest P, with seed 1 and a budget of 1000 trials. */
    public static SearchRequest of(Family family, int rows, int columns) {
        return new SearchRequest(family, rows, columns, OptionalInt.empty(), Optional.empty(), 1, 1000, false);
    }

    /** No (J, L) matrix without zero blocks has girth 8 at a smaller P. */
    public static int lowerBound(int rows, int columns) {
        return (rows - 1) * (columns - 1) + 1;
    }

    public SearchRequest withCirculant(int size) {
        return new SearchRequest(family, rows, columns, OptionalInt.of(size), shape, seed, budget, exhaustive);
    }

    public SearchRequest withShape(String text) {
        return new SearchRequest(family, rows, columns, circulant, Optional.of(text), seed, budget, exhaustive);
    }

    public SearchRequest withSeed(long newSeed) {
        return new SearchRequest(family, rows, columns, circulant, shape, newSeed, budget, exhaustive);
    }

    public SearchRequest withBudget(long trials) {
        return new SearchRequest(family, rows, columns, circulant, shape, seed, trials, exhaustive);
    }

    /** The exhaustive form of this search, with a budget that lets it finish. */
    public SearchRequest exhaustively() {
        return new SearchRequest(family, rows, columns, circulant, shape, seed, Long.MAX_VALUE, true);
    }

    /** The arguments of the {@code vsldpc} command that runs this request. */
    public String command() {
        return "search --rows " + rows + " --columns " + columns + " --family " + family
                + (circulant.isPresent() ? " --circulant " + circulant.getAsInt() : "")
                + shape.map(text -> " --shape " + text).orElse("")
                + (family == Family.GEOMETRIC
                        ? ""
                        : (exhaustive ? " --exhaustive" : " --seed " + seed) + " --budget " + budget);
    }
}
