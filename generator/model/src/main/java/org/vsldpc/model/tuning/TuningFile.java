package org.vsldpc.model.tuning;

import java.nio.file.Path;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;

/** The result of {@code tune}, as a file. */
public final class TuningFile {
    private TuningFile() {}

    public static FixedPoint read(Path file, QcCode code) {
        try {
            var json = org.vsldpc.codes.storage.Json.MAPPER;
            return json.treeToValue(json.readTree(file.toFile()).required("arithmetic"), FixedPoint.class);
        } catch (java.io.IOException | IllegalArgumentException e) {
            throw new BadInputException(file + " is not a tuning file; make one with 'vsldpc tune " + code + "'", e);
        }
    }
}
