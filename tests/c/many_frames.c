/* Memory stays level, however long a program draws. */
#include "memory.h"

enum { MEGABYTE = 1 << 20 };

static void draw_frames(int count)
{
    static const GLuint texels[32 * 32];
    for (int frame = 0; frame < count; frame++) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glRotatef(1, 1, 2, 3);
        glutSolidCube(1);
        glutSwapBuffers();
    }
}

static void memory_is_flat_over_ten_thousand_frames(void)
{
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    draw_frames(400);
    long before = bytes_in_use();
    draw_frames(10000);
    CHECK(bytes_in_use() - before < MEGABYTE / 16);
}

static void queued_work_is_bounded_without_a_flush(void)
{
    long before = bytes_in_use();
    for (int draw = 0; draw < 500000; draw++) {
        glRotatef(1, 0, 0, 1);
        glRectf(0, 0, 0.05f, 0.05f);
    }
    CHECK(bytes_in_use() - before < 48 * MEGABYTE);
}

int main(void)
{
    /* The frame limit of a run without a screen would end the test early. */
    setenv("KETTLE_FRAMES", "1000000", 1);
    RUN(memory_is_flat_over_ten_thousand_frames);
    RUN(queued_work_is_bounded_without_a_flush);
    return check_status();
}
