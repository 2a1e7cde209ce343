/* GLUT's wire shapes, lit and unlit. */
#include "gallery.h"

static void draw_shapes(void)
{
    next_cell();
    glutWireCube(1.4);
    next_cell();
    glutWireSphere(1.2, 11, 7);
    next_cell();
    glTranslatef(0, 0, -0.6);
    glutWireCone(1, 1.7, 9, 3);
    next_cell();
    glTranslatef(0, 0, -0.7);
    glutWireCylinder(0.8, 1.4, 7, 2);
    next_cell();
    glutWireTorus(0.35, 0.9, 7, 11);
    next_cell();
    glutWireTetrahedron();
    next_cell();
    glutWireOctahedron();
    next_cell();
    glutWireIcosahedron();
    next_cell();
    glScalef(0.7, 0.7, 0.7);
    glutWireDodecahedron();
    next_cell();
    glutWireRhombicDodecahedron();
    next_cell();
    glutWireSierpinskiSponge(2, (double[]){0.1, 0, 0.1}, 1.3);
}

static void draw_tea_set(void)
{
    next_cell();
    glRotatef(90, 1, 0, 0);
    glutWireTeapot(0.8);
    next_cell();
    glRotatef(90, 1, 0, 0);
    glutWireTeacup(1.9);
    next_cell();
    glRotatef(90, 1, 0, 0);
    glutWireTeaspoon(2);
}

static void draw_exhibits(void)
{
    use_lights();
    draw_shapes();
    draw_tea_set();
    glDisable(GL_LIGHTING);
    draw_shapes();
    draw_tea_set();
}

int main(int argc, char **argv) { return show_gallery(argc, argv, 6); }
