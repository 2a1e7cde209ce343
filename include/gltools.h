/* The helpers that courses built on the OpenGL SuperBible expect: GL itself, shapes, frames, TGA
 * files and a few questions about the driver. For C99 and C++. */
#ifndef KETTLE_GLTOOLS_H
#define KETTLE_GLTOOLS_H

#include <GL/freeglut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "kettle/glt_frame.h"
#include "kettle/glt_math.h"
#include "kettle/glt_shapes.h"
#include "kettle/glt_targa.h"
#include "math3d.h"

static inline int gltIsExtSupported(const char *extension)
{
    return glutExtensionSupported(extension);
}

static inline void *gltGetExtensionPointer(const char *name)
{
    return __extension__(void *) glutGetProcAddress(name);
}

#ifdef __cplusplus
static inline bool gltGetOpenGLVersion(int &major, int &minor)
{
    const char *version = (const char *) glGetString(GL_VERSION);
    major = minor = 0;
    return version && sscanf(version, "%d.%d", &major, &minor) == 2;
}
#endif

#endif
