// A glaux program as courses on Windows write them. It shows a BMP file, and prints its events.
#include "glos.h"
#include <gl\gl.h>
#include <gl\glaux.h>

AUX_RGBImageRec *flag;

void CALLBACK display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glRasterPos2i(0, 0);
    glPixelZoom(10, 10);
    glDrawPixels(flag->sizeX, flag->sizeY, GL_RGB, GL_UNSIGNED_BYTE, flag->data);
    auxSwapBuffers();
}

void CALLBACK letter(void) { printf("a "); }
void CALLBACK arrow(void) { printf("left "); }

void CALLBACK press(AUX_EVENTREC *event)
{
    printf("down at %d %d ", event->data[AUX_MOUSEX], event->data[AUX_MOUSEY]);
}

void main()
{
    flag = auxDIBImageLoad(L"Data\\Flag.BMP");
    if (!flag) exit(3);
    printf("%dx%d ", flag->sizeX, flag->sizeY);

    auxInitDisplayMode(AUX_DOUBLE | AUX_RGB | AUX_DEPTH16);
    auxInitPosition(0, 0, 60, 40);
    auxInitWindow(TEXT("Flag"));
    auxKeyFunc(AUX_a, letter);
    auxKeyFunc(AUX_LEFT, arrow);
    auxMouseFunc(AUX_LEFTBUTTON, AUX_MOUSEDOWN, press);
    auxMainLoop(display);
}
