package org.vsldpc.cli;

import java.util.Optional;
import org.vsldpc.bundle.Manifest;
import org.vsldpc.codes.QcCode;

/**
 * What a CODE argument stands for.
 *
 * @param manifest the settings that come with it, if it is a generated folder
 */
record ResolvedCode(QcCode code, Optional<Manifest> manifest) {}
