package org.vsldpc.plan;

import java.util.List;
import java.util.Map;

/**
 * One core as text.
 *
 * @param files file name to content, each file after those that it needs
 * @param memories the RAM modules, when they are external
 */
public record RtlFiles(String top, Map<String, String> files, List<Memory> memories) {
    /** A simple dual-port RAM in a module of its own; the module's header states its contract. */
    public record Memory(String module, int depth, int width, int instances) {}
}
