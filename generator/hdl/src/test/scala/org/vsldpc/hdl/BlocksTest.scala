package org.vsldpc.hdl

import java.nio.file.{Files, Path}
import org.junit.jupiter.api.Assertions.{assertEquals, assertFalse}
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import org.vsldpc.hdl.blocks.{Divider, Ram, Rom, VariableShifter}
import org.vsldpc.plan.RtlOptions.Language
import org.vsldpc.plan.microcode.{Field, Program}
import org.vsldpc.plan.{Division, VariableShiftNetwork}
import scala.jdk.CollectionConverters._
import scala.jdk.OptionConverters._
import scala.util.Random
import spinal.core._

/** Each block gets a word of stimulus a cycle under Icarus, and is held to its definition. */
class BlocksTest {
  private class Harness(inputBits: Int, logic: Bits => Bits) extends Block("harness", "holds the block under test.") {
    val stimulus: Bits = input(Bits(inputBits bits), "what goes in")
    private val result = logic(stimulus)
    val response: Bits = output(Reg(Bits(result.getWidth bits)) init 0, "what comes out")
    response := result
  }

  /** Checks the responses that `expected` names, each `latency` cycles after its stimulus. */
  private def check(folder: Path, bits: Int, stimuli: Seq[BigInt], latency: Int)(logic: Bits => Bits)(
      expected: Int => Option[BigInt]
  ): Unit = {
    val bench = new Bench(folder)
    val files = bench.emit(new Harness(bits, logic))
    bench.run("verilator" +: "--lint-only" +: "-Wall" +: files: _*)
    assertFalse(files.exists(bench.read(_).contains("initial")))
    val steps = (stimuli ++ stimuli.take(latency))
      .map(word => s"""stimulus = $bits'd$word; #1 aclk = 1; #1 aclk = 0; $$display("%0d", unit.response);""")
    val opening =
      s"module bench; reg aclk = 0; reg [${bits - 1}:0] stimulus; test_x_harness unit(aclk, 1'b1, stimulus, );"
    Files.write(folder.resolve("bench.v"), (opening +: "initial begin" +: steps :+ "end endmodule").asJava)
    bench.run(Seq("iverilog", "-g2001", "-o", "bench", "bench.v") ++ files: _*)
    val responses = bench.run("vvp", "bench").linesIterator.toSeq.drop(latency)
    for (index <- stimuli.indices; value <- expected(index))
      assertEquals(value.toString, responses(index), s"step $index")
    bench.run("ghdl" +: "-a" +: bench.emit(new Harness(bits, logic), Language.VHDL): _*)
  }

  @Test def allFormsOfTheVariableShifterRotateEveryRing(@TempDir folder: Path): Unit = {
    def liftings(most: Int) = Seq(3, 5, 7, 9, 11, 13, 15, 16).flatMap(odd => Seq(odd, 4 * odd)).filter(_ <= most)
    val networks =
      Seq(Seq(1, 2), Seq(5, 18, 27), 2 to 24, 3 to 15, liftings(32), 3 +: (4 to 64 by 4)).map(sizes =>
        VariableShiftNetwork.of(sizes.map(Int.box).asJava)
      )
    val forms = networks.map(_.twoWay.toScala.map(form => (form.fineBits > 0, form.mergesInLastStage)))
    assertEquals(5, forms.distinct.size, forms.toString)
    for (network <- networks) {
      val random = new Random(1)
      val lanes = network.lanes
      val cases =
        for (size <- network.sizes.asScala.toSeq; amount <- 0 until size)
          yield (size.intValue, amount, BigInt(2 * lanes, random))
      val stimuli = cases.map { case (size, amount, data) => data << 16 | size << 8 | amount }
      check(folder, 2 * lanes + 16, stimuli, 3) { word =>
        val (size, amount, data) = (word(15 downto 8).asUInt, word(7 downto 0).asUInt, RegNext(word.dropLow(16)))
        VariableShifter("shifter", network, data, size, amount, Seq(1, network.stages.size), clears = true)
      } { index =>
        val (size, amount, data) = cases(index)
        Some((0 until size).map(lane => (data >> 2 * ((lane + amount) % size) & 3) << 2 * lane).sum)
      }
    }
  }

  @Test def theDividerDivides(@TempDir folder: Path): Unit = {
    val division = new Division(100, 3)
    val cases = for (dividend <- 0 to 100; divisor <- Seq(3, 4, 7, 50, 127)) yield (dividend, divisor)
    check(folder, 14, cases.map { case (dividend, divisor) => BigInt(dividend << 7 | divisor) }, division.latency) {
      word =>
        val (quotient, remainder) = Divider("divider", division, word(13 downto 7).asUInt, word(6 downto 0).asUInt)
        quotient ## remainder
    }(index => cases(index) match { case (dividend, divisor) => Some(dividend / divisor << 7 | dividend % divisor) })
  }

  @Test def aRomGivesEachFieldInItsStage(@TempDir folder: Path): Unit = {
    val (early, late, fixed) =
      (Field.bits("early", 4, 0, "n"), Field.bits("late", 7, 2, "n squared"), Field.bits("fixed", 2, 1, "2"))
    val program = new Program(List(early, late, fixed).asJava)
    (0 until 11).foreach(n => program.add(s"word $n").set(early, n).set(late, n * n).set(fixed, 2))
    check(folder, 4, (0 until 11).map(BigInt(_)), 3) { word =>
      val rom = new Rom("squares", "squares.", program.pack, word.asUInt, True)
      rom.at(early, 2) ## rom(late) ## rom(fixed)
    }(n => Some(n << 9 | n * n << 2 | 2))
  }

  @Test def memoriesKeepWhatIsWritten(@TempDir folder: Path): Unit = {
    val stimuli = (0 until 5).map(n => 1 << 7 | (9 + n) << 3 | n) ++ (0 until 5)
    check(folder, 8, stimuli.map(BigInt(_)), 1) { word =>
      val write = Ram.Write(word.msb, word(2 downto 0).asUInt, word(6 downto 3))
      Ram("large", "words.", 5, write, write.address) ## RegNext(
        Ram.registerFile("few", "words.", 5, write, write.address)
      )
    }(index => Option.when(index >= 5)((4 + index) * 17))
  }
}
