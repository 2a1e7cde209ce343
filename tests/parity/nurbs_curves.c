/* NURBS curves of several orders, rational and not, over clamped and open knots, with colour maps. */
#include "nurbs.h"

#define POINTS 8

static void draw_curve(GLUnurbs *nurbs, int order, int is_clamped, int is_rational)
{
    GLfloat knots[2 * POINTS], points[POINTS][4], colors[POINTS][4];
    for (int i = 0; i < POINTS + order; i++) knots[i] = is_clamped ? fmin(fmax(i, order - 1), POINTS) : i * 0.7;
    for (int i = 0; i < POINTS; i++) {
        GLfloat weight = is_rational ? 1 + i % 3 : 1;
        GLfloat point[] = {1.4 * cos(i * 1.7) * weight, 1.4 * sin(i * 1.1) * weight, 0, weight};
        for (int axis = 0; axis < 4; axis++) {
            points[i][axis] = point[axis];
            colors[i][axis] = (i + axis) % 3 ? 1 : 0.3;
        }
    }
    next_flat_cell();
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, POINTS + order, knots, 4, *colors, order, GL_MAP1_COLOR_4);
    gluNurbsCurve(nurbs, POINTS + order, knots, 4, *points, order, is_rational ? GL_MAP1_VERTEX_4 : GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
}

static void draw_exhibits(void)
{
    static const GLenum methods[] = {GLU_PATH_LENGTH, GLU_DOMAIN_DISTANCE, GLU_OBJECT_PATH_LENGTH};
    for (int method = 0; method < COUNT(methods); method++) {
        GLUnurbs *nurbs = new_nurbs(methods[method], 1);
        for (int order = 2; order <= 5; order++)
            for (int variant = 0; variant < 4; variant++) draw_curve(nurbs, order, variant % 2, variant / 2);
        gluDeleteNurbsRenderer(nurbs);
    }
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 7); }
