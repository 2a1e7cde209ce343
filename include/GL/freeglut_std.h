/* freeglut keeps the declarations of glut.h under this name, and some programs include it. */
#include <GL/glut.h>
