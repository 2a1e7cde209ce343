/* What Microsoft's C library adds to stdio.h for reading. */
#ifndef KETTLE_MSVC_SCANNING_H
#define KETTLE_MSVC_SCANNING_H

#include <limits.h>

#include "printing.h"

enum { KETTLE_SCAN_TARGETS = 32, KETTLE_SCAN_FORMAT_SIZE = 1024 };

/* A call of scanf_s, rewritten for scanf. */
struct KettleScan {
    char format[KETTLE_SCAN_FORMAT_SIZE];
    void *targets[KETTLE_SCAN_TARGETS];
};

/* Where the conversion whose letter is at `letter` ends. A set's first member may be a bracket. */
static inline const char *kettleConversionEnd(const char *letter)
{
    if (*letter != '[') return letter + (*letter != '\0');
    const char *members = letter + (letter[1] == '^' ? 2 : 1);
    const char *close = *members ? strchr(members + 1, ']') : NULL;
    return close ? close + 1 : members + strlen(members);
}

/* In scanf_s, a buffer's size follows the buffer among the arguments. In scanf, it is a width in
 * the format. Returns 0 if the format is too long. */
static inline int kettlePrepareScan(struct KettleScan *scan, const char *format, va_list arguments)
{
    size_t used = 0, targets = 0;
    memset(scan, 0, sizeof *scan);
    while (*format) {
        char width[16] = "";
        const char *start = format, *modifiers = format + 1, *end = format + 1;
        if (*format == '%') {
            const char *letter = modifiers + strspn(modifiers, "*0123456789hlLjzt");
            int stores = *modifiers != '*' && *letter != '%' && *letter != '\0';
            if (stores && targets == KETTLE_SCAN_TARGETS) return 0;
            if (stores) scan->targets[targets++] = va_arg(arguments, void *);
            if (stores && strchr("sc[", *letter)) {
                int size = va_arg(arguments, int), letters = *letter == 'c' ? size : size - (size > 0);
                long asked = strtol(modifiers, NULL, 10);
                /* As on Windows, the scan stops at a buffer with room for nothing. */
                if (size > 0 && letters == 0) return 1;
                /* A size below 1 has most likely been forgotten. */
                if (size > 0 && (asked > letters || (asked == 0 && *letter != 'c'))) {
                    itoa(letters, width, 10);
                    modifiers += strspn(modifiers, "0123456789");
                }
            }
            end = kettleConversionEnd(letter);
        }
        size_t room = sizeof scan->format - used;
        int length = snprintf(scan->format + used, room, "%c%s%.*s", *start, width, (int) (end - modifiers), modifiers);
        if (length < 0 || (size_t) length >= room) return 0;
        used += (size_t) length;
        format = end;
    }
    return 1;
}

/* Reads from `file`, or from `text` if there is no file. */
static inline int kettleScan(FILE *file, const char *text, const char *format, va_list arguments)
{
    struct KettleScan scan;
    if (!kettlePrepareScan(&scan, format, arguments) || (!file && !text)) return EOF;
#define KETTLE_FOUR(at) (at)[0], (at)[1], (at)[2], (at)[3]
#define KETTLE_SIXTEEN(at) KETTLE_FOUR(at), KETTLE_FOUR(at + 4), KETTLE_FOUR(at + 8), KETTLE_FOUR(at + 12)
    if (file) return fscanf(file, scan.format, KETTLE_SIXTEEN(scan.targets), KETTLE_SIXTEEN(scan.targets + 16));
    return sscanf(text, scan.format, KETTLE_SIXTEEN(scan.targets), KETTLE_SIXTEEN(scan.targets + 16));
#undef KETTLE_SIXTEEN
#undef KETTLE_FOUR
}

static inline int scanf_s(const char *format, ...)
{
    KETTLE_RETURN_WITH_ARGUMENTS(kettleScan(stdin, NULL, format, arguments));
}

static inline int fscanf_s(FILE *file, const char *format, ...)
{
    KETTLE_RETURN_WITH_ARGUMENTS(kettleScan(file, NULL, format, arguments));
}

static inline int sscanf_s(const char *text, const char *format, ...)
{
    KETTLE_RETURN_WITH_ARGUMENTS(kettleScan(NULL, text, format, arguments));
}

static inline char *gets_s(char *out, size_t size)
{
    if (!fgets(out, (int) size, stdin)) return NULL;
    out[strcspn(out, "\r\n")] = '\0';
    return out;
}

/* The standards have dropped it. */
#define gets(out) gets_s(out, INT_MAX)

static inline size_t fread_s(void *out, size_t size, size_t itemSize, size_t count, FILE *file)
{
    return itemSize != 0 && count <= size / itemSize ? fread(out, itemSize, count, file) : 0;
}

#ifdef __cplusplus
template <size_t N> char *gets_s(char (&out)[N]) { return gets_s(out, N); }
#endif

#endif
