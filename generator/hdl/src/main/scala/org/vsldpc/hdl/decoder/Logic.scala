package org.vsldpc.hdl.decoder

import spinal.core._

/** Small pieces of logic that several of the decoder's modules use. */
private[decoder] object Logic {

  /** A strobe, some cycles later. Reset clears those that are on their way. */
  def strobe(name: String, value: Bool, cycles: Int, enable: Bool = True): Bool =
    if (cycles == 0) value
    else {
      val line = RegInit(B(0, cycles bits)).setName(if (cycles == 1) s"${name}_d1" else s"${name}_line")
      when(enable)(line := line.dropHigh(1) ## value)
      line.msb
    }

  /** high × count + low, for a low part below count: a concatenation or a few additions, never a multiplier. */
  def pack(high: UInt, low: UInt, count: Int): UInt =
    if (high.getWidth == 0) low
    else if (isPow2(count)) high @@ low.resize(log2Up(count))
    else {
      val width = high.getWidth + log2Up(count)
      val multiples = (0 until log2Up(count)).filter(bit => (count >> bit & 1) == 1).map(high << _)
      (multiples :+ low).map(_.resize(width)).reduce(_ + _)
    }

  /** a + b in `width` bits. Either may have none. */
  def sum(a: UInt, b: UInt, width: Int): UInt = if (width == 0) U(0, 0 bits) else a.resize(width) + b.resize(width)

  /** One bit for each of `count` things: set for the one that `index` names, if `valid`. */
  def oneHot(valid: Bool, index: UInt, count: Int): Bits =
    Cat((0 until count).map(own => if (count == 1) valid else valid && index === own))

  /** The lowest bit that is set, alone. */
  def lowest(bits: Bits): Bits = Cat(
    (0 until bits.getWidth).map(bit => if (bit == 0) bits(0) else bits(bit) && !bits(0, bit bits).orR)
  )

  /** The one of `choices` whose bit is set. */
  def chosen[T <: Data](bits: Bits, choices: Seq[T]): T = {
    val result = cloneOf(choices.head)
    result.flatten.zip(choices.map(_.flatten).transpose).foreach { case (leaf, own) =>
      val terms = own.map(_.asBits).zipWithIndex.map { case (term, index) => Mux(bits(index), term, term.getZero) }
      leaf.assignFromBits(if (own.size == 1) own.head.asBits else terms.reduce(_ | _))
    }
    result
  }

  /** Choice `index`, as a tree of multiplexers. An index past the end gives one of the others. */
  def select(index: UInt, choices: Seq[Bits]): Bits =
    if (choices.size == 1) choices.head
    else {
      val bit = log2Up(choices.size) - 1
      Mux(index(bit), select(index, choices.drop(1 << bit)), select(index, choices.take(1 << bit)))
    }
}
