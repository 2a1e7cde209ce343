/* The date and the time of day. windows.h leaves this out, because it needs time.h: `kettle cc`
 * adds it to the programs that use it. */
#ifndef KETTLE_WIN32_CALENDAR_H
#define KETTLE_WIN32_CALENDAR_H

#include <errno.h>
#include <time.h>

#include "types.h"

typedef struct _SYSTEMTIME {
    WORD wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds;
} SYSTEMTIME, *LPSYSTEMTIME;

static inline void kettleCalendar(struct tm *(*split)(const time_t *), SYSTEMTIME *out)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    const struct tm *date = split(&now.tv_sec);
    out->wYear = (WORD) (date->tm_year + 1900);
    out->wMonth = (WORD) (date->tm_mon + 1);
    out->wDayOfWeek = (WORD) date->tm_wday;
    out->wDay = (WORD) date->tm_mday;
    out->wHour = (WORD) date->tm_hour;
    out->wMinute = (WORD) date->tm_min;
    out->wSecond = (WORD) date->tm_sec;
    out->wMilliseconds = (WORD) (now.tv_nsec / 1000000);
}

static inline void GetLocalTime(SYSTEMTIME *out) { kettleCalendar(localtime, out); }
static inline void GetSystemTime(SYSTEMTIME *out) { kettleCalendar(gmtime, out); }
static inline int localtime_s(struct tm *out, const time_t *moment) { return localtime_r(moment, out) ? 0 : EINVAL; }
static inline int gmtime_s(struct tm *out, const time_t *moment) { return gmtime_r(moment, out) ? 0 : EINVAL; }

static inline int ctime_s(char *out, size_t size, const time_t *moment)
{
    return size >= sizeof "Mon Jan  1 00:00:00 2000\n" && ctime_r(moment, out) ? 0 : EINVAL;
}

#endif
