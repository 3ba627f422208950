package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{Block, Staged}
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.{Masks, Ram, Rom}
import org.vsldpc.plan.decoder.CheckProgram
import scala.jdk.CollectionConverters._
import org.vsldpc.plan.decoder.WindowStages.WORD
import spinal.core._

/** The decisions of some columns, and their share of the syndrome. */
private[decoder] class CheckerPart(design: Blueprint, part: CheckProgram#Part, number: Int)
    extends Block(
      s"checker$number",
      s"""keeps the latest decisions of ${part.columns} block columns of bank ${part.bank}, twice for each slot: an
         |iteration writes one copy while the other is checked. It reads a circulant a cycle, as its checks meet it.""".stripMargin
    ) {
  private val stages = design.plan.check.window
  private val splitBits = log2Up(design.datapath.split)

  val context: WriteContext = in(WriteContext(design))
  val decides: DecisionWrite = in(DecisionWrite(design, part.bank, 1))
  val cursor: Cursor = in(Checker.cursor(design))
  val copy: Bool = input(Bool(), "stage 0: the copy of the decisions that is checked")
  val present: Bool = output(Bool(), s"stage ${stages.rotated}: this part has a circulant")
  val terms: Bits = output(Bits(design.lanes bits), "each check's bit in it")

  private val count = design.resources.checkedColumns(part)
  private val memory =
    new ColumnMemory(s"checker${number}_decisions", "decided bits, by column, slot and copy.", design.folding, count)
  private def place(column: UInt, slot: UInt, copy: Bool) = Logic.pack(column, slot, design.slots) @@ copy

  Block.section("Keep the decisions")
  private val wide = decides.column.resize(decides.column.getWidth max splitBits)
  val is_here: Bool = decides.valid && wide.resize(splitBits) === part.part
  val written: UInt = place(wide >> splitBits, context.slot, context.copy)
  val stores: Bool = RegNext(is_here)
  val store_at: WordAddress = RegNext(memory.address(written, context.segment))

  Block.section(s"Stages 0 to ${stages.turn}: which circulant, and how far its column must turn")
  private val rom = new Rom(
    s"checker${number}_program",
    s"the matrix as part $number of the checker sees it: a word for each cycle of a check.",
    part.program.pack,
    cursor.word,
    True,
    first = WORD
  )
  private val own = place(rom(part.column), Block.delayed("slot", cursor.slot, WORD), Block.delayed("copy", copy, WORD))
  private val column = new Staged("column", own.setName("column"), WORD)
  private val sizes = new Staged("size", cursor.size)
  private def size(stage: Int) = design.size(sizes.at(stage))
  private val turn =
    if (!design.tracked) rom(part.turn)
    else {
      val exponent =
        Tracking.exponent(design, s"checker${number}_exponents", part.exponents, cursor.exponent_address, size)
      val write = Ram.Write(is_here, written, decides.rotation.asBits)
      val present = Ram.registerFile(
        s"checker${number}_rotations",
        "the rotation of each column's decisions.",
        count,
        write,
        column.at(stages.wanted)
      )
      Tracking.turn(design, exponent, present.asUInt, size(stages.wanted + 1))
    }

  Block.section(s"Stages ${stages.read} to ${stages.rotated}: read it and turn it")
  private val window = new Window(design, stages, part.rotator, turn, new Staged("origin", cursor.origin), size)
  private val words = memory.build(stores, store_at, decides.word, window.address("read_at", memory, column))
  terms := window.rotated(s"checker${number}_shifter", window.merged("merged", words))
  present := rom.at(part.present, stages.rotated).asBool
}

private[decoder] class Checker(design: Blueprint)
    extends Block(
      "checker",
      """multiplies H by the decisions of one iteration, beside the lanes and faster than they are. It gives up at the
        |first layer with a check that fails, so most iterations cost it little. It runs through all of a frame's last
        |iteration, so that such a frame's timing does not depend on its data.""".stripMargin
    ) {
  private val program = design.plan.check
  private val codes = design.codes
  private val rotated = program.window.rotated

  val context: WriteContext = in(WriteContext(design))
  val decides: Seq[DecisionWrite] = design.banks.map(bank => in(DecisionWrite(design, bank, 1)).setName(s"bank$bank"))
  val offered: Bool = input(Bool(), "a slot's check is waiting")
  val offered_slot: UInt = input(UInt(design.slotBits bits), "which slot's")
  val offer: CheckJob = in(CheckJob(design))
  val takes: Bool = output(Bool(), "it starts in the next cycle")
  val verdict: Verdict = out(Verdict(design))

  Block.section("Stage 0: walk through the check program")
  val walk: Walk = new Walk(program.length, design.segmentBits, design.originBits)
  val job: CheckJob = RegNextWhen(offer, walk.free)
  val opens: Bool = RegNext(walk.free).note("the word is its check's first")
  val opens_layer: Bool = Reg(Bool()).note("it is the first of its layer's segment")
  val cursor: Cursor = Checker.cursor(design)
  cursor.slot := RegNextWhen(offered_slot, walk.free).setName("slot")
  takes := walk.free
  private val code =
    design.lookUp("checker_codes", offer.code, walk.free)(
      codes.size,
      codes.stride,
      codes.lastBeatSegment,
      codes.checkExponentOffset
    )
  private val rom =
    new Rom("check_program", "where the layers of a check end.", program.program.pack, walk.address, walk.fetch)
  val ends_layer: Bool = walk.active && rom.flag(program.endsLayer)
  val last_segment: Bool = CombInit(walk.isIn(code(codes.lastBeatSegment)))
  val ends_check: Bool =
    ends_layer && last_segment && (rom.flag(program.endsCheck) || design.cuts(rom(program.layersDone), job.layers))
  val gives_up: Bool = Reg(Bool()).note("this check has failed already")
  walk.run(
    offered,
    offer.word,
    walk.active,
    ends_check || gives_up,
    Some(Walk.Folds(ends_layer, last_segment, code(codes.stride), code(codes.size)))
  )
  opens_layer := walk.free || ends_layer
  cursor.word := walk.word
  cursor.valid := walk.active
  cursor.size := code(codes.size).resize(design.sizeBits)
  cursor.origin := walk.origin
  cursor.exponent_address := Logic.sum(walk.word, code(codes.checkExponentOffset), cursor.exponent_address.getWidth)

  Block.section(s"Stages 0 to $rotated: fetch a circulant's bits from each part")
  private val terms = program.parts.asScala.toSeq.zipWithIndex.map { case (part, number) =>
    val unit = Block.unreset(new CheckerPart(design, part, number)).setName(s"part$number")
    unit.context := context
    unit.decides := decides(part.bank)
    unit.cursor := cursor
    unit.copy := job.copy
    Mux(unit.present, unit.terms, unit.terms.getZero)
  }

  Block.section(s"Stage $rotated: add them up over the layer")
  val syndrome: Bits = Reg(Bits(design.lanes bits)).note("a bit for each check, set if it fails")
  syndrome := terms.reduce(_ ^ _) ^ Mux(new Staged("opens_layer", opens_layer).at(rotated), syndrome.getZero, syndrome)

  Block.section(s"Stages ${rotated + 1} to ${program.verdict}: the verdict")
  private val counted =
    if (design.folded || design.sizeBits == 0) syndrome
    else {
      val size = new Staged("size", cursor.size).at(rotated + 1)
      syndrome & ~Masks.lanesFrom("past_size", size, 0 +: design.sizes.init, design.lanes)
    }
  val violated: Bool = RegNext(Logic.strobe("ends_layer", ends_layer, rotated + 1) && counted.orR, init = False)
    .note("a check of the layer that has just ended fails")
  val failed: Bool = Reg(Bool()).note("so did one of an earlier layer")
  val answered: Bool = Reg(Bool()).note("the verdict has been given; words that were under way no longer count")
  private val stage = program.verdict - 1
  private val isLast = new Staged("is_last", job.is_last).at(stage)
  val answers: Bool = (Logic.strobe("ends_check", ends_check, stage) || (violated && !isLast)) && !answered
  verdict.setAsReg()
  verdict.valid.init(False)
  verdict.valid := answers
  private val asker = new Staged("slot", cursor.slot).at(stage)
  verdict.slot := asker
  gives_up := answers && asker === cursor.slot && !walk.free
  verdict.passes := !failed && !violated
  when(violated)(failed := True)
  when(answers)(answered := True)
  when(new Staged("opens", opens).at(stage - 1)) {
    failed := False
    answered := False
  }
}

private[decoder] object Checker {
  def cursor(design: Blueprint): Cursor =
    Cursor(design, log2Up(design.plan.check.length), log2Up(design.plan.check.parts.get(0).exponents.length))
}
