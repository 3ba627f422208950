package org.vsldpc.simd;

import static org.vsldpc.simd.Lanes.COUNT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;

/**
 * Where {@link ByteIteration} keeps each posterior, and the order in which it visits them. Most fit the bit's own row.
 * That of a wide bit, one with too many messages for a byte, is kept as two partial sums in further rows: the LLR with
 * its first messages, and the other messages.
 */
final class ByteLayout {
    /** Stands for every larger magnitude, and leaves room for one more than a minimum. */
    static final int LARGEST = 126;
    /** The most checks in a group. More make longer loops; far more would leave the cache. */
    static final int GROUP = 96;

    /**
     * Edges of one circulant whose checks are consecutive, and whose bits are too. All are in bytes: the length, the
     * first check's place in its group, and where the rows start.
     *
     * @param sum the sums that the messages are part of
     * @param other the other partial sums of wide bits
     * @param extrinsic holds the extrinsics during an update; for narrow bits it is {@code sum}
     */
    record Run(int length, int check, int message, int sum, int other, int extrinsic) {
        boolean isWide() {
            return extrinsic != sum;
        }
    }

    /** Checks of one layer that share no bit, and so are updated together. */
    record Group(int layer, int length, List<Run> runs) {}

    /** Where the rows of a wide block column start: its own, and those of its partial sums. */
    record WideColumn(int bits, int first, int second) {}

    final List<Group> groups = new ArrayList<>();
    final Map<Integer, WideColumn> wideColumns = new TreeMap<>();
    final int rows;

    private final int size;
    private final int scratch;
    private int edges;

    ByteLayout(QcCode code, FixedPoint arithmetic) {
        this.size = code.circulant();
        int[] degrees = code.columnDegrees();
        int row = code.length();
        for (int column = 0; column < degrees.length; column++) {
            if (isWide(arithmetic, degrees[column])) {
                wideColumns.put(
                        column, new WideColumn(Lanes.row(column * size), Lanes.row(row), Lanes.row(row + size)));
                row += 2 * size;
            }
        }
        this.scratch = row;
        int[] seen = new int[code.columns()];
        int widest = 0;
        for (int layer = 0; layer < code.rows(); layer++) {
            List<Circulant> circulants = code.layer(layer);
            boolean[] inFirstSum = new boolean[circulants.size()];
            for (int i = 0; i < inFirstSum.length; i++) {
                inFirstSum[i] = seen[circulants.get(i).column()]++ < firstMessages(arithmetic);
            }
            boolean sharesBits =
                    circulants.stream().map(Circulant::column).distinct().count() < circulants.size();
            int count = sharesBits ? size : (size + GROUP - 1) / GROUP;
            for (long i = 0; i < count; i++) {
                addGroup(layer, circulants, inFirstSum, (int) (i * size / count), (int) ((i + 1) * size / count));
            }
            widest = Math.max(widest, circulants.size());
        }
        this.rows = scratch + widest * Math.min(size, GROUP);
    }

    private void addGroup(int layer, List<Circulant> circulants, boolean[] inFirstSum, int from, int to) {
        List<Run> runs = new ArrayList<>();
        int spare = scratch;
        for (int i = 0; i < circulants.size(); i++) {
            Circulant circulant = circulants.get(i);
            WideColumn wide = wideColumns.get(circulant.column());
            for (int check = from; check < to; ) {
                int bit = (check + circulant.shift()) % size;
                int count = Math.min(to - check, size - bit);
                int sum = Lanes.row(circulant.column() * size + bit);
                int other = sum;
                int extrinsic = sum;
                if (wide != null) {
                    sum = (inFirstSum[i] ? wide.first() : wide.second()) + bit * COUNT;
                    other = (inFirstSum[i] ? wide.second() : wide.first()) + bit * COUNT;
                    extrinsic = Lanes.row(spare);
                    spare += count;
                }
                runs.add(new Run(count * COUNT, (check - from) * COUNT, Lanes.row(edges), sum, other, extrinsic));
                edges += count;
                check += count;
            }
        }
        groups.add(new Group(layer, (to - from) * COUNT, runs));
    }

    /** Whether bytes give the reference's results: every magnitude that they get wrong is full scale either way. */
    static boolean fits(QcCode code, FixedPoint arithmetic) {
        int degree = Arrays.stream(code.columnDegrees()).max().orElse(0);
        boolean wide = isWide(arithmetic, degree);
        int mostMessages = firstMessages(arithmetic) + Byte.MAX_VALUE / arithmetic.maxMessage();
        if (wide && (arithmetic.canSaturate(degree) || degree > mostMessages)) {
            return false;
        }
        // An extrinsic x past 127 wraps round, and is read as 255 − x.
        int wrapped = 255 - arithmetic.maxLlr() - (degree - 1) * arithmetic.maxMessage();
        int exactUpTo = wide ? Math.min(LARGEST, wrapped) : LARGEST;
        return IntStream.range(0, code.rows())
                .allMatch(layer -> arithmetic.correct(layer, exactUpTo) == arithmetic.maxMessage());
    }

    private static boolean isWide(FixedPoint arithmetic, int degree) {
        return Iteration.reach(arithmetic, degree) > Byte.MAX_VALUE;
    }

    private static int firstMessages(FixedPoint arithmetic) {
        return (Byte.MAX_VALUE - arithmetic.maxLlr()) / arithmetic.maxMessage();
    }
}
