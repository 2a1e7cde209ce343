/* Contexts by the thread and by the thousand. */
#include "memory.h"
#include "pbuffer.h"

#include <pthread.h>

#define THREADS 8
#define FRAMES 3
#define PICTURE_SIDE 160

struct job {
    unsigned seed, hashes[FRAMES];
    pthread_barrier_t *start;
};

static void *draw_frames(void *argument)
{
    struct job *job = argument;
    struct pbuffer pbuffer = open_pbuffer(PICTURE_SIDE, EGL_NO_CONTEXT);
    if (job->start) pthread_barrier_wait(job->start);
    for (int frame = 0; frame < FRAMES; frame++) {
        draw_busy_scene(job->seed + frame);
        job->hashes[frame] = picture_hash();
    }
    close_pbuffer(pbuffer);
    return NULL;
}

static void eight_threads_draw_what_one_does(void)
{
    struct job together[THREADS];
    pthread_t threads[THREADS];
    pthread_barrier_t start;
    pthread_barrier_init(&start, NULL, THREADS);
    for (int i = 0; i < THREADS; i++) {
        together[i] = (struct job){.seed = 100 * i, .start = &start};
        pthread_create(&threads[i], NULL, draw_frames, &together[i]);
    }
    for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
    pthread_barrier_destroy(&start);
    for (int i = 0; i < THREADS; i++) {
        struct job alone = {.seed = together[i].seed};
        draw_frames(&alone);
        CHECK(!memcmp(alone.hashes, together[i].hashes, sizeof alone.hashes));
        CHECK(alone.hashes[0] != alone.hashes[1]);
    }
}

static void *bind_and_end(void *argument)
{
    *(struct pbuffer *) argument = open_pbuffer(SIDE, EGL_NO_CONTEXT);
    glRectf(-1, -1, 1, 1);
    return NULL;
}

static void a_thread_that_ends_lets_go_of_its_context(void)
{
    struct pbuffer pbuffer;
    pthread_t thread;
    pthread_create(&thread, NULL, bind_and_end, &pbuffer);
    pthread_join(thread, NULL);
    CHECK(eglMakeCurrent(surfaceless_display(), pbuffer.surface, pbuffer.surface, pbuffer.context));
    CHECK_PIXEL(5, 5, 0xFFFFFF);
    close_pbuffer(pbuffer);
}

/* The bytes in use after `count` contexts have come and gone, each leaving its objects undeleted. */
static double memory_after(int count)
{
    static const GLubyte texels[32][32][4];
    for (int i = 0; i < count; i++) {
        struct pbuffer pbuffer = open_pbuffer(SIDE, EGL_NO_CONTEXT);
        glBindTexture(GL_TEXTURE_2D, 1);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glNewList(1, GL_COMPILE_AND_EXECUTE);
        glRectf(-1, -1, 1, 1);
        glEndList();
        close_pbuffer(pbuffer);
    }
    return bytes_in_use();
}

static void memory_is_flat_over_a_thousand_contexts(void)
{
    double settled = memory_after(50);
    CHECK(memory_after(1000) - settled < 32 * 1000);
}

int main(void)
{
    eight_threads_draw_what_one_does();
    a_thread_that_ends_lets_go_of_its_context();
    memory_is_flat_over_a_thousand_contexts();
    return check_status();
}
