/* The newer name of Visual Studio's precompiled header. */
#include "stdafx.h"
