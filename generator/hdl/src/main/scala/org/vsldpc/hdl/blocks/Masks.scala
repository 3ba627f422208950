package org.vsldpc.hdl.blocks

import org.vsldpc.hdl.Block
import spinal.core._

/** Words with a bit for each lane, whose neighbouring lanes share their logic. */
object Masks {

  /** A bit for each of `lanes`: set from lane `first` up. Lanes between two of the `cuts` share a comparison. */
  def lanesFrom(name: String, first: UInt, cuts: Seq[Int], lanes: Int): Bits = {
    val wide = first.resize(first.getWidth max log2Up(lanes + 1))
    val groups = Cat(cuts.map(wide <= _)).setName(name)
    spread(groups, cuts.zip(cuts.drop(1) :+ lanes).map { case (from, until) => until - from })
  }

  /** Each bit repeated, as often as `counts` says. */
  def spread(bits: Bits, counts: Seq[Int]): Bits =
    if (counts.forall(_ == 1)) bits
    else balanced(counts.zipWithIndex.map { case (count, bit) => Block.repeat(bits(bit), count) })

  /** The parts side by side, the first lowest, as a shallow expression however many they are. */
  def balanced(parts: Seq[Bits]): Bits =
    if (parts.size == 1) parts.head else balanced(parts.drop(parts.size / 2)) ## balanced(parts.take(parts.size / 2))
}
