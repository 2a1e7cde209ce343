/* A lit, turning teapot: a whole GLUT program in one file. Escape quits. */
#include <GL/glut.h>
#include <stdlib.h>

enum { ESCAPE = 27, MILLISECONDS_PER_FRAME = 20 };

static const float DEGREES_PER_FRAME = 1.44f;
static float angle = -30;

static void set_up_lights(void)
{
    const GLfloat key_direction[] = {-2, 3, 3, 0}, key_color[] = {1.0f, 0.95f, 0.88f, 1};
    const GLfloat rim_direction[] = {4, 1, -2, 0}, rim_color[] = {0.35f, 0.55f, 0.9f, 1};

    /* Lights placed before the camera moves stay with the camera. */
    glLightfv(GL_LIGHT0, GL_POSITION, key_direction);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, key_color);
    glLightfv(GL_LIGHT1, GL_POSITION, rim_direction);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, rim_color);
    glLightfv(GL_LIGHT1, GL_SPECULAR, rim_color);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    glEnable(GL_LIGHTING);
}

static void set_up_copper(void)
{
    const GLfloat body[] = {0.85f, 0.40f, 0.20f, 1}, highlight[] = {0.65f, 0.58f, 0.5f, 1};

    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, body);
    glMaterialfv(GL_FRONT, GL_SPECULAR, highlight);
    glMaterialf(GL_FRONT, GL_SHININESS, 28);
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 1.9, 5, 0, 0, 0, 0, 1, 0);
    glRotatef(angle, 0, 1, 0);
    glutSolidTeapot(1);
    glutSwapBuffers();
}

static void reshape(int width, int height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(32, (double) width / height, 1, 20);
    glMatrixMode(GL_MODELVIEW);
}

static void turn(int unused)
{
    angle += DEGREES_PER_FRAME;
    glutPostRedisplay();
    glutTimerFunc(MILLISECONDS_PER_FRAME, turn, unused);
}

static void keyboard(unsigned char key, int x, int y)
{
    (void) x, (void) y;
    if (key == ESCAPE) exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(720, 480);
    glutCreateWindow("Teapot");

    glClearColor(0.09f, 0.11f, 0.16f, 1);
    glEnable(GL_DEPTH_TEST);
    set_up_lights();
    set_up_copper();

    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutTimerFunc(MILLISECONDS_PER_FRAME, turn, 0);
    glutMainLoop();
    return EXIT_SUCCESS;
}
