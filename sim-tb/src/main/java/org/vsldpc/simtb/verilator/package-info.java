/** Builds a design and the C++ harness with Verilator, caches the result, and runs it. */
package org.vsldpc.simtb.verilator;
