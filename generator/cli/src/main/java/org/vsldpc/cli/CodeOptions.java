package org.vsldpc.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vsldpc.bundle.Manifest;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.construction.Mask;
import org.vsldpc.codes.format.MatrixFiles;
import org.vsldpc.codes.format.ReadOptions;
import org.vsldpc.codes.format.Reading;
import org.vsldpc.codes.standard.NrCodes;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that takes a CODE: a name, a matrix file or a generated folder. */
final class CodeOptions {
    /** The help text of a CODE parameter. */
    static final String CODE = "A name such as " + Codes.EXAMPLES + ", a matrix file, or a generated folder.";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--circulant",
            paramLabel = "P",
            description = "The circulant size, for a file that does not state it.")
    private @Nullable Integer circulant;

    @Option(
            names = "--negative",
            paramLabel = "zero|shift",
            description = "Whether a file's negative entries are zero blocks, or shifts as in the paper.")
    private ReadOptions.Negative negative = ReadOptions.Negative.AUTO;

    @Option(
            names = "--shift-direction",
            paramLabel = "right|left",
            description = "Which way a file's exponents shift the identity (default: right).")
    private ReadOptions.ShiftDirection direction = ReadOptions.ShiftDirection.RIGHT;

    @Option(names = "--matrix", paramLabel = "N|NAME", description = "Which matrix to take from a file with several.")
    private @Nullable String matrix;

    @Option(
            names = "--read-as",
            paramLabel = "qc|table|binary|alist",
            description = "What a file's lines of numbers are, where its content leaves doubt.")
    private ReadOptions.Layout layout = ReadOptions.Layout.AUTO;

    @Option(
            names = "--layers",
            paramLabel = "M",
            description = "Keep the first M layers of a 5G NR base graph, for a higher rate.")
    private @Nullable Integer layers;

    @Option(
            names = "--puncture",
            paramLabel = "COLUMN",
            split = ",",
            description = "The block columns that are not transmitted, counted from 0.")
    private @Nullable List<Integer> punctured;

    @Option(
            names = "--mask",
            paramLabel = "FILE|VECTORS",
            description =
                    "Zero the blocks where a mask has a 0: a file of 0s and 1s, or generator vectors such as 100011,010011.")
    private @Nullable String mask;

    /** A file or folder wins over a name that is spelled the same. How a file was read goes to stderr. */
    ResolvedCode resolve(String argument) {
        Optional<Path> path = existingPath(argument);
        if (path.isEmpty() && !Codes.looksLikeName(argument)) {
            throw new BadInputException("there is no file, folder or code called '" + argument
                    + "'; check the path, or give a name such as " + Codes.EXAMPLES + " (see 'vsldpc list')");
        }
        Optional<Manifest> manifest = path.filter(Files::isDirectory).map(Manifest::read);
        QcCode code;
        if (path.isPresent() && manifest.isEmpty()) {
            Reading reading = MatrixFiles.read(path.get(), readOptions());
            code = adjusted(reading.code());
            command.commandLine().getErr().println("read " + argument + " as " + reading.explanation());
        } else {
            code = manifest.map(Manifest::code).orElseGet(() -> Codes.byName(argument));
            requireNoFileOptions(code);
            code = adjusted(code);
        }
        if (manifest.isPresent() && !code.equals(manifest.get().code())) {
            throw new BadInputException("a generated folder fixes its code; leave out --layers, --mask and --puncture");
        }
        return new ResolvedCode(code, manifest);
    }

    private static Optional<Path> existingPath(String argument) {
        try {
            return Optional.of(Path.of(argument)).filter(path -> !argument.isEmpty() && Files.exists(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private ReadOptions readOptions() {
        OptionalInt size = circulant == null ? OptionalInt.empty() : OptionalInt.of(circulant);
        return new ReadOptions(size, negative, direction, Optional.ofNullable(matrix), layout);
    }

    private void requireNoFileOptions(QcCode code) {
        if (circulant != null && circulant != code.circulant()) {
            throw new BadInputException(code.name() + " has P=" + code.circulant() + " and --circulant is " + circulant
                    + "; leave the option out, or convert the code to .csv and lift that");
        }
        if (direction != ReadOptions.ShiftDirection.RIGHT || matrix != null) {
            throw new BadInputException("--shift-direction and --matrix are for matrix files; leave them out");
        }
    }

    private QcCode adjusted(QcCode code) {
        QcCode shortened = layers == null ? code : NrCodes.firstLayers(code, layers);
        QcCode masked = mask == null ? shortened : Mask.parse(mask).apply(shortened);
        QcCode result = punctured == null ? masked : masked.withPunctured(punctured);
        // A name never changes its code, so other puncturing needs another name.
        return result.equals(masked) ? result : result.withName(result.name().replace(':', '_') + "_punctured");
    }
}
