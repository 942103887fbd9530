// The benchmark's harness for peers that take one operand pair at a time: a signed 16 x 16 multiplier's exported RTL under
// Verilator, or its exported C model. Usage: pairwise FIRST COUNT, which visits COUNT values of b from FIRST, each with every a.
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#ifdef VERILATED
#include "Vmultiplier.h"
static Vmultiplier *model = new Vmultiplier;

static uint32_t multiplier(uint16_t a, uint16_t b) {
  model->a = a;
  model->b = b;
  model->eval();
  return model->p;
}
#else
#include "multiplier.c"
#endif

// Flattening lets the compiler vectorise the C model across values of a.
__attribute__((flatten)) int main(int, char **argv) {
  const int first = atoi(argv[1]), last = first + atoi(argv[2]);
  unsigned __int128 sum_abs = 0, sum_squares = 0;
  uint64_t worst = 0;
  for (int b = first; b < last; b++) {
    // These cannot overflow for errors under 2^24, and the benchmark checks the totals.
    uint64_t row_abs = 0, row_squares = 0;
    for (int a = -32768; a < 32768; a++) {
      const int32_t approximate = static_cast<uint32_t>(multiplier(a, b)) << SHIFT;
      const uint64_t size = std::llabs(int64_t{a * b} - approximate);
      row_abs += size;
      row_squares += size * size;
      worst = std::max(worst, size);
    }
    sum_abs += row_abs;
    sum_squares += row_squares;
  }
  printf("%.17g %.17g %llu\n", (double)sum_abs, (double)sum_squares, (unsigned long long)worst);
}
