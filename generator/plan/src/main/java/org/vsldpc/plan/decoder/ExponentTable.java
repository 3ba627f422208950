package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vsldpc.codes.QcCode;
import org.vsldpc.plan.microcode.Field;
import org.vsldpc.plan.microcode.Program;

/** The exponents for one bank's words of a program, once for each lifting set. Only a core that computes them has it. */
public final class ExponentTable {
    private final Datapath datapath;
    private final Field exponent;
    private final Map<CodeFamily, List<Optional<Edge>>> words = new HashMap<>();

    ExponentTable(Datapath datapath) {
        this.datapath = datapath;
        exponent = Field.oneOf(
                "exponent", datapath.folding().largest(), 0, "the exponent for the lifting set, before it is reduced");
    }

    /** Notes what the next word of a family's program reads. */
    void add(CodeFamily family, Optional<Edge> edge) {
        words.computeIfAbsent(family, key -> new ArrayList<>()).add(edge);
    }

    public Field exponent() {
        return exponent;
    }

    public int length() {
        return datapath.words(family -> family.sets.size() * words(family).size());
    }

    /** What a code adds to an address of the program, to get that of its exponent. */
    int offset(int code) {
        CodeFamily own = datapath.family(code);
        return own.setOf(datapath.codes.get(code)) * words(own).size()
                + datapath.firstWord(
                        code, family -> (family.sets.size() - 1) * words(family).size());
    }

    public Program program() {
        Program table = new Program(List.of(exponent));
        for (CodeFamily family : datapath.families) {
            for (QcCode set : family.sets) {
                for (Optional<Edge> word : words(family)) {
                    Program.Word entry = table.add(word.isEmpty() ? "idle" : "");
                    word.ifPresent(edge -> entry.set(exponent, edge.exponent(set))
                            .note(datapath.label(family) + "P up to " + set.circulant() + ", "
                                    + family.graph.layers().get(edge.layer()) + ": column " + edge.column()
                                    + ", exponent " + edge.exponent(set)));
                }
            }
        }
        return table;
    }

    private List<Optional<Edge>> words(CodeFamily family) {
        return words.getOrDefault(family, List.of());
    }
}
