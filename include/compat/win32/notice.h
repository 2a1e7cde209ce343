/* Tells the user, once, about something that a Windows program asks for and does not get. */
#ifndef KETTLE_WIN32_NOTICE_H
#define KETTLE_WIN32_NOTICE_H

#include <stdio.h>

enum KettleNotice { KETTLE_NO_SOUND = 1, KETTLE_ONE_FONT = 2, KETTLE_NO_RESOURCES = 4 };

/* Weak, so that all the files of a program share one. */
__attribute__((weak)) unsigned int kettleNoticesGiven;

static inline void kettleNotice(enum KettleNotice notice, const char *text)
{
    if (!(kettleNoticesGiven & notice)) fprintf(stderr, "kettle: %s\n", text);
    kettleNoticesGiven |= notice;
}

#endif
