/* Under a cap on memory, large requests end in GL_OUT_OF_MEMORY, and the context goes on working. */
#include "check.h"
#include <sys/resource.h>

enum { HUGE_SIDE = 4096, TRIES = 64, MEGABYTES_LEFT = 300 };

static GLuint names[TRIES];

static void cap_memory(void)
{
    unsigned long pages = 0;
    FILE *status = fopen("/proc/self/statm", "r");
    CHECK(fscanf(status, "%lu", &pages) == 1);
    fclose(status);
    struct rlimit limit = {pages * 4096 + (MEGABYTES_LEFT << 20), RLIM_INFINITY};
    CHECK(!setrlimit(RLIMIT_AS, &limit));
}

static void runs_out(void (*generate)(GLsizei, GLuint *), void (*allocate)(GLuint), void (*free_all)(GLsizei, const GLuint *))
{
    GLenum error = GL_NO_ERROR;
    int tries = 0;
    generate(TRIES, names);
    while (!error && tries < TRIES) allocate(names[tries++]), error = glGetError();
    CHECK_EQUAL(error, GL_OUT_OF_MEMORY);
    CHECK(tries > 1);
    free_all(TRIES, names);
    glRectf(-1, -1, 1, 1);
    CHECK_EQUAL(count_pixels(0xFFFFFF), SIDE * SIDE);
}

static void texture(GLuint name)
{
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, HUGE_SIDE, HUGE_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void buffer(GLuint name)
{
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, HUGE_SIDE * HUGE_SIDE * 4, NULL, GL_STATIC_DRAW);
}

static void renderbuffer(GLuint name)
{
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, HUGE_SIDE, HUGE_SIDE);
}

static void large_objects_are_refused_in_the_end(void)
{
    cap_memory();
    runs_out(glGenTextures, texture, glDeleteTextures);
    runs_out(glGenBuffers, buffer, glDeleteBuffers);
    runs_out(glGenRenderbuffers, renderbuffer, glDeleteRenderbuffers);
}

int main(void)
{
    /* Helper threads would each reserve address space of their own. */
    setenv("KETTLE_THREADS", "1", 1);
    RUN(large_objects_are_refused_in_the_end);
    return check_status();
}
