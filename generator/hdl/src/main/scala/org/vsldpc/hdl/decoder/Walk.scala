package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block.Noting
import spinal.core._

/**
 * A program counter for a synchronous ROM. In a folded core it runs each group of words once for each segment, and
 * counts where in the block column that segment begins. The ROM takes `fetch` and `address`; then call [[run]].
 */
private[decoder] class Walk(length: Int, segmentBits: Int = 0, originBits: Int = 0) extends Area {
  val active: Bool = RegInit(False).note("the program's outputs are a word to carry out")
  val word: UInt = Reg(UInt(log2Up(length) bits)).note("its address")
  val next: UInt = Reg(UInt(log2Up(length) bits)).note("the address after its own, ready before it is needed")
  val segment: UInt = Reg(UInt(segmentBits bits)).note("how often its group of words has run")
  val origin: UInt = Reg(UInt(originBits bits)).note("segment x lanes, mod P")
  val free: Bool = Bool().note("a new walk may start")
  val fetch: Bool = Bool().note("the program fetches a word")
  val address: UInt = UInt(log2Up(length) bits).note("which word")

  def isIn(lastSegment: UInt): Bool = if (segmentBits == 0) True else segment === lastSegment.resize(segmentBits)

  /**
   * @param steps
   *   the word is carried out in this cycle
   * @param isLast
   *   the walk is over once it is
   */
  def run(starts: Bool, start: UInt, steps: Bool, isLast: Bool, folds: Option[Walk.Folds] = None): Unit = {
    val jumps = (!active || isLast)
      .setCompositeName(this, "jumps")
      .note("the next word to fetch is a walk's first; this is known sooner than whether one is fetched")
    fetch := !active || steps
    free := fetch && jumps
    when(free)(active := starts)
    when(fetch) {
      word := address
      next := Logic.sum(address, U(1), word.getWidth)
    }
    folds.filter(_ => segmentBits > 0) match {
      case None => address := Mux(jumps, start.resize(word.getWidth), next)
      case Some(Walk.Folds(endsGroup, inLast, stride, size)) =>
        val group = Reg(UInt(word.getWidth bits)).setCompositeName(this, "group").note("the first word of the group")
        val moved = Logic.sum(origin, stride, size.getWidth + 1).setCompositeName(this, "moved")
        address := Mux(jumps, start.resize(word.getWidth), Mux(endsGroup && !inLast, group, next))
        when(free || (steps && endsGroup && inLast)) {
          group := address
          segment := 0
          origin := 0
        } elsewhen (steps && endsGroup) {
          segment := segment + 1
          origin := Mux(moved < size, moved, moved - size).resize(originBits)
        }
    }
  }
}

private[decoder] object Walk {

  /** @param stride the lanes, mod `size` */
  final case class Folds(endsGroup: Bool, inLastSegment: Bool, stride: UInt, size: UInt)
}
