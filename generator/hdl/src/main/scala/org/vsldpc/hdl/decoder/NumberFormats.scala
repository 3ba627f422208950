package org.vsldpc.hdl.decoder

import org.vsldpc.model.FixedPoint
import org.vsldpc.plan.decoder.DecoderPlan
import scala.jdk.CollectionConverters._
import spinal.core.log2Up

/** The widths that the hardware needs for a [[FixedPoint]] on one code: never a bit that no value can reach. */
class NumberFormats(plan: DecoderPlan, val arithmetic: FixedPoint) {
  private val degree = plan.code.columnDegrees.max
  private val rows = plan.datapath.rows.asScala.toSeq.map(_.intValue)
  private def signedBits(magnitude: Int) = log2Up(magnitude + 1) + 1

  val saturates: Boolean = arithmetic.canSaturate(degree)
  val magnitudeBits: Int = arithmetic.messageBits - 1
  val posteriorBits: Int =
    if (saturates) arithmetic.posteriorBits else signedBits(arithmetic.maxLlr + degree * arithmetic.maxMessage)

  /** With no saturation, an extrinsic value is a posterior with one message fewer. */
  val extrinsicBits: Int = if (saturates) posteriorBits + 1 else posteriorBits
  val sumBits: Int = if (saturates) signedBits(arithmetic.maxPosterior + 2 * arithmetic.maxMessage) else posteriorBits

  val positionBits: Int = plan.datapath.positionBits
  val bankBits: Int = log2Up(plan.datapath.banks.count)
  val stateBits: Int = 2 * magnitudeBits + positionBits + bankBits

  /** One block row for each magnitude table: rows with the same factor share theirs. */
  val tableRows: Seq[Int] = rows.distinctBy(arithmetic.factor)

  def tableOf(row: Int): Int = tableRows.indexWhere(arithmetic.factor(_) == arithmetic.factor(row))
}
