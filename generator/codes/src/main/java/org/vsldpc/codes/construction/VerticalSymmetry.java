package org.vsldpc.codes.construction;

import java.util.Arrays;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/** Exponent matrices of the form [E_U; −E_U], below a row of zeros when J is odd. */
@PublicApi
public final class VerticalSymmetry {
    private VerticalSymmetry() {}

    /** The name of a (J, L) VS code with circulant size P, such as {@code vs:6x12:169}. */
    public static String name(int rows, int columns, int circulant) {
        return "vs:" + rows + "x" + columns + ":" + circulant;
    }

    /** The code with J rows whose upper half is E_U. Every entry, −1 too, is a shift. */
    public static QcCode fromUpper(int rows, int circulant, int[][] upper) {
        if (rows < 2 || upper.length != rows / 2) {
            throw new BadInputException("a VS matrix with " + rows + " rows has " + rows / 2
                    + " in its upper half, not " + upper.length + "; give one multiplier or row for each");
        }
        int first = rows % 2;
        int[][] shifts = new int[rows][upper[0].length];
        QcCode.requireShape(rows, upper[0].length, circulant);
        for (int i = 0; i < upper.length; i++) {
            shifts[first + i] = upper[i];
            shifts[first + upper.length + i] =
                    Arrays.stream(upper[i]).map(e -> -(e % circulant)).toArray();
        }
        return QcCode.ofSignedShifts(name(rows, upper[0].length, circulant), circulant, shifts);
    }

    /** The code with E_U = αᵀ·β. */
    public static QcCode product(int rows, int circulant, int[] alphas, int[] betas) {
        QcCode.requireShape(rows, betas.length, circulant);
        return fromUpper(rows, circulant, Residues.outerProduct(alphas, betas, circulant));
    }

    /** The code of the paper's search, with E_U = [α_i·β^r]. */
    public static QcCode geometric(int rows, int columns, int circulant, int[] alphas, int beta) {
        QcCode.requireShape(rows, columns, circulant);
        return product(rows, circulant, alphas, Residues.powers(beta, columns, circulant));
    }
}
