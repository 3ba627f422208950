package org.vsldpc.hdl.decoder

import org.vsldpc.plan.decoder.Pipeline
import spinal.core._

/** Some of a check's magnitudes, compressed: the two least, where the least was, and the parity of their signs. */
case class Minima(magnitudeBits: Int, indexBits: Int) extends Bundle {
  val least: UInt = UInt(magnitudeBits bits)
  val second: UInt = UInt(magnitudeBits bits)
  val index: UInt = UInt(indexBits bits)
  val parity: Bool = Bool()
}

object Minima {

  /** One magnitude. Its second least is the largest there is. */
  def single(magnitude: UInt, negative: Bool, index: UInt): Minima = {
    val result = Minima(magnitude.getWidth, index.getWidth)
    result.least := magnitude
    result.second := result.second.maxValue
    result.index := index
    result.parity := negative
    result
  }

  /** The minima of all `leaves`, with a register after every few levels and after the last. */
  def tree(leaves: Seq[Minima], level: Int = 1): Minima =
    if (leaves.size == 1) leaves.head
    else {
      val registered = level % Pipeline.TREE_LEVELS == 0 || leaves.size == 2
      val next = leaves.grouped(2).zipWithIndex.toSeq.map { case (pair, node) =>
        val name = s"tree${level}_$node"
        val merged = if (pair.size == 1) pair.head else merge(name, pair.head, pair.last)
        if (registered) RegNext(merged).setName(s"${name}_held") else merged
      }
      tree(next, level + 1)
    }

  private def merge(name: String, a: Minima, b: Minima): Minima = {
    val result = cloneOf(a).setName(name)
    val second = below(b.least, a.least).setName(s"${name}_swaps")
    val loser = Mux(second, a.least, b.least).setName(s"${name}_loser")
    val runnerUp = Mux(second, b.second, a.second).setName(s"${name}_runner_up")
    result.least := Mux(second, b.least, a.least)
    result.second := Mux(below(runnerUp, loser), runnerUp, loser)
    result.index := Mux(second, b.index, a.index)
    result.parity := a.parity ^ b.parity
    result
  }

  /** a < b in gates: at these widths they take half the LUTs of the carry chain that `<` would become. */
  def below(a: UInt, b: UInt): Bool =
    (1 until a.getWidth).foldLeft(!a(0) && b(0))((lower, bit) => Mux(a(bit) === b(bit), lower, b(bit)))
}

/** Gathers the minima of a layer over its cycles. `running` is complete in the cycle after the last. */
class MinimaAccumulator(fresh: Minima, position: UInt, restart: Bool, single: Boolean) extends Area {
  val running: Minima = Reg(Minima(fresh.magnitudeBits, position.getWidth + fresh.indexBits))
  val leads: Bool = Minima.below(fresh.least, running.least)
  val follows: Bool = Minima.below(fresh.least, running.second)

  when(restart || leads) {
    running.least := fresh.least
    running.index := position @@ fresh.index
  }
  when(restart) {
    running.second := fresh.second
  } elsewhen (follows) {
    val displaced =
      if (single) running.least else Mux(Minima.below(fresh.second, running.least), fresh.second, running.least)
    running.second := Mux(leads, displaced, fresh.least)
  }
  running.parity := (running.parity && !restart) ^ fresh.parity
}
