/* The screen, the pointer's shape and fonts, by way of GLUT. windows.h leaves this out, because it needs
 * glut.h: `kettle cc` adds it to the programs that use it. */
#ifndef KETTLE_WIN32_SCREEN_H
#define KETTLE_WIN32_SCREEN_H

#include <GL/freeglut.h>
#include <stdlib.h>

#include "notice.h"
#include "types.h"

#define SM_CXSCREEN 0
#define SM_CYSCREEN 1

static inline int GetSystemMetrics(int which)
{
    return which == SM_CXSCREEN ? glutGet(GLUT_SCREEN_WIDTH) : which == SM_CYSCREEN ? glutGet(GLUT_SCREEN_HEIGHT) : 0;
}

static inline int ShowCursor(BOOL show)
{
    if (glutGetWindow()) glutSetCursor(show ? GLUT_CURSOR_INHERIT : GLUT_CURSOR_NONE);
    return show ? 0 : -1;
}

#define FW_NORMAL 400
#define FW_MEDIUM 500
#define FW_BOLD 700
#define ANSI_CHARSET 0
#define DEFAULT_CHARSET 1
#define GB2312_CHARSET 134
#define OUT_DEFAULT_PRECIS 0
#define OUT_TT_PRECIS 4
#define CLIP_DEFAULT_PRECIS 0
#define DEFAULT_QUALITY 0
#define ANTIALIASED_QUALITY 4
#define DEFAULT_PITCH 0
#define FF_DONTCARE 0
#define FF_SWISS 32

/* There is one font, so a handle is only something for DeleteObject to free. */
static inline HFONT CreateFont(int height, ...)
{
    (void) height;
    kettleNotice(KETTLE_ONE_FONT, "Windows' fonts are not here: wglUseFontBitmaps draws Helvetica 12");
    return malloc(1);
}

static inline HDC wglGetCurrentDC(void) { return NULL; }
static inline HGDIOBJ SelectObject(HDC device, HGDIOBJ object) { return (void) device, (void) object, (HGDIOBJ) NULL; }

static inline BOOL wglUseFontBitmaps(HDC device, DWORD first, DWORD count, DWORD firstList)
{
    (void) device;
    for (DWORD i = 0; i < count; i++) {
        glNewList(firstList + i, GL_COMPILE);
        if (first + i >= ' ' && first + i <= 0xFF) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, (int) (first + i));
        glEndList();
    }
    return TRUE;
}

#define CreateFontA CreateFont
#define CreateFontW CreateFont
#define wglUseFontBitmapsA wglUseFontBitmaps
#define wglUseFontBitmapsW wglUseFontBitmaps
#define wglGetProcAddress glutGetProcAddress

#endif
