/* Random input for the parsers that only C reaches: TGA files, the formats of scanf_s, and attribute lists.
 *
 * Usage: c_parsers SEED ROUNDS. Under valgrind, it also shows any stray read. */
#include "../c/pbuffer.h"
#include "random.h"

#include <GL/osmesa.h>
#include <compat/msvc/scanning.h>
#include <gltools.h>

enum { CASES_PER_ROUND = 200, TGA_PIXEL_BYTES = 4 * 3 * 4, TARGETS = 8, TARGET_SIZE = 6, UNTOUCHED = 0x55 };

static int pictures_read, words_scanned, configs_found, contexts_made;

static void a_targa_file_is_refused_or_whole(void)
{
    unsigned char bytes[GLT_TGA_HEADER_SIZE + TGA_PIXEL_BYTES] = {
        [GLT_TGA_KIND] = GLT_TGA_TRUE_COLOR, [GLT_TGA_WIDTH] = 4, [GLT_TGA_HEIGHT] = 3, [GLT_TGA_BITS] = 24};
    size_t length = one_in(4) ? random_below(sizeof bytes) : sizeof bytes;
    FILE *file = tmpfile();
    char path[32];
    for (int count = random_below(4); count > 0; count--)
        bytes[random_below(GLT_TGA_HEADER_SIZE)] = ONE_OF(int, 0, 1, 2, 3, 8, 32, 128, 255);
    fwrite(bytes, 1, length, file), fflush(file);
    snprintf(path, sizeof path, "/proc/self/fd/%d", fileno(file));

    GLint width, height, components;
    GLenum format;
    GLbyte *pixels = gltLoadTGA(path, &width, &height, &components, &format);
    size_t pixel_size = format == GL_LUMINANCE ? 1 : format == GL_BGR ? 3 : 4;
    CHECK(pixels ? GLT_TGA_HEADER_SIZE + pixel_size * width * height <= length : !width && !height);
    pictures_read += pixels != NULL;
    free(pixels), fclose(file);
}

/* Each conversion here takes a buffer and its size. */
static void scanf_s_stays_inside_its_buffers(void)
{
    struct { char text[TARGET_SIZE], fence; } targets[TARGETS];
    char format[2 * KETTLE_SCAN_FORMAT_SIZE] = "";
    memset(targets, UNTOUCHED, sizeof targets);
    for (int count = random_below(TARGETS); count > 0; count--) {
        if (one_in(20)) memset(format + strlen(format), ' ', KETTLE_SCAN_FORMAT_SIZE / 5);
        strcat(format, ONE_OF(const char *, "%", "%", "%", " %", "%%%", "%*s %"));
        strcat(format, ONE_OF(const char *, "", "", "", "0", "2", "5", "6", "40", "4294967299", "99999999999999999999"));
        strcat(format, ONE_OF(const char *, "s", "s", "c", "[a-z]", "[^]%]", "[]a]"));
    }
    if (one_in(4)) strcat(format, ONE_OF(const char *, "%", "%[", "%[^", "%[]", "%9", "%*"));
#define TARGET(i) targets[i].text, 1 + random_below(TARGET_SIZE)
    words_scanned += 0 < sscanf_s("a%abcdefghijklmnop qrstuvwxyz ]a] abcdefghijklmnop", format, TARGET(0), TARGET(1),
                                  TARGET(2), TARGET(3), TARGET(4), TARGET(5), TARGET(6), TARGET(7));
    for (int i = 0; i < TARGETS; i++) check_that(HERE, targets[i].fence == UNTOUCHED, "\"%s\" overran", format);
}

/* Its names lie from `first` to `last`, and it is just as long as it must be. */
static int *attribute_list(int first, int last, int end)
{
    int length = 2 * random_below(4), *list = malloc((length + 1) * sizeof *list);
    for (int i = 0; i < length; i += 2) {
        list[i] = one_in(20) ? any_integer() : first + random_below(last - first + 1);
        list[i + 1] = one_in(4) ? first + (int) random_below(last - first + 1) : any_integer();
    }
    list[length] = end;
    return list;
}

static void a_list_of_attributes_is_met_or_refused(void)
{
    EGLDisplay display = surfaceless_display();
    EGLConfig config = pbuffer_config(display), chosen;
    EGLint count = 0;
    int *lists[] = {
        attribute_list(EGL_BUFFER_SIZE, EGL_CONFORMANT, EGL_NONE),
        attribute_list(EGL_HEIGHT, one_in(2) ? EGL_LARGEST_PBUFFER : EGL_VG_ALPHA_FORMAT, EGL_NONE),
        attribute_list(one_in(2) ? EGL_CONTEXT_MAJOR_VERSION : EGL_CONTEXT_MINOR_VERSION, 0x30FD, EGL_NONE),
        attribute_list(OSMESA_DEPTH_BITS, OSMESA_CONTEXT_MINOR_VERSION, 0),
    };
    EGLBoolean is_understood = eglChooseConfig(display, lists[0], &chosen, 1, &count);
    CHECK(is_understood == (eglGetError() == EGL_SUCCESS));
    EGLSurface surface = eglCreatePbufferSurface(display, config, lists[1]);
    CHECK(!surface == (eglGetError() != EGL_SUCCESS) && (!surface || eglDestroySurface(display, surface)));
    EGLContext context = eglCreateContext(display, config, NULL, lists[2]);
    CHECK(!context == (eglGetError() != EGL_SUCCESS) && (!context || eglDestroyContext(display, context)));
    OSMesaContext off_screen = OSMesaCreateContextAttribs(lists[3], NULL);
    if (off_screen) OSMesaDestroyContext(off_screen);
    configs_found += count, contexts_made += context && off_screen;
    for (int i = 0; i < COUNT(lists); i++) free(lists[i]);
}

int main(int argc, char **argv)
{
    for (int i = CASES_PER_ROUND * start_fuzzing(argc, argv); i > 0; i--) {
        a_targa_file_is_refused_or_whole();
        scanf_s_stays_inside_its_buffers();
        a_list_of_attributes_is_met_or_refused();
    }
    CHECK(pictures_read && words_scanned && configs_found && contexts_made);
    return check_status();
}
