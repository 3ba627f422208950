package org.vsldpc.bench.design;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.search.Search;
import org.vsldpc.design.DesignFamily;
import org.vsldpc.design.DesignFile;
import org.vsldpc.design.DesignReport;
import org.vsldpc.design.DesignRequest;
import org.vsldpc.design.Designer;
import org.vsldpc.design.measure.Crossing;
import org.vsldpc.design.measure.NormalApproximation;
import org.vsldpc.design.measure.Observation;
import org.vsldpc.design.measure.Waterfall;
import org.vsldpc.model.ArithmeticJson;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.Sampling;
import org.vsldpc.model.simulation.Simulator;
import org.vsldpc.model.simulation.Tally;
import org.vsldpc.storage.AtomicFile;
import org.vsldpc.storage.Json;

/**
 * Prints a Markdown row for each design against 5G NR, and keeps each code and report in a folder. Unless the errors to
 * count are 0, both codes are measured again by plain simulation, which owes nothing to the designer's own estimators.
 */
public final class DesignTable {
    private static final long SEED = 38_212;
    /** A count ends after this many times the frames that its errors should take. */
    private static final double SPARE_FRAMES = 1.5;

    private static final double SIGMAS = 1.96;

    private final Path folder;
    private final int errors;
    /** 5G is measured once for each size, with the arithmetic that the first design of that size tuned for it. */
    private final Map<String, Crossing> standards = new HashMap<>();

    private DesignTable(Path folder, int errors) {
        this.folder = folder;
        this.errors = errors;
    }

    /** The arguments are a folder, the errors to count, and N,K,FAMILY,LIMIT for each design: 600s, or 80 for trials. */
    public static void main(String[] args) {
        DesignTable table = new DesignTable(Path.of(args[0]), Integer.parseInt(args[1]));
        System.out.println("| (n, k) | family | trials | blocks | design, dB | 5G NR, dB | gain, dB | ones / 5G's |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (int i = 2; i < args.length; i++) {
            System.out.println(table.row(table.design(args[i].split(",", -1))));
        }
    }

    private DesignReport design(String[] parts) {
        long limit = Long.parseLong(parts[3].replace("s", ""));
        Optional<Duration> time = parts[3].endsWith("s") ? Optional.of(Duration.ofSeconds(limit)) : Optional.empty();
        DesignRequest request = DesignRequest.of(Integer.parseInt(parts[1]), Integer.parseInt(parts[0]))
                .withFamily(DesignFamily.valueOf(parts[2].toUpperCase(Locale.ROOT)))
                .withBudget(time.isPresent() ? Long.MAX_VALUE : limit);
        String name = String.join("_", parts);
        try (DesignFile file = DesignFile.open(folder.resolve(name + ".json"), false)) {
            DesignReport report = Designer.run(request, time, Search.allCores(), progress -> true)
                    .orElseThrow();
            file.write(report.best(), report.replay());
            AtomicFile.write(folder.resolve(name + "_report.json"), Json.document(report.json()));
            AtomicFile.write(folder.resolve(name + "_report.txt"), report.text());
            return report;
        }
    }

    private String row(DesignReport report) {
        DesignRequest request = report.replay();
        QcCode code = report.best().code();
        JsonNode nr = report.json().at("/standards/0");
        Crossing own = measure(request, code, report.json().at("/designs/0"));
        Crossing standard =
                standards.computeIfAbsent(nr.path("name").asText(), name -> measure(request, Codes.byName(name), nr));
        return String.format(
                Locale.ROOT,
                "| (%d, %d) | %s | %d | %d×%d, P = %d | %s | %s | %+.2f ± %.2f | %.2f |",
                request.n(),
                request.k(),
                request.family(),
                request.budget(),
                code.rows(),
                code.columns(),
                code.circulant(),
                text(own),
                text(standard),
                standard.ebn0() - own.ebn0(),
                SIGMAS * Math.hypot(own.deviation(), standard.deviation()),
                report.json().at("/designs/0/ones").doubleValue()
                        / nr.path("ones").doubleValue());
    }

    /** Counts where the report expects the target, and moves that Eb/N0 by what the count says. */
    private Crossing measure(DesignRequest request, QcCode code, JsonNode row) {
        Crossing expected = reported(row);
        if (errors == 0) {
            return expected;
        }
        DecoderSettings decoder =
                DecoderSettings.fixed(ArithmeticJson.read(row.path("arithmetic")), request.iterations());
        Sampling sampling = Sampling.of(SEED, errors, (long) (SPARE_FRAMES * errors / request.fer()));
        Tally tally = new Simulator(code, Search.allCores()).run(decoder, expected.ebn0(), sampling);
        return Waterfall.unknown(new NormalApproximation(request.k(), request.n()))
                .with(Observation.of(expected.ebn0(), tally))
                .crossing(request.fer());
    }

    private static Crossing reported(JsonNode row) {
        return new Crossing(
                row.path("ebn0").doubleValue(),
                row.path("ebn0_margin").doubleValue() / SIGMAS,
                row.path("measured").booleanValue());
    }

    private static String text(Crossing crossing) {
        return String.format(Locale.ROOT, "%s%.2f", crossing.measured() ? "" : "~", crossing.ebn0());
    }
}
