package org.vsldpc.hdl.decoder

import org.vsldpc.hdl.Block
import org.vsldpc.hdl.Block.Noting
import org.vsldpc.hdl.blocks.Masks
import scala.jdk.CollectionConverters._
import spinal.core._

private[decoder] class ColumnAssembler(design: Blueprint)
    extends Block(
      "column_assembler",
      """puts a block column together from pieces of beats, for a code whose sent bits do not fill whole columns. An LLR
        |stays in the lane in which it came, so the column is held rotated; the first layer that reads it allows for that.
        |Lanes that no piece fills are 0.""".stripMargin
    ) {
  private val program = design.plan.load
  private val size = design.folding.largest

  val steps: Bool = input(Bool(), "a piece is given")
  val opens: Bool = input(Bool(), "it is its column's first")
  val ends: Bool = input(Bool(), "it is its column's last")
  val shortens: Bool = design.shortens generate input(Bool(), "its lanes are shortened bits")
  val first_lane: UInt = input(UInt(program.from.width bits), "the first lane that it fills")
  val end_lane: UInt = input(UInt(program.until.width bits), "the lane after its last")
  val turn: UInt =
    input(UInt(program.turn.width bits), "after a gap in a column, which rotation of the beat fills them")
  val piece: InputColumn = in(InputColumn(design))
  val full: Bool = output(RegInit(False), "the column is complete")
  val column: InputColumn = out(InputColumn(design))
  val taken: Bool = input(Bool(), "it is taken in this cycle")

  Block.section("The lanes of this piece")
  private val cuts = program.cuts.asScala.toSeq.map(_.intValue)
  val lanes: Bits =
    Masks.lanesFrom("from_first", first_lane, cuts, size) & ~Masks.lanesFrom("from_end", end_lane, cuts, size)
  private def only(condition: Bool, mask: Bits) = Mux(condition, mask, mask.getZero)
  val takes: Bits = only(steps && !piece.blank, lanes)
  private val turned = program.turns.asScala.toSeq.map { turn =>
    piece.bytes.dropLow(8 * turn.size) ## piece.bytes.takeLow(8 * turn.size).rotateRight(8 * turn.lanes)
  }
  val beat: Bits = CombInit(Block.pick(turn, turned)).note("the beat, turned")

  Block.section("The column")
  column.bytes := LaneRegister("byte", takes, only(steps && opens, ~takes), beat)
  if (design.shortens) {
    val marks = only(steps && shortens, lanes).setName("marks")
    column.shortened := LaneRegister("flag", marks, only(steps && opens, ~marks), ~marks.getZero)
  }
  column.blank := False
  column.bank := RegNextWhen(piece.bank, steps).setName("bank")
  column.place := RegNextWhen(piece.place, steps).setName("place")
  column.ends_frame := RegNextWhen(piece.ends_frame, steps).setName("ends_frame")
  when(taken)(full := False)
  when(steps && ends)(full := True)
  Block.check("column_is_kept", !steps || !full || taken, "no piece comes while a complete column waits")
}
