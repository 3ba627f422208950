<#assign NAME = name?upper_case>
<@banner "//"/>
//
// Bit-exact C99 model of both cores. A bit is a byte of 0 or 1. There is no state, so any thread may call.
#ifndef ${NAME}_MODEL_H
#define ${NAME}_MODEL_H

#include <stdint.h>

#define ${NAME}_K ${k}  // message bits
#define ${NAME}_N ${n}  // codeword bits, punctured ones included
#define ${NAME}_TRANSMITTED ${transmitted}  // bits that the encoder sends, and LLRs that the decoder takes
#define ${NAME}_ITERATIONS ${iterations}  // the default of MAX_ITERATIONS

#ifdef __cplusplus
extern "C" {
#endif

// The codeword that has the message at the information positions.
void ${name}_encode(const uint8_t message[${NAME}_K], uint8_t codeword[${NAME}_N]);

// The bits of a codeword that the encoder sends.
void ${name}_puncture(const uint8_t codeword[${NAME}_N], uint8_t sent[${NAME}_TRANSMITTED]);

// The decoder's input for a true LLR, ln(p(0) / p(1)): scaled, rounded with halves away from zero, and saturated.
int8_t ${name}_quantise(double llr);

// Decodes a frame with at most `limit` iterations, or ${NAME}_ITERATIONS if that is 0.
// Returns 1 if the decided codeword satisfies H, 0 if not, and -1 if memory ran out.
int ${name}_decode(const int8_t llrs[${NAME}_TRANSMITTED], int limit, int early_stop,
    uint8_t codeword[${NAME}_N], int *iterations);

// The message bits of a codeword.
void ${name}_message(const uint8_t codeword[${NAME}_N], uint8_t message[${NAME}_K]);

#ifdef __cplusplus
}
#endif

#endif
