package org.vsldpc.synth;

import org.vsldpc.codes.PublicApi;

/**
 * What all the instances of one module hold themselves, without their submodules.
 *
 * @param size LUTs, or area for standard cells
 */
@PublicApi
public record ModuleShare(String module, long instances, long size, long flipFlops) {}
