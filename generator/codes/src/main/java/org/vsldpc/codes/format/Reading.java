package org.vsldpc.codes.format;

import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/**
 * A code from a file, and how the file was understood.
 *
 * @param explanation completes "read FILE as ...": the format, the source of P, and what negative entries meant
 */
@PublicApi
public record Reading(QcCode code, String explanation) {}
