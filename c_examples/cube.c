/* The RGB cube, from vertex arrays: each corner's position is also its colour. */
#include "stage.h"

static const GLfloat CORNERS[8][3] = {
    {0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1},
};

/* Counterclockwise, as seen from outside. */
static const GLubyte FACES[6][4] = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6},
};

static void display(void)
{
    begin_frame(1.9, 1.6, 2.6, 0);
    glRotatef(36 * seconds(), 0, 1, 0);
    glTranslatef(-0.5f, -0.5f, -0.5f);
    glDrawElements(GL_QUADS, sizeof FACES, GL_UNSIGNED_BYTE, FACES);
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    open_stage(&argc, argv, "Cube", display);
    glDisable(GL_LIGHTING);
    glEnable(GL_CULL_FACE);

    glVertexPointer(3, GL_FLOAT, 0, CORNERS);
    glColorPointer(3, GL_FLOAT, 0, CORNERS);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);

    redraw_forever(20);
    glutMainLoop();
    return 0;
}
