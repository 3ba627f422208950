package org.vsldpc.codes.standard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vsldpc.codes.Circulant;

/** One standard's base matrix, from our data files: for each block row, its {@code column:shift/shift/...} words. */
record ShiftTable(List<String> rows) {

    /** The lines of {@code resource} that start with {@code key}. There are none if the key is unknown. */
    static ShiftTable load(String resource, String key) {
        try (InputStream stream = Objects.requireNonNull(ShiftTable.class.getResourceAsStream(resource), resource)) {
            return new ShiftTable(new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(key + " "))
                    .map(line -> line.substring(key.length() + 1))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The circulants, with the shifts of one lifting set reduced mod P. */
    List<Circulant> lift(int set, int circulant) {
        List<Circulant> lifted = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (String word : rows.get(row).split(" ", -1)) {
                String[] numbers = word.split("[:/]", -1);
                int shift = Integer.parseInt(numbers[numbers.length == 2 ? 1 : 1 + set]);
                lifted.add(new Circulant(row, Integer.parseInt(numbers[0]), shift % circulant));
            }
        }
        return lifted;
    }
}
