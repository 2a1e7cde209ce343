/* A robot arm: each joint turns everything drawn after it.
 * The keys b, s, e and g move the base, shoulder, elbow and grip. With Shift they move back. */
#include <ctype.h>

#include "stage.h"

enum { STEEL = 0x8892A4, ORANGE = 0xF09030 };

static float base = 20, shoulder = 25, elbow = -105, grip = 30;

/* Turns about z, draws a hinge and a limb, and moves to the limb's far end. */
static void limb(float angle, float length, float thickness, unsigned int color)
{
    glRotatef(angle, 0, 0, 1);
    paint(STEEL);
    glutSolidSphere(0.85 * thickness, 24, 16);
    paint(color);
    box(0, 0, 0, thickness, length, thickness);
    glTranslatef(0, length, 0);
}

static void finger(float angle)
{
    glPushMatrix();
    limb(angle, 0.5f, 0.1f, STEEL);
    limb(-1.5f * angle, 0.4f, 0.08f, STEEL);
    glPopMatrix();
}

static void display(void)
{
    begin_frame(0, 3.2, 7.2, 1.15);
    glTranslatef(-0.8f, 0, 0);
    paint(0x38425A);
    box(0, -0.15f, 0, 1.8f, 0.15f, 1.8f);

    glRotatef(-base, 0, 1, 0);
    paint(STEEL);
    box(0, 0, 0, 0.9f, 0.3f, 0.9f);
    glTranslatef(0, 0.5f, 0);
    limb(shoulder, 1.8f, 0.4f, ORANGE);
    limb(elbow, 2.0f, 0.32f, ORANGE);
    limb(-25, 0.3f, 0.26f, ORANGE);
    finger(grip);
    finger(-grip);
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    const float step = isupper(key) ? -5 : 5;

    (void) x, (void) y;
    switch (tolower(key)) {
    case 'b': base += step; break;
    case 's': shoulder += step; break;
    case 'e': elbow += step; break;
    case 'g': grip += step; break;
    }
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    open_stage(&argc, argv, "Robot arm", display);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
