package org.vsldpc.simtb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.vsldpc.bundle.Evidence;
import org.vsldpc.bundle.Settings;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.catalogue.Catalogue;
import org.vsldpc.codes.catalogue.CatalogueEntry;

/**
 * {@code make sweep} and {@code make sweep-random}: generates and co-simulates many designs. A design that has passed
 * with the very same Verilog is not run again, so a sweep resumes where it stopped.
 *
 * <pre>Sweep FOLDER FRAMES JOBS [FIRST_SEED SEEDS]</pre>
 */
final class Sweep {
    private Sweep() {}

    public static void main(String[] args) throws IOException {
        Path root = Files.createDirectories(Path.of(args[0]));
        int frames = Integer.parseInt(args[1]);
        List<Settings> designs =
                args.length > 3 ? randomDesigns(Integer.parseInt(args[3]), Integer.parseInt(args[4])) : named();
        ExecutorService jobs = Executors.newFixedThreadPool(Integer.parseInt(args[2]));
        List<CompletableFuture<Boolean>> results = designs.stream()
                .map(settings -> CompletableFuture.supplyAsync(() -> passes(settings, frames, root), jobs))
                .toList();
        long failures = results.stream().filter(passed -> !passed.join()).count();
        System.out.println(designs.size() + " designs, " + failures + " failed");
        System.exit(failures == 0 ? 0 : 1);
    }

    private static boolean passes(Settings settings, int frames, Path root) {
        String name = String.format(Locale.ROOT, "%-16s ", settings.code().name());
        try {
            System.out.println(name + check(Folder.generate(settings, root.resolve(settings.name())), frames, root));
            return true;
        } catch (AssertionError | IOException | RuntimeException e) {
            System.out.println(name + "FAILED: " + e + "\n" + Designs.describe(settings));
            return false;
        }
    }

    private static String check(Folder folder, int frames, Path root) throws IOException {
        Path passed = root.resolve(Evidence.of(folder.dir()).rtlHash() + "-" + frames + ".passed");
        if (!Files.exists(passed)) {
            CosimReport report =
                    folder.assertCosimulates(CosimOptions.defaults().withFrames(frames));
            folder.assertLintsClean();
            Files.writeString(
                    passed,
                    report.frames() + " frames, " + report.mismatches() + " mismatches, "
                            + folder.manifest().timing().cyclesPerIteration() + " cycles an iteration");
        }
        return Files.readString(passed);
    }

    private static List<Settings> randomDesigns(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(Designs::random).toList();
    }

    private static List<Settings> named() {
        List<QcCode> codes = new ArrayList<>();
        Catalogue.entries().stream().filter(CatalogueEntry::isTableRow).forEach(entry -> codes.add(entry.code()));
        for (int length : List.of(648, 1296, 1944)) {
            for (String rate : List.of("1/2", "2/3", "3/4", "5/6")) {
                codes.add(Codes.byName("wifi:" + length + ":" + rate));
            }
        }
        codes.add(Codes.byName("nr:bg1:384"));
        return codes.stream()
                .sorted(Comparator.comparingInt(QcCode::circulant))
                .map(Settings::of)
                .toList();
    }
}
