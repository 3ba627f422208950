package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import org.vsldpc.plan.decoder.DecoderPlan
import spinal.core._

class Sequencer(plan: DecoderPlan)
    extends Block(
      "sequencer",
      """steps through the round's microcode, and deals frames to the slots and collects them in one order. The datapath
        |never stops; with nothing to do, the program waits at the word where the next frame's slot opens. `status` is
        |that of `reading_slot`; `violated` and `judges` concern `judged_slot`.""".stripMargin
    ) {
  private val count = plan.architecture.framesInFlight
  private val slotBits = log2Up(count)
  private val inputBits = log2Up(plan.inputBuffers)

  val opens: Bits = in Bits (count bits)
  val waiting: Bool = in Bool ()
  val request: Request = in(Request())
  val input_buffer: UInt = in UInt (inputBits bits)
  val reading_slot: UInt = in UInt (slotBits bits)
  val judged_slot: UInt = in UInt (slotBits bits)
  val violated: Bool = in Bool ()
  val judges: Bool = in Bool ()
  val sent: Bool = in Bool ()
  val next_word: UInt = out(Reg(UInt(log2Up(plan.round.cycles) bits)) init 0)
  val advances: Bool = out Bool ()
  val takes: Bool = out Bool ()
  val status: SlotStatus = out(SlotStatus(inputBits))
  val done: Bool = out Bool ()
  val outcome: Outcome = out(Outcome())
  val send_buffer: UInt = out UInt (slotBits + 1 bits)

  val start_turn: UInt = Reg(UInt(slotBits bits)) init 0
  val send_turn: UInt = Reg(UInt(slotBits bits)) init 0
  when(takes)(start_turn := Block.successor(start_turn, count))
  when(sent)(send_turn := Block.successor(send_turn, count))

  private val slots = (0 until count).map { index =>
    val slot = new Slot(inputBits).setName(s"slot$index")
    slot.opens := opens(index)
    slot.offered := waiting && start_turn === index
    slot.request := request
    slot.input_buffer := input_buffer
    slot.violated := violated && judged_slot === index
    slot.judges := judges && judged_slot === index
    slot.sent := sent && send_turn === index
    slot
  }

  val idle: Bool = Cat(slots.map(_.idle)).andR
  val waits_for: Bits =
    RegNext(
      Cat(slots.zipWithIndex.map { case (slot, index) => idle && start_turn === index && !slot.can_start })
    ) init 0
  advances := !(opens & waits_for).orR
  when(advances)(next_word := Block.successor(next_word, plan.round.cycles))

  takes := Cat(slots.map(_.starts)).orR
  status := Block.pick(reading_slot, slots.map(_.status)).setName("read_status")
  done := Block.pick(send_turn, slots.map(_.done))
  outcome := Block.pick(send_turn, slots.map(_.outcome)).setName("oldest")
  send_buffer := send_turn @@ Block.pick(send_turn, slots.map(_.send_buffer))
}
