package org.vsldpc.design.measure;

/**
 * How much harsher a channel to count errors on, and what that gains. A failure at rate Q(z) is z standard deviations
 * of bad luck, part of which is a frame that carries little information. The channel supplies some of that part.
 */
public final class Harshness {
    /** Of z. A waterfall would gain from three times as much, but a floor, which the noise of a few bits decides, would lose. */
    private static final double SHARE = 0.2;
    /** The gain is e to this times z²: between that of a pure waterfall and that of a floor, which has none. */
    private static final double GAIN_EXPONENT = 0.07;

    private Harshness() {}

    /** In standard deviations of a frame's information, for errors at about this rate. */
    static double deviations(double fer) {
        return SHARE * luck(fer);
    }

    /** How many plain frames one harsh frame is worth, at about this rate. */
    static double gain(double fer) {
        return StrictMath.exp(GAIN_EXPONENT * luck(fer) * luck(fer));
    }

    /** The frames that say as much of this rate as so many plain errors. */
    public static double frames(double errors, double fer) {
        return errors / fer / gain(fer);
    }

    /** The rate of which so many frames say that much. */
    public static double reach(double errors, double frames) {
        double fer = errors / frames;
        for (int step = 0; step < 6; step++) {
            fer = errors / frames / gain(fer);
        }
        return fer;
    }

    private static double luck(double fer) {
        return fer < 0.5 ? NormalApproximation.inverseTail(fer) : 0;
    }
}
