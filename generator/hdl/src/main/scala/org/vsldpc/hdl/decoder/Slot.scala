package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import spinal.core._

/** What a slot tells the datapath; it is steady from the cycle after the slot opens until its verdict. */
case class SlotStatus(inputBits: Int) extends Bundle {
  val first: Bool = Bool()
  val input_buffer: UInt = UInt(inputBits bits)
  val checking: Bool = Bool()
  val output_buffer: Bool = Bool()
}

class Slot(inputBits: Int)
    extends Block(
      "slot",
      """the state of one frame in flight. Each time it `opens`, it runs the frame's next iteration, or takes a new frame
        |if one is `offered`; beside that, the decisions of the iteration before are checked against H. If they pass
        |and early stop is on, `judges` drops the iteration that ran meanwhile. Frames take the two output buffers in
        |turn, and the older one stays `done` until it is `sent`.""".stripMargin
    ) {
  val opens: Bool = in Bool ()
  val offered: Bool = in Bool ()
  val request: Request = in(Request())
  val input_buffer: UInt = in UInt (inputBits bits)
  val violated: Bool = in Bool ()
  val judges: Bool = in Bool ()
  val sent: Bool = in Bool ()
  val starts: Bool = out Bool ()
  val idle: Bool = out Bool ()
  val can_start: Bool = out Bool ()
  val status: SlotStatus = out(Reg(SlotStatus(inputBits)))
  val done: Bool = out Bool ()
  val outcome: Outcome = out(Outcome())
  val send_buffer: Bool = out(RegInit(False))

  status.first init False
  status.checking init False
  val running: Bool = RegInit(False)
  val next_buffer: Bool = RegInit(False)
  val occupied: Vec[Bool] = Vec(RegInit(False), 2)
  val finished: Vec[Bool] = Vec(RegInit(False), 2)
  val outcomes: Vec[Outcome] = Vec(Reg(Outcome()), 2)
  val iteration: UInt = Reg(UInt(8 bits))
  val limit: UInt = Reg(UInt(8 bits))
  val run_all: Bool = Reg(Bool())
  val at_limit: Bool = RegNext(iteration === limit)
  val final_check: Bool = Reg(Bool())
  val failed: Bool = Reg(Bool())

  can_start := offered && !Mux(next_buffer, occupied(1), occupied(0))
  // What the next opening will do is settled a cycle ahead of it.
  val unfinished: Bool = running && !at_limit
  val continues: Bool = RegNext(unfinished) init False
  val ready: Bool = RegNext(can_start && !unfinished) init False
  starts := opens && ready
  idle := !running && !status.checking

  when(violated)(failed := True)
  when(opens) {
    failed := False
    status.checking := running
    status.output_buffer := !next_buffer
    status.first := ready
    final_check := at_limit
    running := continues || ready
    iteration := Mux(continues, iteration + 1, U(1, 8 bits))
    when(!continues) {
      limit := request.limit
      run_all := request.run_all
      status.input_buffer := input_buffer
    }
  }
  when(starts)(next_buffer := !next_buffer)

  val passes: Bool = !failed && !violated
  val stops: Bool = judges && status.checking && (final_check || (passes && !run_all))
  when(judges)(status.checking := False)
  when(stops && !final_check)(running := False)

  for (buffer <- 0 until 2) {
    def chosen(index: Bool) = if (buffer == 1) index else !index
    when(starts && chosen(next_buffer))(occupied(buffer) := True)
    when(!occupied(buffer)) {
      outcomes(buffer).id := request.id
      outcomes(buffer).whole := request.whole
      outcomes(buffer).framing_error := request.framing_error
    }
    when(opens && running && !chosen(next_buffer))(outcomes(buffer).iterations := iteration)
    when(stops && chosen(status.output_buffer)) {
      finished(buffer) := True
      outcomes(buffer).pass := passes
    }
    when(sent && chosen(send_buffer)) {
      occupied(buffer) := False
      finished(buffer) := False
    }
  }
  when(sent)(send_buffer := !send_buffer)
  done := Mux(send_buffer, finished(1), finished(0))
  outcome := Mux(send_buffer, outcomes(1), outcomes(0))
}
