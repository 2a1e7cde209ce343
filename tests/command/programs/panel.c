/* A red window that prints its events. The key g turns it green, c crashes it, and h hangs it.
 * With an argument, it fades instead, a step each frame. */
#include <GL/glut.h>
#include <signal.h>
#include <stdio.h>

static float red = 1, green;
static int is_fading;

static void display(void)
{
    glClearColor(red, green, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    if (is_fading) {
        puts("frame");
        red /= 2;
        glutPostRedisplay();
    }
    glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y)
{
    (void) x, (void) y;
    printf("key %c\n", key);
    if (key == 'g') red = 0, green = 1;
    if (key == 'c') raise(SIGSEGV);
    for (volatile int hangs = key == 'h'; hangs;) continue;
    glutPostRedisplay();
}

static void special(int key, int x, int y)
{
    (void) x, (void) y;
    printf("special %d\n", key);
}

static void mouse(int button, int state, int x, int y)
{
    (void) button;
    printf("%s %d %d\n", state == GLUT_DOWN ? "down" : "up", x, y);
}

static void menu(int entry)
{
    printf("menu %d\n", entry);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    is_fading = argc > 1;
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(40, 30);
    glutCreateWindow("panel");
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    glutSpecialFunc(special);
    glutMouseFunc(mouse);
    glutCreateMenu(menu);
    glutAddMenuEntry("Rotação", 1);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
    return 0;
}
