/* One teapot in four viewports: three parallel projections and a perspective one. */
#include "stage.h"

enum { GAP = 3 };

struct View {
    const char *name;
    int column, row;
    double eye[3], up[3];
    GLboolean perspective;
};

static const struct View VIEWS[] = {
    {"top", 0, 1, {0, 5, 0}, {0, 0, -1}, GL_FALSE},
    {"front", 0, 0, {0, 0, 5}, {0, 1, 0}, GL_FALSE},
    {"side", 1, 0, {5, 0, 0}, {0, 1, 0}, GL_FALSE},
    {"perspective", 1, 1, {2.4, 2, 3.4}, {0, 1, 0}, GL_TRUE},
};

/* With both matrices at identity, the viewport runs from -1 to 1. */
static void draw_panel(const char *label)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glDisable(GL_DEPTH_TEST);
    paint(0x222A3C);
    glRectf(-1, -1, 1, 1);
    paint(0xC8D0E0);
    glRasterPos2f(-0.94f, 0.84f);
    for (; *label; label++) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_12, *label);
    glEnable(GL_DEPTH_TEST);
}

static void draw_view(const struct View *view, int width, int height)
{
    const double aspect = (double) width / height, reach = 1.3;

    glViewport(GAP + view->column * (width + GAP), GAP + view->row * (height + GAP), width, height);
    glDisable(GL_LIGHTING);
    draw_panel(view->name);

    glMatrixMode(GL_PROJECTION);
    if (view->perspective)
        gluPerspective(35, aspect, 1, 10);
    else
        glOrtho(-reach * aspect, reach * aspect, -reach, reach, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(view->eye[0], view->eye[1], view->eye[2], 0, 0, 0, view->up[0], view->up[1], view->up[2]);

    if (view->perspective) {
        glEnable(GL_LIGHTING);
        paint(0xE07840);
        glutSolidTeapot(1);
    } else {
        paint(0x62A8D8);
        glutWireTeapot(1);
    }
}

static void display(void)
{
    int width = (glutGet(GLUT_WINDOW_WIDTH) - 3 * GAP) / 2, height = (glutGet(GLUT_WINDOW_HEIGHT) - 3 * GAP) / 2;

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 4 && width > 0 && height > 0; i++) draw_view(&VIEWS[i], width, height);
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    open_stage(&argc, argv, "Four viewports", display);
    glutMainLoop();
    return 0;
}
