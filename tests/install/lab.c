/* Draws a picture, and prints which file Kettle was loaded from. */
#define _GNU_SOURCE
#include <GL/glut.h>
#include <dlfcn.h>
#include <stdio.h>

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glutWireTeapot(0.5);
    glFlush();
}

int main(int argc, char **argv)
{
    Dl_info library;
    glutInit(&argc, argv);
    glutCreateWindow("lab");
    if (!dladdr(glGetString(GL_VENDOR), &library)) return 1;
    puts(library.dli_fname);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
