package org.vsldpc.codes.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.construction.VerticalSymmetry;
import org.vsldpc.codes.cycles.ExpandedGraph;

class SearchTest {
    /** The governing equations, against every choice of α and β on the expanded graph. */
    @ParameterizedTest
    @CsvSource({"3, 4, 7, 20", "4, 3, 7, 28", "4, 4, 12, 28", "5, 3, 9, 28", "6, 3, 13, 19"})
    void theGeometricSearchFindsACodeExactlyWhereBruteForceDoes(int rows, int columns, int from, int to) {
        List<Integer> found = new ArrayList<>();
        List<Integer> exist = new ArrayList<>();
        for (int size = from; size <= to; size++) {
            if (new GeometricSearch(SearchRequest.of(Family.GEOMETRIC, rows, columns), size)
                    .run()
                    .isPresent()) {
                found.add(size);
            }
            if (existsByBruteForce(rows, columns, size, new int[] {1})) {
                exist.add(size);
            }
        }
        assertThat(found).isNotEmpty().isEqualTo(exist);
    }

    private static boolean existsByBruteForce(int rows, int columns, int size, int[] alphas) {
        if (alphas.length == rows / 2) {
            return IntStream.range(0, size)
                    .mapToObj(beta -> new ExpandedGraph(VerticalSymmetry.geometric(rows, columns, size, alphas, beta)))
                    .anyMatch(ExpandedGraph::hasNoCycleBelowEight);
        }
        return IntStream.range(alphas[alphas.length - 1], size).anyMatch(alpha -> {
            int[] longer = Arrays.copyOf(alphas, alphas.length + 1);
            longer[alphas.length] = alpha;
            return existsByBruteForce(rows, columns, size, longer);
        });
    }

    /** The governing equations as the other searches use them, under random symmetries. */
    @Property(tries = 60, seed = "6")
    void anOrbitIsACandidateExactlyIfItClosesNoShortCycle(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Family family = List.of(Family.ORBIT, Family.FREE, Family.GENERAL).get(random.nextInt(3));
        Shape shape = new ShapeSampler(family, random.nextInt(3, 6), random).draw(13, 30, 4, random.nextInt(4) == 0);
        Orbits orbits = new Orbits(shape, random);
        List<Candidates> engines = new ArrayList<>(List.of(new CandidateList(orbits)));
        if (orbits.count() <= CandidateTable.MAX_ORBITS) {
            engines.add(new CandidateTable(orbits));
        }
        for (Candidates candidates : engines) {
            int[] chosen = new int[Trial.MAX_DEPTH];
            List<int[]> columns = new ArrayList<>();
            candidates.start(chosen, 0, -1);
            int depth = 0;
            for (; depth < 2 && candidates.count(depth) > 0; depth++) {
                chosen[depth] = candidates.take(depth, random);
                candidates.descend(chosen, depth);
                columns.addAll(List.of(orbits.members(chosen[depth])));
            }
            int descended = candidates.count(depth);
            candidates.start(chosen, depth, -1);
            assertThat(candidates.count(depth)).isEqualTo(descended);
            Set<Integer> offered = new HashSet<>();
            while (candidates.count(depth) > 0) {
                offered.add(candidates.take(depth, random));
            }
            for (int orbit = 0; orbit < orbits.count(); orbit += 1 + orbits.count() / 30) {
                assertThat(offered.contains(orbit))
                        .as("orbit %d of %s mod %d", orbit, shape, shape.circulant())
                        .isEqualTo(fit(shape, columns, orbits.members(orbit)));
            }
        }
    }

    private static boolean fit(Shape shape, List<int[]> columns, int[][] more) {
        List<int[]> all = Stream.concat(columns.stream(), Stream.of(more)).toList();
        int[][] rows = IntStream.range(0, shape.layout().rows())
                .mapToObj(row -> all.stream().mapToInt(column -> column[row]).toArray())
                .toArray(int[][]::new);
        return new ExpandedGraph(QcCode.of("trial", shape.circulant(), rows)).hasNoCycleBelowEight();
    }

    @ParameterizedTest
    @EnumSource(names = {"ORBIT", "FREE", "GENERAL"})
    void theResultDependsOnlyOnTheSeedAndTheTrialsRecorded(Family family) {
        SearchRequest request = SearchRequest.of(family, 4, 7).withSeed(9);
        Search.Progress stopped = Search.run(request, 3, progress -> progress.trials() < 60);
        Search.Progress budgeted = Search.run(request.withBudget(stopped.trials()), 1, progress -> true);
        assertThat(budgeted).isEqualTo(stopped);
        Find find = stopped.best().orElseThrow();
        assertThat(new ExpandedGraph(find.code()).hasNoCycleBelowEight()).isTrue();
        assertThat(Search.run(find.replay()).best()).contains(find);
    }

    @ParameterizedTest
    @CsvSource({"ORBIT, 5, 9, 65", "ORBIT, 4, 6, 64", "FREE, 4, 8, 38", "FREE, 4, 5, 21", "FREE, 3, 6, 32"})
    void aFixedSizeIsKeptAndTheCodeIsVs(Family family, int rows, int columns, int size) {
        SearchRequest request =
                SearchRequest.of(family, rows, columns).withCirculant(size).withBudget(3000);
        QcCode code = Search.run(request, 1, progress -> progress.best().isEmpty())
                .best()
                .orElseThrow()
                .code();
        assertThat(List.of(code.rows(), code.columns(), code.circulant())).containsExactly(rows, columns, size);
        assertThat(code.hasVerticalSymmetry()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1,2,3; 2 entries",
                "1,x; no integer",
                "1,2/5; shares a factor",
                "1,2/1@0,2,1,3; mirrored",
                "1,0:0,1; use the free family"
            })
    void aShapeThatIsNoneIsRefused(String shape, String cause) {
        assertThatThrownBy(() ->
                        SearchRequest.of(Family.ORBIT, 4, 5).withCirculant(25).withShape(shape))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
