/* Windows' clocks and sleeps. */
#ifndef KETTLE_WIN32_TIMING_H
#define KETTLE_WIN32_TIMING_H

#include "types.h"

/* Declared here under names of their own, because time.h would take names such as `time` and
 * `clock`, which a program on Windows is free to use. */
struct KettleTime { long seconds, nanoseconds; };
#ifdef __cplusplus
extern "C" {
#endif
int kettleReadClock(int clock, struct KettleTime *now) __asm__("clock_gettime");
int kettleSleepFor(const struct KettleTime *span, struct KettleTime *left) __asm__("nanosleep");
#ifdef __cplusplus
}
#endif
enum { KETTLE_MONOTONIC_CLOCK = 1 };

typedef union _LARGE_INTEGER {
    __extension__ struct { DWORD LowPart; LONG HighPart; };
    LONGLONG QuadPart;
} LARGE_INTEGER, *PLARGE_INTEGER;

static inline void Sleep(DWORD milliseconds)
{
    struct KettleTime span = {(long) (milliseconds / 1000), (long) (milliseconds % 1000 * 1000000)};
    kettleSleepFor(&span, NULL);
}

static inline void _sleep(DWORD milliseconds) { Sleep(milliseconds); }

static inline BOOL QueryPerformanceFrequency(LARGE_INTEGER *ticksPerSecond)
{
    ticksPerSecond->QuadPart = 10000000;
    return TRUE;
}

static inline BOOL QueryPerformanceCounter(LARGE_INTEGER *ticks)
{
    struct KettleTime now = {0, 0};
    kettleReadClock(KETTLE_MONOTONIC_CLOCK, &now);
    ticks->QuadPart = now.seconds * 10000000LL + now.nanoseconds / 100;
    return TRUE;
}

static inline ULONGLONG GetTickCount64(void)
{
    LARGE_INTEGER ticks;
    QueryPerformanceCounter(&ticks);
    return (ULONGLONG) ticks.QuadPart / 10000;
}

static inline DWORD GetTickCount(void) { return (DWORD) GetTickCount64(); }
static inline DWORD GetCurrentTime(void) { return GetTickCount(); }
static inline DWORD timeGetTime(void) { return GetTickCount(); }

/* Linux's timers are already as fine as these ask for. */
static inline UINT timeBeginPeriod(UINT milliseconds) { return milliseconds == 0; }
static inline UINT timeEndPeriod(UINT milliseconds) { return milliseconds == 0; }

#endif
