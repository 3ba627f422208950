package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{Block, Staged}
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.{Ram, Rom}
import org.vsldpc.plan.decoder.WindowStages.WORD
import spinal.core._

/** What a circulant's read leaves in the queue for its write-back. */
private[decoder] case class WriteOrder(design: Blueprint, bank: Int) extends Bundle {
  private val program = design.plan.bank(bank)
  val present: Bool = Bool().note("the bank has a circulant in this cycle")
  val defers: Bool = (program.pendingMessages > 0) generate Bool().note("its new message waits for a merge")
  val column: UInt = UInt(program.column.width bits).note("its block column's place in the bank")
  val half: UInt = UInt(design.folded.toInt bits).note("the half of the memory that gets the column")
  val rotation: UInt = UInt((if (design.tracked) design.rotationBits else 0) bits).note("its exponent")
  val position: UInt = UInt(program.position.width bits).note("the cycle of its layer in which it was read")
  val sign: UInt = UInt(log2Up(design.resources.signWords(bank)) bits).note("where the signs of its messages are")
  val pending: UInt = UInt(log2Up(design.resources.pendingWords(bank) max 1) bits).note("where its messages wait")
}

/** A circulant on its way through a bank. */
private[decoder] case class BankRead(design: Blueprint, bank: Int) extends Bundle {
  private val stage = design.pipeline.window.turn
  val turn: UInt = UInt(design.datapath.rotator(bank).amountBits bits).note(s"stage $stage: how far to turn its column")
  val loads: Bool = Bool().note(s"stage $stage: the column comes from the input buffer")
  val input_column: UInt =
    UInt(log2Up(design.resources.inputColumns(bank)) bits).note(s"stage $stage: its place there")
  val stored_column: UInt =
    UInt(log2Up(design.resources.posteriorColumns(bank)) bits).note(s"stage $stage: its place among the posteriors")
}

/** The control of one bank. */
private[decoder] class BankControl(design: Blueprint, bank: Int)
    extends Block(
      s"bank${bank}_control",
      s"""says which circulant bank $bank reads in each cycle. What its write-back needs goes into a queue, at the place
         |that the program gives, so that a layer can be written in another order than it was read.""".stripMargin
    ) {
  private val program = design.plan.bank(bank)
  private val pipeline = design.pipeline
  private val window = pipeline.window

  val cursor: Cursor = in(Sequencer.cursor(design))
  val control: ReadControl = in(ReadControl(design))
  val write_pointer: UInt =
    input(UInt(design.pointerBits bits), s"stage ${pipeline.choose - 2} of a write-back: the word due")
  val read: BankRead = out(BankRead(design, bank))
  val old_sign: UInt = output(
    UInt(log2Up(design.resources.signWords(bank)) bits),
    s"stage ${pipeline.subtract - 2}: where its old signs are"
  )
  val old_position: UInt =
    output(UInt(program.position.width bits), s"stage ${pipeline.subtract - 1}: its cycle of the layer")
  val absent: Bool = output(Bool(), s"stage ${pipeline.lookUp}: there is no circulant")
  val queues: Bool = output(Bool(), s"stage ${pipeline.lookUp}: its extrinsic values go into their queue")
  val queue_address: UInt = output(UInt(design.pointerBits bits), "where")
  val order: WriteOrder = out(WriteOrder(design, bank))

  Block.section(s"Stage $WORD: the program's word")
  private val rom = new Rom(
    s"bank${bank}_program",
    s"""the matrix as bank $bank sees it: a word for each cycle of an iteration, with the circulant that is read in it.
       |A column stays in the rotation of the layer that wrote it last.""".stripMargin,
    program.program.pack,
    cursor.word,
    True,
    first = WORD
  )
  private def due[T <: Data](name: String, value: T) = Block.delayed(name, value, WORD)
  private val (slot, segment) = (due("slot", cursor.slot), due("segment", control.segment))
  private lazy val odd = due("odd", control.odd)
  private val column = rom(program.column)
  private def inSlot(base: UInt, width: Int) =
    Logic.pack(Logic.sum(base, segment, width), slot, design.slots)
  private def staged[T <: Data](name: String, value: T, meaning: String) =
    new Staged(name, CombInit(value).setName(name).note(meaning), WORD)
  private val valid = new Staged("valid", cursor.valid)
  private val present = staged("present", valid.at(WORD) && rom.flag(program.present), "a circulant is read")
  private val loads =
    staged("loads", due("first", control.first) && rom.flag(program.firstUse), "its column has no posteriors yet")
  private val own =
    staged("own_column", Logic.pack(column, slot, design.slots), "the column of this slot's frame")
  private val place =
    staged(
      "place",
      Logic.sum(due("queue_base", control.queue_base), rom(program.rank), design.pointerBits),
      "its place in the queues"
    )
  private val signs = inSlot(rom(program.sign), program.sign.width)
  private val sign = staged(
    "sign",
    (if (design.merges) signs @@ !odd else signs).resize(old_sign.getWidth),
    "where its old signs are"
  )

  Block.section(s"Up to stage ${window.turn}: where its column is, and how far that must turn")
  private val (turn, half, rotation) = if (design.tracked) tracked() else planned()
  read.turn := turn
  read.loads := loads.at(window.turn)
  read.input_column := new Staged(
    "input_column",
    Logic.pack(column, due("input_buffer", control.input_buffer), design.capacity.inputBuffers),
    WORD
  )
    .at(window.turn)
    .resize(read.input_column.getWidth)
  read.stored_column := (own.at(window.turn) @@ half.at(window.turn)).resize(read.stored_column.getWidth)

  Block.section(s"Stage ${window.read}: queue what the write-back needs")
  val queued: WriteOrder = WriteOrder(design, bank)
  queued.present := present.at(window.read)
  if (queued.defers != null) queued.defers := rom.at(program.defers, window.read).asBool
  queued.column := rom.at(program.column, window.read)
  queued.half := ~half.at(window.read)
  queued.rotation := rotation.at(window.read)
  queued.position := rom.at(program.position, window.read)
  queued.sign := sign.at(window.read) ^ U(design.merges.toInt, old_sign.getWidth bits)
  queued.pending := new Staged(
    "pending",
    inSlot(rom(program.pending), program.pending.width).resize(queued.pending.getWidth),
    WORD
  )
    .at(window.read)
  order.assignFromBits(
    Ram(
      s"bank${bank}_orders",
      "a queue of what each circulant's write-back needs.",
      design.resources.orderWords,
      Ram.Write(valid.at(window.read), place.at(window.read), queued.asBits),
      write_pointer
    )
  )

  Block.section(s"Stages ${pipeline.subtract - 2} to ${pipeline.lookUp}: what the lanes need")
  old_sign := sign.at(pipeline.subtract - 2)
  old_position := rom.at(program.position, pipeline.subtract - 1)
  absent := !present.at(pipeline.lookUp)
  queues := present.at(pipeline.lookUp)
  queue_address := place.at(pipeline.lookUp)

  private def planned(): (UInt, Staged[UInt], Staged[UInt]) = {
    val turn = Block.delayed("turn", Mux(loads.at(WORD), rom(program.loadTurn), rom(program.turn)), window.turn - WORD)
    val half = if (design.folded) rom(program.half) ^ (rom(program.alternates) & odd.asUInt) else U(0, 0 bits)
    (turn, new Staged("half", half, WORD), new Staged("rotation", U(0, 0 bits)))
  }

  /** A layer records a column's new rotation in its last segment, when it has no more need of the old one. */
  private def tracked(): (UInt, Staged[UInt], Staged[UInt]) = {
    val stage = window.wanted
    val sizes = new Staged("size", cursor.size)
    def size(at: Int) = design.size(sizes.at(at))
    val exponent = Tracking.exponent(design, s"bank${bank}_exponents", program.exponents, cursor.exponent_address, size)
    val half = UInt(design.folded.toInt bits).setName("half").note("the half of the memory that holds the column")
    val records = present.at(WORD) && !rom.flag(program.defers) &&
      (if (design.folded) due("last_segment", control.last_segment) else True)
    val known = Ram.registerFile(
      s"bank${bank}_rotations",
      "the rotation of each stored column" + (if (design.folded) ", below the half that holds it." else "."),
      design.datapath.columns(bank) * design.slots,
      Ram.Write(new Staged("records", records, WORD).at(stage), own.at(stage), ~half ## exponent),
      own.at(stage)
    )
    half := Mux(loads.at(stage), half.getZero, known.dropLow(design.rotationBits).asUInt)
    val rotation = Mux(loads.at(stage), rom.at(program.loadTurn, stage), known.takeLow(design.rotationBits).asUInt)
    (
      Tracking.turn(design, exponent, rotation, size(stage + 1)),
      new Staged("half", half, stage),
      new Staged("exponent", exponent, stage)
    )
  }
}
