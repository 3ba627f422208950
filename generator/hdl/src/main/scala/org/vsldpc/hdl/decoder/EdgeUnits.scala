package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.Lane
import org.vsldpc.model.Decisions
import spinal.core._

/** The first half of one edge's arithmetic. */
private[decoder] class ExtrinsicUnit(design: Blueprint, lateSignBits: Int)
    extends Lane(
      "extrinsic_unit",
      """takes the old check message out of one posterior, and finds the magnitude that the rest stands for. A check
        |stores only its two least magnitudes, where the least was, and a sign for each edge.""".stripMargin
    ) {
  private val formats = design.formats
  private val stage = design.pipeline.subtract
  private val width = formats.magnitudeBits

  val no_old: Bool = input(Bool(), s"stage ${stage - 1}: there is no old message")
  val index: UInt =
    input(UInt(formats.stateBits - 2 * width bits), s"stage ${stage - 1}: the edge's place in its check")
  val old_state: Bits =
    own(Bits(formats.stateBits bits), s"stage ${stage - 1}: the check's {place of least, second, least}")
  val old_negative: Bool = own(Bool(), s"stage ${stage - 1}: the sign of the edge's old message")
  val posterior: Bits = own(
    Bits(formats.companionBits + formats.posteriorBits bits),
    s"stage $stage: ${EdgeUnits.lane(design, "posterior")}"
  )
  private val early = formats.posteriorBits - lateSignBits
  val is_llr: Bool =
    (lateSignBits > 0) generate input(Bool(), s"stage $stage: it is an LLR, of which only $early bits count")
  val absent: Bool = input(Bool(), s"stage ${stage + 1}: there is no circulant in this cycle")
  val table_index: UInt = input(UInt(formats.table.width bits), s"stage ${stage + 1}: the layer's magnitude table")
  val extrinsic: Bits = output(
    Reg(Bits(formats.companionBits + formats.extrinsicBits bits)),
    s"stage ${stage + 1}: ${EdgeUnits.lane(design, "posterior less the old message")}"
  )
  val leaf: Bits = output(Bits(width + 1 bits), s"stage ${stage + 2}: its {sign, corrected magnitude}")

  private def unless[T <: Data](clear: Bool, value: T): T = RegNext(Mux(clear, value.getZero, value))

  Block.section(
    s"Stage ${stage - 1}: rebuild the old message",
    "The edge that had the least magnitude got the second least."
  )
  val old_least: UInt = unless(no_old, old_state(0, width bits).asUInt)
  val old_second: UInt = unless(no_old, old_state(width, width bits).asUInt)
  val was_least: Bool = unless(no_old, old_state.dropLow(2 * width).asUInt === index)
  val was_negative: Bool = unless(no_old, old_negative)

  Block.section(s"Stage $stage: take it out of the posterior")
  val old_magnitude: UInt = Mux(was_least, old_second, old_least)
  private def low = posterior.takeLow(formats.posteriorBits)
  private val whole =
    if (lateSignBits == 0) low
    else
      (Mux(is_llr, Block.repeat(low(early - 1), lateSignBits), low.takeHigh(lateSignBits)) ## low.takeLow(early))
        .setName("whole")
        .note("the posterior, or the LLR widened")
  private val difference = Arithmetic.add(
    "difference",
    whole.asSInt,
    Arithmetic.level(formats, old_magnitude),
    was_negative,
    formats.extrinsicBits,
    if (lateSignBits == 0) 0 else formats.extrinsicBits - early
  )
  extrinsic := posterior.takeHigh(formats.companionBits) ## difference

  Block.section(s"Stage ${stage + 1}: correct its magnitude")
  private val value = extrinsic.takeLow(formats.extrinsicBits).asSInt
  val no_edge: Bool = (absent || (if (design.shortens) extrinsic.msb else False))
    .note("with no edge here, the check sees a certain 0, which changes nothing")
  val magnitude: UInt = MagnitudeTable(formats, difference, value, table_index, no_edge)
  val negative: Bool = unless(no_edge, value.msb)
  leaf := negative ## magnitude
}

/** The second half. */
private[decoder] class UpdateUnit(design: Blueprint, merges: Boolean)
    extends Lane("update_unit", "chooses one edge's new check message, and adds it to the edge's extrinsic value.") {
  private val formats = design.formats
  private val stage = design.pipeline.choose
  private val width = formats.magnitudeBits

  val index: UInt = input(UInt(formats.stateBits - 2 * width bits), s"stage $stage: the edge's place in its check")
  val no_new: Bool = input(Bool(), s"stage $stage: the new message is 0")
  val uses_pending: Bool = merges generate input(Bool(), s"stage $stage: the new message is `pending`")
  val state: Bits = own(Bits(formats.stateBits bits), s"stage $stage: the check's {place of least, second, least}")
  val parity: Bool = own(Bool(), s"stage $stage: an odd number of its extrinsic values is negative")
  val pending: Bits = merges generate own(Bits(width + 1 bits), s"stage $stage: a {sign, magnitude} chosen earlier")
  val extrinsic: Bits =
    own(
      Bits(formats.companionBits + formats.extrinsicBits bits),
      s"stage $stage: ${EdgeUnits.lane(design, "extrinsic value")}"
    )
  val posterior: Bits =
    output(
      Bits(formats.companionBits + formats.posteriorBits bits),
      s"stage ${stage + 1}: ${EdgeUnits.lane(design, "new posterior")}"
    )
  val decision: Bool = output(Bool(), s"stage ${stage + 1}: the bit that it decides")
  val negative: Bool = output(Reg(Bool()), s"stage ${stage + 1}: the sign of the new message")
  val message: Bits = merges generate output(Bits(width + 1 bits), s"stage ${stage + 1}: its {sign, magnitude}")

  private def orPending[T <: Data](fresh: T, waiting: => T) = if (merges) Mux(uses_pending, waiting, fresh) else fresh

  Block.section(
    s"Stage $stage: choose the new message",
    "It has the least magnitude of the other edges, and the product of their signs."
  )
  val least: UInt = RegNext(
    Mux(no_new, U(0, width bits), orPending(state(0, width bits), pending.takeLow(width)).asUInt)
  )
  val second: UInt = RegNext(Mux(no_new, U(0, width bits), state(width, width bits).asUInt))
  val is_least: Bool = RegNext(Mux(no_new, False, orPending(state.dropLow(2 * width).asUInt === index, False)))
  negative := Mux(no_new, False, orPending(parity ^ extrinsic(formats.extrinsicBits - 1), pending.msb))
  val extrinsic_d1: Bits = RegNext(extrinsic)

  Block.section(s"Stage ${stage + 1}: add it")
  val magnitude: UInt = Mux(is_least, second, least)
  private val sum = Arithmetic.add(
    "sum",
    extrinsic_d1.takeLow(formats.extrinsicBits).asSInt,
    Arithmetic.level(formats, magnitude),
    !negative,
    formats.sumBits
  )
  private val result = if (formats.saturates) Arithmetic.saturate("sum", sum, formats.posteriorBits) else sum
  posterior := extrinsic_d1.takeHigh(formats.companionBits) ## result
  decision := sum.msb && (if (design.shortens) !extrinsic_d1.msb else True)
  if (merges) message := negative ## magnitude
}

/**
 * The posterior before any layer has added to it.
 *
 * @param chooses
 *   whether it also chooses between that and the stored one, which otherwise is left to the shifter
 */
private[decoder] class StartUnit(design: Blueprint, chooses: Boolean, lateSignBits: Int)
    extends Lane(
      "start_unit",
      s"widens an LLR to a posterior${if (chooses) ", and takes it for the stored one in" else ", for"} a frame's first use of a column."
    ) {
  private val formats = design.formats
  private val early = formats.posteriorBits - lateSignBits

  val loads: Bool = chooses generate input(Bool(), "this is the first use")
  val received: Bits = own(Bits(formats.inputBits bits), "from the input buffer")
  val stored: Bits =
    chooses generate own(Bits(formats.companionBits + formats.posteriorBits bits), "from the posteriors")
  val posterior: Bits =
    output(Bits(formats.companionBits + formats.posteriorBits bits), EdgeUnits.lane(design, "posterior"))

  private val late =
    if (lateSignBits == 0) B(0, 0 bits)
    else stored(early, lateSignBits bits).setName("top").note("these need no choice: the extrinsic unit fills them")
  private val start =
    received.takeHigh(formats.companionBits) ## late ## received.takeLow(formats.llrBits).asSInt.resize(early)
  posterior := (if (chooses) Mux(loads, start, stored) else start)
}

/** A soft decision. */
private[decoder] class SoftUnit(design: Blueprint)
    extends Lane(
      "soft_unit",
      s"""turns a posterior into the byte that is sent: ${EdgeUnits.softValue(design)}, saturated to
         |±${Decisions.LIMIT}.""".stripMargin
    ) {
  private val formats = design.formats

  val posterior: Bits =
    own(Bits(formats.companionBits + formats.posteriorBits bits), EdgeUnits.lane(design, "posterior"))
  val soft_value: Bits = output(Bits(formats.decisions.bits bits), "the byte, a cycle later")

  val posterior_d1: Bits = RegNext(posterior)
  private val whole = posterior_d1.takeLow(formats.posteriorBits).asSInt
  val exact: SInt =
    if (formats.decisions == Decisions.SOFT) CombInit(whole)
    else whole.resize(formats.posteriorBits + 1) - posterior_d1(formats.posteriorBits, formats.llrBits bits).asSInt
  private val byte = Arithmetic.saturate("exact", exact, soft_value.getWidth).asBits
  soft_value := (if (design.shortens) Mux(posterior_d1.msb, B(Decisions.LIMIT, byte.getWidth bits), byte) else byte)
}

private object EdgeUnits {

  /** Describes a lane whose low bits are `value`. */
  def lane(design: Blueprint, value: String): String = {
    val above =
      Option.when(design.shortens)("shortened") ++ Option.when(design.formats.decisions == Decisions.EXTRINSIC)("LLR")
    if (above.isEmpty) s"the $value" else above.mkString("{", ", ", s", $value}")
  }

  def softValue(design: Blueprint): String =
    if (design.formats.decisions == Decisions.SOFT) "the posterior itself" else "the posterior less the channel's LLR"
}
