package org.vsldpc.hdl

import spinal.core._

/**
 * A module of a core. Its ports have no prefix, and its file opens with its contract.
 *
 * @param moduleName
 *   in snake case; the core's prefix goes before it
 */
abstract class Block(moduleName: String, val contract: String) extends Component {
  setDefinitionName(moduleName, noMerge = false)
  noIoPrefix()
}

/** Small idioms that the blocks share. */
object Block {

  /** Builds a block that has no reset, so that it gets no unused reset port. */
  def unreset[T](block: => T): T = ClockDomain(ClockDomain.current.clock, config = Elaborator.clocking).on(block)

  /** Marks bits that are ignored on purpose: linters pass over a signal with "unused" in its name. */
  def ignore(name: String, bits: Bits): Unit = if (bits.getWidth > 0) {
    val sink = Bool().setWeakName(s"unused_$name")
    sink := bits.orR
  }

  /** `value`, `cycles` enabled clock edges later, through registers that are named after it. */
  def delayed[T <: Data](name: String, value: T, cycles: Int, enable: Option[Bool] = None): T =
    (1 to cycles).foldLeft(value) { (previous, age) =>
      enable.fold(RegNext(previous))(RegNextWhen(previous, _)).setName(s"${name}_$age")
    }

  /** The value after `counter` in a count from 0 to `period` − 1 and round again. */
  def successor(counter: UInt, period: Int): UInt =
    if (period == 1) counter.getZero
    else if (period == 1 << counter.getWidth) counter + 1
    else Mux(counter === period - 1, counter.getZero, counter + 1)

  /** `parts` side by side, the first lowest: a line for each, where a concatenation would nest hundreds deep. */
  def join(name: String, parts: Seq[Data]): Bits = {
    val word = Bits(parts.map(_.getBitsWidth).sum bits).setName(name)
    slices(word, parts).zip(parts).foreach { case (slice, part) => slice := part.asBits }
    word
  }

  /** Drives `parts` from `word`, the first from its lowest bits. */
  def split(word: Bits, parts: Seq[Bits]): Unit =
    parts.zip(slices(word, parts)).foreach { case (part, slice) => part := slice }

  private def slices(word: Bits, parts: Seq[Data]): Seq[Bits] = {
    val widths = parts.map(_.getBitsWidth)
    widths.scanLeft(0)(_ + _).zip(widths).map { case (offset, width) => word(offset, width bits) }
  }

  /** `count` copies of a bit. For one copy, SpinalHDL's own operator gives VHDL that does not compile. */
  def repeat(bit: Bool, count: Int): Bits = if (count == 1) bit.asBits else bit #* count

  /** A multiplexer of any number of choices, one included. A select past the end gives the last. */
  def pick[T <: Data](select: UInt, choices: Seq[T]): T =
    if (choices.size == 1) choices.head
    else {
      val chosen = cloneOf(choices.head)
      switch(select) {
        choices.init.zipWithIndex.foreach { case (choice, index) => is(index)(chosen := choice) }
        default(chosen := choices.last)
      }
      chosen
    }
}
