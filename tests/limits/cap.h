/* Runs a test in a process of its own, under a cap on memory and on time. */
#ifndef CAP_H
#define CAP_H

#include "../c/memory.h"

#include <limits.h>
#include <sys/wait.h>

/* Many times what any test takes. It only tells a hang from a slow machine. */
enum { SECONDS_ALLOWED = 120 };

/* The test may take so much address space beyond what it has once its window is open. */
#define RUN_CAPPED(test, megabytes) run_capped(HERE, #test, test, megabytes)

static inline void run_capped(const char *file, int line, const char *name, void (*test)(void), size_t megabytes)
{
    int status = 0;
    if (fork() == 0) {
        /* Each thread takes address space of its own, so their number must not depend on the machine. */
        setenv("KETTLE_THREADS", "2", 0);
        alarm(SECONDS_ALLOWED);
        check_failures = 0;
        check_open_window(name);
        cap_memory(megabytes << 20);
        test();
        check_error(file, line, "at the end", GL_NO_ERROR);
        check_still_draws();
        exit(check_status());
    }
    wait(&status);
    check_test = name;
    check_that(file, line, status == 0, "%s", WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "failed");
}

/* The first error that GLU has given its callback, and the last message that GLUT has given its own. */
static GLenum glu_error;
static char glut_message[200];

static inline void note_glu_error(GLenum error) { glu_error = glu_error ? glu_error : error; }

static inline void note_glut_message(const char *format, va_list arguments)
{
    vsnprintf(glut_message, sizeof glut_message, format, arguments);
}

#define CHECK_GLU(call, expected) (glu_error = 0, call, check_near(HERE, #call, glu_error, expected, 0))
#define CHECK_SAID(words) check_that(HERE, strstr(glut_message, words) != NULL, "GLUT said \"%s\"", glut_message)

#endif
