/* freeglut keeps its additions to GLUT under this name, and some programs include it. */
#include <GL/freeglut.h>
