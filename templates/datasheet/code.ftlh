
<h2 id="code">Code</h2>
<table>
<tr><th>Message bits k</th><td>${count(k)}</td></tr>
<tr><th>Codeword bits n</th><td>${count(n)}<#if punctured?has_content>, of which ${count(transmitted)} are transmitted; block columns ${punctured?join(", ")} are not</#if></td></tr>
<tr><th>Rate</th><td>${(k / transmitted)?string("0.0000")}</td></tr>
<tr><th>H</th><td>${rows} × ${columns} blocks of size P = ${circulant}<#if symmetric>, vertically symmetric</#if>; rank ${count(n - k)} of ${count(rows * circulant)} checks</td></tr>
<tr><th>Girth</th><td><#if girth == 0>no cycle<#else>${girth}</#if></td></tr>
<tr><th>Fingerprint</th><td><code>${fingerprint}</code></td></tr>
</table>
${picture?no_esc}
<p class="note">The ones of H, with the bits that carry the message shaded.</p>
<#if exponents?has_content>
<p>Exponent e is the identity shifted right: its row i has a 1 in column (i + e) mod P. A dot is a zero block.</p>
<div class="scroll"><table class="exponents">
<#list exponents as row>
<tr><#list row as exponent><td><#if exponent lt 0>·<#else>${exponent}</#if></#list></tr>
</#list>
</table></div>
</#if>
<h3>Information positions</h3>
<div class="scroll"><table>
<tr><th>Message bits</th><th>are codeword bits</th></tr>
<#list runs as run>
<tr><#list [run.first, run.position] as start><td>${start}<#if run.last gt run.first> to ${start + run.last - run.first}</#if></td></#list></tr>
</#list>
</table></div>
