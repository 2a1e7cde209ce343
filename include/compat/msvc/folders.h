/* Files and folders, under the names that io.h, direct.h and windows.h give them. */
#ifndef KETTLE_MSVC_FOLDERS_H
#define KETTLE_MSVC_FOLDERS_H

#include <sys/stat.h>
#include <unistd.h>

#include "../win32/types.h"

#define _access access
#define _chdir chdir
#define _getcwd getcwd
#define _mkdir(path) mkdir(path, 0777)

static inline BOOL SetCurrentDirectory(const char *path) { return chdir(path) == 0; }
static inline DWORD GetCurrentDirectory(DWORD size, char *out) { return getcwd(out, size) ? (DWORD) strlen(out) : 0; }
#define SetCurrentDirectoryA SetCurrentDirectory
#define GetCurrentDirectoryA GetCurrentDirectory

#endif
