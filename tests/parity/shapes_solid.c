/* GLUT's solid shapes, lit smoothly and flatly, and the textured tea set. */
#include "gallery.h"

static void draw_shapes(void)
{
    next_cell();
    glutSolidCube(1.4);
    next_cell();
    glutSolidSphere(1.2, 11, 7);
    next_cell();
    glTranslatef(0, 0, -0.6);
    glutSolidCone(1, 1.7, 9, 3);
    next_cell();
    glTranslatef(0, 0, -0.7);
    glutSolidCylinder(0.8, 1.4, 7, 2);
    next_cell();
    glutSolidTorus(0.35, 0.9, 7, 11);
    next_cell();
    glutSolidTetrahedron();
    next_cell();
    glutSolidOctahedron();
    next_cell();
    glutSolidIcosahedron();
    next_cell();
    glScalef(0.7, 0.7, 0.7);
    glutSolidDodecahedron();
    next_cell();
    glutSolidRhombicDodecahedron();
    next_cell();
    glutSolidSierpinskiSponge(2, (double[]){0.1, 0, 0.1}, 1.3);
}

static void draw_tea_set(void)
{
    next_cell();
    glRotatef(90, 1, 0, 0);
    glutSolidTeapot(0.8);
    next_cell();
    glRotatef(90, 1, 0, 0);
    glutSolidTeacup(1.9);
    next_cell();
    glRotatef(90, 1, 0, 0);
    glutSolidTeaspoon(2);
}

static void draw_exhibits(void)
{
    use_lights();
    draw_shapes();
    draw_tea_set();
    glShadeModel(GL_FLAT);
    draw_shapes();
    draw_tea_set();
    glShadeModel(GL_SMOOTH);
    load_chequer();
    glEnable(GL_TEXTURE_2D);
    draw_tea_set();
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 6); }
