package org.vsldpc.hdl

import spinal.core._

/** An AXI4-Stream port of a core. */
class AxiStream private (dataBits: Int) extends Bundle {
  val tdata: Bits = Bits(dataBits bits)
  val tvalid: Bool = Bool()
  val tready: Bool = Bool()
  val tlast: Bool = Bool()
  val tuser: Bits = Bits(32 bits)
}

object AxiStream {
  def input(dataBits: Int): AxiStream = {
    val stream = in(new AxiStream(dataBits))
    out(stream.tready)
    stream
  }

  def output(dataBits: Int): AxiStream = input(dataBits).flip()
}
