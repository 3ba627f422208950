package org.vsldpc.hdl.blocks

import org.vsldpc.hdl.Block
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.plan.{TwoWayShift, VariableShiftNetwork}
import org.vsldpc.plan.VariableShiftNetwork.Stage
import scala.jdk.CollectionConverters._
import scala.jdk.OptionConverters._
import spinal.core._

/** The barrel shifter of a [[VariableShiftNetwork]]. */
class VariableShifter(
    name: String,
    network: VariableShiftNetwork,
    laneBits: Int,
    registerAfter: Seq[Int],
    stallable: Boolean,
    clears: Boolean
) extends Block(name, VariableShifter.contract(network, laneBits, registerAfter.size, clears)) {
  private val lanes = network.lanes
  private val sizes = network.sizes.asScala.toSeq.map(_.intValue)
  private val stages = network.stages.asScala.toSeq.zipWithIndex

  val enable: Option[Bool] = Option.when(stallable)(input(Bool(), "the pipeline moves").setName("enable"))
  val size: UInt = input(UInt(network.sizeBits bits), "the lanes in use; it comes a cycle before the data")
  val amount: UInt = input(UInt(network.amountBits bits), "the rotation, below size; it comes with size")
  val data: Bits = input(Bits(lanes * laneBits bits), "the lanes, lane 0 lowest")
  val rotated: Bits = output(Bits(lanes * laneBits bits), "the lanes after the rotation")

  /** A control value, when the data reaches this step. */
  private def due[T <: Data](label: String, value: T, step: Int) =
    Block.delayed(label, value, 1 + registerAfter.count(_ <= step), enable)
  private def held(label: String, word: Bits, step: Int) =
    Block.delayed(label, word, registerAfter.count(_ == step + 1), enable)
  private def part(word: Bits, from: Int, count: Int) = word(from * laneBits, count * laneBits bits)
  private def shifts(stage: Stage) = 0 to stage.reach(lanes) by stage.stride
  private def digit(label: String, of: UInt, stage: Stage, step: Int) =
    due(s"$label$step", of(log2Up(stage.stride), stage.bits bits), step)
  private def inUse = due("in_use", ~(B((BigInt(1) << lanes) - 1, lanes bits) |<< size), stages.size - 1)
  private def passed(label: String, word: Bits, step: Int) =
    if (step == stages.size - 1) word else held(label, word, step)

  private val result = network.twoWay.toScala.fold(wrapping())(twoWays)
  private val visible =
    if (clears) Lanes.choose("cleared", inUse, result, result.getZero) else result
  rotated := held("result", visible, stages.size - 1)

  private def wrapping(): Bits = stages.foldLeft(data) { case (word, (stage, step)) =>
    Block.section(
      s"Step $step: rotate by ${CyclicShifter.listed(shifts(stage))} lanes",
      "The ring is unrolled: the lanes from `size` up repeat the lowest ones, as far as this step reaches."
    )
    val wrapped = sizes.filter(stage.reach(_) > 0)
    val is = wrapped.map(own => own -> due(s"step${step}_size_is_$own", size === own, step)).toMap
    val cuts = (Seq(0, lanes) ++ wrapped.flatMap(own => Seq(own, own + stage.reach(own)))).distinct.sorted
    val pieces = cuts.zip(cuts.tail).map { case (from, until) =>
      val copies = wrapped.filter(own => own <= from && from < own + stage.reach(own))
      val (chosen, rest) = if (from < lanes) (copies, 0) else (copies.init, copies.last)
      chosen.foldRight(part(word, from - rest, until - from))((own, other) =>
        Mux(is(own), part(word, from - own, until - from), other)
      )
    }
    val ring = Block.join(s"ring$step", pieces)
    val choices = shifts(stage).map(part(ring, _, lanes))
    val turned = CyclicShifter.oneOf(digit("digit", amount, stage, step), choices).setName(s"step$step")
    passed(s"step$step", turned, step)
  }

  /** `count` lanes from lane `from`, with zeros for those that the word does not have. */
  private def padded(word: Bits, from: Int, count: Int): Bits = {
    val first = from max 0
    val own = ((from + count) min word.getWidth / laneBits) - first
    if (own <= 0) B(0, count * laneBits bits)
    else (part(word, first, own) << (first - from) * laneBits).resize(count * laneBits)
  }

  private def twoWays(form: TwoWayShift): Bits = {
    val merge = form.up.stages.size - 1
    val coarse = (amount >> form.fineBits << form.fineBits).setName("coarse").note("the amount without its fine bits")
    val top = (size.resize(amount.getWidth) - coarse - 1).setName("top").note("the top lane that does not wrap round")

    def moved(label: String, way: TwoWayShift#Way, by: UInt, word: Bits, step: Int) = {
      val index = step - (merge + 1 - way.stages.size)
      if (index < 0) word
      else {
        val stage = way.stages.get(index)
        lazy val own = digit(s"${label}_digit", by, stage, step)
        val pieces = way.spans(index).asScala.toSeq.map { span =>
          val count = span.until - span.from
          def choice(value: Int) = padded(word, span.from + way.direction * value * stage.stride, count)
          span.digits.asScala.toSeq.map(_.intValue) match {
            case Seq()     => B(0, count * laneBits bits)
            case Seq(only) => choice(only)
            case several   => CyclicShifter.oneOf(own, several.map(choice), several)
          }
        }
        Block.join(s"$label$step", pieces)
      }
    }
    val apart = stages.take(if (form.mergesInLastStage) merge else merge + 1)
    val (down, up) = apart.foldLeft((data, data)) { case ((down, up), (stage, step)) =>
      Block.section(
        s"Step $step: shift by ${CyclicShifter.listed(shifts(stage))} lanes",
        if (step > 0) ""
        else "One copy moves down by `coarse`, the other up by `top`. A lane has only the choices that some size needs."
      )
      def way(label: String, way: TwoWayShift#Way, by: UInt, word: Bits) = {
        val result = moved(label, way, by, word, step)
        if (step == merge) result else held(s"$label$step", result, step)
      }
      (way("down", form.down, amount, down), way("up", form.up, top, up))
    }

    val ring = passed("ring", merged(form, top, down, up), merge)
    stages.drop(merge + 1).foldLeft(ring) { case (word, (stage, step)) =>
      Block.section(s"Step $step: shift the ring down by ${CyclicShifter.listed(shifts(stage))} lanes")
      val choices = shifts(stage).map(part(word, _, lanes + stage.stride - 1))
      val shifted = CyclicShifter.oneOf(digit("digit", amount, stage, step), choices).setName(s"step$step")
      passed(s"step$step", shifted, step)
    }
  }

  /** Each group of lanes has select bits of its own, so that a bit of the ring is one LUT even with a last shift. */
  private def merged(form: TwoWayShift, top: UInt, down: Bits, up: Bits): Bits = {
    val step = form.up.stages.size - 1
    val stride = stages(step)._1.stride
    Block.section(
      s"Step $step: ${if (form.mergesInLastStage) s"shift by 0 or $stride lanes, and " else ""}merge",
      "The lanes up to `top` moved down. The others wrap round, and move up by one more."
    )
    val cuts = form.cuts.asScala.toSeq.map(_.intValue)
    val counts = (0 +: cuts).zip(cuts :+ form.ringLanes).map { case (from, until) => (until - from) * laneBits }
    def early[T <: Data](label: String, value: T) =
      Block.delayed(label, value, registerAfter.count(_ <= step), enable)
    def mask(label: String, groups: Bits) =
      Masks.spread(Block.delayed(label, groups, 1, enable), counts).setName(s"${label}_bits")
    def either(choice: Bits, ifSet: Bits, ifClear: Bits) = (choice & ifSet) | (~choice & ifClear)
    def at(word: Bits, from: Int) = padded(word, from, form.ringLanes)

    val due = early("top", top)
    val wraps = Masks
      .balanced(B"0" +: cuts.map(cut => if (cut >> due.getWidth > 0) B"1" else (due < cut).asBits))
      .setName("wraps")
      .note(s"for lane 0 and for each lane that can be the first to wrap round: it does")
    val wrapped = mask("wraps", wraps)
    val ring =
      if (!form.mergesInLastStage) either(wrapped, at(up, -1), at(down, 0))
      else {
        def all(bit: Bool) = Block.repeat(bit, wraps.getWidth)
        val moves = either(wraps, all(due(form.fineBits)), all(early("down_moves", amount(form.fineBits))))
        val far = mask("moves", moves.setName("moves").note("for the same lanes: their copy shifts in this step"))
        either(wrapped, either(far, at(up, -1 - stride), at(up, -1)), either(far, at(down, stride), at(down, 0)))
      }
    ring.setName("ring")
  }
}

object VariableShifter {

  /**
   * Rotates the lowest `size` lanes of `data` by `amount`. Those two come one enabled edge before the data.
   *
   * @param registerAfter
   *   for each pipeline register, the number of stages before it, which is 1 or more
   * @param clears
   *   whether the lanes from `size` up must come out as zeros
   */
  def apply(
      name: String,
      network: VariableShiftNetwork,
      data: Bits,
      size: UInt,
      amount: UInt,
      registerAfter: Seq[Int],
      enable: Option[Bool] = None,
      clears: Boolean = false
  ): Bits = {
    val laneBits = data.getWidth / network.lanes
    val shifter = Block.unreset(new VariableShifter(name, network, laneBits, registerAfter, enable.nonEmpty, clears))
    shifter.setName(name)
    shifter.data := data
    shifter.size := size.resize(network.sizeBits)
    shifter.amount := amount.resize(network.amountBits)
    shifter.enable.zip(enable).foreach { case (port, signal) => port := signal }
    shifter.rotated
  }

  private def contract(network: VariableShiftNetwork, laneBits: Int, latency: Int, clears: Boolean): String =
    s"""a cyclic shifter of up to ${network.lanes} lanes of ${Block.counted(laneBits, "bit")}, with a latency of ${Block
        .counted(latency, "cycle")}. For i below
       |`size`, lane i of `rotated` is lane (i + amount) mod size of `data`; the other lanes
       |${if (clears) "are 0" else "mean nothing"}. The size is ${CyclicShifter.listed(
        network.sizes.asScala.toSeq
      )}.""".stripMargin
}
