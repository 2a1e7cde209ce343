/* KETTLE_THREADS and KETTLE_SIMD never show in the picture, and bad values of them are named. */
#include "check.h"

enum { SIZE = 400 };

/* Enough work to be shared between threads, through most stages. */
static int print_picture_hash(void)
{
    static GLuint pixels[SIZE * SIZE];
    GLuint hash = 0;
    glutInit(&(int){0}, NULL);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow("same bytes");
    gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLuint[]){0xFF8040, 0x2060FF});
    GLenum features[] = {GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_TEXTURE_2D, GL_FOG};
    glFrustum(-1, 1, -1, 1, 1, 9);
    glTranslatef(0, 0, -2);
    for (int i = 0; i < COUNT(features); i++) {
        glEnable(features[i]);
        glRotatef(40, 1, 2, 3);
        glutSolidTeapot(1);
    }
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int i = 0; i < COUNT(pixels); i++) hash = hash * 31 + pixels[i];
    return printf("hash %u, %s\n", hash, pixels[0] == pixels[SIZE * SIZE / 2 + SIZE / 2] ? "blank" : "drawn") < 0;
}

static void output_with(const char *variables, char *output, size_t size)
{
    char command[256];
    snprintf(command, sizeof command, "%s \"$THIS_TEST\" draw 2>&1", variables);
    FILE *pipe = popen(command, "r");
    output[fread(output, 1, size - 1, pipe)] = 0;
    CHECK_EQUAL(pclose(pipe), 0);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *variables, *message;
    } runs[] = {
        {"KETTLE_THREADS=2 KETTLE_SIMD=baseline", ""},
        {"KETTLE_THREADS=7 KETTLE_SIMD=avx2", ""},
        {"KETTLE_THREADS=3 KETTLE_SIMD=avx512", ""},
        {"KETTLE_THREADS=0", "KETTLE_THREADS is \"0\", but must be a number from 1 to 256"},
        {"KETTLE_SIMD=mmx", "KETTLE_SIMD is \"mmx\", but must be baseline, avx2 or avx512"},
    };
    char expected[512], output[512];
    if (argc > 1 && !strcmp(argv[1], "draw")) return print_picture_hash();
    setenv("THIS_TEST", argv[0], 1);
    output_with("KETTLE_THREADS=1 KETTLE_SIMD=baseline", expected, sizeof expected);
    CHECK(strstr(expected, "drawn"));
    for (int i = 0; i < COUNT(runs); i++) {
        output_with(runs[i].variables, output, sizeof output);
        check_that(HERE, strstr(output, expected) && strstr(output, runs[i].message), "%s: %s", runs[i].variables, output);
    }
    return check_status();
}
