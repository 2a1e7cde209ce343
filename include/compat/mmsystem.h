/* Windows' sound calls. Kettle has no sound, and says so once. Names may be narrow or wide. */
#ifndef KETTLE_MMSYSTEM_H
#define KETTLE_MMSYSTEM_H

#include "win32/notice.h"
#include "win32/timing.h"
#include "win32/types.h"

#define SND_SYNC 0x0
#define SND_ASYNC 0x1
#define SND_NODEFAULT 0x2
#define SND_MEMORY 0x4
#define SND_LOOP 0x8
#define SND_NOSTOP 0x10
#define SND_PURGE 0x40
#define SND_APPLICATION 0x80
#define SND_NOWAIT 0x2000
#define SND_ALIAS 0x10000
#define SND_FILENAME 0x20000
#define SND_RESOURCE 0x40004

typedef DWORD MCIERROR;

static inline BOOL PlaySound(const void *sound, HMODULE module, DWORD flags)
{
    (void) sound, (void) module, (void) flags;
    kettleNotice(KETTLE_NO_SOUND, "there is no sound: PlaySound and its relatives play nothing");
    return TRUE;
}

static inline BOOL sndPlaySound(const void *sound, UINT flags) { return PlaySound(sound, NULL, flags); }
static inline BOOL MessageBeep(UINT kind) { return PlaySound(NULL, NULL, kind); }

static inline BOOL Beep(DWORD frequency, DWORD milliseconds)
{
    Sleep(milliseconds);
    return MessageBeep(frequency);
}

static inline MCIERROR mciSendString(const void *command, void *answer, UINT answerLength, HWND window)
{
    (void) window;
    if (answer && answerLength > 0) *(char *) answer = '\0';
    return !PlaySound(command, NULL, SND_ASYNC);
}

#define PlaySoundA PlaySound
#define PlaySoundW PlaySound
#define sndPlaySoundA sndPlaySound
#define sndPlaySoundW sndPlaySound
#define mciSendStringA mciSendString
#define mciSendStringW mciSendString

#endif
