/** Seeded frames, stall patterns and resets for both cores, with the answers of the Java reference. */
package org.vsldpc.simtb.stimulus;
