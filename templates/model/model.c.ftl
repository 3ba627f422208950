<#macro table declaration values>
static const ${declaration} = {
<#list values?chunk(14) as line>
  ${line?join(", ")},
</#list>
};
</#macro>
<#assign NAME = name?upper_case>
<@banner "//"/>
#include "${name}_model.h"

#include <stdlib.h>
#include <string.h>

enum {
  P = ${circulant},
  ROWS = ${rows},
  COLUMNS = ${columns},
  CIRCULANTS = ${tables.circulantColumn?size},
  MAX_DEGREE = ${tables.maxDegree},
  MAX_LLR = ${maxLlr},
  MAX_MESSAGE = ${maxMessage},
  MAX_POSTERIOR = ${maxPosterior},
  OFFSET = ${offset}  // in sixteenths
};

static const double LLR_SCALE = ${llrScale};

// H: block row r has circulants LAYER_START[r] up to LAYER_START[r + 1]; its check i meets bit (i + SHIFT) mod P of COLUMN.
<@table "int32_t LAYER_START[ROWS + 1]" tables.layerStart/>
<@table "int32_t COLUMN[CIRCULANTS]" tables.circulantColumn/>
<@table "int32_t SHIFT[CIRCULANTS]" tables.circulantShift/>
// The min-sum factor of each layer, in sixteenths.
<@table "int32_t FACTOR[ROWS]" tables.factors/>
<@table "uint8_t IS_SENT[COLUMNS]" tables.sent/>

// H made triangular. The first MESSAGE_BITS[c] bits of block column c carry the message. Each later bit i is the XOR
// of terms TERM_START[c] up to TERM_START[c + 1], where term t is bit (i - t) mod P of block column t / P.
<@table "int32_t MESSAGE_BITS[COLUMNS]" tables.messageBits/>
<@table "int32_t TERM_START[COLUMNS + 1]" tables.termStart/>
<@table "int32_t TERM[]" tables.terms + [0]/>

void ${name}_encode(const uint8_t message[${NAME}_K], uint8_t codeword[${NAME}_N]) {
  for (int32_t c = 0; c < COLUMNS; c++) {
    uint8_t *block = codeword + c * P;
    memcpy(block, message, (size_t)MESSAGE_BITS[c]);
    message += MESSAGE_BITS[c];
    for (int32_t i = MESSAGE_BITS[c]; i < P; i++) {
      uint8_t bit = 0;
      for (int32_t t = TERM_START[c]; t < TERM_START[c + 1]; t++) {
        int32_t delay = TERM[t] % P;
        bit ^= codeword[TERM[t] - delay + (i >= delay ? i - delay : i - delay + P)];
      }
      block[i] = bit;
    }
  }
}

void ${name}_message(const uint8_t codeword[${NAME}_N], uint8_t message[${NAME}_K]) {
  for (int32_t c = 0; c < COLUMNS; c++) {
    memcpy(message, codeword + c * P, (size_t)MESSAGE_BITS[c]);
    message += MESSAGE_BITS[c];
  }
}

void ${name}_puncture(const uint8_t codeword[${NAME}_N], uint8_t sent[${NAME}_TRANSMITTED]) {
  for (int32_t c = 0; c < COLUMNS; c++) {
    if (IS_SENT[c]) {
      memcpy(sent, codeword + c * P, P);
      sent += P;
    }
  }
}

int8_t ${name}_quantise(double llr) {
  // Volatile, because a fused multiply-add would round differently.
  volatile double scaled = (llr < 0 ? -llr : llr) * LLR_SCALE;
  int magnitude = scaled >= MAX_LLR ? MAX_LLR : scaled > 0 ? (int)(scaled + 0.5) : 0;
  return (int8_t)(llr < 0 ? -magnitude : magnitude);
}

static int32_t saturate(int32_t value, int32_t limit) {
  return value > limit ? limit : value < -limit ? -limit : value;
}

static int32_t bit_of(int32_t circulant, int32_t lane) {
  int32_t at = lane + SHIFT[circulant];
  return COLUMN[circulant] * P + (at < P ? at : at - P);
}

static int32_t correct(int32_t layer, int32_t extrinsic) {
  int32_t sixteenths = (extrinsic < 0 ? -extrinsic : extrinsic) * FACTOR[layer] - OFFSET;
  return sixteenths < 0 ? 0 : saturate(sixteenths / 16, MAX_MESSAGE);
}

typedef struct {
  int16_t posteriors[COLUMNS * P];
  int8_t messages[CIRCULANTS][P];
  int32_t extrinsics[MAX_DEGREE];
} workspace;

static void update_check(workspace *w, int32_t layer, int32_t lane) {
  const int32_t first = LAYER_START[layer], end = LAYER_START[layer + 1];
  int32_t least = MAX_MESSAGE, second = MAX_MESSAGE, least_edge = -1;
  int parity = 0;
  for (int32_t e = first; e < end; e++) {
    int32_t extrinsic = w->posteriors[bit_of(e, lane)] - w->messages[e][lane];
    int32_t magnitude = correct(layer, extrinsic);
    w->extrinsics[e - first] = extrinsic;
    parity ^= extrinsic < 0;
    if (magnitude < least) {
      second = least;
      least = magnitude;
      least_edge = e;
    } else if (magnitude < second) {
      second = magnitude;
    }
  }
  for (int32_t e = first; e < end; e++) {
    int32_t extrinsic = w->extrinsics[e - first];
    int32_t magnitude = e == least_edge ? second : least;
    int32_t message = parity ^ (extrinsic < 0) ? -magnitude : magnitude;
    w->messages[e][lane] = (int8_t)message;
    w->posteriors[bit_of(e, lane)] = (int16_t)saturate(extrinsic + message, MAX_POSTERIOR);
  }
}

static int satisfies_checks(const workspace *w) {
  for (int32_t layer = 0; layer < ROWS; layer++) {
    for (int32_t lane = 0; lane < P; lane++) {
      int parity = 0;
      for (int32_t e = LAYER_START[layer]; e < LAYER_START[layer + 1]; e++) {
        parity ^= w->posteriors[bit_of(e, lane)] < 0;
      }
      if (parity) return 0;
    }
  }
  return 1;
}

int ${name}_decode(const int8_t llrs[${NAME}_TRANSMITTED], int limit, int early_stop,
    uint8_t codeword[${NAME}_N], int *iterations) {
  workspace *w = (workspace *)calloc(1, sizeof(workspace));
  int pass = 0;
  if (!w) return -1;
  if (limit <= 0) limit = ${NAME}_ITERATIONS;
  for (int32_t bit = 0; bit < COLUMNS * P; bit++) {
    if (IS_SENT[bit / P]) w->posteriors[bit] = (int16_t)saturate(*llrs++, MAX_LLR);
  }
  for (*iterations = 0; *iterations < limit && !(pass && early_stop); ++*iterations) {
    for (int32_t layer = 0; layer < ROWS; layer++) {
      for (int32_t lane = 0; lane < P; lane++) update_check(w, layer, lane);
    }
    pass = satisfies_checks(w);
  }
  for (int32_t bit = 0; bit < COLUMNS * P; bit++) codeword[bit] = w->posteriors[bit] < 0;
  free(w);
  return pass;
}
