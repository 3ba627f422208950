package org.vsldpc.plan.decoder;

import java.util.List;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.codes.standard.OutsideLogic;
import org.vsldpc.model.Decisions;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.plan.Architecture;
import org.vsldpc.plan.UserField;

/** All that is decided about a decoder before it has number formats: datapath, programs, buffers and cycle counts. */
public final class DecoderPlan {
    /** The largest circulant: an input beat has a byte for each of its LLRs. */
    public static final int MAX_CIRCULANT = 4096;
    /** The most circulants and block columns of all the codes together, each of which takes a word of microcode. */
    public static final int MAX_WORDS = 1 << 18;

    private final Programs programs;
    private final Architecture architecture;
    private final Capacity capacity;
    private final Pipeline pipeline;
    private final LayerProgram layers;

    private DecoderPlan(Programs programs, Architecture wanted, Capacity capacity) {
        this.programs = programs;
        this.capacity = capacity;
        architecture = new Architecture(
                wanted.lanes(), capacity.slots(), wanted.columnsPerCycle(), wanted.parityBitsPerCycle());
        pipeline = programs.datapath().pipeline(capacity.queued());
        layers = new LayerProgram(programs, capacity);
    }

    /** The plan of one decoder for these codes, in index order. */
    public static DecoderPlan of(List<QcCode> codes, Architecture wanted) {
        Programs programs = programs(codes, wanted);
        return new DecoderPlan(programs, wanted, new CapacityPlanner(programs).withAtLeast(wanted.framesInFlight()));
    }

    public static DecoderPlan of(QcCode code, Architecture wanted) {
        return of(List.of(code), wanted);
    }

    /** This architecture with as many frames in flight as pay for themselves. */
    public static Architecture keptBusy(List<QcCode> codes, Architecture shape) {
        int slots = new CapacityPlanner(programs(codes, shape)).worthwhileSlots();
        return new Architecture(shape.lanes(), slots, shape.columnsPerCycle(), shape.parityBitsPerCycle());
    }

    private static Programs programs(List<QcCode> codes, Architecture wanted) {
        BadInputException.requireRange("the number of codes in a core", codes.size(), 1, UserField.CODE.max() + 1);
        long words = 0;
        for (QcCode code : codes) {
            BadInputException.requireRange(
                    "the circulant size of " + code.name() + ", for RTL,", code.circulant(), 1, MAX_CIRCULANT);
            words += code.circulants().size() + code.columns();
            if (words > MAX_WORDS) {
                throw new BadInputException("with " + code.name() + " the decoder would need more than " + MAX_WORDS
                        + " words of microcode, the limit; use fewer codes, or larger circulants");
            }
            OutsideLogic.requireNone(code);
        }
        int largest = codes.stream().mapToInt(QcCode::circulant).max().orElseThrow();
        int widest = codes.stream().mapToInt(QcCode::columns).max().orElseThrow();
        BadInputException.requireRange("--lanes", wanted.lanes(), 1, largest);
        BadInputException.requireRange("--columns-per-cycle", wanted.columnsPerCycle(), 1, widest);
        Datapath datapath = new Datapath(codes, wanted.lanes(), wanted.columnsPerCycle());
        for (QcCode code : codes) {
            if (InformationSet.of(code).k() == 0) {
                throw new BadInputException(
                        code.name() + " has no message bits, since H has rank n; remove block rows");
            }
        }
        return Programs.of(datapath);
    }

    public List<QcCode> codes() {
        return datapath().codes;
    }

    /** What was built: the frames in flight may have been raised, to keep the promised cycles. */
    public Architecture architecture() {
        return architecture;
    }

    public Capacity capacity() {
        return capacity;
    }

    public Datapath datapath() {
        return programs.datapath();
    }

    public Pipeline pipeline() {
        return pipeline;
    }

    public LoadProgram load() {
        return programs.load();
    }

    public WordProgram words() {
        return programs.words();
    }

    public LayerProgram layers() {
        return layers;
    }

    public BankProgram bank(int bank) {
        return programs.banks().get(bank);
    }

    public CheckProgram check() {
        return programs.check();
    }

    public SendProgram send() {
        return programs.send();
    }

    public CodeTable codeTable() {
        return new CodeTable(this);
    }

    /** The cycles, beyond a layer's last position, from the start of its write-back until a reader may start. */
    public int drain() {
        return programs.drain(pipeline);
    }

    /** The sizes for one arithmetic a code. Those differ in nothing but the factors and the offset. */
    public Resources resources(List<FixedPoint> arithmetics, Decisions decisions) {
        return new Resources(this, new NumberFormats(datapath(), arithmetics, decisions));
    }

    /** The cycle counts of the code with this index. */
    public DecoderTiming timing(int index) {
        return new DecoderTiming(programs, capacity, index);
    }
}
