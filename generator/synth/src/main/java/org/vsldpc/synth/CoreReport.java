package org.vsldpc.synth;

import java.util.List;
import org.vsldpc.bundle.Core;
import org.vsldpc.codes.PublicApi;

/**
 * The result for one top-level module.
 *
 * @param modules the breakdown, largest first; empty unless it was asked for
 */
@PublicApi
public record CoreReport(Core core, String top, Figures figures, List<ModuleShare> modules) {
    public CoreReport {
        modules = List.copyOf(modules);
    }
}
