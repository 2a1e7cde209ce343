/* What the examples share: a window, a lens, a light and a box. teapot.c shows these steps in full. */
#ifndef STAGE_H
#define STAGE_H

#include <GL/glut.h>

static inline void use_perspective(int width, int height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(35, (double) width / height, 0.5, 80);
    glMatrixMode(GL_MODELVIEW);
}

/* Opens a lit, double-buffered window in which glColor sets the material. */
static inline void open_stage(int *argc, char **argv, const char *title, void (*display)(void))
{
    const GLfloat light_direction[] = {-0.5f, 1.2f, 2, 0}, ambient[] = {0.3f, 0.31f, 0.36f, 1};
    const GLfloat light_color[] = {0.85f, 0.82f, 0.75f, 1};

    glutInit(argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(720, 480);
    glutCreateWindow(title);
    glutDisplayFunc(display);
    glutReshapeFunc(use_perspective);

    glClearColor(0.09f, 0.11f, 0.16f, 1);
    glLightfv(GL_LIGHT0, GL_POSITION, light_direction);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, light_color);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, ambient);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHTING);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
    glEnable(GL_DEPTH_TEST);
}

/* Clears the window, and aims the camera from a point at the y axis. */
static inline void begin_frame(double eye_x, double eye_y, double eye_z, double target_y)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(eye_x, eye_y, eye_z, 0, target_y, 0, 0, 1, 0);
}

/* Sets the colour from its 0xRRGGBB form. */
static inline void paint(unsigned int color)
{
    glColor3ub(color >> 16 & 0xFF, color >> 8 & 0xFF, color & 0xFF);
}

/* A box whose base is centred on (x, y, z). */
static inline void box(float x, float y, float z, float width, float height, float depth)
{
    glPushMatrix();
    glTranslatef(x, y + height / 2, z);
    glScalef(width, height, depth);
    glutSolidCube(1);
    glPopMatrix();
}

static inline float seconds(void)
{
    return glutGet(GLUT_ELAPSED_TIME) / 1000.0f;
}

static inline void redraw_forever(int milliseconds_per_frame)
{
    glutPostRedisplay();
    glutTimerFunc(milliseconds_per_frame, redraw_forever, milliseconds_per_frame);
}

#endif
