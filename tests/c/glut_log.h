/* A log of callbacks and warnings, for the GLUT tests to compare with what they expect. */
#ifndef GLUT_LOG_H
#define GLUT_LOG_H

#include "check.h"

/* Compares the log with `expected`, and empties it. */
#define CHECK_LOG(expected) check_log(HERE, expected)
/* Makes a call that must bring one warning, which names it. */
#define CHECK_WARNS(function, ...) ((void) function(__VA_ARGS__), check_warning(HERE, #function ": "))
/* Runs a test in a GLUT that has just been started. */
#define RUN_AFRESH(test) run_afresh(#test, test)

static char log_text[4096];

static inline void log_list(const char *format, va_list arguments)
{
    size_t used = strlen(log_text);
    used += snprintf(log_text + used, sizeof log_text - used, used ? ", " : "%s", "");
    if (used < sizeof log_text) vsnprintf(log_text + used, sizeof log_text - used, format, arguments);
}

__attribute__((format(printf, 1, 2)))
static inline void note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    log_list(format, arguments);
    va_end(arguments);
}

static inline void check_log(const char *file, int line, const char *expected)
{
    check_that(file, line, !strcmp(log_text, expected), "the log is \"%s\", not \"%s\"", log_text, expected);
    log_text[0] = 0;
}

static inline void check_warning(const char *file, int line, const char *start)
{
    check_that(file, line, !strncmp(log_text, start, strlen(start)), "\"%s\" lacks \"%s\"", log_text, start);
    log_text[0] = 0;
}

static inline void run_afresh(const char *name, void (*test)(void))
{
    check_test = name;
    glutInitWarningFunc(log_list);
    glutInitErrorFunc(log_list);
    glutInit(&(int){1}, (char *[]){"test", NULL});
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    test();
    CHECK_LOG("");
    glutExit();
    log_text[0] = 0;
}

#endif
