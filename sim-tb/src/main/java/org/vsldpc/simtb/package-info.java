/** Co-simulation of a generated folder's Verilog against the Java reference. {@link Cosimulation} is the way in. */
package org.vsldpc.simtb;
