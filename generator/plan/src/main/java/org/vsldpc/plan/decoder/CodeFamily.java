package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.standard.NrCodes;

/**
 * The codes that run one program. That is one code, unless they are liftings of a 5G NR base graph. Those fall into
 * lifting sets, in each of which a code's exponents are those of the set's largest code, mod its own P.
 */
final class CodeFamily {
    final LayerGraph graph;
    final Banks banks;
    final LayerOrder order;
    final InputLayout input;
    /** The first code of each lifting set. */
    final List<QcCode> sets = new ArrayList<>();
    /** The fewest layers that a frame may ask for, or 0 if it may not ask. */
    final int leastLayers;

    private CodeFamily(QcCode code, LayerGraph graph, int leastLayers, int columnsPerCycle, int split) {
        this.graph = graph;
        this.leastLayers = leastLayers;
        banks = new Banks(graph, columnsPerCycle, split);
        order = new LayerOrder(graph, banks);
        input = new InputLayout(code, graph.columns());
        sets.add(code);
    }

    /** The family of each code. */
    static List<CodeFamily> of(List<QcCode> codes, int columnsPerCycle, int split) {
        CodeFamily[] found = new CodeFamily[codes.size()];
        List<CodeFamily> families = new ArrayList<>();
        Comparator<Integer> largestFirst =
                Comparator.comparingInt(index -> -codes.get(index).circulant());
        for (int index :
                IntStream.range(0, found.length).boxed().sorted(largestFirst).toList()) {
            QcCode code = codes.get(index);
            int leastLayers = codes.size() > 1 ? NrCodes.leastLayers(code) : 0;
            LayerGraph graph = new LayerGraph(code);
            CodeFamily family = families.stream()
                    .filter(known -> known.code().equals(code) || (leastLayers > 0 && known.sharesGraph(code, graph)))
                    .findFirst()
                    .orElseGet(() -> {
                        families.add(new CodeFamily(code, graph, leastLayers, columnsPerCycle, split));
                        return families.get(families.size() - 1);
                    });
            if (family.setOf(code) < 0) {
                family.sets.add(code);
            }
            found[index] = family;
        }
        return List.of(found);
    }

    private boolean sharesGraph(QcCode other, LayerGraph otherGraph) {
        return leastLayers > 0
                && graph.layers().equals(otherGraph.layers())
                && code().puncturedColumns().equals(other.puncturedColumns());
    }

    /** The code with the largest P. */
    QcCode code() {
        return sets.get(0);
    }

    /** The lifting set that gives a member's exponents, or −1. */
    int setOf(QcCode member) {
        return IntStream.range(0, sets.size())
                .filter(set -> graph.layers().stream()
                        .flatMap(layer -> layer.edges().stream())
                        .allMatch(edge -> edge.exponent(sets.get(set)) % member.circulant() == edge.exponent(member)))
                .findFirst()
                .orElse(-1);
    }

    /** The layer count of the frames that end with this layer, or 0 if frames do not choose. */
    int layersEndingWith(Layer layer) {
        return leastLayers > 0 ? layer.row() + 1 : 0;
    }

    /** The layer count of the frames that end with this block column, or 0 if none does. */
    int layersEndingAt(int column) {
        int layers = column + 1 - (code().columns() - code().rows());
        return leastLayers > 0 && layers >= leastLayers ? layers : 0;
    }
}
