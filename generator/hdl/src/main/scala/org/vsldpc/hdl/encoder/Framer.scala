package org.vsldpc.hdl.encoder

import org.vsldpc.hdl.Block
import spinal.core._

/** Makes every frame exactly as long as the program expects. */
class Framer
    extends Block(
      "framer",
      """the encoder's input handshake. A beat is consumed when it is `wanted` and `available`. After an early tlast the
        |missing beats are available at once, and `padded` says to take them as zero; after the beat that is
        |`wanted_last`, all up to tlast is dropped. `frame_id` and `framing_error` hold from that beat until the next
        |frame is wanted.""".stripMargin
    ) {
  val valid: Bool = in Bool ()
  val ready: Bool = out Bool ()
  val last: Bool = in Bool ()
  val user_id: Bits = in Bits (8 bits)
  val wanted: Bool = in Bool ()
  val wanted_last: Bool = in Bool ()
  val available: Bool = out Bool ()
  val padded: Bool = out(RegInit(False))
  val frame_id: Bits = out(Reg(Bits(8 bits)))
  val framing_error: Bool = out(Reg(Bool()))

  val between_frames: Bool = RegInit(True)
  val dropping: Bool = RegInit(False)

  available := padded || valid && !dropping
  ready := dropping || wanted && !padded

  val consumed: Bool = wanted && available
  val ended: Bool = padded || last
  when(valid && last)(dropping := False)
  when(consumed) {
    between_frames := wanted_last
    padded := ended && !wanted_last
    dropping := !ended && wanted_last
    framing_error := padded || !last
  }
  // Sampling until the first beat is consumed keeps the handshake out of this enable.
  when(wanted && between_frames)(frame_id := user_id)
}
