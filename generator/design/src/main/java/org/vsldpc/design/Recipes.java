package org.vsldpc.design;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.vsldpc.design.lifting.CycleWeights;
import org.vsldpc.design.protograph.Geometry;
import org.vsldpc.design.protograph.GraphGoal;
import org.vsldpc.design.protograph.ParityPart;

/** Draws recipes: new ones from what tends to work, and variations of one that did. */
final class Recipes {
    /** Of new recipes, where both kinds are allowed. */
    private static final double MASKED_SHARE = 0.15;

    /** Analysis of more iterations finds nothing that a finite code can use. */
    private static final int LONGEST_HORIZON = 50;

    /** Of a usual design, for each sent bit. */
    private static final double ONES_PER_BIT = 3.3;

    private final Brief brief;
    private final SplittableRandom random;
    private final List<Geometry> free;
    private final List<Geometry> masked;

    Recipes(Brief brief, SplittableRandom random) {
        DesignRequest request = brief.request();
        this.brief = brief;
        this.random = random;
        this.free = request.family() == DesignFamily.VS
                ? List.of()
                : Geometries.free(request.k(), request.n(), request.circulant());
        this.masked = Geometries.masked(request.k(), request.n(), request.circulant());
    }

    Recipe fresh() {
        boolean mask = free.isEmpty() || (!masked.isEmpty() && random.nextDouble() < MASKED_SHARE);
        Geometry geometry = geometry(mask);
        double rate = (double) geometry.k() / geometry.n();
        // The centres were fitted at FER 1e-5. A lower rate wants distance more than it wants a threshold.
        double caution = StrictMath.log(brief.request().fer()) / StrictMath.log(DesignRequest.DEFAULT_FER);
        // Rows of degree-1 parity suit hidden columns and low rates, and there must be one for a cut column.
        double usual = (0.95 - rate) * (geometry.unsentBits() < geometry.circulant() / 2 ? 0.3 : 0.95);
        int tail = (int) Math.round(geometry.rows() * (usual / Math.max(1, caution) + 0.1 * gaussian()));
        int horizon = horizon(brief.request().iterations() * (0.95 + 0.15 * gaussian()));
        double checkPrice = 0.8
                / Math.max(1, caution)
                * StrictMath.pow(1024.0 / geometry.n(), 0.3)
                * StrictMath.exp(0.3 * gaussian());
        // A free lifting breaks many light words, and the more the longer it is.
        double unbroken = mask ? 1 : Math.min(1, StrictMath.pow(256.0 / (geometry.n() - geometry.k()), 0.7));
        double price = 0.025 * unbroken * caution * caution * StrictMath.exp(0.5 * gaussian());
        double wordWeight = brief.harmfulWeight() * (mask ? 1.3 : 1.1) * StrictMath.exp(0.15 * gaussian());
        // Each further bit multiplies the cycles by about the check degree, and the longest must not drown the rest.
        double checkDegree = ONES_PER_BIT * geometry.n() / geometry.rows() / geometry.circulant();
        CycleWeights weights = new CycleWeights(Math.min(0.5, 1.7 / checkDegree), 0.42, 0.015);
        return new Recipe(
                geometry,
                parity(geometry, mask, 0, tail),
                goal(geometry, horizon, checkPrice, wordWeight, price),
                varied(weights),
                mask);
    }

    /** The same base graph can be polished for this one. */
    Recipe withOtherGoal(Recipe old) {
        return new Recipe(
                old.geometry(), old.parity(), varied(old.geometry(), old.goal()), varied(old.weights()), old.masked());
    }

    Recipe withOtherWeights(Recipe old) {
        return new Recipe(old.geometry(), old.parity(), old.goal(), varied(old.weights()), old.masked());
    }

    /** Another parity part, and half of the time another geometry. */
    Recipe withOtherShape(Recipe old) {
        Geometry geometry = random.nextBoolean() ? old.geometry() : geometry(old.masked());
        double growth = (double) geometry.rows() / old.geometry().rows();
        int oldTail = old.parity().isStructured()
                ? old.geometry().rows() - old.parity().lead() - old.parity().ring()
                : 0;
        int tail = (int) Math.round(oldTail * growth + gaussian());
        int lead = (int) Math.round(old.parity().lead() * growth + 0.7 * gaussian());
        return new Recipe(
                geometry,
                parity(geometry, old.masked(), lead, tail),
                varied(geometry, old.goal()),
                varied(old.weights()),
                old.masked());
    }

    private Geometry geometry(boolean mask) {
        List<Geometry> shapes = mask ? masked : free;
        ToDoubleFunction<Geometry> promise =
                shape -> Geometries.promise(shape, mask, brief.request().iterations());
        double left = random.nextDouble() * shapes.stream().mapToDouble(promise).sum();
        for (Geometry shape : shapes) {
            left -= promise.applyAsDouble(shape);
            if (left < 0) {
                return shape;
            }
        }
        return shapes.get(0);
    }

    private ParityPart parity(Geometry geometry, boolean mask, int wantedLead, int wantedTail) {
        // A ring of three rows is a 6-cycle.
        int leastRing = mask || geometry.rows() > 4 ? 4 : 3;
        if (geometry.rows() < leastRing || (mask && random.nextInt(3) == 0)) {
            return ParityPart.UNSTRUCTURED;
        }
        int room = geometry.rows() - leastRing;
        int tail = Math.min(room, Math.max(geometry.cutsParity() ? 1 : 0, wantedTail));
        int lead = Math.min(room - tail, Math.max(0, wantedLead));
        return new ParityPart(lead, geometry.rows() - lead - tail);
    }

    private GraphGoal varied(Geometry geometry, GraphGoal old) {
        int horizon = horizon(old.horizon() * StrictMath.exp(0.1 * gaussian()));
        return goal(
                geometry,
                horizon,
                old.checkPrice() * StrictMath.exp(0.25 * gaussian()),
                old.wordWeight() * StrictMath.exp(0.1 * gaussian()),
                old.wordPrice() * StrictMath.exp(0.35 * gaussian()));
    }

    private GraphGoal goal(Geometry geometry, int horizon, double checkPrice, double wordWeight, double price) {
        return new GraphGoal(horizon, checkPrice, wordWeight, price, brief.maxOnes() / geometry.circulant());
    }

    private int horizon(double wanted) {
        int most = Math.min(LONGEST_HORIZON, brief.request().iterations() * 3 / 2);
        return Math.max(Math.min(most, 3), Math.min(most, (int) Math.round(wanted)));
    }

    private CycleWeights varied(CycleWeights old) {
        return new CycleWeights(varied(old.length()), varied(old.help()), varied(old.least()));
    }

    /** A value between 0 and 1, with its odds moved. */
    private double varied(double share) {
        double odds = share / (1 - share) * StrictMath.exp(0.4 * gaussian());
        return odds / (1 + odds);
    }

    /** Nearly normal, and the same on every JDK, which {@code nextGaussian} does not promise. */
    private double gaussian() {
        return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble()) - 3;
    }
}
