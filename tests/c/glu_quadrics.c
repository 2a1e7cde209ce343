/* GLU's quadrics: their shapes in each style, and their errors. */
#include <limits.h>

#include "survey.h"

static GLUquadric *quadric;
static GLenum last_error;

static void note_error(GLenum error) { last_error = error; }

#define CHECK_FAILS(call, error) \
    (last_error = 0, CHECK_EQUAL(SURVEY(call).triangles, 0), CHECK_EQUAL(last_error, error))

static void renew_quadric(void)
{
    if (quadric) gluDeleteQuadric(quadric);
    quadric = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr) note_error);
}

static void a_sphere_faces_the_way_it_is_told_in_every_mode(void)
{
    renew_quadric();
    for (int mode = 0; mode < 8; mode++) {
        gluQuadricOrientation(quadric, mode & 1 ? GLU_INSIDE : GLU_OUTSIDE);
        gluQuadricNormals(quadric, mode & 2 ? GLU_FLAT : GLU_SMOOTH);
        gluQuadricTexture(quadric, mode >= 4);
        CHECK_NEAR(SURVEY(gluSphere(quadric, 2, 4, 3)).volume, mode & 1 ? -16 : 16, 1e-3);
    }
}

static void a_cylinder_is_open_and_rises_from_the_xy_plane(void)
{
    renew_quadric();
    Survey tube = SURVEY(gluCylinder(quadric, 1, 1, 3, 4, 2));
    CHECK_NEAR(tube.area, 4 * sqrt(2) * 3, 1e-3);
    CHECK_FLOATS(tube.low, -1, -1, 0);
    CHECK_FLOATS(tube.high, 1, 1, 3);
}

static void a_partial_disk_sweeps_clockwise_from_y(void)
{
    renew_quadric();
    Survey sector = SURVEY(gluPartialDisk(quadric, 0, 2, 2, 3, 0, 90));
    CHECK_FLOATS(sector.low, 0, 0, 0);
    CHECK_FLOATS(sector.high, 2, 2, 0);
    CHECK_FLOATS(SURVEY(gluPartialDisk(quadric, 0, 2, 2, 3, 0, -90)).low, -2, 0, 0);
    CHECK_NEAR(SURVEY(gluDisk(quadric, 1, 2, 4, 3)).area, 8 - 2, 1e-3);
}

static void each_style_has_its_lines_or_points(void)
{
    renew_quadric();
    gluQuadricDrawStyle(quadric, GLU_LINE);
    CHECK_EQUAL(SURVEY(gluDisk(quadric, 1, 2, 5, 3)).lines, 4 * 5 + 5 * 3);
    CHECK_EQUAL(SURVEY(gluCylinder(quadric, 1, 2, 1, 5, 3)).lines, 4 * 5 + 5 * 3);
    gluQuadricDrawStyle(quadric, GLU_SILHOUETTE);
    CHECK_EQUAL(SURVEY(gluDisk(quadric, 1, 2, 5, 3)).lines, 2 * 5);
    CHECK_EQUAL(SURVEY(gluPartialDisk(quadric, 1, 2, 5, 3, 0, 90)).lines, 2 * 5 + 2 * 3);
    CHECK_EQUAL(SURVEY(gluCylinder(quadric, 1, 2, 1, 5, 3)).lines, 2 * 5 + 5 * 3);
    gluQuadricDrawStyle(quadric, GLU_POINT);
    CHECK_EQUAL(SURVEY(gluSphere(quadric, 1, 5, 3)).points, 5 * 4);
}

static void the_last_normal_and_texture_coordinates_stay_current(void)
{
    renew_quadric();
    gluQuadricTexture(quadric, GL_TRUE);
    gluCylinder(quadric, 1, 1, 1, 4, 1);
    CHECK_STATE(GL_CURRENT_NORMAL, 0, 1, 0);
    CHECK_STATE(GL_CURRENT_TEXTURE_COORDS, 0, 1, 0, 1);
    gluQuadricNormals(quadric, GLU_NONE);
    gluDisk(quadric, 0, 1, 4, 1);
    CHECK_STATE(GL_CURRENT_NORMAL, 0, 1, 0);
}

static void bad_arguments_reach_the_error_callback(void)
{
    renew_quadric();
    CHECK_FAILS(gluSphere(quadric, -1, 8, 8), GLU_INVALID_VALUE);
    CHECK_FAILS(gluSphere(quadric, 1, 1, 8), GLU_INVALID_VALUE);
    CHECK_FAILS(gluSphere(quadric, 1, 8, INT_MIN), GLU_INVALID_VALUE);
    CHECK_FAILS(gluCylinder(quadric, 1, 1, 0, 8, 1), GLU_INVALID_VALUE);
    CHECK_FAILS(gluDisk(quadric, 2, 1, 8, 1), GLU_INVALID_VALUE);
    CHECK_FAILS(gluQuadricDrawStyle(quadric, GL_FILL), GLU_INVALID_ENUM);
    CHECK_FAILS(gluQuadricNormals(quadric, GL_SMOOTH), GLU_INVALID_ENUM);
    CHECK_FAILS(gluQuadricOrientation(quadric, 0), GLU_INVALID_ENUM);
    CHECK_FAILS(gluQuadricCallback(quadric, 0, NULL), GLU_INVALID_ENUM);
    CHECK_FAILS(gluSphere(quadric, NAN, 8, 8), GLU_INVALID_VALUE);
}

static void huge_divisions_are_limited(void)
{
    renew_quadric();
    CHECK_EQUAL(SURVEY(gluCylinder(quadric, 1, 1, 1, INT_MAX, 1)).triangles, 2 * 239);
    CHECK_EQUAL(SURVEY(gluDisk(quadric, 1, 2, 3, INT_MAX)).triangles, 2 * 3 * 2048);
}

static void null_and_deleted_quadrics_draw_nothing(void)
{
    GLUquadric *deleted = gluNewQuadric();
    gluDeleteQuadric(deleted);
    gluDeleteQuadric(deleted);
    gluQuadricNormals(NULL, GLU_FLAT);
    CHECK_EQUAL(SURVEY(gluSphere(deleted, 1, 8, 8)).triangles, 0);
    CHECK_EQUAL(SURVEY(gluSphere(NULL, 1, 8, 8)).triangles, 0);
}

int main(void)
{
    RUN(a_sphere_faces_the_way_it_is_told_in_every_mode);
    RUN(a_cylinder_is_open_and_rises_from_the_xy_plane);
    RUN(a_partial_disk_sweeps_clockwise_from_y);
    RUN(each_style_has_its_lines_or_points);
    RUN(the_last_normal_and_texture_coordinates_stay_current);
    RUN(bad_arguments_reach_the_error_callback);
    RUN(huge_divisions_are_limited);
    RUN(null_and_deleted_quadrics_draw_nothing);
    return check_status();
}
