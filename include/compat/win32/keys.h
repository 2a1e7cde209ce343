/* Windows' key codes. Keys reach a program only through GLUT's callbacks. */
#ifndef KETTLE_WIN32_KEYS_H
#define KETTLE_WIN32_KEYS_H

#include "notice.h"
#include "types.h"

#define VK_LBUTTON 0x01
#define VK_RBUTTON 0x02
#define VK_BACK 0x08
#define VK_TAB 0x09
#define VK_RETURN 0x0D
#define VK_SHIFT 0x10
#define VK_CONTROL 0x11
#define VK_ESCAPE 0x1B
#define VK_SPACE 0x20
#define VK_PRIOR 0x21
#define VK_NEXT 0x22
#define VK_END 0x23
#define VK_HOME 0x24
#define VK_LEFT 0x25
#define VK_UP 0x26
#define VK_RIGHT 0x27
#define VK_DOWN 0x28
#define VK_DELETE 0x2E
#define VK_F1 0x70
#define VK_F2 0x71
#define VK_F3 0x72
#define VK_F4 0x73

static inline SHORT GetAsyncKeyState(int key)
{
    (void) key;
    kettleNotice(KETTLE_NO_KEY_STATE, "GetAsyncKeyState sees no keys: use glutKeyboardFunc and glutSpecialFunc");
    return 0;
}

static inline SHORT GetKeyState(int key) { return GetAsyncKeyState(key); }

#endif
