// Uses the parts of Windows that `kettle cc` adds only on demand, and prints what they give.
#include <windows.h>
#include <GL/glut.h>
#include <cmath>

int main(int argc, char **argv)
{
    BITMAP flag;
    HBITMAP handle = (HBITMAP) LoadImage(GetModuleHandle(NULL), L"flag.bmp", IMAGE_BITMAP, 0, 0, LR_LOADFROMFILE);
    GetObject(handle, sizeof flag, &flag);
    const BYTE *bits = (BYTE *) flag.bmBits;
    printf("%dx%d, %d bytes a row, ", flag.bmWidth, flag.bmHeight, flag.bmWidthBytes);
    printf("from %d %d %d; ", bits[0], bits[1], bits[2]);
    DeleteObject(handle);
    if (LockResource(LoadResource(NULL, FindResource(NULL, "flag", RT_BITMAP)))) return 1;

    glutInit(&argc, argv);
    glutCreateWindow("gdi");
    DeleteObject(SelectObject(wglGetCurrentDC(), CreateFontA(20, 0, 0, 0, FW_BOLD, 0, 0, 0, ANSI_CHARSET, "Arial")));
    GLuint lists = glGenLists(128);
    wglUseFontBitmaps(wglGetCurrentDC(), 0, 128, lists);
    glCallList(lists + 'W');
    GLint position[4];
    glGetIntegerv(GL_CURRENT_RASTER_POSITION, position);
    if (position[0] == glutBitmapWidth(GLUT_BITMAP_HELVETICA_12, 'W')) printf("moved by the letter; ");

    SYSTEMTIME now;
    GetSystemTime(&now);
    printf("%d on a screen of %d; %g", now.wYear, GetSystemMetrics(SM_CXSCREEN), std::sqrtf(9));
    return GetAsyncKeyState(VK_LEFT);
}
