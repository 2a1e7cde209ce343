/* How long one thread takes just to write some bytes, over and over. Usage: traffic BYTES. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define ROUNDS 100

int main(int argc, char **argv)
{
    size_t size = argc > 1 ? strtoul(argv[1], NULL, 10) : 0;
    char *volatile memory = malloc(size);
    struct timespec start, end;
    if (!memory) return 2;
    memset(memory, 1, size);
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int round = 0; round < ROUNDS; round++) memset(memory, round, size);
    clock_gettime(CLOCK_MONOTONIC, &end);
    printf("milliseconds: %f\n", ((end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6) / ROUNDS);
    free(memory);
}
