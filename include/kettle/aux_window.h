/* The one window of glaux.h, and its events. Unlike GLUT, it redraws after every callback. */
#ifndef KETTLE_AUX_WINDOW_H
#define KETTLE_AUX_WINDOW_H

#include <GL/freeglut.h>
#include <stdlib.h>

#include "wide_text.h"

/* Display modes. */
enum {
    AUX_RGB = 0, AUX_RGBA = 0, AUX_SINGLE = 0, AUX_DIRECT = 0,
    AUX_INDEX = 1, AUX_DOUBLE = 2, AUX_INDIRECT = 4, AUX_ACCUM = 8, AUX_ALPHA = 16, AUX_DEPTH24 = 32,
    AUX_STENCIL = 64, AUX_AUX = 128, AUX_DEPTH16 = 256, AUX_DEPTH = 256, AUX_FIXED_332_PAL = 512
};
enum { AUX_USE_ID = 1, AUX_EXACT_MATCH, AUX_MINIMUM_CRITERIA };

/* Kinds of mouse event, buttons, and the places in an event's data. */
enum { AUX_MOUSEDOWN = 16, AUX_MOUSEUP = 32, AUX_MOUSELOC = 64 };
enum { AUX_LEFTBUTTON = 1, AUX_RIGHTBUTTON = 2, AUX_MIDDLEBUTTON = 4 };
enum { AUX_MOUSEX = 0, AUX_MOUSEY = 1, AUX_MOUSESTATUS = 3 };

enum {
    AUX_RETURN = 0x0D, AUX_ESCAPE = 0x1B, AUX_SPACE = ' ',
    AUX_LEFT = 0x25, AUX_UP = 0x26, AUX_RIGHT = 0x27, AUX_DOWN = 0x28,
    AUX_0 = '0', AUX_1 = '1', AUX_2 = '2', AUX_3 = '3', AUX_4 = '4', AUX_5 = '5', AUX_6 = '6',
    AUX_7 = '7', AUX_8 = '8', AUX_9 = '9',
    AUX_A = 'A', AUX_B = 'B', AUX_C = 'C', AUX_D = 'D', AUX_E = 'E', AUX_F = 'F', AUX_G = 'G',
    AUX_H = 'H', AUX_I = 'I', AUX_J = 'J', AUX_K = 'K', AUX_L = 'L', AUX_M = 'M', AUX_N = 'N',
    AUX_O = 'O', AUX_P = 'P', AUX_Q = 'Q', AUX_R = 'R', AUX_S = 'S', AUX_T = 'T', AUX_U = 'U',
    AUX_V = 'V', AUX_W = 'W', AUX_X = 'X', AUX_Y = 'Y', AUX_Z = 'Z',
    AUX_a = 'a', AUX_b = 'b', AUX_c = 'c', AUX_d = 'd', AUX_e = 'e', AUX_f = 'f', AUX_g = 'g',
    AUX_h = 'h', AUX_i = 'i', AUX_j = 'j', AUX_k = 'k', AUX_l = 'l', AUX_m = 'm', AUX_n = 'n',
    AUX_o = 'o', AUX_p = 'p', AUX_q = 'q', AUX_r = 'r', AUX_s = 's', AUX_t = 't', AUX_u = 'u',
    AUX_v = 'v', AUX_w = 'w', AUX_x = 'x', AUX_y = 'y', AUX_z = 'z'
};

enum { AUX_BLACK, AUX_RED = 13, AUX_GREEN, AUX_YELLOW, AUX_BLUE, AUX_MAGENTA, AUX_CYAN, AUX_WHITE };

/* The colours above are numbered so that their low three bits, counted from red, are RGB. */
#define AUX_SETCOLOR(mode, color) \
    glColor3f((color) && ((color) - 12) & 1, (color) && ((color) - 12) & 2, (color) && ((color) - 12) & 4)

typedef struct _AUX_EVENTREC {
    GLint event;
    GLint data[4];
} AUX_EVENTREC;

typedef void (*AUXMAINPROC)(void);
typedef void (*AUXIDLEPROC)(void);
typedef void (*AUXKEYPROC)(void);
typedef void (*AUXEXPOSEPROC)(int width, int height);
typedef void (*AUXRESHAPEPROC)(GLsizei width, GLsizei height);
typedef void (*AUXMOUSEPROC)(AUX_EVENTREC *event);

enum { KETTLE_AUX_KEYS = 256, KETTLE_AUX_BUTTONS = 8 };

struct KettleAuxWindow {
    GLenum mode;
    GLint mouseX, mouseY, buttons;
    AUXMAINPROC display;
    AUXIDLEPROC idle;
    AUXRESHAPEPROC reshape;
    AUXEXPOSEPROC expose;
    AUXKEYPROC keys[KETTLE_AUX_KEYS];
    AUXMOUSEPROC mouseDown[KETTLE_AUX_BUTTONS], mouseUp[KETTLE_AUX_BUTTONS], mouseMove[KETTLE_AUX_BUTTONS];
};

/* Weak, so that all the files of a program share one. */
__attribute__((weak)) struct KettleAuxWindow kettleAux;

static inline void kettleAuxDisplay(void)
{
    if (kettleAux.display) kettleAux.display();
}

static inline void kettleAuxIdle(void)
{
    kettleAux.idle();
    glutPostRedisplay();
}

/* Without a callback of the program's, coordinates are pixels. */
static inline void kettleAuxReshape(int width, int height)
{
    if (kettleAux.reshape) {
        kettleAux.reshape(width, height);
    } else {
        glViewport(0, 0, width, height);
        glMatrixMode(GL_PROJECTION);
        glLoadIdentity();
        glOrtho(0, width, 0, height, -1, 1);
        glMatrixMode(GL_MODELVIEW);
        glLoadIdentity();
    }
    if (kettleAux.expose) kettleAux.expose(width, height);
}

static inline void kettleAuxPress(int key)
{
    if (!kettleAux.keys[key]) return;
    kettleAux.keys[key]();
    glutPostRedisplay();
}

static inline void kettleAuxKeyboard(unsigned char key, int x, int y)
{
    kettleAux.mouseX = x;
    kettleAux.mouseY = y;
    /* The arrows have the codes of four punctuation marks. */
    if (key < AUX_LEFT || key > AUX_DOWN) kettleAuxPress(key);
}

static inline void kettleAuxSpecial(int key, int x, int y)
{
    kettleAux.mouseX = x;
    kettleAux.mouseY = y;
    if (key >= GLUT_KEY_LEFT && key <= GLUT_KEY_DOWN) kettleAuxPress(AUX_LEFT + key - GLUT_KEY_LEFT);
}

static inline void kettleAuxPoint(AUXMOUSEPROC callbacks[], GLint kind, GLint buttons, int x, int y)
{
    kettleAux.mouseX = x;
    kettleAux.mouseY = y;
    for (int wanted = 0; wanted < KETTLE_AUX_BUTTONS; wanted++) {
        AUX_EVENTREC event = {kind, {x, y, 0, buttons}};
        if (!callbacks[wanted] || (wanted & buttons) != wanted) continue;
        callbacks[wanted](&event);
        glutPostRedisplay();
    }
}

static inline void kettleAuxMouse(int button, int state, int x, int y)
{
    static const GLint bits[] = {AUX_LEFTBUTTON, AUX_MIDDLEBUTTON, AUX_RIGHTBUTTON};
    if (button > GLUT_RIGHT_BUTTON) return;
    if (state == GLUT_DOWN) {
        kettleAux.buttons |= bits[button];
        kettleAuxPoint(kettleAux.mouseDown, AUX_MOUSEDOWN, bits[button], x, y);
    } else {
        kettleAux.buttons &= ~bits[button];
        kettleAuxPoint(kettleAux.mouseUp, AUX_MOUSEUP, bits[button], x, y);
    }
}

static inline void kettleAuxMotion(int x, int y)
{
    kettleAuxPoint(kettleAux.mouseMove, AUX_MOUSELOC, kettleAux.buttons, x, y);
}

static inline void kettleAuxStart(void)
{
    static char name[] = "glaux";
    char *arguments[] = {name, NULL};
    int count = 1;
    if (!glutGet(GLUT_INIT_STATE)) glutInit(&count, arguments);
}

static inline void auxQuit(void) { exit(EXIT_SUCCESS); }
static inline void auxSwapBuffers(void) { glutSwapBuffers(); }
static inline void auxCloseWindow(void) { glutDestroyWindow(glutGetWindow()); }
static inline void auxInitDisplayMode(GLenum mode) { kettleAux.mode = mode; }
static inline GLenum auxGetDisplayMode(void) { return kettleAux.mode; }
static inline void auxReshapeFunc(AUXRESHAPEPROC callback) { kettleAux.reshape = callback; }
static inline void auxExposeFunc(AUXEXPOSEPROC callback) { kettleAux.expose = callback; }

static inline void auxInitPosition(int x, int y, int width, int height)
{
    kettleAuxStart();
    glutInitWindowPosition(x, y);
    glutInitWindowSize(width, height);
}

static inline GLenum auxInitWindowA(const char *title)
{
    unsigned int mode = GLUT_RGBA;
    if (kettleAux.mode & AUX_INDEX) mode |= GLUT_INDEX;
    if (kettleAux.mode & AUX_DOUBLE) mode |= GLUT_DOUBLE;
    if (kettleAux.mode & AUX_ACCUM) mode |= GLUT_ACCUM;
    if (kettleAux.mode & AUX_ALPHA) mode |= GLUT_ALPHA;
    if (kettleAux.mode & AUX_STENCIL) mode |= GLUT_STENCIL;
    if (kettleAux.mode & (AUX_DEPTH16 | AUX_DEPTH24)) mode |= GLUT_DEPTH;
    kettleAuxStart();
    glutInitDisplayMode(mode);
    if (glutCreateWindow(title) <= 0) return GL_FALSE;
    glutDisplayFunc(kettleAuxDisplay);
    glutReshapeFunc(kettleAuxReshape);
    glutKeyboardFunc(kettleAuxKeyboard);
    glutSpecialFunc(kettleAuxSpecial);
    glutMouseFunc(kettleAuxMouse);
    glutMotionFunc(kettleAuxMotion);
    glutPassiveMotionFunc(kettleAuxMotion);
    if (!kettleAux.keys[AUX_ESCAPE]) kettleAux.keys[AUX_ESCAPE] = auxQuit;
    return GL_TRUE;
}

static inline GLenum auxInitWindowW(const wchar_t *title)
{
    char narrow[KETTLE_TEXT_SIZE];
    return auxInitWindowA(kettleNarrow(narrow, sizeof narrow, title));
}

static inline GLenum auxInitWindow(const char *title) { return auxInitWindowA(title); }
#ifdef __cplusplus
static inline GLenum auxInitWindow(const wchar_t *title) { return auxInitWindowW(title); }
#endif

static inline void auxIdleFunc(AUXIDLEPROC callback)
{
    kettleAuxStart();
    kettleAux.idle = callback;
    glutIdleFunc(callback ? kettleAuxIdle : NULL);
}

static inline void auxKeyFunc(int key, AUXKEYPROC callback)
{
    if (key >= 0 && key < KETTLE_AUX_KEYS) kettleAux.keys[key] = callback;
}

static inline void auxMouseFunc(int buttons, int kind, AUXMOUSEPROC callback)
{
    if (buttons < 0 || buttons >= KETTLE_AUX_BUTTONS) return;
    if (kind == AUX_MOUSEDOWN) kettleAux.mouseDown[buttons] = callback;
    if (kind == AUX_MOUSEUP) kettleAux.mouseUp[buttons] = callback;
    if (kind == AUX_MOUSELOC) kettleAux.mouseMove[buttons] = callback;
}

static inline void auxGetMouseLoc(int *x, int *y)
{
    *x = kettleAux.mouseX;
    *y = kettleAux.mouseY;
}

static inline void auxGetScreenSize(GLint *width, GLint *height)
{
    kettleAuxStart();
    *width = glutGet(GLUT_SCREEN_WIDTH);
    *height = glutGet(GLUT_SCREEN_HEIGHT);
}

static inline void auxSetOneColor(int index, float red, float green, float blue)
{
    glutSetColor(index, red, green, blue);
}

static inline void auxMainLoop(AUXMAINPROC display)
{
    kettleAux.display = display;
    glutMainLoop();
}

#endif
