/* Uses the compatibility headers as C and as C++. It expects "k", Enter and "12 letters" as input,
 * and virtual time. */
#include <Windows.h>
#include <assert.h>
#include <conio.h>
#include <mmsystem.h>
#include <tchar.h>

#pragma comment(lib, "winmm.lib")

#define ASSERT_TEXT(actual, expected) assert(strcmp(actual, expected) == 0)

static void types_have_the_sizes_of_windows(void)
{
    assert(sizeof(DWORD) == 4 && sizeof(LONG) == 4 && sizeof(WORD) == 2);
    assert(sizeof(BITMAPFILEHEADER) == 14 && offsetof(BITMAPFILEHEADER, bfOffBits) == 10);
    assert(sizeof(BITMAPINFOHEADER) == 40 && sizeof(RGBTRIPLE) == 3);
    assert(min(2, 1.5) == 1.5 && max(3, 4) == 4 && GetGValue(RGB(1, 2, 3)) == 2);
}

static void strings_never_overflow(void)
{
    char text[8], bits[33];
    assert(strcpy_s(text, sizeof text, TEXT("four")) == 0 && strcat_s(text, sizeof text, "567") == 0);
    ASSERT_TEXT(text, "four567");
    assert(strcat_s(text, sizeof text, "8") == ERANGE && text[0] == '\0');
    assert(strncpy_s(text, sizeof text, "far too long", _TRUNCATE) == STRUNCATE);
    ASSERT_TEXT(text, "far too");
    assert(sprintf_s(text, sizeof text, "%d", 1234567) == 7);
    assert(sprintf_s(text, sizeof text, "%d", 12345678) == -1 && text[0] == '\0');
    ASSERT_TEXT(itoa(-2147483647 - 1, bits, 10), "-2147483648");
    ASSERT_TEXT(_strupr(_itoa(-1, bits, 16)), "FFFFFFFF");
    ASSERT_TEXT(itoa(0, bits, 2), "0");
#ifdef __cplusplus
    assert(sprintf_s(text, "%s", "a") == 1 && strcat_s(text, "b") == 0 && _itoa_s(5, bits, 2) == 0);
    assert(strncat_s(text, bits, 2) == 0);
    ASSERT_TEXT(text, "ab10");
#endif
}

static void sizes_follow_their_buffers_when_scanning(void)
{
    char word[4], rest[8], letter;
    int number;
    const char *format = "%s%*s %c %d%% %[^]%]";
    assert(sscanf_s("abcdef x 50% to]", format, word, sizeof word, &letter, 1, &number, rest, sizeof rest) == 4);
    ASSERT_TEXT(word, "abc");
    ASSERT_TEXT(rest, "to");
    assert(letter == 'x' && number == 50);
    assert(sscanf_s("abcdef", "%40c%s", word, 2, &letter, 1) == 1 && word[2] == 'c' && letter == 'x');

    assert(_kbhit() && _getch() == 'k' && getch() == '\r');
    assert(scanf_s("%d %s", &number, rest, (unsigned) _countof(rest)) == 2 && number == 12);
    ASSERT_TEXT(rest, "letters");

    FILE *file;
    assert(fopen_s(&file, "absent.txt", "r") == ENOENT && !file);
}

static void CALLBACK clocks_count_milliseconds(void)
{
    LARGE_INTEGER rate, before, after;
    DWORD start = GetTickCount();
    QueryPerformanceFrequency(&rate);
    QueryPerformanceCounter(&before);
    Sleep(2500);
    QueryPerformanceCounter(&after);
    assert(timeGetTime() - start == 2500 && (after.QuadPart - before.QuadPart) * 2 == 5 * rate.QuadPart);
}

int _tmain(void)
{
    types_have_the_sizes_of_windows();
    strings_never_overflow();
    sizes_follow_their_buffers_when_scanning();
    clocks_count_milliseconds();
    PlaySound(TEXT("one.wav"), NULL, SND_ASYNC | SND_FILENAME);
    PlaySound(L"two.wav", NULL, SND_LOOP);
    assert(MessageBoxW(NULL, L"Żółw", L"Title", MB_YESNO | MB_ICONQUESTION) == IDNO);
    return 0;
}
