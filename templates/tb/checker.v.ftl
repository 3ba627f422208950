<@banner "//"/>
//
// Watches a stream and compares it with the frames of a vector file, laid out as for the source. It also fails on an
// unknown value, on a beat that changes before it is taken, and on a beat after the last frame.
`timescale 1ns/1ps
`default_nettype none

module ${name}_tb_checker #(
  parameter FILE = "",
  parameter integer LINES = 1,
  parameter integer PORT_BITS = 8,
  parameter integer COLUMN_BITS = 8,
  parameter integer FRAME_BITS = 8,  // a frame that ends in the column of its last bit ends at that bit
  parameter integer BUS_BITS = 0
) (
  input  wire        aclk,
  input  wire        aresetn,
  input  wire [(BUS_BITS > 0 ? BUS_BITS : PORT_BITS)-1:0] tdata,
  input  wire        tvalid,
  input  wire        tready,
  input  wire        tlast,
  input  wire [31:0] tuser,
  output integer     frames,
  output wire        done,
  output reg         failed
);

  localparam integer WIDTH = BUS_BITS > 0 ? BUS_BITS : PORT_BITS;
  localparam integer STRIDE = BUS_BITS > 0 ? BUS_BITS : COLUMN_BITS;
  localparam integer COLUMNS = (FRAME_BITS - 1) / COLUMN_BITS + 1;

  reg [PORT_BITS+35:0] lines [0:LINES-1];
  initial $readmemh(FILE, lines);

  integer          first;  // the frame's first line
  integer          beat;
  reg              waiting;
  reg [WIDTH+32:0] offered;

  assign done = first == LINES;

  task fail(input [8*40-1:0] what);
    begin
      $display("FAIL: %0s, frame %0d, beat %0d: %0s", FILE, frames, beat, what);
      failed <= 1'b1;
    end
  endtask

  always @(posedge aclk) begin : check
    integer last, bits, i, at;
    reg ends;
    reg [WIDTH-1:0] expected;
    waiting <= aresetn && tvalid && !tready;
    offered <= {tuser, tlast, tdata};
    if (!aresetn) begin
      first <= 0;
      beat <= 0;
      frames <= 0;
      failed <= 1'b0;
    end else if (^{lines[0], lines[LINES-1]} === 1'bx || !lines[LINES-1][PORT_BITS]) begin
      fail("the vector file is missing or short");
    end else if (^{tvalid, tready} === 1'bx) begin
      fail("tvalid or tready is unknown");
    end else if (waiting && {tvalid, tuser, tlast, tdata} !== {1'b1, offered}) begin
      fail("a beat changed before it was taken");
    end else if (tvalid && done) begin
      fail("a beat came after the last frame");
    end else if (tvalid && tready) begin
      last = first;
      while (!lines[last][PORT_BITS]) last = last + 1;
      bits = last - first + 1 == COLUMNS ? FRAME_BITS : (last - first + 1) * COLUMN_BITS;
      ends = (beat + 1) * STRIDE >= bits;
      expected = 0;
      for (i = 0; i < STRIDE; i = i + 1) begin
        at = beat * STRIDE + i;
        if (at < bits) expected[i] = lines[first + at / COLUMN_BITS][at % COLUMN_BITS];
      end
      if (tdata !== expected) begin
        fail("wrong tdata");
        $display("  got      %h\n  expected %h", tdata, expected);
      end else if (tlast !== ends) begin
        fail("wrong tlast");
      end else if (ends && tuser !== lines[last][PORT_BITS+4 +: 32]) begin
        fail("wrong tuser");
        $display("  got      %h\n  expected %h", tuser, lines[last][PORT_BITS+4 +: 32]);
      end
      beat <= ends ? 0 : beat + 1;
      if (ends) begin
        first <= last + 1;
        frames <= frames + 1;
      end
    end
  end

endmodule

`default_nettype wire
