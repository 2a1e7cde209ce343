/* What the programs here share: one frame, in which each exhibit has a cell of its own.
 * Each must give the same picture on Kettle as on Mesa, GLU and freeglut. */
#ifndef GALLERY_H
#define GALLERY_H

#include <GL/freeglut.h>
#include <math.h>
#include <stdlib.h>

#define COUNT(array) ((int) (sizeof(array) / sizeof *(array)))
#define CALLBACK_OF(function) ((void (*)(void)) (function))

/* The side of the window, in pixels. */
#define WINDOW 720

static void draw_exhibits(void);

static int gallery_columns, gallery_cells_used;

/* Moves to the next cell, where x and y run from -1.5 to 1.5. */
static inline void next_flat_cell(void)
{
    int side = WINDOW / gallery_columns, cell = gallery_cells_used++;
    glViewport(cell % gallery_columns * side, WINDOW - (cell / gallery_columns + 1) * side, side, side);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(-1.5, 1.5, -1.5, 1.5);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

/* Moves to the next cell, with a camera that sees the unit sphere at a slant, z up. */
static inline void next_cell(void)
{
    next_flat_cell();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(35, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(2.1, -2.9, 2.3, 0, 0, 0, 0, 0, 1);
}

/* Front faces are warm and back faces cold, so that winding shows as well as normals. */
static inline void use_lights(void)
{
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){-0.4, 0.6, 1, 0});
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.3, 0.3, 0.3, 1});
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){0.8, 0.6, 0.3, 1});
    glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){0.3, 0.6, 0.8, 1});
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHTING);
    glEnable(GL_DEPTH_TEST);
}

/* Loads a chequer whose colours tell s from t. It is not enabled. */
static inline void load_chequer(void)
{
    GLubyte texels[8][8][3];
    for (int t = 0; t < 8; t++)
        for (int s = 0; s < 8; s++) {
            texels[t][s][0] = 80 + 25 * s;
            texels[t][s][1] = (s + t) % 2 ? 255 : 120;
            texels[t][s][2] = 80 + 25 * t;
        }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 8, 8, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
}

static inline void gallery_display(void)
{
    gallery_cells_used = 0;
    glLoadIdentity();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    draw_exhibits();
    glPopAttrib();
    if (glGetError() != GL_NO_ERROR) exit(EXIT_FAILURE);
    glutSwapBuffers();
}

static inline int show_gallery(int argc, char **argv, int columns)
{
    gallery_columns = columns;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(WINDOW, WINDOW);
    glutCreateWindow(argv[0]);
    glutDisplayFunc(gallery_display);
    glutMainLoop();
    return EXIT_SUCCESS;
}

#endif
