package org.vsldpc.hdl

import org.vsldpc.plan.RtlOptions.Language
import scala.collection.mutable
import spinal.core._

/**
 * A module of a core. Its ports have no prefix, and its file opens with its contract.
 *
 * @param moduleName
 *   in snake case; the core's prefix goes before it
 */
abstract class Block(private[hdl] val moduleName: String, val contract: String) extends Component {
  setDefinitionName(moduleName, noMerge = false)
  noIoPrefix()

  private[hdl] val sections = mutable.Buffer[Block.Section]()
  private[hdl] val assertions = mutable.Buffer[Block.Assertion]()

  /** The ports that are emitted: clock and reset, and then the others as they were declared. */
  private[hdl] def ports: Seq[BaseType] = {
    val (clocking, others) = getOrdredNodeIo.filter(_.getBitsWidth > 0).partition(Block.isClocking)
    clocking.sortBy(_.getName()) ++ others
  }

  protected def input[T <: Data](port: T, meaning: String): T = Block.noted(in(port), meaning)

  protected def output[T <: Data](port: T, meaning: String): T = Block.noted(out(port), meaning)
}

/** Small idioms that the blocks share. */
object Block {
  private[hdl] final case class Section(order: Int, title: String, prose: String)
  private[hdl] final case class Assertion(name: String, holds: Bool, rule: String)
  private final class Note(val text: String) extends SpinalTag

  private val Clocking = Map("aclk" -> "the clock", "aresetn" -> "synchronous reset, active low")

  private def current = Component.current.asInstanceOf[Block]

  private[hdl] def isClocking(port: BaseType): Boolean = Clocking.contains(port.getName())

  private[hdl] def noteOf(signal: BaseType): Option[String] =
    signal.getTags().collectFirst { case note: Note => note.text }.orElse(Clocking.get(signal.getName()))

  /** Gives a signal a comment in the Verilog. A member of a bundle keeps one that it has already. */
  def noted[T <: Data](signal: T, meaning: String): T = {
    signal.flatten.foreach(_.addTag(new Note(meaning)))
    signal
  }

  implicit class Noting[T <: Data](private val signal: T) extends AnyVal {

    /** See [[noted]]. */
    def note(meaning: String): T = noted(signal, meaning)
  }

  /** Starts a part of the block's body under a banner. A signal stands in the part in which it is first assigned. */
  def section(title: String, prose: String = ""): Unit =
    current.sections += Section(GlobalData.get.getInstanceCounter, title, prose.stripMargin)

  /**
   * An assertion, for simulation only: on every clock edge outside reset, `holds` must be true. Call it outside any
   * `when`. It must be quiet after a reset of one cycle, whatever the other registers hold.
   */
  def check(name: String, holds: Bool, rule: String): Unit = if (Elaboration.options.language == Language.VERILOG) {
    val witness = RegNext(holds).setName(s"holds_$name")
    if (ClockDomain.current.hasResetSignal) witness.init(True)
    current.assertions += Assertion(name, witness, rule)
  }

  /** Builds a block that has no reset, so that it gets no unused reset port. */
  def unreset[T](block: => T): T = ClockDomain(ClockDomain.current.clock, config = Elaboration.clocking).on(block)

  /** `value`, `cycles` enabled clock edges later, through the registers of a [[Staged]]. */
  def delayed[T <: Data](name: String, value: T, cycles: Int, enable: Option[Bool] = None): T =
    new Staged(name, value, 0, enable).at(cycles)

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

  /** "1 bit" or "5 bits", for a header. */
  def counted(count: Int, noun: String): String = s"$count $noun${if (count == 1) "" else "s"}"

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
