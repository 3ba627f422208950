package org.vsldpc.codes.cycles;

import java.util.List;
import java.util.StringJoiner;
import org.vsldpc.codes.PublicApi;

/**
 * A cycle of the Tanner graph: check 0, bit 0, check 1, bit 1, and so on back to check 0. Checks are rows of the
 * expanded H and bits are its columns; divide by P for the block.
 */
@PublicApi
public record Cycle(List<Integer> checks, List<Integer> bits) {
    public Cycle {
        checks = List.copyOf(checks);
        bits = List.copyOf(bits);
        if (checks.size() != bits.size() || checks.size() < 2) {
            throw new IllegalArgumentException("a cycle has as many checks as bits, and two of each at least");
        }
    }

    public int length() {
        return 2 * checks.size();
    }

    @Override
    public String toString() {
        StringJoiner path = new StringJoiner(" - ");
        for (int i = 0; i < checks.size(); i++) {
            path.add("check " + checks.get(i)).add("bit " + bits.get(i));
        }
        return path.add("check " + checks.get(0)).toString();
    }
}
