/* Kettle lives in other people's processes, and must leave them as it found them. */
#define _GNU_SOURCE
#include "pbuffer.h"

#include <dirent.h>
#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define PICTURE_SIDE 256
#define CHOSEN_STATUS 42
/* Only so that a deadlock ends. */
#define PATIENCE_SECONDS 120

static unsigned expected_hash;

static unsigned draw(void)
{
    struct pbuffer pbuffer = open_pbuffer(PICTURE_SIDE, EGL_NO_CONTEXT);
    draw_busy_scene(1);
    unsigned hash = picture_hash();
    close_pbuffer(pbuffer);
    return hash;
}

static int count_entries(const char *path)
{
    DIR *folder = opendir(path);
    int count = 0;
    for (struct dirent *entry; (entry = readdir(folder));) count += entry->d_name[0] != '.';
    closedir(folder);
    return count;
}

static int status_of_child(void (*child)(void))
{
    int status;
    pid_t process = fork();
    if (!process) {
        alarm(PATIENCE_SECONDS);
        child();
        exit(check_failures ? EXIT_FAILURE : CHOSEN_STATUS);
    }
    waitpid(process, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

static void drawing_changes_nothing_in_the_process(void)
{
    struct sigaction before[SIGSYS + 1], after;
    sigset_t mask_before, mask_after;
    CHECK_EQUAL(count_entries("/proc/self/task"), 1);
    int descriptors = count_entries("/proc/self/fd");
    for (int number = 1; number <= SIGSYS; number++) sigaction(number, NULL, &before[number]);
    sigprocmask(SIG_SETMASK, NULL, &mask_before);
    setenv("LC_ALL", "C.UTF-8", 1);

    expected_hash = draw();

    sigprocmask(SIG_SETMASK, NULL, &mask_after);
    for (int number = 1; number <= SIGSYS; number++) {
        sigaction(number, NULL, &after);
        CHECK(after.sa_handler == before[number].sa_handler);
        CHECK_EQUAL(sigismember(&mask_after, number), sigismember(&mask_before, number));
    }
    CHECK(!strcmp(setlocale(LC_ALL, NULL), "C"));
    CHECK_EQUAL(count_entries("/proc/self/fd"), descriptors);
}

/* A worker that had the signal unblocked would take it, and the process would die. */
static void workers_take_no_signals(void)
{
    sigset_t user_signal;
    int received;
    draw();
    sigemptyset(&user_signal);
    sigaddset(&user_signal, SIGUSR1);
    sigprocmask(SIG_BLOCK, &user_signal, NULL);
    kill(getpid(), SIGUSR1);
    draw();
    sigwait(&user_signal, &received);
    CHECK_EQUAL(received, SIGUSR1);
}

static void the_rounding_mode_is_kept(void)
{
    fesetround(FE_TOWARDZERO);
    draw();
    CHECK_EQUAL(fegetround(), FE_TOWARDZERO);
}

static void draw_the_same_again(void) { CHECK(draw() == expected_hash); }

static void finish_the_inherited_frame(void) { CHECK(picture_hash() == expected_hash); }

static void a_child_can_draw_after_fork(void)
{
    CHECK_EQUAL(status_of_child(draw_the_same_again), CHOSEN_STATUS);
    struct pbuffer pbuffer = open_pbuffer(PICTURE_SIDE, EGL_NO_CONTEXT);
    draw_busy_scene(1);
    CHECK_EQUAL(status_of_child(finish_the_inherited_frame), CHOSEN_STATUS);
    finish_the_inherited_frame();
    close_pbuffer(pbuffer);
}

static void *exit_in_mid_frame(void *unused)
{
    open_pbuffer(PICTURE_SIDE, EGL_NO_CONTEXT);
    draw_busy_scene(2);
    glBegin(GL_TRIANGLES);
    exit(CHOSEN_STATUS);
    return unused;
}

static void draw_while_another_thread_exits(void)
{
    pthread_t thread;
    open_pbuffer(PICTURE_SIDE, EGL_NO_CONTEXT);
    pthread_create(&thread, NULL, exit_in_mid_frame, NULL);
    for (;;) {
        draw_busy_scene(3);
        glFinish();
    }
}

static void finish_the_frame_or_fail(void)
{
    finish_the_inherited_frame();
    draw_the_same_again();
    if (check_failures) _exit(EXIT_FAILURE);
}

/* C++ programs delete their textures in the destructors of globals. */
static void draw_in_an_exit_handler(void)
{
    open_pbuffer(PICTURE_SIDE, EGL_NO_CONTEXT);
    draw_busy_scene(1);
    atexit(finish_the_frame_or_fail);
}

int main(void)
{
    drawing_changes_nothing_in_the_process();
    a_child_can_draw_after_fork();
    CHECK_EQUAL(status_of_child(workers_take_no_signals), CHOSEN_STATUS);
    CHECK_EQUAL(status_of_child(the_rounding_mode_is_kept), CHOSEN_STATUS);
    CHECK_EQUAL(status_of_child(draw_while_another_thread_exits), CHOSEN_STATUS);
    CHECK_EQUAL(status_of_child(draw_in_an_exit_handler), CHOSEN_STATUS);
    return check_status();
}
