/* Each limit in docs/glu.md and docs/glut.md can be reached, and more is refused or cut. */
#include "cap.h"

static long vertices;

static void count_vertex(void) { vertices++; }
static void combine(GLdouble *place, void **sources, GLfloat *weights, void **made) { (void) sources, (void) weights, *made = place; }
static void do_nothing(int value) { (void) value; }

static void the_finest_quadrics_are_drawn(void)
{
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr) note_glu_error);
    gluQuadricTexture(quadric, GL_TRUE);
    CHECK_GLU(gluCylinder(quadric, 1, 0, 0.5, INT_MAX, INT_MAX), 0);
    CHECK_GLU(gluSphere(quadric, 1, INT_MAX, INT_MAX), 0);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_GLU(gluDisk(quadric, 0, 1, INT_MAX, INT_MAX), 0);
    CHECK_NEAR(count_pixels(0xFFFFFF), M_PI / 4 * SIDE * SIDE, SIDE);
}

static void the_finest_shapes_are_drawn(void)
{
    glutSolidSphere(1, INT_MAX, INT_MAX);
    CHECK_NEAR(count_pixels(0xFFFFFF), M_PI / 4 * SIDE * SIDE, SIDE);
    glutWireTorus(0.2, 0.5, INT_MAX, INT_MAX);
    glutSolidSierpinskiSponge(INT_MAX, (double[]){0, 0, 0}, 1);
}

/* A comb of so many teeth across another: each pair crosses four times. */
static void tessellate_combs(int teeth)
{
    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_VERTEX, count_vertex);
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr) combine);
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr) note_glu_error);
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ABS_GEQ_TWO);
    gluTessBeginPolygon(tess, NULL);
    for (int bar = 0; bar < 2 * teeth; bar++) {
        int near = bar / 2 * 2 + 1, end = 2 * teeth + 1, is_upright = bar % 2;
        int corners[4][2] = {{0, near}, {end, near}, {end, near + 1}, {0, near + 1}};
        gluTessBeginContour(tess);
        for (int i = 0; i < 4; i++) {
            int *corner = corners[is_upright ? 3 - i : i];
            gluTessVertex(tess, (GLdouble[]){corner[is_upright], corner[!is_upright], 0}, tess);
        }
        gluTessEndContour(tess);
    }
    gluTessEndPolygon(tess);
    gluDeleteTess(tess);
}

static void edges_may_cross_two_million_times(void)
{
    CHECK_GLU(tessellate_combs(725), GLU_OUT_OF_MEMORY);
    CHECK_EQUAL(vertices, 0);
    CHECK_GLU(tessellate_combs(724), 0);
    CHECK_EQUAL(vertices, 724 * 724 * 6);
}

static GLUnurbs *counting_nurbs(void)
{
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    gluNurbsProperty(nurbs, GLU_U_STEP, 1e30f), gluNurbsProperty(nurbs, GLU_V_STEP, 1e30f);
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, count_vertex);
    gluNurbsCallback(nurbs, GLU_NURBS_ERROR, (_GLUfuncptr) note_glu_error);
    return nurbs;
}

static void curve(int count, int order)
{
    static GLfloat knots[(1 << 20) + 30], points[(1 << 20) + 1][3];
    for (int i = 0; i < COUNT(knots); i++) knots[i] = i;
    vertices = 0;
    gluNurbsCurve(counting_nurbs(), count + order, knots, 3, points[0], order, GL_MAP1_VERTEX_3);
}

static void the_largest_curves_are_sampled(void)
{
    CHECK_GLU(curve(25, 25), GLU_NURBS_ERROR1);
    CHECK_GLU(curve(24, 24), 0);
    CHECK_NEAR(vertices, 1 << 16, 2);
    CHECK_GLU(curve((1 << 20) + 1, 2), GLU_OUT_OF_MEMORY);
    CHECK_GLU(curve(1 << 20, 2), 0);
    CHECK(vertices >= 1 << 20);
}

static void the_finest_surface_has_a_million_cells(void)
{
    GLfloat knots[] = {0, 0, 1, 1}, corners[] = {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1};
    CHECK_GLU(gluNurbsSurface(counting_nurbs(), 4, knots, 4, knots, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3), 0);
    CHECK_NEAR(vertices / 2, 1 << 20, 1 << 12);
}

/* Trims a square to a circle of so many points. */
static void trim_with_points(int count)
{
    static GLfloat loop[(1 << 20) + 1][2];
    GLfloat knots[] = {0, 0, 1, 1}, corners[] = {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1};
    GLUnurbs *nurbs = counting_nurbs();
    for (int i = 0; i < count; i++) {
        double angle = 2 * M_PI * (i % (count - 1)) / (count - 1);
        loop[i][0] = 0.5 + 0.4 * cos(angle), loop[i][1] = 0.5 + 0.4 * sin(angle);
    }
    gluNurbsProperty(nurbs, GLU_U_STEP, 100), gluNurbsProperty(nurbs, GLU_V_STEP, 100);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 4, knots, 4, knots, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3);
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, count, loop[0], 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
    gluEndSurface(nurbs);
    gluDeleteNurbsRenderer(nurbs);
}

static void a_trimming_loop_may_have_a_million_points(void)
{
    CHECK_GLU(trim_with_points((1 << 20) + 1), GLU_OUT_OF_MEMORY);
    vertices = 0;
    CHECK_GLU(trim_with_points(1 << 20), 0);
    CHECK(vertices >= 1 << 20);
}

static void the_widest_image_is_scaled(void)
{
    static GLubyte row[65537];
    GLubyte mean = 0;
    memset(row, 200, sizeof row);
    CHECK_EQUAL(gluScaleImage(GL_RED, 65536, 1, GL_UNSIGNED_BYTE, row, 1, 1, GL_UNSIGNED_BYTE, &mean), 0);
    CHECK_EQUAL(mean, 200);
    CHECK_EQUAL(gluScaleImage(GL_RED, 65537, 1, GL_UNSIGNED_BYTE, row, 1, 1, GL_UNSIGNED_BYTE, &mean), GLU_INVALID_VALUE);
}

static void the_largest_image_gets_its_mipmaps(void)
{
    GLubyte *image = memset(malloc(1 << 29), 200, 1 << 29), mean = 0;
    CHECK_EQUAL(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 65536, 8193, GL_RED, GL_UNSIGNED_BYTE, image), GLU_INVALID_VALUE);
    CHECK_EQUAL(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 65536, 8192, GL_RED, GL_UNSIGNED_BYTE, image), 0);
    glGetTexImage(GL_TEXTURE_2D, 13, GL_RED, GL_UNSIGNED_BYTE, &mean);
    CHECK_EQUAL(mean, 200);
}

static void there_may_be_1024_windows(void)
{
    int first = glutGetWindow(), count = 1;
    glutInitWarningFunc(note_glut_message), glutInitErrorFunc(note_glut_message);
    while (glutCreateSubWindow(glutGetWindow(), 0, 0, 1, 1)) count++;
    CHECK_EQUAL(count, 1024);
    CHECK_SAID("glutCreateSubWindow: there are 1024 windows");
    CHECK_EQUAL(glutCreateWindow("one more"), 0);
    CHECK_SAID("glutCreateWindow: there are 1024 windows");
    glutDestroyWindow(first + 1);
    CHECK(glutCreateWindow("now there is room"));
    glutSetWindow(first);
}

static void so_many_timers_may_wait(void)
{
    int count = 0;
    glutInitWarningFunc(note_glut_message);
    while (glutTimerFunc(1000, do_nothing, 0), !*glut_message) count++;
    CHECK_EQUAL(count, 1 << 17);
    CHECK_SAID("glutTimerFunc: 131072 timers");
}

static void many_menus_are_destroyed_as_quickly_as_they_are_made(void)
{
    int last = glutCreateMenu(do_nothing);
    for (int i = 0; i < 300000; i++) last = glutCreateMenu(do_nothing), glutAddSubMenu("more", last - 1);
    for (int menu = 1; menu < last; menu++) glutDestroyMenu(menu);
    CHECK_EQUAL(glutGet(GLUT_MENU_NUM_ITEMS), 0);
}

int main(void)
{
    RUN_CAPPED(the_finest_quadrics_are_drawn, 300);
    RUN_CAPPED(the_finest_shapes_are_drawn, 400);
    RUN_CAPPED(edges_may_cross_two_million_times, 3000);
    RUN_CAPPED(the_largest_curves_are_sampled, 200);
    RUN_CAPPED(the_finest_surface_has_a_million_cells, 200);
    RUN_CAPPED(a_trimming_loop_may_have_a_million_points, 3000);
    RUN_CAPPED(the_widest_image_is_scaled, 20);
    RUN_CAPPED(the_largest_image_gets_its_mipmaps, 1000);
    RUN_CAPPED(there_may_be_1024_windows, 300);
    RUN_CAPPED(so_many_timers_may_wait, 50);
    RUN_CAPPED(many_menus_are_destroyed_as_quickly_as_they_are_made, 400);
    return check_status();
}
