/* The matrix stacks, the viewport and clip planes (OpenGL 1.5, sections 2.11 and 2.12). */
#include "check.h"

#define IDENTITY 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1

static void each_call_multiplies_on_the_right(void)
{
    glTranslatef(1, 2, 3);
    glRotated(90, 0, 0, 5);
    glScalef(2, 3, 4);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3, 1);
    glTranslated(1, 1, 1);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, -2, 4, 7, 1);
}

static void a_third_of_a_turn_about_the_diagonal_cycles_the_axes(void)
{
    glRotatef(120, 1, 1, 1);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1);
}

static void a_rotation_without_an_axis_does_nothing(void)
{
    glRotatef(30, 0, 0, 0);
    CHECK_STATE(GL_MODELVIEW_MATRIX, IDENTITY);
}

static void transposed_forms_take_and_give_rows(void)
{
    const GLdouble rows[] = {1, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1};
    glLoadTransposeMatrixd(rows);
    glMultTransposeMatrixdARB(rows);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 10, 12, 14, 1);
    CHECK_STATE(GL_TRANSPOSE_MODELVIEW_MATRIX, 1, 0, 0, 10, 0, 1, 0, 12, 0, 0, 1, 14, 0, 0, 0, 1);
}

static void projections_have_the_matrices_of_the_specification(void)
{
    glOrtho(1, 3, 2, 6, 1, 9);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -0.25, 0, -2, -2, -1.25, 1);
    glLoadIdentity();
    glFrustum(1, 3, 2, 6, 2, 10);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 2, 0, 0, 0, 0, 1, 0, 0, 2, 2, -1.5, -1, 0, 0, -5, 0);
}

static void a_flat_view_volume_changes_nothing(void)
{
    CHECK_REFUSED(glOrtho(1, 1, 0, 1, 0, 1), GL_INVALID_VALUE);
    CHECK_REFUSED(glOrtho(0, 1, 0, 1, 2, 2), GL_INVALID_VALUE);
    CHECK_REFUSED(glFrustum(0, 1, 3, 3, 1, 2), GL_INVALID_VALUE);
    CHECK_REFUSED(glFrustum(0, 1, 0, 1, 0, 2), GL_INVALID_VALUE);
    CHECK_REFUSED(glFrustum(0, 1, 0, 1, 1, -2), GL_INVALID_VALUE);
    CHECK_STATE(GL_MODELVIEW_MATRIX, IDENTITY);
}

static void each_mode_has_a_bounded_stack_of_its_own(void)
{
    const struct { GLenum mode, matrix, depth, limit; } stacks[] = {
        {GL_MODELVIEW, GL_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH, GL_MAX_MODELVIEW_STACK_DEPTH},
        {GL_PROJECTION, GL_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH, GL_MAX_PROJECTION_STACK_DEPTH},
        {GL_TEXTURE, GL_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH, GL_MAX_TEXTURE_STACK_DEPTH},
        {GL_COLOR, GL_COLOR_MATRIX, GL_COLOR_MATRIX_STACK_DEPTH, GL_MAX_COLOR_MATRIX_STACK_DEPTH},
    };
    for (int i = 0; i < COUNT(stacks); i++) {
        GLint limit = 0;
        glGetIntegerv(stacks[i].limit, &limit);
        glMatrixMode(stacks[i].mode);
        CHECK_STATE(stacks[i].matrix, IDENTITY);
        for (int depth = 1; depth < limit; depth++) glPushMatrix(), glTranslatef(1, 0, 0);
        CHECK_REFUSED(glPushMatrix(), GL_STACK_OVERFLOW);
        CHECK_STATE(stacks[i].depth, limit);
        for (int depth = limit; depth > 1; depth--) glPopMatrix();
        CHECK_REFUSED(glPopMatrix(), GL_STACK_UNDERFLOW);
        CHECK_STATE(stacks[i].matrix, IDENTITY);
        glScalef(2, 2, 2);
    }
    CHECK_REFUSED(glMatrixMode(GL_LIGHTING), GL_INVALID_ENUM);
    CHECK_STATE(GL_MATRIX_MODE, GL_COLOR);
}

static void each_texture_unit_has_its_own_matrix(void)
{
    glMatrixMode(GL_TEXTURE);
    glScalef(2, 2, 2);
    glActiveTexture(GL_TEXTURE3);
    CHECK_STATE(GL_TEXTURE_MATRIX, IDENTITY);
    glActiveTexture(GL_TEXTURE0);
    CHECK_STATE(GL_TEXTURE_MATRIX, 2, 0, 0, 0, 0, 2);
}

static void the_viewport_starts_as_the_window_and_places_the_picture(void)
{
    CHECK_STATE(GL_VIEWPORT, 0, 0, SIDE, SIDE);
    glViewport(10, 20, 4, 8);
    CHECK_REFUSED(glViewport(0, 0, -1, 5), GL_INVALID_VALUE);
    glRectf(-9, -9, 9, 9);
    CHECK_EQUAL(count_pixels(0xFFFFFF), 32);
    CHECK_PIXEL(13, 27, 0xFFFFFF);
    glDepthRange(-3, 0.5);
    CHECK_STATE(GL_DEPTH_RANGE, 0, 0.5);
}

static void a_clip_plane_is_fixed_in_eye_coordinates(void)
{
    GLdouble plane[4];
    use_window_coordinates();
    glTranslatef(16, 0, 0);
    glClipPlane(GL_CLIP_PLANE5, (GLdouble[]){-1, 0, 0, 0});
    glLoadIdentity();
    glGetClipPlane(GL_CLIP_PLANE5, plane);
    CHECK(plane[0] == -1 && plane[1] == 0 && plane[2] == 0 && plane[3] == 16);
    glEnable(GL_CLIP_PLANE5);
    glRecti(0, 0, SIDE, SIDE);
    CHECK_EQUAL(count_pixels(0xFFFFFF), 16 * SIDE);
    CHECK_REFUSED(glClipPlane(GL_CLIP_PLANE0 + 8, plane), GL_INVALID_ENUM);
}

static void an_eye_plane_for_texture_coordinates_is_transformed_likewise(void)
{
    GLfloat plane[4];
    glTranslatef(3, 0, 0);
    glTexGeniv(GL_T, GL_EYE_PLANE, (GLint[]){2, 0, 0, 0});
    glGetTexGenfv(GL_T, GL_EYE_PLANE, plane);
    CHECK_FLOATS(plane, 2, 0, 0, -6);
    glGetTexGenfv(GL_T, GL_OBJECT_PLANE, plane);
    CHECK_FLOATS(plane, 0, 1, 0, 0);
    CHECK_REFUSED(glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP), GL_INVALID_ENUM);
    CHECK_REFUSED(glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP), GL_INVALID_ENUM);
}

int main(void)
{
    RUN(each_call_multiplies_on_the_right);
    RUN(a_third_of_a_turn_about_the_diagonal_cycles_the_axes);
    RUN(a_rotation_without_an_axis_does_nothing);
    RUN(transposed_forms_take_and_give_rows);
    RUN(projections_have_the_matrices_of_the_specification);
    RUN(a_flat_view_volume_changes_nothing);
    RUN(each_mode_has_a_bounded_stack_of_its_own);
    RUN(each_texture_unit_has_its_own_matrix);
    RUN(the_viewport_starts_as_the_window_and_places_the_picture);
    RUN(a_clip_plane_is_fixed_in_eye_coordinates);
    RUN(an_eye_plane_for_texture_coordinates_is_transformed_likewise);
    return check_status();
}
