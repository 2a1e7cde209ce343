/* Message boxes and the console, which are both the terminal here. */
#ifndef KETTLE_WIN32_CONSOLE_H
#define KETTLE_WIN32_CONSOLE_H

#include <errno.h>
#include <kettle/wide_text.h>
#include <stdio.h>
#include <stdlib.h>

#include "types.h"

#define MB_OK 0x0
#define MB_OKCANCEL 0x1
#define MB_YESNOCANCEL 0x3
#define MB_YESNO 0x4
#define MB_RETRYCANCEL 0x5
#define MB_ICONERROR 0x10
#define MB_ICONSTOP 0x10
#define MB_ICONHAND 0x10
#define MB_ICONQUESTION 0x20
#define MB_ICONWARNING 0x30
#define MB_ICONEXCLAMATION 0x30
#define MB_ICONINFORMATION 0x40
#define MB_ICONASTERISK 0x40
#define IDOK 1
#define IDCANCEL 2
#define IDRETRY 4
#define IDYES 6
#define IDNO 7

/* Prints the message, and answers no to a question, so that "play again?" or "full screen?" ends. */
static inline int MessageBoxA(HWND owner, const char *text, const char *caption, UINT type)
{
    UINT buttons = type & 0xF;
    (void) owner;
    fprintf(stderr, "[%s] %s\n", caption ? caption : "Error", text ? text : "");
    return buttons == MB_YESNO || buttons == MB_YESNOCANCEL ? IDNO : buttons == MB_RETRYCANCEL ? IDCANCEL : IDOK;
}

static inline int MessageBoxW(HWND owner, const wchar_t *text, const wchar_t *caption, UINT type)
{
    char narrowText[KETTLE_TEXT_SIZE], narrowCaption[KETTLE_TEXT_SIZE];
    kettleNarrow(narrowText, sizeof narrowText, text);
    return MessageBoxA(owner, narrowText, kettleNarrow(narrowCaption, sizeof narrowCaption, caption), type);
}

static inline int MessageBox(HWND owner, const char *text, const char *caption, UINT type)
{
    return MessageBoxA(owner, text, caption, type);
}

#ifdef __cplusplus
static inline int MessageBox(HWND owner, const wchar_t *text, const wchar_t *caption, UINT type)
{
    return MessageBoxW(owner, text, caption, type);
}
#endif

static inline void OutputDebugString(const char *text) { fputs(text, stderr); }
#define OutputDebugStringA OutputDebugString
static inline DWORD GetLastError(void) { return (DWORD) errno; }
static inline void ExitProcess(UINT status) { exit((int) status); }

#define STD_OUTPUT_HANDLE ((DWORD) -11)
#define CP_UTF8 65001
#define SW_HIDE 0
#define SW_SHOWNORMAL 1
#define SW_SHOW 5
#define FOREGROUND_BLUE 1
#define FOREGROUND_GREEN 2
#define FOREGROUND_RED 4
#define FOREGROUND_INTENSITY 8

typedef struct _COORD { SHORT X, Y; } COORD;

/* The terminal is the user's: these leave it as it is, and report that they did nothing. */
static inline HANDLE GetStdHandle(DWORD which) { return which == STD_OUTPUT_HANDLE ? stdout : NULL; }
static inline HWND GetConsoleWindow(void) { return NULL; }
static inline BOOL FreeConsole(void) { return FALSE; }
static inline BOOL ShowWindow(HWND window, int how) { return (void) window, (void) how, FALSE; }
static inline BOOL SetConsoleTitle(const void *title) { return (void) title, FALSE; }
static inline BOOL SetConsoleCP(UINT page) { return page == CP_UTF8; }
static inline BOOL SetConsoleOutputCP(UINT page) { return page == CP_UTF8; }
static inline BOOL SetConsoleTextAttribute(HANDLE console, WORD color) { return (void) console, (void) color, FALSE; }
static inline BOOL SetConsoleCursorPosition(HANDLE console, COORD place) { return (void) console, (void) place, FALSE; }

#endif
