<#macro signals wire prefix="" end="">
<#list ["tdata", "tvalid", "tready", "tlast", "tuser"] as signal>.${prefix}${signal}(${wire}_${signal})${signal?has_next?then((signal?index == 2)?then(",\n    ", ", "), end)}</#list></#macro>
<#macro bus wire bits>
  wire [${bits}-1:0] ${wire}_tdata;
  wire [31:0] ${wire}_tuser;
  wire ${wire}_tvalid, ${wire}_tready, ${wire}_tlast;
</#macro>
<#macro shape stream>.PORT_BITS(${stream.portBits}), .COLUMN_BITS(${stream.columnBits}), .FRAME_BITS(${stream.frameBits})</#macro>
<@banner "//"/>
//
// Self-checking testbench of both cores, with gaps at the inputs and backpressure at the outputs. Run it from the
// generated folder, where it finds tb/*.hex. It prints one PASS line, or FAIL and stops with an error.
`timescale 1ns/1ps
`default_nettype none

module ${name}_tb #(
  // 0: each core runs its own vectors. 1: the encoder feeds the decoder through a channel that flips bits.
  parameter integer LOOP = 0,
  // The data widths of the cores. In the loop, the decoder takes a byte for each bit that the encoder sends.
  parameter integer ENCODER_S_DATA_WIDTH = 0,
  parameter integer ENCODER_M_DATA_WIDTH = 0,
  parameter integer DECODER_S_DATA_WIDTH = 0,
  parameter integer DECODER_M_DATA_WIDTH = 0,
  // Seeds the gaps and the backpressure; 0 for none.
  parameter integer SEED = 1
);

  localparam integer LLR_BUS = LOOP != 0 ? 8 * ENCODER_M_DATA_WIDTH : DECODER_S_DATA_WIDTH;
  localparam integer MESSAGE_WIDTH = ENCODER_S_DATA_WIDTH > 0 ? ENCODER_S_DATA_WIDTH : ${encoder.input.portBits};
  localparam integer CODEWORD_WIDTH = ENCODER_M_DATA_WIDTH > 0 ? ENCODER_M_DATA_WIDTH : ${encoder.output.portBits};
  localparam integer LLR_WIDTH = LLR_BUS > 0 ? LLR_BUS : ${decoder.input.portBits};
  localparam integer DECODED_WIDTH = DECODER_M_DATA_WIDTH > 0 ? DECODER_M_DATA_WIDTH : ${decoder.output.portBits};
  // The most cycles that may pass with no beat on any port.
  localparam integer PATIENCE = ${bench.patience};

  reg aclk = 1'b0;
  integer cycle = 0;
  integer idle = 0;
  wire aresetn = cycle >= 4;
  initial forever #5 aclk = !aclk;

<@bus "message" "MESSAGE_WIDTH"/>
<@bus "codeword" "CODEWORD_WIDTH"/>
<@bus "llr" "LLR_WIDTH"/>
<@bus "decoded" "DECODED_WIDTH"/>
  wire [31:0] encoded_frames, decoded_frames;
  wire encoder_done, encoder_failed, decoder_done, decoder_failed, codeword_pause, decoded_pause;

  ${name}_tb_source #(
    .FILE("tb/encoder_in.hex"), .LINES(${bench.lines.encoder_in}), <@shape encoder.input/>,
    .BUS_BITS(ENCODER_S_DATA_WIDTH), .SEED(SEED * 32'h9e3779b1)
  ) messages (
    .aclk(aclk), .aresetn(aresetn),
    <@signals "message"/>
  );

  ${name}_encoder #(.S_DATA_WIDTH(ENCODER_S_DATA_WIDTH), .M_DATA_WIDTH(ENCODER_M_DATA_WIDTH)) encoder (
    .aclk(aclk), .aresetn(aresetn),
    <@signals "message" "s_axis_" ","/>
    <@signals "codeword" "m_axis_"/>
  );

  ${name}_tb_checker #(
    .FILE("tb/encoder_out.hex"), .LINES(${bench.lines.encoder_out}), <@shape encoder.output/>,
    .BUS_BITS(ENCODER_M_DATA_WIDTH)
  ) codewords (
    .aclk(aclk), .aresetn(aresetn), .frames(encoded_frames), .done(encoder_done), .failed(encoder_failed),
    <@signals "codeword"/>
  );

  generate
    if (LOOP == 0) begin : vectors
      assign codeword_tready = !codeword_pause;

      ${name}_tb_source #(
        .FILE("tb/decoder_in.hex"), .LINES(${bench.lines.decoder_in}), <@shape decoder.input/>,
        .BUS_BITS(LLR_BUS), .SEED(SEED * 32'h85ebca6b)
      ) llrs (
        .aclk(aclk), .aresetn(aresetn),
        .tdata(llr_tdata), .tvalid(llr_tvalid), .tready(llr_tready), .tlast(llr_tlast), .tuser(llr_tuser)
      );
    end else begin : channel
      // Bit b of frame f is flipped where b + f is a multiple of ${bench.flipPeriod}, and each bit becomes an LLR of +-${bench.loopLlr}.
      localparam integer BITS = LLR_WIDTH / 8;
      integer position = 0;
      wire unused_pause = codeword_pause;
      function [LLR_WIDTH-1:0] received(input [BITS-1:0] sent, input integer first);
        integer i;
        for (i = 0; i < BITS; i = i + 1) begin
          received[8*i +: 8] = sent[i] != ((first + i) % ${bench.flipPeriod} == 0) ? -8'd${bench.loopLlr} : 8'd${bench.loopLlr};
        end
      endfunction
      always @(posedge aclk) begin
        if (aresetn && llr_tvalid && llr_tready) position <= llr_tlast ? 0 : position + BITS;
      end
      assign llr_tdata = received(codeword_tdata[BITS-1:0], position + encoded_frames);
      assign llr_tvalid = aresetn && codeword_tvalid;
      assign llr_tlast = codeword_tlast;
      assign llr_tuser = encoded_frames;
      assign codeword_tready = llr_tready;
    end
  endgenerate

  ${name}_decoder #(.S_DATA_WIDTH(LLR_BUS), .M_DATA_WIDTH(DECODER_M_DATA_WIDTH)) decoder (
    .aclk(aclk), .aresetn(aresetn),
    <@signals "llr" "s_axis_" ","/>
    <@signals "decoded" "m_axis_"/>
  );

  ${name}_tb_checker #(
    .FILE(LOOP != 0 ? "tb/channel_out.hex" : "tb/decoder_out.hex"), .LINES(LOOP != 0 ? ${bench.lines.channel_out} : ${bench.lines.decoder_out}),
    <@shape decoder.output/>, .BUS_BITS(DECODER_M_DATA_WIDTH)
  ) results (
    .aclk(aclk), .aresetn(aresetn), .frames(decoded_frames), .done(decoder_done), .failed(decoder_failed),
    <@signals "decoded"/>
  );

  ${name}_tb_pauses #(.SEED(SEED * 32'hc2b2ae35)) codeword_pauses (.aclk(aclk), .aresetn(aresetn), .pause(codeword_pause));
  ${name}_tb_pauses #(.SEED(SEED * 32'h27d4eb2f)) decoded_pauses (.aclk(aclk), .aresetn(aresetn), .pause(decoded_pause));
  assign decoded_tready = !decoded_pause;

  wire moving = (message_tvalid && message_tready) || (codeword_tvalid && codeword_tready)
      || (llr_tvalid && llr_tready) || (decoded_tvalid && decoded_tready);

  task give_up;
`ifdef __ICARUS__
    $fatal(1);  // Its $stop waits for the keyboard.
`else
    $stop;
`endif
  endtask

  always @(posedge aclk) begin
    cycle <= cycle + 1;
    idle <= moving === 1'b1 ? 0 : idle + 1;
    if (aresetn && (encoder_failed || decoder_failed)) begin
      give_up;
    end else if (aresetn && encoder_done && decoder_done && idle == 32) begin
      $display("PASS: %0d frames encoded and %0d decoded in %0d cycles", encoded_frames, decoded_frames, cycle);
      $finish;
    end else if (idle == PATIENCE) begin
      $display("FAIL: no beat for %0d cycles, after %0d frames encoded and %0d decoded", idle, encoded_frames, decoded_frames);
      give_up;
    end
  end

endmodule

`default_nettype wire
