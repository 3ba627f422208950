package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.{Block, Ram, Rom}
import org.vsldpc.plan.decoder.DecoderPlan
import spinal.core._

/**
 * The memories and shifters of one bank, between the loader, the `groups` of check units and the sender.
 *
 * @param parity
 *   flips with each round; only a folded decoder has it
 */
class BankMemories(
    plan: DecoderPlan,
    formats: NumberFormats,
    bank: Int,
    program: Rom,
    status: SlotStatus,
    parity: Option[Bool],
    loader: Loader,
    groups: Seq[EdgeWords],
    sender: DecisionPort
) {
  private val datapath = plan.datapath
  private val folding = datapath.folding
  private val pipeline = datapath.pipeline
  private val columns = datapath.banks.size(bank)
  private val regions = columns * plan.architecture.framesInFlight

  private def name(part: String) = s"bank${bank}_$part"
  private def field(part: String) = program(name(part))
  private def flag(part: String) = program.flag(name(part))
  private def later[T <: Data](part: String, value: T, cycles: Int) = Block.delayed(name(part), value, cycles)
  private def gather(part: String)(port: EdgeWords => Bits) = Block.join(name(part), groups.map(port))
  private def scatter(word: Bits)(port: EdgeWords => Bits): Unit = Block.split(word, groups.map(port))
  private def address(port: String, copy: Option[Bool]) =
    WordAddress.from(program, name(port), folding, Cat(copy).asUInt)
  private def half(port: String, round: Bool) = flag(s"${port}_half") ^ (flag(s"${port}_alternates") && round)

  private val writeParity = parity.map(round => (round ^ program.flag("writes_late")).setName(name("write_parity")))
  private val writes = later("writes", flag("writes"), 1)
  private val written = later("written", address("write", writeParity.map(half("write", _))), 1)

  posteriors()
  signs()
  extrinsics()

  /** The last iteration's decisions as this cycle's checks meet them, or 0: valid in the subtract stage. */
  val checked: Bits = decisions()

  /** A frame's first touch of a column reads the input buffer in place of the posteriors. */
  private def posteriors(): Unit = {
    val read = address("read", parity.map(half("read", _)))
    val write = ColumnRam.Write(writes, written, gather("updated")(_.updated))
    val stored = ColumnRam(name("posteriors"), folding, regions, write, read)

    val load = WordAddress.from(program, name("load"), folding, status.input_buffer)
    val fill = ColumnRam.Write(loader.write_banks(bank), loader.write_to.within(load.pairBits), loader.write_word)
    val received = ColumnRam(name("input"), folding, columns, fill, load)

    val loads = (flag("first_touch") && status.first).setName(name("loads"))
    val loaded = later("loads", loads, 1)
    val words = received.zip(stored).zipWithIndex.map { case ((llrs, posteriors), index) =>
      val widened = Block.join(name(s"llrs$index"), (0 until folding.lanes).map(signExtended(llrs, _)))
      Mux(loaded, widened, posteriors).setName(name(s"source$index"))
    }
    val odd = folding.folded generate Mux(loads, load.odd, read.odd)
    val shift = Mux(loads, field("load_shift"), field("read_shift")).setName(name("shift"))
    val network = datapath.posteriorShifter(bank)
    scatter(ColumnRam.window(name("posterior"), words, odd, shift, network, pipeline))(_.posterior)
  }

  private def signExtended(llrs: Bits, lane: Int): Bits = {
    val width = formats.arithmetic.llrBits
    val llr = llrs(lane * width, width bits)
    if (width == formats.posteriorBits) llr
    else Block.repeat(llrs((lane + 1) * width - 1), formats.posteriorBits - width) ## llr
  }

  private def signs(): Unit = {
    val write = Ram.Write(writes, later("sign_at", field("sign_at"), 1), gather("new_signs")(_.new_negative))
    val read = later("sign_read_at", program("sign_at"), pipeline.subtract - 2)
    scatter(Ram(name("signs"), plan.round.signDepth, write, read))(_.old_negative)
  }

  private def extrinsics(): Unit = {
    val write = Ram.Write(flag("parks"), field("park_at"), gather("parked")(_.extrinsic))
    scatter(Ram(name("extrinsics"), plan.round.extrinsicDepth(bank), write, field("fetch_at")))(_.fetched)
  }

  /** Signs are kept from a column's last write in one round and checked in the next, which also copies them out. */
  private def decisions(): Bits = {
    val kept = cloneOf(written).setName(name("kept"))
    kept.pair := written.pair
    if (folding.folded) kept.odd := written.odd
    kept.copy := later("kept_half", Cat(writeParity).asUInt, 1)
    val write = ColumnRam.Write(later("last_touch", flag("last_touch"), 1), kept, gather("decided")(_.decision))
    val read = address("check", parity.map(!_))
    val words = ColumnRam(name("decisions"), folding, regions, write, read)
    val window =
      ColumnRam.window(name("check"), words, read.odd, field("check_shift"), datapath.checkShifter(bank), pipeline)

    val copy = WordAddress.from(program, name("copy"), folding, program("slot") @@ status.output_buffer)
    sender.writes := later("copies", flag("first_touch") && status.checking, pipeline.subtract)
    sender.address := later("copy_to", copy, pipeline.subtract)
    sender.word := window
    Mux(later("skipped", flag("absent"), pipeline.subtract), window.getZero, window).setName(name("checked"))
  }
}
