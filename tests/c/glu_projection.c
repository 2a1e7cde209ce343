/* GLU's matrices, coordinate conversions and strings. */
#include "check.h"

#define IDENTITY 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1

static void perspective_takes_the_whole_vertical_angle(void)
{
    gluPerspective(90, 2, 1, 3);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0);
}

static void a_near_plane_of_zero_is_allowed(void)
{
    gluPerspective(90, 1, 0, 3);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, 0, 0);
}

static void empty_views_change_nothing(void)
{
    gluPerspective(0, 1, 1, 3);
    gluPerspective(60, 0, 1, 3);
    gluPerspective(60, 1, 2, 2);
    gluPickMatrix(1, 1, 0, 5, (GLint[]){0, 0, 10, 10});
    CHECK_REFUSED(gluOrtho2D(1, 1, 0, 1), GL_INVALID_VALUE);
    CHECK_STATE(GL_MODELVIEW_MATRIX, IDENTITY);
}

static void look_at_puts_the_eye_at_the_origin(void)
{
    gluLookAt(5, 1, 2, 0, 1, 2, 1, 0, 3);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, -2, -5, 1);
}

static void the_pick_region_fills_the_viewport(void)
{
    gluPickMatrix(35, 30, 10, 4, (GLint[]){10, 20, 100, 40});
    CHECK_STATE(GL_MODELVIEW_MATRIX, 10, 0, 0, 0, 0, 10, 0, 0, 0, 0, 1, 0, 5, 5, 0, 1);
}

static void points_go_to_the_window_and_back(void)
{
    GLdouble modelview[] = {IDENTITY}, projection[] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0}, x, y, z, w;
    GLint viewport[] = {10, 20, 100, 40};
    CHECK(gluProject(1, -1, -2, modelview, projection, viewport, &x, &y, &z));
    CHECK_FLOATS(((GLfloat[]){x, y, z}), 85, 30, 0.75);
    CHECK(gluUnProject(85, 30, 0.75, modelview, projection, viewport, &x, &y, &z));
    CHECK_FLOATS(((GLfloat[]){x, y, z}), 1, -1, -2);
    CHECK(gluUnProject4(85, 30, 3.5, 1, modelview, projection, viewport, 2, 4, &x, &y, &z, &w));
    CHECK_FLOATS(((GLfloat[]){x, y, z, w}), 0.5, -0.5, -1, 0.5);
    CHECK(!gluProject(1, 1, 0, modelview, projection, viewport, &x, &y, &z));
    CHECK(!gluUnProject(1, 1, 0, (GLdouble[16]){0}, projection, viewport, &x, &y, &z));
}

static void strings_name_the_version_extensions_and_errors(void)
{
    const GLubyte *extensions = gluGetString(GLU_EXTENSIONS);
    CHECK(!strcmp((const char *) gluGetString(GLU_VERSION), "1.3"));
    CHECK(gluGetString(GL_VERSION) == NULL);
    CHECK(gluCheckExtension((const GLubyte *) "GLU_EXT_object_space_tess", extensions));
    CHECK(!gluCheckExtension((const GLubyte *) "GLU_EXT_nurbs", extensions));
    CHECK(!strcmp((const char *) gluErrorString(GL_STACK_OVERFLOW), "stack overflow"));
    for (GLenum error = GLU_NURBS_ERROR1; error <= GLU_NURBS_ERROR37; error++) CHECK(gluErrorString(error));
    for (GLenum error = GLU_TESS_ERROR1; error <= GLU_TESS_ERROR6; error++) CHECK(gluErrorString(error));
    CHECK(gluErrorString(1) == NULL);
}

static void null_pointers_fail(void)
{
    GLdouble matrix[] = {IDENTITY}, x = 7;
    gluPickMatrix(1, 1, 5, 5, NULL);
    CHECK_STATE(GL_MODELVIEW_MATRIX, IDENTITY);
    CHECK(!gluProject(0, 0, 0, matrix, NULL, (GLint[]){0, 0, 1, 1}, &x, &x, &x));
    CHECK(!gluUnProject(0, 0, 0, matrix, matrix, NULL, &x, &x, &x));
    CHECK_EQUAL(x, 7);
    CHECK(!gluCheckExtension(NULL, NULL));
}

int main(void)
{
    RUN(perspective_takes_the_whole_vertical_angle);
    RUN(a_near_plane_of_zero_is_allowed);
    RUN(empty_views_change_nothing);
    RUN(look_at_puts_the_eye_at_the_origin);
    RUN(the_pick_region_fills_the_viewport);
    RUN(points_go_to_the_window_and_back);
    RUN(strings_name_the_version_extensions_and_errors);
    RUN(null_pointers_fail);
    return check_status();
}
