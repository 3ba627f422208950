package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.Lane
import spinal.core._

private[decoder] class Slot(design: Blueprint) extends Lane("slot", Slot.contract(design)) {
  val starts: Bool = own(Bool(), "take the frame that `request` describes")
  val request: Request = in(Request(design))
  val input_buffer: UInt = input(UInt(design.inputBits bits), "the buffer that holds its LLRs")
  val output_buffer: UInt = input(UInt(design.outputBits bits), "the buffer that gets its decisions")
  val is_free: Bool = output(RegInit(True), "the slot can take a frame")
  val asks_layer: Bool = output(RegInit(False), "its next layer can run")
  val layer: LayerJob = out(Reg(LayerJob(design)))
  val gets_layer: Bool = own(Bool(), "that layer is chosen")
  val ends_layer: Bool = own(Bool(), "its write-back has started")
  val end: LayerEnd = in(LayerEnd(design))
  val asks_check: Bool = output(Bool(), "an iteration's decisions can be checked")
  val check: CheckJob = out(Reg(CheckJob(design)))
  val gets_check: Bool = own(Bool(), "that check is chosen")
  val ends_check: Bool = own(Bool(), "its verdict comes")
  val passes: Bool = input(Bool(), "the verdict is that H is satisfied")
  val checked_buffer: UInt = output(Reg(UInt(design.outputBits bits)), "the output buffer of the frame that is checked")
  val checked_iteration: UInt = output(Reg(UInt(design.iterationBits bits)), "the iteration that is checked")

  val running: Bool = RegInit(False).note("the slot has a frame with iterations to run")
  val in_lanes: Bool = RegInit(False).note("one of its layers has been chosen, and its write-back has not started")
  val ended: Bool = RegInit(False).note("an iteration's last layer has been read")
  val checking: Bool = RegInit(False).note("a check waits or runs")
  val check_chosen: Bool = Reg(Bool()).note("it runs")
  val rest: UInt =
    (Reg(UInt(design.restBits bits)) init 0).note("cycles until the next layer's posteriors will be there")
  val drain: UInt = Reg(UInt(design.drainBits bits)).note("cycles until the iteration's decisions will all be there")
  val drained: Bool = Reg(Bool()).note("that count has run out")
  val iteration: UInt = Reg(UInt(design.iterationBits bits)).note("counted from 1")
  val limit: UInt = Reg(UInt(design.iterationBits bits)).note("the frame's most")
  val at_limit: Bool = RegNext(iteration === limit)
  val runs_all: Bool = Reg(Bool()).note("only the frame's last iteration is checked")
  val decode_start: UInt = Reg(cloneOf(request.decode_start))
  val check_start: UInt = Reg(cloneOf(request.check_start))
  layer.copy.init(False)

  val checks: Bool = (at_limit || !runs_all).note("this iteration needs a check")
  val turns_over: Bool = (ended && !(checks && checking)).note("the iteration is over, and any check of it is booked")
  val stops_early: Bool = (ends_check && passes && !check.is_last).note("what has run since that iteration is dropped")
  val far_enough: Bool = design.capacity.runsAhead generate
    RegNextWhen(end.awaits_verdict, ends_layer).note("it has run as far ahead of a check as pays")
  private val awaits = checking && !check.is_last
  private val held = if (design.capacity.runsAhead) awaits && far_enough else awaits
  is_free := (!running || (stops_early && !gets_layer)) && !in_lanes && !starts
  asks_layer := running && !in_lanes && !ended && rest === 0 && !held && !gets_layer && !stops_early
  asks_check := checking && !check_chosen && drained

  if (design.restBits > 0) when(rest =/= 0)(rest := rest - 1)
  drain := drain - 1
  when(drain === 1)(drained := True)
  when(starts) {
    running := True
    iteration := 1
    limit := request.limit
    runs_all := request.runs_all
    decode_start := request.decode_start
    check_start := request.check_start
    layer.word := request.decode_start.resize(design.wordBits)
    layer.first := True
    layer.input_buffer := input_buffer
    layer.output_buffer := output_buffer
    layer.code := request.label.code.resize(design.codeBits)
    layer.layers := request.label.layers
    if (layer.odd != null) layer.odd := True
  }
  when(gets_layer)(in_lanes := True)
  when(ends_layer) {
    in_lanes := False
    rest := end.rest
    layer.word := Mux(end.ends_iteration, decode_start.resize(design.wordBits), end.next_word)
  }
  when(ends_layer && end.ends_iteration) {
    ended := running
    drain := end.drain
    drained := end.drain === 0
  }
  when(turns_over) {
    ended := False
    running := !at_limit
    iteration := iteration + 1
    layer.first := False
    if (layer.odd != null) layer.odd := !layer.odd
  }
  when(turns_over && checks) {
    checking := True
    check_chosen := False
    check.word := check_start
    check.is_last := at_limit
    check.copy := layer.copy
    check.code := layer.code
    check.layers := layer.layers
    checked_buffer := layer.output_buffer
    checked_iteration := iteration
    layer.copy := !layer.copy
  }
  when(gets_check)(check_chosen := True)
  when(ends_check)(checking := False)
  when(stops_early) {
    running := False
    ended := False
  }

  Block.check("one_frame_a_slot", !starts || is_free, "a frame starts only in a free slot")
  Block.check("one_layer_at_a_time", !gets_layer || !in_lanes, "a slot has at most one layer in the lanes")
  Block.check("ends_its_own_layer", !ends_layer || in_lanes, "only a layer that was chosen can end")
  Block.check("verdict_was_asked", !ends_check || (checking && check_chosen), "only a check that was chosen can end")
}

private object Slot {
  def contract(design: Blueprint): String = {
    val meanwhile =
      if (design.capacity.runsAhead) "Meanwhile it starts the next iteration, which it drops if the check passes."
      else "It leaves the lanes to other frames until the verdict comes."
    s"""the state of one frame in flight, with its own place in the layer program. It asks for the lanes one layer at a
       |time, and after each iteration for a check of its decisions. $meanwhile After the last iteration that a frame may
       |run, the slot takes its next frame at once.""".stripMargin
  }
}
