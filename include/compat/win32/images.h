/* BMP files as GDI loads them, always at 24 bits a pixel. windows.h leaves this out, because it
 * needs gl.h: `kettle cc` adds it to the programs that use it. */
#ifndef KETTLE_WIN32_IMAGES_H
#define KETTLE_WIN32_IMAGES_H

#include <kettle/aux_images.h>
#include <stdlib.h>

#include "notice.h"
#include "types.h"

#define IMAGE_BITMAP 0
#define LR_LOADFROMFILE 0x10
#define LR_DEFAULTSIZE 0x40
#define LR_CREATEDIBSECTION 0x2000

/* Blue, green and red, bottom row first, with each row padded to four bytes. */
typedef struct tagBITMAP {
    LONG bmType, bmWidth, bmHeight, bmWidthBytes;
    WORD bmPlanes, bmBitsPixel;
    LPVOID bmBits;
} BITMAP;

/* Takes the image over. The handle is one block of memory: the record, and then its pixels. */
static inline HBITMAP kettleMakeBitmap(AUX_RGBImageRec *image)
{
    if (!image) return NULL;
    size_t width = (size_t) image->sizeX, height = (size_t) image->sizeY, stride = (3 * width + 3) / 4 * 4;
    BITMAP *bitmap = (BITMAP *) calloc(1, sizeof *bitmap + stride * height);
    if (bitmap) {
        BYTE *bits = (BYTE *) (bitmap + 1);
        BITMAP record = {0, image->sizeX, image->sizeY, (LONG) stride, 1, 24, bits};
        *bitmap = record;
        const BYTE *rgb = image->data;
        for (size_t y = 0; y < height; y++)
            for (size_t x = 0; x < width; x++, rgb += 3)
                for (size_t channel = 0; channel < 3; channel++) bits[y * stride + 3 * x + channel] = rgb[2 - channel];
    }
    free(image->data);
    free(image);
    return bitmap;
}

/* A program has no resources here, so only files load. */
#define LoadImage(module, path, kind, width, height, flags) \
    ((kind) == IMAGE_BITMAP && (flags) & LR_LOADFROMFILE ? kettleMakeBitmap(auxDIBImageLoad(path)) : NULL)
#define LoadImageA LoadImage
#define LoadImageW LoadImage
#define GetModuleHandle(name) ((HMODULE) NULL)

/* Loaders of textures often have a second way in, from resources. It finds none, and says so. */
typedef void *HRSRC, *HGLOBAL;
#define MAKEINTRESOURCE(number) ((char *) (uintptr_t) (WORD) (number))
#define RT_BITMAP MAKEINTRESOURCE(2)

static inline HRSRC FindResource(HMODULE module, const void *name, const void *kind)
{
    (void) module, (void) name, (void) kind;
    kettleNotice(KETTLE_NO_RESOURCES, "a program has no resources here: load the picture from its file");
    return NULL;
}

static inline HBITMAP LoadBitmap(HMODULE module, const void *name) { return FindResource(module, name, RT_BITMAP); }
static inline HGLOBAL LoadResource(HMODULE module, HRSRC found) { return (void) module, found; }
static inline void *LockResource(HGLOBAL resource) { return resource; }
static inline BOOL FreeResource(HGLOBAL resource) { return resource != NULL; }
#define FindResourceA FindResource
#define FindResourceW FindResource

static inline int GetObject(HGDIOBJ bitmap, int size, void *record)
{
    if (!bitmap || size < (int) sizeof(BITMAP)) return 0;
    memcpy(record, bitmap, sizeof(BITMAP));
    return sizeof(BITMAP);
}

static inline BOOL DeleteObject(HGDIOBJ object)
{
    free(object);
    return TRUE;
}

#endif
