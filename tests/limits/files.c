/* The longest input script and the largest BMP file are read, and larger ones are refused. */
#include "cap.h"

#include <GL/glaux.h>

static char path[32];

static FILE *new_file(void)
{
    FILE *file = tmpfile();
    snprintf(path, sizeof path, "/proc/self/fd/%d", fileno(file));
    return file;
}

static void put_words(FILE *file, const unsigned *words, int count)
{
    for (int i = 0; i < 4 * count; i++) fputc(words[i / 4] >> 8 * (i % 4) & 255, file);
}

/* Run-length coded, with one red pixel. */
static AUX_RGBImageRec *load_bitmap(unsigned width, unsigned height)
{
    enum { PIXELS_OFFSET = 62, HEADER_SIZE = 40, ONE_PLANE_OF_8_BITS = 0x80001, RUN_LENGTH = 1, ONE_PIXEL_AND_END = 0x1000101 };
    const unsigned words[] = {0, 0, PIXELS_OFFSET, HEADER_SIZE, width, height, ONE_PLANE_OF_8_BITS, RUN_LENGTH,
                              0, 0, 0, 2, 0, 0x000000, 0xFF0000, ONE_PIXEL_AND_END};
    FILE *file = new_file();
    fputs("BM", file), put_words(file, words, COUNT(words)), fflush(file);
    return auxDIBImageLoad(path);
}

static void the_largest_bitmap_is_read(void)
{
    AUX_RGBImageRec *image = load_bitmap(16384, 16384);
    CHECK(image && image->sizeY == 16384 && image->data[0] == 255);
    CHECK(!load_bitmap(16385, 1));
}

static void a_bitmap_that_does_not_fit_is_refused(void) { CHECK(!load_bitmap(16384, 16384)); }

static void leave(unsigned char key, int x, int y) { exit(key != 'a' || x || y); }

/* The exit status of a program that ends at the script's first key. */
static int play_script(int bytes, size_t megabytes)
{
    int status = 0;
    FILE *script = new_file();
    for (int i = 0; i < bytes; i++) fputc(i < bytes / 6 * 6 ? "key a\n"[i % 6] : ' ', script);
    fflush(script);
    if (fork() == 0) {
        setenv("KETTLE_INPUT", path, 1);
        alarm(SECONDS_ALLOWED);
        cap_memory(megabytes << 20);
        check_open_window("script");
        glutDisplayFunc(glutSwapBuffers), glutKeyboardFunc(leave), glutMainLoop();
    }
    wait(&status);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

int main(void)
{
    RUN_CAPPED(the_largest_bitmap_is_read, 1700);
    RUN_CAPPED(a_bitmap_that_does_not_fit_is_refused, 100);
    CHECK_EQUAL(play_script(16 << 20, 700), 0);
    CHECK_EQUAL(play_script((16 << 20) + 1, 700), 2);
    CHECK_EQUAL(play_script(16 << 20, 100), 2);
    return check_status();
}
