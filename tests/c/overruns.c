/* A size, count, stride or index that leads far out of an array is refused, and does not crash. */
#include "memory.h"

#include <GL/osmesa.h>
#include <limits.h>

enum { BYTES = 1 << 20, HUGE_COUNT = 1 << 30 };

static void *array;

static void an_image_may_fill_its_array_but_no_more(void)
{
    CHECK_REFUSED(glTexImage2D(GL_TEXTURE_2D, 0, 4, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, array), GL_NO_ERROR);
    CHECK_REFUSED(glTexImage2D(GL_TEXTURE_2D, 0, 4, 512, 513, 0, GL_RGBA, GL_BYTE, array), GL_INVALID_OPERATION);
    CHECK_REFUSED(glTexImage2D(GL_PROXY_TEXTURE_2D, 0, 4, 4096, 4096, 0, GL_RGBA, GL_FLOAT, array), GL_NO_ERROR);
    CHECK_REFUSED(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, array), GL_NO_ERROR);
    CHECK_REFUSED(glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_BYTE, (char *) array + 1), GL_INVALID_OPERATION);
    CHECK_REFUSED(glReadPixels(0, 0, INT_MAX - 1, 57, GL_RED, GL_UNSIGNED_BYTE, array), GL_INVALID_OPERATION);
    CHECK_REFUSED(glDrawPixels(30000, 30000, GL_RGB, GL_FLOAT, array), GL_INVALID_OPERATION);
    CHECK_REFUSED(glBitmap(30000, 30000, 0, 0, 0, 0, array), GL_INVALID_OPERATION);
    check_still_draws();
}

static void the_storage_modes_stay_inside_the_array(void)
{
    static const GLenum modes[][2] = {
        {GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH},
        {GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS},
        {GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS},
    };
    for (int i = 0; i < COUNT(modes); i++) {
        glPixelStorei(modes[i][0], HUGE_COUNT), glPixelStorei(modes[i][1], HUGE_COUNT);
        CHECK_REFUSED(glDrawPixels(2, 2, GL_RGB, GL_BYTE, array), GL_INVALID_OPERATION);
        CHECK_REFUSED(glPolygonStipple(array), GL_INVALID_OPERATION);
        CHECK_REFUSED(glReadPixels(0, 0, 2, 2, GL_RGB, GL_BYTE, array), GL_INVALID_OPERATION);
        glPixelStorei(modes[i][0], 0), glPixelStorei(modes[i][1], 0);
    }
    check_still_draws();
}

static void a_draw_stays_inside_its_arrays(void)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, array);
    CHECK_REFUSED(glDrawArrays(GL_TRIANGLES, 0, BYTES / 8), GL_NO_ERROR);
    CHECK_REFUSED(glDrawArrays(GL_TRIANGLES, 1, BYTES / 8), GL_INVALID_OPERATION);
    CHECK_REFUSED(glDrawArrays(GL_TRIANGLES, HUGE_COUNT, 3), GL_INVALID_OPERATION);
    CHECK_REFUSED(glArrayElement(INT_MAX), GL_INVALID_OPERATION);
    CHECK_REFUSED(glDrawElements(GL_LINES, 2, GL_UNSIGNED_INT, ((GLint[]){0, -1})), GL_INVALID_OPERATION);
    CHECK_REFUSED(glDrawElements(GL_LINES, BYTES, GL_UNSIGNED_SHORT, array), GL_INVALID_OPERATION);
    CHECK_REFUSED(glMultiDrawArrays(GL_LINES, array, array, HUGE_COUNT), GL_INVALID_OPERATION);
    glVertexPointer(2, GL_FLOAT, HUGE_COUNT, array);
    CHECK_REFUSED(glDrawArrays(GL_TRIANGLES, 0, 3), GL_INVALID_OPERATION);
    check_still_draws();
}

/* Programs move a pointer back to renumber their vertices. */
static void an_array_may_begin_outside_its_memory(void)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, (void *) ((size_t) array - BYTES));
    CHECK_REFUSED(glDrawArrays(GL_POINTS, BYTES / 8 + 5000, 1), GL_NO_ERROR);
    CHECK_REFUSED(glDrawArrays(GL_POINTS, BYTES / 8 - 1, 2), GL_INVALID_OPERATION);
    CHECK_REFUSED(glDrawArrays(GL_POINTS, BYTES / 8, BYTES / 8), GL_NO_ERROR);
}

static void counts_stay_inside_their_arrays(void)
{
    CHECK_REFUSED(glCallLists(INT_MAX, GL_INT, array), GL_INVALID_OPERATION);
    CHECK_REFUSED(glDeleteTextures(INT_MAX, array), GL_INVALID_OPERATION);
    CHECK_REFUSED(glGenTextures(BYTES / 2, array), GL_OUT_OF_MEMORY);
    CHECK_REFUSED(glMap1f(GL_MAP1_VERTEX_3, 0, 1, HUGE_COUNT, 2, array), GL_INVALID_OPERATION);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    CHECK_REFUSED(glBufferData(GL_ARRAY_BUFFER, 2 * BYTES, array, GL_STATIC_DRAW), GL_INVALID_OPERATION);
    glBufferData(GL_ARRAY_BUFFER, 2 * BYTES, NULL, GL_STATIC_DRAW);
    CHECK_REFUSED(glBufferSubData(GL_ARRAY_BUFFER, 0, 2 * BYTES, array), GL_INVALID_OPERATION);
    CHECK_REFUSED(glGetBufferSubData(GL_ARRAY_BUFFER, 0, 2 * BYTES, array), GL_INVALID_OPERATION);
    check_still_draws();
}

/* Returns the first word of the feedback. */
static GLfloat feed_back_points(int count)
{
    *(GLfloat *) array = 0;
    glRenderMode(GL_FEEDBACK);
    glBegin(GL_POINTS);
    while (count--) glVertex2i(0, 0);
    glEnd();
    glRenderMode(GL_RENDER);
    return *(GLfloat *) array;
}

static void a_feedback_buffer_may_be_overstated_until_it_is_full(void)
{
    CHECK_REFUSED(glFeedbackBuffer(BYTES, GL_2D, array), GL_NO_ERROR);
    CHECK_EQUAL(feed_back_points(BYTES / 12), GL_POINT_TOKEN);
    CHECK_EQUAL(feed_back_points(BYTES / 12 + 1), 0);
}

static GLenum nurbs_error;

static void keep_error(GLenum error) { nurbs_error = error; }

static void the_utilities_stay_inside_their_arrays(void)
{
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluNurbsCallback(nurbs, GLU_NURBS_ERROR, (_GLUfuncptr) keep_error);
    gluNurbsCurve(nurbs, 4, (GLfloat[]){0, 0, 1, 1}, HUGE_COUNT, array, 2, GL_MAP1_VERTEX_3);
    CHECK_EQUAL(nurbs_error, GLU_NURBS_ERROR36);
    gluDeleteNurbsRenderer(nurbs);
    CHECK_EQUAL(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 4096, 4096, GL_RGB, GL_BYTE, array), GLU_INVALID_VALUE);
    CHECK_EQUAL(gluScaleImage(GL_RGB, 1, 1, GL_BYTE, array, 4096, 4096, GL_BYTE, array), GLU_INVALID_VALUE);
}

static void osmesa_stays_inside_its_buffer(void)
{
    GLuint *last_pixel = (GLuint *) array + BYTES / 4 - 1;
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    CHECK(!OSMesaMakeCurrent(context, array, GL_UNSIGNED_BYTE, 512, 513));
    CHECK(OSMesaMakeCurrent(context, array, GL_UNSIGNED_BYTE, 512, 512));
    OSMesaPixelStore(OSMESA_ROW_LENGTH, HUGE_COUNT);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT), glFinish();
    CHECK_EQUAL(*last_pixel, 0);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 0);
    glClear(GL_COLOR_BUFFER_BIT), glFinish();
    CHECK_EQUAL(*last_pixel, 0xFFFFFFFF);
    OSMesaDestroyContext(context);
}

int main(void)
{
    array = lonely_array(BYTES);
    RUN(an_image_may_fill_its_array_but_no_more);
    RUN(the_storage_modes_stay_inside_the_array);
    RUN(a_draw_stays_inside_its_arrays);
    RUN(an_array_may_begin_outside_its_memory);
    RUN(counts_stay_inside_their_arrays);
    RUN(a_feedback_buffer_may_be_overstated_until_it_is_full);
    RUN(the_utilities_stay_inside_their_arrays);
    osmesa_stays_inside_its_buffer();
    return check_status();
}
