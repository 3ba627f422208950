<@banner "//"/>
//
// Asks for a pause on about half of the cycles, but for a calm stretch now and then. SEED 0 never pauses.
`timescale 1ns/1ps
`default_nettype none

module ${name}_tb_pauses #(
  parameter [31:0] SEED = 1
) (
  input  wire aclk,
  input  wire aresetn,
  output wire pause
);

  reg  [31:0] state;
  reg  [7:0]  cycle;
  wire [31:0] once = state ^ (state << 13);  // xorshift32
  wire [31:0] twice = once ^ (once >> 17);

  assign pause = state[16] && cycle[7:6] != 2'd3;

  always @(posedge aclk) begin
    state <= aresetn ? twice ^ (twice << 5) : SEED;
    cycle <= aresetn ? cycle + 8'd1 : 8'd0;
  end

endmodule

`default_nettype wire
