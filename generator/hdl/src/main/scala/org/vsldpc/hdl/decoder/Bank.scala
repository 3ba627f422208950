package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{Block, Staged}
import org.vsldpc.hdl.blocks.{CyclicShifter, Lanes, Ram}
import spinal.core._

/** The posteriors of some block columns, and the arithmetic of their edges. */
private[decoder] class Bank(design: Blueprint, bank: Int)
    extends Block(
      s"bank$bank",
      s"""${design.datapath.columns(bank)} block columns, and the road of a circulant: read its column's posteriors,
         |turn them so that each lane has the bit of its check, take out the old messages, queue the rest while the check
         |nodes find the layer's minima, add the new messages, and write the column back as it is, in the new rotation.
         |
         |Stages count from the cycle in which the circulant's word leaves the program. Those of the write-back count
         |from the cycle in which the sequencer's queue lets the word go.""".stripMargin
    ) {
  private val formats = design.formats
  private val pipeline = design.pipeline
  private val stages = pipeline.window
  private val merges = design.plan.bank(bank).pendingMessages > 0
  private def name(part: String) = s"bank${bank}_$part"

  val fills: Bool = input(Bool(), "the loader's word is for this bank")
  val fill: InputWrite = in(InputWrite(design))
  val cursor: Cursor = in(Sequencer.cursor(design))
  val read: ReadControl = in(ReadControl(design))
  val write: WriteControl = in(WriteControl(design))
  val old_states: Bits =
    input(Bits(design.lanes * formats.stateBits bits), s"stage ${pipeline.subtract - 1}: the checks' old minima")
  val leaves: Bits =
    output(Bits(design.lanes * (formats.magnitudeBits + 1) bits), s"stage ${pipeline.lookUp + 1}: signs and magnitudes")
  val new_states: Bits =
    input(cloneOf(old_states), s"stage ${pipeline.choose} of the write-back: the checks' new minima")
  val parities: Bits = input(Bits(design.lanes bits), "with them, the parity of each check's signs")
  val hard: DecisionWrite = out(DecisionWrite(design, bank, 1))
  val soft: DecisionWrite =
    design.soft generate out(DecisionWrite(design, bank, formats.decisions.bits)).setName("soft")

  private val inputs = new ColumnMemory(
    name("llrs"),
    "the input buffers: the LLRs of the frames that wait.",
    design.folding,
    design.resources.inputColumns(bank)
  )
  private val posteriors =
    new ColumnMemory(
      name("posteriors"),
      "the posteriors of each slot's frame.",
      design.folding,
      design.resources.posteriorColumns(bank)
    )

  Block.section(s"Stages 0 to ${stages.turn}: which circulant")
  val control: BankControl = Block.unreset(new BankControl(design, bank))
  control.cursor := cursor
  control.control := read
  control.write_pointer := write.pointer

  // The write-back closes a loop, so its signals are declared before their logic.
  val stores: Bool = Reg(Bool())
  val store_at: WordAddress = Reg(WordAddress(posteriors.addressBits, design.folded))
  val updated: Bits = Bits(design.lanes * (formats.companionBits + formats.posteriorBits) bits)
  val stores_signs: Bool = Reg(Bool())
  val signs_at: UInt = Reg(cloneOf(control.old_sign))
  val new_negatives: Bits = Bits(design.lanes bits)

  Block.section(s"Stage ${stages.read}: read its column")
  private val sizes = new Staged("size", cursor.size)
  private val window = new Window(
    design,
    stages,
    design.datapath.rotator(bank),
    control.read.turn,
    new Staged("origin", cursor.origin),
    stage => design.size(sizes.at(stage))
  )
  private val received = inputs.build(
    fills,
    inputs.address(Logic.pack(fill.column, fill.buffer, design.capacity.inputBuffers), fill.segment),
    fill.word,
    window.address("load_at", inputs, new Staged("input_column", control.read.input_column, stages.turn))
  )
  private val stored = posteriors.build(
    stores,
    store_at,
    updated,
    window.address("read_at", posteriors, new Staged("stored_column", control.read.stored_column, stages.turn))
  )

  Block.section(s"Stages ${stages.read + 1} to ${pipeline.subtract - 1}: turn it into the layer's rotation")
  private val loads = new Staged("loads", control.read.loads, stages.turn)
  private val (joins, lateSignBits) = (design.datapath.joinsSources(bank), formats.lateSignBits(bank))
  private val starts = Lanes("start_units", "start units", design.lanes)(new StartUnit(design, !joins, lateSignBits))
  starts.each(_.received) := window.merged("received", received)
  val rotated: Bits = CombInit(turned(window.merged("stored", stored)))

  Block.section(s"Stages ${pipeline.subtract - 2} to ${pipeline.lookUp}: take out the old messages")
  private val oldNegatives = Ram(
    name("signs"),
    "the sign of each edge's last message.",
    design.resources.signWords(bank),
    Ram.Write(stores_signs, signs_at, new_negatives),
    control.old_sign
  )
  private val readers =
    Lanes("extrinsic_units", "extrinsic units", design.lanes)(new ExtrinsicUnit(design, lateSignBits))
  readers.shared(_.no_old) := read.no_old
  readers.shared(_.index) := control.old_position @@ U(bank, formats.bankBits bits)
  if (lateSignBits > 0) readers.shared(_.is_llr) := loads.at(pipeline.subtract)
  readers.shared(_.absent) := control.absent
  readers.shared(_.table_index) := read.table_index
  readers.each(_.old_state) := old_states
  readers.each(_.old_negative) := oldNegatives
  readers.each(_.posterior) := rotated
  leaves := readers.each(_.leaf)

  Block.section(
    s"Stage ${pipeline.lookUp}, and stage ${pipeline.choose - 1} of the write-back: wait for the layer's minima"
  )
  private val due = new Staged("write", write, pipeline.choose - 2)
  private val orders = new Staged("order", control.order, pipeline.choose - 1)
  private val extrinsics = Ram(
    name("extrinsics"),
    "a queue of extrinsic values, which wait for their layer's minima.",
    design.resources.extrinsicWords,
    Ram.Write(control.queues, control.queue_address, readers.each(_.extrinsic)),
    due.at(pipeline.choose - 1).pointer
  )

  Block.section(s"Stages ${pipeline.choose} and ${pipeline.write} of the write-back: add the new messages")
  private val (cycle, order) = (due.at(pipeline.choose), orders.at(pipeline.choose))
  private val writers = Lanes("update_units", "update units", design.lanes)(new UpdateUnit(design, merges))
  writers.shared(_.index) := order.position @@ U(bank, formats.bankBits bits)
  writers.shared(_.no_new) := cycle.copies
  writers.each(_.state) := new_states
  writers.each(_.parity) := parities
  writers.each(_.extrinsic) := extrinsics
  if (merges) {
    writers.shared(_.uses_pending) := cycle.merges
    writers.each(_.pending) := Ram(
      name("pending"),
      "the new messages of a block's further circulants, until a merge adds them.",
      design.resources.pendingWords(bank),
      Ram.Write(
        RegNext(cycle.valid && order.present && order.defers).setName("stores_pending"),
        orders.at(pipeline.write).pending,
        writers.each(_.message)
      ),
      control.order.pending
    )
  }
  updated := writers.each(_.posterior)
  new_negatives := writers.each(_.negative)

  Block.section(s"Stage ${pipeline.write} of the write-back: store the posteriors, the signs and the decisions")
  hard.valid := cycle.valid && order.present && (if (merges) !order.defers else True)
  hard.column := order.column
  hard.rotation := order.rotation
  hard.word := writers.each(_.decision)
  stores := hard.valid
  store_at := posteriors.address(
    Logic.pack(order.column, cycle.context.slot, design.slots) @@ order.half,
    cycle.context.segment
  )
  stores_signs := cycle.valid && order.present && !cycle.copies && (if (design.merges) !cycle.merges else True)
  signs_at := order.sign
  if (design.soft) {
    val bytes = Lanes("soft_units", "soft units", design.lanes)(new SoftUnit(design))
    bytes.each(_.posterior) := updated
    soft.valid := stores
    soft.column := orders.at(pipeline.write).column
    soft.rotation := orders.at(pipeline.write).rotation
    soft.word := bytes.each(_.soft_value)
  }

  private def turned(old: Bits): Bits = {
    val firstUse = CyclicShifter.Other(loads.at(stages.read + 1), starts.each(_.posterior))
    if (joins) window.rotated(name("shifter"), old, Some(firstUse))
    else {
      starts.shared(_.loads) := firstUse.taken
      starts.each(_.stored) := old
      window.rotated(name("shifter"), firstUse.data)
    }
  }
}
