/* Planets and their moons: each body is drawn in the coordinates of the one that it circles. */
#include <math.h>

#include "stage.h"

struct Body {
    unsigned int color;
    float radius, orbit, degrees_per_second, first_angle;
    const struct Body *moon;
};

static const struct Body MOON = {0xD8D8D0, 0.12f, 0.7f, 150, 200, NULL};
static const struct Body PLANETS[] = {
    {0xC0A080, 0.2f, 1.7f, 72, 140, NULL},
    {0x4C90F0, 0.38f, 3.1f, 36, 185, &MOON},
    {0xE86848, 0.3f, 4.4f, 20, 60, NULL},
};

static void draw_orbit(float radius)
{
    enum { STEPS = 96 };
    const double step = 2 * acos(-1) / STEPS;

    glDisable(GL_LIGHTING);
    paint(0x3C4864);
    glBegin(GL_LINE_LOOP);
    for (int i = 0; i < STEPS; i++) glVertex3d(radius * cos(i * step), 0, radius * sin(i * step));
    glEnd();
    glEnable(GL_LIGHTING);
}

static void draw_body(const struct Body *body)
{
    draw_orbit(body->orbit);
    glPushMatrix();
    glRotatef(body->first_angle + body->degrees_per_second * seconds(), 0, 1, 0);
    glTranslatef(body->orbit, 0, 0);
    paint(body->color);
    glutSolidSphere(body->radius, 32, 24);
    if (body->moon) draw_body(body->moon);
    glPopMatrix();
}

static void draw_sun(void)
{
    const GLfloat centre[] = {0, 0, 0, 1};

    glLightfv(GL_LIGHT0, GL_POSITION, centre);
    glDisable(GL_LIGHTING);
    paint(0xFFD060);
    glutSolidSphere(0.85, 48, 32);
    glEnable(GL_LIGHTING);
}

static void display(void)
{
    begin_frame(0, 5, 10.5, -0.5);
    draw_sun();
    for (unsigned int i = 0; i < sizeof PLANETS / sizeof *PLANETS; i++) draw_body(&PLANETS[i]);
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    open_stage(&argc, argv, "Planets", display);
    redraw_forever(20);
    glutMainLoop();
    return 0;
}
