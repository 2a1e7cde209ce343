/* A camera that walks through a wood. It is a frame of reference, like any actor, but its
 * transformation is applied in reverse. The arrow keys walk and turn. */
#include <gltools.h>

#include "stage.h"

enum { REACH = 24, TREE_SPACING = 4 };

static const GLfloat SKY[] = {0.76f, 0.84f, 0.92f, 1};
static const float STRIDE = 0.4f, RADIANS_PER_TURN = 0.06f;
static GLTFrame camera;

static void draw_ground(void)
{
    glNormal3f(0, 1, 0);
    glBegin(GL_QUADS);
    for (int x = -2 * REACH; x < 2 * REACH; x += 2) {
        for (int z = -2 * REACH; z < 2 * REACH; z += 2) {
            paint((x + z) % 4 ? 0x88B460 : 0x7CA858);
            glVertex3i(x, 0, z);
            glVertex3i(x, 0, z + 2);
            glVertex3i(x + 2, 0, z + 2);
            glVertex3i(x + 2, 0, z);
        }
    }
    glEnd();
}

static void draw_tree(float x, float z, float size)
{
    glPushMatrix();
    glTranslatef(x, 0, z);
    glScalef(size, size, size);
    paint(0x805030);
    box(0, 0, 0, 0.22f, 0.7f, 0.22f);
    glRotatef(-90, 1, 0, 0);
    paint(0x349060);
    for (int tier = 0; tier < 3; tier++) {
        glTranslatef(0, 0, 0.55f);
        glutSolidCone(0.9 - 0.2 * tier, 1.1, 12, 1);
    }
    glPopMatrix();
}

/* Trees stand near the points of a grid, and leave a path along the z axis. */
static void draw_wood(void)
{
    for (int x = -REACH; x <= REACH; x += TREE_SPACING) {
        for (int z = -REACH; z <= REACH; z += TREE_SPACING) {
            float wobble = sinf(1.7f * x + 2.3f * z);
            if (x != 0) draw_tree(x + wobble, z + cosf(3.1f * x + z), 1.1f + 0.25f * wobble);
        }
    }
}

static void display(void)
{
    const GLfloat sun_direction[] = {-1, 2, 1.5f, 0};

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gltApplyCameraTransform(&camera);
    /* A light placed after the camera stays with the world. */
    glLightfv(GL_LIGHT0, GL_POSITION, sun_direction);
    draw_ground();
    draw_wood();
    glutSwapBuffers();
}

static void special(int key, int x, int y)
{
    (void) x, (void) y;
    if (key == GLUT_KEY_UP) gltMoveFrameForward(&camera, STRIDE);
    if (key == GLUT_KEY_DOWN) gltMoveFrameForward(&camera, -STRIDE);
    if (key == GLUT_KEY_LEFT) gltRotateFrameLocalY(&camera, RADIANS_PER_TURN);
    if (key == GLUT_KEY_RIGHT) gltRotateFrameLocalY(&camera, -RADIANS_PER_TURN);
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    open_stage(&argc, argv, "Walk", display);
    glClearColor(SKY[0], SKY[1], SKY[2], SKY[3]);
    glFogfv(GL_FOG_COLOR, SKY);
    glFogi(GL_FOG_MODE, GL_EXP2);
    glFogf(GL_FOG_DENSITY, 0.035f);
    glEnable(GL_FOG);

    gltInitFrame(&camera);
    gltTranslateFrameWorld(&camera, 0, 1.6f, REACH - 2);
    glutSpecialFunc(special);
    glutMainLoop();
    return 0;
}
