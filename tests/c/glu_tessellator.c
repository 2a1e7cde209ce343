/* The tessellator's callbacks: which come, in which order, and with what. */
#include <stdint.h>

#include "check.h"

static GLUtesselator *tess;
/* A word for each callback. A vertex's data is its number, from 1. */
static char calls[512];
static intptr_t vertex_count;

#define NOTE(...) snprintf(calls + strlen(calls), sizeof calls - strlen(calls), __VA_ARGS__)
#define CHECK_CALLS(expected) (check_that(HERE, !strcmp(calls, expected), "the calls were \"%s\"", calls), calls[0] = 0)

static void on_begin(GLenum mode)
{
    NOTE(mode == GL_TRIANGLES ? "triangles " : mode == GL_LINE_LOOP ? "loop " : "fan ");
}

static void on_vertex(void *data) { NOTE("%d ", (int) (intptr_t) data); }
static void on_end(void) { NOTE("end "); }
static void on_flag(GLboolean flag) { NOTE(flag ? "boundary " : "inner "); }
static void on_error(GLenum error) { NOTE("error%d ", error - GLU_TESS_ERROR1 + 1); }
static void on_vertex_with(void *data, const char *polygon) { NOTE("%s%d ", polygon, (int) (intptr_t) data); }
static void on_end_with(const char *polygon) { NOTE("%s-end ", polygon); }
static void on_error_with(GLenum error, const char *polygon) { NOTE("%s-%s ", polygon, gluErrorString(error)); }

static void on_combine(const GLdouble position[3], void *sources[4], const GLfloat weights[4], void **result)
{
    float shares[10] = {0};
    for (int i = 0; i < 4; i++) shares[(intptr_t) sources[i]] += weights[i];
    NOTE("(%g,%g,%g)=%g,%g,%g,%g ", position[0], position[1], position[2], shares[1], shares[2], shares[3], shares[4]);
    *result = (void *) 9;
}

static void renew_tess(void)
{
    if (tess) gluDeleteTess(tess);
    tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_BEGIN, (_GLUfuncptr) on_begin);
    gluTessCallback(tess, GLU_TESS_VERTEX, (_GLUfuncptr) on_vertex);
    gluTessCallback(tess, GLU_TESS_END, on_end);
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr) on_error);
    calls[0] = vertex_count = 0;
}

static void add_vertices(const double *xy, int count)
{
    for (int i = 0; i < count; i += 2) gluTessVertex(tess, (GLdouble[]){xy[i], xy[i + 1], 5}, (void *) ++vertex_count);
}

static void tessellate(const double *xy, int count)
{
    vertex_count = 0;
    gluTessBeginPolygon(tess, "p");
    gluTessBeginContour(tess);
    add_vertices(xy, count);
    gluTessEndContour(tess);
    gluTessEndPolygon(tess);
}

#define SQUARE FLOATS(0, 0, 4, 0, 4, 4, 0, 4)
#define BOW_TIE FLOATS(0, 0, 4, 4, 4, -2, 0, 2)

static void a_convex_contour_is_one_fan_around_the_normal(void)
{
    renew_tess();
    tessellate(SQUARE);
    CHECK_CALLS("fan 1 2 3 4 end ");
    gluTessNormal(tess, 0, 0, -1);
    tessellate(SQUARE);
    CHECK_CALLS("fan 1 4 3 2 end ");
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_POSITIVE);
    tessellate(SQUARE);
    CHECK_CALLS("");
}

static void edge_flags_come_with_separate_triangles(void)
{
    renew_tess();
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG, (_GLUfuncptr) on_flag);
    tessellate(SQUARE);
    CHECK_CALLS("triangles inner 4 boundary 2 3 1 inner 2 boundary 4 end ");
}

static void a_crossing_is_combined_from_the_ends_of_its_edges(void)
{
    renew_tess();
    tessellate(BOW_TIE);
    CHECK_CALLS("error6 ");
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr) on_combine);
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
    gluTessNormal(tess, 0, 0, 1);
    tessellate(BOW_TIE);
    CHECK_CALLS("(1,1,5)=0.375,0.125,0.125,0.375 loop 9 4 1 end loop 3 2 9 end ");
}

static void data_callbacks_take_the_place_of_plain_ones(void)
{
    renew_tess();
    gluTessCallback(tess, GLU_TESS_VERTEX_DATA, (_GLUfuncptr) on_vertex_with);
    gluTessCallback(tess, GLU_TESS_END_DATA, (_GLUfuncptr) on_end_with);
    gluTessCallback(tess, GLU_TESS_ERROR_DATA, (_GLUfuncptr) on_error_with);
    tessellate(SQUARE);
    gluTessProperty(tess, GLU_TESS_TOLERANCE, 2);
    gluTessCallback(tess, GL_TRIANGLES, NULL);
    CHECK_CALLS("fan p1 p2 p3 p4 p-end p-invalid value p-invalid enumerant ");
    gluTessCallback(tess, GLU_TESS_VERTEX_DATA, NULL);
    tessellate(SQUARE);
    CHECK_CALLS("fan 1 2 3 4 p-end ");
}

static void the_old_interface_makes_holes(void)
{
    renew_tess();
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
    gluBeginPolygon(tess);
    add_vertices(SQUARE);
    gluNextContour(tess, GLU_INTERIOR);
    add_vertices(FLOATS(1, 1, 3, 1, 2, 3));
    gluEndPolygon(tess);
    CHECK_CALLS("loop 2 3 4 1 end loop 5 7 6 end ");
}

static void properties_can_be_read_back(void)
{
    GLdouble value;
    renew_tess();
    gluGetTessProperty(tess, GLU_TESS_WINDING_RULE, &value);
    CHECK_EQUAL(value, GLU_TESS_WINDING_ODD);
    gluTessProperty(tess, GLU_TESS_TOLERANCE, 0.25);
    gluTessProperty(tess, GLU_TESS_TOLERANCE, -1);
    gluGetTessProperty(tess, GLU_TESS_TOLERANCE, &value);
    CHECK_EQUAL(value, 0.25);
}

static void missing_calls_are_reported_and_supplied(void)
{
    renew_tess();
    add_vertices(SQUARE);
    gluTessEndPolygon(tess);
    CHECK_CALLS("error1 error2 error4 fan 1 2 3 4 end ");
    gluTessBeginPolygon(tess, NULL);
    add_vertices(SQUARE);
    gluDeleteTess(tess);
    tess = NULL;
    CHECK_CALLS("error2 error4 error3 ");
}

static void contours_with_no_area_give_nothing(void)
{
    renew_tess();
    tessellate(NULL, 0);
    tessellate(FLOATS(1, 1));
    tessellate(FLOATS(1, 1, 1, 1, 1, 1));
    tessellate(FLOATS(0, 0, 2, 2, 1, 1, 3, 3));
    CHECK_CALLS("");
}

static void wild_coordinates_are_reported(void)
{
    renew_tess();
    tessellate(FLOATS(0, 0, INFINITY, 0, 0, 1));
    CHECK_CALLS("error5 triangles 1 2 3 end ");
    tessellate(FLOATS(0, 0, 1, 0, NAN, 1, 0, 1));
    CHECK_CALLS("error5 triangles 1 2 4 end ");
}

static void delete_tess(void) { gluDeleteTess(tess); }

static void a_callback_may_delete_the_tessellator(void)
{
    renew_tess();
    gluTessCallback(tess, GLU_TESS_BEGIN, delete_tess);
    tessellate(SQUARE);
    tessellate(SQUARE);
    CHECK_CALLS("1 2 3 4 end ");
    tess = NULL;
}

static void count_vertex(void) { vertex_count++; }

static void a_star_of_many_long_spikes_is_cut_into_all_its_triangles(void)
{
    enum { CORNERS = 100000 };
    renew_tess();
    gluTessCallback(tess, GLU_TESS_VERTEX, count_vertex);
    gluBeginPolygon(tess);
    for (int i = 0; i < CORNERS; i++) {
        double angle = 2 * M_PI * i / CORNERS, reach = i % 2 ? 1 : 100;
        add_vertices(FLOATS(reach * cos(angle), reach * sin(angle)));
    }
    gluEndPolygon(tess);
    CHECK_EQUAL(vertex_count - CORNERS, 3 * (CORNERS - 2));
}

int main(void)
{
    RUN(a_convex_contour_is_one_fan_around_the_normal);
    RUN(edge_flags_come_with_separate_triangles);
    RUN(a_crossing_is_combined_from_the_ends_of_its_edges);
    RUN(data_callbacks_take_the_place_of_plain_ones);
    RUN(the_old_interface_makes_holes);
    RUN(properties_can_be_read_back);
    RUN(missing_calls_are_reported_and_supplied);
    RUN(contours_with_no_area_give_nothing);
    RUN(wild_coordinates_are_reported);
    RUN(a_callback_may_delete_the_tessellator);
    RUN(a_star_of_many_long_spikes_is_cut_into_all_its_triangles);
    return check_status();
}
