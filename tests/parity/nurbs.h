/* The surfaces that the NURBS programs share. */
#include "gallery.h"

#define BEZIER_KNOTS ((GLfloat[]){0, 0, 0, 0, 1, 1, 1, 1})

/* A square net of cubic control points over a hill with wavy borders. */
static inline void add_hill(GLUnurbs *nurbs, int side, GLfloat *knots)
{
    static GLfloat points[6 * 6][3];
    for (int u = 0; u < side; u++)
        for (int v = 0; v < side; v++) {
            GLfloat *point = points[u * side + v];
            int is_inner = u > 0 && v > 0 && u < side - 1 && v < side - 1;
            point[0] = 2.0 * u / (side - 1) - 1;
            point[1] = 2.0 * v / (side - 1) - 1;
            point[2] = is_inner ? 0.7 + 0.3 * sin(u * 1.9 + v) : 0.3 * cos(u * 1.3 + v * 2.1) - 0.2;
        }
    gluNurbsSurface(nurbs, side + 4, knots, side + 4, knots, 3 * side, 3, *points, 4, 4, GL_MAP2_VERTEX_3);
}

static inline GLUnurbs *new_nurbs(GLenum method, GLfloat fineness)
{
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    int is_in_object = method == GLU_OBJECT_PATH_LENGTH || method == GLU_OBJECT_PARAMETRIC_ERROR;
    GLfloat pixel = is_in_object ? 0.02 : 1;
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, method);
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 47 * pixel / fineness);
    gluNurbsProperty(nurbs, GLU_PARAMETRIC_TOLERANCE, 5.3 * pixel / fineness / fineness);
    gluNurbsProperty(nurbs, GLU_U_STEP, 7 * fineness);
    gluNurbsProperty(nurbs, GLU_V_STEP, 5 * fineness);
    return nurbs;
}
