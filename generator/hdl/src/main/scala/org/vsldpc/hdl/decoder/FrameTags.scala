package org.vsldpc.hdl.decoder

import spinal.core._

/** What an input frame's tuser asked for, with the iteration limit resolved, and how its tlast came. */
case class Request() extends Bundle {
  val id: Bits = Bits(8 bits)
  val limit: UInt = UInt(8 bits)
  val run_all: Bool = Bool()
  val whole: Bool = Bool()
  val framing_error: Bool = Bool()
}

/** What is to be said about a decoded frame. */
case class Outcome() extends Bundle {
  val id: Bits = Bits(8 bits)
  val iterations: UInt = UInt(8 bits)
  val pass: Bool = Bool()
  val whole: Bool = Bool()
  val framing_error: Bool = Bool()
}
