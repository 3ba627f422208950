package org.vsldpc.simtb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vsldpc.bundle.tool.Tool;
import org.vsldpc.simtb.script.Burst;
import org.vsldpc.simtb.script.Response;
import org.vsldpc.simtb.verilator.Design;
import org.vsldpc.simtb.verilator.Flavour;
import org.vsldpc.simtb.verilator.Simulator;
import org.vsldpc.simtb.verilator.Verilator;

/**
 * Single faults in one core, drawn by Yosys's {@code mutate}: a bit of an operator's port is inverted, stuck, or tied to
 * another. All are built into one simulator, and a plusarg picks one.
 */
final class Mutants {
    private static final int PROOF_SECONDS = 20;

    private final Folder folder;
    private final Core core;
    private final Path work;
    private final CoreRun run;
    private final List<Burst> bursts;
    private final List<String> mutations;
    private final Simulator simulator;

    Mutants(Folder folder, Core core, int count, long seed) throws IOException {
        this.folder = folder;
        this.core = core;
        this.work = Files.createDirectories(folder.dir().resolve("build/mutants-" + core));
        this.run = folder.run(core, CosimOptions.DEFAULT_FRAMES);
        this.bursts = run.bursts().mapToObj(run::burst).toList();
        this.mutations = draw(count, seed);
        this.simulator = build();
    }

    private List<String> draw(int count, long seed) throws IOException {
        Path relative = folder.dir().relativize(work);
        folder.yosys(
                        "prep -flatten -top " + core.top(folder.manifest()),
                        "opt -full -nodffe -nosdff",
                        "wreduce",
                        "opt_clean",
                        "rename -top original",
                        "write_rtlil " + relative + "/original.il",
                        "mutate -list " + 2 * count + " -seed " + seed + " -o " + relative + "/drawn.ys")
                .orThrow();
        // A fault on a clock pin is no fault of the logic, and too easy to kill.
        return Files.readAllLines(work.resolve("drawn.ys")).stream()
                .filter(line -> !line.matches(".* -port \\w*CLK .*"))
                .limit(count)
                .toList();
    }

    private Simulator build() throws IOException {
        List<String> script = new ArrayList<>(List.of("read_rtlil original.il"));
        for (int i = 0; i < mutations.size(); i++) {
            script.add(mutations.get(i) + " -ctrl mutant 16 " + (i + 1));
        }
        script.addAll(List.of("rename original switchable", "write_verilog -noattr switchable.v"));
        Files.write(work.resolve("switchable.ys"), script);
        Tool.YOSYS.command("-q", "switchable.ys").in(work).run().orThrow();
        Resources.copy("mutants.v", work);
        Burst burst = bursts.get(0);
        Map<String, Integer> widths = Map.of(
                "S_BITS",
                8 * burst.input().bytes(),
                "M_BITS",
                8 * burst.output().bytes());
        Design design = new Design(work, List.of("mutants.v", "switchable.v"), "mutants", widths);
        return Verilator.installed().build(design, Flavour.LONG_RUN);
    }

    /** Mutants are numbered from 1. */
    int count() {
        return mutations.size();
    }

    /** The first thing that a default co-simulation finds wrong with a mutant. Mutant 0 has no fault. */
    Optional<String> kill(int mutant) {
        Scoreboard scoreboard = new Scoreboard();
        for (Burst burst : bursts) {
            List<Response> responses = simulator.with("mutant", mutant).play(burst);
            scoreboard.judge(burst, responses);
            if (scoreboard.first().isPresent()) {
                return scoreboard.first().map(Mismatch::problem);
            }
        }
        return Optional.empty();
    }

    /** Whether ABC proves that no input sequence, after a reset, tells the mutant from the original at the ports. */
    boolean isEquivalent(int mutant) throws IOException {
        Burst burst = bursts.get(0);
        Map<String, Object> widths = Map.of(
                "S_BITS",
                8 * burst.input().bytes(),
                "M_BITS",
                8 * burst.output().bytes());
        String read = "read_rtlil original.il";
        List<String> both = List.of(read, mutations.get(mutant - 1), "rename original mutant", read);
        return new Prover(work, "same_ports.v", widths, both).modelCheck("dprove -T " + PROOF_SECONDS, false)
                == Prover.Verdict.PROVED;
    }

    /** The fault, and where in the Verilog it lies. */
    String describe(int mutant) {
        String line = mutations.get(mutant - 1);
        return option(line, "-mode") + " on " + option(line, "-port") + "[" + option(line, "-portbit") + "], wire "
                + option(line, "-wire") + "[" + option(line, "-wirebit") + "], " + option(line, "-cell");
    }

    private static String option(String line, String name) {
        Matcher value = Pattern.compile(" " + name + " (\\S+)").matcher(line);
        return value.find() ? value.group(1) : "?";
    }
}
