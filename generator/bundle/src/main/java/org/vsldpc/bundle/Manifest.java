package org.vsldpc.bundle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.plan.Architecture;
import org.vsldpc.plan.RtlFiles;

/** What {@code manifest.json} says of a generated folder. Paths are relative to the folder, with forward slashes. */
@PublicApi
public final class Manifest {
    public static final String FILE = "manifest.json";

    private final Settings settings;
    private final List<String> files;
    private final List<String> vhdlFiles;
    private final List<RtlFiles.Memory> ramModules;
    private final List<Integer> infoPositions;
    private final Timing timing;
    private final Map<String, String> hashes;

    Manifest(
            Settings settings,
            List<String> files,
            List<String> vhdlFiles,
            List<RtlFiles.Memory> ramModules,
            List<Integer> infoPositions,
            Timing timing,
            Map<String, String> hashes) {
        this.settings = settings;
        this.files = List.copyOf(files);
        this.vhdlFiles = List.copyOf(vhdlFiles);
        this.ramModules = List.copyOf(ramModules);
        this.infoPositions = List.copyOf(infoPositions);
        this.timing = timing;
        this.hashes = Collections.unmodifiableMap(new TreeMap<>(hashes));
    }

    /** Reads the manifest of a folder, and refuses one that is missing, damaged or from a newer release. */
    public static Manifest read(Path dir) {
        return ManifestJson.read(dir);
    }

    /** Whether the path is a folder with a file of the manifest's name. */
    public static boolean existsIn(Path dir) {
        return Files.isRegularFile(dir.resolve(FILE));
    }

    /** The settings that rebuild this folder. */
    public Settings settings() {
        return settings;
    }

    public QcCode code() {
        return settings.code();
    }

    /** The prefix of every module. */
    public String name() {
        return settings.name();
    }

    public FixedPoint arithmetic() {
        return settings.arithmetic();
    }

    public Architecture architecture() {
        return settings.architecture();
    }

    /** The default of the decoder's {@code MAX_ITERATIONS}. */
    public int iterations() {
        return settings.iterations();
    }

    public String encoderTop() {
        return name() + "_encoder";
    }

    public String decoderTop() {
        return name() + "_decoder";
    }

    /** The synthesizable Verilog of both cores. */
    public List<String> files() {
        return files;
    }

    /** The same design as VHDL, in compile order; empty unless it was asked for. */
    public List<String> vhdlFiles() {
        return vhdlFiles;
    }

    /** The modules that a macro may replace; empty unless the memories are external. */
    List<RtlFiles.Memory> ramModules() {
        return ramModules;
    }

    /** The codeword bit that carries each message bit. */
    public List<Integer> infoPositions() {
        return infoPositions;
    }

    public Timing timing() {
        return timing;
    }

    /** The SHA-256 of each file as it was generated. The manifest and the datasheet are not among them. */
    public Map<String, String> hashes() {
        return hashes;
    }

    /** The text of {@code manifest.json}. */
    public String json() {
        return ManifestJson.write(this);
    }
}
