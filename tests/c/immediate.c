/* glBegin and glEnd, current values, and the raster position (OpenGL 1.5, sections 2.6, 2.7 and 2.13). */
#include "check.h"

static void plot(int x, int y)
{
    glBegin(GL_POINTS);
    glVertex2f(x + 0.5f, y + 0.5f);
    glEnd();
}

static void integers_are_scaled_for_colours_and_normals_but_not_for_coordinates(void)
{
    glColor3ub(255, 51, 0);
    CHECK_STATE(GL_CURRENT_COLOR, 1, 0.2, 0, 1);
    glColor4sv((GLshort[]){32767, -32768, 32767, 32767});
    CHECK_STATE(GL_CURRENT_COLOR, 1, -1, 1, 1);
    glSecondaryColor3ui(0xFFFFFFFF, 0, 0);
    CHECK_STATE(GL_CURRENT_SECONDARY_COLOR, 1, 0, 0);
    glNormal3b(127, -128, 127);
    CHECK_STATE(GL_CURRENT_NORMAL, 1, -1, 1);
    glTexCoord4f(9, 9, 9, 9);
    glMultiTexCoord2sARB(GL_TEXTURE0, 300, -2);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 300, -2, 0, 1);
}

static void a_later_colour_leaves_earlier_primitives_alone(void)
{
    use_window_coordinates();
    for (int x = 0; x < SIDE; x++) {
        /* Both short and long stretches of one colour, since they are batched differently. */
        glColor3ub(4 * x, 0, 255);
        for (int i = 0; i < (x % 8 ? 1 : 400); i++) plot(x, 0);
    }
    glColor3f(0, 1, 0);
    for (int x = 0; x < SIDE; x++) CHECK_PIXEL(x, 0, 4 * x << 16 | 255);
}

static void a_later_state_leaves_earlier_primitives_alone(void)
{
    use_window_coordinates();
    plot(1, 1);
    glTranslatef(10, 0, 0);
    plot(1, 1);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    plot(2, 1);
    glViewport(0, 10, SIDE, SIDE);
    plot(2, 1);
    glPointSize(9);
    CHECK_PIXEL(1, 1, 0xFFFFFF);
    CHECK_PIXEL(11, 1, 0xFFFFFF);
    CHECK_PIXEL(12, 1, 0xFF0000);
    CHECK_PIXEL(12, 11, 0xFF0000);
    CHECK_EQUAL(count_pixels(0), SIDE * SIDE - 4);
}

static void left_over_vertices_do_not_join_the_next_primitive(void)
{
    use_window_coordinates();
    glBegin(GL_QUADS);
    glVertex2i(60, 60), glVertex2i(60, 0);
    glEnd();
    glVertex2i(30, 30);
    glBegin(GL_QUADS);
    glVertex2i(0, 0), glVertex2i(4, 0), glVertex2i(4, 4), glVertex2i(0, 4);
    glEnd();
    CHECK_EQUAL(count_pixels(0xFFFFFF), 16);
}

static void a_primitive_may_outgrow_any_batch(void)
{
    use_window_coordinates();
    glBegin(GL_TRIANGLE_FAN);
    glVertex2i(0, 0);
    for (int i = 0; i < 100000; i++) glVertex2i(SIDE, 0);
    glColor3f(0, 1, 0);
    glVertex2i(0, SIDE);
    glEnd();
    CHECK_PIXEL(0, 0, 0xFDFFFD);
    CHECK_PIXEL(0, SIDE - 2, 0x06FF06);
}

static void a_long_run_of_triangles_keeps_its_corners_together(void)
{
    use_window_coordinates();
    glColor3f(1, 0, 0);
    glBegin(GL_TRIANGLES);
    for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
        float x = pixel % SIDE, y = pixel / SIDE;
        if (y >= SIDE - 3) glColor3f(0, 1, 0);
        glVertex2f(x, y), glVertex2f(x + 1, y), glVertex2f(x + 0.5f, y + 1);
    }
    glEnd();
    CHECK_EQUAL(count_pixels(0xFF0000), SIDE * (SIDE - 3));
    CHECK_EQUAL(count_pixels(0x00FF00), SIDE * 3);
}

static void other_commands_are_refused_inside_a_primitive(void)
{
    GLint untouched = 77;
    CHECK_REFUSED(glEnd(), GL_INVALID_OPERATION);
    CHECK_REFUSED(glBegin(0x1234), GL_INVALID_ENUM);
    CHECK_REFUSED((glBegin(GL_LINES), glBegin(GL_LINES), glEnd()), GL_INVALID_OPERATION);
    CHECK_REFUSED((glBegin(GL_LINES), glEnable(GL_FOG), glEnd()), GL_INVALID_OPERATION);
    CHECK_REFUSED((glBegin(GL_LINES), glRecti(0, 0, 1, 1), glEnd()), GL_INVALID_OPERATION);
    CHECK_REFUSED((glBegin(GL_LINES), glGetIntegerv(GL_FOG, &untouched), glEnd()), GL_INVALID_OPERATION);
    CHECK_REFUSED((glBegin(GL_LINES), CHECK_EQUAL(glGetError(), 0), glEnd()), GL_INVALID_OPERATION);
    CHECK_REFUSED((glBegin(GL_LINES), glEnableClientState(GL_COLOR_ARRAY), glEnd()), GL_INVALID_OPERATION);
    CHECK(!glIsEnabled(GL_FOG) && untouched == 77);
}

static void the_raster_position_is_transformed_and_keeps_its_colour(void)
{
    use_window_coordinates();
    glTranslatef(5, 6, 0);
    glColor3f(2, 0.5, 0);
    glTexCoord2f(3, 4);
    glRasterPos3f(1, 2, 0.5);
    glColor3f(0, 0, 1);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, 6, 8, 0.75, 1);
    CHECK_STATE(GL_CURRENT_RASTER_COLOR, 1, 0.5, 0, 1);
    CHECK_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 3, 4, 0, 1);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 1);
}

static void a_window_position_is_never_clipped(void)
{
    glRasterPos2i(2, 0);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 0);
    glDepthRange(0.5, 1);
    glWindowPos3f(-7, 900, 0.5);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION, -7, 900, 0.75, 1);
    CHECK_STATE(GL_CURRENT_RASTER_POSITION_VALID, 1);
}

int main(void)
{
    RUN(integers_are_scaled_for_colours_and_normals_but_not_for_coordinates);
    RUN(a_later_colour_leaves_earlier_primitives_alone);
    RUN(a_later_state_leaves_earlier_primitives_alone);
    RUN(left_over_vertices_do_not_join_the_next_primitive);
    RUN(a_primitive_may_outgrow_any_batch);
    RUN(a_long_run_of_triangles_keeps_its_corners_together);
    RUN(other_commands_are_refused_inside_a_primitive);
    RUN(the_raster_position_is_transformed_and_keeps_its_colour);
    RUN(a_window_position_is_never_clipped);
    return check_status();
}
