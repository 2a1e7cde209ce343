/* What the X server shows, which is the only proof that a frame has arrived. */
#ifndef SCREEN_H
#define SCREEN_H

#include "../c/check.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <unistd.h>

#define CHECK_SHOWN(display, drawable, rgb, count) CHECK_EQUAL(await_shown(display, drawable, rgb, count), count)

/* How many pixels have the colour `rgb`, whose channels must each be 0 or 255. */
static inline int count_shown(Display *display, Drawable drawable, unsigned rgb)
{
    Visual *visual = DefaultVisual(display, DefaultScreen(display));
    unsigned long all = visual->red_mask | visual->green_mask | visual->blue_mask;
    unsigned long wanted = (rgb & 0xFF0000 ? visual->red_mask : 0) | (rgb & 0xFF00 ? visual->green_mask : 0) |
                           (rgb & 0xFF ? visual->blue_mask : 0);
    unsigned width, height, unused;
    int count = 0;
    XGetGeometry(display, drawable, &(Window){0}, &(int){0}, &(int){0}, &width, &height, &unused, &unused);
    XImage *image = XGetImage(display, drawable, 0, 0, width, height, AllPlanes, ZPixmap);
    for (unsigned y = 0; y < height; y++)
        for (unsigned x = 0; x < width; x++) count += (XGetPixel(image, x, y) & all) == wanted;
    XDestroyImage(image);
    return count;
}

/* For frames that come over another connection. It gives up after half a minute. */
static inline int await_shown(Display *display, Drawable drawable, unsigned rgb, int expected)
{
    for (int tries = 0; tries < 3000 && count_shown(display, drawable, rgb) != expected; tries++) usleep(10000);
    return count_shown(display, drawable, rgb);
}

static inline Window open_window(Display *display, XVisualInfo *visual, int x)
{
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, x, 0, SIDE, SIDE, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWBackPixel, &attributes);
    XMapWindow(display, window);
    return window;
}

#endif
