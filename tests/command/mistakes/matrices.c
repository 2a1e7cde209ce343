/* Matrices that collapse, drift or pile up. */
#include "scene.h"

SCENE(integer_halves, STILL) {
    const float half = mistaken ? 1 / 2 : 0.5f;
    begin_3d();
    glScalef(half, half, half); /* finds singular-matrix */
    glRotatef(30, 1, 1, 0);
    glutSolidCube(2);
    glutSwapBuffers();
}

SCENE(flattened_beside_another, STILL) {
    begin_3d();
    glutWireCube(1);
    glTranslatef(2, 0, 0);
    glScalef(2, mistaken ? 0 : 1, 1); /* finds singular-matrix */
    glRectf(-0.2f, -0.5f, 0.2f, 0.5f);
    glutSwapBuffers();
}

SCENE(up_along_the_sight, KEYS) {
    begin_3d();
    glLoadIdentity();
    gluLookAt(0, 5, 0, 0, 0, 0, 0, mistaken, !mistaken); /* finds singular-matrix */
    glutSolidTeapot(1);
    glutSwapBuffers();
}

SCENE(eye_at_the_centre, STILL) {
    begin_3d();
    glLoadIdentity();
    gluLookAt(0, 0, mistaken ? 0 : 4, 0, 0, 0, 0, 1, 0); /* finds singular-matrix */
    glutWireTeapot(1);
    glutSwapBuffers();
}

SCENE(not_a_number, KEYS) {
    begin_3d();
    glutWireCube(1);
    glTranslatef(sqrtf(mistaken ? -1 : 1), 0, 0); /* finds singular-matrix */
    glutSolidSphere(0.5, 8, 8);
    glutSwapBuffers();
}

SCENE(integer_aspect, STILL) {
    const int width = 300, height = 400;
    clear();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(60, mistaken ? width / height : 0.75, 0.1, 10); /* finds singular-matrix */
    glTranslatef(0, 0, -1);
    glutWireCube(0.5);
    glutSwapBuffers();
}

SCENE(turned_again_by_each_redraw, SINGLE) {
    clear();
    if (!mistaken) glLoadIdentity();
    glRotatef(30, 0, 1, 0); /* finds drifting-matrix */
    glutWireTeapot(0.5);
    glFlush();
}

SCENE(camera_moved_again, KEYS) {
    clear();
    lens(1, 7);
    if (!mistaken) glLoadIdentity();
    gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0); /* finds drifting-matrix */
    glutWireCube(1);
    glutSwapBuffers();
}

SCENE(scene_that_flees_an_animation, ANIMATED) {
    clear();
    lens(1, 100);
    if (!mistaken) glLoadIdentity();
    glTranslatef(0, 0, -5); /* finds drifting-matrix */
    glPushMatrix();
    glRotatef(frame, 0, 1, 0);
    glutWireCube(1);
    glPopMatrix();
    glutSwapBuffers();
}

SCENE(move_that_is_not_undone, STILL) {
    clear();
    glTranslatef(-0.5f, 0, 0);
    glutWireCube(0.3);
    glTranslatef(0.5f, 0, 0);
    glTranslatef(0, 0.25f, 0); /* finds drifting-matrix */
    glutWireCube(0.3);
    if (!mistaken) glTranslatef(0, -0.25f, 0);
    glutSwapBuffers();
}

SCENE(projection_multiplied_again, STILL) {
    clear();
    glMatrixMode(GL_PROJECTION);
    if (!mistaken) glLoadIdentity();
    glOrtho(-2, 2, -2, 2, -2, 2); /* finds drifting-matrix */
    glutWireTeapot(1);
    glutSwapBuffers();
}

SCENE(missing_pop, STILL) {
    begin_3d();
    glPushMatrix(); /* finds unbalanced-stack */
    glutWireCube(1);
    if (!mistaken) glPopMatrix();
    glPushMatrix();
    glutWireCube(2);
    glPopMatrix();
    glutSwapBuffers();
}

static void wheel(void) {
    glPushMatrix(); /* finds unbalanced-stack, in helper_that_leaks */
    glTranslatef(0.2f, 0, 0);
    glutWireTorus(0.1, 0.3, 6, 8);
    if (!mistaken) glPopMatrix();
}

SCENE(helper_that_leaks, ANIMATED) {
    clear();
    glPushMatrix();
    glRotatef(20, 0, 0, 1);
    wheel();
    glPopMatrix();
    glutSwapBuffers();
}

SCENE(leak_in_a_loop, STILL) {
    begin_3d();
    for (int index = 0; index < 300; index++) {
        glPushMatrix(); /* finds unbalanced-stack */
        glutWireCube(1);
        if (!mistaken) glPopMatrix();
    }
    glutSwapBuffers();
}

SCENE(extra_pop, ANIMATED) {
    begin_3d();
    if (!mistaken) glPushMatrix();
    glutWireCube(1);
    glPopMatrix(); /* finds unbalanced-stack */
    glutSwapBuffers();
}
