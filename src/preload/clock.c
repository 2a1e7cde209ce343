/* Gives the C library's clocks and sleeps Kettle's virtual time. `kettle run` preloads this into
 * headless programs, so that two runs draw the same even if they call srand(time(NULL)). */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <link.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

/* From libkettle, which is preloaded too. */
uint64_t kettleClockRead(void);
void kettleClockSleep(uint64_t nanoseconds);

#define NANOSECONDS 1000000000ull
/* Every run starts on 1 January 2024 at 10:09:00 UTC, and an hour after the machine did. */
#define CALENDAR_START (1704103740 * NANOSECONDS)
#define UPTIME_START (3600 * NANOSECONDS)
/* Longer sleeps are cut to this, so that sums of time cannot overflow. */
#define LONGEST_SLEEP_SECONDS (1ull << 28)

/* Kettle's own waits and time-outs need the real clock. Only its address tells it from the program. */
#define CALLED_BY_KETTLE is_kettles(__builtin_return_address(0))

static uintptr_t kettle_start, kettle_end;

static int find_kettles_code(struct dl_phdr_info *library, size_t size, void *function)
{
    (void) size;
    for (int i = 0; i < library->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &library->dlpi_phdr[i];
        uintptr_t start = library->dlpi_addr + segment->p_vaddr;
        if (segment->p_type != PT_LOAD || (uintptr_t) function - start >= segment->p_memsz) continue;
        kettle_start = start;
        kettle_end = start + segment->p_memsz;
        return 1;
    }
    return 0;
}

__attribute__((constructor)) static void find_kettle(void)
{
    dl_iterate_phdr(find_kettles_code, dlsym(RTLD_DEFAULT, "kettleClockRead"));
}

static bool is_kettles(void *code)
{
    return (uintptr_t) code >= kettle_start && (uintptr_t) code < kettle_end;
}

static uint64_t read_clock(clockid_t clock)
{
    bool is_calendar = clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE || clock == CLOCK_TAI;
    bool is_cpu_time = clock == CLOCK_PROCESS_CPUTIME_ID || clock == CLOCK_THREAD_CPUTIME_ID;
    return kettleClockRead() + (is_calendar ? CALENDAR_START : is_cpu_time ? 0 : UPTIME_START);
}

static struct timespec to_timespec(uint64_t nanoseconds)
{
    return (struct timespec){(time_t) (nanoseconds / NANOSECONDS), (long) (nanoseconds % NANOSECONDS)};
}

/* Only the main thread moves time on: a helper thread that naps in a loop would race through it. */
static void pass_time(uint64_t nanoseconds)
{
    uint64_t longest = LONGEST_SLEEP_SECONDS * NANOSECONDS;
    struct timespec span = to_timespec(nanoseconds);
    if (syscall(SYS_gettid) == syscall(SYS_getpid))
        kettleClockSleep(nanoseconds < longest ? nanoseconds : longest);
    else
        syscall(SYS_clock_nanosleep, CLOCK_MONOTONIC, 0, &span, NULL);
}

/* Returns an error number, as clock_nanosleep does. */
static int sleep_on(bool really, clockid_t clock, int flags, const struct timespec *span, struct timespec *left)
{
    if (really) return syscall(SYS_clock_nanosleep, clock, flags, span, left) == 0 ? 0 : errno;
    if (!span) return EFAULT;
    if (span->tv_sec < 0 || (uint64_t) span->tv_nsec >= NANOSECONDS) return EINVAL;
    uint64_t until = (uint64_t) span->tv_sec * NANOSECONDS + (uint64_t) span->tv_nsec;
    uint64_t now = flags & TIMER_ABSTIME ? read_clock(clock) : 0;
    if (until >= now) pass_time(until - now);
    return 0;
}

int clock_gettime(clockid_t clock, struct timespec *now)
{
    if (CALLED_BY_KETTLE) return (int) syscall(SYS_clock_gettime, clock, now);
    *now = to_timespec(read_clock(clock));
    return 0;
}

int timespec_get(struct timespec *now, int base)
{
    *now = to_timespec(read_clock(CLOCK_REALTIME));
    return base;
}

int gettimeofday(struct timeval *restrict now, void *restrict zone)
{
    struct timespec exact = to_timespec(read_clock(CLOCK_REALTIME));
    *now = (struct timeval){exact.tv_sec, exact.tv_nsec / 1000};
    if (zone) *(struct timezone *) zone = (struct timezone){0, 0};
    return 0;
}

time_t time(time_t *out)
{
    time_t now = to_timespec(read_clock(CLOCK_REALTIME)).tv_sec;
    if (out) *out = now;
    return now;
}

clock_t clock(void)
{
    return (clock_t) (read_clock(CLOCK_PROCESS_CPUTIME_ID) / (NANOSECONDS / CLOCKS_PER_SEC));
}

/* sys/timeb.h is deprecated, but old programs still call its function. */
struct timeb {
    time_t seconds;
    unsigned short milliseconds;
    short zone, is_summer;
};

int ftime(struct timeb *now)
{
    struct timespec exact = to_timespec(read_clock(CLOCK_REALTIME));
    *now = (struct timeb){exact.tv_sec, (unsigned short) (exact.tv_nsec / 1000000), 0, 0};
    return 0;
}

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *span, struct timespec *left)
{
    return sleep_on(CALLED_BY_KETTLE, clock, flags, span, left);
}

int nanosleep(const struct timespec *span, struct timespec *left)
{
    int error = sleep_on(CALLED_BY_KETTLE, CLOCK_MONOTONIC, 0, span, left);
    if (error) errno = error;
    return error ? -1 : 0;
}

int usleep(useconds_t microseconds)
{
    pass_time(microseconds * 1000ull);
    return 0;
}

unsigned int sleep(unsigned int seconds)
{
    pass_time(seconds * NANOSECONDS);
    return 0;
}
