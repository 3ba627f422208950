package org.vsldpc.model.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Decoded;

/**
 * Floating-point belief propagation. The checks of a block row are updated side by side: each circulant's posteriors
 * are rotated into one row of a scratch matrix, so that the {@link CheckRule} sees only flat arrays. One thread may use
 * it.
 */
public final class FloatDecoder {
    /** Checks {@code first..first+width} of a layer, which share no bit, and where their messages start. */
    private record Group(int layer, List<Circulant> edges, int first, int width, int at) {
        int stride() {
            return (width + CheckRule.GRAIN - 1) / CheckRule.GRAIN * CheckRule.GRAIN;
        }

        int size() {
            return edges.size() * stride();
        }
    }

    private final QcCode code;
    private final CheckRule rule;
    private final Schedule schedule;
    private final List<Group> groups = new ArrayList<>();
    private final float[] messages;
    private final float[] posteriors;
    private final float[] nextPosteriors;
    private final float[] rows;
    private final float[] operands;
    private final float[] before;
    private final float[] after;
    private final byte[] parities;

    public FloatDecoder(QcCode code, CheckRule rule, Schedule schedule) {
        this.code = code;
        this.rule = rule;
        this.schedule = schedule;
        int total = 0;
        for (int layer = 0; layer < code.rows(); layer++) {
            List<Circulant> edges = List.copyOf(code.layer(layer));
            boolean sharesBits =
                    edges.stream().map(Circulant::column).distinct().count() < edges.size();
            int width = sharesBits && schedule == Schedule.LAYERED ? 1 : code.circulant();
            for (int first = 0; first < code.circulant() && !edges.isEmpty(); first += width) {
                Group group = new Group(layer, edges, first, width, total);
                groups.add(group);
                total += group.size();
            }
        }
        int largest = groups.stream().mapToInt(Group::size).max().orElse(0);
        this.messages = new float[total];
        this.posteriors = new float[code.length()];
        this.nextPosteriors = new float[code.length()];
        this.rows = new float[largest];
        this.operands = new float[largest];
        this.before = new float[largest];
        this.after = new float[largest];
        this.parities = new byte[code.circulant()];
    }

    /** Decodes a frame of n finite LLRs, positive for 0, and 0 where a bit is punctured. */
    public Decoded decode(float[] llrs, int iterationLimit, boolean earlyStop) {
        System.arraycopy(llrs, 0, posteriors, 0, posteriors.length);
        Arrays.fill(messages, 0);
        byte[] decisions = new byte[posteriors.length];
        for (int iteration = 1; ; iteration++) {
            iterate(llrs);
            boolean last = iteration >= iterationLimit;
            if (last || earlyStop) {
                boolean pass = decide(decisions);
                if (last || pass) {
                    return new Decoded(decisions, iteration, pass);
                }
            }
        }
    }

    /** The posterior of a bit after the last frame. */
    public float posterior(int bit) {
        return posteriors[bit];
    }

    private void iterate(float[] llrs) {
        if (schedule == Schedule.LAYERED) {
            for (Group group : groups) {
                update(group);
                scatter(group);
            }
            return;
        }
        System.arraycopy(llrs, 0, nextPosteriors, 0, posteriors.length);
        for (Group group : groups) {
            update(group);
            accumulate(group);
        }
        System.arraycopy(nextPosteriors, 0, posteriors, 0, posteriors.length);
    }

    /** Each edge's message combines the edges before it with those after it. */
    private void update(Group group) {
        int stride = group.stride();
        int size = group.size();
        gather(group);
        rule.open(rows, messages, group.at(), operands, size);
        Arrays.fill(before, 0, stride, rule.identity());
        rule.combine(before, 0, operands, 0, before, stride, size - stride);
        Arrays.fill(after, size - stride, size, rule.identity());
        for (int row = size - stride; row > 0; row -= stride) {
            rule.combine(after, row, operands, row, after, row - stride, stride);
        }
        rule.combine(before, 0, after, 0, operands, 0, size);
        rule.close(group.layer(), operands, messages, group.at(), rows, size);
    }

    private void gather(Group group) {
        int row = 0;
        for (Circulant edge : group.edges()) {
            int start = code.bitOf(edge, group.first());
            int head = beforeWrap(group, edge, start);
            System.arraycopy(posteriors, start, rows, row, head);
            System.arraycopy(posteriors, edge.column() * code.circulant(), rows, row + head, group.width() - head);
            row += group.stride();
        }
    }

    private void scatter(Group group) {
        int row = 0;
        for (Circulant edge : group.edges()) {
            int start = code.bitOf(edge, group.first());
            int head = beforeWrap(group, edge, start);
            System.arraycopy(rows, row, posteriors, start, head);
            System.arraycopy(rows, row + head, posteriors, edge.column() * code.circulant(), group.width() - head);
            row += group.stride();
        }
    }

    private void accumulate(Group group) {
        int row = group.at();
        for (Circulant edge : group.edges()) {
            int start = code.bitOf(edge, group.first());
            int head = beforeWrap(group, edge, start);
            addMessages(row, start, head);
            addMessages(row + head, edge.column() * code.circulant(), group.width() - head);
            row += group.stride();
        }
    }

    private void addMessages(int from, int firstBit, int count) {
        for (int i = 0; i < count; i++) {
            nextPosteriors[firstBit + i] += messages[from + i];
        }
    }

    /** How many of a group's checks meet this circulant before it wraps to the start of its block column. */
    private int beforeWrap(Group group, Circulant edge, int start) {
        return Math.min(group.width(), (edge.column() + 1) * code.circulant() - start);
    }

    /** Fills in the decisions, and tells whether they satisfy H. */
    private boolean decide(byte[] decisions) {
        for (int bit = 0; bit < decisions.length; bit++) {
            // Adding 0 turns −0 into +0, so that a tie is decided as 0.
            decisions[bit] = (byte) (Float.floatToRawIntBits(posteriors[bit] + 0f) >>> 31);
        }
        Arrays.fill(parities, (byte) 0);
        for (int layer = 0; layer < code.rows(); layer++) {
            for (Circulant edge : code.layer(layer)) {
                int column = edge.column() * parities.length;
                addDecisions(decisions, column + edge.shift(), 0, parities.length - edge.shift());
                addDecisions(decisions, column, parities.length - edge.shift(), edge.shift());
            }
            for (byte parity : parities) {
                if (parity != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private void addDecisions(byte[] decisions, int firstBit, int firstCheck, int count) {
        for (int i = 0; i < count; i++) {
            parities[firstCheck + i] ^= decisions[firstBit + i];
        }
    }
}
