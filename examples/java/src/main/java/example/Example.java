package example;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.vsldpc.bundle.Generated;
import org.vsldpc.bundle.Generator;
import org.vsldpc.bundle.Settings;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.construction.SequenceCodes;
import org.vsldpc.plan.Preset;
import org.vsldpc.simtb.CosimReport;
import org.vsldpc.simtb.Cosimulation;

/** Constructs a code, generates its cores into the folder that the argument names, and co-simulates them. */
public final class Example {
    private Example() {}

    public static void main(String[] args) {
        Path dir = Path.of(args.length > 0 ? args[0] : "target/td");

        QcCode code = SequenceCodes.td(4, OptionalInt.empty());
        Settings settings = Settings.of(code)
                .withName("td")
                .withIterations(8)
                .withArchitecture(Preset.EFFICIENT.architecture(code));

        Generated generated = Generator.generate(settings, dir);
        System.out.print(generated.text());

        CosimReport report = Cosimulation.run(dir);
        System.out.print(report.text());
        if (!report.passed()) {
            throw new IllegalStateException("the RTL differs from the reference model");
        }
    }
}
