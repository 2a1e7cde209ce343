/* What Microsoft's C library adds to string.h and stdlib.h.
 *
 * Where Windows would stop the program for a buffer that is too small, the _s functions leave an
 * empty string and return ERANGE. In C++ they also take an array in place of a pointer and a size. */
#ifndef KETTLE_MSVC_STRINGS_H
#define KETTLE_MSVC_STRINGS_H

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef int errno_t;
typedef size_t rsize_t;

#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#define _TRUNCATE ((size_t) -1)
#define STRUNCATE 80
#define _MAX_PATH 260

#define stricmp strcasecmp
#define _stricmp strcasecmp
#define strcmpi strcasecmp
#define _strcmpi strcasecmp
#define strnicmp strncasecmp
#define _strnicmp strncasecmp
#define lstrlen strlen
#define lstrcpy strcpy
#define lstrcat strcat
#define lstrcmp strcmp
#define _strdup strdup
#define strtok_s strtok_r
#define strnlen_s strnlen
#define _isnan __builtin_isnan
#define _finite __builtin_isfinite
#define _hypot __builtin_hypot

static inline errno_t strncpy_s(char *out, size_t size, const char *text, size_t count)
{
    size_t length = 0;
    if (!out || size == 0 || !text) return EINVAL;
    while (length < count && text[length]) length++;
    errno_t result = length < size ? 0 : count == _TRUNCATE ? STRUNCATE : ERANGE;
    if (result) length = result == STRUNCATE ? size - 1 : 0;
    memmove(out, text, length);
    out[length] = '\0';
    return result;
}

static inline errno_t strncat_s(char *out, size_t size, const char *text, size_t count)
{
    const char *end = out ? (const char *) memchr(out, '\0', size) : NULL;
    if (!end) return EINVAL;
    size_t used = (size_t) (end - out);
    errno_t result = strncpy_s(out + used, size - used, text, count);
    if (result == ERANGE) out[0] = '\0';
    return result;
}

static inline errno_t strcpy_s(char *out, size_t size, const char *text) { return strncpy_s(out, size, text, size); }
static inline errno_t strcat_s(char *out, size_t size, const char *text) { return strncat_s(out, size, text, size); }

static inline errno_t memmove_s(void *out, size_t size, const void *source, size_t count)
{
    if (count > size) return ERANGE;
    memmove(out, source, count);
    return 0;
}
#define memcpy_s memmove_s

static inline errno_t mbstowcs_s(size_t *converted, wchar_t *out, size_t size, const char *text, size_t count)
{
    if (out && size == 0) return EINVAL;
    size_t length = mbstowcs(out, text, count < size ? count : size - 1);
    if (length == (size_t) -1) return EILSEQ;
    if (out) out[length] = L'\0';
    if (converted) *converted = length + 1;
    return 0;
}

static inline char *strrev(char *text)
{
    for (size_t left = 0, right = strlen(text); left + 1 < right; left++, right--) {
        char kept = text[left];
        text[left] = text[right - 1];
        text[right - 1] = kept;
    }
    return text;
}

static inline char *kettleMapLetters(char *text, int (*map)(int))
{
    for (char *letter = text; *letter; letter++) *letter = (char) map((unsigned char) *letter);
    return text;
}

static inline char *strupr(char *text) { return kettleMapLetters(text, toupper); }
static inline char *strlwr(char *text) { return kettleMapLetters(text, tolower); }

/* Only base 10 shows a sign. Other bases show the 32 bits of a negative number. */
static inline char *itoa(int value, char *out, int base)
{
    int negative = value < 0 && base == 10;
    unsigned int rest = negative ? 0u - (unsigned int) value : (unsigned int) value;
    char *end = out;
    if (base >= 2 && base <= 36) {
        do *end++ = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % (unsigned int) base];
        while (rest /= (unsigned int) base);
    }
    if (negative) *end++ = '-';
    *end = '\0';
    return strrev(out);
}

static inline errno_t _itoa_s(int value, char *out, size_t size, int base)
{
    char digits[8 * sizeof value + 1];
    return strcpy_s(out, size, itoa(value, digits, base));
}

#define _itoa itoa
#define ltoa itoa
#define _ltoa itoa
#define _ltoa_s _itoa_s
#define _strrev strrev
#define _strupr strupr
#define _strlwr strlwr
#define _gcvt gcvt

#ifdef __cplusplus
template <size_t N> errno_t strcpy_s(char (&out)[N], const char *text) { return strcpy_s(out, N, text); }
template <size_t N> errno_t strcat_s(char (&out)[N], const char *text) { return strcat_s(out, N, text); }
template <size_t N> errno_t _itoa_s(int value, char (&out)[N], int base) { return _itoa_s(value, out, N, base); }

template <size_t N> errno_t strncpy_s(char (&out)[N], const char *text, size_t count)
{
    return strncpy_s(out, N, text, count);
}

template <size_t N> errno_t strncat_s(char (&out)[N], const char *text, size_t count)
{
    return strncat_s(out, N, text, count);
}
#endif

#endif
