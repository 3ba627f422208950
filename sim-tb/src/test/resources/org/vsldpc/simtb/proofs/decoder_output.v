// The decoder's output buffers neither lose nor repeat a beat, for all time, under any tready and resets. While one
// buffer is sent, the other is written freely. Each frame's beats are its buffer's columns in order, the last has tlast
// and the frame's id, and no beat comes unasked. One lane stands for all.
module proof (
    input       aclk,
    input       resets,
    input       m_axis_tready,
    input       may_write,
    input [1:0] bank0_address_pair,
    input       bank0_address_copy,
    input       bank0_word,
    input       finishes,
    input       whole,
    input       id
);
  reg started = 1'b0;
  always @(posedge aclk) started <= 1'b1;
  wire aresetn = started && !resets;

  reg done = 1'b0, buffer_index = 1'b0, outcome_whole = 1'b0, frame_id = 1'b0, must_hold = 1'b0;
  wire [7:0] outcome_id = frame_id, outcome_iterations = 0, m_axis_tdata;
  wire outcome_pass = 1'b0, outcome_framing_error = 1'b0, sent, m_axis_tvalid, m_axis_tlast;
  wire [31:0] m_axis_tuser;
  wire bank0_writes = may_write && bank0_address_pair < `COLUMNS && !(done && bank0_address_copy == buffer_index);
  `INSTANCE

  // What was written to each word, if anything was.
  reg [7:0] words = 0, known = 0;
  reg [1:0] beat = 0;
  wire given = m_axis_tvalid && m_axis_tready;
  wire is_last = beat == (outcome_whole ? `COLUMNS : `MESSAGE_COLUMNS) - 1;

  always @(posedge aclk) begin
    if (bank0_writes) begin
      words[{bank0_address_copy, bank0_address_pair}] <= bank0_word;
      known[{bank0_address_copy, bank0_address_pair}] <= 1'b1;
    end
    if (!done || sent) {done, outcome_whole, frame_id} <= {finishes, whole, id};
    if (sent) buffer_index <= !buffer_index;
    if (given) beat <= is_last ? 0 : beat + 1;
    must_hold <= m_axis_tvalid && !m_axis_tready;
    if (!aresetn) {done, beat, must_hold} <= 0;
  end

  wire invents = m_axis_tvalid && !done;
  wire withdraws = must_hold && !m_axis_tvalid;
  wire miscounts = (m_axis_tvalid && m_axis_tlast != is_last) || sent != (given && is_last);
  wire corrupts = m_axis_tvalid && known[{buffer_index, beat}] && m_axis_tdata != words[{buffer_index, beat}];
  wire mislabels = m_axis_tvalid && m_axis_tlast && m_axis_tuser != frame_id;
  always @* if (aresetn) assert (!(invents || withdraws || miscounts || corrupts || mislabels));
endmodule
