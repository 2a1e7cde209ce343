/* Where the specification leaves room and real programs show the difference, Kettle does as Mesa does. */
#include "check.h"

/* XScreenSaver's gibson has such a floor. Section 3.10 allows the distance to be taken at each vertex. */
static void fog_takes_its_distance_at_the_vertices_even_behind_the_eye(void)
{
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glBegin(GL_QUADS);
    glVertex3f(-1, -1, 0.75f);
    glVertex3f(1, -1, 0.75f);
    glVertex3f(1, 1, -0.75f);
    glVertex3f(-1, 1, -0.75f);
    glEnd();
    CHECK_PIXEL(SIDE / 2, SIDE / 2, 0x404040);
}

/* XScreenSaver's cubicgrid is made of points of size 2.5. */
static void a_point_size_halfway_between_two_rounds_down(void)
{
    use_window_coordinates();
    glPointSize(2.5f);
    glBegin(GL_POINTS);
    glVertex2f(20.3f, 20.3f);
    glEnd();
    CHECK_EQUAL(count_pixels(0xFFFFFF), 2 * 2);
}

/* XScreenSaver's glsnake gives a light three coordinates, so its w is whatever follows them in memory. */
static void a_light_too_far_for_floats_does_not_put_out_the_others(void)
{
    const GLfloat tiny[] = {1e-42f, -1e-37f, 1e-25f};
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    for (int i = 0; i < COUNT(tiny); i++) {
        glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){0, 20, -1, tiny[i]});
        glRectf(-1, -1, 1, 1);
        CHECK_PIXEL(5, 5, 0xD6D6D6);
    }
}

int main(void)
{
    RUN(a_light_too_far_for_floats_does_not_put_out_the_others);
    RUN(fog_takes_its_distance_at_the_vertices_even_behind_the_eye);
    RUN(a_point_size_halfway_between_two_rounds_down);
    return check_status();
}
