// A core with all of its mutations built in, of which +mutant=N switches on one. 0 is the core as generated.
module mutants #(
    parameter S_BITS = 8, M_BITS = 8
) (
    input                aclk,
    input                aresetn,
    input  [S_BITS-1:0] s_axis_tdata,
    input                s_axis_tvalid,
    output               s_axis_tready,
    input                s_axis_tlast,
    input  [31:0]        s_axis_tuser,
    output [M_BITS-1:0] m_axis_tdata,
    output               m_axis_tvalid,
    input                m_axis_tready,
    output               m_axis_tlast,
    output [31:0]        m_axis_tuser
);
  reg [15:0] mutant;
  initial if (!$value$plusargs("mutant=%d", mutant)) mutant = 0;

  switchable core (.*);
endmodule
