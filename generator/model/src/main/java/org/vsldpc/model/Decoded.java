package org.vsldpc.model;

import org.vsldpc.codes.PublicApi;

/**
 * What a decoder decided. The array belongs to the caller.
 *
 * @param codeword all n decided bits, punctured ones included, a byte each
 * @param pass whether they satisfy H
 */
@PublicApi
@SuppressWarnings("ArrayRecordComponent")
public record Decoded(byte[] codeword, int iterations, boolean pass) {}
