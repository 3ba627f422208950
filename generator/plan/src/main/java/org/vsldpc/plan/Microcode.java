package org.vsldpc.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A control program under construction: named fields with a value in some words and "don't care" in the rest. */
public final class Microcode {
    private final int length;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    public Microcode(int length) {
        this.length = length;
    }

    /** The bits that tell {@code choices} things apart: none for one. */
    public static int bitsFor(int choices) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(choices, 1) - 1);
    }

    public int length() {
        return length;
    }

    /** The field of this name, which is added if it is new. */
    public Field field(String name, int width) {
        return fields.computeIfAbsent(name, ignored -> new Field(width));
    }

    /** A one-bit field that is 0 wherever it is not raised. */
    public Field flag(String name) {
        return fields.computeIfAbsent(name, ignored -> {
            Field flag = new Field(1);
            flag.bits.get(0).known.set(0, length);
            return flag;
        });
    }

    /** Lays the fields out in as few ROM columns as it finds: constant bits get none, and compatible bits share one. */
    public Image pack() {
        List<Column> stored = new ArrayList<>();
        Map<String, List<Integer>> layout = new LinkedHashMap<>();
        fields.forEach((name, field) -> layout.put(
                name, field.bits.stream().map(bit -> place(bit, stored)).toList()));
        return new Image(length, stored.stream().map(column -> column.ones).toList(), layout);
    }

    private static int place(Column bit, List<Column> stored) {
        if (bit.ones.isEmpty()) {
            return Image.ZERO;
        } else if (bit.ones.equals(bit.known)) {
            return Image.ONE;
        }
        int index = 0;
        while (index < stored.size() && !stored.get(index).agreesWith(bit)) {
            index++;
        }
        if (index == stored.size()) {
            stored.add(new Column());
        }
        stored.get(index).known.or(bit.known);
        stored.get(index).ones.or(bit.ones);
        return index;
    }

    /**
     * The content of a ROM.
     *
     * @param columns for each stored bit, the words in which it is 1
     * @param layout for each field, from its bit 0 up, the column that holds the bit, or {@link #ZERO} or {@link #ONE}
     */
    public record Image(int length, List<BitSet> columns, Map<String, List<Integer>> layout) {
        public static final int ZERO = -1;
        public static final int ONE = -2;
    }

    /** One control signal. Words are numbered cyclically. */
    public final class Field {
        private final List<Column> bits = new ArrayList<>();

        private Field(int width) {
            for (int bit = 0; bit < width; bit++) {
                bits.add(new Column());
            }
        }

        public void set(int word, int value) {
            if (value >>> bits.size() != 0) {
                throw new IllegalArgumentException(value + " does not fit in " + bits.size() + " bits");
            }
            int index = Math.floorMod(word, length);
            for (int bit = 0; bit < bits.size(); bit++) {
                bits.get(bit).known.set(index);
                bits.get(bit).ones.set(index, (value >> bit & 1) != 0);
            }
        }

        public void set(int word, boolean value) {
            set(word, value ? 1 : 0);
        }
    }

    private static final class Column {
        private final BitSet known = new BitSet();
        private final BitSet ones = new BitSet();

        boolean agreesWith(Column other) {
            BitSet differences = (BitSet) ones.clone();
            differences.xor(other.ones);
            differences.and(known);
            return !differences.intersects(other.known);
        }
    }
}
