package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{AxiStream, Block, Rom}
import org.vsldpc.plan.decoder.DecoderPlan
import spinal.core._

class Loader(plan: DecoderPlan, llrBits: Int)
    extends Block(
      "loader",
      """saturates input LLRs and writes them to a free input buffer, with zeros for punctured columns and for what a
        |short frame lacks; a long frame's surplus is dropped. While `waiting`, `request` describes the oldest whole
        |frame, which is in `buffer_index`. `takes` starts that frame, and `releases` frees the oldest buffer.""".stripMargin
    ) {
  private val folding = plan.datapath.folding
  private val bufferBits = log2Up(plan.inputBuffers)

  val s_axis: AxiStream = AxiStream.input(8 * folding.circulant)
  val max_iterations: UInt = in UInt (8 bits)
  val takes: Bool = in Bool ()
  val releases: Bool = in Bool ()
  val waiting: Bool = out Bool ()
  val request: Request = out(Request())
  val buffer_index: UInt = out UInt (bufferBits bits)

  // The program's outputs describe the current step, and next_step is a word ahead.
  val script: Rom = Block.unreset(new Rom("load_program", "a step for each word of a frame.", plan.load.microcode.pack))
  val next_step: UInt = Reg(cloneOf(script.address)) init 0
  val primed: Bool = RegNext(True) init False
  val filled: UInt = Reg(UInt(bufferBits + 1 bits)) init 0
  val ended: Bool = RegInit(False)
  val dropping: Bool = RegInit(False)

  val blank: Bool = script.flag("punctured") || ended
  val active: Bool = primed && !filled.msb && !dropping
  val steps: Bool = active && (blank || s_axis.tvalid)
  val wants: Bool = active && script.flag("takes_beat") && !ended
  val accepts: Bool = wants && s_axis.tvalid
  val completes: Bool = steps && script.flag("last_step")
  s_axis.tready := wants || dropping

  script.address := next_step
  script.enable := steps || !primed
  when(script.enable)(next_step := Block.successor(next_step, plan.load.steps))
  when(accepts && s_axis.tlast)(ended := True)
  when(completes)(ended := False)
  when(accepts && script.flag("last_beat"))(dropping := !s_axis.tlast)
  when(dropping && s_axis.tvalid && s_axis.tlast)(dropping := False)
  filled := filled + completes.asUInt(bufferBits + 1 bits) - releases.asUInt(bufferBits + 1 bits)

  val loaded: UInt = Reg(UInt(bufferBits + 1 bits)) init 0
  val taken: UInt = Reg(UInt(bufferBits + 1 bits)) init 0
  when(completes)(loaded := loaded + 1)
  when(takes)(taken := taken + 1)
  waiting := loaded =/= taken
  buffer_index := taken(0, bufferBits bits)

  val target: UInt = loaded(0, bufferBits bits)
  val asked_limit: UInt = s_axis.tuser(15 downto 8).asUInt
  val requests: Vec[Request] = Vec(Reg(Request()), plan.inputBuffers)
  requests.zipWithIndex.foreach { case (entry, index) =>
    when(accepts && target === index) {
      entry.framing_error := s_axis.tlast =/= script.flag("last_beat")
      when(script.flag("first_beat")) {
        entry.id := s_axis.tuser(7 downto 0)
        entry.limit := Mux(asked_limit === 0, max_iterations, asked_limit)
        entry.run_all := s_axis.tuser(16)
        entry.whole := s_axis.tuser(17)
      }
    }
  }
  request := Block.pick(buffer_index, requests.toSeq)
  Block.ignore("reserved", s_axis.tuser(31 downto 18))

  private def segment(index: Int): Bits = {
    val start = index * folding.lanes % folding.circulant
    val before = folding.lanes min (folding.circulant - start)
    val head = s_axis.tdata(8 * start, 8 * before bits)
    if (before == folding.lanes) head else s_axis.tdata(0, 8 * (folding.lanes - before) bits) ## head
  }
  val bytes: Bits = Block.pick(script("segment"), (0 until folding.segments).map(segment))
  private val limiters = CheckGroup.sizes(folding.lanes).zipWithIndex.map { case (lanes, index) =>
    new LlrLimiter(lanes, llrBits).setName(s"limiter$index")
  }
  Block.split(bytes, limiters.map(_.raw))

  private val address = WordAddress.from(script, "write", folding, target)
  val write_banks: Bits = out(RegNext(Cat((0 until plan.datapath.banks.count).map(steps && script("bank") === _))))
  val write_to: WordAddress = out(RegNext(address))
  val write_word: Bits = out(
    RegNext(Mux(blank, B(0, folding.lanes * llrBits bits), Block.join("llrs", limiters.map(_.limited))))
  )
}

class LlrLimiter(lanes: Int, llrBits: Int)
    extends Block(s"llr_limiter$lanes", s"limits $lanes signed bytes to a symmetric $llrBits-bit range.") {
  val raw: Bits = in Bits (8 * lanes bits)
  val limited: Bits = out Bits (llrBits * lanes bits)

  for (lane <- 0 until lanes) {
    val byte = raw(8 * lane, 8 bits).asSInt.setName(s"byte$lane")
    limited(llrBits * lane, llrBits bits) := new Saturation(byte, llrBits).setName(s"lane$lane").result.asBits
  }
}
