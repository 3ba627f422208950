package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.plan.decoder.NumberFormats
import scala.jdk.CollectionConverters._
import spinal.core._

/** The arithmetic of docs/arithmetic.md, in the forms that take the fewest LUTs. */
private[decoder] object Arithmetic {

  /**
   * value ± magnitude in one carry chain: to add is to subtract the inverse and borrow 1. As a subtraction it keeps the
   * order of its operands in Yosys; as a sum they may be swapped, which costs a LUT for each bit of the magnitude.
   *
   * @param swapped
   *   how many top bits, all above the magnitude, take the value in the second operand. A carry chain needs its first
   *   operand on a pin of its own, while logic before the second shares the chain's LUT.
   */
  def add(name: String, value: SInt, magnitude: UInt, adds: Bool, width: Int, swapped: Int = 0): SInt = {
    val operand = (magnitude.resize(width - swapped).asBits ^ Block.repeat(adds, width - swapped))
      .setName(s"${name}_operand")
      .note("the magnitude, inverted if it is to be added")
    val wide = value.resize(width).asBits
    val (first, second) =
      if (swapped == 0) (wide, operand)
      else
        (
          (Block.repeat(!adds, swapped) ## wide.dropHigh(swapped))
            .setName(s"${name}_first")
            .note("a - b is ~b - ~a, so the top bits of the operands may change sides"),
          (~wide.takeHigh(swapped) ## operand).setName(s"${name}_second")
        )
    val doubled = ((first ## False).asUInt - (second ## adds).asUInt)
      .setName(s"${name}_doubled")
      .note("the result, above a bit that only makes the borrow")
    doubled(1, width bits).asSInt
  }

  /** Limits a value to ±(2^(width−1) − 1). */
  def saturate(name: String, value: SInt, width: Int): SInt =
    if (value.getWidth < width) value.resize(width)
    else {
      val high = value(value.getWidth - 1 downto width - 1).asBits
      val low = value(0, width - 1 bits).asBits
      val overflows = (high.orR && !high.andR).setName(s"${name}_overflows").note(s"it does not fit in $width bits")
      val middle = Mux(overflows, Block.repeat(!value.msb, width - 2), low(1, width - 2 bits))
      val odd = (low.lsb || overflows || (value.msb && !low.orR))
        .setName(s"${name}_odd")
        .note("both limits are odd, and the most negative number becomes the lower one")
      (value.msb ## middle ## odd).asSInt
    }

  /** One bit of every entry, as a constant that can be indexed. */
  def truth(name: String, meaning: Option[String], entries: Seq[Int], bit: Int): Bits = {
    val row = Bits(entries.size bits).setName(name)
    row := entries.indices.filter(entry => (entries(entry) >> bit & 1) == 1).foldLeft(BigInt(0))(_.setBit(_))
    meaning.fold(row)(row.note)
  }

  /** The value of a stored magnitude. */
  def level(formats: NumberFormats, stored: UInt): UInt = {
    val levels = formats.levels.asScala.toSeq.map(_.intValue)
    val meaning =
      levels.mkString("Stored magnitude m stands for entry m of ", ", ", ". Bit m of row b is bit b of that.")
    def row(bit: Int) = truth(s"level_bit$bit", Option.when(bit == 0)(meaning), levels, bit)
    if (levels == levels.indices) stored
    else Cat((0 until log2Up(levels.last + 1)).map(row(_)(stored))).asUInt.setName("level")
  }
}
