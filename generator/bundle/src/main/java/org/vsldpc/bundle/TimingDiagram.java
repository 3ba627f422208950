package org.vsldpc.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The handshakes of one simulated frame as SVG. Stretches in which no handshake changes are folded away. */
final class TimingDiagram {
    private static final List<String> SIDES = List.of("s_axis_", "m_axis_");
    private static final List<String> SIGNALS = List.of("tvalid", "tready", "tlast");
    /** Cycles shown on each side of a change. */
    private static final int CONTEXT = 2;

    private static final int MOST_SLOTS = 48;
    private static final int GAP = -1;
    private static final int LABEL_WIDTH = 110;
    private static final int SLOT = 18;
    private static final int ROW = 24;
    private static final int HEIGHT = 14;

    private final JsonNode trace;
    /** The cycle that each slot of the diagram shows, or {@link #GAP}. */
    private final List<Integer> slots;

    private final StringBuilder svg = new StringBuilder();
    private int y = ROW;

    private TimingDiagram(JsonNode trace) {
        this.trace = trace;
        this.slots = fold(trace.path("s_axis_tvalid").asText().length());
    }

    /** The trace has a string for each handshake signal, with a 0 or a 1 for each cycle. */
    static String svg(JsonNode trace) {
        return new TimingDiagram(trace).draw();
    }

    private List<Integer> fold(int cycles) {
        List<Integer> shown = new ArrayList<>();
        for (int cycle = 0; cycle < cycles; cycle++) {
            int at = cycle;
            boolean steady = IntStream.rangeClosed(at - CONTEXT, at + CONTEXT)
                    .allMatch(near -> near >= 0 && near < cycles && isAlike(near, at));
            if (!steady) {
                shown.add(cycle);
            } else if (shown.get(shown.size() - 1) != GAP) {
                shown.add(GAP);
            }
        }
        if (shown.size() > MOST_SLOTS) {
            shown.subList(MOST_SLOTS / 2, shown.size() - MOST_SLOTS / 2).clear();
            shown.set(MOST_SLOTS / 2, GAP);
        }
        return shown;
    }

    /** Whether two cycles differ in nothing but a tready that no beat is waiting for. */
    private boolean isAlike(int a, int b) {
        return SIDES.stream()
                .allMatch(side -> isHigh(side + "tvalid", a) == isHigh(side + "tvalid", b)
                        && isTaken(side, a) == isTaken(side, b));
    }

    private boolean isHigh(String signal, int cycle) {
        return trace.path(signal).asText().startsWith("1", cycle);
    }

    private String draw() {
        var clock = new StringBuilder("M" + LABEL_WIDTH + " " + (y + HEIGHT));
        for (int slot = 0; slot < slots.size(); slot++) {
            clock.append("v-" + HEIGHT + "h" + SLOT / 2 + "v" + HEIGHT + "h" + SLOT / 2);
            if (slots.get(slot) != GAP && (slot == 0 || slots.get(slot - 1) == GAP)) {
                text("cycle", x(slot) + SLOT / 2, ROW - 8, slots.get(slot).toString());
            }
        }
        row("aclk", clock);
        for (String side : SIDES) {
            beats(side);
            SIGNALS.forEach(name -> level(side + name));
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            if (slots.get(slot) == GAP) {
                svg.append("<path class=\"gap\" d=\"M" + (x(slot) + 4) + " " + (ROW - 4) + "V" + y + "h" + (SLOT - 8)
                        + "V" + (ROW - 4) + "\"/>\n");
            }
        }
        int width = x(slots.size() + 1);
        return "<svg class=\"waves\" role=\"img\" aria-label=\"Timing diagram\" width=\"" + width + "\" viewBox=\"0 0 "
                + width + " " + y + "\">\n" + svg + "</svg>";
    }

    private void level(String signal) {
        var path = new StringBuilder("M" + LABEL_WIDTH + " " + (y + HEIGHT));
        for (int cycle : slots) {
            path.append(cycle == GAP ? "" : "V" + (isHigh(signal, cycle) ? y : y + HEIGHT));
            path.append("h" + SLOT);
        }
        row(signal, path);
    }

    /** A numbered box for each beat that is taken. */
    private void beats(String side) {
        row(side + "tdata", "M" + LABEL_WIDTH + " " + (y + HEIGHT / 2) + "H" + x(slots.size()));
        int top = y - ROW;
        for (int slot = 0; slot < slots.size(); slot++) {
            int cycle = slots.get(slot);
            if (cycle != GAP && isTaken(side, cycle)) {
                long beat = IntStream.range(0, cycle)
                        .filter(earlier -> isTaken(side, earlier))
                        .count();
                svg.append("<rect x=\"" + x(slot) + "\" y=\"" + top + "\" width=\"" + SLOT + "\" height=\"" + HEIGHT
                        + "\"/>");
                text("beat", x(slot) + SLOT / 2, top + HEIGHT - 3, Long.toString(beat));
            }
        }
    }

    private boolean isTaken(String side, int cycle) {
        return isHigh(side + "tvalid", cycle) && isHigh(side + "tready", cycle);
    }

    private void row(String label, CharSequence path) {
        text("signal", 0, y + HEIGHT - 2, label);
        svg.append("<path d=\"" + path + "\"/>\n");
        y += ROW;
    }

    private void text(String style, int x, int baseline, String words) {
        svg.append("<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + baseline + "\">" + words + "</text>\n");
    }

    private static int x(int slot) {
        return LABEL_WIDTH + slot * SLOT;
    }
}
