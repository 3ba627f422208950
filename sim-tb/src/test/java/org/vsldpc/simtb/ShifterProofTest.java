package org.vsldpc.simtb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.bundle.Settings;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.plan.Architecture;
import org.vsldpc.simtb.Prover.Verdict;

/** Every shifter and divider of a folder does what its header says: see proofs/shifter.v and its neighbours. */
@Execution(ExecutionMode.CONCURRENT)
class ShifterProofTest {
    private static final Pattern FIXED = Pattern.compile(
            "cyclic shifter of (\\d+) lanes? of (\\d+) bits?, with a latency of (\\d+) .*? where s is (?:entry `amount` of \\[(.*?)])?");
    private static final Pattern VARIABLE = Pattern.compile(
            "cyclic shifter of up to (\\d+) lanes? of (\\d+) bits?, with a latency of (\\d+) .*? other lanes (are 0)?.*? size is ([^.]*)\\.");
    private static final Pattern DIVIDER =
            Pattern.compile("Divides a number up to (\\d+) by one of (\\d+) or more, with a latency of (\\d+) ");

    /** The proof starts in any state, so it need only last as long as one word is inside. */
    private static final int STALLS = 1;

    @TempDir
    Path dir;

    /** A few sizes get the shifter that unrolls its ring, and many the one with two ways. */
    @ParameterizedTest(name = "{0} on {1} lanes")
    @CsvSource({
        "vs:4x5:21, 21, 2, 0, 0",
        "vs:4x8:38, 6, 2, 0, 0",
        "vs:3x5:17 vs:3x4:9 vs:4x5:21, 21, 0, 2, 0",
        "nr:bg2:2 nr:bg2:3 nr:bg2:4 nr:bg2:5 nr:bg2:6 nr:bg2:7 nr:bg2:8 nr:bg2:9 nr:bg2:10 nr:bg2:11 nr:bg2:12, 12, 0, 2, 1"
    })
    void everyOneKeepsItsContract(String codes, int lanes, int fixed, int variable, int dividers) throws IOException {
        Folder folder = generate(codes, lanes);
        assertThat(proveAll(folder, FIXED, this::proveFixed)).hasSizeGreaterThanOrEqualTo(fixed);
        assertThat(proveAll(folder, VARIABLE, this::proveVariable)).hasSizeGreaterThanOrEqualTo(variable);
        assertThat(proveAll(folder, DIVIDER, this::proveDivider)).hasSizeGreaterThanOrEqualTo(dividers);
    }

    @Tag("long")
    @ParameterizedTest(name = "{0} on {1} lanes")
    @CsvSource({"wifi:all, 81, 0, 2, 0", "ccsds:tc:all, 64, 0, 2, 0", "nr:all, 64, 0, 0, 1"})
    void soDoThoseOfTheStandards(String codes, int lanes, int fixed, int variable, int dividers) throws IOException {
        everyOneKeepsItsContract(codes, lanes, fixed, variable, dividers);
    }

    @Test
    void aWrongOneIsRefuted() throws IOException {
        Folder one = Folder.generate(Designs.small(), dir.resolve("one"));
        assertRefuted(
                modules(one, FIXED).get(0),
                "\\{(data\\[[^,]*]), (data\\[[^}]*])}",
                "{$2, $1}",
                FIXED,
                this::proveFixed);
        Folder list = generate("nr:bg2:2 nr:bg2:3 nr:bg2:4 nr:bg2:6 nr:bg2:8", 8);
        assertRefuted(
                modules(list, VARIABLE).get(0), "(top = .*?) - coarse", "$1 + coarse", VARIABLE, this::proveVariable);
        assertRefuted(modules(list, DIVIDER).get(0), "(trial0 = .*?) - ", "$1 + ", DIVIDER, this::proveDivider);
    }

    private interface Proof {
        Verdict of(EmittedModule module, Matcher contract) throws IOException;
    }

    private Folder generate(String names, int lanes) {
        List<QcCode> codes = Stream.of(names.split(" ", -1))
                .flatMap(name -> Codes.set(name).stream())
                .toList();
        return Folder.generate(
                Settings.of(codes).withArchitecture(new Architecture(lanes, 1, 1, 0)), dir.resolve("cores"));
    }

    private static List<EmittedModule> modules(Folder folder, Pattern kind) throws IOException {
        List<EmittedModule> modules = new ArrayList<>();
        for (String file : folder.manifest().files()) {
            var module = new EmittedModule(folder.dir().resolve(file));
            if (kind.matcher(module.contract()).find()) {
                modules.add(module);
            }
        }
        return modules;
    }

    private static List<EmittedModule> proveAll(Folder folder, Pattern kind, Proof proof) throws IOException {
        List<EmittedModule> modules = modules(folder, kind);
        for (EmittedModule module : modules) {
            assertThat(verdict(module, kind, proof)).as(module.name()).isEqualTo(Verdict.PROVED);
        }
        return modules;
    }

    private static void assertRefuted(EmittedModule module, String regex, String replacement, Pattern kind, Proof proof)
            throws IOException {
        module.damage(regex, replacement);
        assertThat(verdict(module, kind, proof)).as(module.name()).isEqualTo(Verdict.REFUTED);
    }

    private static Verdict verdict(EmittedModule module, Pattern kind, Proof proof) throws IOException {
        Matcher contract = kind.matcher(module.contract());
        assertThat(contract.find()).isTrue();
        return proof.of(module, contract);
    }

    private Verdict proveVariable(EmittedModule shifter, Matcher contract) throws IOException {
        BigInteger sizes = Stream.of(contract.group(5).split(", | or ", -1))
                .map(size -> BigInteger.ONE.shiftLeft(Integer.parseInt(size)))
                .reduce(BigInteger.ZERO, BigInteger::or);
        Map<String, Object> defines = Map.of(
                "LANES",
                contract.group(1),
                "LANE_BITS",
                contract.group(2),
                "SIZES",
                sizes.bitLength() + "'h" + sizes.toString(16),
                "CLEARS",
                contract.group(4) == null ? 0 : 1);
        return prove(shifter, "variable_shifter.v", defines, contract, 1);
    }

    private Verdict proveDivider(EmittedModule divider, Matcher contract) throws IOException {
        Map<String, Integer> widths = divider.portWidths();
        Map<String, Object> defines = Map.of(
                "LARGEST", contract.group(1),
                "LEAST", contract.group(2),
                "DIVIDEND_BITS", widths.get("dividend"),
                "DIVISOR_BITS", widths.get("divisor"),
                "QUOTIENT_BITS", widths.get("quotient"));
        return prove(divider, "divider.v", defines, contract, 0);
    }

    /** @param lead the cycles by which the controls come before the data */
    private Verdict prove(
            EmittedModule module, String specification, Map<String, Object> own, Matcher contract, int lead)
            throws IOException {
        int latency = Integer.parseInt(contract.group(3));
        Map<String, Object> defines = new HashMap<>(own);
        defines.put("LATENCY", latency);
        defines.put("STALLABLE", module.portWidths().containsKey("enable") ? 1 : 0);
        defines.put("INSTANCE", module.instance(port -> port));
        return new Prover(dir, specification, defines, module.yosysReads()).forCycles(lead + latency + 1 + STALLS);
    }

    private Verdict proveFixed(EmittedModule shifter, Matcher contract) throws IOException {
        List<?> shifts = contract.group(4) == null
                ? IntStream.range(0, Integer.parseInt(contract.group(1)))
                        .boxed()
                        .toList()
                : List.of(contract.group(4).split(", ", -1));
        Map<String, Object> defines = Map.of(
                "SIZE", contract.group(1),
                "LANE_BITS", contract.group(2),
                "JOINS", shifter.contract().contains("`takes_other`") ? 1 : 0,
                "AMOUNTS", shifts.size(),
                "SHIFTS", Prover.words(16, shifts));
        return prove(shifter, "shifter.v", defines, contract, 0);
    }
}
