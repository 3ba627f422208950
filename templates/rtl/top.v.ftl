<#assign core = .data_model[role], top = name + "_" + role, decodes = role == "decoder">
<#macro stream prefix wire data end="" indent="  ">
${indent}  .${prefix}_axis_tdata(${data}),
<#list ["tvalid", "tready", "tlast", "tuser"] as signal>
${indent}  .${prefix}_axis_${signal}(${wire}_${signal})${signal?has_next?then(",", end)}
</#list>
</#macro>
<#macro link from to>
      assign ${to}_tdata = ${from}_tdata;
      assign ${to}_tvalid = ${from}_tvalid;
      assign ${from}_tready = ${to}_tready;
      assign ${to}_tlast = ${from}_tlast;
      assign ${to}_tuser = ${from}_tuser;
</#macro>
<@banner "//"/>
//
<#if decodes>
// Layered min-sum decoder: ${core.input.units} LLRs in, ${k} message bits out, over AXI4-Stream.
// An LLR is a two's complement byte, positive for bit 0: round(true LLR * ${llrScale}). The core saturates it to +-${maxLlr}.
<#else>
// Systematic encoder: ${k} message bits in, ${core.output.units} codeword bits out, over AXI4-Stream.
</#if>
// Frames leave in the order they came. An early or late tlast marks its own frame and harms no other.
//
//   tuser   in, on the first beat                  out, with tlast
//   7:0     frame id                               the same id
<#if decodes>
//   15:8    iteration limit, 0 for MAX_ITERATIONS  iterations run
//   16      no early stop                          the decided codeword satisfies H
//   17      send the whole codeword                framing error
<#else>
//   17                                             framing error
</#if>
`timescale 1ns/1ps
`default_nettype none

module ${top} #(
<#if decodes>
  // The iteration limit of a frame whose tuser[15:8] is 0: 1 to 255.
  parameter integer MAX_ITERATIONS = ${iterations},
</#if>
  // Bits of s_axis_tdata. 0: a block column a beat, ${core.input.columnBits} bits on a bus of ${core.input.portBits}, with no added logic.
  // A multiple of 8 up to ${maxBus}: the frame packed from bit 0 up, its last beat padded with zeros.
  parameter integer S_DATA_WIDTH = 0,
  // Bits of m_axis_tdata, likewise. 0: ${core.output.columnBits} bits on a bus of ${core.output.portBits}.
  parameter integer M_DATA_WIDTH = 0
) (
  input  wire aclk,
  input  wire aresetn,  // synchronous

  input  wire [(S_DATA_WIDTH > 0 ? S_DATA_WIDTH : ${core.input.portBits})-1:0] s_axis_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire        s_axis_tlast,
  input  wire [31:0] s_axis_tuser,

  output wire [(M_DATA_WIDTH > 0 ? M_DATA_WIDTH : ${core.output.portBits})-1:0] m_axis_tdata,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire        m_axis_tlast,
  output wire [31:0] m_axis_tuser
);

  wire [${core.input.portBits - 1}:0] in_tdata;
  wire [${core.output.portBits - 1}:0] out_tdata;
  wire [31:0] in_tuser, out_tuser;
  wire in_tvalid, in_tready, in_tlast, out_tvalid, out_tready, out_tlast;

  ${top}_core core (
    .aclk(aclk),
    .aresetn(aresetn),
<#if decodes>
    .max_iterations(MAX_ITERATIONS[7:0]),
</#if>
<@stream "s" "in" "in_tdata" ","/>
<@stream "m" "out" "out_tdata"/>
  );

  // Verilog-2005 has no $error, so an illegal parameter asks for a module that does not exist, named for the rule.
  generate
<#if decodes>
    if (MAX_ITERATIONS < 1 || MAX_ITERATIONS > 255) begin : illegal_iterations
      MAX_ITERATIONS_must_be_1_to_255 error ();
    end

</#if>
    if (S_DATA_WIDTH == 0) begin : column_input
<@link "s_axis" "in"/>
    end else if (S_DATA_WIDTH < 0 || S_DATA_WIDTH > ${maxBus} || S_DATA_WIDTH % 8 != 0) begin : illegal_input
      S_DATA_WIDTH_must_be_a_multiple_of_8_from_0_to_${maxBus} error ();
    end else begin : packed_input
      ${name}_unpack #(
        .BUS_BITS(S_DATA_WIDTH),
        .COLUMN_BITS(${core.input.columnBits}),
        .FRAME_BITS(${core.input.frameBits})
      ) unpack (
        .aclk(aclk),
        .aresetn(aresetn),
<@stream "s" "s_axis" "s_axis_tdata" "," "      "/>
<@stream "m" "in" "in_tdata[${core.input.columnBits - 1}:0]" "" "      "/>
      );
<#if core.input.portBits gt core.input.columnBits>
      assign in_tdata[${core.input.portBits - 1}:${core.input.columnBits}] = ${core.input.portBits - core.input.columnBits}'d0;
</#if>
    end

    if (M_DATA_WIDTH == 0) begin : column_output
<@link "out" "m_axis"/>
    end else if (M_DATA_WIDTH < 0 || M_DATA_WIDTH > ${maxBus} || M_DATA_WIDTH % 8 != 0) begin : illegal_output
      M_DATA_WIDTH_must_be_a_multiple_of_8_from_0_to_${maxBus} error ();
    end else begin : packed_output
      ${name}_pack #(
        .BUS_BITS(M_DATA_WIDTH),
        .COLUMN_BITS(${core.output.columnBits}),
        .FRAME_BITS(${core.output.frameBits})
      ) pack (
        .aclk(aclk),
        .aresetn(aresetn),
<@stream "s" "out" "out_tdata[${core.output.columnBits - 1}:0]" "," "      "/>
<@stream "m" "m_axis" "m_axis_tdata" "" "      "/>
      );
<#if core.output.portBits gt core.output.columnBits>
      wire unused_padding = |out_tdata[${core.output.portBits - 1}:${core.output.columnBits}];
</#if>
    end
  endgenerate

endmodule

`default_nettype wire
