<#macro stream label shape unit>
<tr><td>${label}</td><td class="number">${count(shape.portBits)}</td><td class="number">${shape.columns}</td><td>${count(shape.units)} ${unit}</td></tr>
</#macro>

<h2 id="ports">Ports</h2>
<p>Each core has a clock <code>aclk</code>, a synchronous active-low reset <code>aresetn</code>, an input stream <code>s_axis_*</code> and an
output stream <code>m_axis_*</code>. A stream is <code>tdata</code>, <code>tvalid</code>, <code>tready</code>, <code>tlast</code> and
<code>tuser[31:0]</code>, with full backpressure. Frames leave in the order they came.</p>
<p>By default a beat is a block column: ${circulant} bits or LLRs from bit 0 up, padded with zeros.</p>
<table>
<tr><th>Stream</th><th class="number">Bits of tdata</th><th class="number">Beats a frame</th><th>A frame is</th></tr>
<@stream "Encoder in" encoder.input "message bits"/>
<@stream "Encoder out" encoder.output "codeword bits"/>
<@stream "Decoder in" decoder.input "LLRs, a byte each"/>
<@stream "Decoder out" decoder.output "message bits"/>
</table>
<table>
<tr><th>tuser</th><th>In, read on the first beat (all zero is a good default)</th><th>Out, valid with tlast</th></tr>
<tr><td>7:0</td><td>Frame id</td><td>The same id</td></tr>
<tr><td>15:8</td><td>Decoder: iteration limit up to 255, 0 for <code>MAX_ITERATIONS</code></td><td>Decoder: iterations run</td></tr>
<tr><td>16</td><td>Decoder: run all iterations, no early stop</td><td>Decoder: the decided codeword satisfies H</td></tr>
<tr><td>17</td><td>Decoder: send all ${count(n)} bits of the codeword, in ${columns} beats</td><td>Framing error</td></tr>
<tr><td>31:18</td><td>Reserved, 0</td><td>0</td></tr>
</table>
<p>An early tlast pads the frame with zeros, and a late one drops the surplus. Both set the framing error and leave the next frame unharmed.</p>

<h2 id="parameters">Parameters</h2>
<table>
<tr><th>Parameter</th><th class="number">Default</th><th>Meaning</th></tr>
<tr><td><code>MAX_ITERATIONS</code></td><td class="number">${iterations}</td><td>Decoder: the iteration limit of a frame that gives none, 1 to 255.</td></tr>
<tr><td><code>S_DATA_WIDTH</code></td><td class="number">0</td><td rowspan="2">Bits of <code>s_axis_tdata</code> and of <code>m_axis_tdata</code>. 0 is a block column a beat.
A multiple of 8 up to ${maxBus} packs the frame with no gaps from bit 0 up, and pads its last beat with zeros.<#if vhdl> Verilog tops only.</#if></td></tr>
<tr><td><code>M_DATA_WIDTH</code></td><td class="number">0</td></tr>
</table>
<p>An illegal value fails at elaboration. The decoder's architecture is fixed at generation:</p>
<table>
<tr><th>Lanes</th><td>${architecture.lanes}</td></tr>
<tr><th>Frames in flight</th><td>${timing.slots}</td></tr>
<tr><th>Columns a cycle</th><td>${architecture.columnsPerCycle}</td></tr>
</table>
<#if rams?has_content>
<h3>Memories</h3>
<p>Each RAM is a module of its own, which a macro may replace. On a rising edge of <code>aclk</code>, <code>write_enable</code> stores
<code>write_data</code> at <code>write_address</code>, and <code>read_enable</code> loads <code>read_data</code> from <code>read_address</code>;
otherwise <code>read_data</code> holds. The initial content does not matter, nor does the result of reading the word that is being written, or one past the end.</p>
<table>
<tr><th>Module</th><th class="number">Words</th><th class="number">Bits a word</th><th class="number">Instances</th></tr>
<#list rams as ram>
<tr><td><code>${ram.module}</code></td><td class="number">${count(ram.depth)}</td><td class="number">${count(ram.width)}</td><td class="number">${ram.instances}</td></tr>
</#list>
</table>
</#if>

<h2 id="llrs">LLRs</h2>
<p>An LLR is a two's complement byte, <strong>positive for bit 0</strong>: round(${llrScale} × ln(p(0) / p(1))). For BPSK that sends 0 as +1
over noise of variance σ², a sample y gives round(${llrScale} × 2y / σ²). The decoder saturates each byte to ±${maxLlr}.
For hard decisions, send a large magnitude such as ±${((maxLlr + 1) / 2)?floor}, never 0 and 1.</p>
<table>
<tr><th>Bits of an LLR, a check message, a posterior</th><td>${arithmetic.llrBits}, ${arithmetic.messageBits}, ${arithmetic.posteriorBits}</td></tr>
<tr><th>Min-sum factor, in sixteenths</th><td>${arithmetic.normalisation?join(", ")}</td></tr>
<tr><th>Offset, in sixteenths of a step</th><td>${offset}</td></tr>
</table>
