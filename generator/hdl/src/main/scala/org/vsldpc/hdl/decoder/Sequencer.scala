package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{Block, Staged}
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.Rom
import spinal.core._

private[decoder] class Sequencer(design: Blueprint)
    extends Block(
      "sequencer",
      """runs one layer of one slot at a time through the lanes, and the next straight after it. The lanes never stand
        |still: a cycle with nothing to do passes through them as a circulant that is absent.""".stripMargin
    ) {
  private val program = design.plan.layers
  private val pipeline = design.pipeline
  private val formats = design.formats
  private val codes = design.codes

  val offered: Bool = input(Bool(), "a slot's next layer is waiting")
  val offered_slot: UInt = input(UInt(design.slotBits bits), "which slot's")
  val offer: LayerJob = in(LayerJob(design))
  val takes: Bool = output(Bool(), "it starts in the next cycle")
  val ends: Bits = output(Reg(Bits(design.slots bits)) init 0, "for each slot: the write-back of its layer has started")
  val end: LayerEnd = out(Reg(LayerEnd(design)))
  val frees: Bits =
    output(Bits(design.capacity.inputBuffers bits), "for each input buffer: its last LLRs have been read")
  val cursor: Cursor = out(Sequencer.cursor(design))
  val read: ReadControl = out(ReadControl(design))
  val nodes: NodeControl = out(NodeControl(design))
  val write: WriteControl = out(WriteControl(design))
  val decided: WriteContext = out(WriteContext(design))

  Block.section("Take a layer, and fetch its words")
  val walk: Walk = new Walk(program.length, design.segmentBits, design.originBits)
  val job: LayerJob = RegNextWhen(offer, walk.free)
  val slot: UInt = RegNextWhen(offered_slot, walk.free).note("the slot whose layer is being read")
  takes := walk.free
  private val code = design.lookUp("sequencer_codes", offer.code, walk.free)(
    codes.size,
    codes.stride,
    codes.lastSegment,
    codes.exponentOffset
  )
  private val rom = new Rom(
    "layer_program",
    "what all banks share of an iteration: a word for each cycle of each layer.",
    program.program.pack,
    walk.address,
    walk.fetch
  )

  Block.section("Stage 0: carry out a word")
  val queue: WriteQueue = new WriteQueue(design)
  val last_segment: Bool = CombInit(walk.isIn(code(codes.lastSegment)))
  val steps: Bool = (walk.active && (!rom.flag(program.endsLayer) || queue.has_room)).note("the word is carried out")
  val ends_segment: Bool = steps && rom.flag(program.endsLayer)
  val cut: Bool = CombInit(design.cuts(rom(program.layersDone), job.layers)).note("the frame asks for no further layer")
  walk.run(
    offered,
    offer.word,
    steps,
    rom.flag(program.endsLayer) && last_segment,
    Some(Walk.Folds(rom.flag(program.endsLayer), last_segment, code(codes.stride), code(codes.size)))
  )
  cursor.word := walk.word
  cursor.valid := steps
  cursor.slot := slot
  cursor.size := code(codes.size).resize(design.sizeBits)
  cursor.origin := walk.origin
  cursor.exponent_address := Logic.sum(walk.word, code(codes.exponentOffset), cursor.exponent_address.getWidth)
  read.first := job.first
  if (read.odd != null) read.odd := job.odd
  read.input_buffer := job.input_buffer
  read.segment := walk.segment
  if (read.last_segment != null) read.last_segment := last_segment
  read.queue_base.setAsReg().init(0)
  when(ends_segment)(read.queue_base := read.queue_base + rom(program.position).resize(design.pointerBits) + 1)

  Block.section("Hand the layer to the write queue, which tells its slot when its results will be there")
  private val state = Logic.pack(Logic.sum(rom(program.state), walk.segment, program.state.width), slot, design.slots)
  private def stateCopy(odd: => Bool) = (if (design.merges) state @@ odd else state).resize(log2Up(design.stateDepth))
  val drain: UInt = (rom(program.position).resize(design.drainBits) + design.plan.drain)
    .note("cycles from the start of its write-back until a reader of its results may start")
  queue.finishes := ends_segment
  queue.finished.last_position := rom(program.position)
  if (design.merges) queue.finished.merges := rom.flag(program.merges)
  queue.finished.copies := rom.flag(program.copies)
  queue.finished.state_address := stateCopy(job.odd)
  queue.finished.context.slot := slot
  queue.finished.context.output_buffer := job.output_buffer
  queue.finished.context.copy := job.copy
  queue.finished.context.segment := walk.segment
  if (design.folded) queue.finished.last_segment := last_segment
  queue.finished.end.next_word := walk.next
  queue.finished.end.ends_iteration := rom.flag(program.endsIteration) || cut
  if (design.capacity.runsAhead) queue.finished.end.awaits_verdict := rom.flag(program.awaitsVerdict)
  queue.finished.end.rest := Mux(cut, drain.resize(design.restBits), rom(program.rest).resize(design.restBits))
  queue.finished.end.drain := drain
  ends := Logic.oneHot(
    queue.moves.msb && (if (design.folded) queue.starting.last_segment else True),
    queue.starting.context.slot,
    design.slots
  )
  end := queue.starting.end

  Block.section(s"Stage ${pipeline.window.read}: free the input buffer after its last read")
  val last_load: Bool = ends_segment && last_segment && job.first && (rom.flag(program.freesInput) || cut)
  frees := Logic.oneHot(
    Logic.strobe("last_load", last_load, pipeline.window.read),
    new Staged("input_buffer", job.input_buffer).at(pipeline.window.read),
    design.capacity.inputBuffers
  )

  Block.section(s"Stages ${pipeline.subtract - 2} to ${pipeline.gather + 1}: what the lanes need while they read")
  nodes.read_address := new Staged("old_state", stateCopy(!job.odd)).at(pipeline.subtract - 2)
  read.no_old := new Staged("no_old", job.first || rom.flag(program.copies)).at(pipeline.subtract - 1)
  read.table_index := new Staged("table_index", tableOfLayer(), 1).at(pipeline.lookUp)
  nodes.position := rom.at(program.position, pipeline.gather)
  if (pipeline.accumulates) nodes.restarts := new Staged("restarts", rom(program.position) === 0).at(pipeline.gather)
  nodes.moves := new Staged("moves", queue.moves.resize(nodes.moves.getWidth)).at(pipeline.gather + 1)

  Block.section(s"Stages ${pipeline.choose - 2} to ${pipeline.choose} of the write-back")
  private val writing = new Staged("write", queue.write, 1)
  private val choosing = writing.at(pipeline.choose)
  write := writing.at(pipeline.choose - 2)
  decided := choosing.context
  nodes.writes := choosing.valid && !choosing.copies && (if (design.merges) !choosing.merges else True)
  nodes.write_address := new Staged("new_state", queue.state_address, 1).at(pipeline.choose)

  private def tableOfLayer(): UInt = {
    val starts = new Rom(
      "table_starts",
      "where each code's choices of magnitude table begin.",
      formats.tableStarts.pack,
      offer.code,
      walk.free
    )
    val row = if (formats.tablesVaryByRow) rom(program.row) else U(0, 0 bits)
    val address = Logic.sum(starts(formats.tableStart), row, formats.tableStart.width)
    new Rom("table_choices", "the magnitude table of each layer.", formats.tableChoices.pack, address, True)
      .apply(formats.table)
  }
}

private[decoder] object Sequencer {
  def cursor(design: Blueprint): Cursor = Cursor(design, design.wordBits, log2Up(design.plan.bank(0).exponents.length))
}
