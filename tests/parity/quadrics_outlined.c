/* Quadrics as lines, silhouettes and points, and filled ones in the line polygon mode. */
#include "quadrics.h"

static void draw_exhibits(void)
{
    static const GLenum styles[] = {GLU_LINE, GLU_SILHOUETTE, GLU_FILL};
    use_lights();
    load_chequer();
    glPointSize(3);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glDisable(GL_DEPTH_TEST);
    for (int style = 0; style < COUNT(styles); style++) {
        /* Mesa's GLU gives a silhouette flat normals from uninitialised memory, so those cannot be compared. */
        GLenum other_normals = styles[style] == GLU_SILHOUETTE ? GLU_NONE : GLU_FLAT;
        for (int variant = 0; variant < 4; variant++)
            draw_quadrics(styles[style], variant % 2 ? other_normals : GLU_SMOOTH,
                          variant / 2 ? GLU_INSIDE : GLU_OUTSIDE, variant == 0);
    }
    draw_quadrics(GLU_POINT, GLU_NONE, GLU_OUTSIDE, GL_TRUE);
    draw_quadrics(GLU_POINT, GLU_NONE, GLU_INSIDE, GL_FALSE);
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 8); }
