/* The OpenGL auxiliary library, GLUT's forerunner, on top of GLUT. Link with -lglut -lGLU -lGL.
 * For C99 and C++. */
#ifndef KETTLE_GLAUX_H
#define KETTLE_GLAUX_H

#include <GL/freeglut.h>

#ifndef CALLBACK
#define CALLBACK
#endif
#ifndef APIENTRY
#define APIENTRY
#endif

#include "../kettle/aux_images.h"
#include "../kettle/aux_shapes.h"
#include "../kettle/aux_window.h"

#endif
