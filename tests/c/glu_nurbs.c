/* NURBS through OpenGL and through callbacks, and their errors. */
#include <limits.h>

#include "survey.h"

static GLUnurbs *nurbs;
/* The number of each GLU_NURBS_ERROR so far, as two digits. */
static long errors;

static GLfloat linear[] = {0, 0, 1, 1};
/* A rectangle of 4 by 2 at z = 3. */
static GLfloat corners[] = {0, 0, 3, 0, 2, 3, 4, 0, 3, 4, 2, 3};

#define CHECK_ERRORS(calls, expected) (errors = 0, calls, CHECK_EQUAL(errors, expected))

static void on_error(GLenum error) { errors = errors * 100 + error - GLU_NURBS_ERROR1 + 1; }

static void renew_nurbs(void)
{
    if (nurbs) gluDeleteNurbsRenderer(nurbs);
    nurbs = gluNewNurbsRenderer();
    gluNurbsCallback(nurbs, GLU_NURBS_ERROR, (_GLUfuncptr) on_error);
}

static void add_rectangle(void) { gluNurbsSurface(nurbs, 4, linear, 4, linear, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3); }

static void add_loop(int count, GLfloat *points)
{
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, count, points, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

static void draw_with_hole(int count, GLfloat *hole)
{
    gluBeginSurface(nurbs);
    add_rectangle();
    add_loop(5, (GLfloat[]){0, 0, 1, 0, 1, 1, 0, 1, 0, 0});
    add_loop(count, hole);
    gluEndSurface(nurbs);
}

static void draw_curve(int count, GLfloat *knots, int order)
{
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, count, knots, 3, corners, order, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
}

static void each_display_mode_draws_its_primitives(void)
{
    renew_nurbs();
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    gluNurbsProperty(nurbs, GLU_U_STEP, 4);
    gluNurbsProperty(nurbs, GLU_V_STEP, 3);
    Survey filled = SURVEY(add_rectangle());
    CHECK_EQUAL(filled.triangles, 2 * 4 * 3);
    CHECK_NEAR(filled.volume, 8 * 3 / 3, 1e-3);
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH);
    CHECK_NEAR(SURVEY(add_rectangle()).length, 12, 1e-3);
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GLU_OUTLINE_POLYGON);
    Survey outlined = SURVEY(add_rectangle());
    CHECK(outlined.triangles == 0 && outlined.lines >= 4 * 4 + 5 * 3);
    CHECK_STATE(GL_POLYGON_MODE, GL_FILL, GL_FILL);
    CHECK(!glIsEnabled(GL_MAP2_VERTEX_3));
}

static void the_path_length_is_measured_in_pixels(void)
{
    GLfloat identity[] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    renew_nurbs();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 1.5);
    CHECK_EQUAL(SURVEY(draw_curve(4, linear, 2)).lines, 6);
    gluNurbsProperty(nurbs, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    gluLoadSamplingMatrices(nurbs, identity, identity, (GLint[]){0, 0, 100, 100});
    CHECK_EQUAL(SURVEY(draw_curve(4, linear, 2)).lines, 67);
    gluNurbsProperty(nurbs, GLU_CULLING, GL_TRUE);
    CHECK_EQUAL(SURVEY(draw_curve(4, linear, 2)).lines, 0);
}

static void a_clockwise_loop_cuts_a_hole(void)
{
    renew_nurbs();
    CHECK_NEAR(SURVEY(draw_with_hole(4, ((GLfloat[]){0.25, 0.25, 0.5, 0.75, 0.75, 0.25, 0.25, 0.25}))).area, 7, 1e-3);
}

static void a_list_takes_its_normals_from_the_state_that_it_runs_in(void)
{
    renew_nurbs();
    glNewList(1, GL_COMPILE);
    add_rectangle();
    glEndList();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_AUTO_NORMAL);
    glNormal3f(1, 0, 0);
    glTranslatef(-1, -1, -3);
    glCallList(1);
    CHECK_PIXEL(32, 32, 0xD6D6D6);
}

static void keep_highest(const GLfloat *vertex, GLfloat *highest)
{
    for (int axis = 0; axis < 3; axis++) highest[axis] = fmax(highest[axis], vertex[axis]);
}

static void check_normal(const GLfloat *normal)
{
    CHECK_FLOATS(normal, 0, 0, 1);
    errors++;
}

static void the_tessellator_mode_calls_back_and_draws_nothing(void)
{
    GLfloat highest[3] = {0};
    renew_nurbs();
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX_DATA, (_GLUfuncptr) keep_highest);
    gluNurbsCallback(nurbs, GLU_NURBS_NORMAL, (_GLUfuncptr) check_normal);
    gluNurbsCallbackData(nurbs, highest);
    errors = 0;
    CHECK_EQUAL(SURVEY(add_rectangle()).triangles, 0);
    CHECK_FLOATS(highest, 4, 2, 3);
    CHECK(errors >= 4);
}

static void properties_start_at_their_defaults(void)
{
    static const GLenum names[] = {GLU_NURBS_MODE,         GLU_AUTO_LOAD_MATRIX, GLU_CULLING,
                                   GLU_SAMPLING_TOLERANCE, GLU_DISPLAY_MODE,     GLU_PARAMETRIC_TOLERANCE,
                                   GLU_SAMPLING_METHOD,    GLU_U_STEP,           GLU_V_STEP};
    GLfloat values[COUNT(names)];
    renew_nurbs();
    CHECK_ERRORS(gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GL_FILL), GLU_INVALID_VALUE - GLU_NURBS_ERROR1 + 1);
    CHECK_ERRORS(gluNurbsProperty(nurbs, GL_FILL, 0), GLU_INVALID_ENUM - GLU_NURBS_ERROR1 + 1);
    for (int i = 0; i < COUNT(names); i++) gluGetNurbsProperty(nurbs, names[i], &values[i]);
    CHECK_FLOATS(values, GLU_NURBS_RENDERER, 1, 0, 50, GLU_FILL, 0.5, GLU_PATH_LENGTH, 100, 100);
}

static void calls_out_of_order_are_reported(void)
{
    renew_nurbs();
    CHECK_ERRORS(gluEndCurve(nurbs), 7);
    CHECK_ERRORS(gluEndSurface(nurbs), 13);
    CHECK_ERRORS(add_loop(2, corners), 151917);
    CHECK_ERRORS((gluBeginCurve(nurbs), draw_curve(4, linear, 2)), 609);
    CHECK_ERRORS((gluBeginSurface(nurbs), gluBeginSurface(nurbs)), 27);
    CHECK_ERRORS((gluBeginTrim(nurbs), gluEndSurface(nurbs)), 1218);
    CHECK_NEAR(SURVEY(add_rectangle()).area, 8, 1e-3);
}

static void bad_knots_are_reported(void)
{
    renew_nurbs();
    CHECK_ERRORS(draw_curve(4, linear, 0), 109);
    CHECK_ERRORS(draw_curve(3, linear, 2), 209);
    CHECK_ERRORS(draw_curve(4, (GLfloat[]){0, 1, 1, 2}, 2), 309);
    CHECK_ERRORS(draw_curve(5, (GLfloat[]){0, 0, 2, 3, 1}, 2), 409);
    CHECK_ERRORS(draw_curve(5, (GLfloat[]){0, 0, 0, 1, 1}, 2), 509);
    CHECK_ERRORS(draw_curve(4, (GLfloat[]){0, 0, NAN, 1}, 2), 3209);
    CHECK_ERRORS(draw_curve(INT_MIN, linear, 2), 209);
    CHECK_ERRORS(draw_curve(INT_MAX, linear, 2), GLU_OUT_OF_MEMORY - GLU_NURBS_ERROR1 + 1);
}

static void bad_arrays_are_reported(void)
{
    renew_nurbs();
    CHECK_ERRORS(gluNurbsCurve(nurbs, 4, linear, -3, corners, 2, GL_MAP1_VERTEX_3), 34);
    CHECK_ERRORS(gluNurbsCurve(nurbs, 4, linear, 3, corners, 2, GL_FLOAT), 35);
    CHECK_ERRORS(gluNurbsCurve(nurbs, 4, linear, 3, NULL, 2, GL_MAP1_VERTEX_3), 36);
    CHECK_ERRORS(draw_with_hole(-1, corners), 3318);
    CHECK_ERRORS(draw_curve(4, NULL, 2), 36);
    CHECK_ERRORS(draw_with_hole(3, (GLfloat[]){0, 0, NAN, 1, 1, 0}), 18);
}

static void wild_control_points_and_tolerances_end(void)
{
    GLfloat wild[] = {0, 0, 0, 0, NAN, 1, 0, 1, INFINITY, 0, 0, -1, 1e38, 1, 1, 0};
    renew_nurbs();
    CHECK_ERRORS(gluNurbsSurface(nurbs, 4, linear, 4, linear, 8, 4, wild, 2, 2, GL_MAP2_VERTEX_4), 0);
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH);
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 1e-30);
    CHECK_EQUAL(SURVEY(add_rectangle()).lines, 4 * 1025);
}

int main(void)
{
    RUN(each_display_mode_draws_its_primitives);
    RUN(the_path_length_is_measured_in_pixels);
    RUN(a_clockwise_loop_cuts_a_hole);
    RUN(a_list_takes_its_normals_from_the_state_that_it_runs_in);
    RUN(the_tessellator_mode_calls_back_and_draws_nothing);
    RUN(properties_start_at_their_defaults);
    RUN(calls_out_of_order_are_reported);
    RUN(bad_knots_are_reported);
    RUN(bad_arrays_are_reported);
    RUN(wild_control_points_and_tolerances_end);
    return check_status();
}
