/* What the C tests share: checks that name their line, and a fresh window for each test.
 *
 *     static void clearing_fills_the_window(void) { ...; CHECK_PIXEL(3, 4, 0xFF0000); }
 *     int main(void) { RUN(clearing_fills_the_window); return check_status(); }
 *
 * A failed check lets the test go on. */
#ifndef CHECK_H
#define CHECK_H

#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The side of a test's window, in pixels. */
#define SIDE 64

#define HERE __FILE__, __LINE__
#define COUNT(array) ((int) (sizeof(array) / sizeof *(array)))

#define CHECK(condition) check_that(HERE, (condition) != 0, "%s is false", #condition)
#define CHECK_EQUAL(actual, expected) check_near(HERE, #actual, actual, expected, 0)
#define CHECK_NEAR(actual, expected, tolerance) check_near(HERE, #actual, actual, expected, tolerance)
/* Takes the pending GL error, and compares it. */
#define CHECK_ERROR(expected) check_error(HERE, "glGetError", expected)
/* Makes a call that must set the error. */
#define CHECK_REFUSED(call, expected) (call, check_error(HERE, #call, expected))
/* Compares an array of floats with the values that follow. */
#define CHECK_FLOATS(actual, ...) check_floats(HERE, #actual, actual, FLOATS(__VA_ARGS__))
/* Compares what glGetFloatv gives with the values that follow. */
#define CHECK_STATE(name, ...) check_state(HERE, #name, name, FLOATS(__VA_ARGS__))
/* Compares a pixel with 0xRRGGBB, allowing each channel two levels. */
#define CHECK_PIXEL(x, y, rgb) check_pixel(HERE, x, y, rgb)
/* Runs a test in a new context. It must leave no GL error behind. */
#define RUN(test) check_run(HERE, #test, test)

#define FLOATS(...) (const double[]){__VA_ARGS__}, COUNT(((const double[]){__VA_ARGS__}))

static int check_failures;
static const char *check_test = "main";

__attribute__((format(printf, 4, 5)))
static inline void check_that(const char *file, int line, int holds, const char *format, ...)
{
    va_list arguments;
    if (holds) return;
    check_failures++;
    fprintf(stderr, "%s:%d: %s: ", file, line, check_test);
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
}

static inline int check_status(void) { return check_failures ? EXIT_FAILURE : EXIT_SUCCESS; }

static inline void check_near(const char *file, int line, const char *what, double actual, double expected,
                              double tolerance)
{
    check_that(file, line, fabs(actual - expected) <= tolerance, "%s is %.10g, not %.10g", what, actual, expected);
}

static inline void check_error(const char *file, int line, const char *what, GLenum expected)
{
    GLenum actual = glGetError();
    check_that(file, line, actual == expected, "%s: error 0x%04X, not 0x%04X", what, actual, expected);
}

static inline void check_floats(const char *file, int line, const char *what, const GLfloat *actual,
                                const double *expected, int count)
{
    for (int i = 0; i < count; i++) {
        int is_near = fabs(actual[i] - expected[i]) <= 1e-4 + 1e-6 * fabs(expected[i]);
        check_that(file, line, is_near, "%s[%d] is %g, not %g", what, i, actual[i], expected[i]);
    }
}

static inline void check_state(const char *file, int line, const char *what, GLenum name,
                               const double *expected, int count)
{
    GLfloat actual[16];
    for (int i = 0; i < COUNT(actual); i++) actual[i] = NAN;
    glGetFloatv(name, actual);
    check_floats(file, line, what, actual, expected, count);
}

/* 0xRRGGBB. */
static inline unsigned pixel_at(int x, int y)
{
    GLubyte rgba[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}

static inline void check_pixel(const char *file, int line, int x, int y, unsigned expected)
{
    unsigned actual = pixel_at(x, y);
    int is_near = 1;
    for (int shift = 0; shift < 24; shift += 8)
        is_near &= abs((int) (actual >> shift & 255) - (int) (expected >> shift & 255)) <= 2;
    check_that(file, line, is_near, "pixel (%d, %d) is %06X, not %06X", x, y, actual, expected);
}

/* How many pixels of the window are exactly 0xRRGGBB. */
static inline int count_pixels(unsigned rgb)
{
    GLubyte pixels[SIDE * SIDE][4];
    int count = 0;
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int i = 0; i < COUNT(pixels); i++)
        count += (unsigned) (pixels[i][0] << 16 | pixels[i][1] << 8 | pixels[i][2]) == rgb;
    return count;
}

/* After something has gone wrong. The matrices must be as they were at the start. */
static inline void check_still_draws(void)
{
    glColor3f(0, 1, 0);
    glRecti(-1, -1, 1, 1);
    CHECK_EQUAL(count_pixels(0x00FF00), SIDE * SIDE);
}

/* Makes x and y count pixels. z runs from -1 (near) to 1 (far). */
static inline void use_window_coordinates(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, SIDE, 0, SIDE, 1, -1);
    glMatrixMode(GL_MODELVIEW);
}

/* Opens a cleared window with every buffer, for the test of this name. */
static inline int check_open_window(const char *name)
{
    int window;
    if (!glutGet(GLUT_INIT_STATE)) glutInit(&(int){1}, (char *[]){"test", NULL});
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_ALPHA | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM);
    glutInitWindowSize(SIDE, SIDE);
    window = glutCreateWindow(name);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    check_test = name;
    return window;
}

static inline void check_run(const char *file, int line, const char *name, void (*test)(void))
{
    int window = check_open_window(name);
    test();
    check_error(file, line, "at the end", GL_NO_ERROR);
    glutDestroyWindow(window);
}

#endif
