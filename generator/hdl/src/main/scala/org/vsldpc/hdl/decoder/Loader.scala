package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.{Ram, Rom}
import org.vsldpc.hdl.{AxiStream, Block}
import org.vsldpc.plan.UserField
import spinal.core._

private[decoder] class Loader(design: Blueprint)
    extends Block(
      "loader",
      """puts each input frame in a free input buffer, with zeros for the bits that are not sent and for what a short
        |frame lacks; a long frame's surplus is dropped. It may read a beat while that is offered, and accept it later.""".stripMargin
    ) {
  private val program = design.plan.load
  private val codes = design.codes
  private val buffers = design.capacity.inputBuffers

  val s_axis: AxiStream = DecoderCore.inputStream(design)
  val max_iterations: UInt = input(UInt(design.iterationBits bits), "the limit of a frame that gives none")
  val frees: Bits = input(Bits(buffers bits), "for each input buffer: its frame is no longer needed")
  val loaded: UInt = output(UInt(design.inputBits + 1 bits), "counts the frames that are whole in a buffer")
  val oldest: UInt = input(UInt(design.inputBits bits), "the buffer that `request` is to describe")
  val request: Request = out(Request(design))
  val fills: Bits = output(Bits(design.banks.size bits), "for each bank: the word is for it")
  val fill: InputWrite = out(InputWrite(design))

  val walk: Walk = new Walk(program.program.length)
  val frame: Request = Reg(Request(design))
  val occupied: Bits = (Reg(Bits(buffers bits)) init 0).note("the input buffers that hold a frame")
  val filling: UInt = (Reg(UInt(design.inputBits bits)) init 0).note("the buffer that the next frame goes to")
  val ended: Bool = RegInit(False).note("tlast came early: the rest of the frame is zeros")
  val dropping: Bool = RegInit(False).note("beats are dropped up to tlast")
  val has_room: Bool = Bool().note("a frame can be loaded")
  val writer_ready: Bool = Bool().note("the step's piece can be passed on")
  val writer_idle: Bool = Bool().note("no column is still to be written")
  has_room := !(occupied & Logic.oneHot(True, filling, buffers)).orR && !dropping

  if (design.several) Block.section("Look up the frame's code", "Its first beat waits on the bus meanwhile.")
  val looks_up: Bool = Bool()
  val looked_up: Bool = if (design.several) RegNext(looks_up, init = False) else True
  looks_up := !walk.active && !looked_up && s_axis.tvalid && has_room && writer_idle
  private val code = design.lookUp("loader_codes", s_axis.user(UserField.CODE).asUInt, looks_up)(
    codes.loadStart,
    codes.wordStart,
    codes.decodeStart,
    codes.checkStart,
    codes.leastLayers,
    codes.mostLayers
  )
  private val unknown = if (design.several) isUnknown() else False

  Block.section("Step through the frame")
  private val rom = new Rom(
    "load_program",
    "how the beats of a frame become block columns.",
    program.program.pack,
    walk.address,
    walk.fetch
  )
  val cut: Bool =
    CombInit(design.cuts(rom(program.layersDone), frame.label.layers)).note("the frame asks for no further layer")
  val blank: Bool = (!rom.flag(program.usesBeat) || ended).note("the step takes nothing from the bus")
  val offers: Bool = (walk.active && has_room && (blank || s_axis.tvalid)).note("it has all that it needs")
  val steps: Bool = offers && writer_ready
  val ends_frame: Bool = rom.flag(program.endsFrame) || cut
  val completes: Bool = steps && ends_frame
  walk.run(
    looked_up,
    Mux(unknown, U(program.unknownCodeStep, walk.word.getWidth bits), code(codes.loadStart).resize(walk.word.getWidth)),
    steps,
    ends_frame
  )
  occupied := (occupied & ~frees) | Logic.oneHot(completes, filling, buffers)
  when(completes)(filling := Logic.sum(filling, U(1), design.inputBits))
  Block.check("frees_a_full_buffer", (frees & ~occupied) === 0, "only a buffer that holds a frame is freed")

  Block.section("The handshake, and framing errors")
  val wants: Bool = walk.active && has_room && writer_ready && rom.flag(program.endsBeat) && !ended
  val accepts: Bool = wants && s_axis.tvalid
  val last_beat: Bool = (rom.flag(program.lastBeat) || cut).note("tlast is due")
  s_axis.tready := wants || dropping
  when(accepts && s_axis.tlast)(ended := True)
  when(completes)(ended := False)
  when((accepts && last_beat && !s_axis.tlast) || (looked_up && unknown))(dropping := True)
  when(dropping && s_axis.tvalid && s_axis.tlast)(dropping := False)

  Block.section("What the frame asks for")
  private def user(field: UserField) = s_axis.user(field)
  when(if (design.several) looks_up else accepts && rom.flag(program.firstBeat)) {
    frame.label.id := user(UserField.ID)
    frame.label.whole := user(UserField.WHOLE_CODEWORD).asBool
    frame.label.code := user(UserField.CODE).asUInt.resize(frame.label.code.getWidth)
    frame.label.layers := Mux(
      user(UserField.LAYERS) === 0,
      ~user(UserField.LAYERS).getZero,
      user(UserField.LAYERS)
    ).asUInt.resize(design.layerBits)
    frame.limit := Mux(user(UserField.ITERATION_LIMIT) === 0, max_iterations, user(UserField.ITERATION_LIMIT).asUInt)
    frame.runs_all := user(UserField.NO_EARLY_STOP).asBool
  }
  when(accepts)(frame.label.framing_error := s_axis.tlast =/= last_beat)
  frame.decode_start := code(codes.decodeStart)
  frame.check_start := code(codes.checkStart)
  if (design.several) when(looked_up)(frame.label.unknown := unknown)
  private val filed =
    Ram.Write(Logic.strobe("completes", completes, 1), Block.delayed("filling", filling, 1), frame.asBits)
  request.assignFromBits(
    Ram.registerFile("requests", "what the frame in each input buffer asks for.", buffers, filed, oldest)
  )

  Block.section("Write its columns")
  val piece: InputColumn = InputColumn(design)
  piece.bytes := s_axis.tdata
  piece.shortened := piece.shortened.getZero
  piece.blank := blank
  piece.bank := rom(program.bank)
  piece.place := rom(program.column)
  piece.ends_frame := ends_frame
  val writer: ColumnWriter = new ColumnWriter(design)
  if (program.assembles) assemble()
  else {
    writer.valid := offers
    writer.column := piece
    writer_ready := writer.takes
    writer_idle := True
  }
  writer.start := code(codes.wordStart)
  loaded := writer.loaded
  fills := writer.fills
  fill := writer.fill

  private def isUnknown(): Bool = {
    val layers = RegNextWhen(s_axis.user(UserField.LAYERS).asUInt, looks_up).setName("asked_layers")
    val legal = layers === 0 || (layers >= code(codes.leastLayers).resize(layers.getWidth) && layers <= code(
      codes.mostLayers
    ).resize(layers.getWidth))
    (frame.label.code > design.plan.codes.size - 1 || !legal)
      .setName("unknown")
      .note("there is no such code or layer count")
  }

  private def assemble(): Unit = {
    val assembler = new ColumnAssembler(design).setName("assembler")
    assembler.steps := steps
    assembler.opens := rom.flag(program.opensColumn)
    assembler.ends := rom.flag(program.endsColumn)
    if (design.shortens) assembler.shortens := rom.flag(program.shortens)
    assembler.first_lane := rom(program.from)
    assembler.end_lane := rom(program.until)
    assembler.turn := rom(program.turn)
    assembler.piece := piece
    assembler.taken := writer.takes
    writer.valid := assembler.full
    writer.column := assembler.column
    writer_ready := !assembler.full || writer.takes
    writer_idle := !assembler.full
  }
}
