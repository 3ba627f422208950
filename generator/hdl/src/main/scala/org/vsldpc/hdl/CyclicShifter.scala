package org.vsldpc.hdl

import org.vsldpc.plan.ShiftNetwork
import scala.jdk.CollectionConverters._
import spinal.core._

/**
 * The barrel shifter of a [[ShiftNetwork]].
 *
 * @param registerAfter
 *   for each pipeline register, the number of stages before it
 * @param stallable
 *   whether the registers have an `enable`
 */
class CyclicShifter(name: String, network: ShiftNetwork, laneBits: Int, registerAfter: Seq[Int], stallable: Boolean)
    extends Block(name, CyclicShifter.contract(network, laneBits, registerAfter.size)) {
  val data: Bits = in Bits (network.size * laneBits bits)
  val amount: UInt = in UInt (network.selectBits bits)
  val enable: Option[Bool] = Option.when(stallable && registerAfter.nonEmpty)(in(Bool()).setName("enable"))
  val rotated: Bits = out Bits (network.size * laneBits bits)

  rotated := network.stages.asScala.zipWithIndex.foldLeft(data) { case (word, (rotations, stage)) =>
    val low = (stage + 1 until network.stages.size).map(network.selectBits).sum
    val choices = rotations.asScala.toSeq.map(rotation => word.rotateRight(rotation * laneBits))
    val result =
      if (choices.size == 1) choices.head
      else {
        val digit = amount(low, network.selectBits(stage) bits).setName(s"digit$stage")
        val due = Block.delayed(s"digit$stage", digit, registerAfter.count(_ <= stage), enable)
        // As a case statement, a chain of stages costs Yosys up to 70% more LUTs than as these masked terms.
        val terms = choices.zipWithIndex.map { case (choice, index) => Mux(due === index, choice, choice.getZero) }
        terms.reduce(_ | _).setName(s"stage$stage")
      }
    Block.delayed(s"stage$stage", result, registerAfter.count(_ == stage + 1), enable)
  }
}

object CyclicShifter {

  /** Rotates `data` by `amount`, a select word of the network; both come in the same cycle. Each entry of `registerAfter` is 1 or more. */
  def apply(
      name: String,
      network: ShiftNetwork,
      data: Bits,
      amount: UInt,
      registerAfter: Seq[Int],
      enable: Option[Bool] = None
  ): Bits = {
    val laneBits = data.getWidth / network.size
    val shifter = Block.unreset(new CyclicShifter(name, network, laneBits, registerAfter, enable.nonEmpty))
    shifter.setName(name)
    shifter.data := data
    shifter.amount := amount
    shifter.enable.zip(enable).foreach { case (port, signal) => port := signal }
    shifter.rotated
  }

  private def contract(network: ShiftNetwork, laneBits: Int, latency: Int): String = {
    val shift =
      if (network.stages.size > 1) s"`amount`, which is below ${network.size}"
      else network.stages.get(0).asScala.mkString("entry `amount` of [", ", ", "]")
    s"""a cyclic shifter of ${network.size} lanes of $laneBits bits, with a latency of $latency cycles. Lane i of
       |`rotated` is lane (i + s) mod ${network.size} of `data`, where s is $shift.""".stripMargin
  }
}
