package org.vsldpc.simtb;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vsldpc.bundle.Core;
import org.vsldpc.bundle.Settings;
import org.vsldpc.codes.QcCode;
import org.vsldpc.plan.Architecture;

/** Matrices that take the encoder's planner down its rarer paths. */
@Execution(ExecutionMode.CONCURRENT)
class EncoderCornerTest {
    static Stream<Named<Settings>> designs() {
        return Stream.of(
                matrix("full rank, last columns singular", 5, new int[][] {{0, 1, 2, 0}, {0, 3, 2, 0}}),
                matrix("a whole message column after a partial one", 6, new int[][] {{0, 0, 0, 0}, {1, 2, 2, 0}}),
                matrix("the message in a partial column alone", 6, new int[][] {{0, 0}, {0, 2}}),
                matrix("a free column and one forced to zero", 3, new int[][] {{0, -1, -1, 0}, {-1, 0, -1, -1}}),
                dense("vs:5x6:49", 49, 1),
                dense("vs:4x8:38", 38, 1),
                dense("vs:4x8:38", 38, 10_000));
    }

    private static Named<Settings> matrix(String name, int circulant, int[][] exponents) {
        return Named.of(name, Settings.of(QcCode.of("corner", circulant, exponents)));
    }

    private static Named<Settings> dense(String code, int lanes, int parityBits) {
        return Named.of(
                code + " at " + parityBits + " parity bits a cycle",
                Designs.of(code).withArchitecture(new Architecture(lanes, 1, 1, parityBits)));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void cosimulates(Settings settings, @TempDir Path dir) {
        Folder folder = Folder.generate(settings, dir);
        folder.assertCosimulates(CosimOptions.defaults().withCore(Core.ENCODER).withFrames(60));
        folder.assertLintsClean();
    }
}
