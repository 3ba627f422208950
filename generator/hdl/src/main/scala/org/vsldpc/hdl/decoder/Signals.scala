package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block.Noting
import org.vsldpc.plan.UserField
import spinal.core._

// The groups of signals that pass between the decoder's modules.

/** What the sender must know of a frame from its input. */
private[decoder] case class Label(design: Blueprint) extends Bundle {
  val id: Bits = Bits(UserField.ID.width bits).note("the frame's id")
  val whole: Bool = Bool().note("it wants the whole codeword")
  val framing_error: Bool = Bool().note("its tlast came early or late")
  val unknown: Bool = design.several generate Bool().note("it names no code or layer count of this core")
  val code: UInt = UInt((if (design.several) UserField.CODE.width else 0) bits).note("the index of its code")
  val layers: UInt = UInt(design.layerBits bits).note("the layers that it uses; all ones for all")
}

/** A frame that waits in an input buffer. */
private[decoder] case class Request(design: Blueprint) extends Bundle {
  val label: Label = Label(design)
  val limit: UInt = UInt(design.iterationBits bits).note("the most iterations that the frame may run")
  val runs_all: Bool = Bool().note("it must not stop early")
  val decode_start: UInt = UInt(design.codes.decodeStart.width bits).note("its code's first word in the layer program")
  val check_start: UInt = UInt(design.codes.checkStart.width bits).note("its code's first word in the check program")
}

/** A word for the input buffer. */
private[decoder] case class InputWrite(design: Blueprint) extends Bundle {
  val buffer: UInt = UInt(design.inputBits bits).note("the input buffer that is being filled")
  val column: UInt = UInt(design.plan.load.column.width bits).note("the block column's place in its bank")
  val segment: UInt = UInt(design.segmentBits bits).note("which of its words")
  val word: Bits = Bits(design.lanes * design.formats.inputBits bits)
    .note("saturated LLRs" + (if (design.shortens) ", each below its flag for a shortened bit" else ""))
}

/** A slot's next layer. */
private[decoder] case class LayerJob(design: Blueprint) extends Bundle {
  val word: UInt = UInt(design.wordBits bits).note("the layer's first word in the layer program")
  val first: Bool = Bool().note("the frame is in its first iteration")
  val odd: Bool = (design.folded || design.merges) generate Bool().note("the iteration's number is odd")
  val input_buffer: UInt = UInt(design.inputBits bits).note("the buffer that holds the frame's LLRs")
  val output_buffer: UInt = UInt(design.outputBits bits).note("the buffer that gets its decisions")
  val copy: Bool = Bool().note("which of two copies of the decisions this iteration writes")
  val code: UInt = UInt(design.codeBits bits).note("the index of the frame's code")
  val layers: UInt = UInt(design.layerBits bits).note("the layers that the frame uses")
}

/** What a slot learns when the write-back of its layer starts. */
private[decoder] case class LayerEnd(design: Blueprint) extends Bundle {
  val next_word: UInt = UInt(design.wordBits bits).note("the word after the layer's last")
  val ends_iteration: Bool = Bool().note("the layer was its iteration's last")
  val awaits_verdict: Bool =
    design.capacity.runsAhead generate Bool().note("the slot runs no further ahead of a check")
  val rest: UInt = UInt(design.restBits bits).note("cycles until the next layer may be asked for")
  val drain: UInt = UInt(design.drainBits bits).note("cycles until the checker may be asked to read the results")
}

/** An iteration whose decisions are to be checked against H. */
private[decoder] case class CheckJob(design: Blueprint) extends Bundle {
  val word: UInt = UInt(design.codes.checkStart.width bits).note("the code's first word in the check program")
  val is_last: Bool = Bool().note("the iteration is the frame's last, whatever the check finds")
  val copy: Bool = Bool().note("which copy of the decisions the iteration wrote")
  val code: UInt = UInt(design.codeBits bits).note("the index of the frame's code")
  val layers: UInt = UInt(design.layerBits bits).note("the layers that the frame uses")
}

/** The result of a check. */
private[decoder] case class Verdict(design: Blueprint) extends Bundle {
  val valid: Bool = Bool().note("a check ends in this cycle")
  val slot: UInt = UInt(design.slotBits bits).note("the slot that asked for it")
  val passes: Bool = Bool().note("the decisions satisfy H")
}

/** How a frame's decoding ended. */
private[decoder] case class Outcome(design: Blueprint) extends Bundle {
  val iterations: UInt = UInt(design.iterationBits bits).note("the iterations that the frame ran")
  val passes: Bool = Bool().note("its decisions satisfy H")
  val copy: Bool = Bool().note("which copy of the decisions its last iteration wrote")
}

/**
 * Where a walk through a program stands. The banks' ROMs follow that program a cycle behind, so that their address is a
 * register and not the walk's choice of its next word, which comes late.
 */
private[decoder] case class Cursor(design: Blueprint, wordBits: Int, exponentBits: Int) extends Bundle {
  val word: UInt = UInt(wordBits bits).note("stage 0: the program's word")
  val valid: Bool = Bool().note("it is carried out")
  val slot: UInt = UInt(design.slotBits bits).note("the slot whose frame it works on")
  val size: UInt = UInt(design.sizeBits bits).note("P of that frame's code")
  val origin: UInt = UInt(design.originBits bits).note("the check that lane 0 has in this segment")
  val exponent_address: UInt =
    UInt((if (design.tracked) exponentBits else 0) bits).note("the word's place in the table of exponents")
}

/** What the banks need, beside their own programs, to read a circulant. All but the last two are in stage 0. */
private[decoder] case class ReadControl(design: Blueprint) extends Bundle {
  val first: Bool = Bool().note("the frame is in its first iteration")
  val odd: Bool = (design.folded || design.merges) generate Bool().note("the iteration's number is odd")
  val input_buffer: UInt = UInt(design.inputBits bits).note("the buffer that holds the frame's LLRs")
  val segment: UInt = UInt(design.segmentBits bits).note("the segment of the layer")
  val last_segment: Bool = (design.folded && design.tracked) generate Bool().note("it is the layer's last")
  val queue_base: UInt = UInt(design.pointerBits bits).note("where the layer's words begin in the write queues")
  val no_old: Bool = Bool().note(s"stage ${design.pipeline.subtract - 1}: there is no old message to take out")
  val table_index: UInt =
    UInt(design.formats.table.width bits).note(s"stage ${design.pipeline.lookUp}: the layer's magnitude table")
}

/** Whose layer is being written back. */
private[decoder] case class WriteContext(design: Blueprint) extends Bundle {
  val slot: UInt = UInt(design.slotBits bits).note("the slot whose layer is written back")
  val output_buffer: UInt = UInt(design.outputBits bits).note("the output buffer of its frame")
  val copy: Bool = Bool().note("which copy of the decisions it writes")
  val segment: UInt = UInt(design.segmentBits bits).note("the segment of the layer")
}

/** One cycle of a write-back. */
private[decoder] case class WriteControl(design: Blueprint) extends Bundle {
  val valid: Bool = Bool().note("a word of the write queues is due")
  val pointer: UInt = UInt(design.pointerBits bits).note("which word")
  val merges: Bool = design.merges generate Bool().note("its new message is one that was left pending")
  val copies: Bool = Bool().note("it gets no new message")
  val context: WriteContext = WriteContext(design)
}

/** The signs of a bank's new posteriors. The address comes a cycle before the word. */
private[decoder] case class DecisionWrite(design: Blueprint, bank: Int, valueBits: Int) extends Bundle {
  val valid: Bool = Bool().note("the bank decides a word of a column")
  val column: UInt = UInt(design.plan.bank(bank).column.width bits).note("the column's place in the bank")
  val rotation: UInt = UInt((if (design.tracked) design.rotationBits else 0) bits).note("its rotation")
  val word: Bits = Bits(design.lanes * valueBits bits).note("a cycle later, the decisions")
}
