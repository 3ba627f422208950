package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{Block, Staged}
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.{CyclicShifter, Divider, Lanes, Ram, Rom, VariableShifter}
import org.vsldpc.plan.decoder.{ExponentTable, Folding, Rotator, WindowStages}
import scala.jdk.CollectionConverters._
import scala.jdk.OptionConverters._
import spinal.core._

/** A word of a memory of block columns: its address in its RAM, and in a folded core which RAM that is. */
private[decoder] case class WordAddress(pairBits: Int, folded: Boolean) extends Bundle {
  val pair: UInt = UInt(pairBits bits)
  val odd: Bool = folded generate Bool()
}

/** A memory of `count` block columns, written a word at a time and read a window at a time, as [[Folding]] says. */
private[decoder] final class ColumnMemory(name: String, content: String, folding: Folding, count: Int) {
  private val depth = count * folding.pairs

  val addressBits: Int = log2Up(depth)

  def address(column: UInt, segment: UInt): WordAddress = {
    val address = WordAddress(addressBits, folding.folded)
    val pair = if (folding.folded) Logic.pack(column, segment >> 1, folding.pairs) else column
    address.pair := pair.resize(address.pairBits)
    if (folding.folded) address.odd := segment.lsb
    address
  }

  /** Returns, a cycle after `read`, its word; or when folded, it and the next, the even one first. */
  def build(writes: Bool, written: WordAddress, word: Bits, read: WordAddress, enable: Option[Bool] = None): Seq[Bits] =
    if (!folding.folded) Seq(Ram(name, content, depth, Ram.Write(writes, written.pair, word), read.pair, enable))
    else {
      def half(which: String, own: Bool, pair: UInt) =
        Ram(
          s"${name}_$which",
          s"the $which words of $content",
          depth,
          Ram.Write(writes && own, written.pair, word),
          pair,
          enable
        )
      Seq(
        half("even", !written.odd, Logic.sum(read.pair, read.odd.asUInt, read.pairBits)),
        half("odd", written.odd, read.pair)
      )
    }
}

/**
 * The path from a rotation to a window of a block column in that rotation, in the block that is being built.
 *
 * @param turn
 *   in the stage of that name
 */
private[decoder] final class Window(
    design: Blueprint,
    stages: WindowStages,
    rotator: Rotator,
    turn: UInt,
    origin: Staged[UInt],
    size: Int => UInt,
    enable: Option[Bool] = None
) {
  private def held[T <: Data](name: String, value: T) = Block.delayed(name, value, 1, enable)

  private val (word, amount) =
    if (!design.folded) (U(0, 0 bits), turn)
    else {
      val sum = held("window_sum", Logic.sum(turn, origin.at(stages.turn), design.codes.size.width + 1))
      val modulus = size(stages.turn + 1)
      val start = held("window_start", Mux(sum < modulus, sum, sum - modulus).resize(design.rotationBits))
        .note("the place in the stored column of the value for lane 0")
      val laneBits = log2Up(design.lanes)
      val (quotient, remainder) =
        if (design.folding.splitsByBits) (start >> laneBits, start)
        else Divider("word_divider", design.folding.wordDivision, start, U(design.lanes), enable)
      (quotient.resize(design.segmentBits), held("window_offset", remainder.resize(laneBits)))
    }

  /** Which lanes of the window lie in the even RAM, when the words arrive. */
  private lazy val fromEven = {
    val upper = if (design.lanes == 1) B"1" else B((BigInt(1) << design.lanes) - 1, design.lanes bits) |<< amount
    held("from_even", upper ^ Block.repeat(held("window_odd", word.lsb), design.lanes))
      .note("the lanes that take the even word")
  }

  /** The address to read, in the read stage. */
  def address(name: String, memory: ColumnMemory, column: Staged[UInt]): WordAddress =
    if (design.folded) held(name, memory.address(column.at(stages.read - 1), word))
    else memory.address(column.at(stages.read), word)

  /** The window in a memory's words, not yet rotated. */
  def merged(name: String, words: Seq[Bits]): Bits =
    if (words.size == 1) words.head else Lanes.choose(name, fromEven, words.head, words.last)

  /** Takes a merged window in the stage after the read. Only a fixed shifter can have room for `other`. */
  def rotated(name: String, data: Bits, other: Option[CyclicShifter.Other] = None): Bits = {
    val registers = rotator.registersAfter(stages.shifterRegisters).asScala.toSeq.map(_.intValue)
    rotator.variable.toScala match {
      case Some(network) => VariableShifter(name, network, data, size(stages.read), amount, registers, enable)
      case None =>
        val select = held("amount", amount).resize(rotator.fixed.selectBits)
        CyclicShifter(name, rotator.fixed, data, select, registers, enable, other)
    }
  }
}

/** How a core whose frames choose their layers finds its rotations. */
private[decoder] object Tracking {

  /** A circulant's exponent: that of the lifting set, mod P. The address is in stage 0. */
  def exponent(design: Blueprint, name: String, table: ExponentTable, address: UInt, size: Int => UInt): UInt = {
    val rom =
      new Rom(name, "the exponent of each word's circulant, for each lifting set.", table.program.pack, address, True)
    val (_, remainder) = Divider("exponent_divider", design.datapath.exponentDivision, rom(table.exponent), size(1))
    remainder.resize(design.rotationBits).setName("exponent").note("the circulant's exponent for this P")
  }

  /** The turn from the `present` rotation to the `wanted` one, two stages after them. */
  def turn(design: Blueprint, wanted: UInt, present: UInt, size: UInt, enable: Option[Bool] = None): UInt = {
    val width = design.rotationBits
    val difference = Block.delayed("difference", wanted.resize(width + 1) - present.resize(width + 1), 1, enable)
    val wrapped = difference.resize(width) + Mux(difference.msb, size.resize(width), U(0, width bits))
    Block.delayed("turn", wrapped, 1, enable).note("the wanted rotation less the present one, mod P")
  }
}
