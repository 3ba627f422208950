package org.vsldpc.plan.encoder;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Encoding as sums of rotated words of P bits, each after those that it needs. A value is a list of terms; the empty
 * list is zero.
 */
final class Dataflow {
    /** A word that the encoder can read. */
    sealed interface Node {}

    /** A beat of the message. */
    record Beat(int index) implements Node {}

    /** A result register of the dense stage. */
    record Solved(int index) implements Node {}

    record Sum(List<Term> terms) implements Node {}

    /** Bit i is bit (i + rotation) mod P of a node, of which only {@code lanes} count. */
    record Term(int node, int rotation, Lanes lanes) {}

    private final int size;
    private final List<Node> nodes = new ArrayList<>();

    Dataflow(int size) {
        this.size = size;
    }

    int size() {
        return size;
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Appends a node, and returns it as a value. */
    List<Term> add(Node node) {
        nodes.add(node);
        return List.of(new Term(nodes.size() - 1, 0, Lanes.all(size)));
    }

    List<Term> rotated(List<Term> value, int rotation) {
        return value.stream()
                .map(term -> new Term(term.node(), Math.floorMod(term.rotation() + rotation, size), term.lanes()))
                .toList();
    }

    /** The same value in at most one term. Equal terms cancel, and only a true sum becomes a node. */
    List<Term> sum(List<Term> terms) {
        Set<Term> odd = new LinkedHashSet<>();
        for (Term term : terms) {
            if (!odd.remove(term)) {
                odd.add(term);
            }
        }
        return odd.size() > 1 ? add(new Sum(List.copyOf(odd))) : List.copyOf(odd);
    }
}
