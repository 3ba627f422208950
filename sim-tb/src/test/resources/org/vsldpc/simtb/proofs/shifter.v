// A cyclic shifter keeps its contract: for any data, any shift, any lane, stalled or not, from any state, lane i of
// `rotated` is lane (i + shift) mod SIZE of `data`, LATENCY enabled cycles later. A shifter that JOINS
// two inputs takes the lane from `other` when it is told to.
module proof (
    input                       aclk,
    input [`SIZE*`LANE_BITS-1:0] data,
    input [`SIZE*`LANE_BITS-1:0] other,
    input                       takes_other,
    input [15:0]                amount,
    input                       stalls
);
  (* anyconst *) reg [$clog2(`SIZE+1)-1:0] lane;
  wire enable = !(`STALLABLE && stalls);
  wire [`SIZE*`LANE_BITS-1:0] rotated;
  `INSTANCE

  // SHIFTS lists the shift of each amount, in 16 bits each.
  wire [16*`AMOUNTS-1:0] shifts = `SHIFTS;
  wire [15:0] sum = lane + shifts[16*amount+:16];
  wire [15:0] source = sum < `SIZE ? sum : sum - `SIZE;

  function [`LANE_BITS-1:0] lane_of(input [`SIZE*`LANE_BITS-1:0] word, input [15:0] index);
    integer i;
    begin
      lane_of = 0;
      for (i = 0; i < `SIZE; i = i + 1) if (index == i) lane_of = word[i*`LANE_BITS+:`LANE_BITS];
    end
  endfunction

  // What is due in each stage, below a bit that says whether anything is.
  wire [`LANE_BITS:0] due[0:`LATENCY];
  assign due[0] = {amount < `AMOUNTS, lane_of(`JOINS && takes_other ? other : data, source)};
  genvar stage;
  for (stage = 1; stage <= `LATENCY; stage = stage + 1) begin : pipeline
    reg [`LANE_BITS:0] held = 0;
    always @(posedge aclk) if (enable) held <= due[stage-1];
    assign due[stage] = held;
  end

  wire [`LANE_BITS:0] expected = due[`LATENCY];
  always @* if (lane < `SIZE && expected[`LANE_BITS]) assert (lane_of(rotated, lane) == expected[`LANE_BITS-1:0]);
endmodule
