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
    default_tool: icarus
    filesets: [rtl, bench]
    parameters: [LOOP, SEED]
    toplevel: ${name}_tb
<#list [encoder, decoder] as core>
<#assign parameters = "[" + (core.role == "decoder")?then("MAX_ITERATIONS, ", "") + "S_DATA_WIDTH, M_DATA_WIDTH]">
  lint_${core.role}:
    default_tool: verilator
    filesets: [rtl]
    parameters: ${parameters}
    tools:
      verilator: {mode: lint-only, verilator_options: [-Wall]}
    toplevel: ${name}_${core.role}
  synth_${core.role}:
    default_tool: vivado
    filesets: [rtl, constraints]
    parameters: ${parameters}
    tools:
      vivado: {part: ${part}, pnr: none}
    toplevel: ${name}_${core.role}
</#list>
