package org.vsldpc.bundle;

import org.vsldpc.codes.PublicApi;

/** How the cores describe their RAMs. */
@PublicApi
public enum Memories {
    /** Arrays that synthesis maps by itself. */
    INFERRED,
    /** Each RAM is a module of its own, to be swapped for a macro. */
    EXTERNAL
}
