package org.vsldpc.simtb.script;

/** One AXI4-Stream transfer. Byte 0 of {@code data} is tdata[7:0]. */
@SuppressWarnings("ArrayRecordComponent")
public record Beat(byte[] data, boolean last, int user) {}
