/* Preloaded into a GL program, on any stack: times the frames from STOPWATCH_FROM to STOPWATCH_TO,
 * prints the milliseconds for each, and ends the program.
 * The wall clock and the process id are fixed, so that programs that seed themselves draw the same. */
#define _GNU_SOURCE
#include <EGL/egl.h>
#include <GL/glut.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(&name)) dlsym(RTLD_NEXT, #name))
#define EPOCH 1700000000
#define FRAMES_A_SECOND 25

static int frame;

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void end_frame(void)
{
    static double start;
    int from = atoi(getenv("STOPWATCH_FROM")), to = atoi(getenv("STOPWATCH_TO"));
    frame++;
    if (frame != from && frame != to) return;
    REAL(glFinish)();
    if (frame == from) start = milliseconds();
    if (frame != to) return;
    dprintf(1, "renderer: %s\nmilliseconds: %f\n", REAL(glGetString)(GL_RENDERER), (milliseconds() - start) / (to - from));
    _exit(0);
}

void glutSwapBuffers(void)
{
    end_frame();
    REAL(glutSwapBuffers)();
}

EGLBoolean eglSwapBuffers(EGLDisplay display, EGLSurface surface)
{
    end_frame();
    return REAL(eglSwapBuffers)(display, surface);
}

int gettimeofday(struct timeval *restrict now, void *restrict zone)
{
    (void) zone;
    *now = (struct timeval) {EPOCH + frame / FRAMES_A_SECOND, frame % FRAMES_A_SECOND * (1000000 / FRAMES_A_SECOND)};
    return 0;
}

time_t time(time_t *out)
{
    time_t seconds = EPOCH + frame / FRAMES_A_SECOND;
    if (out) *out = seconds;
    return seconds;
}

pid_t getpid(void) { return 4242; }
