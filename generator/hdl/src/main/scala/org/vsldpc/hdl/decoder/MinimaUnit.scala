package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.Lane
import org.vsldpc.plan.decoder.Pipeline
import spinal.core._

/** Some of a check's magnitudes in one word: {parity of signs, place of least, second least, least}. */
private[decoder] final class Minima(val word: Bits, width: Int) {

  /** One magnitude alone is {sign, magnitude}: its second least is the largest there is. */
  val isSingle: Boolean = word.getWidth == width + 1

  def least: UInt = word(0, width bits).asUInt
  def second: UInt = if (isSingle) U((1 << width) - 1, width bits) else word(width, width bits).asUInt
  def index: UInt = if (isSingle) U(0, 0 bits) else word(2 * width until word.getWidth - 1).asUInt
  def parity: Bool = word.msb
}

/**
 * A comparison in gates, which at these widths take half the LUTs of the carry chain that `<` would become. As a module
 * it also stays whole in a synthesis that keeps the hierarchy, and is not copied into each multiplexer that it steers.
 */
private[decoder] class Below(width: Int) extends Block(s"below$width", "says which of two magnitudes is the less.") {
  val a: UInt = input(UInt(width bits), "one magnitude")
  val b: UInt = input(UInt(width bits), "the other")
  val below: Bool = output(Bool(), "a < b")

  below := (1 until width).foldLeft(!a(0) && b(0))((lower, bit) => Mux(a(bit) === b(bit), lower, b(bit)))
}

private[decoder] object Below {

  /** a < b. Call it outside any `when`. */
  def apply(name: String, a: UInt, b: UInt): Bool = {
    val unit = new Below(a.getWidth).setName(s"${name}_test")
    unit.a := a
    unit.b := b
    CombInit(unit.below).setName(name)
  }
}

/** One node of the tree across the banks. */
private[decoder] class MinimaMerge(level: Int, lowBits: Int, highBits: Int, width: Int, registered: Boolean)
    extends Block(
      s"minima_merge$level",
      s"""joins the minima of two groups of banks${if (registered) ", a cycle later" else ""}. Each word is {parity,
         |place of least, second least, least}, or {sign, magnitude} for one bank.""".stripMargin
    ) {
  val low: Bits = input(Bits(lowBits bits), "the banks with the lower numbers")
  val high: Bits = input(Bits(highBits bits), "the others")
  val both: Bits = output(Bits(2 * width + level + 1 bits), "all of them")

  private val (a, b) = (new Minima(low, width), new Minima(high, width))
  val high_wins: Bool = Below("high_wins", b.least, a.least).note("the least of all is in `high`")
  val loser: UInt = Mux(high_wins, a.least, b.least).note("the least of the other group")
  val runner_up: UInt = Mux(high_wins, b.second, a.second).note("the second least of the winning group")
  private val second = if (a.isSingle) loser else Mux(Below("keeps_second", runner_up, loser), runner_up, loser)
  private val index = high_wins ## Mux(high_wins, b.index.resize(level - 1), a.index)
  both := (a.parity ^ b.parity) ## index ## second ## Mux(high_wins, b.least, a.least)
  if (registered) both.setAsReg()
}

/** One check. */
private[decoder] class MinimaUnit(design: Blueprint)
    extends Lane(
      "minima_unit",
      "finds, among the edges of one check, the two least magnitudes, the place of the least, and the parity of the signs."
    ) {
  private val formats = design.formats
  private val pipeline = design.pipeline
  private val width = formats.magnitudeBits
  private val gathers = pipeline.accumulates

  val leaves: Seq[Bits] = design.banks.map { bank =>
    own(Bits(width + 1 bits), s"stage ${pipeline.lookUp + 1}: bank $bank's {sign, magnitude}").setName(s"leaf$bank")
  }
  val restarts: Bool = gathers generate input(Bool(), s"stage ${pipeline.gather}: the layer's first cycle")
  val position: UInt = input(UInt(formats.positionBits bits), s"stage ${pipeline.gather}: the cycle of the layer")
  val moves: Bits = gathers generate
    input(
      Bits(pipeline.queued bits),
      s"stage ${pipeline.gather + 1}: bit i moves a finished layer into place i of the queue"
    )
  val state: Bits =
    output(Bits(formats.stateBits bits), "{place of least, second, least} of the layer being written back")
  val parity: Bool = output(Bool(), "the parity of its signs")

  Block.section("The minima across the banks")
  private val fresh = new Minima(tree(leaves, 1), width)
  private val finished = if (gathers) queue(gather()) else fresh.word
  state := finished.dropHigh(1)
  parity := finished.msb

  private def tree(nodes: Seq[Bits], level: Int): Bits =
    if (nodes.size == 1) nodes.head
    else {
      val registered = level % Pipeline.TREE_LEVELS == 0 || nodes.size == 2
      val next = nodes.grouped(2).zipWithIndex.toSeq.map {
        case (Seq(low, high), node) =>
          val merge =
            new MinimaMerge(level, low.getWidth, high.getWidth, width, registered).setName(s"level${level}_node$node")
          merge.low := low
          merge.high := high
          merge.both
        case (alone, _) => Block.delayed(s"level${level}_rest", alone.head, if (registered) 1 else 0)
      }
      tree(next, level + 1)
    }

  private def gather(): Bits = {
    Block.section(s"Stage ${pipeline.gather}: gather them over the cycles of the layer")
    val least = Reg(UInt(width bits)).setName("least").note("the least so far")
    val second = Reg(UInt(width bits)).setName("second").note("the second least so far")
    val index = Reg(UInt(formats.stateBits - 2 * width bits)).setName("index").note("where the least was")
    val odd = Reg(Bool()).setName("odd").note("an odd number of signs so far is negative")
    val leads =
      (restarts || Below("is_less", fresh.least, least)).setName("leads").note("this cycle has the least so far")
    val follows = Below("follows", fresh.least, second).note("it is below the second least")
    val displaced =
      if (fresh.isSingle) least else Mux(Below("both_lead", fresh.second, least), fresh.second, least)
    when(leads) {
      least := fresh.least
      index := position @@ fresh.index
    }
    when(restarts) {
      second := fresh.second
    } elsewhen (follows) {
      second := Mux(leads, displaced, fresh.least)
    }
    odd := (odd && !restarts) ^ fresh.parity
    odd ## index ## second ## least
  }

  private def queue(gathered: Bits): Bits = {
    Block.section(s"Stage ${pipeline.gather + 1}: hold them until the layer has been written back")
    (0 until pipeline.queued).foldLeft(gathered)((word, place) =>
      RegNextWhen(word, moves(place)).setName(s"held$place")
    )
  }
}
