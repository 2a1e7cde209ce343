/* The picture files of glaux.h. */
#ifndef KETTLE_AUX_IMAGES_H
#define KETTLE_AUX_IMAGES_H

#include <GL/gl.h>

#include "wide_text.h"

/* RGB bytes, bottom row first, without padding. The caller frees `data` and then the record. */
typedef struct _AUX_RGBImageRec {
    GLint sizeX, sizeY;
    unsigned char *data;
} AUX_RGBImageRec;

/* Reads a BMP file. On failure it says why on stderr, and returns NULL. */
#ifdef __cplusplus
extern "C"
#endif
AUX_RGBImageRec *auxDIBImageLoadA(const char *path);

static inline AUX_RGBImageRec *auxDIBImageLoadW(const wchar_t *path)
{
    char narrow[KETTLE_TEXT_SIZE];
    return auxDIBImageLoadA(kettleNarrow(narrow, sizeof narrow, path));
}

static inline AUX_RGBImageRec *auxDIBImageLoad(const char *path) { return auxDIBImageLoadA(path); }
#ifdef __cplusplus
static inline AUX_RGBImageRec *auxDIBImageLoad(const wchar_t *path) { return auxDIBImageLoadW(path); }
#endif

#endif
