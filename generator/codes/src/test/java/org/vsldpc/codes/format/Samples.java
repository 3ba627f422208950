package org.vsldpc.codes.format;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

/** Small matrices, and the texts that spell them. */
final class Samples {
    static final QcCode CODE = QcCode.of("sample", 13, new int[][] {{0, 5, -1, 12}, {7, -1, 3, 0}, {2, 9, 4, -1}});
    static final ReadOptions WITH_SIZE = ReadOptions.DEFAULTS.withCirculant(13);

    /** Each of these is {@link #CODE}, once P is given. */
    static final List<String> SPELLINGS = List.of(
            "4 3 13\n0 5 -1 12\n7 -1 3 0\n2 9 4 -1\n",
            "# a comment\n4\t3\t13\n\n0 5 -1 12 # another\n# more\n7 -1 3 0\n2 9 4 -1\n\n1 1 1 1\nMade in 2019 (see [3]).\n",
            "0 5 -1 12\n7 -1 3 0\n2 9 4 -1\n",
            "Table 2: a (3,4) code\n\n0\t5\t-1\t12\n# the middle\n7\t-1\t3\t0\n2\t9\t4\t-1\n\t\t\t\nThat is all.\n",
            "(3,4) code\n0 5 -1 12\n7 -1 3 0\n2 9 4 -1\nn = 52, k = 13, girth = 6, degree 3\n",
            "4 3 13\n0 5 -1 12\n7 -1 3 0\n2 9 4 -1\nA code of degrees (2; 3), as in [4; 5].\n",
            "a,b,c,d\n0,5,-1,12\n7,-1,3,0\n2,9,4,-1\n,,,\n",
            "sep=;\n;0;5;-1;12;\n;7;-1;3;0;\n;2;9;4;-1;\n",
            "\"0\",\"5\",\"-1\",\"12\"\n\"7\",\"-1\",\"3\",\"0\"\n\"2\",\"9\",\"4\",\"-1\"\n",
            "0,0;5,0;-1,0;12,0\n7,0;-1,0;3,0;0,0\n2,0;9,0;4,0;-1,0\n",
            "0 5 - 12\n\n7 - 3 0\n\n2 9 4 -\n",
            "| 13 | 18 | -1 | 25 |\n| 7 | -1 | 3 | 0 |\n| 2 | 9 | 4 | -1 |\n",
            "0.000e+00 5.000e+00 -1.000e+00 1.200e+01\n7.000e+00 -1.000e+00 3.000e+00 0.000e+00\n2.0 9. 4 -1\n",
            "% MATLAB\nH = [0 5 -1 12; 7 -1 3 0; 2 9 4 -1];\nx = zeros(3, 4); y = x(1, :);\n",
            "H = [ ...\n 0,5, ...\n NaN,12 % first\n 7 NaN 3 0;\n 2 9 4 NaN ];\n",
            "/* C */\nvoid f(void) {\n static const int h[3][4] = {\n {0, 5,\n -1, 12}, // first\n {7,-1,3,0},\n {2,9,4,-1},\n };\n}\n",
            "int h[3][4] = {0, 5, -1, 12, 7, -1,\n 3, 0, 2, 9, 4, -1};\n",
            "h = np.array([[0, 5, None, 12],\n [7, None, 3, 0],\n [2, 9, 4, None]], dtype=object)\n",
            "h = np.array([0, 5, -1, 12, 7, -1,\n 3, 0, 2, 9, 4, -1]).reshape(3, 4)\n",
            "h = ((0, 5, -1, 12), (7, -1, 3, 0), (2, 9, 4, -1))\n",
            "[[ 0.  5. -1. 12.]\n [ 7. -1.  3.  0.]\n [ 2.  9.  4. -1.]]\n",
            "$$E = \\begin{bmatrix} 0 & 5 & -1 & 12 \\\\ 7 & - 1 & \\mathbf{3} & 0 \\\\[2pt] 2 & 9 & 4 & -1 \\end{bmatrix}$$\n",
            "\\left[\\begin{array}{*{4}{r}}\n0&5&-1&12\\\\\\hline\n7&-1&3&0\\\\\n2&9&4&-1\\\\\n\\end{array}\\right]\n",
            "The code:\n```json\n{\"circulant\": 13, \"exponents\": [[0, 5, -1, 12], [7, -1, 3, 0], [2, 9, 4, -1],]}\n```\n");

    /** H = [1 1 0 0; 0 1 1 1; 1 0 0 1], which has no circulant structure. */
    static final QcCode PLAIN = QcCode.of("plain", 1, new int[][] {{0, 0, -1, -1}, {-1, 0, 0, 0}, {0, -1, -1, 0}});

    static final List<String> PLAIN_SPELLINGS = List.of(
            "4 3\n2 3\n2 2 1 2\n2 3 2\n1 3\n1 2\n2 0\n2 3\n1 2 0\n2 3 4\n1 4 0\n",
            "4 3\n2 3\n2 2 1 2\n2 3 2\n3 1\n2 1\n2\n3 2\n2 1\n4 2 3\n4 1",
            "4 3\n2 3\n2 2 1 2\n2 3 2\n1 3\n1 2\n2\n2 3\n",
            "4 3\n2 2 1 2\n2 3 2\n1 3\n1 2\n2\n2 3\n1 2\n2 3 4\n1 4\n",
            "4 3\n2 3\n1 3\n1 2\n2\n2 3\n",
            "4 3\n1 3\n1 2\n2\n2 3\n",
            "4 3\n2 3\n1 3\n1 2\n2\n2 3\n1 2\n2 3 4\n1 4\n",
            "4 3\n2 3\n2 2 1 2\n2 3 2\n0 2\n0 1\n1\n1 2\n0 1\n1 2 3\n0 3\n",
            "3 4\n3 2\n2 3 2\n2 2 1 2\n1 2\n2 3 4\n1 4\n1 3\n1 2\n2\n2 3\n",
            "1 1 0 0\n0 1 1 1\n1 0 0 1\n");

    private Samples() {}

    static Reading read(String text, ReadOptions options) {
        return MatrixReader.read(new Source("f", "f", text.endsWith("\n") ? text : text + "\n", options));
    }

    static String text(MatrixFormat format, QcCode code) {
        return new String(format.render(code), StandardCharsets.UTF_8);
    }

    static Stream<String> all() {
        return Stream.concat(SPELLINGS.stream(), PLAIN_SPELLINGS.stream());
    }

    /** Any shape at all: one row, more rows than columns, empty rows, heavy blocks, puncturing. */
    static QcCode random(Random random) {
        int rows = 1 + random.nextInt(5);
        int columns = 1 + random.nextInt(9);
        int size = 1 + random.nextInt(random.nextBoolean() ? 4 : 20);
        boolean heavy = random.nextInt(4) == 0;
        List<Circulant> circulants = new ArrayList<>();
        for (int block = 0; block < rows * columns; block++) {
            int weight = block > 0 && random.nextInt(4) == 0 ? 0 : heavy ? 1 + random.nextInt(2) : 1;
            for (int shift : random.ints(weight, 0, size).distinct().toArray()) {
                circulants.add(new Circulant(block / columns, block % columns, shift));
            }
        }
        QcCode code = QcCode.of("random", rows, columns, size, circulants);
        return columns > 1 && random.nextInt(3) == 0 ? code.withPunctured(List.of(random.nextInt(columns))) : code;
    }

    static Path shared(String name) {
        Path file = Path.of(System.getProperty("vsldpc.root", "."), "..", "shared", "public", name);
        assumeTrue(Files.exists(file), "the shared folder with other people's files is absent");
        return file;
    }
}
