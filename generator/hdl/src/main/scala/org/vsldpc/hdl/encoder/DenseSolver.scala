package org.vsldpc.hdl.encoder

import org.vsldpc.hdl.Block
import org.vsldpc.plan.encoder.DenseStage
import scala.jdk.CollectionConverters._
import spinal.core._

/** The shift registers of a [[DenseStage]]. */
class DenseSolver(size: Int, stage: DenseStage)
    extends Block(
      "dense",
      s"""solves the ${stage.windows.size} block columns that no row gives alone. `feed` loads `word` as the next of
         |${stage.syndromes} syndromes, and a `seed` takes from it the message bits of those columns. After `start` the
         |syndromes rotate for ${stage.cycles} cycles, in each of which every result register takes ${stage.lanes} new
         |bits: fixed sums of syndrome bits and of the results' newest bits. `solved` holds from then until `collected`;
         |each result is then its block column, rotated by a fixed amount.""".stripMargin
    ) {
  private val lanes = stage.lanes
  private val windows = stage.windows.asScala.toSeq
  private val seedBeats = stage.seedBeats.asScala.toSeq.map(_.intValue)

  val word: Bits = in Bits (size bits)
  val feed: Bool = in Bool ()
  val seed: Seq[Bool] = seedBeats.map(beat => in(Bool()).setName(s"seed_from_beat_$beat"))
  val start: Bool = in Bool ()
  val solved: Bool = out(RegInit(False))
  val collected: Bool = in Bool ()
  val results: Seq[Bits] = windows.indices.map(column => out(Reg(Bits(size bits))).setName(s"result_$column"))

  val rotating: Bool = RegInit(False)
  val remaining: UInt = Reg(UInt(log2Up(stage.cycles max 2) bits))
  remaining := stage.cycles - 1
  when(rotating)(remaining := remaining - 1)
  when(remaining === 0)(rotating := False)
  when(start)(rotating := True)

  private val delayed = (1 to DenseStage.PIPELINE).scanLeft(rotating) { (previous, age) =>
    RegNext(previous, init = False).setName(s"rotating_$age")
  }
  private val shifting = delayed.last
  when(collected)(solved := False)
  when(shifting && !delayed.init.last)(solved := True)

  private val syndromes = Seq.tabulate(stage.syndromes)(row => Reg(Bits(size bits)).setName(s"syndrome_$row"))
  syndromes.zip(syndromes.drop(1) :+ word).foreach { case (register, next) =>
    when(rotating || feed)(register := Mux(rotating, register.rotateRight(lanes), next))
  }
  if (syndromes.isEmpty) Block.ignore("inputs", feed ## word)

  private val network = stage.syndromeNetwork
  private val partials = registeredSums("partial", network.partials, bit => syndromes(bit / size)(bit % size))
  private val forcing = registeredSums("forcing", network.outputs, partials(_))
  private val windowBits = results.zip(windows).toIndexedSeq.flatMap { case (result, window) =>
    (size - window.bits until size).map(result -> _)
  }
  private val fresh = XorTrees(
    "fresh",
    (0 until stage.bitsPerCycle).map { bit =>
      stage.windowTaps(bit).toSeq.map(windowBits).map { case (result, lane) => result(lane) } :+ forcing(bit)
    }
  )

  results.zip(windows).zipWithIndex.foreach { case ((result, window), column) =>
    when(shifting)(result := fresh(column * lanes, lanes bits) ## result.dropLow(lanes))
    seedBeats.zip(seed).foreach { case (beat, strobe) =>
      val from = window.firstMessageBit max beat * size
      val bits = (window.firstMessageBit + window.bits min (beat + 1) * size) - from
      val lane = size - window.bits + from - window.firstMessageBit
      if (bits > 0) when(strobe)(result(lane, bits bits) := word(from % size, bits bits))
    }
  }

  private def registeredSums(name: String, sums: java.util.List[java.util.List[Integer]], input: Int => Bool): Bits =
    RegNext(XorTrees(name, sums.asScala.toSeq.map(_.asScala.toSeq.map(input(_))))).setName(name)
}
