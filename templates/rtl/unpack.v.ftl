<@banner "//"/>
//
// Cuts a packed frame into block columns. A funnel shifter as wide as the bus aligns one word a cycle, and the words
// shift into the column, so nothing as wide as a column needs a multiplexer.
// A frame whose tlast is early or late is padded with zeros or cut, and then gets one surplus column, from which the
// core learns of the framing error.
`timescale 1ns/1ps
`default_nettype none

module ${name}_unpack #(
  parameter integer BUS_BITS = 8,
  parameter integer COLUMN_BITS = 8,
  parameter integer FRAME_BITS = 8
) (
  input  wire                   aclk,
  input  wire                   aresetn,

  input  wire [BUS_BITS-1:0]    s_axis_tdata,
  input  wire                   s_axis_tvalid,
  output wire                   s_axis_tready,
  input  wire                   s_axis_tlast,
  input  wire [31:0]            s_axis_tuser,

  output wire [COLUMN_BITS-1:0] m_axis_tdata,
  output reg                    m_axis_tvalid,
  input  wire                   m_axis_tready,
  output reg                    m_axis_tlast,
  output reg  [31:0]            m_axis_tuser
);

  localparam integer LAST_BEAT = (FRAME_BITS - 1) / BUS_BITS;
  localparam integer LAST_COLUMN = (FRAME_BITS - 1) / COLUMN_BITS;
  localparam integer LAST_WORD = (COLUMN_BITS - 1) / BUS_BITS;
  // Every shift is a multiple of the largest power of two that divides both widths.
  localparam integer UNIT = (BUS_BITS | COLUMN_BITS) & -(BUS_BITS | COLUMN_BITS);
  localparam integer BUS_UNITS = BUS_BITS / UNIT;
  localparam integer TAIL_UNITS = (COLUMN_BITS - LAST_WORD * BUS_BITS) / UNIT;

  localparam integer BEAT_MSB = $clog2(LAST_BEAT + 2) - 1;
  localparam integer COLUMN_MSB = $clog2(LAST_COLUMN + 2) - 1;
  localparam integer WORD_MSB = $clog2(LAST_WORD + 2) - 1;
  localparam integer UNITS_MSB = $clog2(BUS_UNITS + 1) - 1;
  localparam integer WORDS_MSB = (LAST_WORD + 1) * BUS_BITS - 1;

  reg [BEAT_MSB:0]   beat;
  reg [COLUMN_MSB:0] column;
  reg [WORD_MSB:0]   word;
  reg [BUS_BITS-1:0] held;      // the latest beat
  reg [UNITS_MSB:0]  spare;     // how much of its top is still to be used
  reg [WORDS_MSB:0]  words;
  reg                ended;     // the frame's beats are in; zeros follow
  reg                faulty;    // its tlast was early or late
  reg                draining;  // dropping beats up to a late tlast
  reg                surplus;   // the surplus column is due

  wire last_beat = beat == LAST_BEAT[BEAT_MSB:0];
  wire last_word = word == LAST_WORD[WORD_MSB:0];
  wire frame_done = last_word && column == LAST_COLUMN[COLUMN_MSB:0];
  wire hungry = !last_word || spare < TAIL_UNITS[UNITS_MSB:0];
  wire output_free = !m_axis_tvalid || m_axis_tready;
  wire wants_beat = hungry && !ended;
  wire step = output_free && !surplus && (s_axis_tvalid || !wants_beat);
  wire take = step && wants_beat;
  wire faulty_now = faulty || (take && s_axis_tlast != last_beat);

  wire [BUS_BITS-1:0]         incoming = ended ? {BUS_BITS{1'b0}} : s_axis_tdata;
  wire [2*BUS_BITS-1:0]       funnel = {incoming, held} << (spare * UNIT);
  wire [WORDS_MSB+BUS_BITS:0] shifted = {funnel[2*BUS_BITS-1:BUS_BITS], words};
  wire                        unused_bits = |{funnel[BUS_BITS-1:0], shifted[BUS_BITS-1:0]};

  assign s_axis_tready = draining || (output_free && !surplus && wants_beat);
  assign m_axis_tdata = words[COLUMN_BITS-1:0];

  always @(posedge aclk) begin
    if (output_free) m_axis_tvalid <= 1'b0;
    if (draining && s_axis_tvalid && s_axis_tlast) draining <= 1'b0;

    if (take) begin
      if (beat == 0) m_axis_tuser <= s_axis_tuser;
      beat <= beat + 1'b1;
      ended <= last_beat || s_axis_tlast;
      draining <= last_beat && !s_axis_tlast;
      faulty <= faulty_now;
    end

    if (step) begin
      if (hungry) held <= incoming;
      words <= shifted[WORDS_MSB+BUS_BITS:BUS_BITS];
      word <= word + 1'b1;
      if (last_word) begin
        word <= 0;
        column <= column + 1'b1;
        spare <= spare - TAIL_UNITS[UNITS_MSB:0] + (hungry ? BUS_UNITS[UNITS_MSB:0] : 0);
        m_axis_tvalid <= 1'b1;
        m_axis_tlast <= frame_done && !faulty_now;
        surplus <= frame_done && faulty_now;
      end
    end

    if (surplus && output_free && !draining) begin
      m_axis_tvalid <= 1'b1;
      m_axis_tlast <= 1'b1;
      surplus <= 1'b0;
    end

    if (!aresetn || (step && frame_done)) begin
      beat <= 0;
      column <= 0;
      spare <= 0;
      ended <= 1'b0;
      faulty <= 1'b0;
    end

    if (!aresetn) begin
      word <= 0;
      draining <= 1'b0;
      surplus <= 1'b0;
      m_axis_tvalid <= 1'b0;
    end
  end

endmodule

`default_nettype wire
