/* The fuzzers' seeded numbers: mostly ordinary, and now and then wild. */
#ifndef RANDOM_H
#define RANDOM_H

#include "../c/memory.h"

#include <limits.h>
#include <stdint.h>

#define MAX_SMALL_INTEGER 70

/* More than Kettle takes on trust. */
#define ARRAY_BYTES (1 << 20)

static uint64_t state;

static inline unsigned random_below(unsigned limit)
{
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (state >> 33) % limit;
}

static inline int one_in(unsigned count) { return !random_below(count); }

#define ONE_OF(type, ...) ((type[]){__VA_ARGS__})[random_below(COUNT(((type[]){__VA_ARGS__})))]

static inline int small_integer(void)
{
    return one_in(4) ? (int) random_below(MAX_SMALL_INTEGER) - 2 : ONE_OF(int, 0, 0, 0, 1, 1, 2, 3, 4, 4, 8, 16);
}

static inline long any_integer(void)
{
    return one_in(25) ? ONE_OF(long, INT_MAX, INT_MIN, INT_MAX - 1, 1 << 30, -(1 << 30)) : small_integer();
}

static inline double any_float(void)
{
    if (one_in(30)) return ONE_OF(double, NAN, INFINITY, -INFINITY, 3e38, -1e30, 1e9, 1e-30, 1e-42, 1e300);
    return one_in(3) ? small_integer() : random_below(2401) / 1000.0 - 1.2;
}

/* Takes the seed from the command line, and returns the number of rounds. */
static inline int start_fuzzing(int argc, char **argv)
{
    if (argc != 3) fprintf(stderr, "usage: %s SEED ROUNDS\n", argv[0]), exit(EXIT_FAILURE);
    state = strtoull(argv[1], NULL, 10);
    return atoi(argv[2]);
}

/* For one round in four, the system gives no more memory, and most of what malloc has left is taken away. */
static inline void sometimes_starve(void (*round)(void))
{
    void *hoard = NULL;
    if (one_in(4)) {
        cap_memory(0);
        for (size_t size = 1 << 20, least = 16 << random_below(17); size >= least; size /= 2)
            for (void **block; (block = malloc(size)); hoard = block) *block = hoard;
    }
    round();
    lift_cap();
    for (void *next; hoard; hoard = next) next = *(void **) hoard, free(hoard);
}

#endif
