package org.vsldpc.simd;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.vsldpc.simd.Lanes.BYTES;
import static org.vsldpc.simd.Lanes.COUNT;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.simd.ByteLayout.Group;
import org.vsldpc.simd.ByteLayout.Run;
import org.vsldpc.simd.ByteLayout.WideColumn;

/**
 * The reference decoder's check update in bytes, a frame in each lane.
 *
 * <p>The correction never falls as a magnitude grows, so it is applied to the two minima and not to every edge. Masks
 * are made by arithmetic, which JDK 17 compiles better than comparisons. No method takes or returns a vector: one that
 * the compiler chose not to inline would put them on the heap.
 */
final class ByteIteration implements Iteration {
    // The summary of a group of checks: four blocks, each with a row for each check.
    private static final int LEAST = Lanes.row(0);
    private static final int SECOND = Lanes.row(ByteLayout.GROUP);
    private static final int PARITY = Lanes.row(2 * ByteLayout.GROUP);
    private static final int ABOVE_LEAST = Lanes.row(3 * ByteLayout.GROUP);

    private final FixedPoint arithmetic;
    private final ByteLayout layout;
    private final int columnLength;
    private final boolean saturates;
    private final byte[] sums;
    private final byte[] messages;
    private final byte[] summary = Lanes.rows(4 * ByteLayout.GROUP);

    ByteIteration(QcCode code, FixedPoint arithmetic) {
        this.arithmetic = arithmetic;
        this.layout = new ByteLayout(code, arithmetic);
        this.columnLength = code.circulant() * COUNT;
        this.saturates = Arrays.stream(code.columnDegrees()).anyMatch(arithmetic::canSaturate);
        this.sums = Lanes.rows(layout.rows);
        this.messages = Lanes.rows(code.circulants().size() * code.circulant());
    }

    @Override
    public byte[] bits() {
        return sums;
    }

    @Override
    public void run(byte[] keep) {
        layout.wideColumns.values().forEach(column -> split(column, keep));
        layout.groups.forEach(group -> update(group, keep));
        layout.wideColumns.values().forEach(this::join);
    }

    private void update(Group group, byte[] keep) {
        clearSummary(group.length());
        for (Run run : group.runs()) {
            if (run.isWide()) {
                searchWide(run, keep);
            } else {
                search(run, keep);
            }
        }
        markLeast(group.length());
        correct(LEAST, group);
        correct(SECOND, group);
        for (Run run : group.runs()) {
            reply(run);
            if (saturates) {
                saturate(run);
            }
        }
    }

    private void clearSummary(int length) {
        ByteVector largest = ByteVector.broadcast(BYTES, (byte) ByteLayout.LARGEST);
        for (int i = 0; i < length; i += COUNT) {
            largest.intoArray(summary, LEAST + i);
            largest.intoArray(summary, SECOND + i);
            ByteVector.zero(BYTES).intoArray(summary, PARITY + i);
        }
    }

    /** Takes the old messages out of the sums, and adds the extrinsics to their checks' parities and minima. */
    private void search(Run run, byte[] keep) {
        byte[] sums = this.sums;
        byte[] messages = this.messages;
        byte[] summary = this.summary;
        int length = run.length();
        int check = run.check();
        int message = run.message();
        int sum = run.sum();
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        for (int i = 0; i < length; i += COUNT) {
            ByteVector old = ByteVector.fromArray(BYTES, messages, message + i).and(kept);
            ByteVector extrinsic = ByteVector.fromArray(BYTES, sums, sum + i).sub(old);
            ByteVector least = ByteVector.fromArray(BYTES, summary, LEAST + check + i);
            ByteVector second = ByteVector.fromArray(BYTES, summary, SECOND + check + i);
            ByteVector parity = ByteVector.fromArray(BYTES, summary, PARITY + check + i);
            ByteVector magnitude = extrinsic.abs();
            extrinsic.intoArray(sums, sum + i);
            least.min(magnitude).intoArray(summary, LEAST + check + i);
            second.min(least.max(magnitude)).intoArray(summary, SECOND + check + i);
            parity.lanewise(XOR, extrinsic).intoArray(summary, PARITY + check + i);
        }
    }

    /** The same for wide bits. A total that wraps round is inverted, which mends its sign and leaves it large. */
    private void searchWide(Run run, byte[] keep) {
        byte[] sums = this.sums;
        byte[] messages = this.messages;
        byte[] summary = this.summary;
        int length = run.length();
        int check = run.check();
        int message = run.message();
        int sum = run.sum();
        int otherSum = run.other();
        int scratch = run.extrinsic();
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        for (int i = 0; i < length; i += COUNT) {
            ByteVector old = ByteVector.fromArray(BYTES, messages, message + i).and(kept);
            ByteVector own = ByteVector.fromArray(BYTES, sums, sum + i).sub(old);
            ByteVector other = ByteVector.fromArray(BYTES, sums, otherSum + i);
            ByteVector least = ByteVector.fromArray(BYTES, summary, LEAST + check + i);
            ByteVector second = ByteVector.fromArray(BYTES, summary, SECOND + check + i);
            ByteVector parity = ByteVector.fromArray(BYTES, summary, PARITY + check + i);
            ByteVector total = own.add(other);
            ByteVector wrapped = own.lanewise(XOR, total).and(other.lanewise(XOR, total));
            ByteVector extrinsic =
                    total.lanewise(XOR, wrapped.min((byte) 0).max((byte) -1)).max((byte) -Byte.MAX_VALUE);
            ByteVector magnitude = extrinsic.abs();
            own.intoArray(sums, sum + i);
            extrinsic.intoArray(sums, scratch + i);
            least.min(magnitude).intoArray(summary, LEAST + check + i);
            second.min(least.max(magnitude)).intoArray(summary, SECOND + check + i);
            parity.lanewise(XOR, extrinsic).intoArray(summary, PARITY + check + i);
        }
    }

    private void markLeast(int length) {
        for (int i = 0; i < length; i += COUNT) {
            ByteVector.fromArray(BYTES, summary, LEAST + i).add((byte) 1).intoArray(summary, ABOVE_LEAST + i);
        }
    }

    /** Bytes have no multiplier, so even and odd lanes are corrected apart, as shorts. */
    private void correct(int block, Group group) {
        short factor = (short) arithmetic.factor(group.layer());
        short offset = (short) arithmetic.offset();
        byte maxMessage = (byte) arithmetic.maxMessage();
        int end = block + group.length();
        for (int row = block; row < end; row += COUNT) {
            ShortVector pairs = ByteVector.fromArray(BYTES, summary, row).reinterpretAsShorts();
            ShortVector even = pairs.and((short) 0xff).mul(factor).sub(offset).max((short) 0);
            ShortVector odd = pairs.lanewise(LSHR, 8).mul(factor).sub(offset).max((short) 0);
            even.lanewise(ASHR, 4)
                    .or(odd.lanewise(LSHL, 4).and((short) 0xff00))
                    .reinterpretAsBytes()
                    .min(maxMessage)
                    .intoArray(summary, row);
        }
    }

    /** Stores the new messages, and adds them to the sums. */
    private void reply(Run run) {
        byte[] sums = this.sums;
        byte[] messages = this.messages;
        byte[] summary = this.summary;
        int length = run.length();
        int check = run.check();
        int message = run.message();
        int sum = run.sum();
        int scratch = run.extrinsic();
        for (int i = 0; i < length; i += COUNT) {
            ByteVector extrinsic = ByteVector.fromArray(BYTES, sums, scratch + i);
            ByteVector least = ByteVector.fromArray(BYTES, summary, LEAST + check + i);
            ByteVector second = ByteVector.fromArray(BYTES, summary, SECOND + check + i);
            ByteVector parity = ByteVector.fromArray(BYTES, summary, PARITY + check + i);
            ByteVector aboveLeast = ByteVector.fromArray(BYTES, summary, ABOVE_LEAST + check + i);
            ByteVector isLeast = extrinsic.abs().min(aboveLeast).sub(aboveLeast);
            ByteVector isNegative =
                    extrinsic.lanewise(XOR, parity).min((byte) 0).max((byte) -1);
            ByteVector reply =
                    second.and(isLeast).max(least).lanewise(XOR, isNegative).sub(isNegative);
            ByteVector.fromArray(BYTES, sums, sum + i).add(reply).intoArray(sums, sum + i);
            reply.intoArray(messages, message + i);
        }
    }

    private void saturate(Run run) {
        byte limit = (byte) arithmetic.maxPosterior();
        int end = run.sum() + run.length();
        for (int row = run.sum(); row < end; row += COUNT) {
            ByteVector.fromArray(BYTES, sums, row).min(limit).max((byte) -limit).intoArray(sums, row);
        }
    }

    /** Starts the partial sums of new frames. */
    private void split(WideColumn column, byte[] keep) {
        ByteVector kept = ByteVector.fromArray(BYTES, keep, 0);
        for (int i = 0; i < columnLength; i += COUNT) {
            ByteVector llr = ByteVector.fromArray(BYTES, sums, column.bits() + i);
            ByteVector changes =
                    ByteVector.fromArray(BYTES, sums, column.first() + i).lanewise(XOR, llr);
            changes.and(kept).lanewise(XOR, llr).intoArray(sums, column.first() + i);
            ByteVector.fromArray(BYTES, sums, column.second() + i).and(kept).intoArray(sums, column.second() + i);
        }
    }

    /** Gives wide bits the signs of their posteriors: that of the partial sums if they agree, else of their total. */
    private void join(WideColumn column) {
        for (int i = 0; i < columnLength; i += COUNT) {
            ByteVector a = ByteVector.fromArray(BYTES, sums, column.first() + i);
            ByteVector b = ByteVector.fromArray(BYTES, sums, column.second() + i);
            a.and(b).or(a.or(b).and(a.add(b))).intoArray(sums, column.bits() + i);
        }
    }
}
