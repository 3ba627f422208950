package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{Block, Staged}
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.{Masks, Ram, Rom}
import org.vsldpc.model.Decisions
import scala.jdk.CollectionConverters._
import spinal.core._

/** One bank's share of the output buffers. */
private[decoder] class OutputBank(design: Blueprint, bank: Int, addressBits: Int)
    extends Block(
      s"output$bank",
      s"""the decisions of bank $bank's columns in each output buffer. Iterations write two copies in turn, so that one
         |which runs ahead of its check spoils nothing.""".stripMargin
    ) {
  private val valueBits = design.formats.decisions.bits
  private val count = design.resources.outputColumns(design.datapath.columns(bank))

  val context: WriteContext = in(WriteContext(design))
  val decides: DecisionWrite = in(DecisionWrite(design, bank, valueBits))
  val column: UInt = design.tracked generate input(UInt(log2Up(count) bits), "a column, with its buffer and copy")
  val rotation: UInt =
    design.tracked generate output(UInt(design.rotationBits bits), "the rotation in which it is held")
  val moves: Bool = input(Bool(), "read on this edge")
  val read: WordAddress = input(WordAddress(addressBits, design.folded), "the address of a window")
  val words: Bits = output(
    Bits(design.lanes * valueBits * (if (design.folded) 2 else 1) bits),
    if (design.folded) "its {odd, even} words, a cycle later" else "its word, a cycle later"
  )

  private val memory =
    new ColumnMemory(s"output${bank}_decisions", "decisions, by column, output buffer and copy.", design.folding, count)
  val written: UInt = decides.column @@ context.output_buffer @@ context.copy
  val stores: Bool = RegNext(decides.valid)
  val store_at: WordAddress = RegNext(memory.address(written, context.segment))
  words := Cat(memory.build(stores, store_at, decides.word, read, Some(moves)))
  if (design.tracked) {
    val write = Ram.Write(decides.valid, written, decides.rotation.asBits)
    rotation := Ram
      .registerFile(s"output${bank}_rotations", "the rotation of each column's decisions.", count, write, column)
      .asUInt
  }
}

private[decoder] class BeatBuilder(design: Blueprint)
    extends Block(
      "beat_builder",
      """the output buffers, and the packing of their decided columns into beats. Each step turns a column and fills the
        |beat from some lane up; later steps cover its surplus. Backpressure holds the whole pipeline.""".stripMargin
    ) {
  private val program = design.plan.send
  private val stages = program.window
  private val codes = design.codes
  private val size = design.folding.largest
  private val valueBits = design.formats.decisions.bits

  val context: WriteContext = in(WriteContext(design))
  val decides: Seq[DecisionWrite] =
    design.banks.map(bank => in(DecisionWrite(design, bank, valueBits)).setName(s"bank$bank"))
  val begins: Bool = input(Bool(), "a frame begins; what follows holds until it has left")
  val label: Label = in(Label(design))
  val buffer_index: UInt = input(UInt(design.outputBits bits), "its output buffer")
  val copy: Bool = input(Bool(), "the copy that its last iteration wrote")
  val ready: Bool = input(Bool(), "the beat, if there is one, is taken")
  val valid: Bool = output(RegInit(False), "there is a beat")
  val last: Bool = output(RegInit(False), "it is the frame's last")
  val beat: Bits = output(Bits(size * valueBits bits), "its decisions")

  Block.section("Stage 0: step through the send program")
  val moves: Bool = (!valid || ready).note("the pipeline moves")
  private val enable = Some(moves)
  val walk: Walk = new Walk(program.program.length, design.segmentBits, design.originBits)
  private val code = design.lookUp("sender_codes", label.code, begins)(
    codes.size,
    codes.stride,
    codes.lastBeatSegment,
    codes.messageStart,
    codes.codewordStart
  )
  private val rom =
    new Rom("send_program", "how decided columns become beats.", program.program.pack, walk.address, walk.fetch, enable)
  private def step(value: UInt) = value.resize(walk.word.getWidth)
  private val own = Mux(label.whole, step(code(codes.codewordStart)), step(code(codes.messageStart)))
  private val start = if (design.several) Mux(label.unknown, step(U(program.unknownCodeStep)), own) else own
  val ends_step: Bool = walk.active && walk.isIn(code(codes.lastBeatSegment))
  val ends_frame: Bool =
    ends_step && (rom.flag(program.endsFrame) || design.cuts(rom(program.layersDone), label.layers))
  walk.run(
    Logic.strobe("begins", begins, design.several.toInt),
    start,
    moves && walk.active,
    ends_frame,
    Some(Walk.Folds(True, ends_step, code(codes.stride), code(codes.size)))
  )
  val column: UInt = (rom(program.column) @@ buffer_index @@ copy).note("the step's column, with its buffer and copy")

  Block.section(s"Stages 0 to ${stages.rotated}: read the column, and turn it")
  private val widest =
    new ColumnMemory("output", "", design.folding, design.resources.outputColumns(design.datapath.mostColumns))
  private val banks =
    design.banks.map(bank => Block.unreset(new OutputBank(design, bank, widest.addressBits)).setName(s"output$bank"))
  private val turn =
    if (!design.tracked) rom(program.turn)
    else {
      banks.foreach(bank => bank.column := column.resize(bank.column.getWidth))
      val present = Logic.chosen(Logic.oneHot(True, rom.at(program.bank, 0), banks.size), banks.map(_.rotation))
      Tracking.turn(design, rom(program.turn), present, code(codes.size), enable)
    }
  private val window =
    new Window(
      design,
      stages,
      program.rotator,
      turn,
      new Staged("origin", walk.origin, 0, enable),
      _ => code(codes.size),
      enable
    )
  private val address = window.address("read_at", widest, new Staged("column", column, 0, enable))
  banks.zip(decides).foreach { case (bank, port) =>
    bank.context := context
    bank.decides := port
    bank.moves := moves
    bank.read := address
  }
  val words: Bits = Logic.chosen(Logic.oneHot(True, rom(program.bank), banks.size), banks.map(_.words))
  private val rotated =
    window.rotated("send_shifter", window.merged("merged", words.subdivideIn(design.lanes * valueBits bits).toSeq))

  Block.section(s"Stage ${stages.rotated}: fill the beat", "Reset clears it, which keeps unknown values off the port.")
  private def due(name: String, value: Bool) = Logic.strobe(name, value, stages.rotated, moves)
  private val cuts = program.cuts.asScala.toSeq.map(_.intValue)
  private val segments = (0 until size by design.lanes).map(low => design.lanes min (size - low))
  private val certain = B(if (design.soft) Decisions.LIMIT else 0, valueBits bits)
  val piece: Bits = Mux(rom.flag(program.pads), if (design.lanes == 1) certain else certain #* design.lanes, rotated)
  val lands: Bool = moves && due("active", walk.active)
  val in_segment: Bits = inSegment()
  private val filled = Masks.spread(in_segment, segments) & Masks.lanesFrom("from_first", rom(program.from), cuts, size)
  private val idle =
    if (design.sizeBits == 0) B(0, size bits) else Masks.lanesFrom("past_size", code(codes.size), cuts, size)
  private val cleared = Mux(lands, Masks.lanesFrom("from_end", rom(program.until), cuts, size) | idle, B(0, size bits))
  private val repeated = (if (segments.size == 1) piece else piece #* segments.size).resize(beat.getWidth)
  beat := LaneRegister("beat", filled, cleared | Block.repeat(clockDomain.isResetActive, size), repeated)
  private val (endsBeat, endsFrame) =
    (due("ends_beat", ends_step && rom.flag(program.endsBeat)), due("ends_frame", ends_frame))
  when(moves) {
    valid := endsBeat
    last := endsFrame
  }

  private def inSegment(): Bits = {
    val segment = new Staged("segment", walk.segment, 0, enable).at(stages.rotated)
    if (segments.size == 1) lands.asBits else lands.asBits.resize(segments.size) |<< segment
  }
}
