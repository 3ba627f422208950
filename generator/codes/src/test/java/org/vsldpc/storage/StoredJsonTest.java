package org.vsldpc.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsldpc.codes.BadInputException;

/** Stored files after an editor, a script or a shell has had them. */
class StoredJsonTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// by hand\r\n{'format_version': 1, 'offset': 12, /* was 8 */ 'frames': 3000000000, 'factors': [13]}",
                "{'format_version': 1, 'offset': 12, 'frames': 3000000000, 'factors': [13,],}",
                "\ufeff{'format_version': 1.0, 'offset': 12.0, 'frames': 3e9, 'factors': [13.0]}"
            })
    void harmlessChangesGiveTheSameValues(String text) throws IOException {
        for (String charset : new String[] {"UTF-8", "UTF-16LE"}) {
            Fields fields = read(text, charset);
            assertThat(fields.integer("offset")).isEqualTo(12);
            assertThat(fields.count("frames")).isEqualTo(3_000_000_000L);
            assertThat(fields.integers("factors")).containsExactly(13);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'format_version': 1} {'format_version': 1}      | a.json:1: not JSON (Trailing token)",
                "{'format_version': 1, 'offset': 0, 'offset': 8}  | (Duplicate field 'offset')",
                "{'format_version': 1, 'fer': NaN}                | (Non-standard token 'NaN')",
                "{'format_version': 1, 'offset':                  | (Unexpected end-of-input",
                "Notes {'format_version': 1}                      | (Unrecognized token 'Notes')",
                "{'format_version': '1'}                          | format_version is not a whole number",
                "{'version': 1}                                   | no format_version",
                "` `                                              | a.json is empty"
            })
    void aRefusalNamesItsCause(String text, String cause) {
        assertThatThrownBy(() -> read(text, "UTF-8"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause)
                .hasMessageEndingWith("; mend it");
    }

    @Test
    void aNumberIsNeverRoundedOrInfinite() throws IOException {
        Fields fields = read(
                "{'format_version': 1, 'half': 1.5, 'long': 3e9, 'seed': 9007199254740993.0, 'far': 1e999}", "UTF-8");
        assertThatThrownBy(() -> fields.integer("half")).hasMessageContaining("half is missing or is not an integer");
        assertThatThrownBy(() -> fields.integer("long")).hasMessageContaining("long is missing or is not an integer");
        assertThatThrownBy(() -> fields.count("seed")).hasMessageContaining("seed is missing or is not an integer");
        assertThatThrownBy(() -> fields.number("far")).hasMessageContaining("far is missing or is not a number");
    }

    private Fields read(String text, String charset) throws IOException {
        Path file = Files.writeString(dir.resolve("a.json"), text.replace('\'', '"'), Charset.forName(charset));
        return new Fields(StoredJson.read(file, "mend it"));
    }
}
