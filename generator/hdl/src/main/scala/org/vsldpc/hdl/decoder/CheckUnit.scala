package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import org.vsldpc.plan.decoder.Pipeline
import spinal.core._

/** What the microcode tells every check unit. Each signal comes in the stage that uses it. */
case class CheckControl(formats: NumberFormats, banks: Int, accumulates: Boolean) extends Bundle {
  val forget: Bool = Bool()
  val old_position: UInt = UInt(formats.positionBits bits)
  val table_index: UInt = UInt(log2Up(formats.tableRows.size) bits)
  val absent: Bits = Bits(banks bits)
  val restart: Bool = accumulates generate Bool()
  val position: UInt = UInt(formats.positionBits bits)
  val capture: Bool = accumulates generate Bool()
  val mute: Bool = Bool()
  val new_position: Vec[UInt] = Vec(UInt(formats.positionBits bits), banks)
}

/** One lane's ports for one bank. */
case class EdgePorts(formats: NumberFormats) extends Bundle {
  val old_negative: Bool = in Bool ()
  val posterior: SInt = in SInt (formats.posteriorBits bits)
  val extrinsic: SInt = out SInt (formats.extrinsicBits bits)
  val fetched: SInt = in SInt (formats.extrinsicBits bits)
  val updated: SInt = out SInt (formats.posteriorBits bits)
  val new_negative: Bool = out Bool ()
}

/** The arithmetic of one check. Build it with [[Block.unreset]]. */
class CheckUnit(formats: NumberFormats, banks: Int, pipeline: Pipeline)
    extends Block("check_unit", CheckUnit.contract(pipeline)) {
  val control: CheckControl = in(CheckControl(formats, banks, pipeline.accumulates))
  val old_state: Bits = in Bits (formats.stateBits bits)
  val new_state: Bits = out Bits (formats.stateBits bits)
  val bank: Vec[EdgePorts] = Vec(EdgePorts(formats), banks)

  private val width = formats.magnitudeBits
  private def indexOf(position: UInt, bank: Int) = position @@ U(bank, formats.bankBits bits)
  private def unless[T <: Data](clear: Bool, value: T): T = RegNext(Mux(clear, value.getZero, value))

  val old_least: UInt = unless(control.forget, old_state(0, width bits).asUInt)
  val old_second: UInt = unless(control.forget, old_state(width, width bits).asUInt)
  val old_index: UInt = old_state(2 * width, formats.stateBits - 2 * width bits).asUInt

  private val leaves = bank.zipWithIndex.map { case (edge, number) =>
    val read = new Area {
      val was_least = unless(control.forget, old_index === indexOf(control.old_position, number))
      val subtracts = unless(control.forget, !edge.old_negative)
      val message = Mux(was_least, old_second, old_least)
      val difference = new MessageAdder(edge.posterior, message, subtracts, formats.extrinsicBits)
      val extrinsic = RegNext(difference.sum)
      val table = new MagnitudeTable(formats, extrinsic, control.table_index)
      val magnitude = RegNext(Mux(table.beyond || control.absent(number), U(table.magnitude.maxValue), table.magnitude))
      val negative = unless(control.absent(number), extrinsic.msb)
      val leaf = Minima.single(magnitude, negative, U(number, formats.bankBits bits))
    }.setName(s"read$number")
    edge.extrinsic := read.extrinsic
    read.leaf
  }
  private val fresh = Minima.tree(leaves.toSeq)
  val gather: MinimaAccumulator =
    pipeline.accumulates generate new MinimaAccumulator(fresh, control.position, control.restart, banks == 1)
  val minima: Minima = if (pipeline.accumulates) RegNextWhen(gather.running, control.capture) else fresh
  new_state := Mux(control.mute, B(0, formats.stateBits bits), minima.index ## minima.second ## minima.least)

  val new_least: UInt = RegNext(new_state(0, width bits).asUInt)
  val new_second: UInt = RegNext(new_state(width, width bits).asUInt)

  bank.zipWithIndex.foreach { case (edge, number) =>
    new Area {
      val is_least = RegNext(minima.index === indexOf(control.new_position(number), number))
      val negative = RegNext(minima.parity ^ edge.fetched.msb)
      val extrinsic = RegNext(edge.fetched)
      val message = Mux(is_least, new_second, new_least)
      val total = new MessageAdder(extrinsic, message, negative, formats.sumBits)
      val limit = formats.saturates generate new Saturation(total.sum, formats.posteriorBits)
      edge.updated := (if (formats.saturates) limit.result else total.sum)
      edge.new_negative := negative
    }.setName(s"write$number")
  }
}

object CheckUnit {
  private def contract(pipeline: Pipeline): String =
    s"""one check of layered min-sum, pipelined. Stages count from a circulant's read. Stage ${pipeline.subtract - 1}
       |takes old_state (index, second least, least), old_negative and old_position, which give the old message, or 0
       |with `forget`. Stage ${pipeline.subtract} takes the posterior. Stage ${pipeline.lookUp} gives the extrinsic
       |value, to be buffered outside, and takes `absent` for a bank with no circulant. Stage ${pipeline.gather} takes
       |`restart` and `position`, if a layer can take several cycles; `capture` follows a layer's last. From stage
       |${pipeline.choose} of that last read, new_state holds, and each cycle takes a `fetched` extrinsic value with its
       |new_position and gives the updated posterior a cycle later.""".stripMargin
}
