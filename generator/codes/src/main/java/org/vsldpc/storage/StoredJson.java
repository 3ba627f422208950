package org.vsldpc.storage;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vsldpc.codes.BadInputException;

/** The JSON files that vsldpc reads back, each with a format version. */
public final class StoredJson {
    private static final int FIRST_VERSION = 1;
    private static final String VERSION_KEY = "format_version";

    private StoredJson() {}

    public static ObjectNode create() {
        return create(FIRST_VERSION);
    }

    /** A version above the first is only for a file that an earlier reader would misread. */
    public static ObjectNode create(int formatVersion) {
        return Json.object().put(VERSION_KEY, formatVersion);
    }

    /** Whether writing here would replace anything. */
    public static boolean holdsSomething(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() > 0;
    }

    /** Reads a file, and refuses with {@code mend} one that is not ours. */
    public static JsonNode read(Path file, String mend) {
        return read(file, FIRST_VERSION, mend);
    }

    /** The same for a kind of file whose versions go up to {@code newest}. */
    public static JsonNode read(Path file, int newest, String mend) {
        JsonNode root;
        try (var in = Files.newInputStream(file)) {
            root = Json.EDITED.readTree(in);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new BadInputException(
                    file + (at == null ? "" : ":" + at.getLineNr()) + ": not JSON (" + Json.cause(e) + "); " + mend, e);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + AtomicFile.reason(e) + "; " + mend, e);
        }
        if (root.isMissingNode()) {
            throw new BadInputException(file + " is empty; " + mend);
        }
        JsonNode version = root.path(VERSION_KEY);
        if (version.isMissingNode()) {
            throw new BadInputException(file + ": no " + VERSION_KEY + ", so vsldpc did not write it; " + mend);
        }
        if (!Fields.isInteger(version) || version.intValue() < FIRST_VERSION) {
            throw new BadInputException(file + ": " + VERSION_KEY + " is not a whole number from 1 up; " + mend);
        }
        if (version.intValue() > newest) {
            throw new BadInputException(file + ": " + VERSION_KEY + " is " + version + " and this release reads "
                    + newest + "; use a newer vsldpc");
        }
        return root;
    }

    /** The refusal of a file of ours in which a value was refused. */
    public static BadInputException damaged(Path file, BadInputException cause, String mend) {
        String fault = String.valueOf(cause.getMessage()).replaceFirst(";.*", "");
        return new BadInputException(file + " is damaged: " + fault + "; " + mend, cause);
    }
}
