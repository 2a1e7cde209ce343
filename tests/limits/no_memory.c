/* When memory runs out, each kind of object is refused with an error, and the context goes on working. */
#include "cap.h"

enum { HUGE_SIDE = 4096 };

/* Makes objects 1, 2, 3 and so on, until one is refused. Then deletes them, if it can. */
static void runs_out(void (*make)(GLuint), void (*delete)(GLsizei, const GLuint *))
{
    GLenum error = GL_NO_ERROR;
    GLuint count = 0;
    while (!error) make(++count), error = glGetError();
    CHECK_EQUAL(error, GL_OUT_OF_MEMORY);
    CHECK(count > 1);
    for (GLuint name = 1; delete && name <= count; name++) delete(1, &name);
    check_still_draws();
    if (delete) CHECK_REFUSED(make(1), GL_NO_ERROR), delete(1, (GLuint[]){1});
}

static int side;

static void texture(GLuint name)
{
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void buffer(GLuint name)
{
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, side * side * 4, NULL, GL_STATIC_DRAW);
}

static void renderbuffer(GLuint name)
{
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, side, side);
}

static void framebuffer(GLuint name) { glBindFramebufferEXT(GL_FRAMEBUFFER, name); }
static void query(GLuint name) { glBeginQuery(GL_SAMPLES_PASSED, name), glEndQuery(GL_SAMPLES_PASSED); }
static void list(GLuint name) { glNewList(name, GL_COMPILE), glRotatef(1, 0, 0, 1), glRecti(0, 0, 1, 1), glEndList(); }
static void delete_list(GLsizei count, const GLuint *name) { glDeleteLists(*name, count); }
static void more_names(GLuint count) { glGenLists(count % 1000); }

static void objects_run_out(void)
{
    runs_out(texture, glDeleteTextures);
    runs_out(buffer, glDeleteBuffers);
    runs_out(renderbuffer, glDeleteRenderbuffers);
}

static void large_objects_run_out(void) { side = HUGE_SIDE, objects_run_out(); }

static void small_objects_run_out(void)
{
    side = 2, objects_run_out();
    runs_out(framebuffer, glDeleteFramebuffers);
    runs_out(query, glDeleteQueries);
    runs_out(list, delete_list);
    runs_out(more_names, NULL);
}

static void a_list_that_is_never_ended_runs_out(void)
{
    glNewList(1, GL_COMPILE);
    while (!glGetError()) glRotatef(1, 0, 0, 1), glutSolidCube(1);
    glEndList();
    glGetError();
}

static void a_primitive_that_is_never_ended_runs_out(void)
{
    glBegin(GL_POLYGON);
    for (int i = 0; i < 1 << 22; i++) glColor3f(i, 0, 0), glVertex2f(2, 2);
    glEnd();
    CHECK_ERROR(GL_OUT_OF_MEMORY);
}

static void a_window_too_large_to_draw_says_so(void)
{
    int first = glutGetWindow();
    glutInitWindowSize(8192, 8192);
    glutCreateWindow("large");
    glEnable(GL_DEPTH_TEST), glDepthFunc(GL_ALWAYS);
    glRecti(-1, -1, 1, 1);
    glutSwapBuffers();
    CHECK_ERROR(GL_OUT_OF_MEMORY);
    glutDestroyWindow(glutGetWindow());
    glutSetWindow(first);
}

static void large_shapes_are_refused(void)
{
    GLfloat knots[] = {0, 0, 1, 1}, corners[] = {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 1};
    GLUquadric *quadric = gluNewQuadric();
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr) note_glu_error);
    CHECK_GLU(gluCylinder(quadric, 1, 1, 1, INT_MAX, INT_MAX), GLU_OUT_OF_MEMORY);
    gluNurbsCallback(nurbs, GLU_NURBS_ERROR, (_GLUfuncptr) note_glu_error);
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 1e-9);
    CHECK_GLU(gluNurbsSurface(nurbs, 4, knots, 4, knots, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3), GLU_OUT_OF_MEMORY);
    glutInitWarningFunc(note_glut_message);
    CHECK_REFUSED(glutSolidSphere(1, INT_MAX, INT_MAX), GL_OUT_OF_MEMORY);
    CHECK_SAID("not enough memory");
}

static void a_polygon_that_is_never_ended_runs_out(void)
{
    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr) note_glu_error);
    gluTessBeginPolygon(tess, NULL);
    while (!glu_error) {
        gluTessBeginContour(tess);
        for (int i = 0; i < 3; i++) gluTessVertex(tess, (GLdouble[]){i, i * i, 0}, NULL);
        gluTessEndContour(tess);
    }
    CHECK_GLU(gluTessEndPolygon(tess), GLU_OUT_OF_MEMORY);
}

static void quadrics_menus_and_windows_run_out(void)
{
    int first = glutGetWindow();
    glutInitWarningFunc(note_glut_message), glutInitErrorFunc(note_glut_message);
    while (glutCreateMenu(NULL)) glutAddMenuEntry("an entry", 0);
    CHECK_SAID("glutCreateMenu: there is not enough memory");
    while (gluNewQuadric()) continue;
    while (glutCreateWindow("another")) continue;
    CHECK_SAID("glutCreateWindow: there is not enough memory");
    glutSetWindow(first);
}

/* As a program does that leaks in each frame, until malloc gives it nothing. */
static void a_program_that_has_taken_all_memory_still_draws(void)
{
    static void *volatile leaked;
    for (size_t size = 1 << 20; size > 0; size /= 4)
        do leaked = malloc(size);
        while (leaked);
    for (int frame = 0; frame < 200; frame++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glColor3f(1, 0, 0);
        glPushAttrib(GL_ALL_ATTRIB_BITS), glEnable(GL_FOG), glutSolidSphere(0.5, 20, 20), glPopAttrib();
        glRectf(-0.5, -0.5, 0.5, 0.5);
        CHECK_EQUAL(count_pixels(0xFF0000), SIDE * SIDE / 4);
        glutSwapBuffers();
    }
}

int main(void)
{
    RUN_CAPPED(large_objects_run_out, 300);
    RUN_CAPPED(small_objects_run_out, 20);
    RUN_CAPPED(a_list_that_is_never_ended_runs_out, 20);
    RUN_CAPPED(a_primitive_that_is_never_ended_runs_out, 20);
    RUN_CAPPED(a_window_too_large_to_draw_says_so, 300);
    RUN_CAPPED(large_shapes_are_refused, 8);
    RUN_CAPPED(a_polygon_that_is_never_ended_runs_out, 20);
    RUN_CAPPED(quadrics_menus_and_windows_run_out, 20);
    RUN_CAPPED(a_program_that_has_taken_all_memory_still_draws, 20);
    return check_status();
}
