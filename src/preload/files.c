/* Finds the textures and models that a program names as Windows would: in any letter case, with
 * either slash, and beside its sources. `kettle run` preloads this. C++ streams use fopen too. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>

/* From libkettle, which is preloaded too. */
bool kettleFindFile(const char *spelled, char *found, size_t size);

static FILE *open_forgivingly(const char *function, const char *path, const char *mode)
{
    FILE *(*open_exactly)(const char *, const char *) = dlsym(RTLD_NEXT, function);
    char found[PATH_MAX];
    FILE *file = open_exactly(path, mode);
    if (file || errno != ENOENT || mode[0] != 'r') return file;
    if (kettleFindFile(path, found, sizeof found)) return open_exactly(found, mode);
    errno = ENOENT;
    return NULL;
}

FILE *fopen(const char *path, const char *mode)
{
    return open_forgivingly("fopen", path, mode);
}

FILE *fopen64(const char *path, const char *mode)
{
    return open_forgivingly("fopen64", path, mode);
}
