package org.vsldpc.hdl.encoder

import org.vsldpc.plan.encoder.XorNetwork.FAN_IN
import scala.annotation.tailrec
import spinal.core._

/** Sums of many bits, written as layers of gates that each fill a LUT; synthesis finds no such cover by itself. */
object XorTrees {

  /** Bit i of the result is the sum of `sums(i)`. */
  @tailrec
  def apply(name: String, sums: Seq[Seq[Bool]], layer: Int = 0): Bits =
    if (sums.forall(_.size <= FAN_IN)) gates(s"${name}_sum", sums)
    else {
      val split = sums.map(bits => bits.splitAt(if (bits.size <= FAN_IN) 0 else bits.size / FAN_IN * FAN_IN))
      val full = split.map(_._1.grouped(FAN_IN).toSeq)
      val outputs = gates(s"${name}_layer_$layer", full.flatten)
      val starts = full.scanLeft(0)(_ + _.size)
      val next = split.zip(starts.zip(starts.tail)).map { case ((_, rest), (from, end)) =>
        rest ++ (from until end).map(outputs(_))
      }
      apply(name, next, layer + 1)
    }

  private def gates(name: String, inputs: Seq[Seq[Bool]]): Bits = {
    val outputs = Bits(inputs.size bits).setName(name)
    // SpinalHDL would wrap a list of nothing but constants in a function, which linters dislike.
    if (inputs.forall(_.isEmpty)) outputs := 0
    else inputs.zipWithIndex.foreach { case (bits, gate) => outputs(gate) := balanced(bits) }
    outputs
  }

  private def balanced(bits: Seq[Bool]): Bool = bits match {
    case Seq()    => False
    case Seq(bit) => bit
    case _        => balanced(bits.take(bits.size / 2)) ^ balanced(bits.drop(bits.size / 2))
  }
}
