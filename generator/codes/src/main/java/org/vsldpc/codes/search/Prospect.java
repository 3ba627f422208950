package org.vsldpc.codes.search;

/** A shape, and how its trials have gone. */
final class Prospect {
    /** How much less likely a shape is to succeed for each column that it has been short, as a natural logarithm. */
    private static final double COST_OF_A_COLUMN = 3.0;

    final Shape shape;
    private int planned;
    private int finished;
    private int most;
    private long sum;
    private int orbitSize = 1;
    private boolean exhausted;

    Prospect(Shape shape) {
        this.shape = shape;
    }

    void plan() {
        planned++;
    }

    /** Returns whether this was the shape's first trial. */
    boolean record(Trial.Outcome outcome) {
        sum += outcome.columns().size();
        most = Math.max(most, outcome.columns().size());
        orbitSize = Math.max(1, outcome.orbitSize());
        exhausted |= outcome.exhausted();
        return finished++ == 0;
    }

    /** How many columns it has been short of L, halfway between its mean trial and its best. */
    double shortfall(int columns) {
        return columns - (most + (double) sum / finished) / 2;
    }

    /** The logarithm of a rough number of trials until it reaches L columns. */
    double cost(int columns) {
        if (exhausted && most < columns) {
            return Double.POSITIVE_INFINITY;
        }
        double missing = most >= columns ? -1 : shortfall(columns);
        return StrictMath.log(planned) + COST_OF_A_COLUMN * missing / Math.sqrt(orbitSize);
    }
}
