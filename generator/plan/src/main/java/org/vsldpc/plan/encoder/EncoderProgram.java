package org.vsldpc.plan.encoder;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vsldpc.plan.Microcode;
import org.vsldpc.plan.encoder.Step.Action;
import org.vsldpc.plan.encoder.Step.Source;

/** The encoder's steps as ROM words, and the sizes of the parts that they drive. */
public final class EncoderProgram {
    private final int size;
    private final List<Step> steps;
    private final int results;
    private final List<Integer> seedBeats;
    private final int memoryWords;
    private final List<Lanes> segments;
    private final ShifterLayout shifter;

    EncoderProgram(int size, List<Step> steps, Optional<DenseStage> dense) {
        this.size = size;
        this.steps = steps;
        this.results = dense.map(stage -> stage.windows().size()).orElse(0);
        this.seedBeats = dense.map(DenseStage::seedBeats).orElse(List.of());
        this.memoryWords = steps.stream()
                .filter(step -> step.does(Action.STORE))
                .mapToInt(step -> step.target() + 1)
                .max()
                .orElse(0);
        this.segments = cutAtEveryMask();
        this.shifter =
                ShifterLayout.covering(size, steps.stream().map(Step::rotation).toList());
    }

    /** The words of P bits that the program keeps at once; it may keep none. */
    public int memoryWords() {
        return memoryWords;
    }

    /** The runs of lanes that a step keeps or clears together, from lane 0 up. */
    public List<Lanes> segments() {
        return segments;
    }

    public ShifterLayout shifter() {
        return shifter;
    }

    /** Its sources are the result registers, the input, and the memory if there is one. */
    public SourceTree sources() {
        return new SourceTree(results + (memoryWords > 0 ? 2 : 1));
    }

    /**
     * A word a step. Flag {@code keep_i} is for segment i, and {@code seed_i} for the dense stage's seed beat i. Each
     * action is a flag of its own name.
     */
    public Microcode.Image image() {
        Microcode code = new Microcode(steps.size());
        int addressBits = Microcode.bitsFor(memoryWords);
        Microcode.Field readAddress = code.field("read_address", addressBits);
        sources().declare(code);
        Microcode.Field rotation = code.field("rotation", shifter.network().selectBits());
        Microcode.Field writeAddress = code.field("write_address", addressBits);
        for (int at = 0; at < steps.size(); at++) {
            Step step = steps.get(at);
            switch (step.source()) {
                case INPUT -> sources().route(code, at, results);
                case MEMORY -> {
                    sources().route(code, at, results + 1);
                    readAddress.set(at, step.index());
                }
                case DENSE -> sources().route(code, at, step.index());
                case NONE -> {}
            }
            rotation.set(at, shifter.network().select(step.rotation()));
            if (step.does(Action.STORE)) {
                writeAddress.set(at, step.target());
            }
            setFlags(code, at, step);
        }
        return code.pack();
    }

    private void setFlags(Microcode code, int at, Step step) {
        boolean input = step.source() == Source.INPUT;
        code.flag("takes_input").set(at, input);
        for (Action action : Action.values()) {
            if (hasPartFor(action)) {
                code.flag(action.name().toLowerCase(Locale.ROOT)).set(at, step.does(action));
            }
        }
        for (int i = 0; i < segments.size(); i++) {
            code.flag("keep_" + i).set(at, step.lanes().contains(segments.get(i).first()));
        }
        for (int i = 0; i < seedBeats.size(); i++) {
            code.flag("seed_" + i).set(at, input && step.index() == seedBeats.get(i));
        }
    }

    private boolean hasPartFor(Action action) {
        return switch (action) {
            case STORE -> memoryWords > 0;
            case FEED, START, AWAIT -> results > 0;
            case LAST_INPUT, ACCUMULATE, EMIT, LAST_OUTPUT -> true;
        };
    }

    private List<Lanes> cutAtEveryMask() {
        TreeSet<Integer> cuts = new TreeSet<>(List.of(0, size));
        steps.forEach(
                step -> cuts.addAll(List.of(step.lanes().first(), step.lanes().end())));
        List<Integer> sorted = List.copyOf(cuts);
        return IntStream.range(1, sorted.size())
                .mapToObj(i -> new Lanes(sorted.get(i - 1), sorted.get(i)))
                .toList();
    }
}
