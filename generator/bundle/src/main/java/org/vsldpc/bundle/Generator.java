package org.vsldpc.bundle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.cycles.Verification;

/** Turns a code into a folder of IP, which docs/ip.md describes. It needs no program but Java. */
@PublicApi
public final class Generator {
    private Generator() {}

    /**
     * Verifies the code, then writes the folder. The same settings give the same bytes. If anything fails, an earlier
     * output stays as it was.
     *
     * @param dir a new or empty folder, or an earlier output, in which the files of others are left alone
     */
    public static Generated generate(Settings settings, Path dir) {
        return generate(settings, dir, step -> {});
    }

    /** The same, telling {@code progress} of each step as it begins. */
    public static Generated generate(Settings settings, Path dir, Consumer<String> progress) {
        progress.accept("verifying and planning");
        var folder = OutputFolder.open(dir);
        List<String> warnings = new ArrayList<>(Verification.check(settings.code()));
        var deliverables = new Deliverables(Cores.plan(settings), progress);
        Manifest manifest = deliverables.manifest();
        int asked = settings.architecture().framesInFlight();
        if (manifest.timing().slots() != asked) {
            warnings.add("the decoder has " + manifest.timing().slots() + " frames in flight, not " + asked
                    + ", because so few would leave its pipeline idle too long");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        // First, so that even a folder which a power cut left half written is known to be ours.
        texts.put(Manifest.FILE, manifest.json());
        texts.putAll(deliverables.texts());
        texts.put(Datasheet.FILE, Datasheet.html(manifest, Evidence.asGenerated(dir, manifest)));
        warnings.addAll(folder.replaceWith(texts));
        return new Generated(dir, manifest, warnings);
    }
}
