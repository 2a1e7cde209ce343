/* Filled quadrics with every kind of normal, facing either way, plain and textured. */
#include "quadrics.h"

static void draw_exhibits(void)
{
    static const GLenum normals[] = {GLU_SMOOTH, GLU_FLAT, GLU_NONE};
    use_lights();
    load_chequer();
    for (int kind = 0; kind < COUNT(normals); kind++)
        for (int variant = 0; variant < 4; variant++)
            draw_quadrics(GLU_FILL, normals[kind], variant / 2 ? GLU_INSIDE : GLU_OUTSIDE, variant % 2);
    glShadeModel(GL_FLAT);
    for (int variant = 0; variant < 4; variant++)
        draw_quadrics(GLU_FILL, GLU_FLAT, variant / 2 ? GLU_INSIDE : GLU_OUTSIDE, variant % 2);
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 8); }
