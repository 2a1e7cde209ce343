/* GLUT's shapes: their sizes, winding and normals, and what bad arguments do. */
#include <limits.h>

#include "survey.h"

static void solids_are_closed_and_face_outward(void)
{
    CHECK_NEAR(SURVEY(glutSolidCube(3)).volume, 27, 1e-3);
    CHECK_NEAR(SURVEY(glutSolidTetrahedron()).volume, 8 / (9 * sqrt(3)), 1e-3);
    CHECK_NEAR(SURVEY(glutSolidOctahedron()).volume, 4.0 / 3, 1e-3);
    CHECK_NEAR(SURVEY(glutSolidIcosahedron()).volume, 2.53615, 1e-3);
    CHECK_NEAR(SURVEY(glutSolidDodecahedron()).volume, 10 + 2 * sqrt(5), 1e-3);
    CHECK_NEAR(SURVEY(glutSolidRhombicDodecahedron()).volume, 2, 1e-3);
    CHECK_NEAR(SURVEY(glutSolidSphere(3, 4, 2)).volume, 36, 1e-3);
    CHECK_NEAR(SURVEY(glutSolidCone(1, 3, 4, 5)).volume, 2, 1e-3);
    CHECK_NEAR(SURVEY(glutSolidCylinder(1, 3, 4, 5)).volume, 6, 1e-3);
    CHECK_NEAR(SURVEY(glutSolidTorus(1, 3, 4, 4)).volume, 24, 1e-3);
}

static void a_cone_stands_on_the_xy_plane(void)
{
    Survey cone = SURVEY(glutSolidCone(2, 3, 3, 1));
    CHECK_FLOATS(cone.low, -1, -sqrt(3), 0);
    CHECK_FLOATS(cone.high, 2, sqrt(3), 3);
}

static void wire_shapes_have_their_lines(void)
{
    CHECK_NEAR(SURVEY(glutWireCube(2)).length, 6 * 8, 1e-3);
    CHECK_EQUAL(SURVEY(glutWireSphere(1, 5, 4)).lines, 5 * 4 + 3 * 5);
    CHECK_EQUAL(SURVEY(glutWireCone(1, 1, 5, 4)).lines, 5 + 4 * 5);
    CHECK_EQUAL(SURVEY(glutWireCylinder(1, 1, 5, 4)).lines, 5 + 5 * 5);
    CHECK_EQUAL(SURVEY(glutWireTorus(1, 2, 5, 4)).lines, 2 * 5 * 4);
    CHECK_EQUAL(SURVEY(glutWireTeapot(1)).lines, 32 * 2 * 10 * 9);
    CHECK_EQUAL(SURVEY(glutWireTeacup(1)).lines, 26 * 2 * 10 * 9);
    CHECK_EQUAL(SURVEY(glutWireTeaspoon(1)).lines, 16 * 2 * 10 * 9);
}

static void the_teapot_has_y_up_and_winds_clockwise(void)
{
    Survey pot = SURVEY(glutSolidTeapot(2));
    CHECK_EQUAL(pot.triangles, 32 * 7 * 7 * 2);
    CHECK_FLOATS(pot.low, -3, -1.575, -2);
    CHECK_NEAR(pot.high[0], 3.43, 0.01);
    CHECK(pot.volume < -20);
    CHECK_NEAR(SURVEY(glutSolidTeapot(1)).high[1], 1.575 / 2, 1e-4);
}

static void each_level_of_the_sponge_halves_its_volume(void)
{
    double offset[] = {1, 2, 3};
    Survey sponge = SURVEY(glutSolidSierpinskiSponge(3, offset, 3));
    CHECK_EQUAL(sponge.triangles, 4 * 64);
    CHECK_NEAR(sponge.volume, 27 * 8 / (9 * sqrt(3)) / 8, 1e-3);
    CHECK_NEAR(sponge.high[0], 4, 1e-4);
}

static void a_face_toward_the_light_is_fully_lit(void)
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_CULL_FACE);
    glutSolidCube(1);
    CHECK_PIXEL(32, 32, 0xD6D6D6);
}

static void a_display_list_keeps_its_shape_while_others_come_and_go(void)
{
    glNewList(1, GL_COMPILE);
    glutSolidCube(2);
    glEndList();
    glNewList(2, GL_COMPILE);
    for (int i = 0; i < 50; i++) glutSolidSphere(i, 80, 80);
    glEndList();
    CHECK_NEAR(SURVEY(glCallList(1)).volume, 8, 1e-3);
}

static void normals_can_be_shown(void)
{
    glutSetOption(GLUT_GEOMETRY_VISUALIZE_NORMALS, 1);
    CHECK_NEAR(SURVEY(glutSolidCube(1)).length, 24 * 0.25, 1e-3);
    glutSetOption(GLUT_GEOMETRY_VISUALIZE_NORMALS, 0);
    CHECK_STATE(GL_CURRENT_COLOR, 1, 1, 1, 1);
}

static void too_few_divisions_draw_nothing(void)
{
    static const int counts[] = {0, -1, INT_MIN};
    for (int i = 0; i < COUNT(counts); i++) {
        CHECK_EQUAL(SURVEY(glutSolidSphere(1, counts[i], 8)).triangles, 0);
        CHECK_EQUAL(SURVEY(glutSolidCone(1, 1, 8, counts[i])).triangles, 0);
        CHECK_EQUAL(SURVEY(glutWireCylinder(1, 1, counts[i], 8)).lines, 0);
        CHECK_EQUAL(SURVEY(glutWireTorus(1, 2, 8, counts[i])).lines, 0);
    }
    CHECK_EQUAL(SURVEY(glutSolidSierpinskiSponge(-1, (double[3]){0}, 1)).triangles, 0);
    CHECK_EQUAL(SURVEY(glutSolidSierpinskiSponge(1, NULL, 1)).triangles, 0);
}

static void huge_divisions_are_limited(void)
{
    CHECK_EQUAL(SURVEY(glutWireCone(1, 1, INT_MAX, 1)).lines, 2 * 1024);
    CHECK_EQUAL(SURVEY(glutWireTorus(1, 2, INT_MAX, 2)).lines, 4 * 1024);
    glutSolidSierpinskiSponge(INT_MAX, (double[3]){0}, 1);
    CHECK(count_pixels(0) < SIDE * SIDE);
}

static void sizes_that_are_not_numbers_draw_nothing(void)
{
    glutSolidSphere(NAN, 8, 8);
    glutWireTeapot(NAN);
    glutSolidTorus(NAN, INFINITY, 8, 8);
    CHECK_EQUAL(count_pixels(0), SIDE * SIDE);
}

int main(void)
{
    RUN(solids_are_closed_and_face_outward);
    RUN(a_cone_stands_on_the_xy_plane);
    RUN(wire_shapes_have_their_lines);
    RUN(the_teapot_has_y_up_and_winds_clockwise);
    RUN(each_level_of_the_sponge_halves_its_volume);
    RUN(a_face_toward_the_light_is_fully_lit);
    RUN(a_display_list_keeps_its_shape_while_others_come_and_go);
    RUN(normals_can_be_shown);
    RUN(too_few_divisions_draw_nothing);
    RUN(huge_divisions_are_limited);
    RUN(sizes_that_are_not_numbers_draw_nothing);
    return check_status();
}
