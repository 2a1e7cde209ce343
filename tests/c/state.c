/* Queries, errors and the attribute stacks (OpenGL 1.5, section 2.5 and chapter 6). */
#include "check.h"

/* One piece of state from each group, and a call that changes it. */
static void blend(void) { glBlendFuncSeparate(GL_ONE, GL_ONE, GL_DST_ALPHA, GL_ONE); }
static void color(void) { glColor3f(0, 0, 0); }
static void depth(void) { glDepthFunc(GL_GEQUAL); }
static void grid(void) { glMapGrid1f(5, 0, 1); }
static void fog(void) { glFogf(GL_FOG_START, 3); }
static void hint(void) { glHint(GL_FOG_HINT, GL_NICEST); }
static void shade(void) { glShadeModel(GL_FLAT); }
static void line(void) { glLineStipple(999, 1); }
static void list(void) { glListBase(4); }
static void coverage(void) { glSampleCoverage(0.5, GL_TRUE); }
static void point(void) { glPointParameterf(GL_POINT_SIZE_MIN, 2); }
static void polygon(void) { glPolygonMode(GL_FRONT, GL_LINE); }
static void scissor(void) { glScissor(3, 0, 1, 1); }
static void stencil(void) { glStencilOp(GL_INCR_WRAP, GL_KEEP, GL_KEEP); }
static void mode(void) { glMatrixMode(GL_PROJECTION); }
static void viewport(void) { glDepthRange(0.25, 1); }

static const struct { GLbitfield group; void (*change)(void); GLenum name; double initial, changed; } values[] = {
    {GL_COLOR_BUFFER_BIT, blend, GL_BLEND_SRC_ALPHA, GL_ONE, GL_DST_ALPHA},
    {GL_CURRENT_BIT, color, GL_CURRENT_COLOR, 1, 0},
    {GL_DEPTH_BUFFER_BIT, depth, GL_DEPTH_FUNC, GL_LESS, GL_GEQUAL},
    {GL_EVAL_BIT, grid, GL_MAP1_GRID_SEGMENTS, 1, 5},
    {GL_FOG_BIT, fog, GL_FOG_START, 0, 3},
    {GL_HINT_BIT, hint, GL_FOG_HINT, GL_DONT_CARE, GL_NICEST},
    {GL_LIGHTING_BIT, shade, GL_SHADE_MODEL, GL_SMOOTH, GL_FLAT},
    {GL_LINE_BIT, line, GL_LINE_STIPPLE_REPEAT, 1, 256},
    {GL_LIST_BIT, list, GL_LIST_BASE, 0, 4},
    {GL_MULTISAMPLE_BIT, coverage, GL_SAMPLE_COVERAGE_VALUE, 1, 0.5},
    {GL_POINT_BIT, point, GL_POINT_SIZE_MIN, 0, 2},
    {GL_POLYGON_BIT, polygon, GL_POLYGON_MODE, GL_FILL, GL_LINE},
    {GL_SCISSOR_BIT, scissor, GL_SCISSOR_BOX, 0, 3},
    {GL_STENCIL_BUFFER_BIT, stencil, GL_STENCIL_FAIL, GL_KEEP, GL_INCR_WRAP},
    {GL_TRANSFORM_BIT, mode, GL_MATRIX_MODE, GL_MODELVIEW, GL_PROJECTION},
    {GL_VIEWPORT_BIT, viewport, GL_DEPTH_RANGE, 0, 0.25},
};

static const struct { GLbitfield group; GLenum name; } switches[] = {
    {GL_COLOR_BUFFER_BIT, GL_ALPHA_TEST}, {GL_DEPTH_BUFFER_BIT, GL_DEPTH_TEST}, {GL_EVAL_BIT, GL_MAP2_VERTEX_4},
    {GL_FOG_BIT, GL_FOG},                 {GL_LIGHTING_BIT, GL_LIGHT7},         {GL_LINE_BIT, GL_LINE_SMOOTH},
    {GL_POINT_BIT, GL_POINT_SPRITE},      {GL_POLYGON_BIT, GL_CULL_FACE},       {GL_SCISSOR_BIT, GL_SCISSOR_TEST},
    {GL_TEXTURE_BIT, GL_TEXTURE_GEN_Q},   {GL_TRANSFORM_BIT, GL_CLIP_PLANE2},
};

static void popping_restores_only_the_groups_that_were_pushed(void)
{
    for (int bit = 0; bit < 32; bit++) {
        GLbitfield group = 1u << bit;
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushAttrib(group);
        for (int i = 0; i < COUNT(values); i++) values[i].change();
        for (int i = 0; i < COUNT(switches); i++) glEnable(switches[i].name);
        glPopAttrib();
        for (int i = 0; i < COUNT(values); i++)
            CHECK_STATE(values[i].name, values[i].group == group ? values[i].initial : values[i].changed);
        for (int i = 0; i < COUNT(switches); i++)
            CHECK_EQUAL(glIsEnabled(switches[i].name), !(group & (switches[i].group | GL_ENABLE_BIT)));
        glPopAttrib();
    }
}

static void popped_state_reaches_the_picture(void)
{
    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){1, 0, 0, 1});
    glPushAttrib(GL_LIGHTING_BIT | GL_COLOR_BUFFER_BIT);
    glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){1, 1, 1, 1});
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glRecti(-1, -1, 0, 1);
    glPopAttrib();
    glRecti(0, -1, 1, 1);
    CHECK_PIXEL(1, 1, 0x00FF00);
    CHECK_PIXEL(SIDE - 1, 1, 0xFF0A0A);
}

static void the_two_stacks_are_separate_and_bounded(void)
{
    GLint limit = 0;
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glGetIntegerv(GL_MAX_ATTRIB_STACK_DEPTH, &limit);
    for (int i = 0; i < limit; i++) glPushAttrib(GL_ALL_ATTRIB_BITS);
    CHECK_REFUSED(glPushAttrib(0), GL_STACK_OVERFLOW);
    glEnableClientState(GL_COLOR_ARRAY);
    for (int i = 0; i < limit; i++) glPopAttrib();
    CHECK_REFUSED(glPopAttrib(), GL_STACK_UNDERFLOW);
    CHECK(glIsEnabled(GL_COLOR_ARRAY));
    glPopClientAttrib();
    CHECK(!glIsEnabled(GL_COLOR_ARRAY));
    CHECK_REFUSED(glPopClientAttrib(), GL_STACK_UNDERFLOW);
}

static void answers_are_converted_to_the_type_that_is_asked_for(void)
{
    GLint ints[4];
    GLboolean booleans[4];
    GLdouble width;
    glLineWidth(2.75);
    glGetIntegerv(GL_LINE_WIDTH, ints);
    glGetDoublev(GL_LINE_WIDTH, &width);
    CHECK(ints[0] == 3 && width == 2.75);
    glColor4f(1, 0, 0.5, 1);
    glGetIntegerv(GL_CURRENT_COLOR, ints);
    CHECK(ints[0] == 2147483647 && ints[1] == 0 && ints[2] == 1073741823);
    glGetBooleanv(GL_CURRENT_COLOR, booleans);
    CHECK(booleans[0] == GL_TRUE && booleans[1] == GL_FALSE && booleans[2] == GL_TRUE);
    CHECK_STATE(GL_DITHER, 1);
}

static void the_first_error_is_kept_until_it_is_taken(void)
{
    GLint untouched = 77;
    glGetIntegerv(0, &untouched);
    glPointSize(0);
    CHECK_ERROR(GL_INVALID_ENUM);
    CHECK_ERROR(GL_NO_ERROR);
    CHECK_EQUAL(untouched, 77);
    CHECK_REFUSED(glIsEnabled(GL_LINE_WIDTH), GL_INVALID_ENUM);
    CHECK_REFUSED(glEnable(GL_LIGHT0 + 8), GL_INVALID_ENUM);
    CHECK_REFUSED(glStencilOp(GL_ZERO, GL_ZERO, GL_ONE), GL_INVALID_ENUM);
    CHECK_STATE(GL_STENCIL_FAIL, GL_KEEP);
}

static void each_stencil_face_has_its_own_settings(void)
{
    glEnable(GL_STENCIL_TEST);
    glActiveStencilFaceEXT(GL_BACK);
    glStencilFunc(GL_NEVER, 999, 0xF0);
    CHECK_STATE(GL_STENCIL_REF, 255);
    glRecti(0, -1, -1, 0);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    glRecti(1, -1, 0, 0);
    glRecti(0, 0, 1, 1);
    CHECK(pixel_at(1, 1) && !pixel_at(SIDE - 1, 1) && pixel_at(SIDE - 1, SIDE - 1));
}

int main(void)
{
    RUN(popping_restores_only_the_groups_that_were_pushed);
    RUN(popped_state_reaches_the_picture);
    RUN(the_two_stacks_are_separate_and_bounded);
    RUN(answers_are_converted_to_the_type_that_is_asked_for);
    RUN(the_first_error_is_kept_until_it_is_taken);
    RUN(each_stencil_face_has_its_own_settings);
    return check_status();
}
