package org.vsldpc.codes.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

/** Eliminates the columns of H in a given order. Each column that depends on earlier ones gives a codeword. */
final class Dependencies {
    private static final int MAX_DEPENDENT = 1024;
    private static final long MAX_BITS = 1L << 29;

    private final QcCode code;
    private final List<List<Circulant>> byColumn = new ArrayList<>();
    /** The most columns in one round, which bounds its memory. */
    private final int window;
    /** A vector is a sum of columns in this many words, and then the set of the columns summed. */
    private final int checkWords;

    Dependencies(QcCode code) {
        this.code = code;
        IntStream.range(0, code.columns()).forEach(column -> byColumn.add(new ArrayList<>()));
        code.circulants().forEach(c -> byColumn.get(c.column()).add(c));
        int wanted = Math.min(code.length(), code.checks() + MAX_DEPENDENT);
        window = (int) Math.min(wanted, MAX_BITS / (code.checks() + wanted));
        checkWords = code.checks() / Long.SIZE + 1;
    }

    /** The support of the lightest sum of one or two such codewords; empty if there is none, or time ran out. */
    int[] lightest(int[] order, BooleanSupplier expired) {
        long[][] byPivot = new long[code.checks()][];
        List<long[]> codewords = new ArrayList<>();
        for (int place = 0; place < window && codewords.size() < MAX_DEPENDENT; place++) {
            if (place % 64 == 0 && expired.getAsBoolean()) {
                return new int[0];
            }
            long[] vector = column(order[place], place);
            if (reduce(vector, byPivot, checkWords + place / Long.SIZE + 1)) {
                codewords.add(Arrays.copyOfRange(vector, checkWords, vector.length));
            }
        }
        return BitSet.valueOf(lightestSum(codewords)).stream()
                .map(place -> order[place])
                .toArray();
    }

    private long[] column(int bit, int place) {
        int size = code.circulant();
        long[] vector = new long[checkWords + window / Long.SIZE + 1];
        for (Circulant c : byColumn.get(bit / size)) {
            int check = c.row() * size + Math.floorMod(bit - c.shift(), size);
            vector[check >>> 6] |= 1L << check;
        }
        vector[checkWords + (place >>> 6)] |= 1L << place;
        return vector;
    }

    /** Returns whether the sum of columns vanishes; otherwise the vector becomes a pivot. */
    private boolean reduce(long[] vector, long[][] byPivot, int usedWords) {
        for (int word = 0; word < checkWords; word++) {
            while (vector[word] != 0) {
                int check = word * Long.SIZE + Long.numberOfTrailingZeros(vector[word]);
                long[] pivot = byPivot[check];
                if (pivot == null) {
                    byPivot[check] = vector;
                    return false;
                }
                for (int i = word; i < usedWords; i++) {
                    vector[i] ^= pivot[i];
                }
            }
        }
        return true;
    }

    private long[] lightestSum(List<long[]> codewords) {
        long[] zero = new long[window / Long.SIZE + 1];
        long[] best = zero;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < codewords.size(); i++) {
            long[] first = codewords.get(i);
            for (int j = 0; j <= i; j++) {
                long[] second = j == i ? zero : codewords.get(j);
                int weight = 0;
                for (int word = 0; word < first.length && weight < least; word++) {
                    weight += Long.bitCount(first[word] ^ second[word]);
                }
                if (weight < least) {
                    least = weight;
                    best = IntStream.range(0, first.length)
                            .mapToLong(word -> first[word] ^ second[word])
                            .toArray();
                }
            }
        }
        return best;
    }
}
