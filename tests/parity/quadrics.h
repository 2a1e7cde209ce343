/* A row of quadrics, which the two quadric programs draw in each style. */
#include "gallery.h"

static void draw_quadrics(GLenum style, GLenum normals, GLenum orientation, GLboolean textured)
{
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricDrawStyle(quadric, style);
    gluQuadricNormals(quadric, normals);
    gluQuadricOrientation(quadric, orientation);
    gluQuadricTexture(quadric, textured);
    if (textured) glEnable(GL_TEXTURE_2D);
    glNormal3f(0, -1, 0);
    next_cell();
    gluSphere(quadric, 1.2, 9, 6);
    next_cell();
    glTranslatef(0, 0, -0.7);
    gluCylinder(quadric, 1, 0.5, 1.5, 7, 3);
    next_cell();
    gluDisk(quadric, 0, 1.3, 8, 3);
    next_cell();
    gluPartialDisk(quadric, 0.4, 1.3, 5, 2, 30, -230);
    glDisable(GL_TEXTURE_2D);
    gluDeleteQuadric(quadric);
}
