package org.vsldpc.hdl

import scala.util.matching.Regex

/** Rewrites one module of SpinalHDL's Verilog for people to read, without changing what it does. */
private[hdl] object ReadableVerilog {
  private val Temporary = """\b_zz_\w+""".r
  private val Definition = """(?m)^  assign (_zz_\w+) = (.*);\n""".r
  private val Declaration = """(?m)^  wire +(?:\[\d+:0\])? *(_zz_\w+);\n""".r
  private val Indexed = """\b(_zz_\w+)\[""".r
  private val Copied = """(?m)^  assign \w+ = (_zz_\w+);$""".r
  private val Slice = """\w+(\[\d+( : \d+)?\])?""".r

  def apply(module: String): String =
    inlineTemporaries(module).replaceAll(" : begin\n +([^\n;]+;)\n +end\n", " : $1\n")

  /** SpinalHDL makes a wire for each cast. One that is just a slice, or is just copied, has the same width in place. */
  private def inlineTemporaries(module: String): String = {
    val mentions = Temporary.findAllIn(module).toSeq.groupMapReduce(identity)(_ => 1)(_ + _)
    def named(pattern: Regex) = pattern.findAllMatchIn(module).map(_.group(1)).toSet
    val (indexed, copied) = (named(Indexed), named(Copied))
    // Its declaration, its definition and the copy.
    def onlyCopied(name: String) = copied(name) && mentions(name) == 3
    val inlined = Definition
      .findAllMatchIn(module)
      .map(found => found.group(1) -> found.group(2))
      .filter { case (name, value) => onlyCopied(name) || (Slice.matches(value) && !indexed(name)) }
      .toMap
    def drop(pattern: Regex, text: String) =
      pattern.replaceAllIn(text, found => if (inlined.contains(found.group(1))) "" else "$0")
    def expand(text: String): String =
      Temporary.replaceAllIn(text, found => inlined.get(found.matched).map(expand).fold("$0")(Regex.quoteReplacement))
    expand(drop(Declaration, drop(Definition, module)))
  }
}
