/* Stands in for Visual Studio's precompiled header, when a program arrives without its own. */
#ifndef KETTLE_STDAFX_H
#define KETTLE_STDAFX_H

#include <stdio.h>

#include "tchar.h"

#endif
