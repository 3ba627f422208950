package org.vsldpc.codes;

/**
 * One shifted identity of H: check {@code row·P + i} meets bit {@code column·P + (i + shift) mod P}. A block of weight
 * two is two circulants in one place.
 */
@PublicApi
public record Circulant(int row, int column, int shift) {}
