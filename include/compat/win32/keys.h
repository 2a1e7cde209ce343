/* Windows' key codes. The state of a key changes as GLUT's main loop handles events. */
#ifndef KETTLE_WIN32_KEYS_H
#define KETTLE_WIN32_KEYS_H

#include "types.h"

#define VK_LBUTTON 0x01
#define VK_RBUTTON 0x02
#define VK_MBUTTON 0x04
#define VK_BACK 0x08
#define VK_TAB 0x09
#define VK_RETURN 0x0D
#define VK_SHIFT 0x10
#define VK_CONTROL 0x11
#define VK_MENU 0x12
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
#define VK_INSERT 0x2D
#define VK_DELETE 0x2E
#define VK_F1 0x70
#define VK_F2 0x71
#define VK_F3 0x72
#define VK_F4 0x73
#define VK_F5 0x74
#define VK_F6 0x75
#define VK_F7 0x76
#define VK_F8 0x77
#define VK_F9 0x78
#define VK_F10 0x79
#define VK_F11 0x7A
#define VK_F12 0x7B
#define VK_LSHIFT 0xA0
#define VK_RSHIFT 0xA1
#define VK_LCONTROL 0xA2
#define VK_RCONTROL 0xA3
#define VK_LMENU 0xA4
#define VK_RMENU 0xA5

/* Declared under a name of its own, because glut.h may come later, or not at all. */
#ifdef __cplusplus
extern "C"
#endif
int kettleAskDevice(unsigned int query) __asm__("glutDeviceGet");
enum { KETTLE_POINTER_X = 0x4B00, KETTLE_POINTER_Y = 0x4B01, KETTLE_KEY_STATE = 0x4C00 };

/* The top bit tells that the key is down, and the lowest that it was pressed since the last call. */
static inline SHORT GetAsyncKeyState(int key) { return (SHORT) kettleAskDevice(KETTLE_KEY_STATE + (BYTE) key); }
static inline SHORT GetKeyState(int key) { return (SHORT) (GetAsyncKeyState(key) < 0 ? -0x80 : 0); }

#endif
