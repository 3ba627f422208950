package org.vsldpc.design.floor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The judges of a link, made as each thread first needs them. Safe to share between threads. */
final class Judges {
    /** The key of the judge of frame errors, among the iteration limits of the others. */
    private static final int OF_MESSAGES = 0;

    /**
     * A block and what became of it.
     *
     * @param failed the lanes in which a message bit is wrong
     */
    record Decoded(FrameBlock block, long failed) {
        Stream<FrameBlock.Frame> failures() {
            return block.frames(failed).stream();
        }
    }

    private final CodedLink link;
    private final Map<Thread, Map<Integer, Judge>> byThread = new ConcurrentHashMap<>();

    Judges(CodedLink link) {
        this.link = link;
    }

    /** For each block, the lanes in which a message bit is wrong, which is what {@code simulate} counts. */
    long[] failures(List<FrameBlock> blocks) {
        return own().computeIfAbsent(
                        OF_MESSAGES, any -> new Judge(link, link.decoder.iterations(), link.encoder.positions()))
                .failures(blocks);
    }

    /** Draws so many new blocks, and decodes them. */
    List<Decoded> simulate(Supplier<FrameBlock> source, long blocks) {
        List<FrameBlock> sent = Stream.generate(source).limit(blocks).toList();
        long[] failed = failures(sent);
        return IntStream.range(0, failed.length)
                .mapToObj(i -> new Decoded(sent.get(i), failed[i]))
                .toList();
    }

    /** For each lane, all the bits that are wrong after at most so many iterations. */
    int[][] wrongBits(FrameBlock block, int iterations) {
        return own().computeIfAbsent(iterations, any -> new Judge(link, iterations, link.graph.decodedBits()))
                .wrongBits(block);
    }

    private Map<Integer, Judge> own() {
        return byThread.computeIfAbsent(Thread.currentThread(), any -> new HashMap<>());
    }
}
