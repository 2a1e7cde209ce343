/* Measures, places and caps the memory of a test's process. */
#ifndef MEMORY_H
#define MEMORY_H

#include "check.h"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

static inline long bytes_in_use(void)
{
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* Nothing is mapped for a long way after it, so that an overrun would crash. */
static inline void *lonely_array(size_t bytes)
{
    static size_t place;
    place += (size_t) 1 << 42;
    void *array = mmap((void *) place, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(array == (void *) place);
    return array;
}

/* Allows so many bytes of address space more than the process has. */
static inline void cap_memory(size_t bytes)
{
    unsigned long pages = 0;
    FILE *status = fopen("/proc/self/statm", "r");
    CHECK(fscanf(status, "%lu", &pages) == 1);
    fclose(status);
    CHECK(!setrlimit(RLIMIT_AS, &(struct rlimit){pages * sysconf(_SC_PAGESIZE) + bytes, RLIM_INFINITY}));
}

static inline void lift_cap(void) { CHECK(!setrlimit(RLIMIT_AS, &(struct rlimit){RLIM_INFINITY, RLIM_INFINITY})); }

#endif
