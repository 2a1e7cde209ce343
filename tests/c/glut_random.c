/* Random GLUT calls, from the program and from its callbacks, under a random input script.
 * Nothing may crash, hang or panic. `glut_random SEED` tries another sequence. */
#include "check.h"
#include <limits.h>
#include <unistd.h>

enum { PASSES = 4000, MAX_WINDOWS = 12, MAX_NESTING = 3 };

static unsigned long long seed = 1;
static int callbacks_run, entries_picked, nesting, live_windows, last_window, last_menu;

static int below(int limit)
{
    seed = seed * 6364136223846793005ULL + 1442695040888963407ULL;
    return (seed >> 33) % limit;
}

static int number(void)
{
    static const int extremes[] = {INT_MIN, -1, 0, INT_MAX};
    return below(12) ? below(130) - 10 : extremes[below(COUNT(extremes))];
}

/* Huge windows have a test of their own, and would make this one slow. */
static int side(void) { return below(120) - 5; }
static int some_window(void) { return below(10) ? last_window - below(6) : number(); }
static int some_menu(void) { return below(10) ? last_menu - below(4) : number(); }

static void act(void);
static void on_nothing(void) { callbacks_run++, act(); }
static void on_display(void) { glClear(GL_COLOR_BUFFER_BIT), on_nothing(), glutSwapBuffers(); }
static void on_close(void) { live_windows--, on_nothing(); }
static void on_one(int a) { (void) a, on_nothing(); }
static void on_pick(int value) { entries_picked++, on_one(value); }
static void on_two(int a, int b) { (void) b, on_one(a); }
static void on_three(int a, int b, int c) { (void) c, on_two(a, b); }
static void on_four(int a, int b, int c, int d) { (void) d, on_three(a, b, c); }
static void on_key(unsigned char key, int x, int y) { on_three(key, x, y); }
static void ignore(const char *format, va_list arguments) { (void) format, (void) arguments; }

static void adopt(int window)
{
    if (!window) return;
    live_windows++, last_window = window;
    glutDisplayFunc(on_display);
    glutReshapeFunc(on_two);
    glutKeyboardFunc(on_key);
    glutMouseFunc(on_four);
    glutMotionFunc(on_two);
    glutEntryFunc(on_one);
    glutWindowStatusFunc(on_one);
    glutCloseFunc(on_close);
    glutAttachMenu(below(3));
}

static void start(void)
{
    glutInit(&(int){0}, NULL);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_CONTINUE_EXECUTION);
    glutInitWindowSize(120, 120);
    glutMenuStatusFunc(on_three);
}

static void make_a_call(void)
{
    int has_room = live_windows < MAX_WINDOWS;
    switch (below(30)) {
    case 0: if (has_room && !below(3)) adopt(glutCreateWindow("random")); break;
    case 1: if (has_room) adopt(glutCreateSubWindow(some_window(), number(), number(), side(), side())); break;
    case 2: glutDestroyWindow(below(2) ? some_window() : glutGetWindow()); break;
    case 3: case 4: glutSetWindow(some_window()); break;
    case 5: glutReshapeWindow(side(), side()); break;
    case 6: glutPositionWindow(number(), number()); break;
    case 7: below(3) ? glutShowWindow() : glutHideWindow(); break;
    case 8: below(2) ? glutPushWindow() : glutPopWindow(); break;
    case 9: glutPostRedisplay(); break;
    case 10: glutWarpPointer(number(), number()); break;
    case 11: glutSetCursor(number()); break;
    case 12: last_menu = glutCreateMenu(on_pick), glutMenuDestroyFunc(on_nothing); /* fall through */
    case 13: case 14: glutAddMenuEntry("An entry \xFF", number()); break;
    case 15: glutAddSubMenu("More", some_menu()); break;
    case 16: glutChangeToSubMenu(below(4), "", some_menu()); break;
    case 17: glutRemoveMenuItem(below(4)); break;
    case 18: glutDestroyMenu(some_menu()); break;
    case 19: glutSetMenu(some_menu()); break;
    case 20: case 21: glutAttachMenu(below(5) - 1); break;
    case 22: glutTimerFunc(below(50), on_one, 0); break;
    case 23: glutGet(below(520)), glutDeviceGet(number()), glutGameModeGet(below(8)); break;
    case 24: glutInitDisplayMode(below(64)); break;
    case 25: glutSetOption(GLUT_RENDERING_CONTEXT, below(2)); break;
    case 26: glutGameModeString("90x70"), has_room && !below(4) ? adopt(glutEnterGameMode()) : glutLeaveGameMode(); break;
    case 27: glutMainLoopEvent(); break;
    case 28: glutSetMenuFont(some_menu(), below(2) ? GLUT_BITMAP_8_BY_13 : NULL); break;
    default: if (!below(20)) glutExit(), start(), live_windows = 0;
    }
}

static void act(void)
{
    if (++nesting <= MAX_NESTING && below(2)) make_a_call();
    nesting--;
}

static void write_script(FILE *script)
{
    static const char *const steps[] = {"click", "click", "press", "release"}, *const buttons[] = {"left", "right"};
    for (int i = 0; i < PASSES; i++) {
        if (below(4)) fprintf(script, "%s %s %d %d\n", steps[below(4)], buttons[below(2)], number(), number());
        else if (below(2)) fprintf(script, "move %d %d\nwheel down\n", number(), number());
        else fputs(below(9) ? "key a\n" : below(2) ? "close\n" : "resize 120 120\n", script);
    }
    fflush(script);
}

int main(int argc, char **argv)
{
    FILE *script = tmpfile(), *messages = tmpfile();
    int real_stderr = dup(STDERR_FILENO);
    char text[256];
    if (argc > 1) seed = strtoull(argv[1], NULL, 10);
    write_script(script);
    snprintf(text, sizeof text, "/proc/self/fd/%d", fileno(script));
    setenv("KETTLE_INPUT", text, 1);
    setenv("KETTLE_FRAMES", "1000000000", 1);

    dup2(fileno(messages), STDERR_FILENO);
    glutInitWarningFunc(ignore);
    start();
    for (int pass = 0; pass < PASSES; pass++) {
        make_a_call();
        if (!live_windows) adopt(glutCreateWindow("random"));
        glutMainLoopEvent();
    }
    dup2(real_stderr, STDERR_FILENO);

    rewind(messages);
    while (fgets(text, sizeof text, messages)) check_that(HERE, !strstr(text, "panicked"), "%s", text);
    CHECK(callbacks_run > PASSES / 4);
    CHECK(argc > 1 || entries_picked > 0);
    return check_status();
}
