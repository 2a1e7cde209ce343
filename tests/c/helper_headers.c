/* math3d.h, gltools.h and glaux.h, checked against OpenGL's own matrices and pixels. */
#include "check.h"

#include <GL/glaux.h>
#include <gltools.h>
#include <unistd.h>

enum { TRIALS = 200 };

static float any(void)
{
    return (float) (rand() % 2001 - 1000) / 250;
}

static void any_vector(M3DVector3f v)
{
    for (int i = 0; i < 3; i++) v[i] = any();
}

#define CHECK_SAME(ours, expected, count) \
    for (int i = 0; i < (count); i++) CHECK_NEAR((ours)[i], (expected)[i], 2e-3)

/* Compares with the modelview matrix, and resets that. */
static void check_modelview(const M3DMatrix44f ours)
{
    M3DMatrix44f gl;
    glGetFloatv(GL_MODELVIEW_MATRIX, gl);
    CHECK_SAME(ours, gl, 16);
    glLoadIdentity();
}

static void products_agree_with_gl_and_have_inverses(void)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        M3DMatrix44f m, turn, inverse;
        M3DVector3f step, axis;
        float degrees = 90 * any();
        any_vector(step);
        any_vector(axis);
        m3dTranslationMatrix44(m, step[0], step[1], step[2]);
        m3dRotationMatrix44(turn, m3dDegToRad(degrees), axis[0], axis[1], axis[2]);
        m3dMatrixMultiply44(m, m, turn);
        m3dScaleMatrix44(m, 2, 3, -0.5f);
        glTranslatef(step[0], step[1], step[2]);
        glRotatef(degrees, axis[0], axis[1], axis[2]);
        glScalef(2, 3, -0.5f);
        check_modelview(m);

        m[3] = 0.01f;
        CHECK(m3dInvertMatrix44(inverse, m));
        m3dMatrixMultiply44(m, inverse, m);
        check_modelview(m);
    }
    M3DMatrix44f flat;
    gltScalingMatrix(1, 0, 1, flat);
    CHECK(!m3dInvertMatrix44(flat, flat));
}

static void projections_agree_with_gl(void)
{
    M3DMatrix44f projection, identity;
    M3DVector2f window;
    m3dMakePerspectiveMatrix(projection, m3dDegToRad(50), 1.5f, 2, 30);
    gluPerspective(50, 1.5, 2, 30);
    check_modelview(projection);
    m3dMakeOrthographicMatrix(projection, -1, 3, 2, 10, -4, 6);
    glOrtho(-1, 3, 2, 10, -4, 6);
    check_modelview(projection);

    m3dLoadIdentity44(identity);
    m3dProjectXY(identity, projection, (int[]){10, 20, 100, 80}, (float[]){0, 8, 0}, window);
    CHECK_FLOATS(window, 35, 80);
}

static void a_camera_frame_looks_as_glu_does(void)
{
    GLTFrame frame;
    gltInitFrame(&frame);
    gltRotateFrameLocalY(&frame, M3D_PI / 2);
    gltMoveFrameForward(&frame, 2);
    CHECK_FLOATS(frame.vLocation, -2, 0, 0);
    for (int trial = 0; trial < TRIALS; trial++) {
        M3DMatrix44f ours;
        M3DVector3f target, ahead;
        gltRotateFrameLocalX(&frame, any());
        gltRotateFrameLocalZ(&frame, any());
        any_vector(frame.vLocation);
        gltApplyCameraTransform(&frame);
        glGetFloatv(GL_MODELVIEW_MATRIX, ours);

        glLoadIdentity();
        const float *eye = frame.vLocation, *up = frame.vUp;
        m3dAddVectors3(target, eye, frame.vForward);
        gluLookAt(eye[0], eye[1], eye[2], target[0], target[1], target[2], up[0], up[1], up[2]);
        check_modelview(ours);

        gltGetMatrixFromFrame(&frame, ours);
        m3dTransformVector3(ahead, (float[]){0, 0, 1}, ours);
        CHECK_SAME(ahead, target, 3);
    }
}

static void shadows_fall_on_the_plane(void)
{
    GLTVector3 ground[3] = {{0, 1, 0}, {0, 1, 1}, {1, 1, 0}};
    M3DVector4f plane, shadow, point = {0, 3, 0, 1};
    M3DMatrix44f m;
    m3dGetPlaneEquation(plane, ground[0], ground[1], ground[2]);
    CHECK_FLOATS(plane, 0, -1, 0, 1);
    m3dMakePlanarShadowMatrix(m, plane, (float[]){1, 1, 0});
    m3dTransformVector4(shadow, point, m);
    CHECK_FLOATS(shadow, -2, 1, 0, 1);

    gltMakeShadowMatrix(ground, (float[]){1, 5, 0, 1}, m);
    m3dTransformVector4(shadow, point, m);
    CHECK_FLOATS(shadow, -0.5, 0.5, 0, 0.5);
}

static void rays_and_splines_have_their_known_values(void)
{
    const M3DVector3f origin = {0, 0, 0}, along_x = {1, 0, 0};
    M3DVector3f middle;
    CHECK_NEAR(m3dRaySphereTest(origin, along_x, (float[]){10, 3, 0}, 5), 6, 1e-5);
    CHECK(m3dRaySphereTest(origin, along_x, (float[]){10, 6, 0}, 5) < 0);
    m3dCatmullRom(middle, origin, (float[]){1, 1, 0}, (float[]){2, 1, 0}, (float[]){3, 0, 0}, 0.5f);
    CHECK_FLOATS(middle, 1.5, 1.125, 0);
    CHECK_NEAR(m3dGetAngleBetweenVectors(along_x, (float[]){-2, 2, 0}), 0.75 * M3D_PI, 1e-6);
    CHECK_EQUAL(m3dIsPOW2(65), 128);
}

static void draw_box(void) { auxSolidBox(1.5, 0.5, 1); }
static void draw_cylinder(void) { auxSolidCylinder(0.5, 1); }
static void draw_sphere(void) { gltDrawSphere(0.75f, 24, 12); }
static void draw_torus(void) { gltDrawTorus(0.6f, 0.2f, 24, 12); }

/* Lit from the front, a shape is bright only where its normal and its winding both face the viewer. */
static void shapes_face_outward_and_stand_where_they_should(void)
{
    const struct { void (*draw)(void); int inside[2], outside[2]; } shapes[] = {
        {draw_box, {54, 38}, {54, 42}},
        {draw_cylinder, {32, 60}, {32, 28}},
        {draw_sphere, {32, 32}, {32, 60}},
        {draw_torus, {51, 32}, {32, 32}},
    };
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_CULL_FACE);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    for (int i = 0; i < COUNT(shapes); i++) {
        glClear(GL_COLOR_BUFFER_BIT);
        shapes[i].draw();
        CHECK(pixel_at(shapes[i].inside[0], shapes[i].inside[1]) > 0xC00000);
        CHECK_PIXEL(shapes[i].outside[0], shapes[i].outside[1], 0x000000);
    }
}

static void a_written_tga_reads_back_and_a_cut_one_does_not(void)
{
    const char *path = "helper_headers.tga";
    GLint width, height, components;
    GLenum format;
    glViewport(0, 0, 5, 3);
    AUX_SETCOLOR(AUX_RGB, AUX_RED);
    glRectf(-1, -1, 1, -0.3f);
    glutSwapBuffers();
    CHECK(gltWriteTGA(path));

    GLubyte *pixels = (GLubyte *) gltLoadTGA(path, &width, &height, &components, &format);
    CHECK(pixels && width == 5 && height == 3 && components == GL_RGB8 && format == GL_BGR);
    CHECK(pixels && memcmp(pixels + 12, "\0\0\xFF\0\0\0", 6) == 0);
    free(pixels);

    CHECK(truncate(path, 40) == 0);
    CHECK(!gltLoadTGA(path, &width, &height, &components, &format));
    remove(path);
}

int main(void)
{
    srand(7);
    RUN(products_agree_with_gl_and_have_inverses);
    RUN(projections_agree_with_gl);
    RUN(a_camera_frame_looks_as_glu_does);
    RUN(shadows_fall_on_the_plane);
    RUN(rays_and_splines_have_their_known_values);
    RUN(shapes_face_outward_and_stand_where_they_should);
    RUN(a_written_tga_reads_back_and_a_cut_one_does_not);
    return check_status();
}
