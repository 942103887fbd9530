// The benchmark's C peer: a signed 16 x 16 multiplier, gate by gate, one operand pair in each bit of the widest vector.
// The exact product is updated by addition, and the metrics are population counts over the error's non-zero bit planes.
// Usage: sliced FIRST COUNT, which visits COUNT values of b from FIRST, each with every a.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#if defined(VECTOR_BITS)
#define WORDS (VECTOR_BITS / 64)
#elif defined(__AVX512F__)
#define WORDS 8
#elif defined(__AVX2__)
#define WORDS 4
#else
#define WORDS 2
#endif

#if defined(__AVX512F__)
#include <immintrin.h>
#endif

#define LANES (64 * WORDS)
#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 64")
typedef uint64_t plane __attribute__((vector_size(8 * WORDS)));

static const plane ZERO;

// Defines gates(a, b, p), where p is the output in the product's 32 columns.
#include "gates.h"

INLINE plane count_ones(plane x) {
#if defined(__AVX512VPOPCNTDQ__) && WORDS == 8
  return (plane)_mm512_popcnt_epi64((__m512i)x);
#elif defined(__AVX512VPOPCNTDQ__) && WORDS == 2
  return (plane)_mm_popcnt_epi64((__m128i)x);
#else
  for (int word = 0; word < WORDS; word++) x[word] = __builtin_popcountll(x[word]);
  return x;
#endif
}

INLINE int any(plane x) {
#if WORDS == 8
  return _mm512_test_epi64_mask((__m512i)x, (__m512i)x) != 0;
#else
  uint64_t all = 0;
  for (int word = 0; word < WORDS; word++) all |= x[word];
  return all != 0;
#endif
}

// Sums by power of two, and the largest error with the planes that spell it.
static plane sizes[32], squares[64], worst_planes[32];
static uint64_t worst;

INLINE void count(const plane *error, plane negative, const int width) {
  plane size[32], carry = negative, above = ZERO;
  UNROLLED for (int i = 0; i < width; i++) {
    const plane flipped = error[i] ^ negative;
    size[i] = flipped ^ carry;
    carry &= flipped;
    above = (size[i] & ~worst_planes[i]) | (above & ~(size[i] ^ worst_planes[i]));
    sizes[i] += count_ones(size[i]);
  }
  UNROLLED for (int column = 1; column <= 2 * width - 3; column++) {
    plane total = ZERO;
    UNROLLED for (int i = column < width ? 0 : column - width + 1; 2 * i < column; i++) {
      total += count_ones(size[i] & size[column - i]);
    }
    squares[column + 1] += total;
  }
  if (worst >> width || !any(above)) return;
  plane leaders = ~ZERO;
  worst = 0;
  UNROLLED for (int i = width - 1; i >= 0; i--) {
    const int set = any(leaders & size[i]);
    if (set) leaders &= size[i];
    worst |= (uint64_t)set << i;
    worst_planes[i] = ZERO - (uint64_t)set;
  }
}

INLINE void measure(const plane *exact, const plane *p) {
  plane error[33], borrow = ZERO, wrong = ZERO;
  UNROLLED for (int i = 0; i < 33; i++) {
    const plane x = exact[i < 32 ? i : 31], y = p[i < 32 ? i : 31];
    error[i] = x ^ y ^ borrow;
    borrow = (~x & y) | (~(x ^ y) & borrow);
    wrong |= error[i];
  }
  if (!any(wrong)) return;
  // Errors within [-2^k, 2^k) have sizes of at most k + 1 bits.
  plane beyond18 = ZERO, beyond21 = ZERO;
  UNROLLED for (int i = 21; i < 32; i++) beyond21 |= error[i] ^ error[32];
  UNROLLED for (int i = 18; i < 21; i++) beyond18 |= error[i] ^ error[32];
  if (any(beyond21)) count(error, error[32], 32);
  else if (any(beyond18)) count(error, error[32], 22);
  else count(error, error[32], 19);
}

static unsigned __int128 total(plane x) {
  unsigned __int128 sum = 0;
  for (int word = 0; word < WORDS; word++) sum += x[word];
  return sum;
}

int main(int, char **argv) {
  const int first = atoi(argv[1]), last = first + atoi(argv[2]);
  for (int block = -32768; block < 32768; block += LANES) {
    plane a[16] = {}, exact[32] = {};
    for (int lane = 0; lane < LANES; lane++) {
      const uint32_t value = block + lane, product = (block + lane) * first;
      for (int i = 0; i < 16; i++) a[i][lane / 64] |= (uint64_t)(value >> i & 1) << lane % 64;
      for (int i = 0; i < 32; i++) exact[i][lane / 64] |= (uint64_t)(product >> i & 1) << lane % 64;
    }
    for (int value = first; value < last; value++) {
      plane b[16], p[32], carry = ZERO;
      UNROLLED for (int i = 0; i < 16; i++) b[i] = ZERO - (uint64_t)(value >> i & 1);
      gates(a, b, p);
      measure(exact, p);
      UNROLLED for (int i = 0; i < 32; i++) {
        const plane x = exact[i], y = a[i < 16 ? i : 15];
        exact[i] = x ^ y ^ carry;
        carry = (x & y) | ((x ^ y) & carry);
      }
    }
  }
  unsigned __int128 sum_abs = 0, sum_squares = 0;
  for (int i = 0; i < 32; i++) sum_abs += total(sizes[i]) << i, sum_squares += total(sizes[i]) << 2 * i;
  for (int i = 0; i < 64; i++) sum_squares += total(squares[i]) << i;
  printf("%.17g %.17g %llu\n", (double)sum_abs, (double)sum_squares, (unsigned long long)worst);
}
