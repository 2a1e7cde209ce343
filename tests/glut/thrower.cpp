// Before glutLeaveMainLoop, C++ programs left the main loop by throwing.
#include <GL/glut.h>
#include <cstdio>

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutCreateWindow("thrower");
    glutDisplayFunc([] { throw "caught"; });
    try {
        glutMainLoop();
    } catch (const char *text) {
        std::printf("%s in window %d\n", text, glutGetWindow());
    }
}
