/* Draws random polygons, NURBS, quadrics, shapes and images, from the ordinary through the degenerate to the wild.
 *
 * Usage: glu_calls SEED ROUNDS. A hang ends it with SIGALRM; make also looks for caught panics. */
#include <unistd.h>

#include "random.h"

#define FIGURES_PER_ROUND 100
#define SECONDS_PER_ROUND 300
#define MAX_ORDER 4
#define MAX_POINTS_A_SIDE 8

/* How the coordinates of the current figure are chosen. */
static enum { SCATTERED, ON_A_LATTICE, NEAR_A_LATTICE, BEYOND_THE_UNIT_SQUARE, WILD, SPREADS } spread;

static double coordinate(void)
{
    double quarter = random_below(5) / 4.0;
    switch (spread) {
    case SCATTERED: return random_below(1000) / 999.0;
    case ON_A_LATTICE: return quarter;
    case NEAR_A_LATTICE: return quarter + ONE_OF(double, 0, 1e-12, -1e-12, 6e-8, -6e-8);
    case BEYOND_THE_UNIT_SQUARE: return 2 * quarter - 0.5;
    default: return one_in(2) ? quarter : any_float();
    }
}

/* A huge count is drawn at its limit, which takes long, so those are rare. */
static int count(void) { return one_in(100) ? any_integer() : (int) random_below(10) - 1; }

static int rarely_huge(int usual) { return one_in(25) ? ONE_OF(int, INT_MAX, INT_MIN, 1 << 30) : usual; }

static void ignore(void) {}

static void combine(void *position, void *sources, void *weights, void **result)
{
    (void) sources, (void) weights;
    *result = position;
}

static void polygon(void)
{
    GLUtesselator *tess = gluNewTess();
    int is_tilted = one_in(2), is_nearly_a_line = one_in(4);
    gluTessCallback(tess, GLU_TESS_COMBINE, one_in(10) ? NULL : (_GLUfuncptr) combine);
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG, one_in(2) ? NULL : ignore);
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + random_below(5));
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, one_in(4));
    if (one_in(2)) gluTessNormal(tess, coordinate(), coordinate(), coordinate());
    gluBeginPolygon(tess);
    for (int vertices = random_below(80); vertices > 0; vertices--) {
        double x = coordinate(), y = is_nearly_a_line && !one_in(10) ? 0.3 * x + 0.1 : coordinate();
        gluTessVertex(tess, (GLdouble[]){x, y, is_tilted ? coordinate() : 0}, tess);
        if (one_in(15)) gluNextContour(tess, GLU_UNKNOWN);
    }
    gluEndPolygon(tess);
    gluDeleteTess(tess);
}

typedef struct {
    int order, count;
    GLfloat values[MAX_POINTS_A_SIDE + MAX_ORDER];
} Knots;

/* Clamped from 0 to 1, but for an occasional stray. */
static Knots any_knots(void)
{
    int order = 1 + random_below(MAX_ORDER), spans = 1 + random_below(4);
    Knots knots = {order, 2 * order + spans - 1, {0}};
    for (int i = order; i < knots.count; i++) knots.values[i] = fmin((i - order + 1.0) / spans, 1);
    if (one_in(10)) knots.values[ONE_OF(int, order, knots.count - 1)] = coordinate();
    return knots;
}

static GLfloat *points;

/* Enough for any map, with four values to a point. */
static GLfloat *any_points(void)
{
    for (int i = 0; i < MAX_POINTS_A_SIDE * MAX_POINTS_A_SIDE * 4; i++) points[i] = coordinate();
    return points;
}

static void add_curve(GLUnurbs *nurbs, GLenum type)
{
    Knots knots = any_knots();
    gluNurbsCurve(nurbs, knots.count, knots.values, rarely_huge(4), any_points(), knots.order, type);
}

static void add_surface(GLUnurbs *nurbs, GLenum type)
{
    Knots u = any_knots(), v = any_knots();
    gluNurbsSurface(nurbs, u.count, u.values, v.count, v.values, 4 * MAX_POINTS_A_SIDE, rarely_huge(4), any_points(),
                    u.order, v.order, type);
}

static void curve_and_surface(void)
{
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    /* Wild points ask for the finest sampling, which takes long. */
    if (spread != WILD || one_in(50))
        gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, ONE_OF(GLenum, GLU_PATH_LENGTH, GLU_OBJECT_PARAMETRIC_ERROR));
    else
        gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    gluNurbsProperty(nurbs, GLU_U_STEP, 1 + random_below(12));
    gluNurbsProperty(nurbs, GLU_V_STEP, 1 + random_below(12));
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, ONE_OF(GLenum, GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH));
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, ONE_OF(GLenum, GLU_NURBS_RENDERER, GLU_NURBS_TESSELLATOR));
    gluNurbsProperty(nurbs, GLU_CULLING, one_in(4));
    add_curve(nurbs, ONE_OF(GLenum, GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4));
    gluBeginSurface(nurbs);
    add_surface(nurbs, one_in(8) ? GL_MAP2_VERTEX_4 : GL_MAP2_VERTEX_3);
    if (one_in(4)) add_surface(nurbs, GL_MAP2_COLOR_4 + random_below(7));
    for (int loops = random_below(4); loops > 0; loops--) {
        GLenum type = one_in(6) ? GLU_MAP1_TRIM_3 : GLU_MAP1_TRIM_2;
        gluBeginTrim(nurbs);
        if (one_in(3)) add_curve(nurbs, type);
        else gluPwlCurve(nurbs, rarely_huge(random_below(10)), any_points(), rarely_huge(4), type);
        if (!one_in(20)) gluEndTrim(nurbs);
    }
    gluEndSurface(nurbs);
    gluDeleteNurbsRenderer(nurbs);
}

static void quadrics_and_shapes(void)
{
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricDrawStyle(quadric, GLU_POINT + random_below(4));
    gluQuadricNormals(quadric, GLU_SMOOTH + random_below(3));
    gluQuadricOrientation(quadric, GLU_OUTSIDE + random_below(2));
    gluQuadricTexture(quadric, one_in(2));
    gluSphere(quadric, coordinate(), count(), count());
    gluCylinder(quadric, coordinate(), coordinate(), coordinate(), count(), count());
    gluPartialDisk(quadric, coordinate(), coordinate(), count(), count(), 400 * coordinate(), 400 * coordinate());
    gluDeleteQuadric(quadric);
    (one_in(2) ? glutSolidSphere : glutWireSphere)(coordinate(), count(), count());
    (one_in(2) ? glutSolidCone : glutWireCone)(coordinate(), coordinate(), count(), count());
    (one_in(2) ? glutSolidCylinder : glutWireCylinder)(coordinate(), coordinate(), count(), count());
    (one_in(2) ? glutSolidTorus : glutWireTorus)(coordinate(), coordinate(), count(), count());
}

static int side(void) { return rarely_huge((int) random_below(10) - 1); }

static GLenum any_type(void)
{
    if (one_in(2)) return GL_BYTE + random_below(7);
    return ONE_OF(GLenum, GL_BITMAP, GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_5_5_1,
                  GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_24_8_EXT);
}

static GLubyte *source, *result;

static void images(void)
{
    GLenum format = one_in(6) ? ONE_OF(GLenum, GL_BGRA, GL_DEPTH_STENCIL_EXT) : GL_COLOR_INDEX + random_below(11);
    for (int i = 0; i < 1000; i++) source[i] = random_below(256);
    glPixelStorei(GL_UNPACK_SWAP_BYTES + random_below(5), rarely_huge(random_below(3)));
    glPixelStorei(GL_PACK_SWAP_BYTES + random_below(5), rarely_huge(random_below(3)));
    gluScaleImage(format, side(), side(), any_type(), source, side(), side(), any_type(), result);
    gluBuild1DMipmaps(GL_TEXTURE_1D, GL_RGBA, side(), format, any_type(), source);
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, side(), side(), format, any_type(), source);
    gluBuild3DMipmaps(GL_TEXTURE_3D, GL_RGBA, side(), side(), side(), format, any_type(), source);
    gluBuild2DMipmapLevels(GL_TEXTURE_2D, GL_RGBA, side(), side(), format, any_type(), side(), side(), side(), source);
    while (glGetError() != GL_NO_ERROR) continue;
}

static void random_figures(void)
{
    static void (*const figures[])(void) = {polygon, polygon, curve_and_surface, quadrics_and_shapes, images};
    for (int i = 0; i < FIGURES_PER_ROUND; i++) {
        spread = random_below(SPREADS);
        figures[random_below(COUNT(figures))]();
    }
}

static void one_round(void)
{
    sometimes_starve(random_figures);
    glGetError();
}

int main(int argc, char **argv)
{
    points = lonely_array(ARRAY_BYTES), source = lonely_array(ARRAY_BYTES), result = lonely_array(ARRAY_BYTES);
    for (int rounds = start_fuzzing(argc, argv); rounds > 0; rounds--) {
        alarm(SECONDS_PER_ROUND);
        RUN(one_round);
    }
    return check_status();
}
