<@banner "//"/>
//
// Joins block columns into a packed frame, one bus word of a column a cycle. The source holds each column until it is
// used up, so no register here is wider than the bus.
// A frame that ends in the column of bit FRAME_BITS - 1 ends at that bit. Any other frame is made of whole columns.
`timescale 1ns/1ps
`default_nettype none

module ${name}_pack #(
  parameter integer BUS_BITS = 8,
  parameter integer COLUMN_BITS = 8,
  parameter integer FRAME_BITS = 8
) (
  input  wire                   aclk,
  input  wire                   aresetn,

  input  wire [COLUMN_BITS-1:0] s_axis_tdata,
  input  wire                   s_axis_tvalid,
  output wire                   s_axis_tready,
  input  wire                   s_axis_tlast,
  input  wire [31:0]            s_axis_tuser,

  output reg  [BUS_BITS-1:0]    m_axis_tdata,
  output reg                    m_axis_tvalid,
  input  wire                   m_axis_tready,
  output reg                    m_axis_tlast,
  output reg  [31:0]            m_axis_tuser
);

  localparam integer COLUMNS = (FRAME_BITS - 1) / COLUMN_BITS + 1;
  localparam integer SHORT_COLUMN = COLUMNS - 1;
  localparam integer SHORT_BITS = FRAME_BITS - SHORT_COLUMN * COLUMN_BITS;
  localparam integer LAST_WORD = (COLUMN_BITS - 1) / BUS_BITS;
  localparam integer SHORT_LAST_WORD = (SHORT_BITS - 1) / BUS_BITS;
  localparam integer TAIL = COLUMN_BITS - LAST_WORD * BUS_BITS;
  localparam integer SHORT_TAIL = SHORT_BITS - SHORT_LAST_WORD * BUS_BITS;

  localparam integer COLUMN_MSB = $clog2(COLUMNS + 1) - 1;
  localparam integer WORD_MSB = $clog2(LAST_WORD + 2) - 1;
  localparam integer FILL_MSB = $clog2(BUS_BITS);
  localparam integer PADDED_BITS = (LAST_WORD + 2) * BUS_BITS;
  localparam [PADDED_BITS-COLUMN_BITS-1:0] PADDING = 0;
  localparam [FILL_MSB:0] FULL = BUS_BITS[FILL_MSB:0];

  reg [COLUMN_MSB:0] column;    // stops at COLUMNS
  reg [WORD_MSB:0]   word;
  reg [BUS_BITS-1:0] pending;   // the start of the next beat, zero above it
  reg [FILL_MSB:0]   fill;      // its length
  reg                flushing;  // it ends the frame

  wire cut_short = s_axis_tlast && column == SHORT_COLUMN[COLUMN_MSB:0];
  wire last_word = word == (cut_short ? SHORT_LAST_WORD[WORD_MSB:0] : LAST_WORD[WORD_MSB:0]);
  wire frame_done = s_axis_tlast && last_word;
  wire output_free = !m_axis_tvalid || m_axis_tready;
  wire step = output_free && !flushing && s_axis_tvalid;

  wire [FILL_MSB:0]      size = !last_word ? FULL : cut_short ? SHORT_TAIL[FILL_MSB:0] : TAIL[FILL_MSB:0];
  wire [FILL_MSB:0]      total = fill + size;
  wire [PADDED_BITS-1:0] padded = {PADDING, s_axis_tdata};
  wire [BUS_BITS-1:0]    piece = padded[word * BUS_BITS +: BUS_BITS];
  wire [2*BUS_BITS-1:0]  joined = ({{BUS_BITS{1'b0}}, piece} << fill[FILL_MSB-1:0]) | {{BUS_BITS{1'b0}}, pending};
  wire                   beat_done = total >= FULL || frame_done;

  assign s_axis_tready = step && last_word;

  always @(posedge aclk) begin
    if (output_free) m_axis_tvalid <= 1'b0;

    if (step) begin
      m_axis_tvalid <= beat_done;
      m_axis_tdata <= joined[BUS_BITS-1:0];
      m_axis_tlast <= frame_done && total <= FULL;
      m_axis_tuser <= s_axis_tuser;
      flushing <= frame_done && total > FULL;
      pending <= beat_done ? joined[2*BUS_BITS-1:BUS_BITS] : joined[BUS_BITS-1:0];
      fill <= frame_done ? 0 : beat_done ? total - FULL : total;
      word <= last_word ? 0 : word + 1'b1;
      if (last_word && column != COLUMNS[COLUMN_MSB:0]) column <= column + 1'b1;
      if (frame_done) column <= 0;
    end

    if (flushing && output_free) begin
      m_axis_tvalid <= 1'b1;
      m_axis_tdata <= pending;
      m_axis_tlast <= 1'b1;
      pending <= {BUS_BITS{1'b0}};
      flushing <= 1'b0;
    end

    if (!aresetn) begin
      column <= 0;
      word <= 0;
      pending <= {BUS_BITS{1'b0}};
      fill <= 0;
      flushing <= 1'b0;
      m_axis_tvalid <= 1'b0;
    end
  end

endmodule

`default_nettype wire
