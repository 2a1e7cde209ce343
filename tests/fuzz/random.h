/* The fuzzers' seeded numbers: mostly ordinary, and now and then wild. */
#ifndef RANDOM_H
#define RANDOM_H

#include "../c/check.h"

#include <limits.h>
#include <stdint.h>

#define MAX_SMALL_INTEGER 70

static uint64_t state;

static unsigned random_below(unsigned limit)
{
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (state >> 33) % limit;
}

static int one_in(unsigned count) { return !random_below(count); }

#define ONE_OF(type, ...) ((type[]){__VA_ARGS__})[random_below(COUNT(((type[]){__VA_ARGS__})))]

static int small_integer(void)
{
    return one_in(4) ? (int) random_below(MAX_SMALL_INTEGER) - 2 : ONE_OF(int, 0, 0, 0, 1, 1, 2, 3, 4, 4, 8, 16);
}

static long any_integer(void)
{
    return one_in(25) ? ONE_OF(long, INT_MAX, INT_MIN, INT_MAX - 1, 1 << 30, -(1 << 30)) : small_integer();
}

static double any_float(void)
{
    if (one_in(30)) return ONE_OF(double, NAN, INFINITY, -INFINITY, 3e38, -1e30, 1e9, 1e-30, 1e-42, 1e300);
    return one_in(3) ? small_integer() : random_below(2401) / 1000.0 - 1.2;
}

#endif
