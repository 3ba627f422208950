package org.vsldpc.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.codes.sizing.Recovery;
import org.vsldpc.design.measure.NormalApproximation;
import org.vsldpc.design.measure.Observation;
import org.vsldpc.design.measure.Waterfall;
import org.vsldpc.design.protograph.Geometry;
import org.vsldpc.model.Defaults;

class DesignerTest {
    private static final DesignRequest SMALL = DesignRequest.of(37, 80).withFer(0.1);

    private static void assertServes(QcCode code, int k, int n) {
        assertThat(InformationSet.of(code).k()).isEqualTo(k);
        assertThat(code.transmittedLength()).isEqualTo(n);
        assertThat(code.fit().inOrder()).isTrue();
        assertThat(Recovery.obstacle(code)).isEmpty();
    }

    @Test
    void aStoppedRaceGivesWhatItsBudgetGivesOnOtherThreads() {
        DesignReport stopped = Designer.run(SMALL, Optional.empty(), 3, progress -> progress.trials() < 12)
                .orElseThrow();
        assertThat(stopped.replay().budget()).isEqualTo(12);
        assertThat(stopped.best().tuned()).isFalse();
        assertThat(stopped.text()).contains("Interrupted");
        DesignReport one = Designer.run(stopped.replay(), Optional.empty(), 1, progress -> true)
                .orElseThrow();
        DesignReport two = Designer.run(stopped.replay(), Optional.empty(), 2, progress -> true)
                .orElseThrow();
        assertThat(one.best().code()).isEqualTo(stopped.best().code());
        assertThat(one.best().tuned()).isTrue();
        assertThat(two.best()).isEqualTo(one.best());
        assertThat(two.json()).isEqualTo(one.json());
        assertServes(one.best().code(), 37, 80);
    }

    @Test
    void everySizeHasAShapeThatAddsUp() {
        SplittableRandom random = new SplittableRandom(1);
        for (int drawn = 0; drawn < 300; drawn++) {
            int n = (int) (64 * Math.pow(20_000 / 64.0, random.nextDouble()));
            int k = drawn % 3 == 0 ? (n + 4) / 5 : drawn % 3 == 1 ? n * 19 / 20 : random.nextInt(n / 4, n * 9 / 10);
            List<Geometry> shapes = Geometries.free(k, n, OptionalInt.empty());
            assertThat(shapes).as("k=%d, n=%d", k, n).isNotEmpty();
            Geometry shape = shapes.get(random.nextInt(shapes.size()));
            assertThat(shape.columns() * shape.circulant() - shape.shortenedBits() - shape.unsentBits())
                    .isEqualTo(n);
        }
    }

    @ParameterizedTest
    @CsvSource({"13, 64", "60, 64"})
    void theFirstCodesHaveTheSizeAskedFor(int k, int n) {
        firstCodesServe(DesignRequest.of(k, n), 2);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"76, 80", "601, 1009", "95, 100", "200, 1000", "949, 999", "4000, 20000", "10007, 19997", "19000, 20000"
    })
    void soHaveThoseAtTheLimits(int k, int n) {
        firstCodesServe(DesignRequest.of(k, n), 4);
    }

    private static void firstCodesServe(DesignRequest request, int count) {
        Brief brief = Brief.of(request);
        SplittableRandom random = new SplittableRandom(5);
        Recipes recipes = new Recipes(brief, random);
        Workshop workshop = new Workshop(brief, () -> false);
        List<Built> built = Stream.generate(recipes::fresh)
                .limit(3L * count)
                .flatMap(recipe -> workshop.create(recipe, random).stream())
                .limit(count)
                .toList();
        assertThat(built).hasSize(count).allSatisfy(each -> assertServes(each.code(), request.k(), request.n()));
        Built first = built.get(0);
        Built polished = workshop.polish(first.recipe(), first.graph(), random).orElseThrow();
        assertServes(polished.code(), request.k(), request.n());
    }

    @Test
    void whatCannotBeDesignedIsRefusedWithWhatCan() {
        assertThatThrownBy(() -> DesignRequest.of(32, 63)).hasMessageContaining("64 to 20000");
        assertThatThrownBy(() -> DesignRequest.of(951, 1000)).hasMessageContaining("200 to 950");
        assertThatThrownBy(() -> DesignRequest.of(199, 1000)).hasMessageContaining("200 to 950");
        assertThatThrownBy(() -> SMALL.withFer(Double.NaN)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> DesignRequest.of(512, 1024).withCirculant(256)).hasMessageContaining("4 to 255");
        assertThatThrownBy(() -> DesignRequest.of(60, 64).withFamily(DesignFamily.VS))
                .hasMessageContaining("--family any");
    }

    @Test
    void theRivalsAreTheStandardsCodesOfThatSize() {
        assertThat(StandardRivals.wifi(324, 648)).contains(Codes.byName("wifi:648:1/2"));
        assertThat(StandardRivals.wifi(1280, 1536).orElseThrow().name()).startsWith("wifi:1944:5/6@");
        assertThat(StandardRivals.wifi(512, 1024).orElseThrow().name()).startsWith("wifi:1296:1/2@");
        assertThat(StandardRivals.wifi(4096, 4608)).isEmpty();
        assertThat(StandardRivals.nr(10_000, 20_000)).isEmpty();
        // The first ten rows of base graph 2 have 67 blocks, 8 of them in the two columns of fillers.
        assertThat(Hardware.ones(StandardRivals.nr(512, 1024).orElseThrow())).isEqualTo(59 * 64);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2.5; Design 1 is better than Wi-Fi, by 0.20",
                "2.31; Design 1 and Wi-Fi cannot be told apart: the design leads by 0.01",
                "2.0; Wi-Fi is better than design 1, by 0.30"
            })
    void theVerdictSaysWhoWins(double wifi, String verdict) {
        NormalApproximation limit = new NormalApproximation(324, 648);
        List<Contender> rows = List.of(row(Contender.Kind.FREE, limit, 2.3), row(Contender.Kind.WIFI, limit, wifi));
        Scorecard card = new Scorecard(DesignRequest.of(324, 648).withFer(1e-3), limit, rows, OptionalDouble.of(3.3));
        assertThat(ScorecardText.of(card)).contains(verdict);
    }

    private static Contender row(Contender.Kind kind, NormalApproximation limit, double ebn0) {
        QcCode code = Codes.byName("wifi:648:1/2");
        Waterfall curve = Waterfall.unknown(limit).with(new Observation(ebn0, 1e-3, 0.1, true, 100));
        return new Contender(kind, code, Defaults.arithmetic(code), curve, OptionalDouble.empty(), Optional.empty());
    }
}
