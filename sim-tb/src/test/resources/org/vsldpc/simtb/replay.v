// Replays, in a four-state simulator, the pins that the Verilator harness recorded. Registers and memories start as X,
// and so are the inputs that tvalid does not cover. After the first reset edge, tvalid and tready must equal the
// recording in every cycle, and tdata, tlast and tuser in every valid one.
`timescale 1ns / 1ps
module replay;
  parameter S_BITS = 8, M_BITS = 8;

  reg aclk = 1'b0, aresetn, s_valid, s_last, m_ready, want_s_ready, want_valid, want_last;
  reg [31:0] s_user, want_user;
  reg [S_BITS-1:0] s_data;
  reg [M_BITS-1:0] want_data;
  wire s_ready, m_valid, m_last;
  wire [31:0] m_user;
  wire [M_BITS-1:0] m_data;

  `TOP core (
      .aclk(aclk), .aresetn(aresetn),
      .s_axis_tvalid(s_valid), .s_axis_tready(s_ready), .s_axis_tlast(s_valid ? s_last : 1'bx),
      .s_axis_tuser(s_valid ? s_user : 32'bx), .s_axis_tdata(s_valid ? s_data : {S_BITS{1'bx}}),
      .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tlast(m_last),
      .m_axis_tuser(m_user), .m_axis_tdata(m_data)
  );

  integer file, cycle = 0, beats = 0;
  initial begin
    file = $fopen("pins.txt", "r");
    while ($fscanf(file, "%h %h %h %h %h %h %h %h %h %h %h", aresetn, s_valid, want_s_ready, s_last, s_user, s_data,
                   want_valid, m_ready, want_last, want_user, want_data) == 11) begin
      #4;
      if (cycle > 0 && ({s_ready, m_valid} !== {want_s_ready, want_valid}
                        || (m_valid && {m_last, m_user, m_data} !== {want_last, want_user, want_data}))) begin
        $display("cycle %0d differs: tready %b, tvalid %b, tlast %b, tuser %h, tdata %h", cycle, s_ready, m_valid,
                 m_last, m_user, m_data);
        $finish;
      end
      if (cycle > 0) beats = beats + (aresetn && m_valid && m_ready);
      #1 aclk = 1'b1;
      #5 aclk = 1'b0;
      cycle = cycle + 1;
    end
    $display("all %0d beats agree", beats);
    $finish;
  end
endmodule
