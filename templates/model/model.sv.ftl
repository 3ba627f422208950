<@banner "//"/>
//
// The C model for a SystemVerilog testbench. ${name}_model.h describes the functions; link ${name}_model.c.
`timescale 1ns/1ps

package ${name}_model;
  localparam int K = ${k};
  localparam int N = ${n};
  localparam int TRANSMITTED = ${transmitted};

  import "DPI-C" function void ${name}_encode(input byte unsigned message[K], output byte unsigned codeword[N]);
  import "DPI-C" function void ${name}_puncture(input byte unsigned codeword[N], output byte unsigned sent[TRANSMITTED]);
  import "DPI-C" function byte ${name}_quantise(input real llr);
  import "DPI-C" function int ${name}_decode(
      input byte llrs[TRANSMITTED], input int limit, input int early_stop, output byte unsigned codeword[N], output int iterations);
  import "DPI-C" function void ${name}_message(input byte unsigned codeword[N], output byte unsigned message[K]);
endpackage
