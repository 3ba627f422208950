package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.plan.decoder.NumberFormats
import scala.jdk.CollectionConverters._
import spinal.core._

/**
 * Absolute value, normalisation, offset and saturation in one look-up: a truth table for each bit of the result, on the
 * few low bits of the extrinsic value that matter before that bit stays 1.
 */
private[decoder] object MagnitudeTable {

  /**
   * The stored magnitude of `extrinsic` in table `choice`, a cycle later; the largest there is with `saturates`.
   *
   * @param next
   *   the extrinsic value, a cycle earlier
   */
  def apply(formats: NumberFormats, next: SInt, extrinsic: SInt, choice: UInt, saturates: Bool): UInt =
    if (formats.splitsTables) inTwoParts(formats, next, extrinsic, choice, saturates)
    else inOnePart(formats, extrinsic, choice, saturates)

  private def inOnePart(formats: NumberFormats, extrinsic: SInt, choice: UInt, saturates: Bool): UInt = {
    val reaches = (0 until formats.magnitudeBits).map(formats.tableBits)
    val small = reaches.distinct.map { bits =>
      val high = extrinsic.dropLow(bits)
      val index = (extrinsic.msb ## extrinsic.takeLow(bits)).asUInt
      val beyond = saturates || (high.orR && !high.andR)
      bits -> (
        index.setName(s"low$bits").note(s"the extrinsic value, if it lies in ${-(1 << bits)} to ${(1 << bits) - 1}"),
        beyond.setName(s"beyond$bits").note("it does not, or there is no edge")
      )
    }.toMap
    val tables = formats.tables.asScala.toSeq.zipWithIndex.map { case (table, number) =>
      val bits = reaches.zipWithIndex.map { case (reach, bit) =>
        val entries = (0 until 2 << reach).map(entry => formats.stored(table, entry min ((2 << reach) - entry)))
        Arithmetic.truth(
          s"table${number}_bit$bit",
          Option.when(bit == 0)(meaning(formats, table, number)),
          entries,
          bit
        )(small(reach)._1)
      }
      Cat(bits).setName(s"table$number")
    }
    val corrected = if (tables.size == 1) tables.head else Logic.select(choice, tables).setName("corrected")
    val magnitude = Reg(UInt(formats.magnitudeBits bits))
    reaches.zipWithIndex.foreach { case (reach, bit) => magnitude(bit) := Mux(small(reach)._2, True, corrected(bit)) }
    magnitude
  }

  /** With |x| = 16 h + l, the correction is factor × h + (factor × l − offset) / 16: two small tables and a sum. */
  private def inTwoParts(formats: NumberFormats, next: SInt, extrinsic: SInt, choice: UInt, saturates: Bool): UInt = {
    val reach = (0 until formats.magnitudeBits).map(formats.tableBits).max
    val tables = formats.tables.asScala.toSeq
    def part(name: String, meaning: String, field: Bits)(entry: (NumberFormats.Table, Int) => Int) = {
      val index = (choice ## field).asUInt.setName(s"${name}_index")
      val entries = (0 until 1 << index.getWidth).map { at =>
        entry(tables((at >> field.getWidth) min (tables.size - 1)), at % (1 << field.getWidth))
      }
      val width = log2Up((entries.max + 1) max -entries.min) + 1
      val rows =
        (0 until width).map(bit => Arithmetic.truth(s"${name}_bit$bit", Option.when(bit == 0)(meaning), entries, bit))
      Cat(rows.map(_(index))).asSInt.setName(name)
    }
    val high = RegNext(next(4, reach - 4 bits).asBits ^ Block.repeat(next.msb, reach - 4))
      .setName("high")
      .note("h, where |x| = 16 h + l; a negative x is ~x + 1, and l takes the 1")
    val listed = tables.map(table => s"${table.factor} and ${table.arithmetic.offset}").mkString("; ")
    val coarse = part(
      "coarse",
      s"This is factor x h. Bit i of row b is bit b of entry i. By table, factor and offset are $listed.",
      high
    )(_.factor * _)
    val fine =
      part("fine", "This is (factor x l - offset) / 16, rounded down.", extrinsic.msb ## extrinsic.takeLow(4)) {
        (table, low) => (table.factor * (low min (32 - low)) - table.arithmetic.offset) >> 4
      }
    val width = (coarse.getWidth max fine.getWidth max formats.magnitudeBits) + 1
    val kept = Mux(fine.msb && high === 0, fine.getZero, fine).setName("kept").note("the sum must not fall below 0")
    val total = (coarse.resize(width) + kept.resize(width))
      .setName("total")
      .note("the corrected magnitude, not yet limited")
    val rest = extrinsic.dropLow(reach)
    val beyond = (saturates || (rest.orR && !rest.andR) || total.dropLow(formats.magnitudeBits).orR)
      .setName("beyond")
      .note("it is past the largest, or there is no edge")
    val low = total.takeLow(formats.magnitudeBits)
    RegNext(Mux(beyond, ~low.getZero, low).asUInt)
  }

  private def meaning(formats: NumberFormats, table: NumberFormats.Table, number: Int): String = {
    val levels = formats.levels.asScala.toSeq.map(_.intValue)
    val offset = table.arithmetic.offset
    val less = if (offset == 0) "" else if (offset > 0) s" - $offset" else s" + ${-offset}"
    val rounding = if (levels == levels.indices) "" else ", as the number of the nearest level"
    s"""Table $number gives, for a two's complement x, (${table.factor} |x|$less) / 16, rounded down and held within 0 to
       |${levels.last}$rounding. Bit x of row b is bit b of that.""".stripMargin
  }
}
