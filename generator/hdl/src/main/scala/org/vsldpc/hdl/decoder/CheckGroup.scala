package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import org.vsldpc.plan.decoder.Pipeline
import spinal.core._

/** The [[EdgePorts]] of several lanes side by side, the first lowest. */
case class EdgeWords(formats: NumberFormats, lanes: Int) extends Bundle {
  val old_negative: Bits = in Bits (lanes bits)
  val posterior: Bits = in Bits (lanes * formats.posteriorBits bits)
  val extrinsic: Bits = out Bits (lanes * formats.extrinsicBits bits)
  val fetched: Bits = in Bits (lanes * formats.extrinsicBits bits)
  val updated: Bits = out Bits (lanes * formats.posteriorBits bits)
  val new_negative: Bits = out Bits (lanes bits)
  val decision: Bits = out Bits (lanes bits)
}

class CheckGroup(formats: NumberFormats, lanes: Int, banks: Int, pipeline: Pipeline)
    extends Block(
      s"check_group$lanes",
      s"$lanes check units side by side, the first in the lowest bits. A decision is the sign of an updated posterior."
    ) {
  val control: CheckControl = in(CheckControl(formats, banks, pipeline.accumulates))
  val old_state: Bits = in Bits (lanes * formats.stateBits bits)
  val new_state: Bits = out Bits (lanes * formats.stateBits bits)
  val bank: Vec[EdgeWords] = Vec(EdgeWords(formats, lanes), banks)

  for (lane <- 0 until lanes) {
    def own(word: Bits) = word(lane * word.getWidth / lanes, word.getWidth / lanes bits)
    val unit = new CheckUnit(formats, banks, pipeline).setName(s"lane$lane")
    unit.control := control
    unit.old_state := own(old_state)
    own(new_state) := unit.new_state
    unit.bank.zip(bank).foreach { case (edge, words) =>
      edge.old_negative := words.old_negative(lane)
      edge.posterior := own(words.posterior).asSInt
      edge.fetched := own(words.fetched).asSInt
      own(words.extrinsic) := edge.extrinsic.asBits
      own(words.updated) := edge.updated.asBits
      words.new_negative(lane) := edge.new_negative
      words.decision(lane) := edge.updated.msb
    }
  }
}

object CheckGroup {

  /** `lanes` in groups of 16 and a rest: SpinalHDL's time grows with the square of a module's instances. */
  def sizes(lanes: Int): Seq[Int] = (0 until lanes).grouped(16).map(_.size).toSeq
}
