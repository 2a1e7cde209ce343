/* A car, with wheels, with bolts. Push and pop nest as the parts do, and one display list draws
 * all four wheels. */
#include <math.h>

#include "stage.h"

enum { BOLTS = 5, RED = 0xE04838, GLASS = 0x9CD0F0 };

static const float WHEEL_RADIUS = 0.42f, SPEED = 2, DEGREES_PER_RADIAN = 57.29578f;
static GLuint wheel;

static void draw_wheel(void)
{
    paint(0x30323A);
    glutSolidTorus(0.14, WHEEL_RADIUS - 0.14, 16, 32);
    paint(0xD8DCE4);
    glutSolidCone(0.24, 0.14, 24, 1);
    paint(0x606878);
    for (int i = 0; i < BOLTS; i++) {
        glPushMatrix();
        glRotatef(i * 360.0f / BOLTS, 0, 0, 1);
        glTranslatef(0.1f, 0, 0.09f);
        glutSolidSphere(0.028, 8, 6);
        glPopMatrix();
    }
}

static void draw_axle(float x, float distance)
{
    for (int side = -1; side <= 1; side += 2) {
        glPushMatrix();
        glTranslatef(x, WHEEL_RADIUS, side * 0.8f);
        glRotatef(-distance / WHEEL_RADIUS * DEGREES_PER_RADIAN, 0, 0, 1);
        if (side < 0) glRotatef(180, 0, 1, 0);
        glCallList(wheel);
        glPopMatrix();
    }
}

static void draw_body(void)
{
    paint(RED);
    box(0, 0.35f, 0, 3.6f, 0.6f, 1.5f);
    box(-0.3f, 1.45f, 0, 1.9f, 0.08f, 1.4f);
    for (int pillar = -1; pillar <= 1; pillar++) box(-0.3f + 0.88f * pillar, 0.95f, 0, 0.1f, 0.5f, 1.36f);
    paint(GLASS);
    box(-0.3f, 0.95f, 0, 1.8f, 0.5f, 1.3f);
    box(-0.3f, 0.98f, 0, 1.9f, 0.44f, 1.2f);
    paint(0xFFF0B0);
    for (int side = -1; side <= 1; side += 2) box(1.8f, 0.66f, side * 0.5f, 0.06f, 0.18f, 0.3f);
    paint(0xD8DCE4);
    box(0, 0.32f, 0, 3.8f, 0.14f, 1.56f);
}

/* The car stands still, and the road's markings slide under it. */
static void draw_road(float distance)
{
    const float spacing = 3;

    paint(0x4A5266);
    box(0, -0.1f, 0.6f, 60, 0.1f, 6.4f);
    paint(0xE8E0C0);
    for (int i = -8; i <= 3; i++) box(i * spacing - fmodf(distance, spacing), 0, 1.6f, 1.4f, 0.01f, 0.14f);
}

static void display(void)
{
    const float distance = SPEED * seconds();

    begin_frame(4.4, 2.7, 5.6, 0.55);
    draw_road(distance);
    draw_body();
    draw_axle(1.15f, distance);
    draw_axle(-1.15f, distance);
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    open_stage(&argc, argv, "Car", display);
    wheel = glGenLists(1);
    glNewList(wheel, GL_COMPILE);
    draw_wheel();
    glEndList();
    redraw_forever(20);
    glutMainLoop();
    return 0;
}
