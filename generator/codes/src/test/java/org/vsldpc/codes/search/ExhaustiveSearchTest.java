package org.vsldpc.codes.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.cycles.ExpandedGraph;

class ExhaustiveSearchTest {
    @ParameterizedTest
    @CsvSource({
        "GENERAL, 3, 4, 7, 11",
        "GENERAL, 4, 3, 7, 10",
        "FREE, 3, 5, 9, 20",
        "FREE, 4, 4, 10, 16",
        "FREE, 5, 3, 9, 16",
        "FREE, 6, 3, 14, 19"
    })
    void aCodeIsFoundExactlyWhereBruteForceFindsOne(Family family, int rows, int columns, int from, int to) {
        SearchRequest request = SearchRequest.of(family, rows, columns).exhaustively();
        List<Integer> exist = IntStream.rangeClosed(from, to)
                .filter(size -> exists(columns, size, List.of(new int[rows]), allColumns(family.layout(rows), size)))
                .boxed()
                .toList();
        assertThat(exist).isNotEmpty().hasSizeLessThanOrEqualTo(to - from);
        assertThat(IntStream.rangeClosed(from, to)
                        .filter(size ->
                                Search.run(request.withCirculant(size)).best().isPresent()))
                .isEqualTo(exist);
    }

    private static List<int[]> allColumns(Layout layout, int size) {
        return IntStream.range(1, (int) Math.pow(size, layout.coordinates()))
                .mapToObj(number -> IntStream.range(0, layout.coordinates())
                        .map(i -> number / (int) Math.pow(size, i) % size)
                        .toArray())
                .map(digits -> layout.column(digits, size))
                .toList();
    }

    /** Tries every set of columns that holds the chosen ones, with no use of symmetry. */
    private static boolean exists(int columns, int size, List<int[]> chosen, List<int[]> offered) {
        int[] x = chosen.get(chosen.size() - 1);
        List<int[]> fitting = offered.stream()
                .filter(z -> chosen.stream().noneMatch(y -> closeACycle(x, y, z, size)))
                .toList();
        return chosen.size() == columns
                || IntStream.range(0, fitting.size()).anyMatch(i -> {
                    List<int[]> more = new ArrayList<>(chosen);
                    more.add(fitting.get(i));
                    return exists(columns, size, more, fitting.subList(i + 1, fitting.size()));
                });
    }

    /** Fossorier's condition; with x = y it finds the 4-cycles. */
    private static boolean closeACycle(int[] x, int[] y, int[] z, int size) {
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                for (int k = 0; k < x.length; k++) {
                    if (i != j && j != k && k != i && (x[i] - x[j] + y[j] - y[k] + z[k] - z[i]) % size == 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The sizes for J = 3 are the published ones, and those for J = 4 are from Kharin et al. 2020. */
    @ParameterizedTest
    @CsvSource({"3, 4, 9", "3, 5, 13", "3, 6, 18", "3, 7, 21", "4, 5, 20", "4, 6, 21"})
    void theLeastSizesAreThePublishedOnes(int rows, int columns, int size) {
        Search.Progress result =
                Search.run(SearchRequest.of(Family.GENERAL, rows, columns).exhaustively());
        Find find = result.best().orElseThrow();
        assertThat(find.code().circulant()).isEqualTo(size);
        assertThat(result.ruledOut()).isEqualTo(size - 1);
        assertThat(new ExpandedGraph(find.code()).hasNoCycleBelowEight()).isTrue();
        assertThat(Search.run(find.replay()).best()).contains(find);
    }

    @Test
    void aSizeThatIsOnlyPartlySearchedIsNotRuledOut() {
        SearchRequest request =
                SearchRequest.of(Family.GENERAL, 4, 5).exhaustively().withCirculant(19);
        long trials = Search.run(request).trials();
        assertThat(Search.run(request.withBudget(trials)).ruledOut()).isEqualTo(19);
        assertThat(Search.run(request.withBudget(trials - 1)).ruledOut()).isZero();
        assertThat(Search.run(request, 1, progress -> progress.trials() < 2).ruledOut())
                .isZero();
    }

    @Test
    void theLargestSizeFillsALongAndTheNextIsRefused() {
        SearchRequest request =
                SearchRequest.of(Family.FREE, 4, 7).exhaustively().withBudget(1);
        assertThat(Search.run(request.withCirculant(64))
                        .best()
                        .orElseThrow()
                        .code()
                        .hasVerticalSymmetry())
                .isTrue();
        assertThatThrownBy(() -> request.withCirculant(65))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("reaches P = 64");
    }
}
