/* Windows' basic types, at Windows' sizes: LONG and DWORD have 32 bits. Text is narrow. */
#ifndef KETTLE_WIN32_TYPES_H
#define KETTLE_WIN32_TYPES_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifndef CALLBACK
#define CALLBACK
#endif
#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef WINGDIAPI
#define WINGDIAPI
#endif
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#define WINAPI
#define PASCAL
#define FAR
#define CONST const
#define VOID void
#define TEXT(text) text
#define MAX_PATH 260
#define INFINITE 0xFFFFFFFFu
#define UNREFERENCED_PARAMETER(name) ((void) (name))

typedef char CHAR, TCHAR, *PSTR, *LPSTR, *LPTSTR;
typedef const char *PCSTR, *LPCSTR, *LPCTSTR;
typedef wchar_t WCHAR, *PWSTR, *LPWSTR;
typedef const wchar_t *PCWSTR, *LPCWSTR;
typedef uint8_t BYTE, UCHAR, BOOLEAN, UINT8, boolean, byte, *PBYTE, *LPBYTE;
typedef int16_t SHORT, INT16;
typedef uint16_t WORD, USHORT, UINT16, *LPWORD;
typedef int32_t BOOL, INT, INT32, LONG, HRESULT;
typedef uint32_t DWORD, UINT, UINT32, ULONG, COLORREF, *LPDWORD;
typedef long long LONGLONG, INT64;
typedef unsigned long long ULONGLONG, UINT64, DWORD64;
typedef intptr_t INT_PTR, LONG_PTR, LPARAM, LRESULT;
typedef uintptr_t UINT_PTR, DWORD_PTR, WPARAM, SIZE_T;
typedef float FLOAT;
typedef double DOUBLE;
typedef void *PVOID, *LPVOID, *HANDLE, *HWND, *HDC, *HGLRC, *HINSTANCE, *HMODULE, *HGDIOBJ, *HFONT, *HBITMAP;
typedef const void *LPCVOID;

typedef struct tagPOINT { LONG x, y; } POINT, *LPPOINT;
typedef struct tagSIZE { LONG cx, cy; } SIZE;
typedef struct tagRECT { LONG left, top, right, bottom; } RECT, *LPRECT;

/* The arguments of a program that starts at WinMain. Weak, so that all its files share them. */
__attribute__((weak)) int __argc;
__attribute__((weak)) char **__argv;

#define LOBYTE(word) ((BYTE) (word))
#define HIBYTE(word) ((BYTE) ((word) >> 8))
#define LOWORD(value) ((WORD) (value))
#define HIWORD(value) ((WORD) ((value) >> 16))
#define RGB(red, green, blue) ((COLORREF) ((BYTE) (red) | (BYTE) (green) << 8 | (BYTE) (blue) << 16))
#define GetRValue(color) ((BYTE) (color))
#define GetGValue(color) ((BYTE) ((color) >> 8))
#define GetBValue(color) ((BYTE) ((color) >> 16))

#define ZeroMemory(target, size) memset(target, 0, size)
#define FillMemory(target, size, value) memset(target, value, size)
#define CopyMemory(target, source, size) memcpy(target, source, size)

#endif
