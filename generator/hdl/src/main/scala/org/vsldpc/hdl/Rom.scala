package org.vsldpc.hdl

import org.vsldpc.plan.Microcode
import org.vsldpc.plan.RtlOptions.Language
import scala.jdk.CollectionConverters._
import spinal.core._

/** A [[Microcode]] program as a synchronous ROM with an output for each field. Build it with [[Block.unreset]]. */
class Rom(name: String, purpose: String, image: Microcode.Image)
    extends Block(
      name,
      s"$purpose On an enabled edge, the outputs become the fields of word `address` of ${image.length}."
    ) {
  val address: UInt = in UInt (log2Up(image.length max 2) bits)
  val enable: Bool = in Bool ()

  private val width = image.columns.size
  private val words = (0 until image.length).map { word =>
    (0 until width).foldLeft(BigInt(0))((value, bit) =>
      if (image.columns.get(bit).get(word)) value.setBit(bit) else value
    )
  }
  private val word: Bits =
    if (width == 0) {
      Block.ignore("inputs", address ## enable)
      B(0, 0 bits)
    } else if (image.length <= Rom.LongestCase) {
      RegNextWhen(Block.pick(address, words.map(B(_, width bits))).setName("content"), enable).setName("word")
    } else {
      val depth = if (Elaborator.options.language == Language.VHDL) 1 << address.getWidth else image.length
      val content = Mem(Bits(width bits), depth).initBigInt(words.padTo(depth, BigInt(0))).setName("content")
      content.readSync(address, enable).setName("word")
    }

  private val outputs = image.layout.asScala.toSeq.map { case (field, columns) =>
    val bits = columns.asScala.toSeq.map(_.intValue).map {
      case Microcode.Image.ZERO => False
      case Microcode.Image.ONE  => True
      case column               => word(column)
    }
    val port = out(UInt(bits.size bits)).setName(field)
    port := Cat(bits).asUInt
    field -> port
  }.toMap

  def apply(field: String): UInt = outputs(field)

  def flag(field: String): Bool = outputs(field).asBool
}

object Rom {

  /** Up to this length a ROM is a case statement, which every flow takes; beyond it, an initialised array. */
  private val LongestCase = 1024
}
