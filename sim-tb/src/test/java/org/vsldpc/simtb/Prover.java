package org.vsldpc.simtb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vsldpc.bundle.tool.Tool;

/** Runs Yosys's SAT solver, or the model checker of its ABC, on a module named {@code proof}. */
final class Prover {
    enum Verdict {
        PROVED,
        REFUTED,
        UNDECIDED
    }

    private static final Tool ABC = new Tool("yosys-abc", "yosys", "-h");
    private static final String PREPARE = "prep -flatten -top proof; memory_map; opt -fast -keepdc; dffunmap";

    private final Path folder;
    private final List<String> reads;

    /** @param reads Yosys commands that read the design, in {@code folder} */
    Prover(Path folder, String specification, Map<String, Object> defines, List<String> reads) throws IOException {
        Files.writeString(
                folder.resolve("defines.v"),
                defines.entrySet().stream()
                        .map(define -> "`define " + define.getKey() + " " + define.getValue() + "\n")
                        .collect(Collectors.joining()));
        Resources.copy("proofs/" + specification, folder);
        this.folder = folder;
        this.reads = List.of(String.join("\n", reads), "read_verilog -sv -formal defines.v " + specification);
    }

    /** The assertions hold for all time, by induction. */
    Verdict induction() throws IOException {
        return sat("-tempinduct -maxsteps 12");
    }

    /** The assertions hold in the first cycles after any state, and the assumptions can all be met. */
    Verdict forCycles(int cycles) throws IOException {
        String possible = yosys(PREPARE, "sat -set-assumes -seq " + cycles);
        return possible.contains("model found:") ? sat("-seq " + cycles) : Verdict.UNDECIDED;
    }

    private Verdict sat(String options) throws IOException {
        String log = yosys(PREPARE, "select -assert-min 1 t:$assert", "sat -prove-asserts -set-assumes " + options);
        return verdict(log.contains("SUCCESS!"), log.matches("(?s).*model found( for base case)?: FAIL!.*"));
    }

    /**
     * The module's one output never rises.
     *
     * @param anyInitialState whether registers with no initial value start as anything, or as zero
     */
    Verdict modelCheck(String abcCommands, boolean anyInitialState) throws IOException {
        yosys(
                PREPARE,
                "setundef -zero -undriven" + (anyInitialState ? "" : " -init"),
                "techmap; opt_expr; opt_clean; aigmap; opt_clean; write_aiger -zinit proof.aig");
        String log = ABC.command("-c", "read proof.aig; " + abcCommands)
                .in(folder)
                .run()
                .orThrow()
                .output();
        return verdict(
                log.contains("Property proved") || log.contains("Networks are equivalent"),
                log.contains("asserted in frame") || log.contains("NOT EQUIVALENT"));
    }

    private static Verdict verdict(boolean proved, boolean refuted) {
        return refuted ? Verdict.REFUTED : proved ? Verdict.PROVED : Verdict.UNDECIDED;
    }

    private String yosys(String... commands) throws IOException {
        Files.writeString(folder.resolve("proof.ys"), String.join("\n", reads) + "\n" + String.join("\n", commands));
        return Tool.YOSYS.command("proof.ys").in(folder).run().orThrow().output();
    }
}
