package org.vsldpc.plan.decoder;

import java.util.List;
import java.util.stream.IntStream;

/** A datapath with those of its programs that are the same for any {@link Capacity}. */
record Programs(
        Datapath datapath,
        LoadProgram load,
        WordProgram words,
        List<BankProgram> banks,
        CheckProgram check,
        SendProgram send) {

    static Programs of(Datapath datapath) {
        return new Programs(
                datapath,
                new LoadProgram(datapath),
                new WordProgram(datapath),
                IntStream.range(0, datapath.banks())
                        .mapToObj(bank -> new BankProgram(datapath, bank))
                        .toList(),
                new CheckProgram(datapath),
                new SendProgram(datapath));
    }

    /**
     * The layers of its next iteration that a slot runs while its check is under way: those that end before a check
     * that passes would. One more would still be in the lanes when the slot could take a new frame.
     */
    int layersAhead(CodeFamily family, Capacity capacity) {
        if (!capacity.runsAhead()) {
            return 0;
        }
        Pipeline pipeline = datapath.pipeline(capacity.queued());
        int[] waits = family.order.waits(pipeline);
        int size = family.code().circulant();
        long left = family.order.length(waits.length - 1)
                + drain(pipeline)
                + (long) CheckProgram.length(family) * datapath.folding().beatSegments(size)
                + check.verdict();
        int layers = 0;
        for (; layers < waits.length; layers++) {
            long reads = (long) family.order.length(layers) * datapath.folding().segments(size);
            left -= Math.max(capacity.slots() * reads, reads + waits[layers] + Pipeline.HANDOVER + capacity.queued());
            if (left < 0) {
                break;
            }
        }
        return Math.max(1, layers);
    }

    /**
     * What a slot adds to the position of an iteration's last word, to get the cycles that it waits before the
     * checker, or the first layer after a cut, may start to read what that layer writes.
     */
    int drain(Pipeline pipeline) {
        int checkerReads = datapath.tracksRotations()
                ? check.window().wanted()
                : check.window().read();
        // A request takes two cycles to reach the slot, one to be chosen and one to fetch its first word.
        int forChecker = pipeline.write() + 1 - checkerReads - 4 - check.headStart();
        return Math.max(forChecker, datapath.tracksRotations() ? pipeline.loop() - 1 - Pipeline.HANDOVER : 0);
    }
}
