/* A program that is not linked with GL, and loads and unloads it as toolkits do. */
#include "check.h"

#include <GL/osmesa.h>
#include <dlfcn.h>
#include <pthread.h>

#define LOOK_UP(library, name) ((__typeof__(&name)) dlsym(library, #name))

/* The context comes from one library and the drawing from another, so they must share one state. */
static void *draw_and_unload(void *gl_name)
{
    void *osmesa = dlopen("libOSMesa.so.8", RTLD_NOW | RTLD_LOCAL);
    void *gl = dlopen(gl_name, RTLD_NOW | RTLD_LOCAL);
    static GLubyte pixels[SIDE][SIDE][4];
    CHECK(osmesa && gl);
    memset(pixels, 0, sizeof pixels);
    OSMesaContext context = LOOK_UP(osmesa, OSMesaCreateContext)(OSMESA_RGBA, NULL);
    CHECK(LOOK_UP(osmesa, OSMesaMakeCurrent)(context, pixels, GL_UNSIGNED_BYTE, SIDE, SIDE));
    CHECK(strstr((const char *) LOOK_UP(gl, glGetString)(GL_RENDERER), "Kettle"));
    LOOK_UP(gl, glRectf)(-1, -1, 1, 1);
    LOOK_UP(gl, glFinish)();
    CHECK_EQUAL(pixels[5][5][1], 255);
    /* The context stays current, so the thread's end runs Kettle's code after this. */
    CHECK(!dlclose(gl) && !dlclose(osmesa));
    return NULL;
}

static void every_way_to_look_up_a_name_agrees(void)
{
    const char *ways[][2] = {{"libGL.so.1", "glXGetProcAddressARB"}, {"libGLX.so.0", "glXGetProcAddress"},
                             {"libEGL.so.1", "eglGetProcAddress"}, {"libOSMesa.so.8", "OSMesaGetProcAddress"}};
    void *expected = dlsym(dlopen("libGL.so.1", RTLD_NOW), "glBindBuffer");
    for (int i = 0; i < COUNT(ways); i++) {
        void *(*look_up)(const char *) = (void *(*) (const char *)) dlsym(dlopen(ways[i][0], RTLD_NOW), ways[i][1]);
        CHECK(expected && look_up("glBindBuffer") == expected);
        CHECK(!look_up("malloc"));
        CHECK(!look_up(NULL));
    }
}

int main(void)
{
    char *names[] = {"libGL.so.1", "libOpenGL.so.0", "libGL.so"};
    CHECK(!dlopen("libkettle.so.0", RTLD_NOW | RTLD_NOLOAD));
    for (int i = 0; i < COUNT(names); i++) {
        pthread_t thread;
        pthread_create(&thread, NULL, draw_and_unload, names[i]);
        pthread_join(thread, NULL);
    }
    every_way_to_look_up_a_name_agrees();
    return check_status();
}
