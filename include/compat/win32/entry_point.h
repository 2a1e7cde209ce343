/* Starts a program at its WinMain. `kettle cc` adds this after the file that defines one. */
#include "types.h"

int main(int argc, char **argv)
{
    static char noCommandLine[] = "";
    __argc = argc;
    __argv = argv;
    return WinMain(NULL, NULL, argc > 1 ? argv[1] : noCommandLine, 1);
}
