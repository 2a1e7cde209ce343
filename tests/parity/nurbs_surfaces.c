/* Untrimmed NURBS surfaces under every sampling method and display mode, with maps of colours and texture
 * coordinates, and through the tessellator's callbacks. */
#include "nurbs.h"

static GLfloat uneven_knots[] = {0, 0, 0, 0, 0.3, 0.55, 1, 1, 1, 1};
static GLfloat linear_knots[] = {0, 0, 1, 1};

/* A rational surface of revolution. */
static void draw_vase(GLUnurbs *nurbs)
{
    static GLfloat circle_knots[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}, radii[] = {0.4, 1.5, 0.1, 0.6};
    GLfloat points[9][4][4];
    for (int u = 0; u < 9; u++)
        for (int v = 0; v < 4; v++) {
            GLfloat weight = u % 2 ? sqrt(0.5) : 1;
            points[u][v][0] = radii[v] * cos(u * M_PI / 4);
            points[u][v][1] = radii[v] * sin(u * M_PI / 4);
            points[u][v][2] = weight * (0.6 * v - 0.9);
            points[u][v][3] = weight;
        }
    next_cell();
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 12, circle_knots, 8, BEZIER_KNOTS, 16, 4, **points, 3, 4, GL_MAP2_VERTEX_4);
    gluEndSurface(nurbs);
}

/* `values` are the four corners of another map, if any. */
static void draw_hill(GLUnurbs *nurbs, GLenum type, int size, GLfloat *values)
{
    next_cell();
    gluBeginSurface(nurbs);
    if (values) gluNurbsSurface(nurbs, 4, linear_knots, 4, linear_knots, 2 * size, size, values, 2, 2, type);
    add_hill(nurbs, 6, uneven_knots);
    gluEndSurface(nurbs);
}

static void draw_with_maps_and_callbacks(void)
{
    static GLfloat colors[] = {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 0, 1}, corners[] = {0, 0, 0, 1, 1, 0, 1, 1};
    GLUnurbs *nurbs = new_nurbs(GLU_PATH_LENGTH, 2);
    load_chequer();
    glEnable(GL_TEXTURE_2D);
    draw_hill(nurbs, GL_MAP2_TEXTURE_COORD_2, 2, corners);
    glDisable(GL_TEXTURE_2D);
    glEnable(GL_COLOR_MATERIAL);
    draw_hill(nurbs, GL_MAP2_COLOR_4, 4, colors);

    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsCallback(nurbs, GLU_NURBS_BEGIN, CALLBACK_OF(glBegin));
    gluNurbsCallback(nurbs, GLU_NURBS_COLOR, CALLBACK_OF(glColor4fv));
    gluNurbsCallback(nurbs, GLU_NURBS_NORMAL, CALLBACK_OF(glNormal3fv));
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, CALLBACK_OF(glVertex3fv));
    gluNurbsCallback(nurbs, GLU_NURBS_END, glEnd);
    draw_hill(nurbs, GL_MAP2_COLOR_4, 4, colors);
    glColor3f(0.5, 0.9, 0.5);
    draw_vase(nurbs);
    gluDeleteNurbsRenderer(nurbs);
}

static void draw_exhibits(void)
{
    static const GLenum methods[] = {GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE,
                                     GLU_OBJECT_PATH_LENGTH, GLU_OBJECT_PARAMETRIC_ERROR};
    static const GLenum modes[] = {GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH};
    use_lights();
    glEnable(GL_AUTO_NORMAL);
    for (int method = 0; method < COUNT(methods); method++)
        for (int mode = 0; mode < COUNT(modes); mode++) {
            GLUnurbs *nurbs = new_nurbs(methods[method], 1);
            gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, modes[mode]);
            (modes[mode] == GLU_FILL ? glEnable : glDisable)(GL_LIGHTING);
            draw_hill(nurbs, 0, 0, NULL);
            draw_vase(nurbs);
            gluDeleteNurbsRenderer(nurbs);
        }
    glEnable(GL_LIGHTING);
    draw_with_maps_and_callbacks();
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 6); }
