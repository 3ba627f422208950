// The check unit updates one check as docs/arithmetic.md says: from any state, for any posteriors and old messages,
// with any edges absent, and with noise on each input in the cycles that do not use it.
// A layer takes READS cycles of BANKS edges. Cycle 0 is the stage before the first subtraction.
module proof (
    input aclk
);
  localparam EDGES = `READS * `BANKS, MAGNITUDE = `MESSAGE_BITS - 1, MAX_MESSAGE = (1 << MAGNITUDE) - 1;
  localparam BANK_BITS = $clog2(`BANKS), WIDE = `EXTRINSIC_BITS + 2;

  // The check: fixed for the whole proof, but anything at all.
  (* anyconst *) reg [EDGES*`POSTERIOR_BITS-1:0] posteriors;
  (* anyconst *) reg [EDGES-1:0] old_signs, absences;
  (* anyconst *) reg [`STATE_BITS-1:0] stored;
  (* anyconst *) reg first_iteration;
  (* anyconst *) reg [7:0] factor_choice, written, write_delay;
  always @* assume (factor_choice < `TABLES && written < `READS && write_delay < `READS);

  // ---- The specification ----
  wire [5*`TABLES-1:0] factors = `FACTORS;
  wire [4:0] factor = factors[5*factor_choice+:5];

  function [MAGNITUDE-1:0] correct(input signed [WIDE-1:0] value, input [4:0] sixteenths);
    reg signed [WIDE+9:0] scaled;
    begin
      scaled = (value < 0 ? -value : value) * $signed({1'b0, sixteenths}) - (`OFFSET);
      correct = scaled < 0 ? 0 : scaled >>> 4 > MAX_MESSAGE ? MAX_MESSAGE : scaled >>> 4;
    end
  endfunction

  function signed [WIDE-1:0] saturate(input signed [WIDE-1:0] value);
    saturate = value > `MAX_POSTERIOR ? `MAX_POSTERIOR : value < -`MAX_POSTERIOR ? -`MAX_POSTERIOR : value;
  endfunction

  // A state is {index of the least, second least, least}.
  function signed [WIDE-1:0] message(input [`STATE_BITS-1:0] state, input [15:0] index, input negative);
    begin
      message = state >> 2 * MAGNITUDE == index ? state[MAGNITUDE+:MAGNITUDE] : state[0+:MAGNITUDE];
      if (negative) message = -message;
    end
  endfunction

  wire signed [WIDE-1:0] extrinsics[0:EDGES-1], messages[0:EDGES-1];
  wire [EDGES*MAGNITUDE-1:0] magnitudes;
  wire [EDGES-1:0] signs;
  genvar e;
  for (e = 0; e < EDGES; e = e + 1) begin : edges
    wire signed [`POSTERIOR_BITS-1:0] value = posteriors[e*`POSTERIOR_BITS+:`POSTERIOR_BITS];
    wire signed [WIDE-1:0] old = first_iteration ? 0 : message(stored, e / `BANKS << BANK_BITS | e % `BANKS, old_signs[e]);
    assign extrinsics[e] = value - old;
    assign magnitudes[e*MAGNITUDE+:MAGNITUDE] = correct(extrinsics[e], factor);
    assign signs[e] = extrinsics[e] < 0;
    // Where the posteriors are too wide to saturate, the RTL keeps only the bits that a sum of messages can reach.
    always @* if (!absences[e]) begin
      assume (value <= `MAX_POSTERIOR && value >= -`MAX_POSTERIOR);
      assume (extrinsics[e] <= `MAX_EXTRINSIC && extrinsics[e] >= -`MAX_EXTRINSIC);
    end

    // The new message: the least magnitude, and the product of the signs, of all other edges.
    reg signed [WIDE-1:0] least;
    reg negative;
    integer other;
    always @* begin
      least = MAX_MESSAGE;
      negative = 0;
      for (other = 0; other < EDGES; other = other + 1)
        if (other != e && !absences[other]) begin
          if (magnitudes[other*MAGNITUDE+:MAGNITUDE] < least) least = magnitudes[other*MAGNITUDE+:MAGNITUDE];
          negative = negative ^ signs[other];
        end
    end
    assign messages[e] = negative ? -least : least;
  end

  // ---- The unit, fed as its contract asks ----
  reg [7:0] cycle = 0;
  always @(posedge aclk) cycle <= cycle + 1;

  // The read that is in each stage; none is if this is READS or more.
  wire [7:0] at_state = cycle, at_subtract = cycle - 1, at_look_up = cycle - `LOOK_UP, at_gather = cycle - `GATHER;
  wire [7:0] since_minima = cycle - (`READS - 1 + `CHOOSE);

  (* anyseq *) wire forget, restart, capture, mute;
  (* anyseq *) wire [7:0] old_position, position, table_index;
  (* anyseq *) wire [`BANKS-1:0] absent;
  (* anyseq *) wire [`STATE_BITS-1:0] old_state;
  wire [`STATE_BITS-1:0] new_state;
  reg [`STATE_BITS-1:0] to_store;
  always @(posedge aclk) if (since_minima == 0) to_store <= new_state;

  always @* begin
    if (at_state < `READS) assume (forget == first_iteration && old_state == stored && old_position == at_state);
    if (at_look_up < `READS) assume (table_index == factor_choice && absent == absences[at_look_up*`BANKS+:`BANKS]);
    if (at_gather < `READS) assume (restart == (at_gather == 0) && position == at_gather);
    if (cycle >= `GATHER + `READS) assume (capture == (at_gather == `READS));
    if (since_minima < `READS) assume (!mute);
  end

  genvar b;
  for (b = 0; b < `BANKS; b = b + 1) begin : bank
    (* anyseq *) wire old_negative;
    (* anyseq *) wire [`POSTERIOR_BITS-1:0] posterior;
    (* anyseq *) wire [`EXTRINSIC_BITS-1:0] fetched;
    (* anyseq *) wire [7:0] new_position;
    wire signed [`EXTRINSIC_BITS-1:0] extrinsic;
    wire signed [`POSTERIOR_BITS-1:0] updated;
    wire new_negative;
    wire [7:0] leaving = at_look_up * `BANKS + b, chosen = written * `BANKS + b;

    always @* begin
      if (at_state < `READS) assume (old_negative == old_signs[at_state*`BANKS+b]);
      if (at_subtract < `READS) assume (posterior == posteriors[(at_subtract*`BANKS+b)*`POSTERIOR_BITS+:`POSTERIOR_BITS]);
      if (since_minima == write_delay) assume (new_position == written && fetched == extrinsics[chosen][`EXTRINSIC_BITS-1:0]);

      if (at_look_up < `READS && !absences[leaving]) assert (extrinsic == extrinsics[leaving]);
      if (since_minima == write_delay + 1 && !absences[chosen]) begin
        assert (updated == saturate(extrinsics[chosen] + messages[chosen]));
        assert (message(to_store, written << BANK_BITS | b, new_negative) == messages[chosen]);
      end
    end
  end

  `INSTANCE
endmodule
