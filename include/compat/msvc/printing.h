/* What Microsoft's C library adds to stdio.h for opening files and printing. */
#ifndef KETTLE_MSVC_PRINTING_H
#define KETTLE_MSVC_PRINTING_H

#include <stdarg.h>
#include <stdio.h>

#include "strings.h"

#define printf_s printf
#define fprintf_s fprintf
#define wsprintf sprintf
#define wsprintfA sprintf
#define _snprintf snprintf
#define _vsnprintf vsnprintf
#define _fileno fileno

static inline errno_t fopen_s(FILE **file, const char *path, const char *mode)
{
    if (!file || !path || !mode) return EINVAL;
    *file = fopen(path, mode);
    return *file ? 0 : errno;
}

static inline errno_t freopen_s(FILE **file, const char *path, const char *mode, FILE *old)
{
    *file = freopen(path, mode, old);
    return *file ? 0 : errno;
}

/* Prints at most `count` characters. Returns -1 if that cut the text short. */
static inline int vsnprintf_s(char *out, size_t size, size_t count, const char *format, va_list arguments)
{
    size_t room = count < size ? count + 1 : size;
    int length = vsnprintf(out, room, format, arguments);
    return length >= 0 && (size_t) length < room ? length : -1;
}

/* Leaves an empty string, and returns -1, if the text does not fit. */
static inline int vsprintf_s(char *out, size_t size, const char *format, va_list arguments)
{
    int length = vsnprintf_s(out, size, _TRUNCATE, format, arguments);
    if (length < 0 && size > 0) out[0] = '\0';
    return length;
}
#define _vsnprintf_s vsnprintf_s

/* The body of a variadic function that hands its `arguments`, after `format`, on to `call`. */
#define KETTLE_RETURN_WITH_ARGUMENTS(call) \
    va_list arguments; \
    va_start(arguments, format); \
    int result = call; \
    va_end(arguments); \
    return result

static inline int sprintf_s(char *out, size_t size, const char *format, ...)
{
    KETTLE_RETURN_WITH_ARGUMENTS(vsprintf_s(out, size, format, arguments));
}

static inline int _snprintf_s(char *out, size_t size, size_t count, const char *format, ...)
{
    KETTLE_RETURN_WITH_ARGUMENTS(vsnprintf_s(out, size, count, format, arguments));
}

#ifdef __cplusplus
template <size_t N> int vsprintf_s(char (&out)[N], const char *format, va_list arguments)
{
    return vsprintf_s(out, N, format, arguments);
}

template <size_t N> int vsnprintf_s(char (&out)[N], size_t count, const char *format, va_list arguments)
{
    return vsnprintf_s(out, N, count, format, arguments);
}

template <size_t N> int sprintf_s(char (&out)[N], const char *format, ...)
{
    KETTLE_RETURN_WITH_ARGUMENTS(vsprintf_s(out, N, format, arguments));
}

template <size_t N> int _snprintf_s(char (&out)[N], size_t count, const char *format, ...)
{
    KETTLE_RETURN_WITH_ARGUMENTS(vsnprintf_s(out, N, count, format, arguments));
}
#endif

#endif
