package org.vsldpc.cli;

/**
 * Loads the Vector API while the JVM runs, as the JVM does for its own agents. With {@code --add-modules} instead, every
 * run would print a warning that no option turns off. The launcher allows this on the JDKs that are known to have the
 * method, and gives {@code --add-modules} to others.
 */
final class VectorModule {
    private static final String PACKAGE = "jdk.internal.module";

    private VectorModule() {}

    static void loadIfAllowed() {
        if (!Object.class.getModule().isExported(PACKAGE, VectorModule.class.getModule())) {
            return;
        }
        try {
            Class.forName(PACKAGE + ".Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException absent) {
            System.err.println(
                    "vsldpc: this JDK has no jdk.incubator.vector, so simulation is far slower; use a full JDK");
        }
    }
}
