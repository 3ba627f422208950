// The two halves of an edge's arithmetic are those of docs/arithmetic.md: from any state, for all values in range, with
// every input free in every cycle. With SHORTENS, a flag above a value says that its bit has no edge.
module proof (
    input aclk
);
  localparam WIDE = `EXTRINSIC_BITS + 2;

  // LEVELS lists what each stored magnitude stands for, in 8 bits each.
  function signed [WIDE-1:0] message(input negative, input [`MAGNITUDE_BITS-1:0] stored);
    begin
      message = `LEVELS >> 8 * stored & 255;
      if (negative) message = -message;
    end
  endfunction

  // A state is {place of the least, second least, least}, and the edge that had the least gets the second.
  function [`MAGNITUDE_BITS-1:0] magnitude_for(input [`STATE_BITS-1:0] state, input [`STATE_BITS-1:0] place);
    magnitude_for = state >> 2 * `MAGNITUDE_BITS == place ? state >> `MAGNITUDE_BITS : state;
  endfunction

  reg [1:0] age = 0;
  always @(posedge aclk) if (age < 3) age <= age + 1;

  // ---- The extrinsic unit: take out the old message, and correct the magnitude ----
  if (1) begin : first
    (* anyseq *) wire no_old, is_llr, old_negative, absent;
    (* anyseq *) wire [`STATE_BITS-1:0] index, old_state;
    (* anyseq *) wire [`POSTERIOR_BITS:0] posterior;
    (* anyseq *) wire [7:0] table_index;
    wire [`EXTRINSIC_BITS:0] extrinsic;
    wire [`MAGNITUDE_BITS:0] leaf;
    always @* assume (table_index < `TABLES && index >> `STATE_BITS - 2 * `MAGNITUDE_BITS == 0);
    `EXTRINSIC_UNIT

    reg signed [WIDE-1:0] old, difference, due;
    reg shortened, in_range, was_in_range;
    wire signed [WIDE-1:0] llr = $signed(posterior[`POSTERIOR_BITS-`LATE_SIGN_BITS-1:0]);
    wire signed [WIDE-1:0] stored = $signed(posterior[`POSTERIOR_BITS-1:0]);
    wire signed [WIDE-1:0] next = (is_llr ? llr : stored) - old;
    wire [4:0] factor = `FACTORS >> 8 * table_index;
    wire signed [WIDE+9:0] scaled = (difference < 0 ? -difference : difference) * $signed({1'b0, factor}) - (`OFFSET);
    wire signed [WIDE+9:0] corrected = scaled < 0 ? 0 : scaled >>> 4;
    reg due_negative;
    integer i;
    always @(posedge aclk) begin
      old <= no_old ? 0 : message(old_negative, magnitude_for(old_state, index));
      difference <= next;
      shortened <= `SHORTENS && posterior[`POSTERIOR_BITS];
      in_range <= next <= `MAX_EXTRINSIC && next >= -`MAX_EXTRINSIC;
      was_in_range <= in_range || absent || shortened;
      // The nearest level, and of two the lower. An edge that is not there is a certain 0.
      due_negative <= !(absent || shortened) && difference < 0;
      due <= 0;
      for (i = 1; i < 1 << `MAGNITUDE_BITS; i = i + 1)
        if (absent || shortened || 2 * corrected > message(0, i - 1) + message(0, i)) due <= message(0, i);
    end

    always @* begin
      if (age >= 2 && in_range) assert ($signed(extrinsic[`EXTRINSIC_BITS-1:0]) == difference);
      if (age >= 2 && `SHORTENS) assert (extrinsic[`EXTRINSIC_BITS] == shortened);
      if (age >= 3 && was_in_range) assert (leaf[`MAGNITUDE_BITS] == due_negative && message(0, leaf) == due);
    end
  end

  // ---- The update unit: choose the new message, add it and saturate ----
  if (1) begin : second
    (* anyseq *) wire no_new, uses_pending, parity;
    (* anyseq *) wire [`STATE_BITS-1:0] index, state;
    (* anyseq *) wire [`MAGNITUDE_BITS:0] pending;
    (* anyseq *) wire [`EXTRINSIC_BITS:0] extrinsic;
    wire [`POSTERIOR_BITS:0] posterior;
    wire [`MAGNITUDE_BITS:0] chosen;
    wire decision, negative;
    always @* assume (index >> `STATE_BITS - 2 * `MAGNITUDE_BITS == 0);
    `UPDATE_UNIT

    wire signed [WIDE-1:0] value = $signed(extrinsic[`EXTRINSIC_BITS-1:0]);
    reg signed [WIDE-1:0] added, earlier;
    reg shortened;
    always @(posedge aclk) begin
      added <= no_new ? 0
          : `MERGES && uses_pending ? message(pending[`MAGNITUDE_BITS], pending)
          : message(parity ^ value < 0, magnitude_for(state, index));
      earlier <= value;
      shortened <= `SHORTENS && extrinsic[`EXTRINSIC_BITS];
    end

    wire signed [WIDE-1:0] sum = earlier + added;
    wire signed [WIDE-1:0] limited = sum > `MAX_POSTERIOR ? `MAX_POSTERIOR : sum < -`MAX_POSTERIOR ? -`MAX_POSTERIOR : sum;
    always @* if (age >= 1 && earlier <= `MAX_EXTRINSIC && earlier >= -`MAX_EXTRINSIC) begin
      assert ($signed(posterior[`POSTERIOR_BITS-1:0]) == limited && decision == (sum < 0 && !shortened));
      assert (added == 0 || negative == added < 0);
      if (`SHORTENS) assert (posterior[`POSTERIOR_BITS] == shortened);
      if (`MERGES) assert (message(chosen[`MAGNITUDE_BITS], chosen) == added);
    end
  end
endmodule
