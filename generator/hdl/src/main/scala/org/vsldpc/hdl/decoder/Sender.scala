package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{AxiStream, Block, Rom}
import org.vsldpc.plan.decoder.DecoderPlan
import scala.jdk.CollectionConverters._
import spinal.core._

/** One bank's write port of the output memory. */
case class DecisionPort(plan: DecoderPlan, bank: Int) extends Bundle {
  private val folding = plan.datapath.folding
  val writes: Bool = Bool()
  val address: WordAddress = WordAddress(
    log2Up(plan.datapath.banks.size(bank) * folding.pairs),
    folding.folded,
    log2Up(plan.architecture.framesInFlight) + 1
  )
  val word: Bits = Bits(folding.lanes bits)
}

class Sender(plan: DecoderPlan)
    extends Block(
      "sender",
      """the output memory, and the packing of its decided columns into beats. When `done`, it sends the message or the
        |codeword in `buffer_index`, as `outcome` says, and raises `sent` with the last handshake. Backpressure holds its
        |whole pipeline.""".stripMargin
    ) {
  private val folding = plan.datapath.folding
  private val banks = plan.datapath.banks
  private val send = plan.send
  private val depth = plan.datapath.pipeline.subtract

  val decisions: Seq[DecisionPort] =
    (0 until banks.count).map(bank => in(DecisionPort(plan, bank)).setName(s"bank$bank"))
  val done: Bool = in Bool ()
  val outcome: Outcome = in(Outcome())
  val buffer_index: UInt = in UInt (decisions.head.address.copyBits bits)
  val sent: Bool = out Bool ()
  val m_axis: AxiStream = AxiStream.output((folding.circulant + 7) / 8 * 8)

  val valid: Bool = RegInit(False)
  val last: Bool = RegInit(False)
  val beat: Bits = Reg(Bits(folding.circulant bits))
  val user: Bits = Reg(Bits(18 bits)) init 0
  val moves: Bool = !valid || m_axis.tready
  m_axis.tvalid := valid
  m_axis.tlast := last
  m_axis.tdata := beat.resized
  m_axis.tuser := user.resized
  sent := valid && last && m_axis.tready

  val script: Rom = Block.unreset(new Rom("send_program", "a step for each piece of a beat.", send.microcode.pack))
  val next_step: UInt = Reg(cloneOf(script.address)) init 0
  val busy: Bool = RegInit(False)
  val issuing: Bool = RegInit(False)
  script.address := next_step
  script.enable := moves
  when(moves && issuing) {
    when(next_step === send.messageSteps - 1 || next_step === send.steps - 1)(issuing := False)
      .otherwise(next_step := next_step + 1)
  }
  when(done && !busy) {
    busy := True
    issuing := True
    next_step := Mux(outcome.whole, U(send.messageSteps, next_step.getWidth bits), U(0, next_step.getWidth bits))
    user := outcome.framing_error ## outcome.pass ## outcome.iterations ## outcome.id
  }
  when(sent)(busy := False)

  private val read = WordAddress.from(script, "read", folding, buffer_index)
  private val words = decisions.zipWithIndex.map { case (port, bank) =>
    val write = ColumnRam.Write(port.writes, port.address, port.word)
    ColumnRam(s"output$bank", folding, banks.size(bank), write, read.within(port.address.pairBits), Some(moves))
  }
  private def due[T <: Data](name: String, value: T) = Block.delayed(name, value, depth, Some(moves))
  private val source = Block.delayed("source", script("bank"), 1, Some(moves))
  private val chosen = words.transpose.zipWithIndex.map { case (word, half) =>
    Block.pick(source, word).setName(s"word$half")
  }
  private val piece =
    ColumnRam.window("send", chosen, read.odd, script("read_shift"), send.shifter, plan.datapath.pipeline, Some(moves))

  val issued: Bits = Reg(Bits(depth + 1 bits)) init 0
  private val segment = due("segment", script("segment"))
  private val endsFrame = due("ends_frame", script.flag("ends_frame"))
  when(moves) {
    issued := issued(0, depth bits) ## issuing
    valid := issued.msb && due("ends_beat", script.flag("ends_beat"))
    last := issued.msb && endsFrame
  }

  // Clearing the beat in reset keeps unknown values off the port.
  val lands: Bool = moves && issued.msb
  val resets: Bool = clockDomain.isResetActive
  private val cuts = send.cuts.asScala.toSeq.map(_.intValue)
  for ((from, cut) <- cuts.zipWithIndex) {
    val fills = due(s"fills$cut", script.flag(s"fills$cut"))
    for (part <- 0 until folding.beatSegments) {
      val base = part * folding.lanes
      val lanes = cuts.lift(cut + 1).getOrElse(folding.lanes).min(folding.circulant - base) - from
      if (lanes > 0) when(lands && fills && segment === part)(beat(base + from, lanes bits) := piece(from, lanes bits))
    }
  }
  when(resets)(beat(0, send.lastBeatBits bits) := 0)
  if (send.lastBeatBits < folding.circulant) {
    val whole = RegNextWhen(outcome.whole, !busy).setName("whole")
    when(resets || (lands && endsFrame && !whole))(beat(folding.circulant - 1 downto send.lastBeatBits) := 0)
  }
}
