/* A planet cut open. Clip planes only keep what lies inside all of them, so each shell is drawn
 * twice: its lower half, then the part of its upper half behind a second plane. */
#include "stage.h"

static const GLdouble KEEP_BELOW[] = {0, -1, 0, 0}, KEEP_ABOVE[] = {0, 1, 0, 0}, KEEP_BEHIND[] = {0, 0, -1, 0};

static void draw_cut_shell(double radius, unsigned int color)
{
    paint(color);
    glEnable(GL_CLIP_PLANE0);
    glClipPlane(GL_CLIP_PLANE0, KEEP_BELOW);
    glutSolidSphere(radius, 64, 48);

    glEnable(GL_CLIP_PLANE1);
    glClipPlane(GL_CLIP_PLANE0, KEEP_ABOVE);
    glClipPlane(GL_CLIP_PLANE1, KEEP_BEHIND);
    glutSolidSphere(radius, 64, 48);
    glDisable(GL_CLIP_PLANE0);
    glDisable(GL_CLIP_PLANE1);
}

static void display(void)
{
    begin_frame(1.7, 1.7, 3.1, 0);
    draw_cut_shell(1.0, 0x4C90F0);
    draw_cut_shell(0.8, 0xD85838);
    draw_cut_shell(0.58, 0xF09838);
    paint(0xFFE890);
    glutSolidSphere(0.33, 48, 32);
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    open_stage(&argc, argv, "Clip planes", display);
    /* The cut shows the inner side of each shell, which must be lit too. */
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glutMainLoop();
    return 0;
}
