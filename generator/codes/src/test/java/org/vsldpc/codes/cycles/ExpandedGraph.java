package org.vsldpc.codes.cycles;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

/** The Tanner graph written out in full and searched by brute force: the yardstick for all that works on exponents. */
public final class ExpandedGraph {
    private final int checks;
    private final List<List<Integer>> neighbours = new ArrayList<>();

    public ExpandedGraph(QcCode code) {
        checks = code.checks();
        IntStream.range(0, checks + code.length()).forEach(node -> neighbours.add(new ArrayList<>()));
        int size = code.circulant();
        for (Circulant c : code.circulants()) {
            for (int i = 0; i < size; i++) {
                int check = c.row() * size + i;
                int bit = checks + c.column() * size + (i + c.shift()) % size;
                neighbours.get(check).add(bit);
                neighbours.get(bit).add(check);
            }
        }
    }

    /** A small code with zero blocks and blocks of weight two; P may be 1. */
    public static QcCode randomCode(long seed) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(3);
        int columns = 1 + random.nextInt(5);
        int size = 1 + random.nextInt(9);
        Set<Circulant> circulants = new HashSet<>();
        for (int block = 0; block < rows * columns; block++) {
            for (int weight = (random.nextInt(10) + 8) / 10 + random.nextInt(12) / 11; weight > 0; weight--) {
                circulants.add(new Circulant(block / columns, block % columns, random.nextInt(size)));
            }
        }
        return QcCode.of("random", rows, columns, size, circulants);
    }

    public boolean joins(int check, int bit) {
        return neighbours.get(check).contains(checks + bit);
    }

    /** Walks every simple path from each cycle's least node. */
    public long cycles(int length) {
        return IntStream.range(0, checks)
                        .mapToLong(start -> paths(start, start, length, new boolean[neighbours.size()]))
                        .sum()
                / 2;
    }

    /** The girth, or 0 for a forest. */
    public int girth() {
        return IntStream.iterate(4, length -> length <= 2 * checks, length -> length + 2)
                .filter(length -> cycles(length) > 0)
                .findFirst()
                .orElse(0);
    }

    public boolean hasNoCycleBelowEight() {
        return cycles(4) == 0 && cycles(6) == 0;
    }

    private long paths(int start, int node, int left, boolean[] visited) {
        if (left == 1) {
            return neighbours.get(node).contains(start) ? 1 : 0;
        }
        visited[node] = true;
        long count = 0;
        for (int next : neighbours.get(node)) {
            count += next > start && !visited[next] ? paths(start, next, left - 1, visited) : 0;
        }
        visited[node] = false;
        return count;
    }
}
