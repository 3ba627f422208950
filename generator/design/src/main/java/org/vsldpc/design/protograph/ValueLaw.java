package org.vsldpc.design.protograph;

import java.util.Arrays;

/** The law of an integer LLR or message, positive where it is right. It starts as a certain 0, and saturates. */
final class ValueLaw {
    /** A wrong value is seldom large. */
    static final int LOWEST = -16;

    static final int HIGHEST = 24;

    private static final int ZERO = HIGHEST - LOWEST;
    // Less than this is dropped from the wrong end, and from the right end, where a float has few digits left.
    private static final float NEGLIGIBLE = 1e-9f;
    private static final float ALL = 1 - 1e-6f;

    /** P(value ≤ v) at {@code ZERO} + v, with the margins that a sum reads. */
    private final float[] atMost = new float[2 * ZERO + 1];

    ValueLaw() {
        Arrays.fill(atMost, ZERO, atMost.length, 1);
    }

    static ValueLaw[] several(int count) {
        ValueLaw[] laws = new ValueLaw[count];
        Arrays.setAll(laws, any -> new ValueLaw());
        return laws;
    }

    float atMost(int value) {
        return atMost[ZERO + value];
    }

    /** For a value from the lowest to one below the highest. */
    void setAtMost(int value, float chance) {
        atMost[ZERO + value] = chance < NEGLIGIBLE ? 0 : chance > 1 ? 1 : chance;
    }

    void set(ValueLaw other) {
        System.arraycopy(other.atMost, ZERO + LOWEST, atMost, ZERO + LOWEST, HIGHEST - LOWEST);
    }

    /** Becomes the law of the sum of two others, the second of which should be the narrower. */
    void setSum(ValueLaw first, ValueLaw second, float[] scratch) {
        int low = LOWEST;
        while (second.atMost(low) == 0) {
            low++;
        }
        int count = 0;
        for (; second.atMost(low + count) < ALL; count++) {
            scratch[count] = second.atMost(low + count) - second.atMost(low + count - 1);
        }
        scratch[count] = 1 - second.atMost(low + count - 1);
        for (int value = LOWEST; value < HIGHEST; value += 8) {
            setEight(value, first.atMost, ZERO + value - low, scratch, count + 1);
        }
    }

    /** Eight sums stay in registers, and do not wait for each other. */
    private void setEight(int value, float[] from, int start, float[] chances, int count) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        float s4 = 0;
        float s5 = 0;
        float s6 = 0;
        float s7 = 0;
        for (int i = 0, at = start; i < count; i++, at--) {
            s0 += chances[i] * from[at];
            s1 += chances[i] * from[at + 1];
            s2 += chances[i] * from[at + 2];
            s3 += chances[i] * from[at + 3];
            s4 += chances[i] * from[at + 4];
            s5 += chances[i] * from[at + 5];
            s6 += chances[i] * from[at + 6];
            s7 += chances[i] * from[at + 7];
        }
        setAtMost(value, s0);
        setAtMost(value + 1, s1);
        setAtMost(value + 2, s2);
        setAtMost(value + 3, s3);
        setAtMost(value + 4, s4);
        setAtMost(value + 5, s5);
        setAtMost(value + 6, s6);
        setAtMost(value + 7, s7);
    }
}
