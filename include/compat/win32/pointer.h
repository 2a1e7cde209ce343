/* The pointer and the window's place, by way of GLUT. A window's handle holds its GLUT number. */
#ifndef KETTLE_WIN32_POINTER_H
#define KETTLE_WIN32_POINTER_H

#include <GL/freeglut.h>

#include "keys.h"
#include "types.h"

static inline HWND GetActiveWindow(void) { return (HWND) (intptr_t) glutGetWindow(); }
static inline HWND GetDesktopWindow(void) { return (HWND) (intptr_t) -1; }
#define GetForegroundWindow GetActiveWindow
#define GetFocus GetActiveWindow

/* Programs look for no window but their own. */
static inline HWND FindWindow(const void *kind, const void *title) { return (void) kind, (void) title, GetActiveWindow(); }
#define FindWindowA FindWindow
#define FindWindowW FindWindow

/* Of the window's inside: its frame belongs to the desktop. */
static inline BOOL GetWindowRect(HWND window, RECT *area)
{
    int current = glutGetWindow();
    RECT found = {0, 0, 0, 0};
    if (window == GetDesktopWindow()) {
        found.right = glutGet(GLUT_SCREEN_WIDTH);
        found.bottom = glutGet(GLUT_SCREEN_HEIGHT);
    } else if (window && current) {
        glutSetWindow((int) (intptr_t) window);
        found.left = glutGet(GLUT_WINDOW_X);
        found.top = glutGet(GLUT_WINDOW_Y);
        found.right = found.left + glutGet(GLUT_WINDOW_WIDTH);
        found.bottom = found.top + glutGet(GLUT_WINDOW_HEIGHT);
        glutSetWindow(current);
    }
    *area = found;
    return found.right > found.left;
}

static inline BOOL GetClientRect(HWND window, RECT *area)
{
    BOOL exists = GetWindowRect(window, area);
    RECT inside = {0, 0, area->right - area->left, area->bottom - area->top};
    *area = inside;
    return exists;
}

static inline BOOL kettleShiftByWindow(HWND window, POINT *point, int sign)
{
    RECT area;
    BOOL exists = GetWindowRect(window, &area);
    point->x += sign * area.left;
    point->y += sign * area.top;
    return exists;
}

static inline BOOL ClientToScreen(HWND window, POINT *point) { return kettleShiftByWindow(window, point, 1); }
static inline BOOL ScreenToClient(HWND window, POINT *point) { return kettleShiftByWindow(window, point, -1); }

/* Where the window last saw it. */
static inline BOOL GetCursorPos(POINT *point)
{
    point->x = kettleAskDevice(KETTLE_POINTER_X);
    point->y = kettleAskDevice(KETTLE_POINTER_Y);
    return ClientToScreen(GetActiveWindow(), point);
}

static inline BOOL SetCursorPos(int x, int y)
{
    POINT point = {x, y};
    if (!ScreenToClient(GetActiveWindow(), &point)) return FALSE;
    glutWarpPointer(point.x, point.y);
    return TRUE;
}

#endif
