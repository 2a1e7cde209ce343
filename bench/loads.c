/* One kind of work, in any amount. Usage: loads triangles|draws|pixels|nothing COUNT WIDTH HEIGHT. */
#include <GL/glut.h>
#include <stdlib.h>
#include <string.h>

static const char *kind;
static int count, width, height, frame;

static void triangle(float x, float y)
{
    glVertex2f(x, y);
    glVertex2f(x + 4, y);
    glVertex2f(x, y + 4);
}

static void triangles(void)
{
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < count; i++) triangle((i + frame) % width, i / width * 7 % height);
    glEnd();
}

/* Each with a matrix and a state of its own. */
static void draws(void)
{
    for (int i = 0; i < count; i++) {
        glPushMatrix();
        glTranslatef((i + frame) % width, i / width * 7 % height, 0);
        (i % 2 ? glEnable : glDisable)(GL_BLEND);
        glBegin(GL_TRIANGLES);
        triangle(0, 0);
        glEnd();
        glPopMatrix();
    }
}

/* Layers over the whole window, blended so that none is hidden. */
static void pixels(void)
{
    glEnable(GL_BLEND);
    for (int i = 0; i < count; i++) {
        glColor4ub(i + frame, 100, 200, 100);
        glRecti(0, 0, width, height);
    }
}

static void display(void)
{
    glClearColor(frame % 100 / 100.0f, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (!strcmp(kind, "triangles")) triangles();
    if (!strcmp(kind, "draws")) draws();
    if (!strcmp(kind, "pixels")) pixels();
    glutSwapBuffers();
    frame++;
    glutPostRedisplay();
}

int main(int argc, char **argv)
{
    if (argc != 5) return 2;
    kind = argv[1], count = atoi(argv[2]), width = atoi(argv[3]), height = atoi(argv[4]);
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(width, height);
    glutCreateWindow("loads");
    gluOrtho2D(0, width, 0, height);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glutDisplayFunc(display);
    glutMainLoop();
}
