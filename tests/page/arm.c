/* A box and, in a push within its push, a triangle whose corners are printed as gluProject puts them.
 * Arguments: the window's title, how far to move it all along z, and a number of further draws. */
#include <GL/glut.h>
#include <stdio.h>
#include <stdlib.h>

static double distance;
static int crowd;

static void triangle(void) {
    static const double corners[3][3] = {{0.25, 0.5, 0.125}, {1, 0.5, 0}, {0.5, 1.25, -0.5}};
    double modelview[16], projection[16], x, y, z;
    GLint viewport[4];
    glGetDoublev(GL_MODELVIEW_MATRIX, modelview);
    glGetDoublev(GL_PROJECTION_MATRIX, projection);
    glGetIntegerv(GL_VIEWPORT, viewport);
    glBegin(GL_TRIANGLES); // </script><img src=x onerror="document.title='broken'">
    for (int index = 0; index < 3; index++) {
        glVertex3dv(corners[index]);
        gluProject(corners[index][0], corners[index][1], corners[index][2], modelview, projection, viewport, &x, &y, &z);
        printf("projected %f %f %f\n", x, y, z);
    }
    glEnd();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glViewport(10, 20, 280, 240);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(50, 280.0 / 240, 1, 12);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(1, 2, 6, 0, 0, 0, 0, 1, 0);
    glTranslated(0, 0, distance);
    glPushMatrix();
    glTranslatef(-1.5f, 0, 0);
    glColor3f(1, 0, 0);
    glutSolidCube(1);
    glPushMatrix();
    glTranslatef(2, 0, 0); // </script><!-- <b>"data"</b>
    glRotatef(25, 0, 1, 1);
    glColor3f(0, 1, 0);
    triangle();
    glPopMatrix();
    glPopMatrix();
    for (int index = 0; index < crowd; index++) {
        glPushMatrix();
        glTranslatef(index % 400 * 0.01f - 2, -1, index / 400 * 0.01f);
        glRectf(0, 0, 0.02f, 0.02f);
        glPopMatrix();
    }
    glFlush();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    distance = atof(argv[2]);
    crowd = atoi(argv[3]);
    glutCreateWindow(argv[1]);
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
