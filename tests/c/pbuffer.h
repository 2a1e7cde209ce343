/* An EGL context with a pbuffer, for tests that need contexts of their own and no GLUT. */
#ifndef PBUFFER_H
#define PBUFFER_H

#include "check.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>

struct pbuffer {
    EGLSurface surface;
    EGLContext context;
};

static inline EGLDisplay surfaceless_display(void)
{
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    CHECK(eglInitialize(display, NULL, NULL));
    CHECK(eglBindAPI(EGL_OPENGL_API));
    return display;
}

static inline EGLConfig pbuffer_config(EGLDisplay display)
{
    const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                             EGL_RED_SIZE, 8, EGL_DEPTH_SIZE, 16, EGL_NONE};
    EGLConfig config = NULL;
    EGLint count = 0;
    CHECK(eglChooseConfig(display, wishes, &config, 1, &count) && count == 1);
    return config;
}

/* Makes the new context current. */
static inline struct pbuffer open_pbuffer(int side, EGLContext share)
{
    EGLDisplay display = surfaceless_display();
    EGLConfig config = pbuffer_config(display);
    struct pbuffer pbuffer = {
        eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, side, EGL_HEIGHT, side, EGL_NONE}),
        eglCreateContext(display, config, share, NULL),
    };
    CHECK(eglMakeCurrent(display, pbuffer.surface, pbuffer.surface, pbuffer.context));
    return pbuffer;
}

static inline void close_pbuffer(struct pbuffer pbuffer)
{
    EGLDisplay display = surfaceless_display();
    CHECK(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
    CHECK(eglDestroySurface(display, pbuffer.surface));
    CHECK(eglDestroyContext(display, pbuffer.context));
}

/* Lit, overlapping triangles: enough work for the worker threads to take part. */
static inline void draw_busy_scene(unsigned seed)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glBegin(GL_TRIANGLES);
    for (int vertex = 0; vertex < 3000; vertex++) {
        GLfloat values[6];
        for (int i = 0; i < COUNT(values); i++) values[i] = rand_r(&seed) / (GLfloat) RAND_MAX;
        glColor3fv(values);
        glVertex3f(2 * values[3] - 1, 2 * values[4] - 1, values[5]);
    }
    glEnd();
}

/* Of the whole viewport. */
static inline unsigned picture_hash(void)
{
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    unsigned hash = 0, *pixels = calloc(viewport[2] * viewport[3], sizeof *pixels);
    glReadPixels(0, 0, viewport[2], viewport[3], GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int i = 0; i < viewport[2] * viewport[3]; i++) hash = hash * 31 + pixels[i];
    free(pixels);
    return hash;
}

#endif
