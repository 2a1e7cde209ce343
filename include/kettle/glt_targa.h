/* The TGA files of gltools.h: uncompressed, with 8, 24 or 32 bits a pixel. */
#ifndef KETTLE_GLT_TARGA_H
#define KETTLE_GLT_TARGA_H

#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>

/* Where the header keeps each field. Sizes take two bytes, the low one first. */
enum {
    GLT_TGA_ID_LENGTH = 0,
    GLT_TGA_HAS_PALETTE = 1,
    GLT_TGA_KIND = 2,
    GLT_TGA_WIDTH = 12,
    GLT_TGA_HEIGHT = 14,
    GLT_TGA_BITS = 16,
    GLT_TGA_FLAGS = 17,
    GLT_TGA_HEADER_SIZE = 18
};
enum { GLT_TGA_TRUE_COLOR = 2, GLT_TGA_GREY = 3, GLT_TGA_TOP_FIRST = 0x20 };

static inline GLbyte *gltRefuseTGA(const char *path, const char *reason, FILE *file, GLbyte *pixels)
{
    fprintf(stderr, "kettle: gltLoadTGA: %s %s\n", path, reason);
    if (file) fclose(file);
    free(pixels);
    return NULL;
}

/* The pixels, bottom row first and without padding, for the caller to free. NULL on failure. */
static inline GLbyte *gltLoadTGA(const char *path, GLint *width, GLint *height, GLint *components, GLenum *format)
{
    unsigned char header[GLT_TGA_HEADER_SIZE];
    *width = *height = 0;
    *components = GL_RGB8;
    *format = GL_BGR;
    FILE *file = fopen(path, "rb");
    if (!file) return gltRefuseTGA(path, "cannot be opened", file, NULL);
    if (fread(header, sizeof header, 1, file) != 1) return gltRefuseTGA(path, "is cut short", file, NULL);

    int kind = header[GLT_TGA_KIND], bits = header[GLT_TGA_BITS];
    int columns = header[GLT_TGA_WIDTH] | header[GLT_TGA_WIDTH + 1] << 8;
    int rows = header[GLT_TGA_HEIGHT] | header[GLT_TGA_HEIGHT + 1] << 8;
    int known = kind == GLT_TGA_GREY ? bits == 8 : kind == GLT_TGA_TRUE_COLOR && (bits == 24 || bits == 32);
    if (!known || header[GLT_TGA_HAS_PALETTE] || columns == 0 || rows == 0)
        return gltRefuseTGA(path, "is not an uncompressed TGA picture of 8, 24 or 32 bits", file, NULL);

    size_t rowSize = (size_t) (columns * bits / 8);
    GLbyte *pixels = (GLbyte *) calloc((size_t) rows, rowSize);
    if (!pixels) return gltRefuseTGA(path, "is too large", file, NULL);
    fseek(file, header[GLT_TGA_ID_LENGTH], SEEK_CUR);
    for (int i = 0; i < rows; i++) {
        size_t row = (size_t) (header[GLT_TGA_FLAGS] & GLT_TGA_TOP_FIRST ? rows - 1 - i : i);
        if (fread(pixels + row * rowSize, rowSize, 1, file) != 1)
            return gltRefuseTGA(path, "is cut short", file, pixels);
    }
    fclose(file);
    *width = columns;
    *height = rows;
    *components = bits == 8 ? GL_LUMINANCE8 : bits == 24 ? GL_RGB8 : GL_RGBA8;
    *format = bits == 8 ? GL_LUMINANCE : bits == 24 ? GL_BGR : GL_BGRA;
    return pixels;
}

/* Saves the viewport of the front buffer. Returns 0 on failure. */
static inline GLint gltWriteTGA(const char *path)
{
    GLint viewport[4] = {0};
    glGetIntegerv(GL_VIEWPORT, viewport);
    size_t size = 3 * (size_t) viewport[2] * (size_t) viewport[3];
    void *pixels = size ? malloc(size) : NULL;
    if (!pixels) return 0;

    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ROW_LENGTH, 0);
    glPixelStorei(GL_PACK_SKIP_ROWS, 0);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 0);
    glReadBuffer(GL_FRONT);
    glReadPixels(viewport[0], viewport[1], viewport[2], viewport[3], GL_BGR, GL_UNSIGNED_BYTE, pixels);
    glPopClientAttrib();
    glPopAttrib();

    unsigned char header[GLT_TGA_HEADER_SIZE] = {0};
    header[GLT_TGA_KIND] = GLT_TGA_TRUE_COLOR;
    header[GLT_TGA_BITS] = 24;
    for (int i = 0; i < 2; i++) {
        header[GLT_TGA_WIDTH + i] = (unsigned char) (viewport[2] >> 8 * i);
        header[GLT_TGA_HEIGHT + i] = (unsigned char) (viewport[3] >> 8 * i);
    }
    FILE *file = fopen(path, "wb");
    int written = file && fwrite(header, sizeof header, 1, file) == 1 && fwrite(pixels, size, 1, file) == 1;
    free(pixels);
    return file && fclose(file) == 0 && written;
}

#endif
