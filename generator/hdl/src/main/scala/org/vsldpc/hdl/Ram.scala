package org.vsldpc.hdl

import org.vsldpc.plan.RtlOptions.Language
import spinal.core._

/**
 * The one kind of memory that the cores use: a write port, and a read port whose data comes a cycle later. A core
 * never uses data that it read from a word while that word was being written, or from past the end.
 */
object Ram {
  final case class Write(enable: Bool, address: UInt, data: Bits)

  /** Returns the read data. Addresses are resized to fit. */
  def apply(name: String, depth: Int, write: Write, readAddress: UInt, readEnable: Option[Bool] = None): Bits = {
    // An index past the end of an array stops a VHDL simulation.
    val words = if (Elaborator.options.language == Language.VHDL) 1 << log2Up(depth max 2) else depth max 2
    def fitted(address: UInt) = if (address.getWidth == 0) U(0, log2Up(words) bits) else address.resize(log2Up(words))
    if (Elaborator.options.externalMemories) {
      val ram = Block.unreset(new ExternalRam(name, words, write.data.getWidth)).setName(s"${name}_ram")
      ram.write_enable := write.enable
      ram.write_address := fitted(write.address)
      ram.write_data := write.data
      ram.read_enable := readEnable.getOrElse(True)
      ram.read_address := fitted(readAddress)
      CombInit(ram.read_data).setName(s"${name}_word")
    } else inferred(name, words, write.copy(address = fitted(write.address)), fitted(readAddress), readEnable)
  }

  private[hdl] def inferred(name: String, depth: Int, write: Write, address: UInt, enable: Option[Bool]): Bits = {
    val memory = Mem(Bits(write.data.getWidth bits), depth).setName(s"${name}_memory")
    // Without it, Yosys adds bypass logic for collisions on targets whose RAM leaves them undefined.
    memory.addAttribute("no_rw_check")
    def port[T <: Data](role: String, value: T) = CombInit(value).setName(s"${name}_$role")
    memory.write(port("write_at", write.address), port("write_word", write.data), port("writes", write.enable))
    val word = Bits(write.data.getWidth bits).setName(s"${name}_word")
    memory.readSyncImpl(port("read_at", address), word, port("reads", enable.getOrElse(True)))
    word
  }
}

/** A [[Ram]] as a module of its own. */
class ExternalRam(name: String, val depth: Int, val width: Int)
    extends Block(
      s"${name}_ram",
      s"""a RAM of $depth words of $width bits, which a macro may replace. On a rising edge of aclk, write_enable stores
         |write_data at write_address, and read_enable loads read_data from read_address; read_data holds otherwise. The
         |initial content does not matter, nor does the result of reading the word that is being written or one past
         |the end.""".stripMargin
    ) {
  val write_enable: Bool = in Bool ()
  val write_address: UInt = in UInt (log2Up(depth) bits)
  val write_data: Bits = in Bits (width bits)
  val read_enable: Bool = in Bool ()
  val read_address: UInt = in UInt (log2Up(depth) bits)
  val read_data: Bits = out Bits (width bits)

  read_data := Ram.inferred(
    name,
    depth,
    Ram.Write(write_enable, write_address, write_data),
    read_address,
    Some(read_enable)
  )
}
