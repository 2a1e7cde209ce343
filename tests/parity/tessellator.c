/* Nested, overlapping, crossing and ragged contours under each winding rule. A colour at every vertex,
 * and the wireframes, show how each polygon is cut and how its new vertices are weighted. */
#include "gallery.h"

typedef struct { GLdouble position[3]; GLfloat color[3]; } Vertex;

static Vertex vertices[4096];
static int vertex_count;

static void send_vertex(const Vertex *vertex)
{
    glColor3fv(vertex->color);
    glVertex3dv(vertex->position);
}

static void combine(const GLdouble position[3], Vertex *sources[4], const GLfloat weights[4], Vertex **result)
{
    Vertex *vertex = *result = &vertices[vertex_count++];
    *vertex = (Vertex){{position[0], position[1], position[2]}, {0}};
    for (int source = 0; source < 4; source++)
        for (int channel = 0; channel < 3 && weights[source] > 0; channel++)
            vertex->color[channel] += weights[source] * sources[source]->color[channel];
}

/* Goes `turns` times around (x, y). Every other corner is drawn in by `notch`. */
static void add_ring(GLUtesselator *tess, double x, double y, double radius, int corners, int turns, double notch)
{
    gluTessBeginContour(tess);
    for (int corner = 0; corner < corners; corner++) {
        double angle = 0.1 + 2 * M_PI * turns * corner / corners;
        double reach = radius * (1 - notch * (corner % 2) * (1 + 0.4 * sin(corner)));
        int n = vertex_count++;
        vertices[n] = (Vertex){{x + reach * cos(angle), y + reach * sin(angle), 0},
                               {0.3 + 0.7 * (n % 2), 0.3 + 0.35 * (n % 3), 1 - 0.17 * (n % 5)}};
        gluTessVertex(tess, vertices[n].position, &vertices[n]);
    }
    gluTessEndContour(tess);
}

static void draw_figure(GLUtesselator *tess, int figure)
{
    next_flat_cell();
    vertex_count = 0;
    gluTessBeginPolygon(tess, NULL);
    if (figure == 0) {
        for (int ring = 0; ring < 3; ring++) add_ring(tess, 0, 0, 1.4 - 0.4 * ring, 5 + ring, 1, 0);
    } else if (figure == 1) {
        add_ring(tess, -0.4, -0.3, 1, 4, 1, 0);
        add_ring(tess, 0.4, -0.2, 1, 5, 1, 0);
        add_ring(tess, 0, 0.4, 1, 6, -1, 0);
    } else if (figure == 2) {
        add_ring(tess, 0, 0, 1.4, 7, 3, 0);
    } else {
        add_ring(tess, 0, 0, 1.4, 18, -1, 0.4);
        add_ring(tess, 0.1, 0, 0.4, 5, -1, 0);
    }
    gluTessEndPolygon(tess);
}

static void draw_figures(GLUtesselator *tess, GLenum rule)
{
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule);
    for (int figure = 0; figure < 4; figure++) draw_figure(tess, figure);
}

static void draw_exhibits(void)
{
    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_BEGIN, CALLBACK_OF(glBegin));
    gluTessCallback(tess, GLU_TESS_VERTEX, CALLBACK_OF(send_vertex));
    gluTessCallback(tess, GLU_TESS_END, glEnd);
    gluTessCallback(tess, GLU_TESS_COMBINE, CALLBACK_OF(combine));
    draw_figures(tess, GLU_TESS_WINDING_POSITIVE);
    gluTessNormal(tess, 0, 0, 1);
    for (GLenum rule = GLU_TESS_WINDING_ODD; rule <= GLU_TESS_WINDING_ABS_GEQ_TWO; rule++) draw_figures(tess, rule);

    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
    for (GLenum rule = GLU_TESS_WINDING_ODD; rule <= GLU_TESS_WINDING_ABS_GEQ_TWO; rule++) draw_figures(tess, rule);
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_FALSE);

    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    draw_figures(tess, GLU_TESS_WINDING_ODD);
    draw_figures(tess, GLU_TESS_WINDING_NONZERO);
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG, CALLBACK_OF(glEdgeFlag));
    draw_figures(tess, GLU_TESS_WINDING_ODD);
    draw_figures(tess, GLU_TESS_WINDING_NONZERO);
    gluDeleteTess(tess);
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 8); }
