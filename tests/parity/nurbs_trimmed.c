/* NURBS surfaces trimmed by straight, curved and rational loops, with holes and islands. */
#include "nurbs.h"

static void add_polygon(GLUnurbs *nurbs, int count, GLfloat *corners)
{
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, count, corners, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

/* Counterclockwise with a direction of 1, and clockwise with -1. */
static void add_circle(GLUnurbs *nurbs, GLfloat radius, int direction)
{
    static GLfloat knots[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};
    GLfloat points[9][3];
    for (int i = 0; i < 9; i++) {
        points[i][2] = i % 2 ? sqrt(0.5) : 1;
        points[i][0] = 0.48 * points[i][2] + radius * cos(i % 8 * M_PI / 4);
        points[i][1] = 0.46 * points[i][2] + radius * sin(i % 8 * M_PI / 4) * direction;
    }
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 12, knots, 3, *points, 3, GLU_MAP1_TRIM_3);
    gluEndTrim(nurbs);
}

static void add_loops(GLUnurbs *nurbs, int figure)
{
    static GLfloat square[] = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0};
    static GLfloat arch[] = {0.3, 0.4, 0.3, 0.9, 0.8, 0.8, 0.7, 0.4}, point[] = {0.7, 0.4, 0.55, 0.2, 0.3, 0.4};
    GLfloat flower[61][2];
    if (figure == 0) {
        add_polygon(nurbs, 5, square);
        gluBeginTrim(nurbs);
        gluNurbsCurve(nurbs, 8, BEZIER_KNOTS, 2, arch, 4, GLU_MAP1_TRIM_2);
        gluPwlCurve(nurbs, 3, point, 2, GLU_MAP1_TRIM_2);
        gluEndTrim(nurbs);
    } else if (figure == 1) {
        add_circle(nurbs, 0.44, 1);
        add_circle(nurbs, 0.28, -1);
        add_circle(nurbs, 0.15, 1);
    } else {
        for (int i = 0; i < COUNT(flower); i++) {
            double angle = i % 60 * M_PI / 30, reach = 0.38 + 0.1 * sin(5 * angle);
            flower[i][0] = 0.5 + reach * cos(angle);
            flower[i][1] = 0.5 + reach * sin(angle);
        }
        add_polygon(nurbs, COUNT(flower), *flower);
    }
}

static void draw_row(GLenum method, GLfloat fineness, int side, GLfloat *knots)
{
    GLUnurbs *nurbs = new_nurbs(method, fineness);
    for (int figure = 0; figure < 3; figure++) {
        next_cell();
        gluBeginSurface(nurbs);
        add_hill(nurbs, side, knots);
        add_loops(nurbs, figure);
        gluEndSurface(nurbs);
    }
    gluDeleteNurbsRenderer(nurbs);
}

static void draw_exhibits(void)
{
    use_lights();
    glEnable(GL_AUTO_NORMAL);
    draw_row(GLU_PATH_LENGTH, 2, 4, BEZIER_KNOTS);
    draw_row(GLU_DOMAIN_DISTANCE, 4, 4, BEZIER_KNOTS);
    draw_row(GLU_PATH_LENGTH, 3, 5, (GLfloat[]){0, 0, 0, 0, 0.45, 1, 1, 1, 1});
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 3); }
