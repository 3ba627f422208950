package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import spinal.core._

/** value ± magnitude in one carry chain: negating is inverting, with the carry in as the missing 1. */
class MessageAdder(value: SInt, magnitude: UInt, subtracts: Bool, width: Int) extends Area {
  val operand: SInt = (magnitude.resize(width).asBits ^ Block.repeat(subtracts, width)).asSInt
  val widened: SInt = value.resize(width)
  // The carry comes from an extra low bit: as a third term it would cost a LUT for each bit of the magnitude.
  val doubled: UInt = (widened ## subtracts).asUInt + (operand ## subtracts).asUInt
  val sum: SInt = doubled(1, width bits).asSInt
  Block.ignore("carry_in", doubled(0, 1 bits).asBits)
}

/** Limits a value to ±(2^(width−1) − 1). */
class Saturation(value: SInt, width: Int) extends Area {
  val high: Bits = value(value.getWidth - 1 downto width - 1).asBits
  val low: Bits = value(0, width - 1 bits).asBits
  val overflows: Bool = high.orR && !high.andR
  val middle: Bits = Mux(overflows, Block.repeat(!value.msb, width - 2), low(1, width - 2 bits))
  val odd: Bool = low.lsb || overflows || (value.msb && !low.orR)
  val result: SInt = (value.msb ## middle ## odd).asSInt
}
