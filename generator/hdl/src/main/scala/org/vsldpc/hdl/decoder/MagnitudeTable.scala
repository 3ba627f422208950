package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import spinal.core._

/**
 * Absolute value, normalisation, offset and saturation in one look-up: a LUT for each bit of the result, on the few
 * low bits of the extrinsic value that matter before the result is the largest magnitude anyway.
 */
class MagnitudeTable(formats: NumberFormats, extrinsic: SInt, table: UInt) extends Area {
  private val arithmetic = formats.arithmetic
  private val width = extrinsic.getWidth
  private val lowBits = (1 until width - 1)
    .find(bits => formats.tableRows.forall(arithmetic.correct(_, 1 << bits) == arithmetic.maxMessage))
    .getOrElse(width - 1)

  val index: UInt = (extrinsic.msb ## extrinsic(0, lowBits bits)).asUInt

  /** Whether the value is beyond the table, so that `magnitude` is not to be used. */
  val beyond: Bool =
    if (lowBits == width - 1) False
    else {
      val high = extrinsic(width - 1 downto lowBits).asBits.setCompositeName(this, "high")
      high.orR && !high.andR
    }

  val magnitude: UInt = Block.pick(table, formats.tableRows.map(lookUp))

  private def lookUp(row: Int): UInt = {
    val size = 2 << lowBits
    val entries = (0 until size).map(entry => arithmetic.correct(row, entry min (size - entry)))
    val name = s"factor${arithmetic.factor(row)}"
    val bits = (0 until formats.magnitudeBits).map { bit =>
      val truth = entries.indices.filter(entry => (entries(entry) >> bit & 1) == 1).foldLeft(BigInt(0))(_.setBit(_))
      B(truth, size bits).setCompositeName(this, s"${name}_bit$bit")(index)
    }
    Cat(bits).asUInt.setCompositeName(this, name)
  }
}
