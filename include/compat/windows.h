/* The corner of the Windows API that GLUT programs use. It opens no windows of its own. */
#ifndef KETTLE_WINDOWS_H
#define KETTLE_WINDOWS_H

/* What the real header brings with it. */
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "mmsystem.h"
#include "msvc/min_max.h"
#include "msvc/strings.h"
#include "win32/bitmaps.h"
#include "win32/console.h"
#include "win32/keys.h"
#include "win32/timing.h"
#include "win32/types.h"

#endif
