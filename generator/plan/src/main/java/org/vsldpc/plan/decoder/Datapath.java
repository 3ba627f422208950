package org.vsldpc.plan.decoder;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.plan.Division;
import org.vsldpc.plan.ShiftNetwork;
import org.vsldpc.plan.VariableShiftNetwork;
import org.vsldpc.plan.microcode.Field;

/** The shape of the hardware that a list of codes needs: lanes, banks and shifters. It is the same for any slots. */
public final class Datapath {
    /** The syndrome checker reads each bank in this many parts at once, where a layer takes long enough to gain. */
    private static final int CHECK_SPLIT = 2;

    final List<QcCode> codes;
    /** The distinct families, by their first code. */
    final List<CodeFamily> families;

    private final List<CodeFamily> familyOfCode;
    private final Folding folding;
    private final int split;
    private final List<Rotator> rotators;

    Datapath(List<QcCode> codes, int lanes, int columnsPerCycle) {
        this.codes = codes;
        folding = new Folding(codes.stream().mapToInt(QcCode::circulant).max().orElseThrow(), lanes);
        split = columnsPerCycle == 1 ? CHECK_SPLIT : 1;
        familyOfCode = CodeFamily.of(codes, columnsPerCycle, split);
        families = familyOfCode.stream().distinct().toList();
        rotators = IntStream.range(0, banks())
                .mapToObj(bank -> rotator(turns((family, layer) -> family.banks.edges(layer, bank).stream()
                        .flatMap(edge -> family.graph.writesBefore(edge) == 0
                                ? Stream.of(turn(family, edge), loadTurn(family, edge))
                                : Stream.of(turn(family, edge))))))
                .toList();
    }

    /** Posteriors stay in the rotation of the layer that wrote them, and turn by the difference. */
    static int turn(CodeFamily family, Edge edge) {
        return edge.exponent(family.code()) - family.graph.previous(edge).exponent(family.code());
    }

    /** The same for a column that comes from the input buffer. */
    static int loadTurn(CodeFamily family, Edge edge) {
        return edge.exponent(family.code()) - family.input.rotation(edge.column());
    }

    Stream<Integer> turns(BiFunction<CodeFamily, Layer, Stream<Integer>> ofLayer) {
        return families.stream()
                .flatMap(family -> family.graph.layers().stream().flatMap(layer -> ofLayer.apply(family, layer)));
    }

    /** The cheapest shifter that this core can use for these rotations. */
    Rotator rotator(Stream<Integer> turns) {
        ShiftNetwork full = ShiftNetwork.full(folding.lanes());
        int bits = Field.bitsFor(folding.largest());
        if (!folding.folded() && sizes().size() > 1) {
            return new Rotator(full, Optional.of(VariableShiftNetwork.of(sizes())), false, bits);
        } else if (folding.folded() || tracksRotations()) {
            return new Rotator(full, Optional.empty(), false, bits);
        }
        ShiftNetwork covering = ShiftNetwork.covering(
                folding.lanes(),
                turns.map(turn -> Math.floorMod(turn, folding.lanes())).toList());
        return new Rotator(covering, Optional.empty(), true, covering.selectBits());
    }

    /** A path whose program gives a rotation in stage {@code given}. */
    WindowStages window(int given, List<Rotator> shifters) {
        int turn = given + (tracksRotations() ? WindowStages.MODULAR_SUM : 0);
        int registers = shifters.stream().mapToInt(Rotator::registers).max().orElse(1);
        return new WindowStages(given, turn, turn + folding.locateStages(), registers);
    }

    /** The stage in which a circulant's exponent is known: after its table and its reduction, where it is computed. */
    int exponentStage() {
        return WindowStages.WORD + (tracksRotations() ? exponentDivision().latency() : 0);
    }

    Pipeline pipeline(int queued) {
        int levels = Field.bitsFor(banks());
        return new Pipeline(
                window(exponentStage(), rotators),
                (levels + Pipeline.TREE_LEVELS - 1) / Pipeline.TREE_LEVELS,
                longestLayer() > 1 || banks() == 1,
                queued);
    }

    CodeFamily family(int code) {
        return familyOfCode.get(code);
    }

    int most(ToIntFunction<CodeFamily> measure) {
        return families.stream().mapToInt(measure).max().orElseThrow();
    }

    /** The words of a program that has so many for each family. */
    int words(ToIntFunction<CodeFamily> length) {
        return families.stream().mapToInt(length).sum();
    }

    /** Where a code's family begins in such a program. */
    int firstWord(int code, ToIntFunction<CodeFamily> length) {
        return families.subList(0, families.indexOf(family(code))).stream()
                .mapToInt(length)
                .sum();
    }

    /** Names a family in a program's notes. */
    String label(CodeFamily family) {
        int first = familyOfCode.indexOf(family);
        int last = familyOfCode.lastIndexOf(family);
        return families.size() == 1
                ? ""
                : first == last ? "code " + first + ", " : "codes " + first + "-" + last + ", ";
    }

    public Folding folding() {
        return folding;
    }

    /** The distinct P, ascending. */
    public List<Integer> sizes() {
        return codes.stream().map(QcCode::circulant).distinct().sorted().toList();
    }

    public int banks() {
        return most(family -> family.banks.count());
    }

    /** The block columns that a bank has room for. */
    public int columns(int bank) {
        return most(family -> family.banks.size(bank));
    }

    public int mostColumns() {
        return IntStream.range(0, banks()).map(this::columns).max().orElseThrow();
    }

    /** The parts in which the syndrome checker reads a bank: a power of two. */
    public int split() {
        return split;
    }

    public Rotator rotator(int bank) {
        return rotators.get(bank);
    }

    /** Whether the first step of a bank's shifter also chooses between the input buffer and the posteriors. */
    public boolean joinsSources(int bank) {
        Rotator rotator = rotator(bank);
        return !folding.folded()
                && rotator.variable().isEmpty()
                && rotator.fixed().hasRoomForSecondInput();
    }

    /** The cycles of the longest layer. */
    public int longestLayer() {
        return most(family -> family.order.longest());
    }

    /** Whether some layer takes one cycle, so that the next must be chosen in the cycle in which that one is taken. */
    public boolean choosesEveryCycle() {
        return families.stream()
                .anyMatch(family -> IntStream.range(0, family.graph.layers().size())
                        .anyMatch(layer -> family.order.length(layer) == 1));
    }

    /**
     * Whether a frame may choose its number of layers. Which layer last wrote a column is then not known in advance, so
     * tables track each column's rotation, and exponents are computed from the lifting sets.
     */
    public boolean tracksRotations() {
        return families.stream().anyMatch(family -> family.leastLayers > 0);
    }

    /** Reduces a lifting set's exponent mod P. */
    public Division exponentDivision() {
        return new Division(folding.largest() - 1, sizes().get(0));
    }

    /** Whether some block has several circulants. */
    public boolean merges() {
        return families.stream()
                .flatMap(family -> family.graph.layers().stream())
                .anyMatch(layer -> layer.kind() == Layer.Kind.MERGE);
    }

    /** Whether some column is partly shortened, so that each posterior carries a flag that says so. */
    public boolean hasShortenedLanes() {
        return families.stream().anyMatch(family -> family.input.hasShortenedLanes());
    }
}
