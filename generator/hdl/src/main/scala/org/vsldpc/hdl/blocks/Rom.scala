package org.vsldpc.hdl.blocks

import org.vsldpc.hdl.verilog.ModuleWriter.range
import org.vsldpc.hdl.verilog.Text
import org.vsldpc.hdl.{Block, Handwritten, Staged}
import org.vsldpc.plan.microcode.{Field, RomImage}
import scala.collection.mutable
import scala.jdk.CollectionConverters._
import spinal.core._

/** A program as a synchronous ROM: a case statement, which every flow takes, with a note on each word. */
private class RomModule(name: String, purpose: String, image: RomImage, fields: Seq[Field])
    extends Handwritten(
      name,
      s"""$purpose
         |
         |On an enabled edge, the outputs become the fields of word `address`, one of ${image.length}. Fields share the
         |stored bits in which they never differ.""".stripMargin
    ) {
  val address: UInt = input(UInt(log2Up(image.length max 2) bits), "the word to fetch")
  val enable: Bool = input(Bool(), "fetch it on this edge; the outputs hold otherwise")
  val outputs: Map[Field, UInt] = fields.map { field =>
    require(field.name != "address" && field.name != "enable", s"a field cannot be named ${field.name}")
    field -> output(UInt(field.width bits), field.meaning).setName(field.name)
  }.toMap
  standIn(fields.map(outputs), clocked = true)

  private val width = image.width
  private def notes = image.notes.asScala.toSeq.map(Option(_).filter(_.nonEmpty)).zipWithIndex

  /** The hex digits of a word, or of some of its bits. */
  private def digits(word: Int, low: Int, bits: Int) = {
    val value = (0 until bits).filter(bit => image.columns.get(low + bit).get(word)).foldLeft(BigInt(0))(_.setBit(_))
    value.toString(16).reverse.padTo((bits + 3) / 4, '0').reverse
  }

  /** A field's bits from the top down, as runs of neighbouring columns. A constant bit is a run of its own. */
  private def runs(field: Field): Seq[(Int, Int)] =
    image.layout.get(field).asScala.reverse.map(_.intValue).foldLeft(Vector.empty[(Int, Int)]) {
      case (before :+ ((high, low)), column) if column >= 0 && column == low - 1 => before :+ (high -> column)
      case (before, column)                                                      => before :+ (column -> column)
    }

  private[hdl] def verilog(moduleOf: Block => String): Seq[String] = {
    def group(parts: Seq[String]) = if (parts.size == 1) parts.head else parts.mkString("{", ", ", "}")
    def literal(word: Int) = group((0 until width by 256).reverse.map { low =>
      val bits = 256 min (width - low)
      s"$bits'h${digits(word, low, bits)}"
    })
    val words = notes.flatMap { case (note, word) =>
      Text.noted(s"${address.getWidth}'d$word: stored = ${literal(word)};", note, room = Text.Width - 6)
    }
    val assignments = fields.map { field =>
      val parts = runs(field).map {
        case (RomImage.ZERO, _)         => "1'b0"
        case (RomImage.ONE, _)          => "1'b1"
        case _ if width == 1            => "word"
        case (high, low) if high == low => s"word[$low]"
        case (high, low)                => s"word[$high:$low]"
      }
      s"assign ${field.name} = ${group(parts)};"
    }
    val rest = Option.when(image.length < (1 << address.getWidth))(s"default: stored = $width'h0;")
    Seq(s"reg ${range(width)}stored;", s"reg ${range(width)}word;", "") ++ assignments ++
      Seq("", "always @(posedge aclk) if (enable) word <= stored;", "", "always @* begin", "  case (address)") ++
      (words ++ rest).map("    " + _) ++ Seq("  endcase", "end")
  }

  private[hdl] def vhdl(entityOf: Block => String): (Seq[String], Seq[String]) = {
    val padded = (width + 3) / 4 * 4
    val words = notes.flatMap { case (note, word) =>
      Text.noted(
        s"""when $word => word <= x"${digits(word, 0, width)}";""",
        note,
        marker = "--",
        room = Text.Width - 10
      )
    }
    val assignments = fields.map { field =>
      val parts = runs(field).map {
        case (RomImage.ZERO, _) => "\"0\""
        case (RomImage.ONE, _)  => "\"1\""
        case (high, low)        => s"word($high downto $low)"
      }
      s"${field.name} <= ${parts.mkString(" & ")};"
    }
    val opening = Seq("process (aclk)", "begin", "  if rising_edge(aclk) then", "    if enable = '1' then")
    val table =
      "case to_integer(address) is" +: Text.indent(words :+ "when others => word <= (others => '0');") :+ "end case;"
    (
      Seq(s"signal word : unsigned(${padded - 1} downto 0);"),
      assignments ++ opening ++ table.map("      " + _) ++ Seq("    end if;", "  end if;", "end process;")
    )
  }
}

/**
 * A ROM in the block that is being built, and its fields by key. A field that never changes is a constant here and has
 * no port, and a ROM with nothing else is not built.
 *
 * @param purpose
 *   a sentence for the module's header
 * @param advance
 *   if the pipeline behind the ROM can stall, the cycles in which it moves
 * @param first
 *   the stage in which its word comes
 */
class Rom(
    name: String,
    purpose: String,
    image: RomImage,
    address: UInt,
    enable: Bool,
    advance: Option[Bool] = None,
    first: Int = 0
) {
  private val (stored, constant) = image.layout.asScala.toSeq.partition(_._2.asScala.exists(_ >= 0))
  private val module = Option.when(stored.nonEmpty) {
    val rom = Block.unreset(new RomModule(name, purpose, image, stored.map(_._1))).setName(name)
    rom.address := address.resize(rom.address.getWidth)
    rom.enable := enable
    rom
  }
  private val stages = mutable.Map[Field, Staged[UInt]]()

  /** A field in the stage that its key names. */
  def apply(field: Field): UInt = at(field, field.stage)

  def flag(field: Field): Bool = apply(field).asBool

  /** A field in any stage. Its users share the registers. */
  def at(field: Field, stage: Int): UInt =
    if (constant.exists(_._1 == field)) U(image.read(field, 0), field.width bits)
    else
      stages
        .getOrElseUpdate(field, new Staged(s"${name}_${field.name}", module.get.outputs(field), first, advance))
        .at(stage)
}
