// `differs` rises when a mutant and the original show different things at their ports, under any inputs at all.
module proof (
    input               aclk,
    input               resets,
    input [`S_BITS-1:0] s_axis_tdata,
    input               s_axis_tvalid,
    input               s_axis_tlast,
    input [31:0]        s_axis_tuser,
    input               m_axis_tready,
    output              differs
);
  reg started = 1'b0;
  always @(posedge aclk) started <= 1'b1;
  wire aresetn = started && !resets;

  wire [1:0] ready, valid;
  wire [`M_BITS+32:0] beat0, beat1;

  original one (
      .*, .s_axis_tready(ready[0]), .m_axis_tvalid(valid[0]),
      .m_axis_tlast(beat0[0]), .m_axis_tuser(beat0[32:1]), .m_axis_tdata(beat0[`M_BITS+32:33])
  );
  mutant other (
      .*, .s_axis_tready(ready[1]), .m_axis_tvalid(valid[1]),
      .m_axis_tlast(beat1[0]), .m_axis_tuser(beat1[32:1]), .m_axis_tdata(beat1[`M_BITS+32:33])
  );

  // tuser counts only with tlast.
  wire beats_differ = beat0[`M_BITS+32:33] != beat1[`M_BITS+32:33] || beat0[0] != beat1[0]
      || (beat0[0] && beat0[32:1] != beat1[32:1]);
  assign differs = aresetn && (^ready || ^valid || (valid[0] && beats_differ));
endmodule
