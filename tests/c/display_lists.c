/* Display lists (OpenGL 1.5, section 5.4). */
#include "check.h"

#define FEEDBACK_SIZE 8192

static unsigned seed;

static int random_below(int limit) { return (int) ((seed = seed * 1664525u + 1013904223u) >> 8) % limit; }

static float random_fraction(void) { return random_below(5) / 4.0f; }

static void random_call(void)
{
    GLfloat v[] = {random_fraction(), random_fraction(), random_fraction(), 1};
    int kind = random_below(24);
    if (kind < 10) glVertex2f(v[0] - 0.5f, v[1] - 0.5f);
    else if (kind < 13) glEnd(), glBegin(random_below(GL_POLYGON + 1));
    else if (kind == 13) glEnd();
    else if (kind == 14) glBegin(GL_LINE_STRIP);
    else if (kind < 18) glColor3fv(v);
    else if (kind == 18) glNormal3fv(v);
    else if (kind == 19) glTexCoord2fv(v);
    else if (kind == 20) glMaterialfv(GL_FRONT, random_below(2) ? GL_EMISSION : GL_DIFFUSE, v);
    else if (kind == 21) glTranslatef(0.01f, 0, 0);
    else if (kind == 22) glCallList(2);
    else (random_below(2) ? glEnable : glDisable)(random_below(2) ? GL_LIGHTING : GL_COLOR_MATERIAL);
}

static void random_calls(unsigned from_seed, int count)
{
    seed = from_seed;
    while (count--) random_call();
}

struct outcome {
    GLfloat feedback[FEEDBACK_SIZE], color[4], normal[3], diffuse[4];
    GLint length;
    GLenum error;
};

/* Makes some calls directly, then others directly or from list 1, then some more. */
static void observe(struct outcome *outcome, unsigned round, int from_list)
{
    memset(outcome, 0, sizeof *outcome);
    glLoadIdentity();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glFeedbackBuffer(FEEDBACK_SIZE, GL_3D_COLOR_TEXTURE, outcome->feedback);
    glRenderMode(GL_FEEDBACK);
    random_calls(~round, round % 7);
    if (from_list) glCallList(1);
    else random_calls(round, 40);
    glVertex2f(0, 0);
    glEnd();
    outcome->error = glGetError();
    outcome->length = glRenderMode(GL_RENDER);
    glGetFloatv(GL_CURRENT_COLOR, outcome->color);
    glGetFloatv(GL_CURRENT_NORMAL, outcome->normal);
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, outcome->diffuse);
    glPopAttrib();
}

static void any_list_does_what_its_calls_do(void)
{
    static struct outcome direct, listed;
    long reported = 0;
    glEnable(GL_LIGHT0);
    glNewList(2, GL_COMPILE);
    glColor3f(0.1f, 0.2f, 0.3f);
    glEndList();
    for (unsigned round = 1; round <= 2000; round++) {
        int same;
        glNewList(1, GL_COMPILE);
        random_calls(round, 40);
        glEndList();
        observe(&direct, round, 0);
        observe(&listed, round, 1);
        same = direct.length == listed.length && direct.error == listed.error;
        for (int i = 0; i < direct.length; i++) same &= fabsf(direct.feedback[i] - listed.feedback[i]) < 1e-4f;
        same &= !memcmp(direct.color, listed.color, sizeof direct.color);
        same &= !memcmp(direct.normal, listed.normal, sizeof direct.normal);
        same &= !memcmp(direct.diffuse, listed.diffuse, sizeof direct.diffuse);
        check_that(HERE, same, "round %u differs", round);
        reported += direct.length;
    }
    CHECK(reported > 100000);
}

static void compiling_runs_nothing_and_postpones_errors(void)
{
    glNewList(7, GL_COMPILE);
    glColor3f(1, 0, 0);
    glRecti(-1, -1, 1, 1);
    glLineWidth(-1);
    CHECK_STATE(GL_LIST_INDEX, 7);
    CHECK_STATE(GL_LIST_MODE, GL_COMPILE);
    CHECK_REFUSED(glEndList(), GL_NO_ERROR);
    CHECK_STATE(GL_CURRENT_COLOR, 1, 1, 1, 1);
    CHECK_PIXEL(5, 5, 0);
    CHECK_REFUSED(glCallList(7), GL_INVALID_VALUE);
    CHECK_PIXEL(5, 5, 0xFF0000);
}

static void a_list_is_replaced_only_when_it_ends(void)
{
    glNewList(1, GL_COMPILE);
    glTranslatef(1, 0, 0);
    glEndList();
    glNewList(2, GL_COMPILE);
    glCallList(1);
    glEndList();
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glTranslatef(0, 1, 0);
    glCallList(2);
    glEndList();
    CHECK_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1);
}

static void a_list_keeps_the_values_of_arrays(void)
{
    GLshort corners[] = {-1, -1, 1, -1, 1, 1, -1, 1};
    glVertexPointer(2, GL_SHORT, 0, corners);
    glNewList(1, GL_COMPILE);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_QUADS, 0, 4);
    glDisableClientState(GL_VERTEX_ARRAY);
    glEndList();
    memset(corners, 0, sizeof corners);
    glColor3f(0, 1, 0);
    glCallList(1);
    CHECK_EQUAL(count_pixels(0x00FF00), SIDE * SIDE);
}

static void call_lists_decodes_offsets_and_adds_the_base(void)
{
    glNewList(0x0102 + 10, GL_COMPILE), glTranslatef(1, 0, 0), glEndList();
    glNewList(7, GL_COMPILE), glTranslatef(0, 1, 0), glEndList();
    glListBase(10);
    glCallLists(2, GL_2_BYTES, "\1\2\1\2");
    glCallLists(1, GL_3_BYTES, "\0\1\2");
    glCallLists(1, GL_FLOAT, (GLfloat[]){0x0102});
    glCallLists(1, GL_BYTE, (GLbyte[]){-3});
    glCallLists(1, GL_SHORT, (GLshort[]){-3});
    CHECK_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 4, 2, 0, 1);
    CHECK_REFUSED(glCallLists(1, GL_DOUBLE, "12345678"), GL_INVALID_ENUM);
    CHECK_REFUSED(glCallLists(-1, GL_BYTE, ""), GL_INVALID_VALUE);
}

static void nesting_stops_at_its_limit(void)
{
    GLint limit = 0;
    glGetIntegerv(GL_MAX_LIST_NESTING, &limit);
    glNewList(1, GL_COMPILE), glTranslatef(1, 0, 0), glCallList(1), glEndList();
    glCallList(1);
    CHECK_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, limit);
}

static void generated_names_are_consecutive_and_avoid_used_ones(void)
{
    GLuint first;
    glNewList(2, GL_COMPILE), glEndList();
    first = glGenLists(3);
    CHECK(first > 2 && glIsList(first) && glIsList(first + 2) && !glIsList(first + 3));
    glDeleteLists(first + 1, 1);
    CHECK(glIsList(first) && !glIsList(first + 1) && glIsList(first + 2));
    CHECK_EQUAL(glGenLists(0), 0);
    CHECK_REFUSED(glGenLists(-1), GL_INVALID_VALUE);
    CHECK_REFUSED(glNewList(0, GL_COMPILE), GL_INVALID_VALUE);
    CHECK_REFUSED(glNewList(1, GL_RENDER), GL_INVALID_ENUM);
    CHECK_REFUSED(glEndList(), GL_INVALID_OPERATION);
}

int main(void)
{
    RUN(compiling_runs_nothing_and_postpones_errors);
    RUN(a_list_is_replaced_only_when_it_ends);
    RUN(a_list_keeps_the_values_of_arrays);
    RUN(call_lists_decodes_offsets_and_adds_the_base);
    RUN(nesting_stops_at_its_limit);
    RUN(generated_names_are_consecutive_and_avoid_used_ones);
    RUN(any_list_does_what_its_calls_do);
    return check_status();
}
