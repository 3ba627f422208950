package org.vsldpc.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Watches frames being decoded for the usual mistakes in making LLRs: hard bits, the wrong sign, the wrong scale. */
public final class LlrAdvice {
    private final ReferenceDecoder decoder;
    private final FixedPoint arithmetic;
    private final int iterations;

    private long frames;
    private long failures;
    private long values;
    private long saturated;
    private int lowest;
    private int highest;
    private boolean firstPassesNegated;

    public LlrAdvice(ReferenceDecoder decoder, FixedPoint arithmetic, int iterations) {
        this.decoder = decoder;
        this.arithmetic = arithmetic;
        this.iterations = iterations;
    }

    public void observe(int[] llrs, Decoded decoded) {
        for (int llr : llrs) {
            lowest = Math.min(lowest, llr);
            highest = Math.max(highest, llr);
            saturated += Math.abs(llr) > arithmetic.maxLlr() ? 1 : 0;
        }
        if (frames == 0 && !decoded.pass()) {
            int[] negated = Arrays.stream(llrs).map(llr -> -llr).toArray();
            firstPassesNegated = decoder.decode(negated, iterations, true).pass();
        }
        values += llrs.length;
        failures += decoded.pass() ? 0 : 1;
        frames++;
    }

    /** What a user should hear about the frames so far, a line each; nothing if all is well. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (failures > 0) {
            remarks.add(failures + " of " + frames + " frames did not decode to a codeword");
        }
        String scale =
                "an integer LLR is round(true LLR * " + arithmetic.llrScale() + "), up to " + arithmetic.maxLlr();
        if (lowest == 0 && highest == 1) {
            remarks.add("hint: every value is 0 or 1, which looks like hard bits, not LLRs; write a 0 as "
                    + arithmetic.maxLlr() + " and a 1 as -" + arithmetic.maxLlr());
        } else if (failures == frames && firstPassesNegated) {
            remarks.add("hint: the first frame decodes with its signs reversed; a positive LLR means bit 0");
        } else if (lowest == -1 && highest == 1 && arithmetic.maxLlr() > 1) {
            remarks.add("hint: no value is beyond 1 or -1, which looks like hard bits or unscaled LLRs; " + scale);
        } else if (failures > 0 && 2 * saturated > values) {
            remarks.add("hint: most values saturate, which loses their soft information; " + scale);
        }
        return remarks;
    }
}
