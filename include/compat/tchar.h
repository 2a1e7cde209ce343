/* Windows' text that may be narrow or wide. Here it is narrow, and UTF-8. */
#ifndef KETTLE_TCHAR_H
#define KETTLE_TCHAR_H

#include <stdlib.h>
#include <string.h>

#include "msvc/scanning.h"

typedef char _TCHAR, TCHAR;

#define _T(text) text
#define _TEXT(text) text
#define _tmain main

#define _tprintf printf
#define _tprintf_s printf
#define _ftprintf fprintf
#define _stprintf sprintf
#define _stprintf_s sprintf_s
#define _tscanf scanf
#define _tscanf_s scanf_s
#define _tfopen fopen
#define _tfopen_s fopen_s
#define _tcslen strlen
#define _tcscmp strcmp
#define _tcsicmp strcasecmp
#define _tcscpy strcpy
#define _tcscpy_s strcpy_s
#define _tcscat strcat
#define _tcscat_s strcat_s
#define _ttoi atoi
#define _tstof atof

#endif
