/* Windows programs pass wide strings where Linux wants UTF-8. */
#ifndef KETTLE_WIDE_TEXT_H
#define KETTLE_WIDE_TEXT_H

#include <stddef.h>

enum { KETTLE_TEXT_SIZE = 4096 };

/* Encodes as much as fits into `out`, which it returns. */
static inline char *kettleNarrow(char *out, size_t size, const wchar_t *text)
{
    static const unsigned char lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    size_t used = 0;
    for (; text && *text; text++) {
        unsigned long code = (unsigned long) *text;
        size_t trailing = (size_t) ((code > 0x7F) + (code > 0x7FF) + (code > 0xFFFF));
        if (code > 0x10FFFF || used + trailing + 1 >= size) break;
        out[used++] = (char) (lead[trailing] | code >> 6 * trailing);
        while (trailing-- > 0) out[used++] = (char) (0x80 | (code >> 6 * trailing & 0x3F));
    }
    if (size > 0) out[used] = '\0';
    return out;
}

#endif
