<@banner "//"/>
//
// Sends the frames of a vector file, with random gaps unless SEED is 0. A line of the file is a beat at the default
// bus width: 8 hex digits of tuser, one of tlast, then tdata. With BUS_BITS above 0 the frames are packed first.
`timescale 1ns/1ps
`default_nettype none

module ${name}_tb_source #(
  parameter FILE = "",
  parameter integer LINES = 1,
  parameter integer PORT_BITS = 8,    // of tdata in the file
  parameter integer COLUMN_BITS = 8,  // of those, the bits that are not padding
  parameter integer FRAME_BITS = 8,   // of a well-formed frame
  parameter integer BUS_BITS = 0,
  parameter [31:0] SEED = 1
) (
  input  wire        aclk,
  input  wire        aresetn,
  output reg  [(BUS_BITS > 0 ? BUS_BITS : PORT_BITS)-1:0] tdata,
  output reg         tvalid,
  input  wire        tready,
  output reg         tlast,
  output reg  [31:0] tuser
);

  localparam integer WIDTH = BUS_BITS > 0 ? BUS_BITS : PORT_BITS;
  localparam integer STRIDE = BUS_BITS > 0 ? BUS_BITS : COLUMN_BITS;  // frame bits a beat
  localparam integer COLUMNS = (FRAME_BITS - 1) / COLUMN_BITS + 1;
  localparam integer BEATS = (FRAME_BITS - 1) / STRIDE + 1;

  reg [PORT_BITS+35:0] lines [0:LINES-1];
  initial $readmemh(FILE, lines);

  integer first;  // the frame's first line
  integer beat;
  wire pause;
  ${name}_tb_pauses #(.SEED(SEED)) pauses (.aclk(aclk), .aresetn(aresetn), .pause(pause));

  function integer columns_from(input integer line);
    integer last;
    begin
      last = line;
      while (!lines[last][PORT_BITS]) last = last + 1;
      columns_from = last - line + 1;
    end
  endfunction

  // On a wide bus a short frame can fill as many beats as a good one. A late tlast then gives the same error.
  function integer beats_of(input integer columns);
    begin
      beats_of = (columns * COLUMN_BITS - 1) / STRIDE + 1;
      if (columns == COLUMNS) beats_of = BEATS;
      else if (beats_of == BEATS) beats_of = BEATS + 1;
    end
  endfunction

  function [WIDTH-1:0] data_of(input integer columns);
    integer i, at;
    begin
      data_of = 0;
      for (i = 0; i < STRIDE; i = i + 1) begin
        at = beat * STRIDE + i;
        if (at < columns * COLUMN_BITS) data_of[i] = lines[first + at / COLUMN_BITS][at % COLUMN_BITS];
      end
    end
  endfunction

  always @(posedge aclk) begin : send
    integer columns;
    if (!aresetn) begin
      first <= 0;
      beat <= 0;
      tvalid <= 1'b0;
    end else if (!tvalid || tready) begin
      tvalid <= first < LINES && !pause;
      if (first < LINES && !pause) begin
        columns = columns_from(first);
        tdata <= data_of(columns);
        tlast <= beat == beats_of(columns) - 1;
        // Only the first beat's tuser may count.
        tuser <= lines[first][PORT_BITS+4 +: 32] ^ (beat == 0 ? 32'h0 : 32'h3ffff);
        beat <= beat + 1;
        if (beat == beats_of(columns) - 1) begin
          first <= first + columns;
          beat <= 0;
        end
      end
    end
  end

endmodule

`default_nettype wire
