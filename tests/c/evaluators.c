/* Evaluators (OpenGL 1.5, section 5.1). */
#include "check.h"

/* A square in the xy plane, with u along x and v along y. */
static const GLdouble square[2][2][3] = {{{0, 0, 0}, {0, 8, 0}}, {{8, 0, 0}, {8, 8, 0}}};

static void use_square(double u_start, double u_end)
{
    use_window_coordinates();
    glMap2d(GL_MAP2_VERTEX_3, u_start, u_end, 6, 2, 0, 1, 3, 2, &square[0][0][0]);
    glEnable(GL_MAP2_VERTEX_3);
}

static void a_curve_gives_positions_and_colours_but_no_current_values(void)
{
    const GLfloat arch[][4] = {{0, 0, 0, -9}, {8, 32, 0, -9}, {16, 0, 0, -9}}, colors[] = {1, 0, 0, 1, 0, 0, 1, 1};
    GLfloat report[16];
    use_window_coordinates();
    glMap1f(GL_MAP1_VERTEX_3, 2, 6, 4, 3, arch[0]);
    glMap1f(GL_MAP1_COLOR_4, 2, 6, 4, 2, colors);
    glEnable(GL_MAP1_VERTEX_3);
    glEnable(GL_MAP1_COLOR_4);
    glFeedbackBuffer(COUNT(report), GL_3D_COLOR, report);
    glRenderMode(GL_FEEDBACK);
    glBegin(GL_POINTS);
    glEvalCoord1d(3);
    glVertex2i(1, 1);
    glEnd();
    CHECK_EQUAL(glRenderMode(GL_RENDER), 16);
    CHECK_FLOATS(report, GL_POINT_TOKEN, 4, 12, 0.5, 0.75, 0, 0.25, 1, GL_POINT_TOKEN, 1, 1, 0.5, 1, 1, 1, 1);
}

static void a_mesh_covers_its_part_of_the_grid(void)
{
    use_square(0, 1);
    glMapGrid2f(4, 0, 1, 2, 0, 1);
    glEvalMesh2(GL_FILL, 1, 4, 0, 1);
    CHECK_EQUAL(count_pixels(0xFFFFFF), 6 * 4);
    CHECK_PIXEL(2, 3, 0xFFFFFF);
    glClear(GL_COLOR_BUFFER_BIT);
    glTranslatef(0.5, 0.5, 0);
    glEvalMesh2(GL_POINT, 0, 4, 0, 2);
    CHECK_EQUAL(count_pixels(0xFFFFFF), 5 * 3);
}

static void an_automatic_normal_is_the_unit_cross_product_of_the_tangents(void)
{
    use_square(0, 1);
    glEnable(GL_AUTO_NORMAL);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glNormal3f(1, 0, 0);
    glEvalMesh2(GL_FILL, 0, 1, 0, 1);
    CHECK_PIXEL(4, 4, 0xD6D6D6);
    CHECK_STATE(GL_CURRENT_NORMAL, 1, 0, 0);
}

static void a_map_can_be_read_back_and_survives_bad_calls(void)
{
    GLfloat values[12];
    glGetMapfv(GL_MAP1_NORMAL, GL_COEFF, values);
    CHECK_FLOATS(values, 0, 0, 1);
    use_square(-1, 3);
    CHECK_REFUSED(glMap2f(GL_MAP2_VERTEX_3, 1, 1, 3, 1, 0, 1, 3, 1, values), GL_INVALID_VALUE);
    CHECK_REFUSED(glMap2f(GL_MAP2_VERTEX_3, 0, 1, 2, 1, 0, 1, 3, 1, values), GL_INVALID_VALUE);
    CHECK_REFUSED(glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 1, 0, 1, 3, 31, values), GL_INVALID_VALUE);
    CHECK_REFUSED(glMapGrid1f(0, 0, 1), GL_INVALID_VALUE);
    CHECK_REFUSED(glEvalMesh1(GL_FILL, 0, 1), GL_INVALID_ENUM);
    glGetMapfv(GL_MAP2_VERTEX_3, GL_DOMAIN, values);
    CHECK_FLOATS(values, -1, 3, 0, 1);
    glGetMapfv(GL_MAP2_VERTEX_3, GL_COEFF, values);
    CHECK_FLOATS(values, 0, 0, 0, 0, 8, 0, 8, 0, 0, 8, 8, 0);
}

int main(void)
{
    RUN(a_curve_gives_positions_and_colours_but_no_current_values);
    RUN(a_mesh_covers_its_part_of_the_grid);
    RUN(an_automatic_normal_is_the_unit_cross_product_of_the_tangents);
    RUN(a_map_can_be_read_back_and_survives_bad_calls);
    return check_status();
}
