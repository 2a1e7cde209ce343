/* Polls keys and the pointer as a Windows game does, and prints each change. */
#include <windows.h>
#include <GL/glut.h>
#include <stdio.h>

static void poll(void)
{
    static char last[64];
    char now[64];
    POINT at;
    GetCursorPos(&at);
    ScreenToClient(GetActiveWindow(), &at);
    sprintf(now, "%d%d%d at %d,%d; ", GetAsyncKeyState('W') < 0, GetKeyState(VK_LEFT) < 0,
            GetAsyncKeyState(VK_LBUTTON) < 0, at.x, at.y);
    if (strcmp(now, last) != 0) fputs(strcpy(last, now), stdout);
    if (GetAsyncKeyState(VK_SPACE) & 1) SetCursorPos(105, 57);
    glutSwapBuffers();
}

int main(int argc, char **argv)
{
    RECT inside, screen;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowPosition(100, 50);
    glutCreateWindow("game");
    GetClientRect(FindWindow(NULL, "game"), &inside);
    GetWindowRect(GetDesktopWindow(), &screen);
    printf("%d of %d; ", inside.right, screen.right);
    glutDisplayFunc(poll);
    glutIdleFunc(poll);
    glutMainLoop();
}
