package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{Block, CyclicShifter, Ram, Rom}
import org.vsldpc.plan.ShiftNetwork
import org.vsldpc.plan.decoder.{Folding, Pipeline}
import spinal.core._

/** A word of a [[ColumnRam]]: its pair, whether it is the odd one when folded, and which copy of the memory it is in. */
case class WordAddress(pairBits: Int, folded: Boolean, copyBits: Int) extends Bundle {
  val pair: UInt = UInt(pairBits bits)
  val odd: Bool = folded generate Bool()
  val copy: UInt = UInt(copyBits bits)

  /** The same word of a memory that has fewer pairs. */
  def within(bits: Int): WordAddress = {
    val narrow = WordAddress(bits, folded, copyBits)
    narrow.pair := pair.resize(bits)
    if (folded) narrow.odd := odd
    narrow.copy := copy
    narrow
  }
}

object WordAddress {

  /** The address in the microcode's fields `name_at` and `name_odd`. */
  def from(program: Rom, name: String, folding: Folding, copy: UInt = U(0, 0 bits)): WordAddress = {
    val address = WordAddress(program(s"${name}_at").getWidth, folding.folded, copy.getWidth)
    address.pair := program(s"${name}_at")
    if (folding.folded) address.odd := program.flag(s"${name}_odd")
    address.copy := copy
    address.setName(s"${name}_address")
  }
}

/** Block columns, written a word at a time and read a window at a time, as [[Folding]] lays them out. */
object ColumnRam {
  final case class Write(enable: Bool, address: WordAddress, data: Bits)

  /** Returns, a cycle after `read`, its word; or when folded, it and the next, the even one first. */
  def apply(
      name: String,
      folding: Folding,
      columns: Int,
      write: Write,
      read: WordAddress,
      enable: Option[Bool] = None
  ): Seq[Bits] = {
    val depth = columns * folding.pairs << read.copyBits
    def ram(suffix: String, writes: Bool, pair: UInt) = {
      val port = Ram.Write(writes, write.address.pair @@ write.address.copy, write.data)
      Ram(name + suffix, depth, port, pair @@ read.copy, enable)
    }
    if (!folding.folded) Seq(ram("", write.enable, read.pair))
    else {
      val next = if (read.pairBits == 0) read.pair else (read.pair + read.odd.asUInt).setName(s"${name}_even_pair")
      Seq(
        ram("_even", write.enable && !write.address.odd, next),
        ram("_odd", write.enable && write.address.odd, read.pair)
      )
    }
  }

  /**
   * Turns `words`, as read at `address` a cycle before, into the window of rotation `shift`. Address and shift come
   * in stage 0, and the window in the pipeline's subtract stage.
   */
  def window(
      name: String,
      words: Seq[Bits],
      odd: Bool,
      shift: UInt,
      network: ShiftNetwork,
      pipeline: Pipeline,
      enable: Option[Bool] = None
  ): Bits = {
    val lanes = network.size
    val merged =
      if (words.size == 1) words.head
      else {
        val upper =
          if (lanes == 1) B"1" else (B((BigInt(1) << lanes) - 1, lanes bits) |<< shift).setName(s"${name}_upper")
        val fromEven = Block.delayed(s"${name}_from_even", upper ^ Block.repeat(odd, lanes), 1, enable)
        val laneBits = words.head.getWidth / lanes
        val result = Bits(words.head.getWidth bits).setName(s"${name}_merged")
        for (lane <- 0 until lanes) {
          def of(word: Bits) = word(lane * laneBits, laneBits bits)
          of(result) := Mux(fromEven(lane), of(words.head), of(words.last))
        }
        result
      }
    val stages = network.stages.size
    val registers = if (pipeline.shifterRegisters == 1) Seq(stages) else Seq(stages / 2 max 1, stages)
    CyclicShifter(
      s"${name}_shifter",
      network,
      merged,
      Block.delayed(s"${name}_shift", shift, 1, enable),
      registers,
      enable
    )
  }
}
