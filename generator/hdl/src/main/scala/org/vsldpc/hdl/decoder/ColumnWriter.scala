package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{Block, Elaboration, Staged}
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.{CyclicShifter, Lane, Lanes, Masks, Rom}
import org.vsldpc.plan.RtlOptions.Language
import scala.jdk.CollectionConverters._
import spinal.core._

/** A block column of input bytes. */
private[decoder] case class InputColumn(design: Blueprint) extends Bundle {
  val bytes: Bits = Bits(8 * design.folding.largest bits).note("an LLR in each byte")
  val shortened: Bits =
    Bits((if (design.shortens) design.folding.largest else 0) bits).note("for each: it is a certain 0")
  val blank: Bool = Bool().note("all LLRs count as 0")
  val bank: UInt = UInt(design.plan.load.bank.width bits).note("the column's bank")
  val place: UInt = UInt(design.plan.load.column.width bits).note("its place in that bank")
  val ends_frame: Bool = Bool().note("it is its frame's last")
}

private[decoder] class LlrLimiter(design: Blueprint)
    extends Lane("llr_limiter", s"saturates a signed byte to ±${(1 << design.formats.llrBits - 1) - 1}.") {
  val blank: Bool = input(Bool(), "give 0 whatever the byte is")
  val raw: SInt = own(SInt(8 bits), "the byte")
  val shortened: Bool = design.shortens generate own(Bool(), "a flag that goes above the LLR")
  val llr: Bits = output(Bits(design.formats.inputBits bits), "the LLR")

  private val limited = Arithmetic.saturate("raw", raw, design.formats.llrBits).asBits
  llr := (if (design.shortens) shortened.asBits else B(0, 0 bits)) ## Mux(blank, limited.getZero, limited)
}

private[decoder] class ColumnWriter(design: Blueprint)
    extends Block(
      "column_writer",
      "saturates the LLRs of a block column and writes them to an input buffer" +
        (if (design.folded)
           ", a word at a time. The last words repeat the first LLRs, so that a window never wraps round."
         else ".")
    ) {
  private val program = design.plan.words

  val valid: Bool = input(Bool(), "a column is offered; it stays until it is taken")
  val column: InputColumn = in(InputColumn(design))
  val start: UInt = input(UInt(design.codes.wordStart.width bits), "the first word of the program for its P")
  val takes: Bool = output(Bool(), "the column, if one is offered, is taken in this cycle")
  val loaded: UInt =
    output(Reg(UInt(design.inputBits + 1 bits)) init 0, "counts the frames whose last column has been taken")
  val fills: Bits = output(Bits(design.banks.size bits), "for each bank: the word is for it")
  val fill: InputWrite = out(InputWrite(design))

  when(valid && takes && column.ends_frame)(loaded := loaded + 1)
  private val (completes, segment, word, latency) = if (design.folded) inWords() else whole()

  Block.section(s"Stage $latency: write the word")
  fills := new Staged("fills", Logic.oneHot(completes, column.bank, design.banks.size)).at(latency)
  fill.buffer := new Staged("buffer", loaded.resize(design.inputBits)).at(latency)
  fill.column := new Staged("place", column.place).at(latency)
  fill.segment := new Staged("segment", segment).at(latency)
  fill.word := word

  private def limited(bytes: Bits, shortened: Bits, blank: Bool) = {
    val limiters = Lanes("llr_limiters", "LLR limiters", design.lanes)(new LlrLimiter(design))
    limiters.shared(_.blank) := blank
    limiters.each(_.raw) := bytes
    if (design.shortens) limiters.each(_.shortened) := shortened
    limiters.each(_.llr)
  }

  private def whole() = {
    Block.section("Stage 0: saturate the LLRs")
    takes := True
    (valid, U(0, 0 bits), RegNext(limited(column.bytes, column.shortened, column.blank)).setName("llrs"), 1)
  }

  private def inWords() = {
    Block.section("Stage 0: pick a word of the column")
    val step =
      Reg(UInt(log2Up(program.length) bits)).setName("step").note("the word of the program that is carried out")
    val segment = Reg(UInt(design.segmentBits bits)).setName("segment").note("the stored word that it fills")
    val (address, fetch) = (cloneOf(step).setName("address"), Bool().setName("fetch"))
    val rom = new Rom("word_program", "how a block column is cut into words.", program.program.pack, address, fetch)
    val source =
      Mux(rom.flag(program.repeats), segment.resize(program.source.width), rom(program.source)).setName("source")
    val again = (source =/= rom(program.source)).setName("again").note("the step repeats for the next word")
    takes := rom.flag(program.endsColumn) && !again
    fetch := !valid || !again
    address := Mux(!valid || takes, start.resize(step.getWidth), Logic.sum(step, U(1), step.getWidth))
    when(fetch)(step := address)
    when(rom.flag(program.endsWord))(segment := segment + 1)
    when(!valid || takes)(segment := 0)
    def picked(name: String, all: Bits) = RegNext(wordOf(name, all, source)).setName(s"picked_$name")
    val bytes = picked("bytes", column.bytes)
    val flags = if (design.shortens) picked("flags", column.shortened) else column.shortened

    Block.section("Stage 1: saturate it, and put it in its lanes")
    val llrs = limited(bytes, flags, RegNext(column.blank).setName("blank_d1"))
    val turned = CyclicShifter("word_shifter", program.shifter, llrs, rom(program.turn), Nil)
    val lanes =
      Masks.lanesFrom("fills_lanes", rom(program.from), program.cuts.asScala.toSeq.map(_.intValue), design.lanes)
    (valid && rom.flag(program.endsWord), segment, LaneRegister("word", lanes, lanes.getZero, turned), 2)
  }

  /** Word `index` of a column. The words stand at a pitch that is a power of two, so that no multiplier is needed. */
  private def wordOf(name: String, all: Bits, index: UInt): Bits = {
    val width = all.getWidth / design.folding.largest * design.lanes
    val pitch = 1 << log2Up(width)
    val spaced =
      if (pitch == width) all
      else
        Masks.balanced(
          (0 until all.getWidth by width).map(low => all(low, width min (all.getWidth - low) bits).resize(pitch))
        )
    val words = spaced.resize(pitch << index.getWidth).setName(s"all_$name")
    val offset = index << log2Up(pitch)
    // SpinalHDL's VHDL for a variable part-select gives 'U' within a part's width of the top.
    if (Elaboration.options.language == Language.VHDL) (words >> offset).resize(width) else words(offset, width bits)
  }
}
