<#macro speed label cycles latency>
<tr><td>${label}</td><td class="number">${count(cycles)}</td><td class="number">${count(latency)}</td><td class="number">${(k / cycles)?string("0.000")}</td><td class="number">${(100 * k / cycles)?string(",##0.0")}</td></tr>
</#macro>
<#macro unmeasured command>
<p class="note">Not measured on this RTL. <code>vsldpc ${command}</code> fills this in.</p>
</#macro>

<h2 id="timing">Timing</h2>
<p>At the default bus widths, with no stall on either side. Cycles a frame are sustained over back-to-back frames. Latency runs from the first beat in
to the last beat out. An iteration takes ${count(timing.cyclesPerIteration)} cycles of the decoder's time, and early stop leaves out those that are not needed.</p>
<table>
<tr><th>Core</th><th class="number">Cycles a frame</th><th class="number">Latency in cycles</th><th class="number">Message bits a cycle</th><th class="number">Mbit/s per 100 MHz</th></tr>
<@speed "Encoder" timing.encoderCyclesPerFrame timing.encoderLatency/>
<@speed "Decoder, all ${iterations} iterations" timing.decoderCyclesPerFrame timing.decoderLatency/>
</table>
<#list findings.cosim?filter(core -> core.diagram?has_content)>
<p>One frame through each core, as Verilator simulated this RTL. The top line numbers the cycles, a box is a beat that is taken, and a dashed break hides cycles.</p>
<#items as core>
<h3>${core.role?cap_first}</h3>
${core.diagram?no_esc}
</#items>
<#else>
<p class="note"><code>vsldpc cosim DIR</code> adds timing diagrams from its simulation of this RTL.</p>
</#list>

<h2 id="verification">Verification</h2>
<#list findings.cosim>
<p>Co-simulation in Verilator against the Java reference model, comparing every bit, the iteration count and the flags:
<#if findings.cosim[0].passed><span class="pass">passed</span><#else><span class="fail">FAILED</span></#if>.</p>
<table>
<tr><th>Core</th><th class="number">Frames</th><th class="number">Mismatches</th><th class="number">Seed</th></tr>
<#items as core>
<tr><td>${core.role?cap_first}</td><td class="number">${count(core.frames)}</td><td class="number">${count(core.mismatches)}</td><td class="number">${core.seed}</td></tr>
</#items>
</table>
<#else>
<@unmeasured "cosim DIR"/>
</#list>
<p class="note">The results on this page belong to the Verilog with this hash, which <code>sha256sum $(cat files.f) | sha256sum</code> prints:<br><code>${rtlHash}</code></p>

<h2 id="error-rate">Error rate</h2>
<#list findings.errorRates>
<p>From the bit-exact model of this decoder, with at most ${iterations} iterations. Errors count message bits.</p>
${findings.curve?no_esc}
<table>
<tr><#list ["Eb/N0 (dB)", "Frames", "Frame errors", "FER", "BER", "Mean iterations"] as heading><th class="number">${heading}</th></#list></tr>
<#items as point>
<tr><#list [point.ebn0?string("0.00"), count(point.frames), count(point.frameErrors), point.fer, point.ber, point.iterations?string("0.00")] as cell><td class="number">${cell}</td></#list></tr>
</#items>
</table>
<#else>
<@unmeasured "simulate DIR --ebn0 2:0.5:4"/>
</#list>

<h2 id="resources">Resources</h2>
<#list findings.synthesis>
<p>At the default parameters, from open tools. A vendor's tools will give other figures.</p>
<table>
<tr><th>Target</th><th>Core</th><th>Result</th><th>Flow</th></tr>
<#items as row>
<tr><td>${row.target}</td><td>${row.role?cap_first}</td><td><#list row.figures as figure>${count(figure.value)}&nbsp;${figure.unit?replace(" ", "\x00a0")}<#sep>, </#list></td><td class="note">${row.flow}</td></tr>
</#items>
</table>
<#else>
<@unmeasured "synth DIR --target xc7"/>
</#list>
