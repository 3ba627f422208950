package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Elaborator
import org.vsldpc.model.FixedPoint
import org.vsldpc.plan.decoder.DecoderPlan
import org.vsldpc.plan.{RtlFiles, RtlOptions}

/** The decoder's entry point for Java. */
object DecoderRtl {
  def generate(plan: DecoderPlan, arithmetic: FixedPoint, options: RtlOptions): RtlFiles = {
    arithmetic.requireLayers(plan.code.rows)
    Elaborator(options, "decoder")(new DecoderCore(plan, new NumberFormats(plan, arithmetic)))
  }
}
