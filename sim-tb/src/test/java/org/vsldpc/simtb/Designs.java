package org.vsldpc.simtb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vsldpc.bundle.Memories;
import org.vsldpc.bundle.Settings;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.plan.Architecture;

/** Settings for the tests: named codes, and seeded random combinations of matrix, architecture and arithmetic. */
final class Designs {
    /** The (3,4) code of the paper's TD construction, its smallest. */
    static final QcCode SMALL =
            QcCode.ofSignedShifts("td_3x4_9", 9, new int[][] {{0, 0, 0, 0}, {0, 1, 3, 4}, {0, -1, -3, -4}});

    /** Eleven sizes, eight shapes, five architectures and three kinds of offset take turns, so that a few dozen seeds mix them well. */
    private static final int[] CIRCULANTS = {7, 1, 8, 2, 5, 12, 3, 9, 4, 13, 6};

    private static final int SHAPES = 8;
    private static final int ARCHITECTURES = 5;

    private Designs() {}

    static Settings of(String code) {
        return Settings.of(Codes.byName(code));
    }

    static Settings small() {
        return Settings.of(SMALL);
    }

    static Settings of(String code, int lanes, int framesInFlight, int columnsPerCycle) {
        return of(Codes.byName(code), lanes, framesInFlight, columnsPerCycle);
    }

    static Settings of(QcCode code, int lanes, int framesInFlight, int columnsPerCycle) {
        return Settings.of(code).withArchitecture(new Architecture(lanes, framesInFlight, columnsPerCycle, 0));
    }

    static Settings random(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        QcCode code = code(seed, random);
        return Settings.of(code)
                .withArchitecture(architecture(seed, code, random))
                .withArithmetic(arithmetic(seed, code, random))
                .withIterations(1 + random.nextInt(8))
                .withMemories(random.nextInt(2) == 0 ? Memories.INFERRED : Memories.EXTERNAL);
    }

    /** Enough to rebuild a failing design by hand. */
    static String describe(Settings settings) {
        QcCode code = settings.code();
        String rows = Arrays.stream(code.exponents()).map(Arrays::toString).collect(Collectors.joining());
        return "P=" + code.circulant() + " " + rows + " punctured " + code.puncturedColumns() + " "
                + settings.architecture() + " " + settings.arithmetic() + " iterations " + settings.iterations();
    }

    private static QcCode code(int seed, Random random) {
        int size = CIRCULANTS[seed % CIRCULANTS.length];
        int shape = seed % SHAPES;
        int rows = shape == 1 ? 1 : 2 + random.nextInt(4);
        int columns = rows + 1 + random.nextInt(6);
        double density = shape == 0 ? 1 : 0.35 + 0.6 * random.nextDouble();
        int[][] exponents = new int[rows][columns];
        for (int[] row : exponents) {
            Arrays.setAll(row, column -> random.nextDouble() < density ? random.nextInt(size) : QcCode.ZERO_BLOCK);
        }
        int row = random.nextInt(rows);
        int column = random.nextInt(columns);
        switch (shape) {
            case 2, 3 -> Arrays.fill(exponents[row], QcCode.ZERO_BLOCK);
            case 4, 5 -> Arrays.stream(exponents).forEach(entries -> entries[column] = QcCode.ZERO_BLOCK);
            case 6 -> exponents[row] = exponents[(row + 1) % rows].clone();
            default -> {}
        }
        // Shapes 2 and 4 keep their empty row or column; 3 and 5 get a check or a bit of degree 1.
        if (shape == 3 || shape == 5) {
            exponents[row][column] = random.nextInt(size);
        }
        exponents[(row + 1) % rows][(column + 1) % columns] = random.nextInt(size);
        List<Integer> punctured = new ArrayList<>();
        if (shape == 7 || random.nextInt(4) == 0) {
            punctured.addAll(List.of(random.nextInt(columns), random.nextInt(columns)));
        }
        return QcCode.of("random " + seed, size, exponents)
                .withPunctured(punctured.subList(0, Math.min(punctured.size(), columns - 1)));
    }

    private static Architecture architecture(int seed, QcCode code, Random random) {
        int size = code.circulant();
        int frames = random.nextBoolean() ? 1 : 2 + random.nextInt(4);
        int parityBits = random.nextBoolean() ? 0 : 1 + random.nextInt(2 * size);
        return switch (seed % ARCHITECTURES) {
            case 0 -> new Architecture(size, frames, 1, parityBits);
            case 1, 3 -> new Architecture(1 + random.nextInt(Math.max(1, size - 1)), frames, 1, parityBits);
            case 2 -> new Architecture(size, frames, 2 + random.nextInt(code.columns() - 1), parityBits);
            default -> new Architecture(size, frames, random.nextBoolean() ? code.columns() : 2, parityBits);
        };
    }

    private static FixedPoint arithmetic(int seed, QcCode code, Random random) {
        int llrBits = 2 + random.nextInt(7);
        int messageBits = 2 + random.nextInt(7);
        int spare = random.nextInt(5) == 0 ? 8 : random.nextInt(3);
        List<Integer> factors = IntStream.range(0, random.nextBoolean() ? 1 : code.rows())
                .mapToObj(layer -> random.nextInt(4) == 0 ? 1 + random.nextInt(16) : 9 + random.nextInt(8))
                .toList();
        int offset = switch (seed % 3) {
            case 0 -> 0;
            case 1 -> -1 - random.nextInt(15);
            default -> 1 + random.nextInt(Math.min(40, 1 << llrBits));
        };
        return new FixedPoint(
                llrBits, messageBits, Math.max(llrBits, messageBits) + spare, (1 << llrBits) / 16.0, factors, offset);
    }
}
