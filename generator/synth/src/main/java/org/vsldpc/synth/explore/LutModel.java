package org.vsldpc.synth.explore;

import java.util.stream.IntStream;
import org.vsldpc.plan.decoder.Datapath;
import org.vsldpc.plan.decoder.DecoderPlan;
import org.vsldpc.plan.decoder.NumberFormats;
import org.vsldpc.plan.decoder.Resources;

/**
 * Estimates the xc7 LUTs of a decoder's logic from its plan, in place of minutes of synthesis. A lane's units are
 * counted from their widths, and the constants of the control are Yosys's; docs/synthesis.md gives the error.
 */
final class LutModel {
    private static final double CONTROL = 260;
    private static final double PER_SLOT = 55;
    private static final double PER_BANK = 20;
    /** The addresses of a folded window, without its mask. */
    private static final double PER_FOLDED_WINDOW = 40;
    /** A divider, a table of rotations and their difference. */
    private static final double PER_TRACKED_WINDOW = 200;
    /** For each value of a beat: picking a word of it, and masking its lanes on the way out. */
    private static final double PER_FOLDED_VALUE = 4.5;
    /** Likewise, the masks that put a column together from pieces. */
    private static final double PER_ASSEMBLED_VALUE = 2;
    /** The mapper needs a quarter more than a LUT for each 64 entries of a larger table. */
    private static final double LARGE_TABLE = 1.25;

    private final DecoderPlan plan;
    private final Datapath datapath;
    private final NumberFormats formats;
    private final int magnitude;
    private final boolean folded;

    private LutModel(DecoderPlan plan, NumberFormats formats) {
        this.plan = plan;
        this.formats = formats;
        datapath = plan.datapath();
        magnitude = formats.magnitudeBits();
        folded = datapath.folding().folded();
    }

    static double logic(DecoderPlan plan, Resources resources) {
        LutModel model = new LutModel(plan, resources.formats());
        double lane = IntStream.range(0, plan.datapath().banks())
                        .mapToDouble(model::edge)
                        .sum()
                + model.minima()
                + model.decisions()
                + resources.formats().llrBits();
        for (Resources.Shifter shifter : resources.shifters()) {
            lane += shifter.bitsALane() * shifter.lutsPerBit();
        }
        return lane * plan.datapath().folding().lanes() + model.control() + model.input();
    }

    /** A bank's choice of source, its two adders, and what feeds them. */
    private double edge(int bank) {
        int source = datapath.joinsSources(bank)
                ? 0
                : formats.companionBits() + formats.posteriorBits() - formats.lateSignBits(bank);
        int messageChoices = 2 * compare(formats.stateBits() - 2 * magnitude) + 1;
        int levels = formats.levels().get(formats.levels().size() - 1) >> magnitude > 0 ? 2 * magnitude : 0;
        return source
                + (folded ? formats.posteriorBits() / 2.0 + 1 : 0)
                + formats.extrinsicBits()
                + table()
                + formats.sumBits()
                + messageChoices
                + levels
                + (formats.saturates() ? formats.posteriorBits() + 1 : 0)
                + (plan.bank(bank).pendingMessages() > 0 ? 2 * magnitude + 1 : 0);
    }

    private double table() {
        if (formats.splitsTables()) {
            return NumberFormats.SPLIT_LUTS;
        }
        int tables = formats.tables().size();
        int[] reaches = IntStream.range(0, magnitude).map(formats::tableBits).toArray();
        double one = IntStream.of(reaches)
                .mapToDouble(bits -> bits <= 5 ? 1 : LARGE_TABLE * (1 << (bits - 5)))
                .sum();
        return tables * one + (double) IntStream.of(reaches).distinct().count();
    }

    /** The tree across the banks, whose first level joins single magnitudes, and the gathering over a layer's cycles. */
    private double minima() {
        int banks = datapath.banks();
        int below = compare(magnitude);
        int pairs = banks / 2;
        double tree = pairs * (2 * magnitude + 1 + below) + (banks - 1 - pairs) * (4 * magnitude + 2 + 2 * below);
        double gathering = magnitude + 3 + 2 * below + (banks > 1 ? 2 * magnitude + below : 0);
        return tree + (plan.pipeline().accumulates() ? gathering : 0);
    }

    /** The syndrome, and the way from the banks to a beat. */
    private double decisions() {
        int parts = plan.check().parts().size();
        int bits = formats.decisions().bits();
        return 0.3 * parts
                + 1
                + bits * (datapath.banks() - 1) / 2.0
                + (bits > 1 ? 2 * bits : 0)
                + (folded ? 2 * parts + 1 + bits : 0);
    }

    private double control() {
        int windows = datapath.banks() + plan.check().parts().size() + 1;
        return CONTROL
                + PER_SLOT * plan.capacity().slots()
                + PER_BANK * datapath.banks()
                + windows * ((folded ? PER_FOLDED_WINDOW : 0) + (datapath.tracksRotations() ? PER_TRACKED_WINDOW : 0));
    }

    private double input() {
        return datapath.folding().largest()
                * ((folded ? PER_FOLDED_VALUE : 0) + (plan.load().assembles() ? PER_ASSEMBLED_VALUE : 0));
    }

    /** Of two numbers of so many bits: the first LUT takes six of those, and each further one five. */
    private static int compare(int bits) {
        return (2 * bits + 3) / 5;
    }
}
