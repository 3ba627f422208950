CAPI=2:
<@banner "#"/>
name: vsldpc:ldpc:${name}:${version}
description: "LDPC encoder and decoder for ${title}"

filesets:
  rtl:
    file_type: verilogSource-2005
    files:
<#list files as file>
      - ${file}
</#list>
<#if vhdl>
  vhdl:
    file_type: vhdlSource-2008
    files:
<#list vhdlFiles as file>
      - ${file}
</#list>
</#if>
  bench:
    file_type: verilogSource-2005
    files:
<#list bench.files as file>
      - ${file}
</#list>
<#list bench.lines?keys as vectors>
      - tb/${vectors}.hex: {file_type: user, copyto: tb/${vectors}.hex}
</#list>
  constraints:
    file_type: xdc
    files:
      - syn/${name}.xdc

parameters:
<#list ["MAX_ITERATIONS", "S_DATA_WIDTH", "M_DATA_WIDTH", "LOOP", "SEED"] as parameter>
  ${parameter}: {datatype: int, paramtype: vlogparam}
</#list>

targets:
  default:
    filesets: [${vhdl?then("vhdl", "rtl")}]
  sim:
    description: The self-checking testbench
    flow: sim
    flow_options: {tool: icarus}
    filesets: [rtl, bench]
    parameters: [LOOP, SEED]
    toplevel: ${name}_tb
<#list [encoder, decoder] as core>
<#assign parameters = "[" + (core.role == "decoder")?then("MAX_ITERATIONS, ", "") + "S_DATA_WIDTH, M_DATA_WIDTH]">
  lint_${core.role}:
    flow: lint
    flow_options: {tool: verilator, verilator_options: [-Wall]}
    filesets: [rtl]
    parameters: ${parameters}
    toplevel: ${name}_${core.role}
  synth_${core.role}:
    flow: vivado
    flow_options: {part: ${part}, pnr: none}
    filesets: [rtl, constraints]
    parameters: ${parameters}
    toplevel: ${name}_${core.role}
</#list>
