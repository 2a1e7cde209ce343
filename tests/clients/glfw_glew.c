/* GLFW makes the window, and GLEW finds the functions. */
#include <GL/glew.h>

#include "toolkit.h"

#include <GLFW/glfw3.h>

static void *look_up(const char *name) { return (void *) glfwGetProcAddress(name); }

int main(void)
{
    GLuint buffer = 0;
    CHECK(glfwInit());
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    CHECK(!glfwCreateWindow(SIDE, SIDE, "too new", NULL, NULL));
    CHECK_EQUAL(glfwGetError(NULL), GLFW_VERSION_UNAVAILABLE);

    glfwDefaultWindowHints();
    GLFWwindow *window = glfwCreateWindow(SIDE, SIDE, "glfw", NULL, NULL);
    glfwMakeContextCurrent(window);
    CHECK_EQUAL(glewInit(), GLEW_OK);
    CHECK(GLEW_VERSION_1_5 && GLEW_ARB_framebuffer_object && !GLEW_VERSION_2_0);
    glGenBuffers(1, &buffer);
    CHECK(buffer);
    draw_picture(look_up);
    glfwSwapBuffers(window);
    check_picture_is_shown();
    glfwTerminate();
    return check_status();
}
