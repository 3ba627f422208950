/** What a bench plays into a core and what it records, in terms of AXI4-Stream beats. */
package org.vsldpc.simtb.script;
