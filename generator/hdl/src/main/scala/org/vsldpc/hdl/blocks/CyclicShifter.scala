package org.vsldpc.hdl.blocks

import org.vsldpc.hdl.Block
import org.vsldpc.plan.ShiftNetwork
import scala.jdk.CollectionConverters._
import spinal.core._

/** The barrel shifter of a [[ShiftNetwork]]. If it `joins` two inputs, its first step also chooses between them. */
class CyclicShifter(
    name: String,
    network: ShiftNetwork,
    laneBits: Int,
    registerAfter: Seq[Int],
    stallable: Boolean,
    joins: Boolean
) extends Block(name, CyclicShifter.contract(network, laneBits, registerAfter.size, joins)) {
  val enable: Option[Bool] =
    Option.when(stallable && registerAfter.nonEmpty)(input(Bool(), "the pipeline moves").setName("enable"))
  val data: Bits = input(Bits(network.size * laneBits bits), "the lanes, lane 0 lowest")
  val other: Bits = joins generate input(cloneOf(data), "a second set of lanes")
  val takes_other: Bool = joins generate input(Bool(), "`other` stands in for `data`")
  val amount: UInt = input(UInt(network.selectBits bits), "selects the rotation; it comes with the data")
  val rotated: Bits = output(Bits(network.size * laneBits bits), "the lanes after the rotation")

  rotated := network.stages.asScala.zipWithIndex.foldLeft(data) { case (word, (rotations, stage)) =>
    Block.section(s"Step $stage: rotate by ${CyclicShifter.listed(rotations.asScala.toSeq)} lanes")
    val low = (stage + 1 until network.stages.size).map(network.selectBits).sum
    val both = joins && stage == 0
    val words = if (both) Seq(word, other) else Seq(word)
    val choices = for (source <- words; rotation <- rotations.asScala) yield source.rotateRight(rotation * laneBits)
    val result =
      if (choices.size == 1) choices.head
      else {
        val own = amount(low, network.selectBits(stage) bits)
        val digit = (if (both) takes_other.asUInt @@ own else own).setName(s"digit$stage")
        val due = Block.delayed(s"digit$stage", digit, registerAfter.count(_ <= stage), enable)
        CyclicShifter.oneOf(due, choices).setName(s"step$stage")
      }
    Block.delayed(s"step$stage", result, registerAfter.count(_ == stage + 1), enable)
  }
}

object CyclicShifter {

  /** Lanes that stand in for a shifter's data in the cycles in which they are `taken`. */
  final case class Other(taken: Bool, data: Bits)

  /**
   * Rotates `data` by `amount`, a select word of the network; both come in the same cycle.
   *
   * @param registerAfter
   *   for each pipeline register, the number of stages before it, which is 1 or more
   * @param other
   *   for a network that `hasRoomForSecondInput`
   */
  def apply(
      name: String,
      network: ShiftNetwork,
      data: Bits,
      amount: UInt,
      registerAfter: Seq[Int],
      enable: Option[Bool] = None,
      other: Option[Other] = None
  ): Bits = {
    val laneBits = data.getWidth / network.size
    require(other.isEmpty || network.hasRoomForSecondInput, s"$name has no room for a second input")
    val shifter =
      Block.unreset(new CyclicShifter(name, network, laneBits, registerAfter, enable.nonEmpty, other.nonEmpty))
    shifter.setName(name)
    shifter.data := data
    other.foreach { second =>
      shifter.other := second.data
      shifter.takes_other := second.taken
    }
    shifter.amount := amount
    shifter.enable.zip(enable).foreach { case (port, signal) => port := signal }
    shifter.rotated
  }

  /** As a case statement, a chain of these costs Yosys up to 70% more LUTs than as masked terms. */
  private[blocks] def oneOf(digit: UInt, choices: Seq[Bits]): Bits = oneOf(digit, choices, choices.indices)

  /** The same where the choices are for these values of the digit. */
  private[blocks] def oneOf(digit: UInt, choices: Seq[Bits], values: Seq[Int]): Bits =
    choices.zip(values).map { case (choice, index) => Mux(digit === index, choice, choice.getZero) }.reduce(_ | _)

  private[blocks] def listed(amounts: Seq[Any]): String =
    if (amounts.size == 1) amounts.mkString else s"${amounts.init.mkString(", ")} or ${amounts.last}"

  private def contract(network: ShiftNetwork, laneBits: Int, latency: Int, joins: Boolean): String = {
    val shift =
      if (network.stages.size > 1) s"`amount`, which is below ${network.size}"
      else network.stages.get(0).asScala.mkString("entry `amount` of [", ", ", "]")
    val second = if (joins) " With `takes_other`, it is that lane of `other`." else ""
    s"""a cyclic shifter of ${network.size} lanes of ${Block.counted(laneBits, "bit")}, with a latency of ${Block
        .counted(latency, "cycle")}. Lane i of
       |`rotated` is lane (i + s) mod ${network.size} of `data`, where s is $shift.$second""".stripMargin
  }
}
