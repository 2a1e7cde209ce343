/* The picture that each toolkit's test draws, through pointers that the toolkit has looked up. */
#ifndef TOOLKIT_H
#define TOOLKIT_H

#include "screen.h"

typedef void *LookUp(const char *name);

#define CALL(name) ((__typeof__(&name)) look_up(#name))

/* A yellow quarter on blue. */
static inline void draw_picture(LookUp *look_up)
{
    GLubyte pixel[4];
    CHECK(strstr((const char *) CALL(glGetString)(GL_RENDERER), "Kettle"));
    CALL(glClearColor)(0, 0, 1, 1);
    CALL(glClear)(GL_COLOR_BUFFER_BIT);
    CALL(glColor3f)(1, 1, 0);
    CALL(glRectf)(-1, -1, 0, 0);
    CALL(glReadPixels)(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    CHECK(pixel[0] == 255 && pixel[1] == 255 && pixel[2] == 0);
}

static inline void check_picture_is_shown(void)
{
    Display *display = XOpenDisplay(NULL);
    CHECK_SHOWN(display, DefaultRootWindow(display), 0xFFFF00, SIDE * SIDE / 4);
    CHECK_SHOWN(display, DefaultRootWindow(display), 0x0000FF, SIDE * SIDE * 3 / 4);
    XCloseDisplay(display);
}

#endif
