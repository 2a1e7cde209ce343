/* Selection, feedback and occlusion queries (OpenGL 1.5, sections 5.2, 5.3 and 4.1.7). */
#include "check.h"

static void point(float x, float y, float z)
{
    glBegin(GL_POINTS);
    glVertex3f(x, y, z);
    glEnd();
}

static void a_hit_records_its_names_and_depths(void)
{
    GLuint hits[16];
    glSelectBuffer(COUNT(hits), hits);
    glRenderMode(GL_SELECT);
    glPushName(7);
    point(0, 0, -1), point(0, 0, 0);
    glLoadName(8);
    point(5, 0, 0);
    glPushName(9);
    point(0, 0, 0.5);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 2);
    CHECK(hits[0] == 1 && hits[1] == 0 && hits[3] == 7);
    CHECK_NEAR(hits[2], 0.5 * 0xFFFFFFFF, 256);
    CHECK(hits[4] == 2 && hits[5] == hits[6] && hits[7] == 8 && hits[8] == 9);
    CHECK_NEAR(hits[5], 0.75 * 0xFFFFFFFF, 256);
    CHECK_EQUAL(count_pixels(0), SIDE * SIDE);
}

static void a_buffer_that_is_too_small_is_filled_and_no_more(void)
{
    GLuint hits[4] = {9, 9, 9, 9};
    glSelectBuffer(3, hits);
    glRenderMode(GL_SELECT);
    glPushName(7);
    point(0, 0, -1);
    CHECK_EQUAL(glRenderMode(GL_SELECT), -1);
    CHECK(hits[0] == 1 && hits[2] == 0 && hits[3] == 9);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 0);
}

static void the_name_stack_works_only_while_selecting(void)
{
    GLuint hits[4];
    CHECK_REFUSED(glPopName(), GL_NO_ERROR);
    glSelectBuffer(COUNT(hits), hits);
    glRenderMode(GL_SELECT);
    CHECK_REFUSED(glPopName(), GL_STACK_UNDERFLOW);
    CHECK_REFUSED(glLoadName(1), GL_INVALID_OPERATION);
    CHECK_REFUSED(glSelectBuffer(1, hits), GL_INVALID_OPERATION);
    glRenderMode(GL_RENDER);
    CHECK_REFUSED(glRenderMode(GL_FEEDBACK), GL_INVALID_OPERATION);
}

static void feedback_reports_clipped_primitives_and_markers_in_order(void)
{
    GLfloat report[32];
    use_window_coordinates();
    glFeedbackBuffer(COUNT(report), GL_2D, report);
    glRenderMode(GL_FEEDBACK);
    point(1, 2, 0);
    glPassThrough(42);
    glBegin(GL_LINE_STRIP);
    glVertex2i(-8, 8), glVertex2i(8, 8), glVertex2i(8, 9);
    glEnd();
    glRasterPos2i(3, 4);
    glBitmap(0, 0, 0, 0, 1, 1, NULL);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 18);
    CHECK_FLOATS(report, GL_POINT_TOKEN, 1, 2, GL_PASS_THROUGH_TOKEN, 42, GL_LINE_RESET_TOKEN, 0, 8, 8, 8,
                 GL_LINE_TOKEN, 8, 8, 8, 9, GL_BITMAP_TOKEN, 3, 4);
}

static void a_query_counts_the_fragments_between_its_begin_and_end(void)
{
    GLuint names[2], count = 0;
    use_window_coordinates();
    glEnable(GL_DEPTH_TEST);
    glGenQueries(2, names);
    glRecti(0, 0, 2, 10);
    glBeginQuery(GL_SAMPLES_PASSED, names[0]);
    glRecti(0, 0, 10, 10);
    CHECK_REFUSED(glBeginQuery(GL_SAMPLES_PASSED, names[1]), GL_INVALID_OPERATION);
    CHECK_REFUSED(glGetQueryObjectuiv(names[0], GL_QUERY_RESULT, &count), GL_INVALID_OPERATION);
    glEndQuery(GL_SAMPLES_PASSED);
    glRecti(20, 20, 30, 30);
    glGetQueryObjectuiv(names[0], GL_QUERY_RESULT, &count);
    CHECK_EQUAL(count, 80);
    CHECK(glIsQuery(names[0]) && !glIsQuery(names[1]));
    CHECK_REFUSED(glEndQuery(GL_SAMPLES_PASSED), GL_INVALID_OPERATION);
}

int main(void)
{
    RUN(a_hit_records_its_names_and_depths);
    RUN(a_buffer_that_is_too_small_is_filled_and_no_more);
    RUN(the_name_stack_works_only_while_selecting);
    RUN(feedback_reports_clipped_primitives_and_markers_in_order);
    RUN(a_query_counts_the_fragments_between_its_begin_and_end);
    return check_status();
}
