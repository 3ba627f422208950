package org.vsldpc.simtb;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.vsldpc.bundle.Settings;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.plan.Architecture;

/**
 * {@code make soak}: many frames through both cores of small codes, in each kind of architecture.
 *
 * <pre>Soak FOLDER FRAMES SEED</pre>
 */
final class Soak {
    /** A design and its part of the frames. Cheap ones take more. */
    private record Share(int percent, Settings settings) {}

    private Soak() {}

    private static List<Share> shares() {
        FixedPoint saturating = new FixedPoint(5, 4, 5, 2, List.of(12, 14, 13), 4);
        return List.of(
                new Share(25, Designs.small()),
                new Share(20, Designs.of(Designs.SMALL, 9, 3, 1).withArithmetic(saturating)),
                new Share(10, Designs.of(Designs.SMALL, 4, 1, 1)),
                new Share(20, Designs.of(Designs.SMALL, 9, 2, 4)),
                new Share(8, Designs.of("vs:4x5:21", 21, 2, 2)),
                new Share(3, Designs.of("vs:4x8:38", 38, 2, 1)),
                new Share(2, Designs.of("wifi:648:1/2", 27, 2, 1)),
                new Share(1, Designs.of("nr:bg2:4", 3, 2, 1)),
                new Share(11, Designs.random(7)));
    }

    public static void main(String[] args) {
        long total = Long.parseLong(args[1]);
        long frames = 0;
        long mismatches = 0;
        int index = 0;
        for (Share share : shares()) {
            Folder folder = Folder.generate(share.settings(), Path.of(args[0], "design" + index++));
            CosimOptions options = CosimOptions.defaults()
                    .withFrames(Math.toIntExact((total * share.percent() + 99) / 100))
                    .withSeed(Long.parseLong(args[2]) + index);
            CosimReport report = Cosimulation.run(folder.dir(), options);
            Architecture architecture = share.settings().architecture();
            System.out.printf(
                    Locale.ROOT,
                    "%-13s lanes %2d, frames in flight %d, columns a cycle %d: %7d frames, %d mismatches%n%s",
                    share.settings().code().name(),
                    architecture.lanes(),
                    architecture.framesInFlight(),
                    architecture.columnsPerCycle(),
                    report.frames(),
                    report.mismatches(),
                    report.passed() ? "" : report.text());
            frames += report.frames();
            mismatches += report.mismatches();
        }
        System.out.println(frames + " frames through each core, " + mismatches + " mismatches");
        System.exit(mismatches == 0 ? 0 : 1);
    }
}
