package org.vsldpc.plan.encoder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.standard.NrCodes;
import org.vsldpc.codes.standard.OutsideLogic;
import org.vsldpc.plan.Architecture;
import org.vsldpc.plan.Division;
import org.vsldpc.plan.UserField;
import org.vsldpc.plan.encoder.dataflow.Gap;
import org.vsldpc.plan.encoder.dataflow.Segmentation;
import org.vsldpc.plan.encoder.dense.DenseStage;

/**
 * Everything about an encoder that is decided before hardware exists: programs for one barrel shifter and one
 * accumulator, and a dense stage where some H is too far from triangular for a program alone.
 */
public final class EncoderPlan {
    /** Of one code. A program has about a step for each. */
    public static final int MAX_CIRCULANTS_AND_COLUMNS = 1 << 16;

    /** Of all programs together. */
    public static final int MAX_STEPS = 1 << 18;

    /** From this P on, a skid buffer costs more than the steps that keep a fitted code's beats apart. */
    private static final int LEAST_SIZE_FOR_OUTPUT_REGISTER = 24;

    private final List<QcCode> codes;
    private final ProgramSharing sharing;
    private final EncoderPipeline pipeline;
    private final Optional<DenseStage> dense;
    private final Map<QcCode, CodeProgram> programs = new LinkedHashMap<>();

    private EncoderPlan(List<QcCode> codes, ProgramSharing sharing, Segmentation words, int parityBitsPerCycle) {
        BadInputException.requireRange("--parity-bits-per-cycle", parityBitsPerCycle, 0, Integer.MAX_VALUE);
        this.codes = List.copyOf(codes);
        this.sharing = sharing;
        this.pipeline = pipeline(codes, sharing, words);
        Map<QcCode, Gap> gaps = new LinkedHashMap<>();
        sharing.flows().forEach((code, flow) -> flow.gap().ifPresent(gap -> gaps.put(code, gap)));
        this.dense = gaps.isEmpty() ? Optional.empty() : Optional.of(new DenseStage(gaps, words, parityBitsPerCycle));
        int steps = 0;
        for (var entry : sharing.flows().entrySet()) {
            QcCode owner = entry.getKey();
            int leastLayers = codes.stream()
                    .filter(code -> sharing.owner(code).equals(owner))
                    .mapToInt(code -> leastLayers(code, pipeline))
                    .max()
                    .orElse(0);
            CodeProgram program = CodeProgram.of(owner, entry.getValue(), pipeline, dense, leastLayers);
            programs.put(owner, program);
            steps += program.steps().size();
            if (steps > MAX_STEPS) {
                throw new BadInputException("with " + owner.name() + ", the encoder's programs pass the limit of "
                        + MAX_STEPS + " steps; give fewer codes, or codes with larger circulants");
            }
        }
    }

    /** Plans one encoder for these codes, in the order of their indices. It is folded only if that makes it smaller. */
    public static EncoderPlan of(List<QcCode> codes, Architecture architecture) {
        requireWithinLimits(codes);
        ProgramSharing sharing = new ProgramSharing(codes);
        Segmentation words = EncoderWidth.smaller(
                architecture.lanes(), largestSize(codes), sharing.flows().values());
        return new EncoderPlan(codes, sharing, words, architecture.parityBitsPerCycle());
    }

    /**
     * Plans an encoder that is folded onto about this many lanes whether or not that pays.
     *
     * @param parityBitsPerCycle the speed of the dense stage, if there is one; 0 leaves it to the planner
     */
    public static EncoderPlan withLanes(List<QcCode> codes, int lanes, int parityBitsPerCycle) {
        requireWithinLimits(codes);
        Segmentation words = EncoderWidth.atLeast(lanes, largestSize(codes));
        return new EncoderPlan(codes, new ProgramSharing(codes), words, parityBitsPerCycle);
    }

    /** Refuses what no encoder can take. It does no algebra, so call it before anything slow. */
    public static void requireWithinLimits(List<QcCode> codes) {
        BadInputException.requireRange("the number of codes in a core", codes.size(), 1, UserField.CODE.max() + 1);
        for (QcCode code : codes) {
            int steps = code.circulants().size() + code.columns();
            if (steps > MAX_CIRCULANTS_AND_COLUMNS) {
                throw new BadInputException(code.name() + " has " + steps + " circulants and block columns at P = "
                        + code.circulant() + ", and RTL takes at most " + MAX_CIRCULANTS_AND_COLUMNS
                        + "; give H in its quasi-cyclic form, or use a shorter code (inspect, encode, decode and"
                        + " simulate have no such limit)");
            }
            OutsideLogic.requireNone(code);
        }
    }

    public List<QcCode> codes() {
        return codes;
    }

    /** The counts of a code, by its index. */
    public EncoderTiming timing(int index) {
        return timing(index, 0);
    }

    /** The counts of a frame that gives this number of layers in tuser, which must be one that the core takes. */
    public EncoderTiming timing(int index, int layers) {
        QcCode code = codes.get(index);
        int least = leastLayers(code, pipeline);
        if (layers != 0 && (least == 0 || layers < least || layers > code.rows())) {
            throw new IllegalArgumentException("no frame of " + code.name() + " has " + layers + " layers");
        }
        return EncoderTiming.of(program(code), code.circulant(), layers, pipeline, dense);
    }

    /** The width of the datapath: the largest P, or less if the encoder is folded. */
    public int lanes() {
        return pipeline.words().lanes();
    }

    /** The bits that the dense stage finds in a cycle, or 0 where there is none. */
    public int parityBitsPerCycle() {
        return dense.map(DenseStage::bitsPerCycle).orElse(0);
    }

    public EncoderPipeline pipeline() {
        return pipeline;
    }

    public Optional<DenseStage> dense() {
        return dense;
    }

    /** The programs, as the hardware takes them. */
    public EncoderMicrocode microcode() {
        return new EncoderMicrocode(this);
    }

    /** Each program once. */
    List<CodeProgram> programs() {
        return List.copyOf(programs.values());
    }

    CodeProgram program(QcCode code) {
        return Objects.requireNonNull(programs.get(sharing.owner(code)));
    }

    /** The fewest layers that a frame of this code may ask for, or 0 if it may not ask. */
    static int leastLayers(QcCode code, EncoderPipeline pipeline) {
        return pipeline.hasSeveralCodes() ? NrCodes.leastLayers(code) : 0;
    }

    private static EncoderPipeline pipeline(List<QcCode> codes, ProgramSharing sharing, Segmentation words) {
        List<Integer> sizes =
                codes.stream().map(QcCode::circulant).distinct().sorted().toList();
        Optional<Division> reduction = codes.stream()
                .filter(code -> sharing.owner(code).circulant() > code.circulant())
                .map(QcCode::circulant)
                .min(Integer::compare)
                .map(least -> new Division(words.size() - 1, least));
        boolean outputRegister = words.isFolded()
                || (words.size() >= LEAST_SIZE_FOR_OUTPUT_REGISTER
                        && codes.stream().anyMatch(QcCode::isFitted));
        return new EncoderPipeline(words, sizes, codes.size() > 1, reduction, outputRegister);
    }

    private static int largestSize(List<QcCode> codes) {
        return codes.stream().mapToInt(QcCode::circulant).max().orElseThrow();
    }
}
