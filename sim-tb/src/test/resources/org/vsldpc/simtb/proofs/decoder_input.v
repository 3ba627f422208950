// The decoder's input buffers neither lose nor repeat a beat, for all time, under any tvalid, tlast and resets, and
// however late the frames are taken and released. Each beat of a frame is written once, to its own column; a short
// frame's other columns are zeros; a long frame's surplus is not written; and no buffer is written before its release.
// One lane of two-bit LLRs stands for all.
module proof (
    input       aclk,
    input       resets,
    input       s_axis_tvalid,
    input       s_axis_tlast,
    input [1:0] llr,
    input       id,
    input       may_take,
    input       may_release
);
  reg started = 1'b0;
  always @(posedge aclk) started <= 1'b1;
  wire aresetn = started && !resets;

  wire [7:0] s_axis_tdata = {{6{llr[1]}}, llr[1], |llr}, max_iterations = 1;
  wire [31:0] s_axis_tuser = id;
  wire s_axis_tready, waiting, write_banks, request_run_all, request_whole, request_framing_error;
  wire [7:0] request_id, request_limit;
  wire [1:0] write_word, write_to_pair;
  // With one buffer the loader lacks these ports, and they read as zero.
  wire [`BUFFER_BITS:0] write_to_copy, buffer_index;
  localparam BUFFERS = 1 << `BUFFER_BITS;
  localparam [`BUFFER_BITS:0] MASK = BUFFERS - 1;

  // Frames that were begun on the bus, written whole, taken and released.
  reg [`BUFFER_BITS:0] begun = 0, written = 0, taken = 0, released = 0;
  wire takes = waiting && may_take, releases = may_release && released != taken;
  `INSTANCE

  reg [1:0] beat = 0, column = 0, due_word = 0, due_column = 0;
  reg [`BUFFER_BITS:0] due_frame = 0;
  reg [BUFFERS-1:0] ids = 0, errors = 0;
  reg due = 1'b0, due_last = 1'b0, padding = 1'b0;
  // The write port has no reset, so it may show one stale write after one, while every buffer is free.
  reg settled = 1'b0;
  always @(posedge aclk) settled <= aresetn;
  wire writes = write_banks && settled;
  wire accepts = s_axis_tvalid && s_axis_tready, keeps = accepts && beat < `COLUMNS;
  wire completes = writes && column == `COLUMNS - 1;

  always @(posedge aclk) begin
    {due, due_word, due_column, due_frame, due_last} <= {keeps, s_axis_tdata[1:0], beat, begun, s_axis_tlast};
    if (accepts) beat <= s_axis_tlast ? 0 : beat + keeps;
    if (accepts && s_axis_tlast) begun <= begun + 1;
    if (keeps && beat == 0) ids[begun & MASK] <= id;
    if (keeps) errors[begun & MASK] <= !(s_axis_tlast && beat == `COLUMNS - 1);
    if (writes) begin
      column <= completes ? 0 : column + 1;
      padding <= !completes && (padding || due_last);
    end
    written <= written + completes;
    taken <= taken + takes;
    released <= released + releases;
    if (!aresetn) {begun, written, taken, released, beat, column, due, padding} <= 0;
  end

  wire [`BUFFER_BITS:0] occupied = written - released, whole = written + completes;
  wire loses = due && !(writes && write_word == due_word && due_column == column && due_frame == written);
  wire invents = writes && !due && !(padding && write_word == 0);
  wire misplaces = writes && (write_to_pair != column || write_to_copy != (written & MASK) || occupied == BUFFERS);
  wire miscounts = waiting != (whole != taken);
  wire mislabels = waiting
      && (buffer_index != (taken & MASK) || request_id != ids[taken & MASK] || request_framing_error != errors[taken & MASK]);
  always @* if (aresetn) assert (!(loses || invents || misplaces || miscounts || mislabels));
endmodule
