package org.vsldpc.simtb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
 * <pre>Sweep FOLDER FRAMES [FIRST_SEED SEEDS]</pre>
 */
final class Sweep {
    private Sweep() {}

    public static void main(String[] args) throws IOException {
        Path root = Files.createDirectories(Path.of(args[0]));
        int frames = Integer.parseInt(args[1]);
        boolean random = args.length > 2;
        List<Settings> designs = random ? randomDesigns(Integer.parseInt(args[2]), Integer.parseInt(args[3])) : named();
        int failures = 0;
        for (Settings settings : designs) {
            String result;
            try {
                result = check(Folder.generate(settings, root.resolve(settings.name())), frames, root);
            } catch (AssertionError | RuntimeException e) {
                failures++;
                result = "FAILED " + (random ? Designs.describe(settings) : "") + "\n" + e;
            }
            System.out.printf(Locale.ROOT, "%-16s %s%n", settings.code().name(), result);
        }
        System.out.println(designs.size() + " designs, " + failures + " failed");
        System.exit(failures == 0 ? 0 : 1);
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
