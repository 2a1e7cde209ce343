/* EGL on X11 windows and pixmaps, by what the X server shows. */
#include "screen.h"

#include <EGL/egl.h>

int main(void)
{
    Display *native = XOpenDisplay(NULL);
    EGLDisplay display = eglGetDisplay(native);
    EGLConfig config;
    EGLint count, visual_id, width;
    CHECK(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    CHECK(eglChooseConfig(display, (EGLint[]){EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE}, &config, 1, &count));
    CHECK(eglGetConfigAttrib(display, config, EGL_NATIVE_VISUAL_ID, &visual_id));
    XVisualInfo *visual = XGetVisualInfo(native, VisualIDMask, &(XVisualInfo){.visualid = visual_id}, &count);
    Window window = open_window(native, visual, 0);
    EGLSurface surface = eglCreateWindowSurface(display, config, window, NULL);
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
    CHECK(!eglCreateWindowSurface(display, config, window, NULL) && eglGetError() == EGL_BAD_ALLOC);
    CHECK(eglMakeCurrent(display, surface, surface, context));
    CHECK(strstr((const char *) glGetString(GL_RENDERER), "Kettle"));

    XResizeWindow(native, window, 2 * SIDE, SIDE);
    CHECK(eglQuerySurface(display, surface, EGL_WIDTH, &width) && width == 2 * SIDE);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(eglSwapBuffers(display, surface));
    CHECK_EQUAL(count_shown(native, window, 0x00FF00), 2 * SIDE * SIDE);

    Pixmap pixmap = XCreatePixmap(native, window, 2 * SIDE, SIDE, visual->depth);
    CHECK(eglCopyBuffers(display, surface, pixmap));
    surface = eglCreatePixmapSurface(display, config, pixmap, NULL);
    CHECK(eglMakeCurrent(display, surface, surface, context));
    glRectf(-1, -1, 1, 1);
    CHECK(eglWaitClient());
    CHECK_EQUAL(count_shown(native, pixmap, 0xFFFFFF), SIDE * SIDE);
    CHECK_EQUAL(count_shown(native, pixmap, 0x00FF00), SIDE * SIDE);

    /* Programs take these two steps in either order. */
    XCloseDisplay(native);
    CHECK(eglTerminate(display) && eglReleaseThread());
    return check_status();
}
