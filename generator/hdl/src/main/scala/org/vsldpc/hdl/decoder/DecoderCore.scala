package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{AxiStream, Block, Ram, Rom}
import org.vsldpc.plan.decoder.DecoderPlan
import spinal.core._

class DecoderCore(plan: DecoderPlan, formats: NumberFormats) extends Block("core", DecoderCore.contract(plan)) {
  private val datapath = plan.datapath
  private val folding = datapath.folding
  private val pipeline = datapath.pipeline
  private val banks = 0 until datapath.banks.count

  val loader: Loader = new Loader(plan, formats.arithmetic.llrBits)
  val sequencer: Sequencer = new Sequencer(plan)
  val sender: Sender = new Sender(plan)
  val script: Rom = Block.unreset {
    val image = plan.round.microcode(formats.tableRows.size, formats.tableOf(_)).pack
    new Rom("round_program", "one iteration of every frame slot, a word a cycle.", image)
  }

  val max_iterations: UInt = in UInt (8 bits)
  val s_axis: AxiStream = AxiStream.input(loader.s_axis.tdata.getWidth)
  val m_axis: AxiStream = AxiStream.output(sender.m_axis.tdata.getWidth)
  loader.s_axis <> s_axis
  sender.m_axis <> m_axis

  loader.max_iterations := max_iterations
  loader.takes := sequencer.takes
  loader.releases := script.flag("releases") && sequencer.status.first
  sequencer.opens := Cat((0 until plan.architecture.framesInFlight).map(slot => script(s"open$slot")))
  sequencer.waiting := loader.waiting
  sequencer.request := loader.request
  sequencer.input_buffer := loader.buffer_index
  sequencer.reading_slot := script("slot")
  sequencer.sent := sender.sent
  script.address := sequencer.next_word
  script.enable := sequencer.advances
  sender.done := sequencer.done
  sender.outcome := sequencer.outcome
  sender.buffer_index := sequencer.send_buffer

  private val parity = Option.when(folding.folded) {
    val round = RegInit(False).setName("round_parity")
    when(script.flag("open0") && sequencer.advances)(round := !round)
    round
  }

  /** A microcode field of stage 0, in a later stage. The registers are shared among its users. */
  private val stages = collection.mutable.Map[(String, Int), UInt]()
  private def at(field: String, stage: Int): UInt =
    if (stage == 0) script(field)
    else {
      val previous = at(field, stage - 1)
      stages.getOrElseUpdate((field, stage), RegNext(previous).setName(s"${field}_$stage"))
    }

  val control: CheckControl = CheckControl(formats, banks.size, pipeline.accumulates)
  control.forget := Block.delayed("first", sequencer.status.first, pipeline.subtract - 1)
  control.old_position := at("position", pipeline.subtract - 1)
  control.table_index := at("table_index", pipeline.lookUp)
  control.absent := Cat(banks.map(bank => at(s"bank${bank}_absent", pipeline.lookUp)))
  control.position := at("position", pipeline.gather)
  control.mute := script.flag("mute")
  control.new_position := Vec(banks.map(bank => script(s"bank${bank}_position")))
  if (pipeline.accumulates) {
    control.restart := at("restarts", pipeline.gather).asBool
    control.capture := at("ends_pass", pipeline.gather + 1).asBool
  }

  private val groups = CheckGroup.sizes(folding.lanes).zipWithIndex.map { case (lanes, index) =>
    val group = Block.unreset(new CheckGroup(formats, lanes, banks.size, pipeline)).setName(s"group$index")
    group.control := control
    group
  }
  private val stateWrite = Ram.Write(
    at("ends_pass", pipeline.choose).asBool,
    script("state_write_at"),
    Block.join("new_states", groups.map(_.new_state))
  )
  private val states = Ram("states", plan.round.stateDepth, stateWrite, at("state_at", pipeline.subtract - 2))
  Block.split(states, groups.map(_.old_state))

  private val checked = banks.map { bank =>
    val ports = groups.map(_.bank(bank))
    new BankMemories(
      plan,
      formats,
      bank,
      script,
      sequencer.status,
      parity,
      loader,
      ports,
      sender.decisions(bank)
    ).checked
  }

  val syndrome: Bits = Reg(Bits(folding.lanes bits))
  syndrome := checked.reduce(_ ^ _) ^ Mux(at("restarts", pipeline.subtract).asBool, syndrome.getZero, syndrome)
  val violated: Bool = RegNext(at("ends_checks", pipeline.verdict - 1).asBool && syndrome.orR)
  sequencer.violated := violated
  sequencer.judges := at("ends_iteration", pipeline.verdict).asBool
  sequencer.judged_slot := at("slot", pipeline.verdict)
}

object DecoderCore {
  private def contract(plan: DecoderPlan): String = {
    val shape = plan.architecture
    s"""a layered min-sum decoder for n = ${plan.code.length}, P = ${plan.code.circulant}. Lanes: ${shape.lanes}; banks:
       |${plan.datapath.banks.count}; frames in flight: ${shape.framesInFlight}; cycles an iteration:
       |${plan.cyclesPerIteration}. A beat is a block column. A signal whose name ends in _N is N cycles
       |old.""".stripMargin
  }
}
