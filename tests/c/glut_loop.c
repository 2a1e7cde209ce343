/* The order of GLUT's callbacks, as freeglut has it, and the ways out of the main loop. */
#include "glut_log.h"
#include <setjmp.h>

static void display(void) { note("display %d", glutGetWindow()); }
static void reshape(int width, int height) { note("reshape %d %dx%d", glutGetWindow(), width, height); }
static void position(int x, int y) { note("position %d,%d", x, y); }
static void status(int state) { note("status %d", state); }
static void init_context(void) { note("context"); }
static void closed(void) { note("close %d", glutGetWindow()); }
static void timer(int value) { note("timer %d at %d", value, glutGet(GLUT_ELAPSED_TIME)); }
static void idle_once(void) { note("idle"), glutIdleFunc(NULL); }

static int open_window(void)
{
    int window = glutCreateWindow("test");
    glutDisplayFunc(display);
    return window;
}

static void the_first_pass_has_freegluts_order(void)
{
    glutInitWindowPosition(5, 6);
    open_window();
    glutReshapeFunc(reshape);
    glutPositionFunc(position);
    glutWindowStatusFunc(status);
    glutInitContextFunc(init_context);
    glutCloseFunc(closed);
    glutIdleFunc(idle_once);
    glutTimerFunc(0, timer, 7);
    glutMainLoop();
    CHECK_LOG("position 5,6, reshape 1 300x300, status 1, timer 7 at 0, context, display 1, idle, close 1");
    CHECK_EQUAL(glutGet(GLUT_INIT_STATE), 0);
}

static void timers_fire_by_deadline(void)
{
    open_window();
    glutTimerFunc(900, timer, 1);
    glutTimerFunc(100, timer, 2);
    glutTimerFunc(900, timer, 3);
    glutMainLoop();
    CHECK_LOG("display 1, timer 2 at 100, timer 1 at 900, timer 3 at 900");
}

static void redisplays_merge_and_wait_for_a_hidden_window(void)
{
    open_window();
    glutMainLoopEvent();
    glutPostRedisplay();
    glutPostRedisplay();
    glutMainLoopEvent();
    glutMainLoopEvent();
    CHECK_LOG("display 1, display 1");
    glutWindowStatusFunc(status);
    glutHideWindow();
    glutPostRedisplay();
    glutMainLoopEvent();
    CHECK_LOG("status 0");
    glutShowWindow();
    glutMainLoopEvent();
    CHECK_LOG("status 1, display 1");
}

static void a_reshape_waits_for_the_loop_and_sets_the_viewport(void)
{
    open_window();
    glutReshapeWindow(200, 150);
    CHECK_EQUAL(glutGet(GLUT_WINDOW_WIDTH), 300);
    glutMainLoopEvent();
    CHECK_EQUAL(glutGet(GLUT_WINDOW_WIDTH), 200);
    CHECK_STATE(GL_VIEWPORT, 0, 0, 200, 150);
    CHECK_LOG("display 1");
}

static void destroy_self(void)
{
    glutDestroyWindow(glutGetWindow());
    note("now %d", glutGetWindow());
}

static void a_window_destroyed_in_its_callback_closes_its_children_first(void)
{
    glutCreateWindow("doomed");
    glutDisplayFunc(destroy_self);
    glutCloseFunc(closed);
    glutCreateSubWindow(1, 0, 0, 10, 10);
    glutDisplayFunc(display);
    glutCloseFunc(closed);
    open_window();
    glutMainLoopEvent();
    CHECK_LOG("now 0, display 3, close 2, close 1");
    CHECK_EQUAL(glutGetWindow(), 3);
    CHECK_EQUAL(open_window(), 4);
}

static void a_close_callback_may_destroy_its_window_again(void)
{
    open_window();
    glutCloseFunc(destroy_self);
    glutMainLoop();
    CHECK_LOG("display 1, glutDestroyWindow: there is no window 1, now 1");
}

static jmp_buf way_out;
static void jump_out(void) { longjmp(way_out, 1); }

static void a_callback_may_leave_stop_or_jump_out_of_the_loop(void)
{
    open_window();
    glutIdleFunc(jump_out);
    if (!setjmp(way_out)) glutMainLoop();
    CHECK_EQUAL(glutGet(GLUT_INIT_STATE), 1);
    glutIdleFunc(glutLeaveMainLoop);
    glutTimerFunc(5000, timer, 1);
    glutMainLoop();
    CHECK_LOG("display 1");

    CHECK_WARNS(glutCreateWindow, "without glutInit");
    CHECK_EQUAL(glutGetWindow(), 1);
    glutDisplayFunc(glutExit);
    glutMainLoop();
    CHECK_EQUAL(glutGet(GLUT_INIT_STATE), 0);
}

static void wait_for_half_a_second(void)
{
    if (glutGet(GLUT_ELAPSED_TIME) >= 500) note("done at %d", glutGet(GLUT_ELAPSED_TIME)), glutLeaveMainLoop();
}

static void virtual_time_passes_for_a_program_that_watches_the_clock(void)
{
    open_window();
    while (glutGet(GLUT_ELAPSED_TIME) < 100) continue;
    glutIdleFunc(wait_for_half_a_second);
    glutMainLoop();
    CHECK_LOG("display 1, done at 500");
}

static void do_nothing(void) {}
static void tick_for_ever(int value) { glutTimerFunc(0, tick_for_ever, value); }

static void a_run_that_never_draws_again_ends(void)
{
    open_window();
    glutIdleFunc(do_nothing);
    glutTimerFunc(0, tick_for_ever, 0);
    glutMainLoop();
    CHECK_LOG("display 1");
}

static void display_with(void *text) { note("%s", (char *) text); }
static void timer_with(int value, void *text) { note("%s %d", (char *) text, value); }
static void visibility_with(int state, void *text) { note("%s %d", (char *) text, state); }
static void menu_destroyed(void *text) { note("%s %d", (char *) text, glutGetMenu()), glutDestroyMenu(glutGetMenu()); }

static void callbacks_get_their_user_data(void)
{
    glutCreateWindow("test");
    glutDisplayFuncUcall(display_with, "display");
    glutVisibilityFuncUcall(visibility_with, "visible");
    glutTimerFuncUcall(0, timer_with, 4, "timer");
    glutCreateMenu(NULL);
    glutMenuDestroyFuncUcall(menu_destroyed, "menu");
    glutMainLoop();
    CHECK_LOG("visible 1, timer 4, display, menu 1");
}

static void a_missing_display_callback_or_window_is_told(void)
{
    CHECK_WARNS(glutMainLoop, );
    glutCreateWindow("test");
    glutMainLoop();
    CHECK_LOG("glutDisplayFunc: window 1 has no display callback");
}

static int has_finished;

/* A loop that exits by mistake would do so with 0. */
static void fail_unless_finished(void)
{
    if (!has_finished) fprintf(stderr, "%s: the process exited\n", check_test), _Exit(EXIT_FAILURE);
}

int main(void)
{
    atexit(fail_unless_finished);
    RUN_AFRESH(the_first_pass_has_freegluts_order);
    RUN_AFRESH(timers_fire_by_deadline);
    RUN_AFRESH(redisplays_merge_and_wait_for_a_hidden_window);
    RUN_AFRESH(a_reshape_waits_for_the_loop_and_sets_the_viewport);
    RUN_AFRESH(a_window_destroyed_in_its_callback_closes_its_children_first);
    RUN_AFRESH(a_close_callback_may_destroy_its_window_again);
    RUN_AFRESH(a_callback_may_leave_stop_or_jump_out_of_the_loop);
    RUN_AFRESH(virtual_time_passes_for_a_program_that_watches_the_clock);
    RUN_AFRESH(a_run_that_never_draws_again_ends);
    RUN_AFRESH(callbacks_get_their_user_data);
    RUN_AFRESH(a_missing_display_callback_or_window_is_told);
    has_finished = 1;
    return check_status();
}
